"""The arrays that kernels work on. Importing this loads no compiler."""

from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

Packed = NDArray[np.uint64]
Array = NDArray[Any]
Int = int | np.integer
"""Inside a kernel both are machine integers."""
Scalar = float | np.number | np.bool_


def aligned_zeros(shape: tuple[int, ...], dtype: DTypeLike) -> Array:
    """Zeros that start on a cache line, where vector loads and stores are fastest."""
    size = int(np.prod(shape)) * np.dtype(dtype).itemsize
    raw = np.zeros(size + 64, np.uint8)
    start = -raw.ctypes.data % 64
    return raw[start : start + size].view(dtype).reshape(shape)
