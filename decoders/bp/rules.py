"""Check-node updates, for one frame in each float32 lane.

A message to a position depends on the LLRs of the other positions alone. It is always finite, and
exactly zero if one of them is zero.
"""

import numpy as np

from ...codes.kernels.arrays import Array, Int
from ...codes.kernels.elementary import log_odds_against, logistic_tail
from ...codes.kernels.jit import step
from ...codes.kernels.lanes import flip_sign, magnitude, maximum, minimum, sign_bit
from ...codes.kernels.simd import Lanes, load, select, splat, store

LANES = 16

SUM_PRODUCT_LIMIT = 80.0
"""Sum-product reads larger LLRs as this one, whose probability is still a normal float32."""
MIN_SUM_LIMIT = 16384.0
"""The same for min-sum, whose messages could otherwise grow until they overflow."""

_LEAST_FLIP = 1.8048513878454153e-35  # exp(-SUM_PRODUCT_LIMIT)

Minima = tuple[Lanes, Lanes, Lanes]
"""What min-sum keeps of a check's LLRs: their signs' parity and the two least magnitudes."""


@step
def _one_of(p: Lanes, q: Lanes) -> Lanes:
    """The probability that exactly one of two independent bits is flipped."""
    return p * (1 - (q + q)) + q


@step
def sum_product(incoming: Array, degree: Int, messages: Array, first: Int, flips: Array) -> None:
    """Write a message for each row of `incoming`, from row `first` on. `flips` is scratch.

    It works on the probabilities that the signs are wrong, since a float32 tanh would round to 1
    above an LLR of 18 and raise error floors.
    """
    parity, before = splat(0, np.uint32, LANES), splat(0, np.float32, LANES)
    for index in range(degree):
        llr = load(incoming, index * LANES, LANES)
        flip = logistic_tail(minimum(magnitude(llr), SUM_PRODUCT_LIMIT))
        store(flips, index * LANES, flip)
        store(messages, (first + index) * LANES, before)
        parity, before = parity ^ sign_bit(llr), _one_of(before, flip)
    after = splat(0, np.float32, LANES)
    for index in range(degree - 1, -1, -1):
        others = _one_of(load(messages, (first + index) * LANES, LANES), after)
        size = log_odds_against(maximum(others, _LEAST_FLIP))
        sign = parity ^ sign_bit(load(incoming, index * LANES, LANES))
        store(messages, (first + index) * LANES, flip_sign(size, sign))
        after = _one_of(after, load(flips, index * LANES, LANES))


@step
def initial_minima() -> Minima:
    limit = splat(MIN_SUM_LIMIT, np.float32, LANES)
    return splat(0, np.uint32, LANES), limit, limit


@step
def update_minima(minima: Minima, llr: Lanes) -> Minima:
    parity, least, second = minima
    size = magnitude(llr)
    second = minimum(second, maximum(least, size))
    return parity ^ sign_bit(llr), minimum(least, size), second


@step
def min_sum(minima: Minima, llr: Lanes, scale: np.float32, offset: np.float32) -> Lanes:
    """The message for one LLR: max(scale * m - offset, 0) for the least m of the others."""
    parity, least, second = minima
    to_most = flip_sign(maximum(least * scale - offset, 0), parity)
    to_least = flip_sign(maximum(second * scale - offset, 0), parity)
    return flip_sign(select(magnitude(llr) == least, to_least, to_most), sign_bit(llr))
