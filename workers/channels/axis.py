"""How a search moves along a swept key, in arithmetic that is the same on every machine."""

from dataclasses import dataclass
from decimal import ROUND_HALF_EVEN, Context, Decimal
from typing import Literal

EXACT = Context(prec=28, rounding=ROUND_HALF_EVEN)
FINEST = 1e-12
"""No value that a search chooses has more decimals than this."""
SMALLEST_RATIO = 1e-9
_QUANTA_IN_WITHIN = 20


def ln(x: float) -> float:
    """Correctly rounded in decimals, which the C library's logarithm is not."""
    return float(Decimal.from_float(x).ln(EXACT))


def exp(x: float) -> float:
    return float(Decimal.from_float(min(x, 700)).exp(EXACT))


@dataclass(frozen=True)
class Axis:
    """A value's *place* grows towards less noise, on a scale where curves are nearly straight."""

    scale: Literal["decibels", "ratio", "whole"]
    low: float
    high: float
    noise_grows: bool

    @property
    def is_probability(self) -> bool:
        return self.scale == "ratio" and self.high <= 1

    @property
    def default_start(self) -> float:
        """On the noisy side, where points are cheap."""
        return 0.0 if self.scale == "decibels" else 0.25 if self.is_probability else 1.0

    def place(self, value: float) -> float:
        place = ln(value) if self.scale == "ratio" else value
        return -place if self.noise_grows else place

    def value(self, place: float) -> float:
        place = -place if self.noise_grows else place
        return exp(place) if self.scale == "ratio" else place

    def within(self, given: float | None, value: float) -> float:
        """How closely a value near this one is to be known."""
        return given or {"decibels": 0.05, "ratio": value / 100, "whole": 1.0}[self.scale]

    def quantum(self, within: float | None, value: float) -> float:
        """The power of ten whose multiples a search chooses from, near this value."""
        if self.scale == "whole":
            return 1.0
        closely = min(self.within(within, value), self.within(None, value))
        return max(FINEST, float(f"1e{Decimal(repr(closely / _QUANTA_IN_WITHIN)).adjusted()}"))

    def snapped(self, value: float, within: float | None, quanta: int = 0) -> float:
        """The nearest value that a search may choose, moved by `quanta` towards less noise."""
        low = max(self.low, SMALLEST_RATIO) if self.scale == "ratio" else self.low
        value = min(max(value, low), self.high)
        quantum = self.quantum(within, value)
        count = round(value / quantum) + (-quanta if self.noise_grows else quanta)
        return float(min(max(float(EXACT.multiply(count, Decimal(repr(quantum)))), low), self.high))
