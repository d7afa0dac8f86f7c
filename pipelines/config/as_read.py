"""What wersim took a config's codes to be, for the user to check."""

from collections.abc import Iterator

from ...codes.code import mother_of
from .sweep import Sweep


def as_read(sweep: Sweep) -> Iterator[str]:
    """A line for each code."""
    codes = (sweep.points[curve.indices[0]].code for curve in sweep.curves)
    yield from dict.fromkeys(f"  {code.name}: rate {code.block.rate:.3g}" for code in codes)


def doubts(sweep: Sweep) -> Iterator[str]:
    yield from dict.fromkeys(
        warning
        for curve in sweep.curves
        for warning in curve.family.warnings(mother_of(sweep.points[curve.indices[0]].code))
    )
