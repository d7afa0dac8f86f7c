"""The tables of `compare`: where each curve reaches a target, and the gaps between curves."""

import math
from collections.abc import Iterator

from ...codes.inputs.spec import InputError
from ..results.location import basis
from ..results.modulations import bound_notes
from ..results.table import grouped, is_estimated
from .crossings import Crossing, cautioned, crossing, rested_on
from .other_axes import split_channels
from .rates import (
    as_wer,
    bler_notes,
    bounds_on,
    estimate_notes,
    guess_notes,
    search_notes,
    unlike_counts,
)
from .sources import Curves, one_matching
from .stored_doubts import stored_doubts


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
    curves: Curves, target: float, against: str | None, extrapolate: bool, quantity: str = "wer"
) -> Iterator[str]:
    """The lines of one table for each channel."""
    if not 0 < target < 1:
        raise InputError(f"--wer {target:g} must lie between 0 and 1")
    chosen = one_matching(against, curves.labels) if against else None
    rows = as_wer(curves.rows, quantity) + bounds_on(curves.bounds, quantity)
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
            if any(map(is_estimated, rested_on(by_label[label], found, target))):
                note = "; ".join(filter(None, ["estimated", note]))
            table.append([*cells, note])
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        yield f"{quantity.upper()} {target:g} on {channel}" + (
            f", gaps to {chosen}" if reference else ""
        )
        yield from ("  ".join(map(str.ljust, cells, widths)).rstrip() for cells in table)
        for label, found in crossings.items():
            for row in cautioned(by_label[label], found, target):
                yield f"caution: {label} rests on {axis} {row['parameter']:g}: {row['caution']}"
        yield from (f"note: {note}" for note in bound_notes(panel))
        yield ""
    yield from (f"{note}\n" for note in split_channels(rows, "tables"))
    yield from (f"{note}\n" for note in stored_doubts(curves.rows))
    yield from (f"note: {note}\n" for note in estimate_notes(curves.rows, quantity))
    yield from (f"note: {note}\n" for note in guess_notes(curves.bounds, quantity))
    searched = [row for row in curves.rows if row.get("find_wer") == target]
    yield from (f"note: {note}\n" for note in search_notes(searched, quantity))
    if quantity == "bler":
        yield from (f"note: {note}\n" for note in bler_notes(curves.rows))
    elif quantity == "wer":
        yield from (f"{note}\n" for note in unlike_counts(curves.rows))
