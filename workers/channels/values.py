"""The swept key of a channel: one value, a list, or an inclusive range."""

from collections import Counter
from collections.abc import Mapping
from decimal import Decimal
from typing import Annotated, Self

from pydantic import BeforeValidator, model_validator

from ...codes.inputs.spec import InputError, Real, Spec, parse_number

MAX_POINTS = 20_000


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


def _expand(given: object) -> tuple[float, ...]:
    if isinstance(given, Mapping):
        given = _Range.model_validate(given).values()
    listed = given if isinstance(given, list | tuple) else [given]
    if not 1 <= len(listed) <= MAX_POINTS:
        raise InputError(f"give from 1 to {MAX_POINTS:,} values, not {len(listed):,}")
    values = tuple(float(parse_number(each)) + 0.0 for each in listed)  # Adding turns -0 into 0.
    value, count = Counter(values).most_common(1)[0]
    if count > 1:
        raise InputError(f"{value:g} is listed {count} times; remove it, or write a decimal point")
    return values


Values = Annotated[tuple[float, ...], BeforeValidator(_expand)]
