"""The config file's keys, and how a mistake in it is reported."""

from typing import Annotated, Any, Literal, Self

from pydantic import (
    BeforeValidator,
    Field,
    SerializeAsAny,
    TypeAdapter,
    ValidationError,
    model_validator,
)
from pydantic_core import ErrorDetails

from ...codes.code import AnyFamily
from ...codes.inputs.spec import InputError, Integer, Real, Spec
from ...decoders import DECODERS
from ...decoders.decoder import Decoder
from ...workers.channels.values import MAX_POINTS, NO_OPEN_RANGE
from ...workers.counts import COUNT, WORD
from ..bounds import BOUNDS
from ..bounds.bound import AnyChannel, Bound
from .figure import FigureOptions
from .migrations import migrated
from .pinned_keys import Pins
from .source import ConfigSource

AnyDecoder = Annotated[SerializeAsAny[Decoder], DECODERS.validator]
AnyBound = Annotated[SerializeAsAny[Bound], BOUNDS.validator]
Text = Annotated[str, Field(min_length=1, max_length=200)]
Count = Annotated[Integer, Field(ge=1, le=10**18)]
Estimator = Literal["count", "splitting", "auto"]
ESTIMATE_KEYS = {"precision", "max_decodes"}
"""Those of `Stop` that counting has no use for."""

_one_or_more = BeforeValidator(lambda given: given if isinstance(given, list) else [given])
_not_empty = Field(min_length=1)


class Stop(Spec):
    errors: Count = 100
    max_frames: Count = 10_000_000
    min_wer: Annotated[Real, Field(gt=0, le=1)] | None = None
    max_seconds: Annotated[Real, Field(gt=0)] | None = None
    precision: Annotated[Real, Field(gt=0, le=1)] = 0.3
    """An estimate ends once its 95% interval's half-width is at most this share of the rate."""
    max_decodes: Count = 50_000_000
    """An estimate ends, with a caution, once it has taken this many calls of the decoder."""
    by: Literal["word", "payload"] = "word"
    """With `payload`, only wrong payloads count as errors here, so that the rates are BLERs."""

    def keys_for(self, estimator: str) -> dict[str, Any]:
        """Without a default `by`, since a folder's hash rests on these."""
        idle = ESTIMATE_KEYS if estimator == COUNT else set()
        return self.model_dump(exclude=idle | ({"by"} if self.by == WORD else set()))


class Entry(Spec):
    """Every code on every channel with every decoder."""

    code: Annotated[list[AnyFamily], _not_empty, _one_or_more]
    channel: Annotated[list[AnyChannel], _not_empty, _one_or_more]
    decoder: Annotated[list[AnyDecoder], _not_empty, _one_or_more]
    label: Text | None = None
    estimator: Estimator | None = None
    """In place of the sweep's."""
    stop: Stop = Stop()


class Config(Spec):
    name: Text
    seed: Annotated[Integer, Field(ge=0, lt=2**64)] = 1
    estimator: Estimator = "count"
    """`splitting` estimates rates too low to count, and `auto` takes the cheaper at each point."""
    stop: Stop = Stop()
    curves: Annotated[list[Entry], _not_empty, _one_or_more]
    bounds: Annotated[list[AnyBound], _one_or_more] = []
    figure: FigureOptions = FigureOptions()
    pinned: Pins | None = None

    def estimator_for(self, entry: Entry) -> str:
        return entry.estimator or self.estimator

    @property
    def only_counts(self) -> bool:
        return all(self.estimator_for(entry) == COUNT for entry in self.curves)

    def stop_for(self, entry: Entry) -> Stop:
        """The entry's own stop keys over the sweep's."""
        return self.stop.model_copy(update=entry.stop.model_dump(exclude_unset=True))

    @model_validator(mode="after")
    def _check_open_ranges(self) -> Self:
        for number, bound in enumerate(self.bounds):
            if bound.channel.open_range:
                raise InputError(NO_OPEN_RANGE, "bounds", number, "channel", bound.channel.swept)
        for number, entry in enumerate(self.curves):
            min_wer = self.stop_for(entry).min_wer or 0
            for channel in entry.channel:
                if channel.open_range and min_wer > (target := channel.open_range.target):
                    raise InputError(
                        f"stop.min_wer {min_wer:g} would end the curve before its WER of "
                        f"{target:g}; lower it, or give this entry `stop: {{min_wer: null}}`",
                        "curves",
                        number,
                    )
        return self

    @model_validator(mode="after")
    def _check_size(self) -> Self:
        points = sum(
            len(entry.code) * len(entry.decoder) * len(channel.values)
            for entry in self.curves
            for channel in entry.channel
        ) + sum(len(bound.channel.values) for bound in self.bounds)
        if points > MAX_POINTS:
            raise InputError(
                f"the sweep has {points:,} points and the limit is {MAX_POINTS:,}; split it",
                "curves",
            )
        return self


def parse_config(source: ConfigSource, allow_plugins: bool) -> Config:
    if not isinstance(source.data, dict):
        raise source.error((), "expected a mapping with the key curves; `wersim list` has examples")
    source.data.setdefault("name", source.path.stem[:200])
    source.data = migrated(source.data)
    return validated(Config, source, allow_plugins)


def validated(kind: Any, source: ConfigSource, allow_plugins: bool = True) -> Any:
    context = {"folder": source.path.parent, "allow_plugins": allow_plugins}
    context["allow_open_ranges"] = kind is Config
    try:
        return TypeAdapter(kind).validate_python(source.data, context=context)
    except ValidationError as invalid:
        raise source.error(*_describe(invalid.errors()[0])) from None


def _describe(error: ErrorDetails) -> tuple[tuple[str | int, ...], str]:
    keys, given = error["loc"], error["input"]
    if isinstance(cause := error.get("ctx", {}).get("error"), InputError):
        return (*keys, *cause.keys), str(cause)
    if error["type"] == "missing":
        return keys[:-1], f"add the key {keys[-1]!r}"
    shown = "nothing" if given is None else f"{given!s:.60}"
    if error["type"] in ("model_type", "dict_type"):
        return keys, f"expected a mapping of keys to values, got {shown}"
    return keys, f"{error['msg'].replace('Input should', 'must')}, got {shown}"
