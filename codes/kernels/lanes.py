"""Small lane-by-lane steps. Those on signs work on the bits of float32 lanes."""

import numpy as np

from .arrays import Scalar
from .jit import step
from .simd import Lanes, reinterpret, select

_SIGN = 1 << 31


@step
def minimum(a: Lanes, b: Lanes | Scalar) -> Lanes:
    return select(a < b, a, b)


@step
def maximum(a: Lanes, b: Lanes | Scalar) -> Lanes:
    return select(a > b, a, b)


@step
def magnitude(x: Lanes) -> Lanes:
    return reinterpret(reinterpret(x, np.uint32) & _SIGN - 1, np.float32)


@step
def sign_bit(x: Lanes) -> Lanes:
    return reinterpret(x, np.uint32) & _SIGN


@step
def flip_sign(x: Lanes, sign: Lanes) -> Lanes:
    """`sign` is uint32, with no bit set but the highest."""
    return reinterpret(reinterpret(x, np.uint32) ^ sign, np.float32)
