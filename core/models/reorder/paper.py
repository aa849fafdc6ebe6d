"""The published method: the policy that is best for Poisson requests and a constant lead time."""

import numpy as np

from depotwise.core.laws import Family, Laws
from depotwise.core.models.reorder.best import best_policy
from depotwise.core.models.reorder.shortfall import Shortfall
from depotwise.core.models.reorder.terms import Policy, Rates, Terms
from depotwise.core.progress import SILENT, Progress


def paper_policy(rates: Rates, progress: Progress = SILENT) -> Policy:
    exponential = Laws.from_moments(Family.GAMMA, rates.gap, rates.gap**2)
    constant = Laws.from_moments(Family.CONSTANT, rates.lead)
    return best_policy(rates, Shortfall(exponential, constant), progress)


def paper_beside(best: Policy, terms: Terms, progress: Progress = SILENT) -> Policy:
    """The same, but quicker: where the paper's assumptions hold, its policy is the best one."""
    gap = terms.gap
    is_poisson = gap.is_of(Family.GAMMA) & np.isclose(gap.sd, gap.mean, rtol=1e-12, atol=0)
    rows = np.flatnonzero(~(is_poisson & terms.lead.constant))
    figures = np.array(best)
    figures[:, rows] = paper_policy(terms.rates.take(rows), progress)
    return Policy(*figures)
