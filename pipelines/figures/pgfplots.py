"""The figure as pgfplots source, to `\\input` into a document that loads pgfplots."""

from collections.abc import Iterator

from ...workers.channels import CHANNELS
from ..config.figure import FigureOptions
from ..results.table import Row, grouped
from .panels import CAUTION_LABEL, COLOURS, Y_LABELS, bound_label, cautioned, panels

_MARKS = ("o", "square", "diamond", "triangle", "+", "x", "pentagon", "star", "asterisk")
_DASHES = ("dashed", "dotted", "dashdotted", "loosely dashed", "dashdotdotted")
_ESCAPES = str.maketrans(
    {sign: f"\\{sign}" for sign in "$_%&#{}"}
    | {
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\texttt{\char34}",
        "-": "-{}",  # Two in a row would become a dash.
    }
)


def as_tex(text: str) -> str:
    return " ".join(text.split()).translate(_ESCAPES)


def _plot(style: str, rows: list[Row], column: str, intervals: bool = False) -> Iterator[str]:
    bars = ", error bars/.cd, y dir=both, y explicit" if intervals else ""
    yield f"\\addplot[{style}{bars}] coordinates {{"
    for row in sorted(rows, key=lambda row: row["parameter"]):
        y, limits = row[column], ""
        if intervals and row["wer_high"]:
            limits = f" += (0,{row['wer_high'] - y:.4e}) -= (0,{y - row['wer_low']:.4e})"
        yield f"  ({row['parameter']!r},{y:.4e}){limits}"
    yield "};"


def _axis(rows: list[Row], bounds: list[Row], options: FigureOptions) -> Iterator[str]:
    first, quantity = (rows or bounds)[0], options.quantity
    channel, is_rate = CHANNELS[first["channel"]], quantity != "mean_list_size"
    lowest = min((row[quantity] or row["wer_high"] or 1 for row in rows), default=1e-9)
    yield r"\begin{tikzpicture}"
    yield f"\\begin{{axis}}[title={{{channel.title}}},"
    yield f"  xlabel={{{channel.axes[first['parameter_name']]}}},"
    yield f"  ylabel={{{Y_LABELS[quantity]}}}, grid=major, legend cell align=left,"
    if is_rate:
        yield f"  ymode=log, ymin={lowest / 4:.1e},"
    yield "  legend style={at={(0.5,-0.2)}, anchor=north, draw=none}]"
    for number, ((label,), curve) in enumerate(grouped(rows, "curve").items()):
        colour = f"wersim{number % len(COLOURS)}"
        clean = [row for row in curve if row["frames"] and row["word_errors"] == 0]
        has_limits = quantity == "wer" and bool(clean)
        drawn = [row for row in curve if row[quantity]]
        # pgfplots drops an empty plot, and the legend entries after it would slip.
        if has_limits:
            style = f"{colour}, only marks, mark=triangle*, mark options={{rotate=180}}"
            yield from _plot(style + ", forget plot" * bool(drawn), clean, "wer_high")
        if options.ml_lower_bound and quantity == "wer":
            certified = [r | {"ml": r["ml_errors"] / r["frames"]} for r in drawn if r["ml_errors"]]
            yield from _plot(f"{colour}, dotted, forget plot", certified, "ml") if certified else ()
        if drawn:
            style = f"{colour}, thick, mark={_MARKS[number % len(_MARKS)]}"
            yield from _plot(style, drawn, quantity, intervals=quantity == "wer")
        if drawn or has_limits:
            yield f"\\addlegendentry{{{as_tex(label)}}}"
    for number, bound in enumerate(grouped(bounds, "curve").values()):
        capped = [
            row | {"value": min(row["value"], 1) if is_rate else row["value"]} for row in bound
        ]
        if drawn := [row for row in capped if row["value"] > lowest * 1e-20]:
            yield from _plot(f"gray, {_DASHES[number % len(_DASHES)]}", drawn, "value")
            yield f"\\addlegendentry{{{as_tex(bound_label(bound))}}}"
    if doubtful := cautioned(rows, quantity):
        yield from _plot("black, only marks, mark=o, mark size=5pt", doubtful, quantity)
        yield f"\\addlegendentry{{{CAUTION_LABEL}}}"
    yield r"\end{axis}"
    yield r"\end{tikzpicture}"


def pgfplots_source(rows: list[Row], bounds: list[Row], options: FigureOptions) -> str:
    lines = [
        r"% Needs \usepackage{pgfplots}; for non-Latin labels, LuaLaTeX and a font that has them."
    ]
    lines += [f"\\definecolor{{wersim{n}}}{{HTML}}{{{each[1:]}}}" for n, each in enumerate(COLOURS)]
    for panel in panels(rows, bounds, options):
        lines += _axis(*panel, options)
    return "\n".join(lines) + "\n"
