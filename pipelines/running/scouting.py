"""The first part of `find_wer`: cheap points, until one lies close on either side of the target."""

import math
from collections.abc import Generator

from ...workers.channels.axis import Axis
from ...workers.channels.values import Find
from ..config.schema import Stop
from ..results.location import Sample
from .search import Answer, Ending, Request, rate, too_few_frames

SCOUT_ERRORS = 20
MOST_ERRORS = 10_000_000
_FIRST_STRIDE = {"decibels": 1.0, "ratio": 0.35, "whole": 1.0}
_SCOUTED_FALL = 3.0
"""Scouting ends once the log odds fall by no more than this across the bracket."""
_TELLING_ERRORS = 5


class Scout:
    def __init__(self, wanted: Find, start: float, axis: Axis, stop: Stop) -> None:
        self._target, self._within = wanted.find_wer, wanted.within
        self._start, self._axis, self._stop = start, axis, stop
        self._asked: dict[float, Request] = {}

    def _request(self, value: float, errors: float, spare: int) -> Request:
        """The point ends early if its WER is `spare` times under the target."""
        frames = math.ceil(min(spare * errors / self._target, 2 * self._stop.max_frames))
        _, least_errors, least_frames = self._asked.get(value, (value, 0, 0))
        frames = min(max(frames, least_frames), self._stop.max_frames)
        self._asked[value] = Request(value, max(math.ceil(errors), least_errors), frames)
        return self._asked[value]

    def _at(self, place: float) -> float:
        return self._axis.snapped(self._axis.value(place), self._within)

    def _scout(self) -> Generator[list[Request], list[Answer], tuple[Sample, Sample] | Ending]:
        target, value = self._target, self._start
        sides: dict[bool, Sample] = {}
        # Near a WER of 1 it is the correct frames that are rare.
        errors = min(SCOUT_ERRORS / (1 - target), MOST_ERRORS)
        while True:
            (answer,) = yield [self._request(value, errors, 1)]
            sample, is_noisy = answer.sample, answer.sample.excess(target) > 0
            if max(sample.errors, sample.frames * target) < _TELLING_ERRORS:
                return too_few_frames(answer)
            before, sides[is_noisy] = sides.get(is_noisy), sample
            if len(sides) == 2:
                if (value := self._between(sides[True], sides[False])) is None:
                    return sides[True], sides[False]
            elif (value := self._beyond(sample, before)) is None:
                trouble = "has a floor above it" if is_noisy else "stays under it"
                where = f"{rate(sample)} at {sample.value:g}"
                return Ending(f"the curve {trouble}, and is {where}, where the axis ends")

    def _between(self, noisy: Sample, clean: Sample) -> float | None:
        above, below = noisy.excess(self._target), clean.excess(self._target)
        start, end = self._axis.place(noisy.value), self._axis.place(clean.value)
        value = self._at(start + min(max(above / (above - below), 0.3), 0.7) * (end - start))
        is_inside = start < self._axis.place(value) < end
        return value if is_inside and above - below > _SCOUTED_FALL else None

    def _beyond(self, sample: Sample, before: Sample | None) -> float | None:
        """Strides double, but aim only a little past the target once the curve shows the way."""
        axis, excess = self._axis, sample.excess(self._target)
        place, stride = axis.place(sample.value), _FIRST_STRIDE[axis.scale]
        direction = 1 if excess > 0 else -1
        if before:
            moved = abs(place - axis.place(before.value))
            gained = abs(before.excess(self._target)) - abs(excess)
            aimed = moved * (abs(excess) + 0.5) / gained if gained > 0 else math.inf
            stride = min(2 * moved, max(aimed, moved / 2))
        if (value := self._at(place + direction * stride)) == sample.value:
            value = axis.snapped(value, self._within, direction)
        if axis.is_probability and sample.value < 0.5 < value:
            value = 0.5  # The noisiest that flipped bits can be.
        return value if (axis.place(value) - place) * direction > 0 else None
