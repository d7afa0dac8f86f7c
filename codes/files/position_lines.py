"""The lines of a file that lists positions of a polar code, as text or as a NumPy array."""

import re
from itertools import takewhile
from pathlib import Path

from ..inputs.blocks import blocks_of, choose_block
from ..inputs.number_lines import Line, past_titles, text_of_numbers, whole_number
from ..inputs.spec import InputError
from ..inputs.text_files import read_bytes
from .arrays import NPY_MARK, lines_of_array, read_npy
from .reading import without_prose

_MAX_BYTES = 16 << 20
_RANK = re.compile(r"(?:reliability.?)?rank(?:ing)?", re.IGNORECASE)
_POSITION = re.compile(r"pos(?:ition)?|(?:bit|(?:sub.?)?channel|row)(?:.?index)?", re.IGNORECASE)


def is_pc(path: Path) -> bool:
    """AFF3CT's format: N, the channel and its noise on a line each, then most reliable first."""
    return path.suffix.lower() == ".pc"


def _is_title(line: Line) -> bool:
    numbers = sum(whole_number(cell) is not None for cell in line.cells)
    return not line.is_numeric and numbers <= 3


def _by_headings(titles: list[Line], lines: list[Line]) -> list[Line]:
    """Under `position, rank` the column that counts up is not the rank, so the names decide."""
    names = titles[-1].cells if titles else []
    if len(names) != 2 or any(len(line.cells) != 2 for line in lines):
        return lines
    sides = [s for s in (0, 1) if _RANK.fullmatch(names[s]) or _POSITION.fullmatch(names[1 - s])]
    if len(sides) != 1:
        return lines
    (side,) = sides
    ranks = [whole_number(line.cells[side]) for line in lines]
    if set(ranks) not in [set(range(first, first + len(lines))) for first in (0, 1)]:
        return lines
    ranked = sorted(lines, key=lambda line: line.integers()[side])
    return [line._replace(cells=[line.cells[1 - side]]) for line in ranked]


def position_lines(path: Path, is_set: bool = False) -> tuple[int | None, list[Line]]:
    """The length in the header, if there is one, and the lines of positions: at least one.

    Nothing shows that a set has lost a line, so only clear titles are skipped there.
    """
    data = read_bytes(path, _MAX_BYTES)
    if data.startswith(NPY_MARK):
        return None, lines_of_array(path, read_npy(path, data, ""))
    lines = choose_block(path, blocks_of(path, text_of_numbers(path, data))).lines
    if is_set:
        if lines[0].cells == ["", "0"] and {len(line.cells) for line in lines[1:]} == {2}:
            lines = [line._replace(cells=line.cells[1:]) for line in lines[1:]]  # pandas' index
        return None, without_prose(lines)
    if not is_pc(path):
        titles = list(takewhile(_is_title, lines))
        if not (lines := _by_headings(titles, lines[len(titles) :])):
            raise InputError(f"{path}: there is no line of positions")
        # Some write the header of a .pc file with numbers alone.
        header = list(takewhile(lambda line: len(line.cells) == 1, lines[:3]))
        rest = lines[len(header) :]
        cells = [cell for line in rest for cell in line.cells]
        is_headed = header and rest and len(rest[0].cells) > 1 and "0" in cells
        return None, rest if is_headed and header[0].cells == [str(len(cells))] else lines
    lines = list(past_titles(iter(lines)))
    if len(lines) < 4 or len(lines[0].cells) > 1 or lines[1].is_numeric:
        raise InputError(
            f"{lines[0].where if lines else path}: a .pc file has N, the channel and its noise on "
            "a line each, then the positions; give a plain list another extension"
        )
    return lines[0].integers()[0], lines[3:]


def without_numbering(lines: list[Line]) -> list[Line]:
    """Takes `rank position` apart, also in the several columns of TS 38.212, table 5.3.1.2-1."""
    if len(lines) < 3 or any(len(line.cells) % 2 or not line.is_numeric for line in lines):
        return lines
    pairs = [
        (line, line.cells[at : at + 2]) for line in lines for at in range(0, len(line.cells), 2)
    ]
    if len({whole_number(cell) for _, cells in pairs for cell in cells}) > len(pairs) + 1:
        return lines
    ranks = [[whole_number(cells[side]) or 0 for _, cells in pairs] for side in (0, 1)]
    side = int(ranks[1] == sorted(set(ranks[1])) and ranks[0] != sorted(set(ranks[0])))
    if sorted(ranks[side]) not in ([*range(first, first + len(pairs))] for first in (0, 1)):
        return lines
    ranked = sorted(zip(ranks[side], pairs, strict=True), key=lambda each: each[0])
    return [line._replace(cells=[cells[1 - side]]) for _, (line, cells) in ranked]
