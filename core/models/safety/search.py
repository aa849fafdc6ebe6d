"""Many searches at once for the least whole number that is enough."""

from collections.abc import Callable

import numpy as np

from depotwise.core.arrays import Floats, Ints

_TRUSTED_STEPS = 8  # after these, every other step halves the bracket


def log_ratio(have: Floats, need: Floats) -> Floats:
    """A surplus on a scale where tails of laws, and so secants, run nearly straight."""
    with np.errstate(all="ignore"):
        return np.where(need > 0, np.log(np.maximum(have, 0) / need), np.inf)


def least_enough(
    surplus: Callable[[Floats, Ints], Floats],
    short: Floats,
    enough: Floats,
    guess: Floats,
    stride: Floats,
) -> Floats:
    """The least number above `short` whose surplus is not negative, or else `enough`.

    `surplus(numbers, which)` evaluates the rising functions numbered `which`. The search takes a
    stride from its guess and goes on by secants, halving the bracket where they mislead.
    """
    bottom, short, enough = short, short.copy(), enough.copy()
    which = np.flatnonzero(enough - short > 1)
    trial = guess[which]
    before = surplus_before = np.zeros(len(which))
    step = 0
    while len(which):
        trial = np.clip(np.ceil(trial), short[which] + 1, enough[which] - 1)
        found = surplus(trial, which)
        is_enough = found >= 0
        enough[which[is_enough]] = trial[is_enough]
        short[which[~is_enough]] = trial[~is_enough]
        low, high = short[which], enough[which]
        if step == 0:
            aim = trial + np.where(is_enough, -1, 1) * stride[which]
        else:
            with np.errstate(all="ignore"):
                aim = trial - found * (trial - before) / (found - surplus_before)
            sound = np.isfinite(aim + surplus_before) & (aim <= high)
            sound &= (aim >= low) | (low == bottom[which])
            aim = np.where(sound & (step < _TRUSTED_STEPS or step % 2 == 1), aim, (low + high) / 2)
        pending = high - low > 1
        before, surplus_before = trial[pending], found[pending]
        which, trial = which[pending], aim[pending]
        step += 1
    return enough
