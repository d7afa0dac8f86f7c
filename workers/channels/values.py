"""The swept key of a channel: one value, a list, an inclusive range, or an open one."""

from collections import Counter
from collections.abc import Mapping
from decimal import Decimal
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, GetPydanticSchema, ValidationInfo, model_validator

from ...codes.inputs.spec import InputError, Real, Spec, parse_number, suggest

MAX_POINTS = 20_000
NO_OPEN_RANGE = (
    "until_wer and find_wer are for the channel of a simulated curve; "
    "here give a value, a list or {start, stop, step}"
)

_Rate = Annotated[Real, Field(gt=0, lt=1)]


class Until(Spec):
    """Goes on towards less noise until the WER is under `until_wer`."""

    start: Real
    step: Real
    until_wer: _Rate

    @property
    def target(self) -> float:
        return self.until_wer


class Find(Spec):
    """Places points until the value that gives the WER `find_wer` is known `within` this much."""

    find_wer: _Rate
    within: Annotated[Real, Field(gt=0)] | None = None
    start: Real | None = None

    @property
    def target(self) -> float:
        return self.find_wer


class _Range(Spec):
    start: Real
    stop: Real
    step: Real

    def _decimals(self) -> tuple[Decimal, Decimal, int]:
        """Start, step and count. In decimals 0.1 + 0.2 is the same point as a listed 0.3."""
        start, stop, step = map(parse_number, (self.start, self.stop, self.step))
        if step == 0 or (stop - start) * step < 0:
            raise InputError(
                f"step {self.step:g} does not lead from {self.start:g} to {self.stop:g}"
            )
        return start, step, int((stop - start) / step + Decimal("1e-9")) + 1

    @model_validator(mode="after")
    def _check(self) -> Self:
        if (count := self._decimals()[2]) > MAX_POINTS:
            raise InputError(
                f"the range holds {Decimal(count):.3g} points and the limit is {MAX_POINTS:,}; "
                "use a larger step"
            )
        return self

    def values(self) -> list[Decimal]:
        start, step, count = self._decimals()
        return [start + index * step for index in range(count)]


def _expand(given: object, info: ValidationInfo) -> tuple[float, ...] | Until | Find:
    if isinstance(given, Mapping):
        if len(ends := [key for key in ("stop", "until_wer", "find_wer") if key in given]) > 1:
            raise InputError(f"give either {' or '.join(ends)}")
        if ends in (["until_wer"], ["find_wer"]):
            if not (info.context or {}).get("allow_open_ranges", True):
                raise InputError(NO_OPEN_RANGE)
            return (Find if "find_wer" in given else Until).model_validate(given)
        for key in given:
            if key not in _Range.model_fields:
                valid = [*_Range.model_fields, "until_wer", "find_wer"]
                hint = "it needs find_wer" if key == "within" else suggest(key, valid)
                if not str(key).isdigit():
                    raise InputError(f"unknown key {key!r}; {hint}", key)
        given = _Range.model_validate(given).values()
    listed = given if isinstance(given, list | tuple) else [given]
    if not 1 <= len(listed) <= MAX_POINTS:
        raise InputError(f"give from 1 to {MAX_POINTS:,} values, not {len(listed):,}")
    values = tuple(float(parse_number(each)) + 0.0 for each in listed)  # Adding turns -0 into 0.
    value, count = Counter(values).most_common(1)[0]
    if count > 1:
        raise InputError(f"{value:g} is listed {count} times; remove it, or write a decimal point")
    return values


Values = Annotated[
    tuple[float, ...],
    GetPydanticSchema(lambda _, schema_of: schema_of(tuple[float, ...] | Until | Find)),
    BeforeValidator(_expand),
]
"""A curve's channel may hold an open range instead. That of a point, which carries codes, never."""
