"""What a check sends back to its positions, for one frame in each float32 lane.

An answer depends on the LLRs of the other positions alone. It is always finite, and exactly zero if
one of them is zero.
"""

from typing import Any

import numpy as np

from ...codes.kernels.arrays import Array
from ...codes.kernels.jit import step
from ...codes.kernels.lanes import flip_sign, magnitude, maximum, minimum, sign_bit
from ...codes.kernels.simd import convert, load, reinterpret, select, splat, store

LANES = 16

SUM_PRODUCT_LIMIT = 80.0
"""Sum-product reads larger LLRs as this one, whose probability is still a normal float32."""
MIN_SUM_LIMIT = 16384.0
"""The same for min-sum, whose messages could otherwise grow until they overflow."""

_LEAST_FLIP = 1.8048513878454153e-35  # exp(-SUM_PRODUCT_LIMIT)
_LN_2 = 0.6931471805599453
_MANTISSA_BITS = 23


@step
def _times_power_of_two(x: Any, exponent: Any) -> Any:
    return reinterpret(reinterpret(x, np.int32) + (exponent << _MANTISSA_BITS), np.float32)


@step
def _flip_probability(size: Any) -> Any:
    """1 / (1 + e^x). With x = i ln 2 + r, e^r is its (3, 3) Pade approximant."""
    halvings = convert(size * (1 / _LN_2) + 0.5, np.int32)
    r = size - convert(halvings, np.float32) * _LN_2
    t = r * r
    even, odd = 1 + t * (1 / 10), r * (1 / 2 + t * (1 / 120))
    wrong = _times_power_of_two(even - odd, -halvings)
    return wrong / (wrong + (even + odd))


@step
def _reliability(flip: Any) -> Any:
    """ln((1 - p) / p), as i ln 2 + 2 atanh(s) with 2^i near the ratio, so that |s| < 0.21."""
    right = 1 - flip
    gap = reinterpret(right, np.int32) - reinterpret(flip, np.int32)
    doublings = (gap + (1 << _MANTISSA_BITS - 1)) >> _MANTISSA_BITS
    wrong = _times_power_of_two(flip, doublings)
    s = (right - wrong) / (right + wrong)
    t = s * s
    return convert(doublings, np.float32) * _LN_2 + s * (
        2 + t * (2 / 3 + t * (2 / 5 + t * (2 / 7)))
    )


@step
def _one_of(p: Any, q: Any) -> Any:
    """The probability that exactly one of two independent bits is flipped."""
    return p * (1 - (q + q)) + q


@step
def sum_product(incoming: Array, degree: int, messages: Array, first: int, flips: Array) -> None:
    """Answer the rows of `incoming` in those of `messages` from `first` on. `flips` is scratch.

    It works on the probabilities that the signs are wrong, since a float32 tanh would round to 1
    above an LLR of 18 and raise error floors.
    """
    parity, before = splat(0, np.uint32, LANES), splat(0, np.float32, LANES)
    for index in range(degree):
        llr = load(incoming, index * LANES, LANES)
        flip = _flip_probability(minimum(magnitude(llr), SUM_PRODUCT_LIMIT))
        store(flips, index * LANES, flip)
        store(messages, (first + index) * LANES, before)
        parity, before = parity ^ sign_bit(llr), _one_of(before, flip)
    after = splat(0, np.float32, LANES)
    for index in range(degree - 1, -1, -1):
        others = _one_of(load(messages, (first + index) * LANES, LANES), after)
        size = _reliability(maximum(others, _LEAST_FLIP))
        sign = parity ^ sign_bit(load(incoming, index * LANES, LANES))
        store(messages, (first + index) * LANES, flip_sign(size, sign))
        after = _one_of(after, load(flips, index * LANES, LANES))


@step
def no_minima() -> Any:
    """What min-sum keeps of a check's LLRs: their sign, and the two least magnitudes."""
    limit = splat(MIN_SUM_LIMIT, np.float32, LANES)
    return splat(0, np.uint32, LANES), limit, limit


@step
def with_llr(minima: Any, llr: Any) -> Any:
    parity, least, second = minima
    size = magnitude(llr)
    second = minimum(second, maximum(least, size))
    return parity ^ sign_bit(llr), minimum(least, size), second


@step
def min_sum(minima: Any, llr: Any, scale: Any, offset: Any) -> Any:
    """The answer to one of the LLRs: max(scale * m - offset, 0) for the least m of the others."""
    parity, least, second = minima
    to_most = flip_sign(maximum(least * scale - offset, 0), parity)
    to_least = flip_sign(maximum(second * scale - offset, 0), parity)
    return flip_sign(select(magnitude(llr) == least, to_least, to_most), sign_bit(llr))
