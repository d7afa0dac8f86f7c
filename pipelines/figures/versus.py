"""The panel of the channel value that gives a target WER, against n, k or rate."""

import math

from ...workers.channels import CHANNELS
from ..config.figure import FigureOptions
from ..curves.crossings import ROUGH, Crossing, crossing, rested_on
from ..results.modulations import bound_notes, titled
from ..results.table import Row, grouped, is_estimated
from .drawing import ESTIMATE_LABEL, HALO, RING, Axis, Panel, Point, Style, Trace, drawn
from .names import bound_kind, is_about
from .scales import fitted, is_geometric, ticks_at
from .series import SIZES, Curve, series_of
from .styles import Identity, Tie, bound_styles, curve_styles, legend_order

_X_LABELS = {"n": "Length $n$", "k": "Dimension $k$", "rate": "Rate $k/n$"}
_ROUGH_RING = RING._replace(colour="#8C8C8C", marker_size=15)

Lines = list[tuple[str, list[Curve]]]


def _rests_on_a_caution(curve: Curve, value: float) -> bool:
    """Whether one of the points on either side of the value has one."""
    places = [row["parameter"] for row in curve if row.get("wer")]
    left = max((x for x in places if x <= value), default=value)
    right = min((x for x in places if x >= value), default=value)
    return any(row.get("caution") for row in curve if left <= row["parameter"] <= right)


class _Tracer:
    """Finds the crossings of one panel, and collects what must be said about them."""

    def __init__(self, target: float, versus: str) -> None:
        self._target, self._versus = target, versus
        self.cautioned: list[Point] = []
        self.rough: list[Point] = []
        self.halos: list[Trace] = []
        self.notes: list[str] = []

    def _crossing(self, curve: Curve) -> Crossing:
        return crossing(curve, self._target, False)

    def lines(self, rows: list[Row], *columns: str) -> Lines:
        """A curve without a value has no part in them, so that it changes no other's line."""
        placed = []
        for curve in grouped(rows, *columns).values():
            first = curve[0]
            if not (first["n"] and first["k"]):
                self.notes.append(f"{first['curve']}: not drawn; its table gives no n and k")
            elif (found := self._crossing(curve)).value is None:
                size = f"({first['n']},{first['k']})"
                name = first["curve"] + f" {size}" * (size[:-1] not in first["curve"])
                self.notes.append(f"{name}: {found.note}")
            else:
                placed.append(curve)
        return series_of(placed, self._versus)

    def trace(self, label: str, curves: list[Curve], style: Style) -> Trace:
        points, bars = [], []
        for curve in curves:
            first, found = curve[0], self._crossing(curve)
            assert found.value is not None
            x = SIZES[self._versus](first)
            points.append((x, found.value))
            if found.note:
                self.notes.append(f"{first['curve']}: {found.note}")
            if found.low is not None and found.high is not None:
                bars.append((x, found.low, found.high))
                if math.isinf(found.high - found.low):
                    self.notes.append(f"{first['curve']}: its points leave the interval open")
            if ROUGH in found.note:
                self.rough.append(points[-1])
            if any(map(is_estimated, rested_on(curve, found, self._target))):
                self.halos.append(Trace(HALO._replace(colour=style.colour), points[-1:]))
            if _rests_on_a_caution(curve, found.value):
                self.cautioned.append(points[-1])
        return Trace(style, points, label, tuple(bars), is_bound="bound" in curves[0][0])


def _identity(label: str, curves: list[Curve]) -> Identity:
    decoder = curves[0][0]["decoder"]
    return Identity(label.replace(f" {decoder}", "") if decoder else label, decoder)


def _tie(bounds: list[Curve], lines: Lines) -> Tie:
    about = [
        index
        for index, (_, curves) in enumerate(lines)
        if any(is_about(bound[0], curve[0]) for bound in bounds for curve in curves)
    ]
    return Tie(bound_kind(bounds[0][0]), tuple((b[0]["n"], b[0]["k"]) for b in bounds), about)


def _rate_as_math(rate: float) -> str:
    mantissa, exponent = f"{rate:.3e}".split("e")
    factor = "" if float(mantissa) == 1 else rf"{float(mantissa):g} \times "
    return f"${factor}10^{{{int(exponent)}}}$"


def _axes(traces: list[Trace], y_label: str, versus: str) -> tuple[Axis, Axis]:
    """The curves set the sizes. The gap to a bound is the point here, so its values count."""
    curves = [trace for trace in traces if not trace.is_bound and drawn(trace.points)]
    sizes = [x for trace in curves or traces for x, _ in drawn(trace.points)]
    is_count = versus != "rate"
    x = fitted(_X_LABELS[versus], sizes, is_count and is_geometric(sizes, ratio=4), is_count)
    values = [y for trace in traces for at, y in trace.points if x.low <= at <= x.high]
    values += [end for trace in traces for _, *ends in trace.bars for end in ends]
    return ticks_at(x, sizes) if x.log else x, fitted(y_label, values)


def versus_panels(
    channels: list[tuple[list[Row], list[Row]]], options: FigureOptions
) -> list[Panel]:
    assert options.wer and options.versus
    tracers = [_Tracer(options.wer, options.versus) for _ in channels]
    lines = [each.lines(rows, "curve") for each, (rows, _) in zip(tracers, channels, strict=True)]
    identities = [[_identity(*line) for line in each] for each in lines]
    panels = []
    for (rows, bounds), tracer, own, names, styles in zip(
        channels, tracers, lines, identities, curve_styles(identities), strict=True
    ):
        computed = tracer.lines(bounds, "curve", "bound")
        ties = [_tie(line, own) for _, line in computed]
        # A bound is known only at its sizes, and one size alone makes no line.
        marked = [s._replace(marker="x", marker_size=3.5) for s in bound_styles(ties, styles)]
        traces = [
            tracer.trace(*line, style)
            for line, style in zip(own + computed, styles + marked, strict=True)
        ]
        first = (rows or bounds)[0]
        channel = CHANNELS[first["channel"]]
        target = f"{options.quantity.upper()} {_rate_as_math(options.wer)}"
        y_label = f"{channel.axes[first['parameter_name']]} for {target}"
        x, y = _axes(traces, y_label, options.versus)
        shown = tracer.halos + [traces[i] for i in legend_order(names, ties)]
        if tracer.rough:
            shown.append(Trace(_ROUGH_RING, tracer.rough, "rough: between distant points"))
        title, notes = titled(channel.title, rows + bounds), bound_notes(rows + bounds)
        keys = [(HALO, ESTIMATE_LABEL)] * bool(tracer.halos)
        panels.append(Panel(title, x, y, shown, keys, tracer.cautioned, tracer.notes + notes))
    return panels
