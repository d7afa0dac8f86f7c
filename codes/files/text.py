"""Matrices as text: which format a file has, rows of zeros and ones, and quasi-cyclic shifts."""

import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from string import ascii_letters

import numpy as np

from ..algebra.sparse_matrix import SparseMatrix, check_size
from ..inputs.number_lines import Line, lines_of, past_titles, whole_number
from ..inputs.spec import InputError
from ..kernels.arrays import Array
from .alist import read_alist
from .market import read_market

_BANNER = re.compile(r"^[ \t]*%+ ?MatrixMarket(.*)", re.IGNORECASE | re.MULTILINE)
_VALUE = re.compile(r"[0-9.][0-9.e]*|nan?|inf|true|false", re.IGNORECASE)


def read_text_matrix(path: Path, text: str) -> SparseMatrix:
    """The format follows from a banner, the extension, or else the first line of numbers."""
    lines = past_titles(lines_of(path, text))
    if banner := _BANNER.search(text):
        words = Line(path, text.count("\n", 0, banner.start()) + 1, banner[1].lower().split())
        return read_market(words, lines)
    suffix, first = path.suffix.lower(), next(lines, None)
    if suffix == ".mtx":
        raise InputError(f"{path}:1: a Matrix Market file starts with %%MatrixMarket")
    if first is not None:
        values = first.integers()
        is_header = min(values) > 0 and max(values) > 1
        if suffix == ".alist" or (suffix != ".qc" and is_header and len(values) == 2):
            return read_alist(first, lines)
        if suffix == ".qc" or (is_header and len(values) == 3):
            return _read_quasi_cyclic(first, lines)
    return _read_dense(path, lines_of(path, text))


def _is_title(line: Line) -> bool:
    """A row with a slip of the finger is no title: skipping it would give another code."""
    words = re.findall(r"[\w.]+", " ".join(line.cells))
    bits = sum(whole_number(word) in (0, 1) for word in words)
    letters = "".join(words)
    like_a_row = 3 * bits > len(words) + 1 or 4 * sum(map(letters.count, "01")) > 3 * len(letters)
    return not words or not (like_a_row or all(map(_VALUE.fullmatch, words)))


def _numbered_columns(line: Line) -> int:
    """How many columns a line such as pandas' `,0,1,2` or R's `V1 V2 V3` names, or else 0."""
    names = line.cells[not line.cells[0] :]
    numbers = [whole_number(name.lstrip(ascii_letters + "_")) for name in names]
    counts_up = numbers in ([*range(len(names))], [*range(1, len(names) + 1)])
    return len(names) if counts_up and len(names) > 2 else 0


def _bits(line: Line) -> Array:
    if len(line.cells) == 1 and re.fullmatch("[01]+", line.cells[0]):
        return np.frombuffer(line.cells[0].encode(), np.uint8) == ord("1")
    values = np.array(line.integers(), np.int64)
    for value in values[values >> 1 != 0][:1]:
        raise line.error(
            f"{value} is not 0 or 1; a table of shifts needs the QC header `columns rows Z`, "
            "and row numbers must go"
        )
    return values


def _read_dense(path: Path, lines: Iterator[Line]) -> SparseMatrix:
    first, named = next(lines, None), 0
    while first is not None and (_is_title(first) or _numbered_columns(first)):
        first, named = next(lines, None), _numbered_columns(first)
    if first is None:
        raise InputError(f"{path}: there is no line of numbers")
    # pandas and R put a name before each row, and none above those.
    named_rows = named > 0 and len(first.cells) == named + 1
    if named and len(first.cells) != named + named_rows:
        raise first.error(f"this row has {len(first.cells)} values under {named} column names")
    columns, count, rows = 0, 0, []
    for line in chain([first], lines):
        bits = _bits(line._replace(cells=line.cells[named_rows:]))
        if rows and len(bits) != columns:
            raise line.error(
                f"this row has {len(bits)} values, and that on line {first.number} has {columns}"
                + "; is the file truncated?" * (len(bits) < columns)
            )
        rows.append(np.flatnonzero(bits))
        columns, count = len(bits), count + len(rows[-1])
        check_size(line.where, len(rows), columns, count)
    row = np.arange(len(rows)).repeat([len(each) for each in rows])
    return SparseMatrix(len(rows), columns, np.column_stack([row, np.concatenate(rows)]))


def _read_quasi_cyclic(header: Line, lines: Iterator[Line]) -> SparseMatrix:
    """-1 is a zero block, and s the identity shifted right by s. A last row has 0 if unsent."""
    columns, rows, size = header.header("columns, rows and Z of a QC matrix", 3)
    if min(columns, rows, size) < 1:
        raise header.error("columns, rows and Z must each be at least 1")
    check_size(header.where, rows * size, columns * size)
    body, blocks = list(islice(lines, rows + 2)), []
    for row, line in enumerate(body[:rows]):
        for column, shift in enumerate(line.header("one for each block column", columns)):
            if not -1 <= shift < size:
                raise line.error(f"the shift {shift} is not -1 or below Z = {size}; reduce it")
            if shift >= 0:
                blocks.append((row, column, shift))
        check_size(line.where, rows * size, columns * size, len(blocks) * size)
    if len(body) < rows or (len(body) == rows and _ends_in_puncturing(body)):
        found = len(body) - (len(body) == rows)
        raise [header, *body][-1].error(
            f"the file ends after {found} of its {rows} rows of shifts; it is truncated"
        )
    if len(body) > rows + 1:
        raise body[-1].error(f"only a puncturing row may follow the {rows} rows of shifts")
    sent = body[rows].header("a puncturing row", columns) if body[rows:] else [1] * columns
    if not set(sent) <= {0, 1}:
        raise body[rows].error(f"after {rows} rows of shifts, a puncturing row has 0 and 1 alone")
    row, column, shift = np.array(blocks, np.int64).reshape(-1, 3).T[:, :, None]
    offset = np.arange(size)
    ones = np.stack([row * size + offset, column * size + (offset + shift) % size], axis=-1)
    punctured = np.flatnonzero(np.repeat(sent, size) == 0).tolist()
    return SparseMatrix(rows * size, columns * size, ones.reshape(-1, 2), tuple(punctured))


def _ends_in_puncturing(body: list[Line]) -> bool:
    """Whether the last line is set apart from a block of shifts, and has 0 and 1 alone."""
    steps = np.diff([line.number for line in body])
    return len(body) > 2 and steps[-1] > steps[:-1].max() and set(body[-1].integers()) <= {0, 1}
