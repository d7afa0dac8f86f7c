"""Elementary functions that give the same bits on every CPU, which a maths library does not.

Each reduces its argument and sums a short series. Vectors have float32 lanes, and exponents int32
lanes. Stored counts rest on every bit: reordering the operations of a function changes them, and so
does replacing one function by another that is mathematically equal.
"""

import math

import numpy as np

from .jit import step
from .lanes import minimum
from .simd import Lanes, convert, reinterpret, select

LN_2 = 0.6931471805599453
BITS_PER_NAT = 1.4426950408889634

_MANTISSA_BITS = 23
_MANTISSA = (1 << _MANTISSA_BITS) - 1
_EXPONENT_BIAS = 127
_BITS_OF_ONE = _EXPONENT_BIAS << _MANTISSA_BITS
_BITS_OF_ROOT_HALF = 0x3F3504F3


@step
def power_of_half(exponent: Lanes) -> Lanes:
    """2^-exponent, which must be a normal float."""
    return reinterpret((_EXPONENT_BIAS - exponent) << _MANTISSA_BITS, np.float32)


@step
def times_power_of_two(x: Lanes, exponent: Lanes) -> Lanes:
    """x 2^exponent. Both it and x must be normal floats."""
    return reinterpret(reinterpret(x, np.int32) + (exponent << _MANTISSA_BITS), np.float32)


@step
def floor_log2(x: Lanes) -> Lanes:
    """The exponent of a positive normal float."""
    return (reinterpret(x, np.int32) - _BITS_OF_ONE) >> _MANTISSA_BITS


@step
def nearest_log2_of_exp(x: Lanes) -> Lanes:
    """The k for which 2^k is nearest in ratio to e^x, for x >= 0."""
    return convert(x * (1 / LN_2) + 0.5, np.int32)


@step
def log_series(k: Lanes, s: Lanes) -> Lanes:
    """ln(2^k y) = k ln 2 + 2 atanh(s), given s = (y - 1) / (y + 1) with |s| < 0.21."""
    t = s * s
    return convert(k, np.float32) * LN_2 + s * (2 + t * (2 / 3 + t * (2 / 5 + t * (2 / 7))))


@step
def log(x: Lanes) -> Lanes:
    """ln x of a positive normal float, from x = 2^k y with y within a factor sqrt(2) of 1."""
    shifted = reinterpret(x, np.int32) - _BITS_OF_ROOT_HALF
    y = reinterpret((shifted & _MANTISSA) + _BITS_OF_ROOT_HALF, np.float32)
    return log_series(shifted >> _MANTISSA_BITS, (y - 1) / (y + 1))


@step
def log_odds_against(p: Lanes) -> Lanes:
    """ln((1 - p) / p) for 0 < p <= 1/2. The gap between their bits gives a 2^k near the ratio."""
    rest = 1 - p
    gap = reinterpret(rest, np.int32) - reinterpret(p, np.int32)
    k = (gap + (1 << _MANTISSA_BITS - 1)) >> _MANTISSA_BITS
    scaled = times_power_of_two(p, k)
    return log_series(k, (rest - scaled) / (rest + scaled))


@step
def expm1_series(x: Lanes) -> Lanes:
    """e^x - 1 for |x| <= ln(2) / 2, by Taylor's series."""
    return x * (1 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x * (1 / 720))))))


@step
def logistic_tail(x: Lanes) -> Lanes:
    """1 / (1 + e^x) for 0 <= x <= 80. With x = k ln 2 + r, e^r is its (3, 3) Pade approximant."""
    k = nearest_log2_of_exp(x)
    r = x - convert(k, np.float32) * LN_2
    t = r * r
    even, odd = 1 + t * (1 / 10), r * (1 / 2 + t * (1 / 120))
    tail = times_power_of_two(even - odd, -k)
    return tail / (tail + (even + odd))


@step
def sine_and_cosine(x: Lanes) -> tuple[Lanes, Lanes]:
    """For |x| <= pi / 4, by Taylor's series."""
    t = x * x
    sine = x * (1 + t * (-1 / 6 + t * (1 / 120 + t * (-1 / 5040 + t * (1 / 362880)))))
    cosine = 1 + t * (-1 / 2 + t * (1 / 24 + t * (-1 / 720 + t * (1 / 40320))))
    return sine, cosine


@step
def angle_in_turns(x: float, y: float) -> float:
    """The argument of x + iy over 2 pi, from -1/4 to 3/4, in double precision.

    Halving the angle four times leaves a short arctangent series.
    """
    tangent = y / (math.sqrt(x * x + y * y) + abs(x) + 1e-300)
    for _ in range(3):
        tangent /= 1 + math.sqrt(1 + tangent * tangent)
    t = tangent * tangent
    series = 1 + t * (-1 / 3 + t * (1 / 5 + t * (-1 / 7 + t * (1 / 9 + t * (-1 / 11)))))
    turn = tangent * series * (8 / math.pi)
    return turn if x >= 0 else 0.5 - turn


@step
def rough_log2(value: float) -> float:
    """Exact at powers of two, and linear between them."""
    return float(reinterpret(np.float64(value), np.int64) * 2.0**-52 - 1023)


@step
def rough_power_of_half(x: Lanes) -> Lanes:
    """2^-x for x >= 0, to about 2e-4 of itself. An x above 100 counts as 100."""
    x = minimum(x, 100)
    whole = convert(x, np.int32)
    part = x - convert(whole, np.float32)
    # A cubic through both ends of 2^-part on [0, 1].
    return (1 + part * (-0.6916 + part * (0.2311 + part * -0.0395))) * power_of_half(whole)


@step
def rough_log2_of_sum(first: Lanes | np.float32, second: Lanes) -> Lanes:
    """log2(2^-first + 2^-second), to within about 3e-4."""
    least = select(second > first, first, second)
    ratio = rough_power_of_half(select(second > first, second, first) - least)
    # A quartic through both ends of log2(1 + ratio) on [0, 1].
    return ratio * (1.4387 + ratio * (-0.6778 + ratio * (0.3219 + ratio * -0.0828))) - least
