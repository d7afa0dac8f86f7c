"""The closing lines that give what each `find_wer` found."""

from collections.abc import Iterator

from ...workers.channels.values import Find
from ..config.sweep import Curve, Sweep
from ..curves.compare import style_for
from ..curves.rates import as_wer
from ..results.location import basis, stored_location
from ..results.table import Row, grouped


def is_cut_short(row: Row, curve: Curve) -> bool:
    """Whether a rerun ended the point where the pinned run had been interrupted, or had failed."""
    if row["stop_reason"] == "max_decodes":
        return row["decodes"] < curve.stop.max_decodes
    return row["stop_reason"] == "max_frames" and row["frames"] < curve.stop.max_frames


def found_values(sweep: Sweep, rows: list[Row]) -> Iterator[str]:
    by_curve = grouped(rows, "curve")
    for curve in sweep.curves:
        if not isinstance(wanted := curve.channel.open_range, Find):
            continue
        subject = f"{curve.label}: {curve.quantity.upper()} {wanted.find_wer:g}"
        own = as_wer(by_curve[curve.label,], curve.quantity)
        if found := stored_location(own, wanted.find_wer):
            doubts = [row["caution"] for row in basis(own, wanted.find_wer) if row["caution"]]
            caution = f"; caution: at a point that it rests on, {doubts[0]}" if doubts else ""
            style = style_for(found.value, found.low, found.high)
            yield (
                f"{subject} at {curve.channel.swept} {found.value:{style}}, "
                f"95% interval [{found.low:{style}}, {found.high:{style}}]{caution}"
            )
        elif curve.label not in sweep.shortfalls and any(
            row["stop_reason"] == "interrupted" or is_cut_short(row, curve) for row in own
        ):
            yield f"{subject} has not been found yet"
        else:
            yield f"{subject} was not found"
