"""Vector primitives that move values between lanes. See `simd` for the conventions."""

from .arrays import Array, Int
from .llvm import shuffles as define
from .llvm.emit import primitive, reduction
from .simd import Lanes


@primitive(define.permute)
def permute(vector: Lanes, order: Lanes) -> Lanes:
    """Lane i becomes lane `order[i]`. LLVM makes one instruction of it where the CPU has one."""
    ...


@primitive(define.gather)
def gather(array: Array, offset: Int, order: Lanes) -> Lanes:
    """Lane i is the element at `offset + order[i]`."""
    ...


@primitive(reduction("smin"))
def least(vector: Lanes) -> int:
    """The smallest of signed integer lanes."""
    ...


@primitive(reduction("smax"))
def greatest(vector: Lanes) -> int:
    """The largest of signed integer lanes."""
    ...


@primitive(define.transpose)
def transpose(source: Array, offset: Int, stride: Int, target: Array, at: Int) -> None:
    """Copy 16 rows of 16, `stride` apart, to 256 consecutive elements, column after column."""
