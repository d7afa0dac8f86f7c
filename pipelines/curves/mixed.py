"""Tells apart curves that share a table's columns: by a further column, or as blocks of rows."""

import re
from bisect import bisect_left
from collections import defaultdict
from itertools import pairwise

from ...codes.inputs.number_lines import Line
from ..results.table import RESULT_COLUMNS, Row
from .headings import AXES
from .layout import Table

_SETTING = re.compile(
    r"[lnkr]|list(?:_?size)?|(?:max_?)?iter(?:ation)?s?|rate|crc|order|algorithm|method|scheme|name"
    r"|modulation|estimator"
)
"""Headings that name another code or decoder, unlike those of a seed, a date or a machine."""


def _turns(curve: list[Row]) -> int:
    """How many steps go against the curve's direction, or stay at one channel value."""
    points = sorted((row["parameter"], row["wer"] or row["ber"] or 0) for row in curve)
    steps = [b[1] - a[1] for a, b in pairwise(points) if a[0] != b[0]]
    against = min(sum(step > 0 for step in steps), sum(step < 0 for step in steps))
    return against + len(points) - 1 - len(steps)


def _are_curves(rows: list[Row], names: list[str], is_declared: bool) -> bool:
    """Whether the parts overlap, and are either said to differ or far smoother than the whole."""
    parts: dict[str, list[Row]] = defaultdict(list)
    for name, row in zip(names, rows, strict=True):
        parts[name].append(row)
    values = sorted(sorted(row["parameter"] for row in part) for part in parts.values())
    if min(map(len, values)) < 2 or any(len(set(each)) < len(each) for each in values):
        return False
    overlap = any(later[0] <= earlier[-1] for earlier, later in pairwise(values))
    return overlap and (is_declared or 2 * sum(map(_turns, parts.values())) < _turns(rows))


def _blocks(table: Table) -> tuple[dict[int, str], bool]:
    """The block of each line number, and whether titles or two blank lines mark the blocks."""
    steps = [b.number - a.number for a, b in pairwise(table.rows)]
    least = min(steps, default=1)
    ends = [0, *(line.number for line, s in zip(table.rows, steps, strict=False) if s > least)]
    starts = [table.rows[0].number]
    starts += [line.number for line, s in zip(table.rows[1:], steps, strict=True) if s > least]
    numbers, titles = [line.number for line in table.comments], []
    for end, start in zip(ends, starts, strict=True):
        at = bisect_left(numbers, start) - 1
        cells = table.comments[at].cells if at >= 0 and numbers[at] > end else []
        titles.append(" ".join(cells).strip("#%/ "))
    is_titled = all(titles) and len(set(titles)) == len(titles)
    names = titles if is_titled else [str(count) for count in range(1, len(starts) + 1)]
    is_declared = is_titled or all(step > least + 1 for step in steps if step > least)
    blocks = {row.number: names[bisect_left(ends, row.number) - 1] for row in table.rows}
    return blocks, is_declared


def _names(
    table: Table, lines: list[Line], rows: list[Row], blocks: dict[int, str], is_declared: bool
) -> list[str]:
    """What tells each row's curve. Empty if they are one."""
    for at, heading in enumerate(table.headings):
        is_setting = bool(_SETTING.fullmatch(heading.name))
        if is_setting or (heading.text and heading.name not in {*RESULT_COLUMNS, *AXES}):
            names = [f"{heading.text}={line.cells[at].strip()}" for line in lines]
            if _are_curves(rows, names, is_setting):
                return names
    names = [blocks[line.number] for line in lines]
    return names if _are_curves(rows, names, is_declared) else []


def told_apart(table: Table, points: list[tuple[Line, Row]]) -> None:
    """Adds to the labels of foreign rows, where one label covers several curves."""
    curves: dict[tuple[str, ...], list[tuple[Line, Row]]] = defaultdict(list)
    for line, row in points:
        if not row["format_version"]:
            curves[row["curve"], row["channel"], row["parameter_name"]].append((line, row))
    blocks = _blocks(table) if curves else ({}, False)
    for curve in curves.values():
        lines, rows = [line for line, _ in curve], [row for _, row in curve]
        for row, name in zip(rows, _names(table, lines, rows, *blocks), strict=False):
            row["curve"] += f" {name}"
