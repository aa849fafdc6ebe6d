"""Share a parent's room among its children: each takes one option, at the least total cost."""

import numpy as np

from depotwise.core.arrays import Floats, Ints

OPEN_CHILDREN = 12  # up to this many, every combination is weighed
_PRICE_ROUNDS = 24


def choose(cost: Floats, volume: Floats, room: float, width: int) -> Ints | None:
    """An option (column) for each child (row), or None if none fit.

    Exact for a few children, as long as `width` holds all combinations worth keeping.
    """
    rows = np.arange(len(cost))
    picks: Ints = cost.argmin(axis=1)
    if not np.isfinite(cost[rows, picks]).all():
        return None
    if volume[rows, picks].sum() <= room:
        return picks
    smallest: Ints = np.where(np.isfinite(cost), volume, np.inf).argmin(axis=1)
    if volume[rows, smallest].sum() > room:
        return None
    if len(cost) <= OPEN_CHILDREN:
        found = _combine(cost, volume, room, width)
        return smallest if found is None else found
    picks, priced = _at_a_price(cost, volume, room, smallest)
    # Only the children that are nearly indifferent at that price are worth combining.
    undecided = np.argsort(np.partition(priced, 1, axis=1)[:, 1] - priced.min(axis=1))
    undecided, settled = undecided[:OPEN_CHILDREN], undecided[OPEN_CHILDREN:]
    left = room - volume[settled, picks[settled]].sum()
    found = _combine(cost[undecided], volume[undecided], left, width)
    if found is not None and cost[undecided, found].sum() < cost[undecided, picks[undecided]].sum():
        picks[undecided] = found
    return picks


def _at_a_price(cost: Floats, volume: Floats, room: float, fitting: Ints) -> tuple[Ints, Floats]:
    """The choice at about the lowest price of room at which it fits, and the costs at it."""
    rows = np.arange(len(cost))
    crowded = cost.argmin(axis=1)
    priced = cost
    for _ in range(_PRICE_ROUNDS):
        freed = (volume[rows, crowded] - volume[rows, fitting]).sum()
        priced = cost + volume * (cost[rows, fitting] - cost[rows, crowded]).sum() / freed
        picks = priced.argmin(axis=1)
        if (picks == fitting).all() or (picks == crowded).all():
            break
        if volume[rows, picks].sum() <= room:
            fitting = picks
        else:
            crowded = picks
    # Alike children all switch at one price, though only some of them need to.
    freed_so_far = np.cumsum(volume[rows, crowded] - volume[rows, fitting])
    enough = freed_so_far >= volume[rows, crowded].sum() - room
    enough[-1] = True
    return np.where(rows <= enough.argmax(), fitting, crowded), priced


def _combine(cost: Floats, volume: Floats, room: float, width: int) -> Ints | None:
    """Add the children one by one, keeping the combinations that none beats on both counts."""
    volume = np.where(np.isfinite(cost), volume, np.inf)
    least = volume.min(axis=1)
    allowed = room - (least.sum() - np.cumsum(least))
    costs, volumes, trail = np.zeros(1), np.zeros(1), []
    for child in range(len(cost)):
        costs = (costs[:, None] + cost[child]).ravel()
        volumes = (volumes[:, None] + volume[child]).ravel()
        kept = np.flatnonzero(volumes <= allowed[child])
        if not len(kept):
            return None
        kept = kept[np.argsort(volumes[kept])]
        cheapest = np.minimum.accumulate(costs[kept])
        kept = kept[np.concatenate([[True], cheapest[1:] < cheapest[:-1]])]
        if len(kept) > width:
            kept = kept[np.arange(width) * (len(kept) - 1) // (width - 1)]
        costs, volumes = costs[kept], volumes[kept]
        trail.append(kept)
    picks, position = np.zeros(len(cost), dtype=np.int64), len(costs) - 1
    for child in reversed(range(len(cost))):
        position, picks[child] = divmod(int(trail[child][position]), cost.shape[1])
    return picks
