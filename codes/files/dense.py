"""A matrix as rows of zeros and ones, perhaps under its size or the names of its columns."""

import re
from string import ascii_letters

import numpy as np

from ..algebra.sparse_matrix import SparseMatrix, check_size
from ..inputs.number_lines import Line, whole_number
from ..inputs.spec import InputError
from ..kernels.arrays import Array
from .reading import Keys, Reading

_VALUE = re.compile(r"[0-9.][0-9.e]*|nan?|inf|true|false", re.IGNORECASE)
_BITS = {"0", "1"}


def _is_title(line: Line) -> bool:
    """A row with a slip of the finger is no title: skipping it would give another code."""
    words = re.findall(r"[\w.]+", " ".join(line.cells))
    bits = sum(whole_number(word) in (0, 1) for word in words)
    letters = "".join(words)
    like_a_row = 3 * bits > len(words) + 1 or 4 * sum(map(letters.count, "01")) > 3 * len(letters)
    are_parameters = line.cells[0].startswith(("[", "(")) and len(words) <= 3
    is_values = all(map(_VALUE.fullmatch, words)) and not are_parameters
    return not words or not (like_a_row or is_values)


def numbered_columns(line: Line) -> int:
    """How many columns a line such as pandas' `,0,1,2` or R's `V1 V2 V3` names, or else 0."""
    names = line.cells[not line.cells[0] :]
    numbers = [whole_number(name.lstrip(ascii_letters + "_")) for name in names]
    counts_up = numbers in ([*range(len(names))], [*range(1, len(names) + 1)])
    return len(names) if counts_up and len(names) > 2 else 0


def under_names(lines: list[Line], named: int) -> list[Line]:
    """pandas and R put a name before each row, and none above those."""
    width = len(lines[0].cells)
    if width not in (named, named + 1):
        raise lines[0].error(f"this row has {width} values under {named} column names")
    return [line._replace(cells=line.cells[width - named :]) for line in lines]


def size_header(line: Line) -> list[int]:
    """Two or three numbers that are no row of bits, or else none."""
    values = line.integers() if 2 <= len(line.cells) <= 3 and line.is_numeric else [0]
    return values if min(values) > 0 and max(values) > 1 else []


def _bits(line: Line) -> Array:
    cells = line.cells
    if set(cells) <= _BITS or (len(cells) == 1 and re.fullmatch("[01]+", cells[0])):
        return np.frombuffer("".join(cells).encode(), np.uint8) == ord("1")
    values = np.array(line.integers(), np.int64)
    for value in values[values >> 1 != 0][:1]:
        raise line.error(
            f"{value} is not 0 or 1; a table of shifts needs the key lifting, a list of positions "
            "the key format, and row numbers must go"
        )
    return values


def _matrix(lines: list[Line]) -> SparseMatrix:
    columns, count, rows = 0, 0, []
    for line in lines:
        bits = _bits(line)
        if rows and len(bits) != columns:
            raise line.error(
                f"this row has {len(bits)} values, and that on line {lines[0].number} has {columns}"
                + "; is the file truncated?" * (len(bits) < columns)
            )
        rows.append(np.flatnonzero(bits))
        columns, count = len(bits), count + len(rows[-1])
        check_size(line.where, len(rows), columns, count)
    row = np.arange(len(rows)).repeat([len(each) for each in rows])
    return SparseMatrix(len(rows), columns, np.column_stack([row, np.concatenate(rows)]))


def _under_size(header: Line, lines: list[Line], keys: Keys) -> Reading:
    """The header has the columns, and either the rows or the dimension that they leave."""
    matrix, values = _matrix(lines), header.integers()
    rows, columns = matrix.rows, matrix.columns
    if sorted(values[:2]) not in (sorted([rows, columns]), sorted([columns - rows, columns])):
        raise header.error(
            f"this size does not fit the {rows} rows and {columns} columns under it; "
            "is the file truncated?"
        )
    warnings = []
    if values == [columns, rows, 2] and keys.symbol == "H" and 2 * rows != columns:
        warnings.append(
            f"if line {header.number} is `n k q`, the rows are G; then give the file as generator"
        )
    return Reading(matrix, "rows of 0 and 1 under their size", tuple(warnings))


def read_dense(lines: list[Line], keys: Keys) -> Reading:
    start, stop, named = 0, len(lines), 0
    while start < stop and (_is_title(lines[start]) or numbered_columns(lines[start])):
        start, named = start + 1, numbered_columns(lines[start])
    while start < stop and lines[stop - 1].is_prose and _is_title(lines[stop - 1]):
        stop -= 1
    if not (body := lines[start:stop]):
        raise InputError(f"{lines[0].path}: there is no line of numbers")
    if not named and len(body) > 1 and size_header(body[0]):
        return _under_size(body[0], body[1:], keys)
    matrix, warnings = _matrix(under_names(body, named) if named else body), []
    steps = np.diff([line.number for line in body])
    if matrix.rows == matrix.columns > 3 and (steps > steps.min()).sum() == 1:
        warnings.append(
            f"the rows from line {body[steps.argmax() + 1].number} on stand apart; if the file "
            "holds both G and H, write `G =` and `H =` above them"
        )
    return Reading(matrix, "rows of 0 and 1", tuple(warnings))
