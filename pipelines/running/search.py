"""What a search for a curve's points is, and `until_wer`.

A search is a generator. It yields the points it wants and is sent their final counts, so nothing
else can steer it. It uses only IEEE arithmetic, square roots and the functions of `axis.py`.
"""

from collections.abc import Generator
from decimal import Decimal
from typing import NamedTuple

from ...workers.channels.axis import EXACT, Axis
from ...workers.channels.values import Until
from ..config.schema import Stop
from ..results.location import Sample

MAX_STEPS = 1000
# A curve is on a floor if its WER has not halved over 10 dB, or over a tenth of the value.
_FLOOR_PLACES = {"decibels": 10, "ratio": 2.3, "whole": float("inf")}
# With hardly any signal a curve is flat too, but above this.
_FLOOR_UNDER = 0.25
_FLOOR_ERRORS = 20


class Request(NamedTuple):
    """A value from the last requests may be asked for again, with higher limits."""

    value: float
    errors: int
    max_frames: int


class Answer(NamedTuple):
    sample: Sample
    reason: str


class Ending(NamedTuple):
    problem: str | None = None
    basis: tuple[float, ...] = ()
    """The points that the value found rests on."""


Search = Generator[list[Request], list[Answer], Ending]


def rate(sample: Sample) -> str:
    return f"{sample.errors / sample.frames:.2e}" if sample.errors else "without errors"


def too_few_frames(answer: Answer) -> Ending:
    value, frames, errors = answer.sample
    return Ending(
        f"at {value:g}, stop.{answer.reason} ended the point on {errors} errors in {frames:,} "
        "frames, too few to tell; raise it and run again to go on from there"
    )


def step_until(wanted: Until, axis: Axis, stop: Stop) -> Search:
    start, step = Decimal(repr(wanted.start)), Decimal(repr(abs(wanted.step)))
    seen: list[tuple[float, Sample]] = []
    for index in range(MAX_STEPS):
        value = float(EXACT.fma(-index if axis.noise_grows else index, step, start)) + 0.0
        is_noiseless = axis.scale == "ratio" and value == 0
        if is_noiseless or not axis.low <= value <= axis.high:
            last = seen[-1][1]
            remedy = "; use a smaller step" if axis.scale == "ratio" else ""
            return Ending(f"it is {rate(last)} at {last.value:g}, the axis's last step{remedy}")
        (answer,) = yield [Request(value, stop.errors, stop.max_frames)]
        sample = answer.sample
        if sample.errors / sample.frames < wanted.until_wer:
            is_shown = sample.errors or sample.frames * wanted.until_wer >= 1
            return Ending() if is_shown else too_few_frames(answer)
        place = axis.place(value)
        far = [each for at, each in seen if place - at >= _FLOOR_PLACES[axis.scale]]
        if far and _is_floor(far[-1], sample):
            return Ending(
                f"the curve has a floor, with {rate(far[-1])} at {far[-1].value:g} and "
                f"{rate(sample)} at {value:g}; list the values to go further"
            )
        seen.append((place, sample))
    return Ending(f"it is {rate(seen[-1][1])} after {MAX_STEPS:,} points; use a larger step")


def _is_floor(earlier: Sample, later: Sample) -> bool:
    before, after = earlier.errors / earlier.frames, later.errors / later.frames
    is_measured = min(earlier.errors, later.errors) >= _FLOOR_ERRORS
    return is_measured and before < _FLOOR_UNDER and 2 * after > before
