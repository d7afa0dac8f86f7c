"""The channel value at which a curve reaches a target WER.

Between two points a curve is a straight line in log WER. The interval runs between the crossings
of the lines through the points' upper and lower limits, and is widened for the curve's bend.
At the target of a `find_wer`, the value is the one that it found: see `results/location.py`.
"""

import math
from itertools import pairwise
from typing import NamedTuple

from ...workers.channels import CHANNELS
from ..results.location import basis, stored_location
from ..results.table import Row

ROUGH = "ROUGH"
_FAR_APART = 12
"""A value is rough between points whose rates surely differ by more than this factor."""
_BEND_SPARE = 1.5
"""The bend is measured beside the two points, and may be sharper between them."""

_Point = tuple[float, float]


class Crossing(NamedTuple):
    value: float | None
    low: float | None = None
    high: float | None = None
    """Infinite where the points do not close the interval; None for a curve without limits."""
    note: str = ""


def _on_line(first: _Point, second: _Point, target: float) -> float:
    (x0, y0), (x1, y1) = first, second
    return x0 if y0 == y1 else x0 + (x1 - x0) * math.log(target / y0) / math.log(y1 / y0)


def _slope(first: _Point, second: _Point) -> float:
    return math.log(second[1] / first[1]) / (second[0] - first[0])


def _points(rows: list[Row], column: str) -> list[_Point]:
    return sorted((row["parameter"], row[column]) for row in rows if row.get(column))


def _crossings(points: list[_Point], target: float) -> list[float]:
    between = (
        _on_line(a, b, target)
        for a, b in pairwise(points)
        if min(a[1], b[1]) < target < max(a[1], b[1])
    )
    return sorted({*between, *(x for x, y in points if y == target)})


def crossing(rows: list[Row], target: float, extrapolate: bool) -> Crossing:
    if location := stored_location(rows, target):
        return Crossing(location.value, location.low, location.high)
    if "bound" not in rows[0] and all(row["wer"] is None for row in rows):
        if not rows[0].get("format_version") and _points(rows, "ber"):
            return Crossing(None, note="it has a BER and no WER; add --quantity ber")
        return Crossing(None, note="no point has this rate")
    points = _points(rows, "value" if "bound" in rows[0] else "wer")
    noise_grows = CHANNELS[rows[0]["channel"]].noise_grows_with(rows[0].get("parameter_name", ""))
    if not (found := _crossings(points, target)):
        outside = _outside(points, target, extrapolate, noise_grows)
        return _before_error_free(rows, outside, target, noise_grows)
    value = found[0] if noise_grows else found[-1]
    note = f"crosses {len(found)} times; this is the cleanest" if len(found) > 1 else ""
    if not _points(rows, "wer_high"):
        return Crossing(value, note=note)
    left, right = (
        _crossings(_points(rows, column), target)
        for column in ("wer_high", "wer_low")[:: 1 if noise_grows else -1]
    )
    low = min((x for x in left if x <= value), default=-math.inf)
    high = max((x for x in right if x >= value), default=math.inf)
    pair = next(((a, b) for a, b in pairwise(points) if a[0] < value < b[0]), None)
    if pair is None:
        return Crossing(value, low, high, note)
    (start, first), (end, second) = pair
    shifts = _shifts_by_bend(points, *pair, value)
    if _are_far_apart(rows, start, end):
        # Their neighbours say little of the bend between them, where a floor may even begin.
        shifts = [-math.inf, math.inf]
        factor = max(first / second, second / first)
        rough = f"{ROUGH}: the rate changes {factor:,.0f}-fold from {start:g} to {end:g}"
        note = "; ".join(filter(None, [note, f"{rough}; add points between"]))
    # However it bends, a curve that falls crosses between the two points.
    low = min(low, max(low + min([0, *shifts]), start))
    high = max(high, min(high + max([0, *shifts]), end))
    return Crossing(value, low, high, note)


def _are_far_apart(rows: list[Row], start: float, end: float) -> bool:
    pair = [row for row in rows if row["parameter"] in (start, end) and row["wer"]]
    upper = max(row["wer_low"] or row["wer"] for row in pair)
    return upper > _FAR_APART * min(row["wer_high"] or row["wer"] for row in pair)


def _shifts_by_bend(points: list[_Point], a: _Point, b: _Point, value: float) -> list[float]:
    """How far the value moves on the parabola through a third point, on each side that has one."""
    room, slope = (b[0] - a[0]) / 4, _slope(a, b)  # A nearer point would show only its noise.
    before = [point for point in points if point[0] <= a[0] - room][-1:]
    after = [point for point in points if point[0] >= b[0] + room][:1]
    bends = [(slope - _slope(c, a)) / (b[0] - c[0]) for c in before]
    bends += [(_slope(b, c) - slope) / (c[0] - a[0]) for c in after]
    span = _BEND_SPARE * (value - a[0]) * (b[0] - value)
    return [span * bend / slope for bend in bends if slope]


def _outside(points: list[_Point], target: float, extrapolate: bool, noise_grows: bool) -> Crossing:
    if not points:
        return Crossing(None, note="no point has errors")
    rates = [y for _, y in points]
    span = f"its points span {min(rates):.1e} to {max(rates):.1e}"
    last_two = points[:2] if (target < min(rates)) == noise_grows else points[-2:]
    has_slope = (
        len(last_two) == 2 and (last_two[1][1] - last_two[0][1]) * (1 if noise_grows else -1) > 0
    )
    if extrapolate and has_slope:
        return Crossing(_on_line(last_two[0], last_two[1], target), note=f"EXTRAPOLATED: {span}")
    return Crossing(None, note=f"not reached: {span}")


def _before_error_free(
    rows: list[Row], outside: Crossing, target: float, noise_grows: bool
) -> Crossing:
    """A point without errors has no place on the line, but can show that the target is passed."""
    points = _points(rows, "wer")[:: -1 if noise_grows else 1]
    under = [
        x
        for x, limit in _points([row for row in rows if row.get("wer") == 0], "wer_high")
        if limit < target and (not points or (x < points[-1][0]) == noise_grows)
    ]
    if not under or any(rate < target for _, rate in points):
        return outside
    clean = max(under) if noise_grows else min(under)
    if not points:
        return Crossing(None, note=f"passed already at {clean:g}, which has no errors")
    start, end = sorted((points[-1][0], clean))
    if outside.value is not None and start <= outside.value <= end:
        return outside
    where = f"passed between {start:g} and {end:g}"
    return Crossing(None, note=f"{where}, but {clean:g} has no errors; add points between")


def cautioned(rows: list[Row], found: Crossing, target: float) -> list[Row]:
    return [row for row in rested_on(rows, found, target) if row.get("caution")]


def rested_on(rows: list[Row], found: Crossing, target: float) -> list[Row]:
    """The rows that the value and its interval rest on."""
    if found.value is None:
        return []
    if stored_location(rows, target):
        return basis(rows, target)
    values = [x for x, _ in _points(rows, "wer")]
    span = [x for x in found[:3] if x is not None and math.isfinite(x)]
    first = max((x for x in values if x <= min(span)), default=-math.inf)
    last = min((x for x in values if x >= max(span)), default=math.inf)
    if "EXTRAPOLATED" in found.note and values:
        first, last = values[:2] if found.value < values[0] else values[-2:]
    return [r for r in rows if r.get("wer") and first <= r["parameter"] <= last]
