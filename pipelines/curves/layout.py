"""Finds the headings and rows among a table's lines, and which columns make each curve."""

import re
from collections import Counter
from typing import NamedTuple

from ...codes.inputs.number_lines import Line, real_number
from ...codes.inputs.spec import InputError
from ...codes.inputs.table_lines import count_numbers, is_comment
from ..results.table import BOUND_COLUMNS, RESULT_COLUMNS
from .headings import AXES, UNNAMED_AXIS, Heading, heading_of, plain

_RATES = ("wer", "ber")
_RESULTS = {*_RATES, "word_errors", "bound"}
_X = {*AXES, UNNAMED_AXIS}
_KNOWN = {*RESULT_COLUMNS, *BOUND_COLUMNS, *_X}
_UNIT = re.compile(r"[(\[][^\d]*[)\]]|db|%|-?", re.IGNORECASE)
_FACTOR = re.compile(r"[x*/\N{MULTIPLICATION SIGN}] ?10+|/? ?1e-\d+", re.IGNORECASE)
_NAME_THEM = "a row must name the columns, with wer, fer or bler among them, or FER SC and FER SCL"


class Table(NamedTuple):
    top: Line
    headings: list[Heading]
    rows: list[Line]
    above: list[str]
    """The cells over the headings, where a digitizer puts the curves' names."""
    comments: tuple[Line, ...] = ()


class Series(NamedTuple):
    label: str
    """Empty if the rows, or the file's name, give it."""
    columns: dict[str, int]


def _is_row(line: Line) -> bool:
    filled = [cell for cell in line.cells if cell.strip()]
    return not is_comment(line) and count_numbers(line) == len(filled)


def _names(line: Line) -> set[str]:
    return {heading_of(cell).name for cell in line.cells}


def _is_heading(line: Line) -> bool:
    return len(line.cells) > 1 and bool(_names(line) & _RESULTS)


def _by_row(lines: list[Line]) -> list[Line]:
    """Turns a table that has a row for each quantity, which starts with its name."""
    rows = [line for line in lines if not is_comment(line) and count_numbers(line)]
    rows = [line for line in rows if _is_row(line._replace(cells=line.cells[1:] or ["?"]))]
    names = [heading_of(line.cells[0]).name for line in rows[:200]]
    if not (names and names[0] in _X and set(names[1:]) & _RESULTS) or names[0] in names[1:]:
        return lines
    for line in lines:
        if line.number > rows[0].number and count_numbers(line) and not is_comment(line):
            if len(line.cells) != len(rows[0].cells):
                raise line.error(
                    f"{len(line.cells) - 1} values for {len(rows[0].cells) - 1} points"
                )
            if line not in rows[:200]:
                raise line.error("a value in this row is not a number")
    columns = zip(*(line.cells for line in rows), strict=True)
    return [rows[0]._replace(cells=list(cells)) for cells in columns]


def _find_headings(lines: list[Line]) -> int | None:
    """The last line before the numbers that names a rate. It is a comment only if no other does."""
    found: dict[bool, int] = {}
    for index, line in enumerate(lines):
        if _is_row(line) or (False in found and count_numbers(line) >= 2):
            break
        if _is_heading(line) and (not count_numbers(line) or _names(line) & _X):
            found[is_comment(line)] = index
    return found.get(False, found.get(True))


def _without_headings(lines: list[Line]) -> Table:
    """Only two columns say what they are by their place: the channel value, then the WER."""
    first = next((index for index, line in enumerate(lines) if _is_row(line)), 0)
    rows = [line for line in lines[first:] if not is_comment(line)]
    for line in lines[:first]:
        if is_comment(line) or len(line.cells) != len(rows[0].cells):
            continue
        if count_numbers(line):
            cell = next(cell for cell in line.cells if real_number(cell) is None)
            raise line.error(f"{cell[:30]!r} is not a number; or {_NAME_THEM}")
        if line is lines[first - 1] and all(map(str.strip, line.cells[:2])):
            raise line.error(_NAME_THEM)
    if not rows or count_numbers(rows[0]) != 2 or any(map(str.strip, rows[0].cells[2:])):
        raise (rows or lines)[0].error(_NAME_THEM)
    return Table(rows[0], [heading_of("x"), heading_of("y")], rows, [])


def table_of(lines: list[Line]) -> Table:
    lines = _by_row(lines)
    if (at := _find_headings(lines)) is None:
        table = _without_headings(lines)
    else:
        top, rows = lines[at], lines[at + 1 :]
        cells = [top.cells[0].lstrip("#%/ "), *top.cells[1:]] if is_comment(top) else top.cells
        if rows and all(_UNIT.fullmatch(cell.strip()) for cell in rows[0].cells):
            units = rows.pop(0).cells + [""] * len(cells)
            cells = [f"{cell} {unit}" for cell, unit in zip(cells, units, strict=False)]
        headings = [heading_of(cell) for cell in cells]
        if "format_version" in (names := [plain(cell) for cell in cells]):
            own = zip(names, headings, strict=True)
            headings = [
                Heading(name, name) if name in _KNOWN or each.name in names else each
                for name, each in own
            ]
        elif {"wer", "bler"} <= set(names):  # Alone, either is the table's one error rate.
            headings[names.index("bler")] = Heading("bler", "bler")
        table = Table(top, headings, rows, lines[at - 1].cells if at else [])
    # A label may start with a comment's mark.
    has_labels = RESULT_COLUMNS.get(table.headings[0].name) == RESULT_COLUMNS["curve"]
    rows = [
        line
        for line in table.rows
        if not is_comment(line) or (has_labels and count_numbers(line) >= 2)
    ]
    while rows and _is_note(rows[-1], len(table.headings), has_labels):
        rows.pop()
    for line in rows:
        if line.cells == table.top.cells and at is not None:
            raise line.error("a second table starts here; keep one, with a column curve")
    comments = tuple(line for line in lines if is_comment(line) and line is not table.top)
    return table._replace(rows=rows, comments=comments)


def _is_note(line: Line, width: int, has_labels: bool) -> bool:
    filled = [cell for cell in line.cells if cell.strip()]
    if has_labels:
        return len(filled) == 1 and " " in filled[0].strip()
    is_text = real_number(filled[0]) is None and line._replace(cells=filled).is_prose
    return is_text and (len(filled) != width or count_numbers(line) == 0)


def series_of(table: Table) -> list[Series]:
    """One, unless the table has a column for each curve."""
    named = [(index, each) for index, each in enumerate(table.headings) if each.name in _KNOWN]
    exact = {each.name for _, each in named if each.is_exact}
    times = Counter(each.name for _, each in named if not each.label)
    if (axis := next((name for name in times if name in _X and times[name] > 1), None)) and any(
        times[axis] == sum(each.name == rate for _, each in named) for rate in _RATES
    ):
        return _side_by_side(table, axis)
    common: dict[str, int] = {}
    for index, each in named:
        if each.label or (each.name in exact and not each.is_exact):
            continue
        if each.name in common and (each.is_exact or each.name in _RATES):
            raise table.top.error(f"two columns mean {each.name}; keep one, or add a label to each")
        common.setdefault(each.name, index)
    if "wer" in common or {"frames", "word_errors"} <= exact or "bound" in common:
        return [Series("", common)]
    shared = {name: at for name, at in common.items() if name not in (*_RESULTS, "frames")}
    curves: dict[str, dict[str, int]] = {"": common} if set(common) & _RESULTS else {}
    for index, each in named:
        if (
            each.label
            and curves.setdefault(each.label, dict(shared)).setdefault(each.name, index) != index
        ):
            raise table.top.error(f"two columns mean {each.text}; keep one")
    if len(curves) == 1 and _FACTOR.fullmatch(label := next(iter(curves))):
        raise table.top.error(
            f"is {label} a factor or a label? Write a factor as in FER (x1e-3), or else remove it"
        )
    return [Series(label, columns) for label, columns in curves.items()]


def _side_by_side(table: Table, axis: str) -> list[Series]:
    """Each curve has channel values of its own, as WebPlotDigitizer exports them."""
    found: list[Series] = []
    for index, each in enumerate(table.headings):
        if each.name == axis:
            found.append(Series("".join(table.above[index : index + 1]).strip(), {axis: index}))
        elif found and each.name in _RATES:
            found[-1].columns[each.name] = index
            found[-1] = found[-1]._replace(label=each.label or found[-1].label)
    if any(len(each.columns) < 2 for each in found):
        raise InputError(f"{table.top.where}: put each curve's channel values before its rates")
    stem = table.top.path.stem
    return [each._replace(label=each.label or f"{stem} {n}") for n, each in enumerate(found, 1)]
