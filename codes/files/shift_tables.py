"""What only a whole table of shifts tells: where its cells are, and whether it is plausible."""

from itertools import pairwise, zip_longest

import numpy as np

from ..inputs.number_lines import Line, is_dash
from .lifting import BaseGraph


def has_dashes(lines: list[Line]) -> bool:
    return any(is_dash(cell[:1]) for line in lines for cell in line.cells)


def _line_up(lines: list[Line], tab: int) -> bool:
    """Whether an editor with such tab stops shows the cells of all rows under one another."""

    def starts(line: Line) -> tuple[int, ...]:
        text = " " + line.tabbed.expandtabs(tab)
        return tuple(at for at, (a, b) in enumerate(pairwise(text)) if a == " " and b.strip())

    return len(set(map(starts, lines))) == 1


def with_empty_cells(lines: list[Line], columns: int | None = None) -> list[Line]:
    """A run of tabs either aligns the columns or encloses zero blocks. A header may tell which."""
    widths = {len(line.cells) for line in lines}
    if widths == {columns} or not any(line.tabbed for line in lines) or has_dashes(lines):
        return lines
    rows = [[c.strip() for c in (line.tabbed or line.cells[0]).split("\t")] for line in lines]
    if any(list(filter(None, row)) != line.cells for row, line in zip(rows, lines, strict=True)):
        return lines
    filled = [sum(map(bool, column)) for column in zip_longest(*rows)]
    used = np.flatnonzero(filled)
    rows = [row[used[0] : used[-1] + 1] for row in rows]
    if all(map(all, rows)) or (len(widths) == 1 and (_line_up(lines, 4) or _line_up(lines, 8))):
        return lines
    is_grid = len(set(map(len, rows))) == 1
    if used[-1] - used[0] >= len(used) or (len(widths) == 1 and not is_grid and not columns):
        raise next(line for line, row in zip(lines, rows, strict=True) if not all(row)).error(
            "these tabs may align the columns or enclose empty cells; put one tab between cells, "
            "and write -1 for a zero block"
        )
    return [line._replace(cells=row) for line, row in zip(lines, rows, strict=True)]


def _second_table(lines: list[Line], base: BaseGraph) -> Line | None:
    """Groups of rows that stand apart are tables, if one of them leaves no column empty."""
    steps = np.diff([line.number for line in lines])
    least = steps.min(initial=lines[-1].number)
    gaps = [at for at, step in enumerate(steps, 1) if step > least and lines[at].follows_gap]
    edges = [0, *gaps, base.rows]
    parts = np.split(base.blocks[:, 1], np.searchsorted(base.blocks[:, 0], gaps))
    tables = {
        start: len(np.unique(part))
        for (start, stop), part in zip(pairwise(edges), parts, strict=True)
        if stop - start > 1
    }
    return lines[list(tables)[1]] if len(tables) > 1 and base.columns in tables.values() else None


def refuse_implausible(lines: list[Line], base: BaseGraph, is_sized: bool) -> None:
    """`is_sized` if a header has confirmed its rows and columns."""
    if not is_sized and (second := _second_table(lines, base)):
        raise second.error(
            "a second table seems to start here; keep one in a file, or add format: base if all "
            "the rows are one base graph"
        )
    row, column, shift = base.blocks.T
    is_full = len(shift) == base.rows * base.columns
    counts = [*range(base.rows)], [*range(1, base.rows + 1)]
    if not is_sized and base.rows > 2 + is_full and shift[column == 0].tolist() in counts:
        raise lines[0].error(
            "the first column seems to number the rows; remove it, or add format: base if it "
            "holds shifts"
        )
    # Many designs have shifts of 0 all along their first row and column.
    inner = shift[(row > 0) & (column > 0)]
    if is_full and len(inner) > 4 and 5 * (inner == 0).sum() > 2 * len(inner):
        raise lines[0].error(
            f"{(shift == 0).sum()} of {len(shift)} entries are 0 and none marks a zero block; if 0 "
            "does, write -1 for it and count the shifts from 0, or add format: base if each 0 is "
            "an identity"
        )
