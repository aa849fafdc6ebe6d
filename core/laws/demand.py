"""The rules about demand that all models share."""

import numpy as np
from scipy import special

from depotwise.core.arrays import Ints, Mask
from depotwise.core.laws.family import Family
from depotwise.core.laws.horizon import fallback_family
from depotwise.core.laws.laws import Laws
from depotwise.core.messages import Message, Place, warning
from depotwise.core.project.lines import LISTED_AT_MOST, Lines
from depotwise.core.project.tree import Tree
from depotwise.core.text import Text

_TOLERATED_NEGATIVE = 0.05


def served(own: Laws, tree: Tree) -> Laws:
    """Each line's own demand plus all below it, taken as independent.

    The result is missing wherever one of its terms is. A single non-zero term keeps its law. Normal
    terms, with or without constants, stay normal and Poisson ones Poisson; any other sum is
    negative binomial if all its terms are whole, else gamma.
    """

    def count(mask: Mask) -> Ints:
        return tree.sum_below(mask.astype(np.float64)).astype(np.int64)

    normal = count(~own.is_of(Family.NORMAL, Family.CONSTANT)) == 0
    family = np.where(normal, Family.NORMAL, fallback_family(count(~own.whole) == 0))
    sums = Laws.from_moments(family, tree.sum_below(own.mean), tree.sum_below(own.variance))
    contributes = ~(own.constant & (own.mean == 0))
    single = count(contributes) == 1
    source = tree.sum_below(np.where(contributes, np.arange(len(own)), 0.0))
    return sums.replaced(single, own[np.where(single, source, 0)])


def negative_demand_warnings(lines: Lines, demand: Laws, rows: Ints | None = None) -> list[Message]:
    """Warn of each normal law that is too often negative, and count the rest of many.

    `demand` is over the time in question, for the lines numbered `rows` (by default, all).
    """
    normal = np.flatnonzero(demand.is_of(Family.NORMAL))
    chances = special.ndtr(-demand.mean[normal] / demand.sd[normal])
    doubtful = chances > _TOLERATED_NEGATIVE
    numbers = (normal if rows is None else rows[normal])[doubtful]
    messages = []
    for line, chance in zip(numbers[:LISTED_AT_MOST], chances[doubtful], strict=False):
        text = Text(
            "The normal law gives this demand a {chance:%} chance of being negative. "
            "A gamma or negative binomial law would suit it better.",
            chance=float(chance),
        )
        messages.append(warning("negative-demand", text, lines.place(line, "demand")))
    if len(numbers) > LISTED_AT_MOST:
        text = Text(
            "The normal law often gives negative demand on more lines: {count}.",
            count=len(numbers) - LISTED_AT_MOST,
        )
        messages.append(warning("negative-demand", text, Place("items", field="demand")))
    return messages
