"""The figure: a panel per channel, with intervals, upper limits and bounds."""

import io
import math
import textwrap
import warnings
from typing import Any

import matplotlib as mpl
from matplotlib import font_manager
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.container import Container
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ...workers.channels import CHANNELS
from ..config.figure import FigureOptions
from ..results.table import Row, grouped

# For colour-blind readers: Okabe and Ito's palette less its yellow, then three of Paul Tol's.
COLOURS = (
    "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000",
    "#882255", "#999933", "#332288",
)  # fmt: skip
# One fewer than the colours, so that 90 curves differ in one or the other.
_MARKERS = "osD^PX<>p"
_DASHES = ((5, 2), (1, 1.5), (6, 2, 1, 2), (3, 3), (6, 2, 1, 2, 1, 2))
Y_LABELS = {"wer": "Word error rate", "ber": "Bit error rate", "mean_list_size": "Mean list size"}
CAUTION_LABEL = "in doubt: see the caution column"
_RING: Any = {"marker": "o", "markersize": 11, "markerfacecolor": "none", "color": "0.1", "ls": ""}
_LEGEND_ENTRIES = 40
_PANEL_INCHES = (5.4, 3.9)
# For scripts that matplotlib's own font lacks.
_FALLBACK_FONTS = (
    "Noto Sans CJK JP", "WenQuanYi Zen Hei", "Droid Sans Fallback", "Arial Unicode MS",
    "Hiragino Sans", "Microsoft YaHei", "Noto Sans Devanagari", "Noto Sans Thai",
)  # fmt: skip

Legend = list[tuple[Artist | Container, str]]


def panels(
    rows: list[Row], bounds: list[Row], options: FigureOptions
) -> list[tuple[list[Row], list[Row]]]:
    """The rows and bounds of each channel and swept key."""
    bounds = [row for row in bounds if row["quantity"] == options.quantity]
    curves_on, bounds_on = (grouped(each, "channel", "parameter_name") for each in (rows, bounds))
    return [(curves_on[key], bounds_on[key]) for key in list(curves_on | bounds_on)]


def bound_label(rows: list[Row]) -> str:
    says_nothing = all(row["quantity"] == "wer" and row["value"] >= 1 for row in rows)
    return rows[0]["curve"] + " (1 or more throughout)" * says_nothing


def cautioned(rows: list[Row], quantity: str) -> list[Row]:
    """The points that are drawn with a ring."""
    return [row for row in rows if row["caution"] and row[quantity]]


def _xy(rows: list[Row], column: str) -> tuple[list[float], list[float]]:
    """Zero has no place on a log axis, and breaks the line."""
    ordered = sorted(rows, key=lambda row: row["parameter"])
    return [row["parameter"] for row in ordered], [row[column] or math.nan for row in ordered]


def _draw_curve(axes: Axes, rows: list[Row], number: int, options: FigureOptions) -> Line2D:
    colour, marker = COLOURS[number % len(COLOURS)], _MARKERS[number % len(_MARKERS)]
    style: Any = {"color": colour, "markersize": 4.5, "markerfacecolor": "white"}
    (line,) = axes.plot(*_xy(rows, options.quantity), marker=marker, linewidth=1.3, **style)
    if options.quantity == "wer":
        erred = [row for row in rows if row["wer"]]
        x, low = _xy(erred, "wer_low")
        axes.vlines(x, low, _xy(erred, "wer_high")[1], colour, linewidth=1, zorder=3)
        clean = [row for row in rows if row["frames"] and row["word_errors"] == 0]
        axes.plot(*_xy(clean, "wer_high"), "v", color=colour, markersize=6)
        if options.ml_lower_bound:
            rates = [
                row | {"ml": row["ml_errors"] / row["frames"]} for row in erred if row["ml_errors"]
            ]
            axes.plot(*_xy(rates, "ml"), ":", marker="_", color=colour, linewidth=1.1)
    return line


def _draw_bound(axes: Axes, rows: list[Row], number: int) -> tuple[Line2D, str]:
    x, y = _xy(rows, "value")
    if rows[0]["quantity"] == "wer":
        y = [min(value, 1.0) for value in y]
    dashes = (0, _DASHES[number % len(_DASHES)])
    marker = "x" if len(rows) == 1 else ""
    (line,) = axes.plot(
        x, y, color="0.35", linestyle=dashes, marker=marker, linewidth=1.1, zorder=1
    )
    return line, bound_label(rows)


def draw_panel(axes: Axes, rows: list[Row], bounds: list[Row], options: FigureOptions) -> Legend:
    """Draw the rows of one channel. Returns the legend's entries."""
    channel = CHANNELS[(rows or bounds)[0]["channel"]]
    axes.set_title(channel.title, fontsize=10)
    axes.set_xlabel(channel.axes[(rows or bounds)[0]["parameter_name"]])
    axes.set_ylabel(Y_LABELS[options.quantity])
    is_rate = options.quantity != "mean_list_size"
    if is_rate:
        axes.set_yscale("log")
    axes.grid(which="major", color="0.82", linewidth=0.6)
    axes.grid(which="minor", color="0.93", linewidth=0.4)
    axes.set_axisbelow(True)
    legend: Legend = [
        (_draw_curve(axes, curve, number, options), label)
        for number, ((label,), curve) in enumerate(grouped(rows, "curve").items())
    ]
    # The simulated points set the depth; a bound may fall hundreds of decades further.
    has_points = any(row[options.quantity] is not None for row in rows)
    bottom = axes.get_ylim()[0] / 2 if has_points else 1e-9
    for number, bound in enumerate(grouped(bounds, "curve", "bound").values()):
        legend.append(_draw_bound(axes, bound, number))
    if is_rate:
        top = min(axes.get_ylim()[1], 1.5)
        axes.set_ylim(min(bottom, top / 10), top)
    if options.quantity == "wer":
        if options.ml_lower_bound and any(row["ml_errors"] for row in rows):
            legend.append((Line2D([], [], color="0.2", ls=":", marker="_"), "ML lower bound"))
        if any(row["frames"] and row["word_errors"] == 0 for row in rows):
            legend.append(
                (Line2D([], [], color="0.2", ls="", marker="v"), "no errors: upper limit")
            )
    if doubtful := cautioned(rows, options.quantity):
        (rings,) = axes.plot(*_xy(doubtful, options.quantity), zorder=4, **_RING)
        legend.append((rings, CAUTION_LABEL))
    return legend


def add_legend(axes: Axes, ours: Legend, theirs: Legend, **style: Any) -> None:
    """Our labels are users' text, never mathematics. `theirs` were on the axes before."""
    entries = theirs + ours
    box = axes.legend([handle for handle, _ in entries], [label for _, label in entries], **style)
    for text in box.get_texts()[len(theirs) :]:
        text.set_parse_math(False)


def _legend_below(axes: Axes, legend: Legend) -> float:
    """Under the panel it hides nothing. Returns its height in inches."""
    if len(legend) > _LEGEND_ENTRIES:
        more = f"and {len(legend) - _LEGEND_ENTRIES} more"
        legend = [*legend[:_LEGEND_ENTRIES], (Line2D([], [], linestyle=""), more)]
    legend = [(handle, textwrap.fill(label, 70)) for handle, label in legend]
    columns = 2 if all(len(label) <= 34 for _, label in legend) else 1
    place = {"loc": "upper center", "bbox_to_anchor": (0.5, -0.16), "columnspacing": 1.2}
    add_legend(axes, legend, [], ncols=columns, frameon=False, fontsize=8.5, **place)
    return 0.18 * math.ceil(sum(label.count("\n") + 1 for _, label in legend) / columns)


def figure_files(
    rows: list[Row], bounds: list[Row], options: FigureOptions, kinds: list[str]
) -> dict[str, bytes]:
    """The figure in each of the kinds: png, pdf or svg."""
    found = panels(rows, bounds, options)
    across = 2 if len(found) == 4 else min(len(found), 3)
    down = math.ceil(len(found) / across)
    with mpl.rc_context(_style()), warnings.catch_warnings():
        # Missing glyphs and empty log axes are no reason to print amid the results.
        warnings.simplefilter("ignore", UserWarning)
        figure, legend_inches = Figure(layout="constrained"), 0.0
        for number, panel in enumerate(found, 1):
            axes = figure.add_subplot(down, across, number)
            legend_inches = max(
                legend_inches, _legend_below(axes, draw_panel(axes, *panel, options))
            )
        figure.set_size_inches(across * _PANEL_INCHES[0], down * (_PANEL_INCHES[1] + legend_inches))
        files = {}
        for kind in kinds:
            buffer = io.BytesIO()
            figure.savefig(buffer, format=kind, dpi=200, bbox_inches="tight")
            files[kind] = buffer.getvalue()
    return files


def _style() -> Any:
    installed = set(font_manager.get_font_names())
    return {
        "font.family": ["DejaVu Sans", *(name for name in _FALLBACK_FONTS if name in installed)],
        "font.size": 10,
        "pdf.fonttype": 42,
        "svg.fonttype": "none",
        "text.usetex": False,
    }
