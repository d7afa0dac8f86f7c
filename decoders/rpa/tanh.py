"""The exact LLR of a sum of bits, to float32 precision and with the same bits on every CPU.

An LLR L is carried as its bias t = tanh(L / 2) and its doubt u = 1 - |t|. The bias alone rounds to
1 from L = 17 on, and the doubt alone loses the tiny LLRs deep in the tree.
"""

from typing import Any

import numpy as np

from ...codes.kernels.jit import step
from ...codes.kernels.simd import convert, reinterpret, select
from .hadamard import magnitude

LARGEST = 80.0
"""Larger LLRs count as this much, which keeps the doubt a normal float."""

_LN_2 = 0.6931471805599453


@step
def bias_and_doubt(llr: Any) -> tuple[Any, Any]:
    """Write exp(-|L|) = 2^-k (1 + q), with q from its Taylor series."""
    size = select(magnitude(llr) < LARGEST, magnitude(llr), LARGEST)
    k = convert(size * (1 / _LN_2) + 0.5, np.int32)
    x = convert(k, np.float32) * _LN_2 - size
    q = x * (1 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x * (1 / 720))))))
    scale = reinterpret(127 - k << 23, np.float32)
    odds = scale + scale * q
    bias = (1 - scale - scale * q) / (1 + odds)
    return select(llr < 0, -bias, bias), (odds + odds) / (1 + odds)


@step
def llr_of(bias: Any, doubt: Any) -> Any:
    """Write (1 + |t|) / u = 2^k y with y near 1; then |L| = k ln 2 + 2 atanh((y - 1) / (y + 1))."""
    size = magnitude(bias)
    k = reinterpret((1 + size) / doubt * 2.0**0.5, np.int32) - (127 << 23) >> 23
    scaled = reinterpret(reinterpret(doubt, np.int32) + (k << 23), np.float32)
    s = select(k == 0, size, (1 + size - scaled) / (1 + size + scaled))
    square = s * s
    series = 2 + square * (2 / 3 + square * (2 / 5 + square * (2 / 7)))
    llr = convert(k, np.float32) * _LN_2 + s * series
    return select(bias < 0, -llr, llr)
