"""The figure as an image: its panels in a grid, each with its legend below."""

import io
import math
import textwrap
import warnings
from typing import Any

import matplotlib as mpl
from matplotlib import font_manager
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from ..config.figure import FigureOptions
from ..results.table import Row
from .contents import heading, panels_of
from .drawing import CAUTION_LABEL, Panel, caption
from .on_axes import draw_panel, legend_below

__all__ = ["CAUTION_LABEL", "figure_files", "figure_of"]

_DPI = 200
_AXES_INCHES = (4.9, 3.5)
_LEGEND_INCHES = 5.7
_PAD_INCHES = 0.08
_SAVING: dict[str, Any] = {"png": {"pil_kwargs": {"compress_level": 3}}}
"""The default level takes longer than drawing does."""
# For scripts that matplotlib's own font lacks.
_FALLBACK_FONTS = (
    "Noto Sans CJK JP", "WenQuanYi Zen Hei", "Droid Sans Fallback", "Arial Unicode MS",
    "Hiragino Sans", "Microsoft YaHei", "Noto Sans Devanagari", "Noto Sans Thai",
)  # fmt: skip


def _add_panel(figure: Figure, panel: Panel) -> Bbox:
    """Returns all that it covers, in inches from the lower left corner of its axes."""
    axes = figure.add_axes((0, 0, 1, 1))
    legend = legend_below(axes, draw_panel(axes, panel), [], _LEGEND_INCHES)
    if panel.notes:
        text = "\n".join(textwrap.fill(note, 95) for note in caption(panel.notes))
        style: Any = {"ha": "center", "va": "top", "fontsize": 7.5, "parse_math": False}
        axes.annotate(text, (0.5, 0), xycoords=legend, **style)
    # Only the margins matter, and measuring each curve takes long.
    others = [legend, *axes.texts]
    box = axes.get_tightbbox(bbox_extra_artists=others)
    assert box is not None
    return box.transformed(figure.dpi_scale_trans.inverted()).padded(_PAD_INCHES)


def figure_of(panels: list[Panel], title: str) -> Figure:
    """Each panel is measured once and then put in place: a layout engine draws it many times."""
    figure = Figure(_AXES_INCHES, _DPI)
    FigureCanvasAgg(figure)
    boxes = [_add_panel(figure, panel) for panel in panels]
    across = 2 if len(panels) == 4 else min(len(panels), 3)
    cell = Bbox.union(boxes)
    rows = [Bbox.union(boxes[at : at + across]) for at in range(0, len(boxes), across)]
    title = textwrap.fill(title, 48 * across)
    top = 0.1 + 0.22 * len(title.splitlines()) if title else 0
    width, height = across * cell.width, top + sum(row.height for row in rows)
    width, height = (math.ceil(inches * _DPI) / _DPI for inches in (width, height))
    figure.set_size_inches(width, height)
    for number, axes in enumerate(figure.axes):
        row, column = divmod(number, across)
        left = column * cell.width - cell.x0
        bottom = sum(below.height for below in rows[row + 1 :]) - rows[row].y0
        size = _AXES_INCHES[0] / width, _AXES_INCHES[1] / height
        axes.set_position((left / width, bottom / height, *size))
    if title:
        figure.suptitle(title, y=1 - _PAD_INCHES / height, fontsize=12, parse_math=False)
    return figure


def figure_files(
    rows: list[Row], bounds: list[Row], options: FigureOptions, kinds: list[str]
) -> dict[str, bytes]:
    """The figure in each of the kinds: png, pdf or svg."""
    panels, files = panels_of(rows, bounds, options), {}
    with mpl.rc_context(_style()), warnings.catch_warnings():
        # Missing glyphs are no reason to print amid the results.
        warnings.simplefilter("ignore", UserWarning)
        figure = figure_of(panels, heading(panels, options))
        for kind in kinds:
            buffer = io.BytesIO()
            figure.savefig(buffer, format=kind, dpi=_DPI, **_SAVING.get(kind, {}))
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
        "axes.titley": 1.0,  # Left to itself, matplotlib measures the axes again for each title.
        "figure.autolayout": False,
        "figure.constrained_layout.use": False,
        "savefig.bbox": None,
    }
