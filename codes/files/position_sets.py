"""A polar code's information or frozen set, as a list of positions or as a mask."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..algebra.sparse_matrix import first_repeat
from ..inputs.number_lines import Line
from ..inputs.spec import InputError
from . import partial_order
from .position_lines import position_lines, without_numbering


class PositionSet(NamedTuple):
    information: list[int]
    """Ascending and from 0, also where the frozen set was given."""
    form: str
    """In words, for `wersim check`."""


def _from_mask(values: Sequence[int], n: int) -> list[int]:
    if len(values) != n:
        raise InputError(f"the mask has {len(values)} entries, and n = {n}")
    return [position for position, value in enumerate(values) if value]


def _first(values: Sequence[int], n: int, frozen: bool) -> int:
    """0, unless n is listed, or the set keeps the partial order only when it counts from 1."""
    if 0 in values or not values:
        return 0
    if n in values:
        return 1
    # An information set has the last position, so one from 1 would list n.
    if not frozen or 1 not in values:
        return 0
    sets = [np.setdiff1d(np.arange(n), np.array(values) - first) for first in (0, 1)]
    return int(np.argmin([partial_order.broken_by_set(each, n) for each in sets]))


def set_of(values: Sequence[int], n: int, frozen: bool, bit_reversed: bool = False) -> PositionSet:
    """From positions, counted from 0 or 1, or from a mask with 1 for each member of the set."""
    if len(values) > 2 and set(values) <= {0, 1}:
        members, form = _from_mask(values, n), "a mask"
    else:
        low, high = min(values, default=0), max(values, default=0)
        if low < 0 or high > n or (low, high) == (0, n):
            raise InputError(f"there is no position {low if low < 0 else high} in n = {n}")
        if (again := first_repeat(np.array(values, np.int64))) is not None:
            raise InputError(f"position {values[again]} is listed twice")
        if len(values) == n and list(values) != sorted(values):
            raise InputError(f"all {n} positions are listed; give an order as reliability")
        first = _first(values, n, frozen)
        members, form = [value - first for value in values], f"positions from {first}"
    if bit_reversed:
        if n.bit_count() != 1:
            raise InputError(f"{n} positions have no bit-reversed order")
        members = partial_order.bit_reversed(members, n).tolist()
    information = sorted(set(range(n)) - set(members) if frozen else members)
    if not information:
        raise InputError("every position is frozen")
    return PositionSet(information, f"the {'frozen' if frozen else 'information'} set, as {form}")


def _values(lines: list[Line], n: int) -> list[int]:
    lines = without_numbering(lines)
    digits = "".join(cell for line in lines for cell in line.cells)
    if len(digits) == n > 4 and not digits.strip("01"):
        return list(map(int, digits))
    return [value for line in lines for value in line.integers()]


def _under_header(
    lines: list[Line], n: int, read: Callable[[list[Line]], PositionSet]
) -> tuple[list[Line], PositionSet] | None:
    """The first lines and the set under them, if they may be its sizes or pandas' column name."""
    for count in range(min(2, len(lines) - 1), 0, -1):
        with suppress(InputError):
            top = [value for line in lines[:count] for value in line.integers()]
            if len(top) > 3:
                continue
            found = read(lines[count:])
            sizes = {n, len(found.information), n - len(found.information)}
            is_short = count == 1 and len(top) < len(lines[1].cells)
            if set(top) <= sizes or top == [0] or (is_short and n in top):
                return lines[:count], found
    return None


def read_set(
    path: Path, n: int, frozen: bool, bit_reversed: bool = False, size: int | None = None
) -> PositionSet:
    """As `set_of`, from text or a .npy file. A mask needs no separators.

    `size`, that of the information set, settles whether a first line is a header or a member.
    """

    def read(lines: list[Line]) -> PositionSet:
        values = _values(lines, n)
        try:
            return set_of(values, n, frozen, bit_reversed)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None

    lines = position_lines(path, is_set=True)[1]
    if not (headed := _under_header(lines, n, read)):
        return read(lines)
    (top, rest), whole = headed, None
    with suppress(InputError):
        whole = read(lines)
    left = partial_order.broken_by_set(rest.information, n)
    broken = partial_order.broken_by_set(whole.information, n) if whole else n * n
    is_zero = top[0].integers() == [0]
    is_apart = len(top[-1].cells) < len(lines[len(top)].cells) and not is_zero
    # Nearly every frozen set starts with 0.
    is_member = (broken <= left and not is_apart) or (frozen and is_zero and left > 0)
    if is_member or (whole and size == len(whole.information) and (broken <= left or left)):
        return whole or read(lines)
    if not whole or left == 0 < broken or size == len(rest.information):
        return rest._replace(form=f"{rest.form}, under a header on line {top[0].number}")
    raise top[0].error("this may be a header or a position; add k, which tells them apart")
