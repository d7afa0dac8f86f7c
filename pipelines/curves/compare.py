"""The channel value at which each curve reaches a target WER, and the gaps between curves.

Between two points a curve is a straight line in log WER. The interval runs between the crossings
of the lines through the points' upper and lower limits, so it leaves out the error of that line.
At the target of a `find_wer`, the value is the one that it found: see `results/location.py`.
"""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ...codes.inputs.spec import InputError
from ...workers.channels import CHANNELS
from ..results.location import basis, stored_location
from ..results.modulations import bound_notes
from ..results.table import Row, grouped
from .other_axes import split_channels
from .sources import Curves, one_matching


class Crossing(NamedTuple):
    value: float | None
    low: float | None = None
    high: float | None = None
    """Infinite where the points do not close the interval; None for a curve without limits."""
    note: str = ""


def _on_line(first: tuple[float, float], second: tuple[float, float], target: float) -> float:
    (x0, y0), (x1, y1) = first, second
    return x0 if y0 == y1 else x0 + (x1 - x0) * math.log(target / y0) / math.log(y1 / y0)


def _points(rows: list[Row], column: str) -> list[tuple[float, float]]:
    return sorted((row["parameter"], row[column]) for row in rows if row.get(column))


def _crossings(points: list[tuple[float, float]], target: float) -> list[float]:
    between = (
        _on_line(a, b, target)
        for a, b in pairwise(points)
        if min(a[1], b[1]) < target < max(a[1], b[1])
    )
    return sorted({*between, *(x for x, y in points if y == target)})


def crossing(rows: list[Row], target: float, extrapolate: bool) -> Crossing:
    if location := stored_location(rows, target):
        return Crossing(location.value, location.low, location.high)
    points = _points(rows, "value" if "bound" in rows[0] else "wer")
    if all(row.get("wer") is None for row in rows) and _points(rows, "ber"):
        return Crossing(None, note="it has a BER and no WER; plot --quantity ber draws it")
    noise_grows = CHANNELS[rows[0]["channel"]].noise_grows_with(rows[0].get("parameter_name", ""))
    if not (found := _crossings(points, target)):
        return _outside(points, target, extrapolate, noise_grows)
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
    return Crossing(value, low, high, note)


def _outside(
    points: list[tuple[float, float]], target: float, extrapolate: bool, noise_grows: bool
) -> Crossing:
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


def gap(curve: Crossing, reference: Crossing) -> Crossing:
    """Its interval joins the two curves' half-widths as independent errors."""
    if curve.value is None or reference.value is None:
        return Crossing(None)
    difference = curve.value - reference.value
    if curve.low is None or curve.high is None or "EXTRAPOLATED" in reference.note:
        return Crossing(difference)
    their_low = reference.value if reference.low is None else reference.low
    their_high = reference.value if reference.high is None else reference.high
    down = math.hypot(curve.value - curve.low, their_high - reference.value)
    up = math.hypot(curve.high - curve.value, reference.value - their_low)
    return Crossing(difference, difference - down, difference + up)


def _cautioned(rows: list[Row], found: Crossing, target: float) -> list[Row]:
    """The rows with a caution, among those that the value and its interval rest on."""
    if found.value is None:
        return []
    if stored_location(rows, target):
        return [row for row in basis(rows, target) if row["caution"]]
    values = [x for x, _ in _points(rows, "wer")]
    span = [x for x in found[:3] if x is not None and math.isfinite(x)]
    first = max((x for x in values if x <= min(span)), default=-math.inf)
    last = min((x for x in values if x >= max(span)), default=math.inf)
    if "EXTRAPOLATED" in found.note and values:
        first, last = values[:2] if found.value < values[0] else values[-2:]
    return [r for r in rows if r.get("caution") and r["wer"] and first <= r["parameter"] <= last]


def style_for(value: float | None, low: float | None, high: float | None) -> str:
    """Four digits, or as many as show two of the interval's width."""
    if low is None or high is None or not value or not 0 < high - low < math.inf:
        return "#.4g"
    extra = math.floor(math.log10(abs(value))) - math.floor(math.log10(high - low))
    return f"#.{min(max(4, extra + 2), 12)}g"


def _cells(found: Crossing, style: str) -> list[str]:
    if found.value is None:
        return ["-", ""]
    if found.low is None or found.high is None:
        return [format(found.value, style), ""]
    ends = ("?" if math.isinf(end) else format(end, style) for end in (found.low, found.high))
    return [format(found.value, style), f"[{', '.join(ends)}]"]


def comparison(
    curves: Curves, target: float, against: str | None, extrapolate: bool
) -> Iterator[str]:
    """The lines of one table for each channel."""
    if not 0 < target < 1:
        raise InputError(f"--wer {target:g} must lie between 0 and 1")
    chosen = one_matching(against, curves.labels) if against else None
    rows = curves.rows + [row for row in curves.bounds if row["quantity"] == "wer"]
    for (channel, axis), panel in grouped(rows, "channel", "parameter_name").items():
        by_label = {label: curve for (label,), curve in grouped(panel, "curve").items()}
        crossings = {label: crossing(each, target, extrapolate) for label, each in by_label.items()}
        reference = crossings.get(chosen)
        table = [
            ["curve", axis, "95% interval", *(["gap", "95% interval"] if reference else []), ""]
        ]
        for label, found in crossings.items():
            style = style_for(*found[:3]) if basis(by_label[label], target) else "#.4g"
            cells, note = [label, *_cells(found, style)], found.note
            if reference:
                cells += ["", ""] if label == chosen else _cells(gap(found, reference), "+#.3g")
                if "EXTRAPOLATED" in reference.note and not note:
                    note = "the gap is to an EXTRAPOLATED value"
            table.append([*cells, note])
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        yield f"WER {target:g} on {channel}" + (f", gaps to {chosen}" if reference else "")
        yield from ("  ".join(map(str.ljust, cells, widths)).rstrip() for cells in table)
        for label, found in crossings.items():
            for row in _cautioned(by_label[label], found, target):
                yield f"caution: {label} rests on {axis} {row['parameter']:g}: {row['caution']}"
        yield from (f"note: {note}" for note in bound_notes(panel))
        yield ""
    yield from (f"{note}\n" for note in split_channels(rows, "tables"))
