"""The laws of noise that splitting can inflate, and which of them a channel has.

A frame's *noise* is a row of float32, one for each use of the channel, and says nothing of what was
sent. A *place* is a level of noise, on a scale that grows with the noise. At each place the law is
an exponential family in one statistic of the noise. A *tilt* adds noise on a set of positions: it
multiplies the density by exp(tilt x the sum of the noise on the set), and normalises.
"""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from ...codes.code import Code
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ...decoders.received.bits import ErasedBits, HardBits, SoftBits
from ...decoders.received.symbols import ErasedSymbols, Symbols
from ..channels.channel import Channel
from .arithmetic import exp, log


@dataclass(frozen=True)
class GaussianLaw:
    """A sample, times the sign that was sent, is 1 - noise. A place is ln(sigma^2)."""

    uses: int
    sigma: float
    is_continuous: ClassVar[bool] = True
    is_random: ClassVar[bool] = True
    noisiest: ClassVar[float] = 8.0

    @property
    def target(self) -> float:
        return 2 * float(log(self.sigma))

    def parameter(self, place: Any) -> Any:
        """The deviation."""
        return exp(place / 2)

    def log_density(self, place: Any) -> tuple[Any, Any]:
        """Its slope in the sum of squares, and its constant term."""
        return -exp(-place) / 2, -self.uses * place / 2

    def tilted(self, tilt: Any) -> tuple[Any, Any]:
        """At the target: a position's mean, and the logarithm of its normaliser."""
        shift = tilt * (self.sigma * self.sigma)
        return shift, tilt * shift / 2

    def tilts(self) -> Array:
        """Those worth trying, from the least."""
        return np.array([0.5, 0.65, 0.8, 1.0, 1.2, 1.5, 1.9, 2.4]) / (self.sigma * self.sigma)


@dataclass(frozen=True)
class HitLaw:
    """Each position is hit or not. A place is the logarithm of the odds of a hit.

    The noise is 0 where there is no hit. A hit is 1 in a bit, be it flipped or erased. In a symbol
    it is the field element that is added, or -1 for an erasure.
    """

    uses: int
    chance: float
    erased_share: float = 0.0
    """Of the hits on symbols."""
    q: int = 2
    is_continuous: ClassVar[bool] = False
    noisiest: ClassVar[float] = 8.0

    @property
    def is_random(self) -> bool:
        return 0 < self.chance < 1

    @property
    def target(self) -> float:
        if not self.is_random:
            return 700.0 if self.chance else -700.0
        return float(log(self.chance / (1 - self.chance)))

    def parameter(self, place: Any) -> Any:
        """The chance of a hit."""
        return 1 / (1 + exp(-place))

    def log_density(self, place: Any) -> tuple[Any, Any]:
        """Its slope in the number of hits, and its constant term."""
        return place, -self.uses * log(1 + exp(place))

    def tilted(self, tilt: Any) -> tuple[Any, Any]:
        """At the target: a position's chance of a hit, and the logarithm of its normaliser."""
        raised = self.chance * exp(tilt)
        return raised / (1 - self.chance + raised), log(1 - self.chance + raised)

    def tilts(self) -> Array:
        """Those worth trying, from the least."""
        tilts = log(np.array([0.2, 0.4, 0.7, 1.2, 2.5, 6, 20, 200])) - self.target
        return tilts[tilts > 0]


Law = GaussianLaw | HitLaw


def law_of(channel: Channel, code: Code, value: float) -> Law:
    """Raises `InputError` for a channel that splitting cannot do."""
    facts: Any = channel
    output, of_bits = channel.output(code), getattr(channel, "bit_output", None)
    others = dict(channel.fixed_settings)
    if output in (ErasedBits, HardBits, SoftBits, Symbols, ErasedSymbols):
        uses = code.block.uses
        looks_plain = channel.bits_per_symbol == 1 and not others and "sigma" in channel.axes
        if of_bits is SoftBits and getattr(channel, "is_plain_bpsk", looks_plain):
            return GaussianLaw(uses, facts.deviation(value, code.block))
        if channel.axis.is_probability and of_bits is not SoftBits:
            if of_bits and not others:
                # Past a half, the receiver inverts every bit.
                return HitLaw(uses, min(value, 1 - value) if of_bits is HardBits else value)
            erasure = others.pop("erasure", 0.0)
            if not of_bits and not others:
                erasure, p = (value, 0.0) if channel.swept == "erasure" else (erasure, value)
                chance = erasure + (1 - erasure) * p
                return HitLaw(code.n, chance, erasure and erasure / chance, code.q)
    raise InputError(
        f"splitting cannot vary the noise of this {channel.type} channel for {code.name}; it works "
        "on bec, bsc, qsc, qec, and awgn with plain BPSK, so use estimator: count"
    )


def check_channel(channel: Channel, code: Code) -> None:
    """Raise `InputError`, with the remedy, unless splitting works on this channel for this code."""
    law_of(channel, code, channel.values[0])
