"""Small lane-by-lane steps. Those on signs work on the bits of float32 lanes."""

from typing import Any

import numpy as np

from .jit import step
from .simd import reinterpret, select

_SIGN = 1 << 31


@step
def minimum(a: Any, b: Any) -> Any:
    return select(a < b, a, b)


@step
def maximum(a: Any, b: Any) -> Any:
    return select(a > b, a, b)


@step
def magnitude(x: Any) -> Any:
    return reinterpret(reinterpret(x, np.uint32) & _SIGN - 1, np.float32)


@step
def sign_bit(x: Any) -> Any:
    return reinterpret(x, np.uint32) & _SIGN


@step
def flip_sign(x: Any, sign: Any) -> Any:
    """`sign` is uint32, with no bit set but the highest."""
    return reinterpret(reinterpret(x, np.uint32) ^ sign, np.float32)
