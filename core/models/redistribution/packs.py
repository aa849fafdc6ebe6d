"""Whole packs where capacities or the worst item have made the programme split them."""

from collections.abc import Iterator

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.models.redistribution.block import Block
from depotwise.core.models.redistribution.moves import Moves, least_of_each, ratio, totals

_ROUND_UP_FROM = (0.5, 0.999, 0.25, 0.001)
_NOISE = 1e-8
_GENTLE_STEPS = 2_000


def roundings(block: Block, links: Ints, flow: Floats, room: Floats) -> Iterator[Moves]:
    """A few ways to round the flows, each cut back until the stock and the room suffice."""
    links, flow = links[flow > _NOISE], flow[flow > _NOISE]
    is_packed = block.is_packed[block.slot_of(links)]
    for threshold in _ROUND_UP_FROM:
        rounded = np.where(is_packed, np.floor(flow + 1 - threshold), flow)
        yield block.moves(links, _cut_back(block, links, rounded, flow, room))


def _cut_back(block: Block, links: Ints, flow: Floats, ideal: Floats, room: Floats) -> Floats:
    """Flows only fall, so this ends: at worst with none."""
    source, target = block.ends(links)
    slot, width = block.slot_of(links), len(room)
    least, most = np.zeros((2, block.node_count))
    least[block.node], most[block.node] = block.least, np.inf
    node_volume = np.repeat(block.unit_volume, width)
    step = 0
    while True:
        step += 1
        gain = block.balance(source, target, flow) + block.fixed_gain
        excess = totals(np.arange(len(gain)) % width, gain * node_volume, width) - room
        faults = (
            (source, (least - gain)[source]),
            (target, (gain - most)[target]),
            (target % width, ratio(excess[target % width], block.unit_volume[slot])),
        )
        for culprit, amount in faults:
            suspects: Mask = (amount > _NOISE) & (flow > 0)
            if suspects.any():
                rows = np.flatnonzero(suspects)
                rows = rows[least_of_each(culprit[rows], (ideal - flow)[rows])]
                cut = np.where(block.is_packed[slot[rows]], 1, amount[rows])
                flow[rows] = np.maximum(flow[rows] - cut, 0) if step < _GENTLE_STEPS else 0
                break
        else:
            return flow
