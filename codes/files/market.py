"""The Matrix Market format, read from lines so that it takes any encoding and names a bad line."""

import re
from array import array
from collections.abc import Iterator

import numpy as np

from ..algebra.sparse_matrix import MAX_SIDE, SparseMatrix, check_size, first_repeat
from ..inputs.number_lines import Line
from ..inputs.spec import InputError


def read_market(banner: Line, lines: Iterator[Line]) -> SparseMatrix:
    kind = re.fullmatch(
        r"matrix (coordinate|array) (pattern|(?:unsigned-)?integer|real|double) "
        r"(general|symmetric)",
        " ".join(banner.cells).rstrip(",;"),
    )
    if not kind or kind[1] + kind[2] == "arraypattern":
        raise banner.error(
            "expected matrix coordinate|array pattern|integer|real general|symmetric"
        )
    header, listed, symmetric = next(lines, None), kind[1] == "coordinate", kind[3] == "symmetric"
    if header is None:
        raise banner.error("the size of the matrix does not follow; the file is truncated")
    rows, columns, *stated = header.header("rows, columns" + ", entries" * listed, 2 + listed)
    check_size(header.where, rows, columns, *stated)
    if symmetric and rows != columns:
        raise header.error("a symmetric matrix must be square")
    expected = stated[0] if listed else rows * (rows + 1) // 2 if symmetric else rows * columns
    entries, count, line = array("i"), 0, header
    row, column = 0, 1
    for count, line in enumerate(lines, 1):
        if count > expected:
            raise line.error(f"the header announces only {expected} entries")
        if not listed:
            (value,) = line.header("a value", 1)
            row, column = (row + 1, column) if row < rows else (1 + column * symmetric, column + 1)
        elif kind[2] == "pattern":
            (row, column), value = line.header("row, column", 2), 1
        else:
            row, column, value = line.header("row, column, value", 3)
        if not (1 <= row <= rows and 1 <= column <= columns):
            raise line.error(f"({row}, {column}) is outside the matrix; indices count from 1")
        if value not in (0, 1):
            raise line.error(f"{value} is not 0 or 1")
        if value:
            entries.extend((row - 1, column - 1, line.number))
            if symmetric and row != column:
                entries.extend((column - 1, row - 1, line.number))
    if count < expected:
        raise line.error(f"the file ends after {count} of its {expected} entries; it is truncated")
    table = np.array(entries, np.int64).reshape(-1, 3)
    check_size(header.where, rows, columns, len(table))
    if (again := first_repeat(table[:, 0] * MAX_SIDE + table[:, 1])) is not None:
        raise InputError(f"{header.path}:{table[again, 2]}: this entry is listed twice")
    return SparseMatrix(rows, columns, table[:, :2])
