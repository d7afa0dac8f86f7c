"""Reads curves from a text table: wersim's own, or anyone's with a channel value and a WER."""

import math
import re
import unicodedata
from decimal import Decimal
from pathlib import Path

import pyarrow as pa

from ...codes.inputs.number_lines import Line, is_dash, real_number
from ...codes.inputs.spec import InputError, parse_number
from ...codes.inputs.table_lines import MAX_LINES, table_lines
from ...workers.channels import CHANNELS
from ..results.table import BOUND_COLUMNS, RESULT_COLUMNS, Row, foreign_row, with_bler
from .headings import AXES, DOUBTFUL_AXIS, UNNAMED_AXIS, Heading, axis_of
from .layout import Series, Table, series_of, table_of
from .mixed import told_apart

_COUNTS = ("frames", "word_errors")
_COUNT = re.compile(r"\d{1,18}(?:\.00?)?|\d(?:\.\d{1,18})?[eE]\+?0?\d")
_ROUNDING = 0.06
"""How far a rate printed with two digits may be from its counts' ratio."""


def _cell(text: str, kind: pa.DataType, heading: Heading) -> str | float | None:
    if kind == pa.string():
        if "\N{REPLACEMENT CHARACTER}" in text:
            raise InputError("not valid text; save the file as UTF-8")
        return re.sub(r"^'(?='*[-=+@\t\r])", "", text) or None  # Undoes the guard against formulas.
    text = text.strip()
    if text.lower() in ("", "nan", "na", "n/a", "inf", "-inf") or is_dash(text):
        return float(text) if "inf" in text.lower() else None
    if kind == pa.int64():
        if re.fullmatch(r"\d{1,3}[.,]\d{3}", text):
            raise InputError(f"{text} is ambiguous; write counts without separators")
        if abs(count := int(parse_number(text))) >> 63:
            raise InputError(f"the count {text:.30} is too large")
        return count
    number = real_number(text + "%" * (heading.is_percent and "%" not in text))
    number = float(parse_number(text)) if number is None else number
    return float(Decimal(repr(number)).scaleb(-heading.decades)) if heading.decades else number


def _counts_agree(table: Table, frames: int | None, errors: int | None, wer: int | None) -> bool:
    """Whether these columns are the counts behind the rate, and not those of bits or symbols."""
    if frames is None or errors is None:
        return False
    for line in table.rows:
        total, wrong = (real_number(line.cells[index]) for index in (frames, errors))
        if not all(_COUNT.fullmatch(line.cells[at].strip()) for at in (frames, errors)):
            return False
        if wer is not None and total and wrong is not None:
            scale = 100 if table.headings[wer].is_percent and "%" not in line.cells[wer] else 1
            rate = (real_number(line.cells[wer]) or 0) / scale / 10 ** table.headings[wer].decades
            if not math.isclose(wrong / total, rate, rel_tol=_ROUNDING):
                return False
    return True


def _settled(table: Table, series: Series, x: str | None) -> dict[str, int]:
    """The columns, once it is clear which is the channel value and which are counts."""
    columns = dict(series.columns)
    if "format_version" in columns:
        return columns
    frames, wer = columns.get("frames"), columns.get("wer")
    wanted = axis_of(x)[1] if x else None
    if (errors := columns.get(DOUBTFUL_AXIS)) is not None and wanted != DOUBTFUL_AXIS:
        is_count = wer is not None and _counts_agree(table, frames, errors, wer)
        if is_count:
            columns.setdefault("word_errors", errors)
        if (errors and (is_count or wanted)) or UNNAMED_AXIS in columns:
            del columns[DOUBTFUL_AXIS]
    counts = {name: table.headings[columns[name]] for name in _COUNTS if name in columns}
    if not _counts_agree(table, frames, columns.get("word_errors"), wer):
        columns = {k: at for k, at in columns.items() if k not in counts or counts[k].is_exact}
    unnamed = columns.pop(UNNAMED_AXIS, None)
    # Beside an unnamed value, or under --x, a sigma need not be the noise's, nor the axis.
    is_aside = wanted != "sigma" and (unnamed is not None or (wanted and columns.get("sigma")))
    if "parameter" in columns or set(columns) & set(AXES) - ({"sigma"} if is_aside else set()):
        return columns
    if unnamed is None:
        free = (at for at, each in enumerate(table.headings) if each.text and not each.label)
        unnamed = next((at for at in free if at not in series.columns.values()), None)
    if unnamed is None:
        raise table.top.error(f"give the channel value in a column named one of {', '.join(AXES)}")
    if not wanted:
        text = table.headings[unnamed].text
        raise table.top.error(
            f"what does the {'first column' if text == 'x' else f'column {text!r}'} hold? Add "
            f"--x NAME (in Python, x=NAME) or head it NAME, where NAME is one of {', '.join(AXES)}"
        )
    return columns | {wanted: unnamed}


def _completed(row: Row, label: str, default_label: str, x: str | None) -> Row:
    if row.get("format_version"):
        whole = dict.fromkeys(BOUND_COLUMNS if "bound" in row else RESULT_COLUMNS) | row
        for name in ("curve", "channel", "parameter_name", "parameter"):
            if whole[name] is None:
                raise InputError(f"the {name} is missing; fill it in")
        return whole
    row = {name: cell.strip() if isinstance(cell, str) else cell for name, cell in row.items()}
    channel, _, axis = (row.get("channel") or "").lower().partition(" ")
    their_channel, their_axis = axis_of(x) if x else ("", "")
    named = next((name for name in (their_axis, *AXES) if name in row), "")
    axis = row.get("parameter_name") or axis or named
    axes = list(CHANNELS[channel].axes) if channel in CHANNELS.entries else []
    axis = axis or (axes[0] if len(axes) == 1 else their_axis)
    if channel and not axes:
        raise InputError(f"{channel!r} is no channel; write one of {', '.join(CHANNELS.entries)}")
    channel = channel or (their_channel if axis == their_axis else AXES.get(axis, ""))
    if not channel or axis not in CHANNELS[channel].axes:
        raise InputError(
            f"give the channel value in a column named one of {', '.join(axes or AXES)}"
        )
    if (value := row.get("parameter", row.get(axis))) is None:
        raise InputError(f"the value of {axis} is empty; fill it in, or remove the row")
    CHANNELS[channel].model_construct().check_value(value, axis)
    own = row.get("curve") or " ".join(filter(None, (row.get("code"), row.get("decoder"))))
    label = unicodedata.normalize("NFC", f"{own} {label}".strip())
    return foreign_row(label or default_label, channel, axis, value, row)


def _of_payloads(row: Row, given: Row) -> Row:
    """With its rate as the BLER too, and its counts unless they are of something else."""
    printed = given.get("wer")
    if printed is None or math.isclose(printed, row["wer"], rel_tol=_ROUNDING):
        return with_bler(row)
    return row | {"bler": printed}


def _points(table: Table, series: Series, x: str | None) -> list[Row]:
    columns = _settled(table, series, x)
    kinds = dict.fromkeys(AXES, pa.float64()) | (
        BOUND_COLUMNS if "bound" in columns else RESULT_COLUMNS
    )
    columns = {name: at for name, at in columns.items() if name in kinds}
    # Only counts under their own names overrule the rate that the file gives.
    exact = {each.name for each in table.headings if each.is_exact}
    rate = columns.get("wer", columns.get("word_errors"))
    is_bler = rate is not None and table.headings[rate].counts_payloads
    points: list[tuple[Line, Row]] = []
    for line in table.rows:
        try:
            given = {
                k: _cell(line.cells[at], kinds[k], table.headings[at]) for k, at in columns.items()
            }
            if series.label and given.get("wer") is None and given.get("ber") is None:
                continue
            label = str(_cell(series.label, pa.string(), table.headings[0]) or "")
            row = _completed(given, label, line.path.stem, x)
            if given.get("wer") is not None and not exact >= set(_COUNTS):
                row["wer"] = given["wer"]
            if is_bler and not row["format_version"] and row["bler"] is None:
                row = _of_payloads(row, given)
        except InputError as error:
            raise line.error(str(error)) from None
        points.append((line, row))
    told_apart(table, points)
    seen = set()
    for line, row in points:
        point = tuple(row[key] for key in ("curve", "channel", "parameter_name", "parameter"))
        if point in seen and not row["format_version"]:
            raise line.error(f"{point[0]} has two rows at {point[3]:g}; add a column curve")
        seen.add(point)
    return [row for _, row in points]


def curves_of_lines(path: Path, lines: list[Line], x: str | None = None) -> list[Row]:
    """`x` says what the first or `snr` column holds, where no heading names the channel value."""
    if not lines:
        raise InputError(f"{path} has no rows")
    # Sionna prints a running point again and again.
    table = table_of(
        [line for line in lines if not line.cells[-1].strip().startswith("iter: ")] or lines
    )
    width = max(at for at, each in enumerate(table.headings) if each.text) + 1
    for line in table.rows:
        if len(line.cells) < width or any(map(str.strip, line.cells[len(table.headings) :])):
            raise line.error(f"{len(line.cells)} cells under {len(table.headings)} headings")
    series = series_of(table)
    if (count := len(series) * len(table.rows)) > MAX_LINES:
        raise InputError(f"{path} has {count:,} points; the limit is {MAX_LINES:,}")
    if not (rows := [row for each in series for row in _points(table, each, x)]):
        raise InputError(f"{path} has no rows")
    return rows


def read_csv_curves(path: Path, text: str, x: str | None = None) -> list[Row]:
    return curves_of_lines(path, table_lines(path, text), x)
