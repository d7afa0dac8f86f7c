"""What a search for a curve's points is, and `until_wer`.

A search is a generator. It yields the points it wants and is sent their final counts, so nothing
else can steer it. It uses only IEEE arithmetic, square roots and the functions of `axis.py`.
"""

from collections.abc import Generator
from decimal import Decimal
from typing import NamedTuple

from ...cluster.stopping import Estimate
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
    estimate: Estimate | None = None
    """If there is one, the sample's counts are not the result."""

    @property
    def wer(self) -> float:
        if self.estimate:
            return self.estimate.wer or 0.0
        return self.sample.errors / self.sample.frames

    def tells(self, wer: float) -> bool:
        """For a point without errors: whether it would have shown such a rate."""
        if self.estimate:
            return self.estimate.high is not None and self.estimate.high <= wer
        return self.sample.frames * wer >= 1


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


def _too_little_work(answer: Answer) -> Ending:
    if answer.estimate is None:
        return too_few_frames(answer)
    where = f"at {answer.sample.value:g}"
    if answer.reason == "out_of_reach":
        return Ending(f"{where}, the rate is too low to estimate; use a smaller step")
    return Ending(
        f"{where}, stop.{answer.reason} ended the point before it had an estimate; raise it and "
        "run again to go on from there"
    )


def _shown(answer: Answer) -> str:
    return f"{answer.wer:.2e} at {answer.sample.value:g}"


def step_until(wanted: Until, axis: Axis, stop: Stop) -> Search:
    start, step = Decimal(repr(wanted.start)), Decimal(repr(abs(wanted.step)))
    seen: list[tuple[float, Answer]] = []
    for index in range(MAX_STEPS):
        value = float(EXACT.fma(-index if axis.noise_grows else index, step, start)) + 0.0
        is_noiseless = axis.scale == "ratio" and value == 0
        if is_noiseless or not axis.low <= value <= axis.high:
            remedy = "; use a smaller step" if axis.scale == "ratio" else ""
            return Ending(f"it is {_shown(seen[-1][1])}, the axis's last step{remedy}")
        (answer,) = yield [Request(value, stop.errors, stop.max_frames)]
        if answer.wer < wanted.until_wer:
            is_shown = answer.wer or answer.tells(wanted.until_wer)
            return Ending() if is_shown else _too_little_work(answer)
        place = axis.place(value)
        far = [each for at, each in seen if place - at >= _FLOOR_PLACES[axis.scale]]
        if far and _is_floor(far[-1], answer):
            return Ending(
                f"the curve has a floor, with {_shown(far[-1])} and {_shown(answer)}; "
                "list the values to go further"
            )
        seen.append((place, answer))
    return Ending(f"it is {seen[-1][1].wer:.2e} after {MAX_STEPS:,} points; use a larger step")


def _is_floor(earlier: Answer, later: Answer) -> bool:
    is_measured = all(
        each.reason == "precision" if each.estimate else each.sample.errors >= _FLOOR_ERRORS
        for each in (earlier, later)
    )
    return is_measured and earlier.wer < _FLOOR_UNDER and 2 * later.wer > earlier.wer
