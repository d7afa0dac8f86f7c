"""Files that list the positions of a polar code by reliability."""

from itertools import dropwhile
from pathlib import Path

from ..inputs.number_lines import Line, lines_of, past_titles, text_of_numbers, whole_number
from ..inputs.spec import InputError
from ..inputs.text_files import read_bytes

_MAX_BYTES = 16 << 20


def is_pc(path: Path) -> bool:
    """AFF3CT's format: N, the channel and its noise on a line each, then most reliable first."""
    return path.suffix.lower() == ".pc"


def _read_lines(path: Path) -> tuple[int | None, list[Line]]:
    """The length in the header, if there is one, and the lines of positions."""
    lines = lines_of(path, text_of_numbers(path, read_bytes(path, _MAX_BYTES)))
    if not is_pc(path):
        return None, list(dropwhile(_is_title, lines))
    lines = list(past_titles(lines))
    if len(lines) < 4 or len(lines[0].cells) > 1 or lines[1].is_numeric:
        raise InputError(
            f"{lines[0].where if lines else path}: a .pc file has N, the channel and its noise on "
            "a line each, then the positions; give a plain list another extension"
        )
    return lines[0].integers()[0], lines[3:]


def _is_title(line: Line) -> bool:
    numbers = sum(whole_number(cell) is not None for cell in line.cells)
    return not line.is_numeric and numbers <= 3


def read_positions(path: Path) -> list[int]:
    """The positions in the file's order, counted from 0: each of 0 .. N-1 once."""
    stated, lines = _read_lines(path)
    positions: dict[int, Line] = {}
    for line in lines:
        for position in line.integers():
            if position in positions:
                raise line.error(f"position {position} is listed twice")
            positions[position] = line
    if not positions:
        raise InputError(f"{path}: there is no line of positions")
    count = len(positions)
    if stated not in (None, count):
        raise lines[-1].error(
            f"the file ends after {count} positions, and its header says {stated}"
        )
    # A list from 0 that has lost its last entry can look like one from 1, but for its length.
    first = int(0 not in positions and count.bit_count() == 1)
    for position, line in positions.items():
        if not first <= position < first + count:
            missing = next(each for each in range(first, first + count) if each not in positions)
            raise line.error(
                f"position {position} is listed but {missing} is missing; is the file truncated? "
                "List each of 0 .. N-1 once"
            )
    return [position - first for position in positions]


def read_order(path: Path, n: int, least_first: bool) -> list[int]:
    """The n rows, most reliable first. A longer sequence serves shorter codes too, as in 5G."""
    order = [row for row in read_positions(path) if row < n][:: -1 if least_first else 1]
    if len(order) < n:
        raise InputError(f"{path}: {len(order)} positions are too few for n = {n}")
    if order[0] == 0 and order[-1] == n - 1:
        other = "most_first" if least_first else "least_first"
        raise InputError(
            f"{path}: read this way, position 0 is the most reliable and {n - 1} the least, which "
            f"is backwards; use a plain list with reliability_order: {other}"
        )
    return order
