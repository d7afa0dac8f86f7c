"""Turns a config into curves and points, with every code built and every pairing checked."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import product

from ...codes.code import Code, DesignChannel, Family
from ...codes.inputs.spec import InputError
from ...decoders import decoder as decoders
from ...decoders.pairing import check_pairing
from ...workers.channels.channel import Channel
from ...workers.point import Point
from .schema import Config, Entry, Stop, parse_config
from .source import ConfigSource


@dataclass(frozen=True)
class Curve:
    label: str
    """Unique in its sweep."""
    family: Family
    channel: Channel
    stop: Stop
    indices: range
    """Of its points in `Sweep.points`."""

    @property
    def grid(self) -> tuple[float, ...]:
        """Values with as many digits, before and after the point, as any of the curve's."""
        return self.channel.values

    def noisiest_first(self) -> list[int]:
        pairs = sorted(zip(self.channel.values, self.indices, strict=True))
        return [index for _, index in pairs][:: -1 if self.channel.noise_grows else 1]


class Sweep:
    def __init__(self, source: ConfigSource, allow_plugins: bool = True) -> None:
        self._source = source
        self.config: Config = parse_config(source, allow_plugins)
        self.curves: list[Curve] = []
        self.points: list[Point] = []
        self.curve_of: list[Curve] = []
        self._codes: dict[tuple, Code] = {}
        self._labels: Counter[str] = Counter()
        self._channel_of_label: dict[str, str] = {}
        for number, entry in enumerate(self.config.curves):
            self._add_entry(number, entry)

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
            self._codes[key] = family.build(DesignChannel(value, channel.likelihoods))
        return self._codes[key]

    def _add_entry(self, number: int, entry: Entry) -> None:
        for (i, channel), (j, family), (k, decoder) in product(
            enumerate(entry.channel), enumerate(entry.code), enumerate(entry.decoder)
        ):
            start, checked = len(self.points), None
            for value in channel.values:
                with self._blame("curves", number, "code", j):
                    code = self._build(family, channel, value)
                with self._blame("curves", number, "channel", i):
                    output = channel.output(code)
                sigma = channel.columns(code, value).get("sigma")
                placed = decoder.on(decoders.Channel(channel.type, value, sigma))
                with self._blame("curves", number, "decoder", k):
                    if code is not checked:
                        check_pairing(placed, code, output)
                    if checked is None:
                        placed.try_out(code, output)
                checked = code
                self.points.append(Point(self.config.seed, code, channel.at(value), placed))
            label = self._label(entry, self.points[start])
            indices = range(start, len(self.points))
            self.curves.append(Curve(label, family, channel, self.config.stop_for(entry), indices))
            self.curve_of += self.curves[-1:] * len(indices)

    def _label(self, entry: Entry, point: Point) -> str:
        parts = [entry.label] if entry.label else []
        if len(entry.code) > 1 or not entry.label:
            parts.append(point.code.name)
        if len(entry.decoder) > 1 or not entry.label:
            parts.append(point.decoder.name)
        if len(entry.channel) > 1 or not entry.label:
            parts += (f"{key}={value}" for key, value in point.channel.fixed_settings.items())
        label = " ".join(parts)
        if self._channel_of_label.setdefault(label, point.channel.type) != point.channel.type:
            label += f" on {point.channel.type}"
        self._labels[label] += 1
        while (repeats := self._labels[label]) > 1:
            label += f" #{repeats}"
            self._labels[label] += 1
        return label
