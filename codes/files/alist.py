"""MacKay's alist format: the size, the largest weights, every weight, then the lists from 1.

Columns come before rows throughout. Zeros in a list are padding.
"""

from array import array
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ..algebra.sparse_matrix import (
    MAX_ONES,
    Lists,
    SparseMatrix,
    check_size,
    first_repeat,
    lists_of,
)
from ..inputs.number_lines import Line
from ..inputs.spec import InputError
from ..kernels.arrays import Array


class _Numbers:
    """The numbers of a file with their lines. Some writers wrap long lines, so breaks are free."""

    def __init__(self, header: Line, lines: Iterator[Line], weights: int) -> None:
        values, numbers = array("q"), array("i")
        self.last = header
        for self.last in lines:
            found = self.last.integers()
            lists_from = max(0, 2 + weights - len(values))
            found[lists_from:] = filter(None, found[lists_from:])
            values.extend(found)
            numbers.extend([self.last.number] * len(found))
            if len(values) > 2 * MAX_ONES + 2 + weights:
                raise self.last.error(f"the limit is {MAX_ONES:,} ones")
        self.values, self.lines = np.array(values), np.array(numbers)

    def error(self, index: int, message: str) -> InputError:
        return InputError(f"{self.last.path}:{self.lines[index]}: {message}")


def _name(index: int, columns: int) -> str:
    return f"column {index + 1}" if index < columns else f"row {index - columns + 1}"


def _read_weights(numbers: _Numbers, columns: int, rows: int) -> Array:
    weights = numbers.values[2 : 2 + columns + rows]
    if len(weights) < columns + rows:
        raise numbers.last.error(
            f"the file ends before the weights of its {columns} columns and {rows} rows; "
            "it is truncated, or the header is wrong"
        )
    impossible = (weights < 0) | (weights > np.repeat([rows, columns], [columns, rows]))
    for index in np.flatnonzero(impossible)[:1]:
        raise numbers.error(
            2 + index, f"{_name(index, columns)} cannot have weight {weights[index]}"
        )
    by_column, by_row = int(weights[:columns].sum()), int(weights[columns:].sum())
    if by_column != by_row:
        raise numbers.error(
            2,
            f"the weights of {columns} columns add up to {by_column}, and those of {rows} rows to "
            f"{by_row}; a weight or the header is wrong",
        )
    return weights


def _refuse_count(numbers: _Numbers, weights: Array, columns: int) -> InputError:
    """Find the list that has too few or too many entries."""
    first = 2 + len(weights)
    _, starts, sizes = np.unique(numbers.lines[first:], return_index=True, return_counts=True)
    for index, start, size in zip(np.flatnonzero(weights).tolist(), starts, sizes, strict=False):
        if size != weights[index] and (start != starts[-1] or size > weights[index]):
            hint = "; entries count from 1, and 0 is padding" if size < weights[index] else ""
            message = (
                f"{_name(index, columns)} lists {size} entries for its weight {weights[index]}"
            )
            return numbers.error(first + start, message + hint)
    found, expected = len(numbers.values) - first, weights.sum()
    if found > expected:
        return numbers.error(first + expected, "there are numbers after the list of the last row")
    unfinished = int(np.searchsorted(np.cumsum(weights), found, side="right"))
    return numbers.last.error(
        f"the file ends before {_name(unfinished, columns)} is listed in full; it is truncated"
    )


def read_alist(header: Line, lines: Iterator[Line]) -> SparseMatrix:
    columns, rows = header.header("the columns and rows of a binary alist", 2)
    check_size(header.where, rows, columns)
    numbers = _Numbers(header, lines, columns + rows)
    weights = _read_weights(numbers, columns, rows)
    first, count = 2 + len(weights), int(weights[:columns].sum())
    entries = numbers.values[first:] - 1
    if len(entries) != 2 * count:
        raise _refuse_count(numbers, weights, columns)
    owners = np.arange(len(weights)).repeat(weights)

    def refuse(index: int, problem: str) -> InputError:
        entry = f"{'row' if index < count else 'column'} {entries[index] + 1}"
        return numbers.error(
            first + index, f"{_name(owners[index], columns)} lists {entry}{problem}"
        )

    for index in np.flatnonzero((entries < 0) | (entries >= np.repeat([rows, columns], count)))[:1]:
        raise refuse(index, f", outside a matrix of {rows} rows and {columns} columns")
    by_column = entries[:count] * columns + owners[:count]
    by_row = (owners[count:] - columns) * columns + entries[count:]
    for offset, keys in (0, by_column), (count, by_row):
        if (index := first_repeat(keys)) is not None:
            raise refuse(offset + index, " twice")
    for index in np.flatnonzero(~np.isin(by_column, by_row))[:1]:
        other = numbers.lines[first + count + np.argmin(np.isin(by_row, by_column))]
        raise refuse(
            index, f", which does not list it back; the lists disagree here and on line {other}"
        )
    return SparseMatrix(rows, columns, np.column_stack(np.divmod(by_row, columns)))


def alist_lines(matrix: SparseMatrix) -> Iterator[str]:
    """Padded with zeros, unless a few heavy lists would make the padding enormous."""
    row, column = matrix.ones[np.lexsort(matrix.ones.T)].T
    sides: list[Lists] = [lists_of(column, row, matrix.columns), lists_of(row, column, matrix.rows)]
    weights = [np.diff(side.starts) for side in sides]
    padded = sum(len(each) * int(each.max()) for each in weights) <= 2 * len(row) + MAX_ONES

    def line(values: list[int], least: int = 1) -> str:
        return " ".join(map(str, values + [0] * (least - len(values)))) + "\n"

    yield line([matrix.columns, matrix.rows])
    yield line([int(each.max()) for each in weights])
    yield from (line(each.tolist()) for each in weights)
    for side, each in zip(sides, weights, strict=True):
        least = max(1, int(each.max()) * padded)
        for start, stop in pairwise(side.starts.tolist()):
            yield line((side.members[start:stop] + 1).tolist(), least)
