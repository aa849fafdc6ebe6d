"""Each line's penalty as a chain of chords, which is refined where it matters."""

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.models.redistribution.block import Block

_FIRST_CHANCES = (0.6, 0.05)
_NARROWEST = 1e-9


class Chords:
    """Chords lie above a convex penalty, so a move that pays on them pays in truth.

    Today's stock is always a corner. For a packed product all corners are whole packs, which
    makes the flows of a plain network programme whole too.
    """

    def __init__(self, block: Block) -> None:
        self._block = block
        count = len(block.node)
        inner = [self._snapped(block.gain_at(np.full(count, each))) for each in _FIRST_CHANCES]
        corners = np.sort(np.column_stack([block.least, np.zeros(count), block.most, *inner]))
        heights = block.penalty(corners)
        self.line, start = np.nonzero(np.diff(corners) > _NARROWEST)
        self._ends = corners[self.line, [start, start + 1]]
        self._heights = heights[self.line, [start, start + 1]]

    def slope(self, chords: Ints) -> Floats:
        (left, right), (first, last) = self._ends[:, chords], self._heights[:, chords]
        slope: Floats = (last - first) / (right - left)
        return slope

    def span(self, chords: Ints) -> tuple[Floats, Floats]:
        """How much a line can gain along each chord: one below today's stock only takes away."""
        left, right = self._ends[:, chords]
        is_below = left + right < 0
        return np.where(is_below, left - right, 0.0), np.where(is_below, 0.0, right - left)

    def split(self, gain: Floats) -> tuple[Ints, Ints]:
        """Put a corner at each line's gain, unless NaN. Returns the changed and the new chords."""
        at = self._snapped(gain)[self.line]
        cut = np.flatnonzero((self._ends[0] + _NARROWEST < at) & (at < self._ends[1] - _NARROWEST))
        height = self._block.penalty(at[cut], self.line[cut])
        new = np.arange(len(self.line), len(self.line) + len(cut))
        self.line = np.append(self.line, self.line[cut])
        self._ends = np.hstack([self._ends, [at[cut], self._ends[1, cut]]])
        self._heights = np.hstack([self._heights, [height, self._heights[1, cut]]])
        self._ends[1, cut], self._heights[1, cut] = at[cut], height
        return cut, new

    def _snapped(self, gain: Floats) -> Floats:
        return np.where(self._block.is_packed[self._block.slot], gain.round(), gain)
