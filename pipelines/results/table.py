"""The results table, and the table of bounds."""

import csv
import io
import math
from collections import defaultdict
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from ...cluster.stopping import Prefix
from ...codes.inputs.spec import InputError
from ...workers.counts import COUNT, SPLITTING
from ...workers.point import Point
from ..bounds.bound import Bound
from ..config.pinned_keys import FORMAT_VERSION
from .caution import caution
from .intervals import clopper_pearson

Row = dict[str, Any]

_TEXT, _COUNT, _REAL = pa.string(), pa.int64(), pa.float64()

RESULT_COLUMNS = {
    "curve": _TEXT,
    "code": _TEXT,
    "n": _COUNT,
    "k": _COUNT,
    "decoder": _TEXT,
    "channel": _TEXT,
    "parameter": _REAL,
    "frames": _COUNT,
    "word_errors": _COUNT,
    "bit_errors": _COUNT,
    "failures": _COUNT,
    "ml_errors": _COUNT,
    "wer": _REAL,
    "wer_low": _REAL,
    "wer_high": _REAL,
    "ber": _REAL,
    "stop_reason": _TEXT,
    "cpu_seconds": _REAL,
    "parameter_name": _TEXT,
    "ebn0_db": _REAL,
    "esn0_db": _REAL,
    "sigma": _REAL,
    "mean_list_size": _REAL,
    "list_misses": _COUNT,
    "traceback": _TEXT,
    "format_version": _COUNT,
    "caution": _TEXT,
    "find_wer": _REAL,
    "payload_errors": _COUNT,
    "bler": _REAL,
    "bler_low": _REAL,
    "bler_high": _REAL,
    "mean_work": _REAL,
    "work_unit": _TEXT,
    "modulation": _TEXT,
    "estimator": _TEXT,
    "decodes": _COUNT,
    "replicas": _COUNT,
    "stop_by": _TEXT,
}
PAYLOAD_COLUMN = {
    "word_errors": "payload_errors",
    "wer": "bler",
    "wer_low": "bler_low",
    "wer_high": "bler_high",
}
"""For each column about wrong words, its like about wrong payloads."""
BOUND_COLUMNS = {
    "curve": _TEXT,
    "bound": _TEXT,
    "channel": _TEXT,
    "parameter": _REAL,
    "parameter_name": _TEXT,
    "quantity": _TEXT,
    "value": _REAL,
    "log10_value": _REAL,
    "format_version": _COUNT,
    "code": _TEXT,
    "n": _COUNT,
    "k": _COUNT,
    "modulation": _TEXT,
}


def result_row(
    label: str, point: Point, prefix: Prefix, reason: str, traceback: str | None = None
) -> Row:
    counts = prefix.counts
    row = dict.fromkeys(RESULT_COLUMNS) | point.channel.columns(point.code, point.value)
    row |= {
        "curve": label,
        "code": point.code.name,
        "n": point.code.n,
        "k": point.code.k,
        "decoder": point.decoder.name,
        "channel": point.channel.type,
        "modulation": point.channel.modulation_name,
        "parameter": point.value,
        "parameter_name": point.channel.swept,
        "frames": counts.frames,
        "word_errors": counts.word_errors,
        "bit_errors": counts.bit_errors,
        "failures": counts.failures,
        "stop_reason": reason,
        "cpu_seconds": prefix.cpu_seconds,
        "traceback": traceback,
        "caution": caution(point, counts),
        "format_version": FORMAT_VERSION,
    }
    if counts.frames:
        row["wer"] = counts.word_errors / counts.frames
        row["wer_low"], row["wer_high"] = clopper_pearson(counts.word_errors, counts.frames)
        row["ber"] = counts.bit_errors / (counts.frames * point.code.payload_bits)
        row["ml_errors"] = None if counts.ml_unknown else counts.ml_errors
    # A point may go on from frames that were stored without these counts.
    if not counts.payload_unknown:
        row["payload_errors"] = counts.payload_errors
    if counts.frames and not counts.payload_unknown:
        row["bler"] = counts.payload_errors / counts.frames
        row["bler_low"], row["bler_high"] = clopper_pearson(counts.payload_errors, counts.frames)
    if counts.frames and counts.worked == counts.frames:
        row["mean_work"], row["work_unit"] = counts.work / counts.frames, point.decoder.work_unit
    if counts.listed:
        row["mean_list_size"] = counts.list_entries / counts.listed
        row["list_misses"] = counts.list_misses
    return with_estimator(row)


def with_estimator(row: Row) -> Row:
    """A row of ours that has frames was counted, even if its table lacks these columns."""
    is_counted = row.get("format_version") and row.get("frames")
    return row | {"estimator": COUNT, "decodes": row["frames"]} if is_counted else row


def is_estimated(row: Row) -> bool:
    return row.get("estimator") == SPLITTING


def size_of_row(row: Row) -> int:
    """The work behind it, which grows whenever the point is taken further."""
    return row["frames"] or row.get("decodes") or 0


def with_work(row: Row) -> Row:
    """With the total behind `mean_work`, since a config keeps only 15 digits of a fraction."""
    mean = row["mean_work"]
    return row | {"work": None if mean is None else round(mean * row["frames"])}


def bound_rows(bound: Bound) -> list[Row]:
    subject = bound.subject()._asdict()
    return [
        {
            "curve": bound.label or bound.name,
            "bound": bound.name,
            "channel": bound.channel.type,
            "modulation": bound.channel.modulation_name,
            "parameter": value,
            "parameter_name": bound.channel.swept,
            "quantity": bound.quantity,
            "value": math.exp(log) if log < 709 else math.inf,
            "log10_value": log / math.log(10),
            "format_version": FORMAT_VERSION,
            **subject,
        }
        for value in bound.channel.values
        for log in [float(bound.log_at(value))]
    ]


def foreign_row(label: str, channel: str, axis: str, value: float, given: Row) -> Row:
    """A row of someone else's curve, from whichever columns it has."""
    row: Row = {name: given.get(name) for name in RESULT_COLUMNS}
    row |= {"curve": label, "channel": channel, "parameter_name": axis, "parameter": value}
    for name in ("frames", "word_errors", "payload_errors", "bit_errors"):
        row[name] = None if row[name] is None else round(row[name])
    for count, rate, low, high in (PAYLOAD_COLUMN.keys(), PAYLOAD_COLUMN.values()):
        frames, errors = row["frames"], row[count]
        if frames and errors is not None:
            if not 0 <= errors <= frames:
                raise InputError(f"{errors} {count.replace('_', ' ')} in {frames} frames")
            row[rate] = errors / frames
            row[low], row[high] = clopper_pearson(errors, frames)
        elif row[low] is None or row[high] is None:
            row[low] = row[high] = None
    for name in ("wer", "bler", "ber"):
        if not 0 <= (row[name] or 0) <= 1:
            raise InputError(f"a {name} of {row[name]:g} is not between 0 and 1")
    return row


def with_bler(row: Row) -> Row:
    """A foreign row whose one error rate counts wrong payloads. It stays its `wer` too."""
    return row | {own: row[name] for name, own in PAYLOAD_COLUMN.items()}


def grouped(rows: list[Row], *columns: str) -> dict[tuple, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[tuple(row[column] for column in columns)].append(row)
    return groups


def as_table(rows: list[Row], columns: dict[str, pa.DataType]) -> pa.Table:
    schema = pa.schema(columns, metadata={"wersim.format_version": str(FORMAT_VERSION)})
    return pa.Table.from_pylist(rows, schema)


def parquet_bytes(rows: list[Row]) -> bytes:
    buffer = io.BytesIO()
    pq.write_table(as_table(rows, RESULT_COLUMNS), buffer)
    return buffer.getvalue()


def csv_bytes(rows: list[Row], columns: dict[str, pa.DataType]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows([_as_text(row[column]) for column in columns] for row in rows)
    return text.getvalue().encode()


def _as_text(cell: object) -> object:
    """Spreadsheets run text that starts like a formula; an apostrophe keeps it text."""
    is_formula = isinstance(cell, str) and cell.lstrip("'").startswith(
        ("=", "+", "-", "@", "\t", "\r")
    )
    return f"'{cell}" if is_formula else cell
