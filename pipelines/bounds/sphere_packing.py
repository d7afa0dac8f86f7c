"""Sphere-packing bounds: no code beats one whose decoding regions are equal balls.

On AWGN see Shannon, "Probability of error for optimal codes in a Gaussian channel". The ball is
the cone around a codeword that holds 2^-k of all directions, and A = 1 / sigma is the amplitude.
"""

import math
from functools import cache, partial
from typing import Any, Self

import numpy as np
from pydantic import model_validator
from scipy.optimize import brentq
from scipy.special import betaln, log_ndtr

from ...codes.code import Block
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ...workers.channels.awgn import Gaussian
from ...workers.channels.bsc import BinarySymmetric
from .block import BlockBound, ByChannel
from .log_domain import log_binomial_mean, log_choices, log_integral

_LN_2 = math.log(2)


@cache
def _half_angle(n: int, k: int, approximate: bool) -> float:
    def log_share(angle: float) -> float:
        if approximate:
            sine, cosine = math.sin(angle), math.cos(angle)
            return (n - 1) * math.log(sine) - math.log(math.sqrt(2 * math.pi * n) * cosine)
        cap = log_integral(lambda angles: (n - 2) * np.log(np.sin(angles)), 0, angle)
        return cap - betaln((n - 1) / 2, 1 / 2)

    if k == 1 and not approximate:
        return math.pi / 2
    # At rate 1 the angle is about 30 degrees.
    root: Any = brentq(lambda angle: log_share(angle) + k * _LN_2, 0.1, math.pi / 2, xtol=1e-15)
    return root


def _log_outside_cone(n: int, angle: float, amplitude: float) -> float:
    """The chance of too little along the axis, averaged over the noise of length r across it."""
    length, slope = math.sqrt(n) * amplitude, 1 / math.tan(angle)

    def log_integrand(r: Array) -> Array:
        return (n - 2) * np.log(r) - r * r / 2 + log_ndtr(slope * r - length)

    chi_constant = (n - 3) / 2 * _LN_2 + math.lgamma((n - 1) / 2)
    return log_integral(log_integrand, 0, math.sqrt(n) + length + 12) - chi_constant


def _log_outside_cone_asymptotically(n: int, angle: float, amplitude: float) -> float:
    """Shannon's form for large n. It has a pole where the rate reaches capacity."""
    sine, cosine = math.sin(angle), math.cos(angle)
    g = (amplitude * cosine + math.sqrt((amplitude * cosine) ** 2 + 4)) / 2
    from_pole = amplitude * g * sine**2 - cosine
    if from_pole <= 0:
        return 0.0
    exponent = math.log(g * sine) - amplitude * (amplitude - g * cosine) / 2
    return n * exponent - math.log(math.sqrt(n * math.pi * (1 + g * g)) * sine * from_pole)


def _log_outside_ball(n: int, k: int, p: float) -> float:
    """On the BSC a codeword can claim at best the 2^(n-k) lightest error patterns."""
    shells = log_choices(n)
    # The margin keeps rounding from splitting a shell that a perfect code claims whole.
    share, ball = (n - k) * _LN_2, np.logaddexp.accumulate(shells)
    radius = int(np.searchsorted(ball, share + 1e-12 * n))
    unclaimed = np.where(np.arange(n + 1) < radius, -np.inf, 0)
    unclaimed[radius] = ball[radius] + math.log(-math.expm1(share - ball[radius])) - shells[radius]
    return log_binomial_mean(n, min(p, 1 - p), np.minimum(unclaimed, 0))


def _on_flips(channel: BinarySymmetric, p: float, block: Block) -> float:
    return _log_outside_ball(block.uses, int(block.payload_bits), p)


def _on_awgn(channel: Gaussian, value: float, block: Block, approximate: bool = False) -> float:
    outside = _log_outside_cone_asymptotically if approximate else _log_outside_cone
    angle = _half_angle(block.uses, int(block.payload_bits), approximate)
    return min(outside(block.uses, angle, 1 / channel.bpsk_deviation(value, block)), 0.0)


_EXACT: ByChannel[float] = {Gaussian: _on_awgn, BinarySymmetric: _on_flips}
_APPROXIMATE: ByChannel[float] = {Gaussian: partial(_on_awgn, approximate=True)}


class SpherePacking(BlockBound):
    """Lower bound for any (n, k) code: Shannon's of 1959 on AWGN, and Hamming balls on the BSC."""

    approximate: bool = False
    """On AWGN, use Shannon's asymptotic form in place of the integral."""

    example = {"n": 63, "k": 36, "channel": {"type": "awgn", "ebn0_db": [1, 2, 3]}}
    title = "sphere-packing bound"
    channels = tuple(_EXACT)
    holds_for_qpsk = True

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.approximate and type(self.channel) not in _APPROXIMATE:
            raise InputError(
                "only the awgn bound has an approximate form; remove it", "approximate"
            )
        return self

    @property
    def name(self) -> str:
        return super().name + (", approximate" if self.approximate else "")

    def log_at(self, value: float) -> float:
        return self.evaluate(_APPROXIMATE if self.approximate else _EXACT, value)
