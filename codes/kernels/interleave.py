"""A vector primitive that merges rows, element by element. See `simd` for the conventions."""

from .arrays import Array, Int
from .llvm import interleave as define
from .llvm.emit import primitive


@primitive(define.interleave)
def interleave(source: Array, offset: Int, stride: Int, rows: int, target: Array, at: Int) -> None:
    """Copy a constant number of rows of 16, `stride` apart, to `target`, column after column."""
