"""The random-coding union bound for BPSK on AWGN, by a saddlepoint approximation.

Between the critical rate and capacity it is the formula of Font-Segura et al., "Saddlepoint
approximations of lower and upper bounds to the error probability in channel coding", with the
variance that Hengjie Yang's published values use. Two changes make it hold at every noise level.
Gallager's rho stays within [0, 1], and what is left of the slope shifts the Gaussian. And the
prefactor is scaled to be exact at rho = 1, where the bound becomes the plain union bound;
unscaled, it diverges as the noise vanishes.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import brentq
from scipy.special import log_ndtr

from ...codes.kernels.arrays import Array
from .llr_density import llr_magnitudes
from .log_domain import log_choices, log_sum

_LN_2 = math.log(2)
# Below this, only a random word equal to the one sent causes errors, and the union is exact.
_NOISELESS_SIGMA = 0.11


class _Tilt(NamedTuple):
    """Gallager's function E0 at one rho, in nats."""

    e0: float
    slope: float
    variance: float
    """Per symbol, of the information density with exponent 1 / (1 + rho), under the tilt."""
    rival_variance: float
    """Per symbol, of a random word's log-likelihood under the tilt."""


def _tilt(rho: float, llr: Array, log_masses: Array) -> _Tilt:
    u = llr / (2 + 2 * rho)
    log_cosh = np.logaddexp(u, -u) - _LN_2
    masses = np.exp(log_masses + (1 + rho) * log_cosh - np.logaddexp(llr / 2, -llr / 2) + _LN_2)
    total = masses.sum()
    masses /= total
    information = u * np.tanh(u) - log_cosh
    slope, curvature = masses @ information, masses @ (u / np.cosh(u)) ** 2
    variance = masses @ (information - slope) ** 2 + curvature
    return _Tilt(-math.log(total), slope, variance, (1 + rho) ** 2 * curvature)


def _log_pairwise(n: int, sigma: float) -> float:
    """The exact chance that one random word is at least as likely as the one sent."""
    at_distance = log_ndtr(-np.sqrt(np.arange(n + 1)) / sigma)
    at_distance[0] = 0
    return log_sum(log_choices(n) + at_distance) - n * _LN_2


def _log_prefactor(n: int, rho: float, tilt: _Tilt) -> float:
    spread = math.sqrt(2 * math.pi * n * tilt.rival_variance)
    return rho * math.log((1 + rho) / spread) - math.log1p(rho) / 2


def _log_half_line(decay: float, mean: float, variance: float) -> float:
    """ln E[e^(-decay Z); Z > 0] for a Gaussian Z."""
    tail = log_ndtr((mean - decay * variance) / math.sqrt(variance))
    return decay * (decay * variance / 2 - mean) + tail


def log_gaussian_rcu(n: int, log_rivals: float, sigma: float) -> float:
    pairwise = _log_pairwise(n, sigma)
    ceiling = min(log_rivals + pairwise, 0.0)
    if sigma < _NOISELESS_SIGMA:
        return ceiling
    grid = llr_magnitudes(sigma)

    def excess(rho: float) -> float:
        return log_rivals - n * _tilt(rho, *grid).slope

    rho: Any = 0.0 if excess(0) >= 0 else 1.0 if excess(1) <= 0 else brentq(excess, 0, 1)
    tilt, union = _tilt(rho, *grid), _tilt(1, *grid)
    correction = pairwise - (_log_prefactor(n, 1, union) - n * union.e0)
    mean, variance = excess(rho), n * tilt.variance
    clipped = np.logaddexp(
        _log_half_line(rho, mean, variance), _log_half_line(1 - rho, -mean, variance)
    )
    gallager = rho * log_rivals - n * tilt.e0
    estimate = gallager + _log_prefactor(n, rho, tilt) + rho * correction + clipped
    return float(max(min(estimate, gallager, ceiling), log_rivals - n * _LN_2))
