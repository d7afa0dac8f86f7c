"""Puts the BLER or BER where the WER stands, so that one code draws and compares all three."""

from collections.abc import Iterator

from ...workers.channels import CHANNELS
from ...workers.counts import PAYLOAD
from ..results.table import PAYLOAD_COLUMN, Row, grouped, is_estimated


def bounds_on(bounds: list[Row], quantity: str) -> list[Row]:
    """A bound on the WER is about wrong messages, so it serves the BLER: but see `guess_notes`."""
    return [row for row in bounds if row["quantity"] == {"bler": "wer"}.get(quantity, quantity)]


def guess_notes(bounds: list[Row], quantity: str) -> Iterator[str]:
    """For each bound that is set beside a BLER and counts a right guess as an error."""
    beside = bounds_on(bounds, quantity) if quantity == "bler" else []
    for label, channel in grouped(beside, "curve", "channel"):
        if CHANNELS[channel].erases:
            yield (
                f"{label} is about the WER: a BLER can lie below it, since erased bits that are "
                "guessed right make no payload error"
            )


def stop_quantity(row: Row) -> str:
    """The rate that the point was stopped and placed by."""
    return "bler" if row.get("stop_by") == PAYLOAD else "wer"


def search_notes(rows: list[Row], quantity: str) -> Iterator[str]:
    """For each curve whose `find_wer` went by the other rate, if that made a difference."""
    remedy = {"wer": "word", "bler": "payload"}.get(quantity)
    for (label,), curve in grouped([row for row in rows if row.get("find_wer")], "curve").items():
        differ = any(row.get("payload_errors") not in (None, row["word_errors"]) for row in curve)
        if remedy and differ and (own := stop_quantity(curve[0])) != quantity:
            yield (
                f"{label}: find_wer searched its {own.upper()}, so the value for its "
                f"{quantity.upper()} is less precise; run it with stop.by: {remedy}"
            )


def _borrows_wer(curve: list[Row]) -> bool:
    """Someone else's curve with a single rate, which may be counted either way."""
    return not any(row.get("format_version") or row.get("bler") is not None for row in curve)


def as_wer(rows: list[Row], quantity: str) -> list[Row]:
    if quantity == "ber":
        blank = dict.fromkeys([*PAYLOAD_COLUMN, "find_wer"])
        return [row | blank | {"wer": row["ber"]} for row in rows]
    if quantity != "bler":
        return rows
    borrowing = {key for key, curve in grouped(rows, "curve").items() if _borrows_wer(curve)}
    return [
        row
        if (row["curve"],) in borrowing
        else row | {name: row.get(own) for name, own in PAYLOAD_COLUMN.items()}
        for row in rows
    ]


def bler_notes(rows: list[Row]) -> Iterator[str]:
    """For each curve whose BLER is not all there."""
    for (label,), curve in grouped(rows, "curve").items():
        counted = [row for row in curve if row["wer"] is not None and not is_estimated(row)]
        if not (lacking := sum(row.get("bler") is None for row in counted)):
            continue
        if _borrows_wer(curve):
            yield f"{label}: its table gives no BLER, so its WER stands in, which may be higher"
        else:
            yield (
                f"{label}: no payload errors were stored for {lacking} of its {len(curve)} points; "
                "`wersim rerun` counts them"
            )


def estimate_notes(rows: list[Row], quantity: str) -> Iterator[str]:
    """For each curve with points that are left out because they are estimates."""
    for (label,), curve in grouped(rows, "curve").items():
        if quantity != "wer" and (estimated := sum(map(is_estimated, curve))):
            yield (
                f"{label}: {estimated} of its {len(curve)} points are estimated, and an estimate "
                f"has a wer and no {quantity}"
            )


def unlike_counts(rows: list[Row]) -> Iterator[str]:
    """A note if word errors are set against other people's payload errors, and the two differ."""
    theirs = [r for r in rows if not r.get("format_version") and r.get("bler") is not None]
    theirs = [row for row in theirs if row["bler"] == row["wer"]]
    if theirs and any(
        r.get("format_version") and r.get("bler") not in (None, r["wer"]) for r in rows
    ):
        yield (
            f"note: {theirs[0]['curve']} gives an FER or BLER, which as a rule counts wrong "
            "payloads alone; add --quantity bler to count wersim's curves in that way"
        )
