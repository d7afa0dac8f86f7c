"""Exact confidence intervals for an error rate."""

from scipy.special import betainccinv, betaincinv

_TAIL = 0.025


def clopper_pearson(errors: int, frames: int) -> tuple[float, float]:
    """The 95% interval.

    It also holds when a run stops at its r-th error. The lower limit is then the exact negative
    binomial one, and the upper limit is wider than that by a single frame.
    """
    low = betaincinv(errors, frames - errors + 1, _TAIL) if errors else 0.0
    high = betainccinv(errors + 1, frames - errors, _TAIL) if errors < frames else 1.0
    return float(low), float(high)
