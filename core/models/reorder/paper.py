"""The published method: the policy that is best for Poisson requests and a constant lead time."""

from depotwise.core.laws import Family, Laws
from depotwise.core.models.reorder.best import best_policy
from depotwise.core.models.reorder.shortfall import Shortfall
from depotwise.core.models.reorder.terms import Policy, Rates
from depotwise.core.progress import SILENT, Progress


def paper_policy(rates: Rates, progress: Progress = SILENT) -> Policy:
    exponential = Laws.from_moments(Family.GAMMA, rates.gap, rates.gap**2)
    constant = Laws.from_moments(Family.CONSTANT, rates.lead)
    return best_policy(rates, Shortfall(exponential, constant), progress)
