"""Chooses the filter: the rows after the control rows, on which a match must mostly agree.

A rival's disagreements there are independent, with odds 2^-cost; a chance match has even odds.
"""

from typing import NamedTuple

import numpy as np

from ....codes.kernels.arrays import Array, Int
from ....codes.kernels.jit import step

_MOST_BITS = 40
# Costing this share of the chance matches takes no time to speak of.
_NEGLIGIBLE_SHARE = 2.0**-11


class Filter(NamedTuple):
    bits: Int
    tolerance: Int
    """In how many of them a match may disagree."""
    passing: float
    """The share of chance matches that do no worse."""


@step
def _widen(bits: Int, tolerance: Int) -> Filter:
    """Add up the binomial tail, and go on for as long as it is negligible."""
    passing = term = 1.0 / (1 << bits)
    for weight in range(bits):
        term *= (bits - weight) / (weight + 1)
        if weight >= tolerance and passing + term > _NEGLIGIBLE_SHARE:
            return Filter(bits, weight, passing)
        passing += term
    return Filter(bits, bits, 1.0)


@step
def choose_filter(
    rows: Array, room: int, slack: float, margin: float, bits: Array, chances: Array
) -> Filter:
    """Let through rivals up to `margin` standard deviations above their mean, on as many rows, up
    to `room`, as tell them best from chance matches.

    `rows` are the positions outside the extended basis, the most reliable first. They cost a rival
    at most `slack`, and regressing its count on that cost often gives a tighter limit.
    """
    cost_variance, excess = 1e-30, slack
    for index in range(len(rows)):
        cost, chance = np.float64(bits[rows[index]]), np.float64(chances[rows[index]])
        cost_variance += chance * (1 - chance) * cost * cost
        excess -= chance * cost
    mean = variance = covariance = clearest = 0.0
    length = tolerance = np.int64(0)
    for index in range(min(room, len(rows), _MOST_BITS)):
        cost, chance = np.float64(bits[rows[index]]), np.float64(chances[rows[index]])
        mean, variance = mean + chance, variance + chance * (1 - chance)
        covariance += chance * (1 - chance) * cost
        slope = covariance / cost_variance
        at_slack = slope * excess + margin * np.sqrt(max(variance - slope * covariance, 0.0))
        most = max(mean + min(margin * np.sqrt(variance), at_slack), 0.0) + 0.5
        clarity = (0.5 * (index + 1) - most) / np.sqrt(index + 1.0)
        if clarity > clearest:
            clearest, length, tolerance = clarity, index + 1, int(most)
    return _widen(length, tolerance)
