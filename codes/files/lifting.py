"""Expands a base graph: a shift s stands for the Z x Z identity, shifted right by s."""

from typing import NamedTuple

import numpy as np

from ..algebra.sparse_matrix import SparseMatrix, check_size
from ..inputs.number_lines import Line
from ..kernels.arrays import Array
from .reading import Keys, MissingKey, Reading

_NR_SHAPES = ((46, 68), (42, 52))
"""The base graphs of 3GPP TS 38.212, which never sends their first two block columns."""
_WIMAX_COLUMNS, _WIMAX_LIFTING = 24, 96
"""IEEE 802.16e prints its shifts for this Z, and scales them down for the others."""


class BaseGraph(NamedTuple):
    line: Line
    """The first, for messages."""
    rows: int
    columns: int
    blocks: Array
    """Shape (count, 3): row, column and shift. Two in one place add up."""

    @property
    def form(self) -> str:
        return f"a base graph of {self.rows} x {self.columns} blocks"

    @property
    def largest(self) -> int:
        return int(self.blocks[:, 2].max(initial=0))


def lifting_of(base: BaseGraph, keys: Keys) -> int:
    """From the config, or else from the file."""
    if not keys.lifting and keys.n:
        if keys.n % base.columns:
            raise MissingKey(base.line, base.form, f"n = {keys.n} is no multiple of its columns")
        return keys.n // base.columns
    if size := keys.lifting or keys.stated_lifting:
        return size
    raise MissingKey(
        base.line,
        f"{base.form} with shifts up to {base.largest}",
        "add lifting: Z, the size of a block, or mend the entries that are not 0 or 1",
    )


def _shifts(base: BaseGraph, size: int, keys: Keys) -> tuple[Array, str, tuple[str, ...]]:
    """The shifts below `size`, the rule that made them so, and the doubts about that rule."""
    shifts, stated = base.blocks[:, 2], keys.stated_lifting
    if keys.shift_rule == "scaled":
        printed = stated or _WIMAX_LIFTING
        if base.largest >= printed:
            raise MissingKey(
                base.line,
                f"{base.form} with shifts up to {base.largest}",
                f"shift_rule: scaled needs shifts below Z = {printed}",
            )
        return shifts * size // printed, f", shifts scaled from Z = {printed}", ()
    if base.largest < size:
        doubt = f"the file speaks of Z = {stated}; add shift_rule: modulo if {size} is meant"
        return shifts, "", (doubt,) * (stated not in (None, size) and not keys.shift_rule)
    if keys.shift_rule:
        return shifts % size, ", shifts modulo Z", ()
    if base.columns == _WIMAX_COLUMNS and base.largest < _WIMAX_LIFTING:
        raise MissingKey(
            base.line,
            f"{base.form} whose shifts, up to {base.largest}, pass Z = {size}",
            "add shift_rule: scaled for 802.16e, or shift_rule: modulo for its rate 2/3A; "
            "802.11n has a table for each Z",
        )
    doubt = (
        f"shifts up to {base.largest} were taken modulo Z = {size}; "
        "add shift_rule: modulo if that is meant"
    )
    return shifts % size, ", shifts modulo Z", (doubt,)


def lifted(base: BaseGraph, size: int, keys: Keys) -> Reading:
    rows, columns = base.rows * size, base.columns * size
    check_size(base.line.where, rows, columns, len(base.blocks) * size)
    shifts, rule, warnings = _shifts(base, size, keys)
    blocks, count = np.unique(
        np.column_stack([base.blocks[:, :2], shifts]), axis=0, return_counts=True
    )
    row, column, shift = blocks[count % 2 == 1].T[:, :, None]
    offset = np.arange(size)
    ones = np.stack([row * size + offset, column * size + (offset + shift) % size], axis=-1)
    return Reading(
        SparseMatrix(rows, columns, ones.reshape(-1, 2)),
        f"{base.form} lifted by Z = {size}{rule}",
        warnings,
        is_lifted=True,
        unsent=2 * size if (base.rows, base.columns) in _NR_SHAPES else 0,
    )
