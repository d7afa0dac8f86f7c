"""What a user should know about finished results before publishing them."""

from collections.abc import Iterator
from itertools import groupby

from ..config.sweep import Sweep
from ..results.table import Row
from .display import point_name

_CERTIFIED_SHARE = 0.9
_ERRORS_TO_JUDGE = 10


def cautions(sweep: Sweep, rows: list[Row], bounds: list[Row]) -> Iterator[str]:
    tracebacks: dict[str, list[Row]] = {}
    for row in rows:
        if row["traceback"]:
            tracebacks.setdefault(row["traceback"], []).append(row)
    for traceback, failed in tracebacks.items():
        others = f" and {len(failed) - 1} more" if len(failed) > 1 else ""
        yield f"{point_name(failed[0])}{others} failed:\n{traceback.rstrip()}"
    if limited := sum(row["stop_reason"] == "max_frames" for row in rows):
        yield (
            f"{limited} of {len(rows)} points reached stop.max_frames before their error target; "
            "raise it and run again to go on from there"
        )
    for curve in sweep.curves:
        if sweep.points[curve.indices[0]].decoder.aims_at_ml:
            yield from _uncertified([rows[index] for index in curve.indices])
    for label, group in groupby(bounds, key=lambda row: row["curve"]):
        if all(row["quantity"] == "wer" and row["value"] >= 1 for row in group):
            yield f"the bound {label} is 1 or more at every value, so it says nothing here"


def _uncertified(curve: list[Row]) -> Iterator[str]:
    judged = [
        r for r in curve if r["ml_errors"] is not None and r["word_errors"] >= _ERRORS_TO_JUDGE
    ]
    worst = min(judged, key=lambda row: row["ml_errors"] / row["word_errors"], default=None)
    if worst and worst["ml_errors"] < _CERTIFIED_SHARE * worst["word_errors"]:
        yield (
            f"{point_name(worst)}: only {worst['ml_errors']} of {worst['word_errors']} errors are "
            "certified as ML errors, too few to call the curve near-ML; raise the decoder's effort "
            "(with hard decisions, ties are never certified)"
        )
