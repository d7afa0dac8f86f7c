"""How reliable each synthetic channel of a polar code is.

A channel is a list of likelihood pairs, as `DesignChannel.likelihoods` gives them. Synthetic
channel i follows the bits of i from the highest: 0 is the check transform, 1 the repetition.
Only correctly rounded operations are used, so every machine builds the same code.
"""

import decimal

import numpy as np

from ...kernels.arrays import Array
from ...kernels.jit import kernel, step
from ...kernels.simd import reinterpret

_BINS_PER_ROOT = 8
_BINS = 32 * _BINS_PER_ROOT + 1


def erasure_odds(erasure: float, m: int) -> list[decimal.Decimal]:
    """Exact splitting on the BEC: z / (1 - z) for each synthetic erasure probability z.

    Odds keep their precision near z = 1, and decimals do not underflow near z = 0.
    """
    context = decimal.Context(prec=60, Emin=decimal.MIN_EMIN, Emax=decimal.MAX_EMAX)
    with decimal.localcontext(context):
        z = decimal.Decimal(erasure)
        if z == 1:
            return [decimal.Decimal("inf")] * (1 << m)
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


@kernel
def _split(channel: Array) -> tuple[Array, Array]:
    check, repetition = np.zeros((_BINS, 2)), np.zeros((_BINS, 2))
    for i in range(len(channel)):
        for j in range(i + 1):
            copies = 1.0 if i == j else 2.0
            a, b, c, d = (
                copies * channel[i, 0],
                copies * channel[i, 1],
                channel[j, 0],
                channel[j, 1],
            )
            _deposit(check, a * c + b * d, a * d + b * c)
            _deposit(repetition, a * c, b * d)
            _deposit(repetition, a * d, b * c)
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


def unreliability(channel: Array, m: int) -> list[float] | list[decimal.Decimal]:
    """A number for each synthetic channel that grows as the channel gets worse."""
    useless = channel[:, 0] == channel[:, 1]
    if np.all(useless | (channel[:, 1] == 0)):
        return erasure_odds(float(channel[useless].sum()), m)
    return error_probabilities(channel, m)
