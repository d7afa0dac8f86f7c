"""Sums and integrals of probabilities far below the range of a float, held as logarithms."""

from collections.abc import Callable
from functools import cache

import numpy as np
from scipy.special import gammaln, logsumexp, roots_legendre, xlog1py, xlogy

from ...codes.kernels.arrays import Array

# A term this many nats under the largest is lost in rounding.
_NEGLIGIBLE = 45
_NODES = 128


def log_sum(terms: Array, weights: Array | None = None) -> float:
    return float(np.asarray(logsumexp(terms, b=weights)))


def log_choices(n: int) -> Array:
    """ln C(n, t) for t = 0 .. n."""
    factorials = gammaln(np.arange(n + 1) + 1)
    return factorials[-1] - factorials - factorials[::-1]


def log_binomial_mean(n: int, p: float, log_given_count: Array) -> float:
    """The logarithm of a probability given for each count 0 .. n, averaged over Binomial(n, p)."""
    counts = np.arange(n + 1)
    masses = log_choices(n) + xlogy(counts, p) + xlog1py(n - counts, -p)
    return min(log_sum(masses + log_given_count), 0.0)


@cache
def _gauss_legendre() -> tuple[Array, Array]:
    nodes, weights = roots_legendre(_NODES)[:2]
    return (nodes + 1) / 2, weights / 2


def log_integral(log_integrand: Callable[[Array], Array], low: float, high: float) -> float:
    """For a smooth integrand with one peak, however narrow: close in on it, then integrate."""
    nodes, weights = _gauss_legendre()
    while True:
        points = low + (high - low) * nodes
        values = log_integrand(points)
        first, last = np.flatnonzero(values >= values.max() - _NEGLIGIBLE)[[0, -1]]
        fences = np.concatenate([[low], points, [high]])
        if fences[last + 2] - fences[first] >= (high - low) / 2:
            return log_sum(values, weights * (high - low))
        low, high = float(fences[first]), float(fences[last + 2])
