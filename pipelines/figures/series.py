"""Which curves make one line in a figure against n, k or rate."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from fractions import Fraction

from ..results.table import Row
from .names import bound_kind, family, variant

Curve = list[Row]
Series = dict[str, list[Curve]]
"""The curves of each line, by its label."""

SIZES: dict[str, Callable[[Row], float]] = {
    "n": lambda row: row["n"],
    "k": lambda row: row["k"],
    "rate": lambda row: row["k"] / row["n"],
}
_HELD: dict[str, Callable[[Row], str]] = {
    "rate": lambda row: f"rate {Fraction(row['k'], row['n'])}",
    "n": lambda row: f"n = {row['n']}",
    "k": lambda row: f"k = {row['k']}",
}


def _by(curves: Iterable[Curve], name: Callable[[Row], str]) -> Series:
    series = defaultdict(list)
    for curve in curves:
        series[name(curve[0])].append(curve)
    return series


def _own_name(row: Row) -> tuple[str, str]:
    """The name that wersim gives the code or bound, and what is left of it without the size."""
    if "bound" in row:
        return row["bound"] or "", bound_kind(row)
    return row["code"] or "", family(row["code"] or "")


def _sizeless_label(row: Row) -> str:
    label = re.sub(r" #\d+(?=$| #| \[)", "", row["curve"])  # A sweep numbers its repeated labels.
    name, stem = _own_name(row)
    label = label.replace(name, stem) if name else label
    return re.sub(rf" ?\({row['n']}, ?{row['k']}\)", "", label).strip() or stem


def _split(label: str, curves: list[Curve], versus: str) -> Series:
    """A grid of sizes becomes a line for each rate, n or k, so that no line has two y at one x."""

    def is_function(line: list[Curve]) -> bool:
        return len({SIZES[versus](curve[0]) for curve in line}) == len(line)

    def of_variant(row: Row) -> str:
        return variant(row["code"] or "")

    def split_by(*traits: Callable[[Row], str]) -> Series:
        return _by(curves, lambda row: ", ".join(filter(None, [label, *(t(row) for t in traits)])))

    held = [trait for size, trait in _HELD.items() if size != versus]
    ways = [split_by(trait) for trait in held]
    if is_function(curves):
        ways.insert(0, split_by(of_variant))
        grids = [way for way in ways if len(way) > 1 and min(map(len, way.values())) > 1]
        if not grids:
            return {label: curves}
        parts = (_split(*part, versus) for part in min(grids, key=len).items())
        return {name: line for part in parts for name, line in part.items()}
    ways += [split_by(of_variant), *(split_by(of_variant, trait) for trait in held)]
    apart = _by(curves, lambda row: row["curve"])
    if len(apart) < len(curves):  # Bounds may share a label.
        apart = _by(curves, lambda row: f"{row['curve']}, {_own_name(row)[0]}")
    return min([way for way in ways if all(map(is_function, way.values()))] + [apart], key=len)


def series_of(curves: list[Curve], versus: str) -> list[tuple[str, list[Curve]]]:
    """Curves join by their label without the size; by family and decoder if no other shares it."""
    uses = Counter(_sizeless_label(curve[0]) for curve in curves)

    def line_of(row: Row) -> str:
        (name, stem), label = _own_name(row), _sizeless_label(row)
        if uses[label] > 1 or not name or name in row["curve"]:
            return label
        return " ".join(filter(None, (stem, row.get("decoder"), row.get("modulation"))))

    return [
        (
            label if len(line) > 1 else line[0][0]["curve"],
            sorted(line, key=lambda curve: SIZES[versus](curve[0])),
        )
        for joined in _by(curves, line_of).items()
        for label, line in _split(*joined, versus).items()
    ]
