"""`find_wer`: after the scouts, pairs of flanks close in, and centre points gather the errors.

Each pair has more errors than the last and lies closer together. A centre's frames had no part in
placing it, so the search cannot bias them. `results/location.py` turns these points into a value.
"""

import math
from collections.abc import Generator

from ..results.location import Location, Sample, Z, locate, pooled
from .scouting import MOST_ERRORS, Scout
from .search import Answer, Ending, Request, Search, rate, too_few_frames

_FEWEST_ERRORS = 30
_GROWTH = 8
"""The centres have this many times the errors of a flank, and a flank of the one before it."""
_SPREAD = 5.0
"""Flanks lie this many of their standard errors to either side of the target."""
_FIRST_SHARE = 0.3
"""Of the errors, for the first centre. The second makes up for how far off the first was."""
_BENT = 2.5
"""Centres this many standard errors off the line between the flanks call for closer flanks."""
_SURE = 3
_TRUSTED = 8
"""Only so many of the latest points rein in the next, so that a fluke does not do so for ever."""
_FRAMES_SPARE = 3
_MISSES = 10
_ROUNDS = 40
_LIMITS = ("max_frames", "max_seconds")


class Finder(Scout):
    def search(self) -> Search:
        bracket = yield from self._scout()
        if isinstance(bracket, Ending):
            return bracket
        (noisy, clean), target = bracket, self._target
        place, slope = self._line(noisy, clean, 0)
        errors, misses = min(_FEWEST_ERRORS / (1 - target), MOST_ERRORS), 0
        answers: list[Answer] = []
        seen = [noisy, clean]
        for _ in range(_ROUNDS):
            affordable = min(errors, self._stop.max_frames * target) * (1 - target)
            pair = self._pair(place, min(_SPREAD / math.sqrt(affordable), 1) / slope)
            if misses >= _MISSES or not pair:
                break
            answers = yield [self._request(value, errors, _FRAMES_SPARE) for value in pair]
            noisy, clean = (answer.sample for answer in answers)
            place, slope = self._line(noisy, clean, slope / 2)
            seen += noisy, clean
            found = locate(self._axis, (noisy, clean), target)
            if not found or found.is_bracket:
                place, slope = self._reined_in(place, slope, seen[-_TRUSTED:])
            if not found:
                errors, misses = min(1.5 * errors, MOST_ERRORS), misses + 1
                continue
            centre = self._unused(self._at(place), 1)
            has_room = centre is not None and min(pair) < centre < max(pair)
            if (found.is_bracket or not has_room) and (end := self._end(found, answers, errors)):
                return end
            needed = self._errors_needed(place, slope)
            is_limited = all(answer.reason in _LIMITS for answer in answers)
            if centre is None or not has_room:
                errors = min(2 * errors, MOST_ERRORS)
            elif found.is_bracket:
                continue
            elif needed > 2.5 * _GROWTH * errors and not is_limited:
                # Work back from the last pair, so that those before it are a small part.
                while needed > _GROWTH * errors:
                    needed /= _GROWTH
                errors = max(needed, 2 * errors)
            else:
                outcome = yield from self._gather(centre, pair, needed)
                if isinstance(outcome, Ending):
                    return outcome
                place, errors, misses = outcome, min(2 * errors, MOST_ERRORS), misses + 1
        if limited := [answer for answer in answers if answer.reason in _LIMITS]:
            return too_few_frames(limited[0])
        return Ending(
            f"the curve does not clearly cross it, with {rate(noisy)} at {noisy.value:g} and "
            f"{rate(clean)} at {clean.value:g}; it may have a floor there, so choose another target"
        )

    def _gather(
        self, first: float, pair: list[float], needed: float
    ) -> Generator[list[Request], list[Answer], Ending | float]:
        """Add errors until the interval is narrow enough, or return a place for closer flanks."""
        axis, target = self._axis, self._target
        total = max(_FIRST_SHARE * needed, self._stop.errors, self._asked[pair[0]].errors)
        centres = {first: total}
        while True:
            wanted = centres | dict.fromkeys(pair, total / _GROWTH)
            answers = yield [self._request(*each, _FRAMES_SPARE) for each in wanted.items()]
            *inner, noisy, clean = samples = [answer.sample for answer in answers]
            middle, found = pooled(axis, inner, target), locate(axis, samples, target)
            start, end = axis.place(noisy.value), axis.place(clean.value)
            above, below = noisy.excess(target), clean.excess(target)
            t = (middle.place - start) / (end - start)
            bend = middle.excess - ((1 - t) * above + t * below)
            noise = middle.variance + (1 - t) * (1 - t) * noisy.variance + t * t * clean.variance
            is_bent = bend * bend > _BENT * _BENT * noise and axis.scale != "whole"
            if not found or is_bent:
                place, excess = (end, below) if middle.excess > 0 else (start, above)
                share = abs(middle.excess) / (abs(middle.excess) + abs(excess) or 1)
                return middle.place + share * (place - middle.place)
            if ending := self._end(found, answers, total):
                return ending
            place = axis.place(found.value)
            if len(centres) == 1 and total < 0.5 * needed:
                more = 0.75 * needed - total
            else:
                short = found.reach / axis.within(self._within, found.value)
                more = total * min(max(0.05, 0.6 * (short * short - 1)), 0.6)
            second = self._unused(
                self._at(place + (place - middle.place) * min(total / more, 1)), 1
            )
            is_inside = second is not None and min(pair) < second < max(pair)
            if second is None or not is_inside or len(centres) > 1 or more < total / 4:
                second = list(centres)[-1]
            centres[second] = centres.get(second, 0) + more
            total += more

    def _end(self, found: Location, answers: list[Answer], errors: float) -> Ending | None:
        basis = tuple(answer.sample.value for answer in answers)
        within = self._axis.within(self._within, found.value)
        if found.reach <= within:
            return Ending(basis=basis)
        known = f"with the value known within {found.reach:.2g} and not {within:.2g}"
        deciding = answers[-3:-2] or answers  # The last centre, or else the flanks.
        if all(answer.reason in _LIMITS for answer in deciding):
            limit = f"stop.{deciding[0].reason}"
            return Ending(f"{limit} ended it {known}; raise that, or `within`", basis)
        if errors >= MOST_ERRORS:
            return Ending(f"it ended at {MOST_ERRORS:,} errors {known}; raise `within`", basis)
        return None

    def _unused(self, value: float, direction: int) -> float | None:
        """A point that was left behind is final. Whole numbers are too few, and stay open."""
        while value in self._asked and self._axis.scale != "whole":
            if (moved := self._axis.snapped(value, self._within, direction)) == value:
                return None
            value = moved
        return value

    def _pair(self, place: float, half: float) -> list[float]:
        pair = [self._at(place - half), self._at(place + half)]
        if pair[0] == pair[1]:
            side = int(place > self._axis.place(pair[0]))
            pair[side] = self._axis.snapped(pair[side], self._within, 2 * side - 1)
        noisy, clean = self._unused(pair[0], -1), self._unused(pair[1], 1)
        return [] if noisy is None or clean is None or noisy == clean else [noisy, clean]

    def _line(self, noisy: Sample, clean: Sample, least_slope: float) -> tuple[float, float]:
        """The place of the target, and the fall in log odds per unit of place."""
        start, end = self._axis.place(noisy.value), self._axis.place(clean.value)
        above, below = noisy.excess(self._target), clean.excess(self._target)
        slope, furthest = max((above - below) / (end - start), least_slope), 2 * (end - start)
        return (start + end) / 2 + min(max((above + below) / 2 / slope, -furthest), furthest), slope

    def _reined_in(self, place: float, slope: float, seen: list[Sample]) -> tuple[float, float]:
        """Where a line misleads, as near a floor, keep between the points whose side is sure."""
        sides: dict[bool, list[float]] = {True: [], False: []}
        for sample in seen:
            if abs(excess := sample.excess(self._target)) > _SURE * math.sqrt(sample.variance):
                sides[excess > 0].append(self._axis.place(sample.value))
        start, end = max(sides[True], default=-math.inf), min(sides[False], default=math.inf)
        if not 0 < (width := end - start) < math.inf:
            return place, slope
        return min(max(place, start + width / 3), end - width / 3), max(slope, 1 / width)

    def _errors_needed(self, place: float, slope: float) -> float:
        value = self._at(place)
        closely = self._axis.within(self._within, value)
        if self._axis.scale == "ratio":
            closely /= value
        elif self._axis.scale == "whole":
            closely -= 0.5  # The interval is rounded outwards.
        odds = slope * closely
        return min(Z * Z / (odds * odds * (1 - self._target)), MOST_ERRORS)
