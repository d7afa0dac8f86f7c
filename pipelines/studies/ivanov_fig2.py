"""Ivanov and Urbanke, Fig. 2: the least projected rate against the rate, for m = 10 and each t."""

import csv
import math
from pathlib import Path

import matplotlib as mpl
from matplotlib.figure import Figure
from scipy.optimize import brentq
from scipy.special import entr

from ...codes.families.monomial.partially_symmetric import is_reachable, least_projected_dimension

_M = 10
_N = 1 << _M


def _bsc_capacity(p: float) -> float:
    return 1 - float(entr(p) + entr(1 - p)) / math.log(2)


def projected_capacities(rate: float) -> tuple[float, float]:
    """The capacity left for the sum of two bits, on the BEC and the BSC of capacity `rate`."""
    p: float = brentq(lambda p: _bsc_capacity(p) - rate, 0, 0.5)  # pyright: ignore[reportAssignmentType]
    return rate**2, _bsc_capacity(2 * p * (1 - p))


def table() -> list[dict[str, float]]:
    """A row for each t and each dimension that it can reach."""
    capacities = {k: projected_capacities(k / _N) for k in range(1, _N + 1)}
    return [
        {
            "t": t,
            "k": k,
            "projected_dimension": (dimension := int(least_projected_dimension(_M, t, k, _M))),
            "rate": k / _N,
            "projected_rate": 2 * dimension / _N,
            "bec": round(bec, 6),
            "bsc": round(bsc, 6),
        }
        for t in range(1, _M + 1)
        for k, (bec, bsc) in capacities.items()
        if is_reachable(_M, t, k, _M)
    ]


def _figure(rows: list[dict[str, float]]) -> Figure:
    figure = Figure(figsize=(6.4, 4.8), layout="constrained")
    axes = figure.add_subplot(
        xlabel="Code rate", ylabel="Least projected rate", title=f"n = {_N}", xlim=(0, 1)
    )

    def columns(t: int, name: str) -> list[list[float]]:
        return [[row[key] for row in rows if row["t"] == t] for key in ("rate", name)]

    for t in range(1, _M + 1):
        colour = mpl.colormaps["turbo"](t / (_M + 0.5))
        axes.plot(*columns(t, "projected_rate"), color=colour, linewidth=1.1, label=f"t = {t}")
    for name, dashes in ("bec", "--"), ("bsc", ":"):
        axes.plot(*columns(1, name), dashes, color="black", label=f"{name.upper()} reference")
    axes.grid(color="0.88", linewidth=0.6)
    axes.legend(ncols=2, fontsize=8.5)
    return figure


def write(out: Path) -> None:
    rows = table()
    with (out / "results.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, rows[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    figure = _figure(rows)
    for kind in ("png", "pdf"):
        figure.savefig(out / f"figure.{kind}", dpi=200)
