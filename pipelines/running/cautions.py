"""What a user should know about finished results before publishing them."""

from collections.abc import Iterator
from itertools import groupby

from ..config.sweep import Sweep
from ..curves.rates import bler_notes, estimate_notes, search_notes
from ..results.table import Row
from .display import point_name
from .found import is_cut_short

_SHOWN_PER_CURVE = 3


def cautions(
    sweep: Sweep, rows: list[Row], bounds: list[Row], is_brief: bool = False
) -> Iterator[str]:
    """If `is_brief`, a traceback is cut to its last line."""
    tracebacks: dict[str, list[Row]] = {}
    for row in rows:
        if row["traceback"]:
            tracebacks.setdefault(row["traceback"], []).append(row)
    for traceback, failed in tracebacks.items():
        others = f" and {len(failed) - 1} more" if len(failed) > 1 else ""
        cause = traceback.rstrip().rpartition("\n")[2] if is_brief else traceback.rstrip()
        yield f"{point_name(failed[0])}{others} failed:\n{cause}"
    row_of = dict(zip(sweep.in_table_order(), rows, strict=True))
    whole = [row for index, row in row_of.items() if not is_cut_short(row, sweep.curve_of[index])]
    if cut := len(rows) - len(whole):
        yield (
            f"{cut} of {len(rows)} points end where the pinned run was interrupted or failed; "
            "`wersim run` on the pinned config goes on from there"
        )
    for limit, aim in (("max_frames", "error target"), ("max_decodes", "precision")):
        if limited := sum(row["stop_reason"] == limit for row in whole):
            yield (
                f"{limited} of {len(rows)} points reached stop.{limit} before their {aim}; "
                "raise it and run again to go on from there"
            )
    if sweep.config.figure.quantity == "bler":
        yield from bler_notes(rows)
    yield from estimate_notes(rows, sweep.config.figure.quantity)
    if sweep.config.figure.versus:
        yield from search_notes(rows, sweep.config.figure.quantity)
    for curve in sweep.curves:
        yield from _of_curve([row_of[index] for index in curve.noisiest_first()])
        if (wanted := curve.channel.open_range) and (why := sweep.shortfalls.get(curve.label)):
            target = f"{curve.quantity.upper()} {wanted.target:g}"
            yield f"{curve.label} fell short in its search for {target}: {why}"
    for label, group in groupby(bounds, key=lambda row: row["curve"]):
        if all(row["quantity"] == "wer" and row["value"] >= 1 for row in group):
            yield f"the bound {label} is 1 or more at every value, so it says nothing here"


def _of_curve(rows: list[Row]) -> Iterator[str]:
    doubtful = [row for row in rows if row["caution"]]
    for row in doubtful[:_SHOWN_PER_CURVE]:
        yield f"{point_name(row)}: {row['caution']}"
    if others := doubtful[_SHOWN_PER_CURVE:]:
        yield f"{others[0]['curve']}: the column caution speaks of {len(others)} more of its points"
