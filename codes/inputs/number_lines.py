"""Text as lines of whole numbers, however an editor, a script or a spreadsheet saved them."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import dropwhile
from pathlib import Path
from typing import NamedTuple

from .spec import InputError
from .text_files import decode_text

# A spreadsheet's error value is no comment: at the start of a row it would hide the row.
_COMMENT = re.compile(r"#(?!(?:N/A|NAME\?|[A-Z/0]{3,8}!)(?:[\s,;\"]|$)|#{2,}[,;\t]\d)|%|//|```")
_NUMBER = re.compile(r"[-+]?[0-9]{1,30}(\.[0-9]{0,30}|,0{1,30})?([eE][-+]?[0-9]{1,2})?")
_TRUTH = {"true": 1, "false": 0}


@lru_cache(maxsize=4096)
def whole_number(cell: str) -> int | None:
    """Reads `1`, `1.0`, `1.00e+00` and `TRUE` alike, and `1,0` between semicolons."""
    if cell.isascii() and cell.isdigit() and len(cell) < 19:
        return int(cell)
    cell = cell.replace("\N{MINUS SIGN}", "-")
    if not _NUMBER.fullmatch(cell):
        return _TRUTH.get(cell.lower())
    number = Decimal(cell.replace(",", "."))
    return int(number) if abs(number) < 10**18 and number == int(number) else None


class Line(NamedTuple):
    path: Path
    number: int
    cells: list[str]
    """Never empty."""

    @property
    def where(self) -> str:
        return f"{self.path}:{self.number}"

    @property
    def is_numeric(self) -> bool:
        return all(whole_number(cell) is not None for cell in self.cells)

    def error(self, message: str) -> InputError:
        return InputError(f"{self.where}: {message}")

    def integers(self) -> list[int]:
        values = [value for value in map(whole_number, self.cells) if value is not None]
        if len(values) < len(self.cells):
            cell = next(cell for cell in self.cells if whole_number(cell) is None)
            if not cell:
                raise self.error(f"value {self.cells.index(cell) + 1} is empty; fill it in")
            hint = "; use one kind of separator, and one line for each row"
            mixed = re.search(r"[0-9][\s,]+[-0-9]", cell)
            raise self.error(f"{cell[:30]!r} is not a whole number{hint if mixed else ''}")
        return values

    def header(self, meaning: str, count: int) -> list[int]:
        values = self.integers()
        if len(values) != count:
            raise self.error(f"expected {count} numbers ({meaning}), found {len(values)}")
        return values


def _cells(text: str) -> list[str]:
    """A line has one kind of separator, so `1 0; 0 1` is never taken for a single row."""
    text = text.replace('"', "").rstrip(" \t\xa0;,")
    separator = next((each for each in ";,|" if each in text), None)
    return list(map(str.strip, text.split(separator))) if separator else text.split()


def text_of_numbers(path: Path, data: bytes) -> str:
    """A title in some old code page does no harm, and a number with a bad byte is no number."""
    return decode_text(path, data, errors="replace")


def lines_of(path: Path, text: str) -> Iterator[Line]:
    """Without comments and blank lines."""
    for number, line in enumerate(re.finditer(r".*\n?", text), 1):
        if cells := _cells(_COMMENT.split(line[0], maxsplit=1)[0].rstrip()):
            yield Line(path, number, cells)


def past_titles(lines: Iterator[Line]) -> Iterator[Line]:
    """For formats that would notice if a line of data were taken for a title."""
    return dropwhile(lambda line: not line.is_numeric, lines)
