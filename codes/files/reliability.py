"""Files that list the positions of a polar code by reliability."""

from pathlib import Path

from ..inputs.number_lines import Line, real_number, whole_number
from ..inputs.spec import InputError
from . import partial_order
from .position_lines import is_pc, position_lines, without_numbering

__all__ = ["is_pc", "read_order", "read_positions"]

_AS_A_SET = "give it as information_set or frozen_set"


def _refuse_other_kinds(lines: list[Line]) -> None:
    cells = [cell for line in lines for cell in line.cells]
    if len("".join(cells)) > 2 and all(
        not cell.strip("01") if len(cells) == 1 else whole_number(cell) in (0, 1) for cell in cells
    ):
        raise lines[0].error(f"this is a mask of 0 and 1, not an order; {_AS_A_SET}")
    fractions = sum(whole_number(c) is None and real_number(c) is not None for c in cells[:100])
    if 2 * fractions > len(cells[:100]):
        raise lines[0].error("these are reliabilities, not positions; save their argsort")


def read_positions(path: Path) -> list[int]:
    """The positions in the file's order, counted from 0: each of 0 .. N-1 once."""
    stated, lines = position_lines(path)
    lines = without_numbering(lines)
    _refuse_other_kinds(lines)
    positions: dict[int, Line] = {}
    for line in lines:
        for position in line.integers():
            if position in positions:
                raise line.error(f"position {position} is listed twice")
            positions[position] = line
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
                f"An order lists each of 0 .. N-1 once; if this is a set, {_AS_A_SET}"
            )
    return [position - first for position in positions]


def read_order(path: Path, n: int, least_first: bool, bit_reversed: bool = False) -> list[int]:
    """The n rows, most reliable first. A longer sequence serves shorter codes too, as in 5G."""
    positions = read_positions(path)
    if bit_reversed:
        if len(positions).bit_count() != 1:
            raise InputError(f"{path}: {len(positions)} positions have no bit-reversed order")
        positions = partial_order.bit_reversed(positions, len(positions)).tolist()
    order = [row for row in positions if row < n][:: -1 if least_first else 1]
    if len(order) < n:
        raise InputError(f"{path}: {len(order)} positions are too few for n = {n}")
    if order[0] == 0 and order[-1] == n - 1:
        other = "most_first" if least_first else "least_first"
        raise InputError(
            f"{path}: read this way, position 0 is the most reliable and {n - 1} the least, which "
            f"is backwards; use a plain list with reliability_order: {other}"
        )
    return order
