"""The row of an estimated point, and its check against what was counted at the same point."""

from collections.abc import Sequence

from ...cluster.stopping import Estimate, Prefix
from ...workers.counts import SPLITTING
from ...workers.point import Point
from .intervals import clopper_pearson
from .table import Row, is_estimated, result_row

_COUNTS = ("frames", "word_errors", "bit_errors", "failures", "payload_errors")


def estimated_row(
    label: str, point: Point, estimate: Estimate, reason: str, traceback: str | None = None
) -> Row:
    row = result_row(label, point, Prefix(), reason, traceback) | dict.fromkeys(_COUNTS)
    row |= {
        "estimator": SPLITTING,
        "decodes": estimate.decodes,
        "replicas": estimate.replicas,
        "cpu_seconds": estimate.cpu_seconds,
        "wer": estimate.wer,
        "wer_low": estimate.low,
        "wer_high": estimate.high,
        "caution": estimate.caution or None,
    }
    return _checked(row, estimate.trial_errors, estimate.trial_frames)


def _checked(row: Row, errors: int, frames: int) -> Row:
    if not frames or row["wer"] is None:
        return row
    low, high = clopper_pearson(errors, frames)
    if low <= row["wer_high"] and row["wer_low"] <= high:
        return row
    doubt = (
        f"it disagrees with counting, which gives {low:.1e} to {high:.1e} "
        f"from {errors:,} errors in {frames:,} frames"
    )
    if doubt in (row["caution"] or ""):
        return row
    return row | {"caution": "; ".join(filter(None, [row["caution"], doubt]))}


def cross_checked(rows: dict[int, Row], points: Sequence[Point]) -> dict[int, Row]:
    """By index: the rows, each estimate held against the longest count of the same point."""
    if not (estimated := [index for index, row in rows.items() if is_estimated(row)]):
        return rows
    by_length = sorted(rows.items(), key=lambda item: item[1]["frames"] or 0)
    counted = {points[index].identity: row for index, row in by_length if row["frames"]}
    return rows | {
        index: _checked(rows[index], other["word_errors"], other["frames"])
        for index in estimated
        if (other := counted.get(points[index].identity))
    }
