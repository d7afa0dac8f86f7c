"""The closing lines that give what each `find_wer` found."""

from collections.abc import Iterator

from ...workers.channels.values import Find
from ..config.sweep import Sweep
from ..curves.compare import style_for
from ..results.location import stored_location
from ..results.table import Row, grouped


def found_values(sweep: Sweep, rows: list[Row]) -> Iterator[str]:
    by_curve = grouped(rows, "curve")
    for curve in sweep.curves:
        if not isinstance(wanted := curve.channel.open_range, Find):
            continue
        subject = f"{curve.label}: WER {wanted.find_wer:g}"
        if found := stored_location(by_curve[curve.label,], wanted.find_wer):
            style = style_for(found.value, found.low, found.high)
            yield (
                f"{subject} at {curve.channel.swept} {found.value:{style}}, "
                f"95% interval [{found.low:{style}}, {found.high:{style}}]"
            )
        elif any(row["stop_reason"] == "interrupted" for row in by_curve[curve.label,]):
            yield f"{subject} has not been found yet"
        else:
            yield f"{subject} was not found"
