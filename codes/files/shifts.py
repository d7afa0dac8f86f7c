"""Base graphs as they are published: a table of shifts, or a line for each nonzero block."""

import re
from itertools import dropwhile

import numpy as np

from ..algebra.sparse_matrix import MAX_SIDE, check_size, first_repeat
from ..inputs.number_lines import Line, is_dash, past_titles, whole_number
from .dense import numbered_columns, size_header, under_names
from .lifting import BaseGraph, lifted, lifting_of
from .reading import Keys, MissingKey, Reading, without_prose
from .shift_tables import has_dashes, refuse_implausible, with_empty_cells

_MAX_BLOCKS = 1 << 22
_NR_SETS = (1, 3, 5, 7, 9, 11, 13, 15)
"""TS 38.212, table 5.3.2-1: the odd part of Z tells which of the eight columns has its shifts."""


def _cell(line: Line, cell: str) -> list[int]:
    """No shift for a zero block, and several for a sum such as `0+7`."""
    if (shift := whole_number(cell)) is not None:
        if shift > MAX_SIDE:
            raise line.error(f"the shift {shift} passes the limit of {MAX_SIDE:,}")
        return [shift] if shift >= 0 else []
    if not cell or is_dash(cell) or cell.lower() == "nan":
        return []
    if re.fullmatch(r"[0-9]{1,6}(?:[+&][0-9]{1,6})+", cell):
        return [int(part) for part in re.split("[+&]", cell)]
    if line.is_prose:
        raise line.error("text stands between the rows; keep one matrix in a file")
    raise line.error(f"{cell[:30]!r} is not a shift; write -1 or - for a zero block")


def _table(lines: list[Line], columns: int) -> BaseGraph:
    # Where zero blocks are left blank, those at the end of a row cannot be seen.
    cells = {cell for line in lines for cell in line.cells}
    are_blank = "" in cells and all(
        whole_number(c) is not None and c[0] != "-" for c in cells - {""}
    )
    blocks = []
    for row, line in enumerate(lines):
        for column, cell in enumerate(line.cells):
            blocks += [(row, column, shift) for shift in _cell(line, cell)]
        if "" in line.cells and not are_blank:
            raise line.error(f"value {line.cells.index('') + 1} is empty; fill it in")
        if len(line.cells) > columns or (len(line.cells) < columns and not are_blank):
            raise line.error(
                f"expected {columns} numbers (one for each block column), found {len(line.cells)}"
            )
    return BaseGraph(lines[0], len(lines), columns, np.array(blocks, np.int64).reshape(-1, 3))


def _ends_in_puncturing(body: list[Line]) -> bool:
    """Whether the last line is set apart from a block of shifts, and has 0 and 1 alone."""
    steps = np.diff([line.number for line in body])
    is_bits = set(map(whole_number, body[-1].cells)) <= {0, 1}
    return len(body) > 2 and steps[-1] > steps[:-1].max() and is_bits


def read_quasi_cyclic(lines: list[Line], keys: Keys) -> Reading:
    """Under the header `columns rows Z`. A last row has 0 for each block column that is unsent."""
    header, *body = without_prose(list(past_titles(iter(lines))) or lines)
    columns, rows, size = header.header("columns, rows and Z of a QC matrix", 3)
    if min(columns, rows, size) < 1:
        raise header.error("columns, rows and Z must each be at least 1")
    if body and len(body[0].cells) == rows > columns == len(body):
        columns, rows = rows, columns
    check_size(header.where, rows * size, columns * size)
    base = _table(with_empty_cells(body[:rows], columns), columns) if body else None
    if not base or len(body) < rows or (len(body) == rows and _ends_in_puncturing(body)):
        found = len(body) - (len(body) == rows)
        raise [header, *body][-1].error(
            f"the file ends after {found} of its {rows} rows of shifts; it is truncated"
        )
    if len(body) > rows + 1:
        raise body[-1].error(f"only a puncturing row may follow the {rows} rows of shifts")
    sent = body[rows].header("a puncturing row", columns) if body[rows:] else [1] * columns
    if not set(sent) <= {0, 1}:
        raise body[rows].error(f"after {rows} rows of shifts, a puncturing row has 0 and 1 alone")
    if keys.lifting not in (None, size) and not keys.shift_rule:
        remedy = "remove lifting, or add shift_rule: modulo or scaled to lift it by another Z"
        raise MissingKey(header, f"{base.form} with Z = {size}", remedy)
    keys, size = keys._replace(stated_lifting=size), keys.lifting or size
    reading = lifted(base, size, keys)
    punctured = tuple(np.flatnonzero(np.repeat(sent, size) == 0).tolist())
    return reading._replace(matrix=reading.matrix._replace(punctured=punctured))


def _under_size(body: list[Line]) -> list[Line] | None:
    """The rows, if the first line has their size."""
    size, rows = size_header(body[0]), body[1:]
    if len(size) != 2 or len(rows) not in size:
        return None
    columns = sum(size) - len(rows)
    rows = with_empty_cells(rows, columns)
    return rows if max(len(line.cells) for line in rows) == columns else None


def read_base_graph(lines: list[Line], keys: Keys) -> Reading:
    """A table of shifts that does not state Z in a header."""
    body, warnings = without_prose(lines), ()
    at, sized = lines.index(body[0]), _under_size(body)
    body = body if sized else with_empty_cells(body)
    first, columns = body[0], max(len(line.cells) for line in sized or body)
    if sized:
        body = sized
    elif len(body) > 1 and (named := numbered_columns(first)):
        # 0 1 2 ... is also a row of an array code, which has no zero block.
        if not first.is_numeric or has_dashes(body) or any("" in line.cells for line in body):
            body, columns = under_names(body[1:], named), named
            warnings = (f"line {first.number} was taken for the columns' names",) * first.is_numeric
    elif at and (named := numbered_columns(lines[at - 1])):
        body, columns = under_names(body, named), named
    if len(body) * columns > _MAX_BLOCKS:
        raise first.error(f"a base graph may have up to {_MAX_BLOCKS:,} blocks")
    base, is_dashed = _table(body, columns), has_dashes(body)
    is_marked = len(base.blocks) != base.rows * columns
    if not keys.format:
        if base.largest <= 1 and not (is_marked and keys.lifting) and not is_dashed:
            raise first.error("there are only zeros and ones; if they are shifts, add format: base")
        if base.rows >= columns and not is_dashed:
            raise first.error("there are more rows than columns; for shifts, add format: base")
        # Without dashes, a table with n may as well hold addresses or positions.
        keys = keys._replace(n=keys.n if is_dashed else None)
    size = lifting_of(base, keys)
    if not keys.format:
        refuse_implausible(body, base, bool(sized))
    reading = lifted(base, size, keys)
    return reading._replace(warnings=warnings + reading.warnings)


def _set_of(base: BaseGraph, size: int) -> int:
    if (odd := size // (size & -size)) not in _NR_SETS or not 2 <= size <= 384:
        remedy = f"Z = {size} is not 2, 3, 5, 7, 9, 11, 13 or 15 times a power of two, up to 384"
        raise MissingKey(base.line, f"{base.form} with the eight sets of 5G NR", remedy)
    return _NR_SETS.index(odd)


def read_blocks(lines: list[Line], keys: Keys) -> Reading:
    """Lines of `row column shift`, or with a shift for each set of 5G NR. A blank row repeats."""
    body = without_prose(lines)
    body = list(dropwhile(lambda line: line.cells[:2] == ["", ""], body)) or body
    width, table = len(body[0].cells), []
    if width not in (3, 2 + len(_NR_SETS)) or len(body) <= width:
        raise body[0].error("expected many lines of a row, a column, and one shift or eight")
    for line in body:
        cells = line.cells[not line.cells[0] :]
        is_repeated = bool(table) and len(cells) == width - 1 and (width > 3 or not line.cells[0])
        values = line._replace(cells=cells).header("row, column, shifts", width - is_repeated)
        if not 0 <= min(values) <= max(values) <= MAX_SIDE:
            raise line.error(f"rows, columns and shifts run from 0 to {MAX_SIDE:,}")
        table.append([table[-1][0], *values] if is_repeated else values)
    entries = np.array(table, np.int64)
    places = entries[:, :2] - int(entries[:, :2].min() > 0)
    if (again := first_repeat(places[:, 0] * 2 * MAX_SIDE + places[:, 1])) is not None:
        raise body[again].error("this block is listed twice")
    rows, columns = (places.max(axis=0) + 1).tolist()
    if not keys.format:
        if [len(np.unique(side)) for side in places.T] != [rows, columns] or rows >= columns:
            raise body[0].error("a block row or column is empty; if that is so, add format: blocks")
        if entries[:, 2:].max() <= 1:
            raise body[0].error("the values are 0 and 1; if they are shifts, add format: blocks")
    base = BaseGraph(body[0], rows, columns, np.column_stack([places, entries[:, 2:].max(axis=1)]))
    size = lifting_of(base, keys)
    if width > 3:
        base.blocks[:, 2] = entries[:, 2 + _set_of(base, size)]
        keys = keys._replace(shift_rule=keys.shift_rule or "modulo")
    return lifted(base, size, keys)
