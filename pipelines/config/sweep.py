"""Turns a config into curves and points, with every code built and every pairing checked."""

from bisect import bisect_left
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import product

from ...codes.code import Code, Family
from ...codes.inputs.spec import InputError
from ...decoders import decoder as decoders
from ...decoders.pairing import check_pairing
from ...workers.channels.axis import FINEST, Axis
from ...workers.channels.channel import Channel
from ...workers.channels.values import MAX_POINTS, Find, Until
from ...workers.counts import PAYLOAD
from ...workers.point import Point
from .estimators import usable
from .labels import labels_of
from .schema import Config, Entry, Stop, parse_config
from .source import ConfigSource


@dataclass(frozen=True)
class Curve:
    label: str
    """Unique in its sweep."""
    family: Family
    channel: Channel
    stop: Stop
    indices: list[int]
    """Of its points in `Sweep.points`. Those of an open range grow during a run."""
    decoder: decoders.Decoder
    points: list[Point] = field(repr=False, compare=False)
    """`Sweep.points`."""
    estimator: str
    why_counted: str | None
    """If the config asks for `auto`, and `estimator` is `count` nevertheless."""

    @property
    def quantity(self) -> str:
        """The rate that its stop rule and its open range go by."""
        return "bler" if self.stop.by == PAYLOAD else "wer"

    @property
    def grid(self) -> tuple[float, ...]:
        """Values with as many digits, before and after the point, as any of the curve's."""
        wanted, values, axis = self.channel.open_range, self.channel.values, self.channel.axis
        if isinstance(wanted, Until):
            return (*values, abs(wanted.step), values[0] if axis.noise_grows else axis.high)
        if isinstance(wanted, Find):
            finest = FINEST if axis.scale == "ratio" else axis.quantum(wanted.within, values[0])
            return (*values, finest, axis.high)
        return values

    def noisiest_first(self) -> list[int]:
        ascending = sorted(self.indices, key=lambda index: self.points[index].value)
        return ascending[:: -1 if self.channel.noise_grows_with(self.channel.swept) else 1]

    def in_table_order(self) -> list[int]:
        return self.noisiest_first() if self.channel.open_range else self.indices


def _placed(
    decoder: decoders.Decoder, channel: Channel, code: Code, value: float
) -> decoders.Decoder:
    return decoder.on(decoders.Channel(channel.type, value, channel.llr_sigma(code, value)))


class Sweep:
    def __init__(self, source: ConfigSource, allow_plugins: bool = True) -> None:
        self._source = source
        self.config: Config = parse_config(source, allow_plugins)
        self.curves: list[Curve] = []
        self.points: list[Point] = []
        self.curve_of: list[Curve] = []
        self._codes: dict[tuple, Code] = {}
        unlabelled = [
            (entry, curve)
            for number, entry in enumerate(self.config.curves)
            for curve in self._curves_of(number, entry)
        ]
        labels = labels_of([(e, self.points[c.indices[0]], c.estimator) for e, c in unlabelled])
        for label, (_, curve) in zip(labels, unlabelled, strict=True):
            self.curves.append(replace(curve, label=label))
            self.curve_of += self.curves[-1:] * len(curve.indices)
        self.listed = len(self.points)
        """How many points the config itself names. An open range names its first."""
        self.basis: set[int] = set()
        """The points that values found by `find_wer` rest on."""
        self.shortfalls: dict[str, str] = {}
        """By label, why an open range ended short of what it asks for."""
        with self._blame("pinned"):
            self._add_pinned_points()

    def in_table_order(self) -> list[int]:
        """Unlike that of `points`, this order does not depend on which search was quicker."""
        return [index for curve in self.curves for index in curve.in_table_order()]

    def add_point(self, curve: Curve, value: float) -> int:
        """The caller appends the index to the curve's, once the point is ready to be read."""
        if len(self.points) >= MAX_POINTS:
            raise InputError(f"the sweep has reached the limit of {MAX_POINTS:,} points; split it")
        curve.channel.check_value(value, curve.channel.swept)
        channel = curve.channel.at(value)
        code = self._build(curve.family, curve.channel, value)
        output, placed = channel.output(code), _placed(curve.decoder, channel, code, value)
        if code is not self.points[curve.indices[0]].code:
            check_pairing(placed, code, output)
        self.curve_of.append(curve)
        self.points.append(Point(self.config.seed, code, channel, placed))
        return len(self.points) - 1

    def forget_searches(self) -> None:
        """Keep the listed points alone, for a run that finds the others itself."""
        for curve in self.curves:
            curve.indices[:] = [index for index in curve.indices if index < self.listed]
        del self.points[self.listed :], self.curve_of[self.listed :]
        self.basis.clear()
        self.shortfalls.clear()

    def axis(self, curve: Curve) -> Axis:
        """The channel's, up to the most errors that fit in the curve's code."""
        axis, code = curve.channel.axis, self.points[curve.indices[0]].code

        def is_refused(value: int) -> bool:
            try:
                curve.channel.at(float(value)).output(code)
            except InputError:
                return True
            return False

        if axis.scale != "whole":
            return axis
        return replace(axis, high=bisect_left(range(int(axis.high) + 1), True, key=is_refused) - 1)

    def _add_pinned_points(self) -> None:
        searched = {curve.label: curve for curve in self.curves if curve.channel.open_range}
        if self.config.pinned is None:
            return
        self.shortfalls |= self.config.pinned.shortfalls or {}
        for pin in self.config.pinned.points:
            if curve := searched.get(pin.curve):
                index = curve.indices[0]
                if pin.parameter != self.points[index].value:
                    curve.indices.append(index := self.add_point(curve, pin.parameter))
                if pin.find_wer is not None:
                    self.basis.add(index)

    @contextmanager
    def _blame(self, *keys: str | int) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise self._source.error((*keys, *error.keys), str(error)) from None

    def _build(self, family: Family, channel: Channel, value: float) -> Code:
        design = channel.swept, value if family.depends_on_channel else None
        key = family.model_dump_json(), channel.model_dump_json(exclude=set(channel.axes)), design
        if key not in self._codes:
            self._codes[key] = family.build(channel.for_design(value))
        return self._codes[key]

    def _curves_of(self, number: int, entry: Entry) -> Iterator[Curve]:
        """Adds their points."""
        for (i, channel), (j, family), (k, decoder) in product(
            enumerate(entry.channel), enumerate(entry.code), enumerate(entry.decoder)
        ):
            start, checked = len(self.points), None
            for value in channel.values:
                with self._blame("curves", number, "code", j):
                    code = self._build(family, channel, value)
                with self._blame("curves", number, "channel", i):
                    output = (channel.at(value) if channel.open_range else channel).output(code)
                placed = _placed(decoder, channel, code, value)
                with self._blame("curves", number, "decoder", k):
                    if code is not checked:
                        check_pairing(placed, code, output)
                    if checked is None:
                        placed.try_out(code, output)
                checked = code
                self.points.append(Point(self.config.seed, code, channel.at(value), placed))
            indices, stop = list(range(start, len(self.points))), self.config.stop_for(entry)
            estimator = self.config.estimator_for(entry)
            with self._blame("curves", number, *(() if stop.by == PAYLOAD else ("channel", i))):
                way = usable(estimator, channel, self.points[start].code, stop.by)
            yield Curve("", family, channel, stop, indices, decoder, self.points, *way)
