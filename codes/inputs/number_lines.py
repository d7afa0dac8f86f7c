"""Text as lines of cells, however an editor, a script or a spreadsheet saved them.

Every reader works on `Line`s. `blocks.py` adds brackets and names, and `table_lines.py` labels.
"""

import re
import sys
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import dropwhile
from pathlib import Path
from typing import NamedTuple

from .markup import without_markup
from .spec import InputError
from .text_files import decode_text

# A spreadsheet's error value is no comment: at the start of a row it would hide the row.
COMMENT = re.compile(r"#(?!(?:N/A|NAME\?|[A-Z/0]{3,8}!)(?:[\s,;\"]|$)|#{2,}[,;\t]\d)|%|//|```")
_NUMBER = re.compile(r"[-+]?[0-9]{1,30}(\.[0-9]{0,30}|,0{1,30})?([eE][-+]?[0-9]{1,2})?")
_PLAIN = re.compile(r"[0-9]{1,18}+(?:,[0-9]{1,18}+)*+")
_TRUTH = {"true": 1, "false": 0}
_REAL = re.compile(
    r"([-+]?(?:\d{1,400}(?:[.,]\d{0,400})?|[.,]\d{1,400})(?:e[-+]?\d{1,3})?) ?(%|db)?"
)
_POWER_OF_TEN = re.compile(r" ?[x*\N{MULTIPLICATION SIGN}] ?10\^")
_WORD = re.compile(r"(?!(?:nan?|inf|true|false)\b)[^\W\d_]{2}", re.IGNORECASE)
_DASHES = "-\N{MINUS SIGN}\N{EN DASH}\N{EM DASH}"
_WINDOWS_DASH = re.compile(rb"[\x96\x97](?<![\x80-\xff].)(?![\x80-\xff])")
_AS_MINUS = str.maketrans(dict.fromkeys(_DASHES, "-"))


@lru_cache(maxsize=4096)
def whole_number(cell: str) -> int | None:
    """Reads `1`, `1.0`, `1.00e+00` and `TRUE` alike, and `1,0` between semicolons."""
    if cell.isascii() and cell.isdigit() and len(cell) < 19:
        return int(cell)
    cell = cell.translate(_AS_MINUS)
    if not _NUMBER.fullmatch(cell):
        return _TRUTH.get(cell.lower())
    number = Decimal(cell.replace(",", "."))
    return int(number) if abs(number) < 10**18 and number == int(number) else None


def real_number(cell: str) -> float | None:
    """Reads `0.015`, `0,015`, `1.5E-02`, `1.5x10^-2` and `1.5 %` alike. A unit dB is dropped."""
    found = _REAL.fullmatch(_POWER_OF_TEN.sub("e", cell.strip().lower().translate(_AS_MINUS)))
    if not found:
        return None
    number = found[1].replace(",", ".")
    return float(Decimal(number) / 100 if found[2] == "%" else number)


def is_dash(cell: str) -> bool:
    return bool(cell) and not cell.strip(_DASHES)


class Line(NamedTuple):
    path: Path
    number: int
    cells: list[str]
    """Never empty."""
    tabbed: str = ""
    """The text, if it has tabs. Only the whole table tells whether two enclose an empty cell."""
    follows_gap: bool = False
    """Whether a blank line, a comment or an opening bracket sets it apart from the line before."""

    @property
    def where(self) -> str:
        return f"{self.path}:{self.number}"

    @property
    def is_numeric(self) -> bool:
        return all(whole_number(cell) is not None for cell in self.cells)

    @property
    def is_prose(self) -> bool:
        """A title or a note. A row with a slip of the finger is neither: it must not be skipped."""
        words = " ".join(self.cells).split()
        numbers = sum(
            is_dash(word) or word.lower() in _TRUTH or real_number(word) is not None
            for word in words
        )
        if all(len(word) > 2 and not word.strip("-=*_") for word in words):
            return True
        if _WORD.match(words[0]):
            return 2 * numbers <= len(words) or any(word[-1] in ":=" for word in words[:3])
        return 2 * numbers < len(words) and any(map(_WORD.search, words))

    def error(self, message: str) -> InputError:
        return InputError(f"{self.where}: {message}")

    def integers(self) -> list[int]:
        if _PLAIN.fullmatch(",".join(self.cells)) and "," not in "".join(self.cells):
            return list(map(int, self.cells))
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
    cells = map(str.strip, text.split(separator)) if separator else text.split()
    return list(map(sys.intern, cells))  # A large file repeats few numbers.


def text_of_numbers(path: Path, data: bytes) -> str:
    """A title in some old code page does no harm, and a number with a bad byte is no number."""
    if not data.isascii() and b"\0" not in data:
        data = _WINDOWS_DASH.sub(b"-", data)  # Alone, these bytes of cp1252 are never UTF-8.
    return without_markup(decode_text(path, data, errors="replace"))


def lines_of(path: Path, text: str, first: int = 1) -> Iterator[Line]:
    """Without comments and blank lines."""
    follows_gap = False
    for number, line in enumerate(re.finditer(r".*\n?", text), first):
        bare = COMMENT.split(line[0], maxsplit=1)[0]
        if cells := _cells(bare.rstrip()):
            yield Line(path, number, cells, bare if "\t" in bare else "", follows_gap)
        follows_gap = not cells


def check_lines(path: Path, text: str, limit: int) -> None:
    if (count := text.count("\n")) > limit:
        raise InputError(
            f"{path} has {count:,} lines; the limit for this kind of file is {limit:,}"
        )


def past_titles(lines: Iterator[Line]) -> Iterator[Line]:
    """For formats that would notice if a line of data were taken for a title."""
    return dropwhile(lambda line: not line.is_numeric, lines)
