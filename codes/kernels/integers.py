"""Vector primitives for fixed-point arithmetic. See `simd` for the conventions.

None names a lane type, so one kernel serves 8 and 16 bits.
"""

from .arrays import Array, Int
from .llvm import integers as define
from .llvm.emit import primitive
from .simd import Lanes

LINE_BYTES = define.LINE_BYTES


@primitive(define.line_lanes)
def line_lanes(array: Array) -> int:
    """How many of its elements fill `LINE_BYTES`: 64 of 8 bits, or 32 of 16. It is a constant."""
    ...


@primitive(define.load_line)
def load_line(array: Array, offset: Int) -> Lanes:
    """A vector of `line_lanes` lanes."""
    ...


@primitive(define.saturating("add"))
def saturating_add(a: Lanes, b: Lanes | Int) -> Lanes:
    """The sum, or the end of the lane type's range that it passes."""
    ...


@primitive(define.saturating("sub"))
def saturating_subtract(a: Lanes, b: Lanes | Int) -> Lanes:
    """The difference, or the end of the lane type's range that it passes."""
    ...


@primitive(define.absolute)
def absolute(vector: Lanes) -> Lanes:
    """The magnitudes of signed lanes. They are unsigned, so that of -128 is 128."""
    ...


@primitive(define.times_256ths)
def times_256ths(vector: Lanes, numerator: Int) -> Lanes:
    """(x * numerator + 127) >> 8 without overflow, for unsigned lanes and a numerator up to 256."""
    ...


@primitive(define.unzip)
def unzip(first: Lanes, second: Lanes) -> tuple[Lanes, Lanes]:
    """Of two vectors laid end to end, the even lanes and the odd lanes."""
    ...
