"""How reliable each synthetic channel of a polar code is.

A channel is a list of likelihood pairs, as `DesignChannel.likelihoods` gives them. Synthetic
channel i follows the bits of i from the highest: 0 is the check transform, 1 the repetition.
Only correctly rounded operations are used, so every machine builds the same code.
"""

import decimal
from collections.abc import Callable, Iterator
from typing import TypeVar

import numpy as np

from ...kernels.arrays import Array
from ...kernels.jit import kernel, step
from ...kernels.simd import reinterpret
from .pattern import Pattern

_Channel = TypeVar("_Channel")

_BINS_PER_ROOT = 8
_BINS = 32 * _BINS_PER_ROOT + 1
_WIDE_RANGE = decimal.Context(prec=60, Emin=decimal.MIN_EMIN, Emax=decimal.MAX_EMAX)
_ERASED = decimal.Decimal("inf")
_USELESS, _PERFECT = np.array([[0.5, 0.5]]), np.array([[1.0, 0.0]])


def erasure_odds(erasure: float, m: int) -> list[decimal.Decimal]:
    """Exact splitting on the BEC: z / (1 - z) for each synthetic erasure probability z.

    Odds keep their precision near z = 1, and decimals do not underflow near z = 0.
    """
    with decimal.localcontext(_WIDE_RANGE):
        z = decimal.Decimal(erasure)
        if z == 1:
            return [_ERASED] * (1 << m)
        odds = [z / (1 - z)]
        for _ in range(m):
            odds = [each for x in odds for each in (x * (x + 2), x * x / (2 * x + 1))]
    return odds


@step
def _deposit(bins: Array, a: float, b: float) -> None:
    """Merge an output with those of a similar LLR, which can only degrade the channel."""
    a, b = max(a, b), min(a, b)
    # AWGN above Es/N0 = 15 dB has outputs with b = -0.0. Their ratio of -inf has no bin, and each
    # CPU would make another index of it. They cause no error, and stored codes leave them out.
    if a > 0 and a / b > 0:
        # A float's bits are a piecewise linear log2.
        log_ratio = reinterpret(a / b, np.int64) / 2.0**52 - 1023
        index = int(_BINS_PER_ROOT * np.sqrt(log_ratio))
        bins[index, 0] += a
        bins[index, 1] += b


@step
def _deposit_pair(check: Array, repetition: Array, a: float, b: float, c: float, d: float) -> None:
    """Of an output (a, b) of one channel, and (c, d) of the other."""
    _deposit(check, a * c + b * d, a * d + b * c)
    _deposit(repetition, a * c, b * d)
    _deposit(repetition, a * d, b * c)


@kernel
def _split(channel: Array) -> tuple[Array, Array]:
    check, repetition = np.zeros((_BINS, 2)), np.zeros((_BINS, 2))
    for i in range(len(channel)):
        for j in range(i + 1):
            copies = 1.0 if i == j else 2.0
            a, b = copies * channel[i, 0], copies * channel[i, 1]
            _deposit_pair(check, repetition, a, b, channel[j, 0], channel[j, 1])
    return check, repetition


@kernel
def _split_unequal(first: Array, second: Array) -> tuple[Array, Array]:
    check, repetition = np.zeros((_BINS, 2)), np.zeros((_BINS, 2))
    for i in range(len(first)):
        for j in range(len(second)):
            _deposit_pair(check, repetition, first[i, 0], first[i, 1], second[j, 0], second[j, 1])
    return check, repetition


def error_probabilities(channel: Array, m: int) -> list[float]:
    """Density evolution: the error probability of each synthetic channel, from just above.

    See Mori and Tanaka, "Performance of polar codes with the construction using density
    evolution"; outputs are merged as in Tal and Vardy, "How to construct polar codes".
    """
    if len(channel) == 0:  # Every output was left out, as certain.
        return [0.0] * (1 << m)
    if m == 0:
        return [float(np.cumsum(channel[:, 1])[-1])]  # Unlike sum, cumsum has a fixed order.
    halves = _split(np.ascontiguousarray(channel))
    return [p for half in halves for p in error_probabilities(half[half[:, 0] > 0], m - 1)]


def _erasure_of(channel: Array) -> float | None:
    """The erasure probability, if it is an erasure channel."""
    useless = channel[:, 0] == channel[:, 1]
    return float(channel[useless].sum()) if np.all(useless | (channel[:, 1] == 0)) else None


def unreliability(channel: Array, m: int) -> list[float] | list[decimal.Decimal]:
    """A number for each synthetic channel that grows as the channel gets worse."""
    erasure = _erasure_of(channel)
    return error_probabilities(channel, m) if erasure is None else erasure_odds(erasure, m)


def unreliability_under(pattern: Pattern, channel: Array) -> list[float] | list[decimal.Decimal]:
    """The same where punctured positions tell nothing, and shortened ones are certain."""
    which = (pattern.punctured + 2 * pattern.shortened).tolist()
    if (erasure := _erasure_of(channel)) is not None:
        odds = [*erasure_odds(erasure, 0), _ERASED, decimal.Decimal(0)]
        with decimal.localcontext(_WIDE_RANGE):
            return list(_synthetic(odds, which, _split_odds))
    return _evolved([np.ascontiguousarray(channel), _USELESS, _PERFECT], which)


def unreliability_in_turn(levels: Array, turns: Array, pattern: Pattern | None) -> list[float]:
    """The same where position j has the channel `levels[turns[j] % len(levels)]`.

    The channels are taken as independent, as a decoder that reads LLRs takes them.
    """
    first_alike = [next(i for i, b in enumerate(levels) if (a == b).all()) for a in levels]
    which = np.array(first_alike)[turns % len(levels)]
    if pattern:
        which[pattern.punctured], which[pattern.shortened] = len(levels), len(levels) + 1
    channels = [each[each[:, 0] > 0] for each in levels]
    return _evolved([*channels, _USELESS, _PERFECT], which.tolist())


def _evolved(channels: list[Array], which: list[int]) -> list[float]:
    return [error_probabilities(each, 0)[0] for each in _synthetic(channels, which, _split_both)]


def _synthetic(
    channels: list[_Channel],
    which: list[int],
    split: Callable[[_Channel, _Channel], list[_Channel]],
) -> Iterator[_Channel]:
    """Position j has `channels[which[j]]`. Each distinct pair of channels is split once."""
    if (half := len(which) // 2) == 0:
        yield channels[which[0]]
        return
    numbers: dict[tuple[int, int], int] = {}
    pairs = zip(which[:half], which[half:], strict=True)
    which = [numbers.setdefault((min(pair), max(pair)), len(numbers)) for pair in pairs]
    for side in zip(*(split(channels[a], channels[b]) for a, b in numbers), strict=True):
        yield from _synthetic(list(side), which, split)


def _split_odds(x: decimal.Decimal, y: decimal.Decimal) -> list[decimal.Decimal]:
    if _ERASED in (x, y):
        return [_ERASED, min(x, y)]
    return [x * y + x + y, x * y / (x + y + 1)]


def _split_both(first: Array, second: Array) -> list[Array]:
    halves = _split(first) if first is second else _split_unequal(first, second)
    return [half[half[:, 0] > 0] for half in halves]
