"""From tables to panels: one for each channel and swept key."""

from ...codes.inputs.spec import InputError
from ..config.figure import FigureOptions
from ..results.table import Row, grouped
from .drawing import Panel, caption
from .error_rates import error_rate_panels
from .names import with_subject


def panels_of(rows: list[Row], bounds: list[Row], options: FigureOptions) -> list[Panel]:
    """The user's title replaces that of a lone panel. Over several, `heading` has it."""
    bounds = [with_subject(row) for row in bounds if row["quantity"] == options.quantity]
    curves_on, bounds_on = (grouped(each, "channel", "parameter_name") for each in (rows, bounds))
    channels = [(curves_on[key], bounds_on[key]) for key in list(curves_on | bounds_on)]
    if options.versus:
        from .versus import versus_panels  # It loads the readers, which other figures do without.

        panels = versus_panels(channels, options)
    else:
        panels = error_rate_panels(channels, options)
    if len(panels) == 1 and options.title is not None:
        panels[0].title = options.title
    return panels


def heading(panels: list[Panel], options: FigureOptions) -> str:
    return (options.title or "") if len(panels) > 1 else ""


def require_crossings(panels: list[Panel], options: FigureOptions) -> None:
    """A sweep's own figure does without this, since it must not fail the run."""
    if options.versus and not any(panel.traces for panel in panels):
        reasons = caption([note for panel in panels for note in panel.notes])
        problem = f"no curve has a value at WER {options.wer:g} to draw against {options.versus}"
        raise InputError("\n  ".join([problem, *reasons]))
