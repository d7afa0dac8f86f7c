"""Reads curves from CSV: wersim's own tables, or anyone's with a channel value and a WER."""

import csv
import io
import re
from pathlib import Path

import pyarrow as pa

from ...codes.inputs.spec import InputError, parse_number
from ...workers.channels import CHANNELS
from ..results.table import BOUND_COLUMNS, RESULT_COLUMNS, Row, foreign_row

_SYNONYMS = {
    "fer": "wer",
    "bler": "wer",
    "label": "curve",
    "ebn0": "ebn0_db",
    "eb_n0": "ebn0_db",
    "eb_n0_db": "ebn0_db",
    "esn0": "esn0_db",
    "es_n0": "esn0_db",
    "es_n0_db": "esn0_db",
    "frame_errors": "word_errors",
}
# The channel that a column implies, where the file names none.
_AXES = {
    axis: next(name for name in CHANNELS.entries if axis in CHANNELS[name].axes)
    # Tables of an SNR often have a column of errors too, so the SNR comes first.
    for channel in sorted(CHANNELS.specs(), key=lambda channel: channel.noise_grows)
    for axis in channel.axes
}


def _column(heading: str) -> str:
    name = re.sub(r"[^a-z0-9]+", "_", heading.lower()).strip("_")
    return _SYNONYMS.get(name, name)


def _cell(text: str, kind: pa.DataType, decimal_comma: bool) -> str | float | None:
    if kind == pa.string():
        return re.sub(r"^'(?='*[-=+@\t\r])", "", text) or None  # Undoes the guard against formulas.
    text = text.strip()
    if text.lower() in ("", "nan", "inf", "-inf"):
        return float(text) if "inf" in text.lower() else None
    if kind == pa.int64():
        if re.fullmatch(r"\d{1,3}[.,]\d{3}", text):
            raise InputError(f"{text} is ambiguous; write counts without separators")
        return int(parse_number(text))
    text = text.replace(",", ".") if decimal_comma else text
    try:
        return float(text)
    except ValueError:
        return float(parse_number(text))


def read_csv_curves(path: Path, text: str) -> list[Row]:
    lines = text.split("\n")
    is_content = (bool(line.strip()) and not line.startswith(("#", "sep=")) for line in lines)
    skipped = next((index for index, found in enumerate(is_content) if found), 0)
    delimiter = max(",;\t", key=lines[skipped].count)
    body = io.StringIO("\n".join(lines[skipped:]))
    reader = csv.reader(body, delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: list[Row] = []
    seen = set()
    try:
        columns = [_column(heading) for heading in next(reader, [])]
        kinds = BOUND_COLUMNS if "bound" in columns else RESULT_COLUMNS
        kinds = dict.fromkeys(_AXES, pa.float64()) | kinds
        if repeated := [name for name in kinds if columns.count(name) > 1]:
            raise InputError(f"two columns mean {repeated[0]}; keep one")
        if not {"wer", "ber", "word_errors", "bound"} & set(columns):
            raise InputError(
                "the first row must name the columns, with wer, fer or bler among them"
            )
        for cells in reader:
            if not any(cell.strip() for cell in cells):
                continue
            if len(cells) < len(columns) or any(cell.strip() for cell in cells[len(columns) :]):
                raise InputError(f"{len(cells)} cells under {len(columns)} headings")
            row = {
                name: _cell(cell, kinds[name], decimal_comma=delimiter != ",")
                for name, cell in zip(columns, cells, strict=False)
                if name in kinds
            }
            row = _completed(row, path.stem)
            point = tuple(row[key] for key in ("curve", "channel", "parameter_name", "parameter"))
            if point in seen and not row["format_version"]:
                raise InputError(f"{point[0]} has two rows at {point[3]:g}; add a column curve")
            seen.add(point)
            rows.append(row)
    except (InputError, csv.Error) as error:
        raise InputError(f"{path}:{skipped + max(1, reader.line_num)}: {error}") from None
    if not rows:
        raise InputError(f"{path} has no rows")
    return rows


def _completed(row: Row, default_label: str) -> Row:
    if row.get("format_version"):
        return dict.fromkeys(BOUND_COLUMNS if "bound" in row else RESULT_COLUMNS) | row
    channel, _, axis = (row.get("channel") or "").lower().strip().partition(" ")
    axis = row.get("parameter_name") or axis or next((name for name in _AXES if name in row), "")
    channel = channel or _AXES.get(axis, "")
    axes = list(CHANNELS[channel].axes) if channel in CHANNELS.entries else []
    axis = axis or (axes[0] if len(axes) == 1 else "")
    value = row.get("parameter", row.get(axis))
    if axis not in axes or value is None:
        raise InputError(f"give the channel value in a column named one of {', '.join(_AXES)}")
    CHANNELS[channel].model_construct().check_value(value, axis)
    label = row.get("curve") or " ".join(filter(None, (row.get("code"), row.get("decoder"))))
    return foreign_row(label or default_label, channel, axis, value, row)
