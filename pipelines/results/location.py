"""The channel value that gives a WER, from the points that `find_wer` ends on.

Centre points at nearly that WER give the height of the curve, in log odds of an error, and a flank
on either side of them the slope. The value is so near the centres that the curve's bend hardly
matters. The interval allows for the noise in both height and slope (Fieller, "Some problems in
interval estimation").
"""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...workers.channels import CHANNELS
from ...workers.channels.axis import Axis, ln

# Above 1.96, to pay for what bend remains and for stopping once the interval is narrow.
Z = 2.05
# Between flanks that differ by more standard errors or log odds, a line is not to be trusted.
_STRAIGHT_DEVIATIONS = 14
_STRAIGHT_ODDS = 3


class Sample(NamedTuple):
    value: float
    frames: int
    errors: int

    def excess(self, target: float) -> float:
        """The log odds of an error, over those of the target."""
        odds = (self.errors + 0.5) / (self.frames - self.errors + 0.5)
        return ln(odds * (1 - target) / target)

    @property
    def variance(self) -> float:
        return 1 / (self.errors + 0.5) + 1 / (self.frames - self.errors + 0.5)


class Location(NamedTuple):
    value: float
    low: float
    high: float
    reach: float
    """How closely the value is known."""
    is_bracket: bool
    """Whether the interval spans both flanks, and so needs only a curve that falls."""


class Height(NamedTuple):
    place: float
    excess: float
    variance: float


def pooled(axis: Axis, samples: Sequence[Sample], target: float) -> Height:
    """The mean of points that lie close together, each weighted by its precision."""
    variance = 1 / math.fsum(1 / each.variance for each in samples)
    place = math.fsum(axis.place(each.value) / each.variance for each in samples)
    excess = math.fsum(each.excess(target) / each.variance for each in samples)
    return Height(place * variance, excess * variance, variance)


def locate(axis: Axis, samples: Sequence[Sample], target: float) -> Location | None:
    """From two flanks, with any centres. None unless they clearly fall past the target."""
    noisy, *centre, clean = sorted(samples, key=lambda sample: axis.place(sample.value))
    start, end = axis.place(noisy.value), axis.place(clean.value)
    above, below = noisy.excess(target), clean.excess(target)
    fall, variance = above - below, noisy.variance + clean.variance
    origin, height, doubt = pooled(axis, centre or [noisy], target)
    shared = 0 if centre else noisy.variance
    # The ends are the t, in distances between the flanks from the origin, at which
    # height - t fall is Z standard errors from zero.
    a = fall * fall - Z * Z * variance
    b = height * fall - Z * Z * shared
    c = height * height - Z * Z * doubt
    if a <= 0 or not above >= 0 >= below:
        return None
    root = math.sqrt(max(0, b * b - a * c))
    places = [origin + t * (end - start) for t in (height / fall, (b - root) / a, (b + root) / a)]
    if centre and not start <= places[0] <= end:
        return None
    straight = min(_STRAIGHT_ODDS, _STRAIGHT_DEVIATIONS * math.sqrt(variance))
    value, *ends = map(axis.value, places)
    if is_bracket := not centre and fall > straight:
        ends += [noisy.value, clean.value]
    low, high = max(min(ends), axis.low), min(max(ends), axis.high)
    if axis.scale == "whole":
        low, high = float(math.floor(low)), float(math.ceil(high))
        return Location(value, low, high, (high - low) / 2, is_bracket)
    return Location(value, low, high, max(value - low, high - value), is_bracket)


def basis(rows: Sequence[dict[str, Any]], target: float) -> list[dict[str, Any]]:
    """The rows of one curve that a search for this target ended on."""
    return [row for row in rows if row.get("find_wer") == target and row["frames"]]


def stored_location(rows: Sequence[dict[str, Any]], target: float) -> Location | None:
    if len(ends := basis(rows, target)) < 2 or any(r["word_errors"] is None for r in ends):
        return None
    axis = CHANNELS[ends[0]["channel"]].axis_of(ends[0]["parameter_name"])
    samples = [Sample(row["parameter"], row["frames"], row["word_errors"]) for row in ends]
    return locate(axis, samples, target)
