"""Splits text into its named arrays, as MATLAB, Octave, NumPy and C print or spell them."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from .literals import literals_of
from .number_lines import Line, check_lines, lines_of
from .spec import InputError

MAX_LINES = 1 << 22

_NAME = re.compile(
    r"^(?:# name: (\w+)|[ \t]*+([a-z_]\w{0,63}) ?=|[ \t#%/]*+(?:the )?"
    r"([HG]|generator|parity[-_ ]check)(?: matrix)?(?: [HG])? ?[=:]?)[ \t;,]*+$",
    re.IGNORECASE | re.MULTILINE,
)
_SYMBOLS = {"generator": "G", "parity": "H"}


class Block(NamedTuple):
    name: str
    """Empty if it has none."""
    lines: list[Line]


def _names(text: str) -> Iterator[tuple[int, str]]:
    """The lines that say what the rows under them are."""
    number, counted = 1, 0
    for found in _NAME.finditer(text):
        number, counted = number + text.count("\n", counted, found.start()), found.start()
        word = re.split("[-_ ]", found[3] or "")[0]
        yield number, found[1] or found[2] or _SYMBOLS.get(word.lower(), word)


def _is_page(line: Line) -> bool:
    return line.cells[0] in ("Columns", "Column") and line.cells[-1].rstrip(":").isdigit()


def _side_by_side(lines: list[Line]) -> list[Line]:
    """MATLAB and Octave show a wide matrix in pages, each under `Columns 1 through 13`."""
    if len(lines) < 4 or not _is_page(lines[0]) or not any(map(_is_page, lines[1:])):
        return lines
    pages = [list(page) for is_heading, page in groupby(lines, _is_page) if not is_heading]
    for page in pages:
        if len(page) != len(pages[0]):
            raise page[-1].error(f"these columns have {len(page)} rows, not {len(pages[0])}")
    return [
        parts[0]._replace(cells=[cell for part in parts for cell in part.cells])
        for parts in zip(*pages, strict=True)
    ]


def _by_column(lines: list[Line]) -> list[Line]:
    """Octave saves a logical or integer matrix as its shape, then a value on each line."""
    is_shape = len(lines[0].cells) == 2 and lines[0].is_numeric
    if not is_shape or any(len(line.cells) > 1 for line in lines[1:]):
        return lines
    (rows, columns), values = lines[0].integers(), lines[1:]
    if not 0 < rows <= len(values) == rows * columns:
        raise lines[-1].error(f"{len(values)} values for {rows} rows and {columns} columns")
    return [
        values[row]._replace(cells=[line.cells[0] for line in values[row::rows]])
        for row in range(rows)
    ]


def blocks_of(path: Path, text: str) -> list[Block]:
    """Most files are one block without a name. Titles stay in, as lines that are not numbers."""
    check_lines(path, text, MAX_LINES)
    literals, rest = literals_of(path, text)
    lines = [*lines_of(path, rest), *(row for name, rows in literals if not name for row in rows)]
    lines.sort(key=lambda line: line.number)
    names = dict(_names(text))
    starts, is_octave = [0, *names], "\n# ndims: 2" in text
    blocks = [Block(name, rows) for name, rows in literals if name]
    lines = [line for line in lines if line.number not in names]
    for index, group in groupby(lines, lambda line: bisect_right(starts, line.number) - 1):
        rows = _side_by_side(list(group))
        blocks.append(Block(names.get(starts[index], ""), _by_column(rows) if is_octave else rows))
    return blocks


def _holds(block: Block, rows: int) -> bool:
    """Whether it has that many lines of data. `n = 7` among the titles is none."""
    data = (line for line in block.lines if not line.is_prose and "=" not in "".join(line.cells))
    return all(next(data, None) for _ in range(rows))


def choose_block(path: Path, blocks: list[Block], symbol: str = "") -> Block:
    """The block named `symbol`, or else the only matrix, or else the only row."""
    filled = [block for block in blocks if _holds(block, 1)]
    found = (
        [block for block in filled if symbol and block.name == symbol]
        or [block for block in filled if symbol and block.name.upper() == symbol]
        or [block for block in filled if symbol and _holds(block, 2)]
        or filled
        or blocks[-1:]
    )
    if len(found) > 1:
        names = ", ".join(f"{each.name or 'one'} on line {each.lines[0].number}" for each in found)
        remedy = f", or name one {symbol}" if symbol else ""
        raise InputError(f"{path} holds several arrays ({names:.200}); keep one{remedy}")
    if not found:
        raise InputError(f"{path}: there is no line of numbers")
    return found[0]
