"""From tables to panels: one for each channel and swept key."""

from ...codes.inputs.spec import InputError
from ..config.figure import FigureOptions
from ..curves.rates import (
    as_wer,
    bler_notes,
    bounds_on,
    estimate_notes,
    guess_notes,
    search_notes,
    stop_quantity,
)
from ..results.table import Row, grouped
from .drawing import Panel, caption
from .error_rates import error_rate_panels
from .names import with_subject


def _without_far_scouts(rows: list[Row]) -> list[Row]:
    """On its way, `find_wer` may stride far into where all frames fail, or none."""
    targets = {row["curve"]: row["find_wer"] for row in rows if row.get("find_wer")}

    def is_far(row: Row) -> bool:
        if row["curve"] not in targets or row["find_wer"] or row[stop_quantity(row)] is None:
            return False
        return not 0 < row[stop_quantity(row)] <= (1 + targets[row["curve"]]) / 2

    return [row for row in rows if not is_far(row)]


def panels_of(rows: list[Row], bounds: list[Row], options: FigureOptions) -> list[Panel]:
    """The user's title replaces that of a lone panel. Over several, `heading` has it."""
    bounds = [with_subject(row) for row in bounds_on(bounds, options.quantity)]
    rows = rows if options.versus else _without_far_scouts(rows)
    simulated, computed = (grouped(each, "channel", "parameter_name") for each in (rows, bounds))
    keys = list(simulated | computed)
    channels = [(as_wer(simulated[key], options.quantity), computed[key]) for key in keys]
    if options.versus:
        from .versus import versus_panels  # It loads the readers, which other figures do without.

        panels = versus_panels(channels, options)
    else:
        panels = error_rate_panels(channels, options)
    for key, panel in zip(keys, panels, strict=True):
        panel.notes += bler_notes(simulated[key]) if options.quantity == "bler" else []
        panel.notes += estimate_notes(simulated[key], options.quantity)
        panel.notes += guess_notes(computed[key], options.quantity)
        panel.notes += search_notes(simulated[key], options.quantity) if options.versus else []
    if len(panels) == 1 and options.title is not None:
        panels[0].title = options.title
    return panels


def heading(panels: list[Panel], options: FigureOptions) -> str:
    return (options.title or "") if len(panels) > 1 else ""


def require_crossings(panels: list[Panel], options: FigureOptions) -> None:
    """A sweep's own figure does without this, since it must not fail the run."""
    if options.versus and not any(panel.traces for panel in panels):
        reasons = caption([note for panel in panels for note in panel.notes])
        target = f"{options.quantity.upper()} {options.wer:g}"
        problem = f"no curve has a value at {target} to draw against {options.versus}"
        raise InputError("\n  ".join([problem, *reasons]))
