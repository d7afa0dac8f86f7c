"""Adds to short-league a table and figure of gaps against time, and a figure for each half."""

import csv
import math
from pathlib import Path
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from ..config.figure import FigureOptions
from ..curves.crossings import crossing, rested_on
from ..curves.rates import as_wer, bounds_on
from ..curves.sources import read_local
from ..figures.panels import figure_files
from ..figures.styles import COLOURS, GREY
from ..results.table import Row, grouped

TARGET = 1e-4
_BOUNDS = ("sphere-packing", "normal approximation", "RCU")


class Entry(NamedTuple):
    """Values are in dB, at the target BLER."""

    curve: str
    code: str
    decoder: str
    ebn0_db: float
    low: float
    high: float
    gap_to_sphere_packing: float
    gap_to_normal_approximation: float
    gap_to_rcu: float
    microseconds_per_frame: float
    certified_share: float


def _reach(bounds: list[Row], kind: str) -> float:
    rows = bounds_on([row for row in bounds if row["bound"].startswith(kind)], "wer")
    return crossing(rows, TARGET, extrapolate=False).value or math.nan


def entry_of(curve: list[Row], limits: list[float]) -> Entry | None:
    """The time is that of the whole chain, interpolated on a log scale like the rate."""
    rows = as_wer(curve, "bler")
    value, low, high, _ = found = crossing(rows, TARGET, extrapolate=False)
    if value is None or low is None or high is None:
        return None
    near = sorted(rested_on(rows, found, TARGET), key=lambda row: row["parameter"])
    times = [math.log(1e6 * row["cpu_seconds"] / row["frames"]) for row in near]
    time = math.exp(np.interp(value, [row["parameter"] for row in near], times))
    own = [row for row in curve if row["parameter"] in {each["parameter"] for each in near}]
    share = sum(row["ml_errors"] for row in own) / sum(row["word_errors"] for row in own)
    numbers = value, low, high, *(value - limit for limit in limits), time, share
    names = (curve[0][column] for column in ("curve", "code", "decoder"))
    return Entry._make([*names, *(round(each, 2) for each in numbers)])


def _is_near_ml(decoder: str) -> bool:
    return decoder.partition("(")[0] in ("ml", "viterbi")


def _draw(entries: list[Entry], codes: list[str]) -> Figure:
    """In the order of the table, the codes have the colours of the sweep's own figure."""
    figure = Figure(figsize=(8, 5.5), layout="constrained")
    axes = figure.add_subplot(
        title=f"The (128,64) league at a BLER of {TARGET:.0e}".replace("e-0", "e-"),
        xlabel="CPU time for a frame, whole chain (µs)",
        ylabel="Gap to the normal approximation (dB)",
        xscale="log",
    )
    for code, colour in zip(codes, COLOURS, strict=False):
        if not (own := [entry for entry in entries if entry.code == code]):
            continue
        times = [entry.microseconds_per_frame for entry in own]
        gaps = [entry.gap_to_normal_approximation for entry in own]
        axes.plot(times, gaps, ":", color=colour, linewidth=0.8)
        name = own[0].curve.removesuffix(f" {own[0].decoder}").partition(",")[0]
        axes.plot([], [], "o", color=colour, label=name)
        for entry, time, gap in zip(own, times, gaps, strict=True):
            marker = "s" if entry.decoder == "ml" else "o"
            ends = [[entry.ebn0_db - entry.low], [min(entry.high - entry.ebn0_db, 1)]]
            axes.errorbar([time], [gap], ends, marker=marker, color=colour, markersize=5)
            if entry.decoder != "ml":
                label = entry.decoder.partition("(")[0]
                axes.annotate(label, (time, gap), (5, 2), textcoords="offset points", fontsize=8)
    axes.plot([], [], "s", color=GREY, markersize=5, label="under ml")
    axes.legend(fontsize=8, ncols=2, loc="upper right")
    axes.grid(color="0.9")
    axes.margins(x=0.15)
    axes.set_ylim(bottom=min(0, axes.get_ylim()[0]))
    return figure


def write(out: Path) -> None:
    curves = read_local(str(out))
    rows, bounds = curves.rows, curves.bounds
    limits = [_reach(bounds, kind) for kind in _BOUNDS]
    found = (entry_of(curve, limits) for curve in grouped(rows, "curve").values())
    entries = sorted(filter(None, found), key=lambda entry: entry.ebn0_db)
    with (out / "league.csv").open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([Entry._fields, *entries])
    _draw(entries, list(dict.fromkeys(row["code"] for row in rows))).savefig(
        out / "league.png", dpi=150
    )
    halves = {
        "near-ml": ("at or near ML", [row for row in rows if _is_near_ml(row["decoder"])]),
        "practical": ("practical decoders", [row for row in rows if row["decoder"] != "ml"]),
    }
    for name, (words, half) in halves.items():
        options = FigureOptions(quantity="bler", title=f"The (128,64) league on AWGN: {words}")
        (out / f"{name}.png").write_bytes(figure_files(half, bounds, options, ["png"])["png"])
