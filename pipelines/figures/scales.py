"""Fits axes to the data, and finds the part of a line that they show."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from .drawing import Axis, Point, drawn

MARGIN = 0.04


def _forward(value: float, log: bool) -> float:
    return math.log10(value) if log else value


def _back(place: float, log: bool) -> float:
    return 10**place if log else place


def fitted(label: str, values: Iterable[float], log: bool = False, whole: bool = False) -> Axis:
    """The axis that holds the values with a small margin."""
    places = [_forward(v, log) for v in values if math.isfinite(v) and (v > 0 or not log)]
    low, high = (min(places), max(places)) if places else ((-3, 0) if log else (0, 1))
    margin = MARGIN * (high - low)
    if math.isclose(low, high):
        margin = 0.5 if log else 1.2 if whole else abs(low) / 10 or 0.1
    return Axis(label, _back(low - margin, log), _back(high + margin, log), log, whole)


def is_geometric(values: Sequence[float], ratio: float) -> bool:
    """Whether the values span the ratio, and lie more evenly on a log axis than on a linear one."""
    ordered = sorted(set(values))
    if len(ordered) < 3 or ordered[0] <= 0 or ordered[-1] < ratio * ordered[0]:
        return False

    def widest_gap(places: list[float]) -> float:
        return max(b - a for a, b in pairwise(places)) / (places[-1] - places[0])

    return widest_gap([math.log(value) for value in ordered]) < widest_gap(ordered)


def share(axis: Axis, value: float) -> float:
    """Where the value lies, from 0 at the low end to 1 at the high end."""
    low, high, place = (_forward(each, axis.log) for each in (axis.low, axis.high, value))
    return (place - low) / (high - low)


def _between(first: float, second: float, part: float, log: bool) -> float:
    if part in (0, 1):
        return second if part else first
    return _back((1 - part) * _forward(first, log) + part * _forward(second, log), log)


def _clipped(first: Point, second: Point, x: Axis, y: Axis) -> list[Point]:
    """The ends of the part of a segment that lies in the box, after Liang and Barsky."""
    enters, leaves = 0.0, 1.0
    for axis, start, end in zip((x, y), first, second, strict=True):
        start, end = share(axis, start), share(axis, end)
        if start != end:
            near, far = sorted((start / (start - end), (start - 1) / (start - end)))
            enters, leaves = max(enters, near), min(leaves, far)
        elif not 0 <= start <= 1:
            return []
    return [
        (_between(first[0], second[0], part, x.log), _between(first[1], second[1], part, y.log))
        for part in (enters, leaves)
        if enters <= leaves
    ]


def visible(points: list[Point], x: Axis, y: Axis) -> list[Point]:
    """The line as far as the axes show it."""
    points = [point for point in points if point[0] > 0 or not x.log]
    shown: list[Point] = []
    for first, second in pairwise([*points, (0.0, math.nan)]):
        ends = drawn([first, second])
        if math.isfinite(first[1]) and (part := _clipped(first, ends[-1], x, y)):
            if shown and shown[-1] != part[0]:
                shown.append((part[0][0], math.nan))
            shown += [point for point in dict.fromkeys(part) if point not in shown[-1:]]
    return shown


def ticks_at(axis: Axis, values: Iterable[float]) -> Axis:
    """With ticks at those of the values whose labels have room."""
    ticks: list[float] = []
    for value in sorted(set(values)):
        if not ticks or share(axis, value) - share(axis, ticks[-1]) > 0.11:
            ticks.append(value)
    return axis._replace(ticks=tuple(ticks))
