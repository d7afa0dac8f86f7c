"""A hint that a kernel will soon touch an array element. It changes no result."""

from .arrays import Array, Int
from .llvm import prefetch as define
from .llvm.emit import primitive


@primitive(define.prefetch)
def prefetch(array: Array, offset: Int) -> None:
    """`array` is C-contiguous. The offset counts from its start, and may lie past its end."""
