"""Small projects that are valid but odd. The seed also decides how blank and how extreme."""

import random
from itertools import combinations, product

MARKUP = "<b>{x}¤"
NAMES = [None, "", MARKUP, "{0} {", "=1+1", "Склад & Co", "a\nb"]
USUAL = [0.5, 1, 2, 3, 7, 12.5, 40]
DEMANDS = ["normal", "negative_binomial", "poisson", "two_piece_normal", "gamma", "empirical"]
DURATIONS = ["gamma", "empirical", "exponential", "lognormal", "weibull", "uniform"]
COSTS = ["holding", "shortage", "downtime", "selling", "leftover", "order", "order_unit"]
SHORTAGES = ["per_unit", "plant_stops", "consumers_wait", "service_level", "fill_rate"]


class Oddities(random.Random):
    def __init__(self, seed):
        super().__init__(seed)
        self.blanks = self.choice([0, 0, 0.05, 0.3])
        self.oddness = self.choice([0.03, 0.1, 0.3])
        self.odd = self.choice([[0], [0, 1e-3, 1e5], [0, 1e-9], [0, 1e12], [0, 1e-9, 1e12]])

    def amount(self, scale=1):
        is_odd = self.random() < self.oddness
        return self.choice(self.odd) if is_odd else scale * self.choice(USUAL)

    def positive(self):
        return self.amount() or 1

    def share(self):
        is_odd = self.random() < self.oddness
        return self.choice([1e-9, 0.3, 1 - 1e-9] if is_odd else [0.5, 0.9, 0.99])

    def flag(self, chance=0.5):
        return self.random() < chance

    def sometimes(self, value, chance=0.25):
        return value if self.flag(chance) else None

    def filled(self, **values):
        return {key: value for key, value in values.items() if not self.flag(self.blanks)}

    def some(self, values):
        return [] if self.flag(0.02) else values[: self.randint(1, len(values))]

    def law(self, names):
        name = self.choice([None, None, *names])
        first, second = self.amount(), self.amount()
        parameters = {
            "poisson": {"mean": first},
            "exponential": {"mean": first},
            "uniform": {"low": min(first, second), "high": max(first, second)},
            "empirical": {"values": [self.amount() for _ in range(self.randint(1, 4))]},
            "two_piece_normal": {
                "mode": self.choice([first, first, -first]),
                "scale": second,
                "skew": self.choice([-0.999, -0.4, 0, 0.6, 0.999]),
            },
        }.get(name, {"mean": first, "sd": second})
        return {"law": name, **parameters} if name else first

    def costs(self, chance):
        return {f"{name}_cost": self.sometimes(self.amount(), chance) for name in COSTS}

    def product(self, name, suppliers):
        return {"id": name, **self.costs(0.15)} | self.filled(
            name=self.choice(NAMES),
            unit=self.choice(NAMES),
            supplier=self.choice([None, *suppliers]),
            volume=self.amount(),
            weight=self.amount(),
            purchase_price=self.amount(),
            sale_price=self.amount(5),
            pack=self.sometimes(self.positive()),
            min_order=self.sometimes(self.amount()),
            uses=self.sometimes({MARKUP: self.amount()}),
        )

    def warehouse(self, name, earlier, suppliers):
        by_supplier = {supplier: self.amount(10) for supplier in suppliers}
        return {"id": name, **self.costs(0.1)} | self.filled(
            name=self.choice(NAMES),
            parent=self.sometimes(self.choice(earlier or [None]), 0.8),
            capacity=self.sometimes(self.amount(200), 0.3),
            delivery_cost=self.sometimes(by_supplier) or self.amount(10),
            lead_time=self.sometimes(self.law(DURATIONS)),
            pinned_interval=self.sometimes(self.positive(), 0.05),
        )

    def item(self, warehouse, name):
        return {"warehouse": warehouse, "product": name, **self.costs(0.1)} | self.filled(
            demand=self.law(DEMANDS),
            on_hand=self.amount(10) * self.choice([1, 1, 1, 0, -1]),
            on_order=self.sometimes(self.amount()),
            reserved=self.sometimes(self.amount()),
            lead_time=self.sometimes(self.law(DURATIONS)),
            units_per_consumer=self.sometimes(self.positive()),
            request_gap=self.sometimes(self.law(DURATIONS), 0.15),
            request_size=self.sometimes(self.positive(), 0.15),
            current_reorder_point=self.sometimes(self.amount(), 0.4),
            current_order_quantity=self.sometimes(self.positive(), 0.4),
            fixed_purchase=self.sometimes(self.amount(), 0.1),
            abc=self.sometimes(self.choice("ABC")),
        )

    def settings(self, warehouses):
        shortest, longest = sorted([self.positive(), self.positive()])
        limits = {name: self.amount(100) for name in ("budget", "volume", "weight", MARKUP)}
        return {
            "defaults": self.filled(
                **self.costs(0.95), lead_time=self.law(DURATIONS), holding_rate=self.amount(0.1)
            ),
            "cycles": self.filled(
                whole_days=self.flag(),
                mixed_loads=self.flag(),
                min_interval=self.sometimes(shortest, 0.15),
                max_interval=self.sometimes(longest, 0.15),
                start=self.choice([None, None, "2026-03-31", "0001-01-01", "9999-12-31"]),
                reserve_safety_stock=self.flag(0.2),
            ),
            "redistribution": self.filled(
                horizon=self.positive(),
                penalty=self.choice(["sum", "worst_item"]),
                count_on_order=self.flag(),
            ),
            "safety": self.filled(
                shortage=self.choice(SHORTAGES),
                target=self.share(),
                class_targets=self.sometimes({"A": self.share()}),
                cycle=self.positive(),
                review=self.choice(["continuous", "periodic"]),
                cycle_from_plan=self.flag(0.2),
            ),
            "placement": self.filled(service_level=self.share()),
            "purchase": self.filled(
                warehouse=self.choice(warehouses or [None]),
                horizon=self.positive(),
                limits=dict(self.sample(list(limits.items()), self.randint(0, 3))),
                count_lost_margin=self.flag(),
            ),
            "reorder": {"time_in_stock": self.sometimes(self.share())},
        }


def odd_project(seed):
    """The sections of a project file."""
    draw = Oddities(seed)
    suppliers = draw.some(["S", MARKUP])
    products = draw.some(["007", MARKUP, "P"])
    warehouses = draw.some(["A", MARKUP, "C", "D"])
    lanes = [
        {"from": a, "to": b} | draw.filled(cost=draw.amount(0.05), one_way=draw.flag(0.3))
        for a, b in combinations(draw.sample(warehouses, len(warehouses)), 2)
        if draw.flag(0.7)
    ]
    sections = draw.settings(warehouses)
    sections["redistribution"]["fixed_moves"] = [
        {"product": name, "quantity": draw.amount(), "from": lane["from"], "to": lane["to"]}
        for lane, name in product(lanes, products)
        if draw.flag(0.04)
    ]
    return sections | {
        "name": draw.choice(NAMES) or "",
        "currency": draw.choice(NAMES) or "",
        "suppliers": [
            {"id": name, "lead_time": draw.sometimes(draw.law(DURATIONS))} for name in suppliers
        ],
        "products": [draw.product(name, suppliers) for name in products],
        "warehouses": [
            draw.warehouse(name, warehouses[:n], suppliers) for n, name in enumerate(warehouses)
        ],
        "items": [draw.item(*pair) for pair in product(warehouses, products) if draw.flag(0.75)],
        "lanes": lanes,
    }
