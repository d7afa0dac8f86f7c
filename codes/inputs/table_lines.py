"""Text as the lines of a table, whose cells may be labels. One separator holds for all of it."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from .blocks import blocks_of
from .number_lines import COMMENT, Line, check_lines, real_number
from .spec import InputError

MAX_LINES = 1_000_000
_SAMPLE = 200
"""The lines that choose the separator, besides the comments before them."""

_SPACES = " "
_SEPARATORS = ("\t", ";", "|", ",", _SPACES)
"""The earlier wins a tie, so that a decimal comma separates nothing."""
_PREAMBLE = re.compile(r"(?:(?:#.*|sep=.*|[ \t]*)\n)*+")
_RULE = re.compile(r"[-=_+:|\s]*|```\w*")
_SPACED_CELL = re.compile(
    r'"([^"]*)"|(\S+(?: (?:\([^()]{1,20}\)|\[[^\[\]]{1,20}\]|dB\b|%(?!\S)))?)'
)
_POINT = re.compile(r"^[ \t]*+\(([-+\d.,eE \t]++)\)[ \t,;]*+$", re.MULTILINE)


def is_comment(line: Line) -> bool:
    return bool(COMMENT.match(line.cells[0].lstrip()))


def count_numbers(line: Line) -> int:
    return sum(real_number(cell) is not None for cell in line.cells)


def is_data(line: Line) -> bool:
    return not is_comment(line) and count_numbers(line) >= 2


def _spaced(path: Path, text: str) -> Iterator[Line]:
    """A unit stays with its heading. Headings with spaces in them need two between them."""
    for number, line in enumerate(io.StringIO(text), 1):
        line = re.sub(r"^\s*([#%]+|//)\s*", r"\1", line).strip()
        cells = [found[2] or found[1] for found in _SPACED_CELL.finditer(line)]
        wide = re.split(r"\s{2,}|\t", line)
        if 1 < len(wide) < len(cells) and all(real_number(cell) is None for cell in cells):
            cells = wide
        yield Line(path, number, cells)


def _separated(path: Path, text: str, separator: str) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        yield from (Line(path, reader.line_num, cells) for cells in reader)
    except csv.Error as error:
        raise InputError(f"{path}:{reader.line_num}: {error}; check the quotes") from None


def _split(path: Path, text: str, separator: str) -> Iterator[Line]:
    lines = _spaced(path, text) if separator == _SPACES else _separated(path, text, separator)
    return (line for line in lines if not _RULE.fullmatch("".join(line.cells)))


def _fit(path: Path, text: str, separator: str) -> tuple[int, ...]:
    """The rows with numbers, those as wide as the line above them all, and the clean ones."""
    sample: list[Line] = []
    with suppress(InputError):
        for line in islice(_split(path, text, separator), _SAMPLE):
            sample.append(line)
    data = [line for line in sample if is_data(line)]
    above = [line for line in sample if data and line.number < data[0].number][-1:]
    return (
        len(data),
        sum(len(line.cells) == len(heading.cells) for line in data for heading in above),
        sum(count_numbers(line) == len(line.cells) for line in data),
        sum(len(line.cells) > 1 and count_numbers(line) > 0 for line in sample),
        sum(len(line.cells) > 1 for line in sample) * (not data and separator != _SPACES),
    )


def _of_arrays(path: Path, text: str) -> list[Line]:
    """`snr = [1 2 3]` is a row that starts with its name. An array without one keeps its rows."""
    lines = []
    for name, rows in blocks_of(path, text):
        cells = [cell for row in rows for cell in row.cells]
        lines += [rows[0]._replace(cells=[name, *cells])] if name else rows
    return sorted(lines, key=lambda line: line.number)


def table_lines(path: Path, text: str) -> list[Line]:
    """Without blank lines and rules. Comments stay in, since one may hold the headings."""
    check_lines(path, text, MAX_LINES)
    preamble = _PREAMBLE.match(text)
    start = preamble.end() if preamble else 0
    text = text[:start].replace('"', "") + _POINT.sub(r"\1", text[start:])
    if re.match(r"(?:\w+ ?= ?)?(?:[\w.]+\()?\[[\[\s]*+[-\d.][^a-df-z\n]*$", text[start:], re.M):
        return _of_arrays(path, text)
    sample = text[text.rfind("\n", 0, max(0, start - 1)) + 1 :][: 1 << 20]
    separator = max(_SEPARATORS, key=lambda each: _fit(path, sample, each))
    return list(_split(path, text, separator))
