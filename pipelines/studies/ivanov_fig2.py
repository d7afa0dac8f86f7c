"""Ivanov and Urbanke, Fig. 2: the least projected rate against the rate, for m = 10 and each t."""

import csv
import math
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure
from scipy.optimize import brentq
from scipy.special import entr

from ...codes.families.monomial.partially_symmetric import is_reachable, least_projected_dimension
from ..figures.styles import COLOURS, GREY, MARKERS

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
    """The lines lie close together, so a second panel shows their height above the BEC's."""
    figure = Figure(figsize=(11, 5), layout="constrained")
    whole = figure.add_subplot(1, 2, 1, ylabel="Least projected rate")
    excess = figure.add_subplot(1, 2, 2, ylabel="Least projected rate less the BEC reference")

    def draw(t: int, column: str, **style: Any) -> None:
        own = [row for row in rows if row["t"] == t]
        rates = [row["rate"] for row in own]
        whole.plot(rates, [row[column] for row in own], **style)
        excess.plot(rates, [row[column] - row["bec"] for row in own], **style)

    for t in range(1, _M + 1):
        marks = {"marker": MARKERS[(t - 1) % len(MARKERS)], "markevery": (0.012 * t, 0.12)}
        style = {"color": COLOURS[t - 1], "linewidth": 1.1, "markersize": 4.5, "mfc": "none"}
        draw(t, "projected_rate", label=f"t = {t}", **marks, **style)
    for name, dashes in ("bec", "--"), ("bsc", ":"):
        draw(1, name, linestyle=dashes, color=GREY, label=f"{name.upper()} reference")
    for axes in whole, excess:
        axes.set(xlabel="Code rate", xlim=(0, 1))
        axes.grid(color="0.88", linewidth=0.6)
    figure.suptitle(f"The least projected rate of t-symmetric codes of length {_N}")
    whole.set_title("All rates")
    excess.set(title="Magnified; t = 1 falls to \N{MINUS SIGN}0.25", ylim=(-0.07, 0.135))
    entries = whole.get_legend_handles_labels()
    figure.legend(*entries, loc="outside lower center", ncols=6, frameon=False, fontsize=9)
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
