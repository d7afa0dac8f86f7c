"""A polar code's information or frozen set, as a list of positions or as a mask."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..algebra.sparse_matrix import first_repeat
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


def read_set(path: Path, n: int, frozen: bool, bit_reversed: bool = False) -> PositionSet:
    """As `set_of`, from text or a .npy file. A mask needs no separators."""
    lines = without_numbering(position_lines(path, is_set=True)[1])
    digits = "".join(cell for line in lines for cell in line.cells)
    if len(digits) == n > 4 and not digits.strip("01"):
        values = list(map(int, digits))
    else:
        values = [value for line in lines for value in line.integers()]
    try:
        return set_of(values, n, frozen, bit_reversed)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
