"""What wersim took a config's codes to be, for the user to check."""

from collections.abc import Iterator

from ...codes.code import Code, Family, mother_of
from .sweep import Sweep


def _families(sweep: Sweep) -> list[tuple[Family, Code]]:
    """Each family once, with the first code that was built from it."""
    found: dict[str, tuple[Family, Code]] = {}
    for curve in sweep.curves:
        code = sweep.points[curve.indices[0]].code
        found.setdefault(curve.family.model_dump_json(), (curve.family, code))
    return list(found.values())


def as_read(sweep: Sweep) -> Iterator[str]:
    """A line for each code, and one more for each thing that had to be interpreted."""
    for family, code in _families(sweep):
        yield f"  {code.name}: n = {code.n}, k = {code.k}, rate {code.k / code.n:.4g}"
        yield from (f"    {name}: {text}" for name, text in family.reading(mother_of(code)).items())


def doubts(sweep: Sweep) -> Iterator[str]:
    """Each warning once."""
    yield from dict.fromkeys(
        warning for family, code in _families(sweep) for warning in family.warnings(mother_of(code))
    )
