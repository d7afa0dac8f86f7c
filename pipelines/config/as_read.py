"""What wersim took a config's codes to be, for the user to check."""

from collections.abc import Iterator

from ...codes.code import Code, Family, mother_of
from ...decoders.pairing import code_given_to
from ...workers.counts import COUNT, SPLITTING
from .schema import ESTIMATE_KEYS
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
    for curve in sweep.curves:
        code = code_given_to(curve.decoder, sweep.points[curve.indices[0]].code)
        for warning in curve.decoder.warnings(code, curve.channel.erases):
            yield f"{curve.label}: {warning}"
        if curve.why_counted:
            yield f"estimator: auto counts every point of {curve.label}, since {curve.why_counted}"
        if curve.estimator == SPLITTING and (quantity := sweep.config.figure.quantity) != "wer":
            yield (
                f"{curve.label} will be missing from the figure, since an estimate has a wer and "
                f"no {quantity}; use figure.quantity: wer, or estimator: count"
            )
    config = sweep.config
    idle = [entry.stop for entry in config.curves if config.estimator_for(entry) == COUNT]
    given = {key for s in idle + [config.stop] * config.only_counts for key in s.model_fields_set}
    for key in sorted(given & ESTIMATE_KEYS):
        yield (
            f"stop.{key} has no effect on a curve that is counted; set stop.errors and "
            "stop.max_frames, or add estimator: auto"
        )


def size_of(sweep: Sweep) -> str:
    is_open = any(curve.channel.open_range for curve in sweep.curves)
    points, curves = len(sweep.points), len(sweep.curves)
    size = f"{points} point{'s' * (points != 1)} on {curves} curve{'s' * (curves != 1)}"
    return "at least " * is_open + size
