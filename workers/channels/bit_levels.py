"""The channel that each bit of a symbol sees, for the design of a code.

The samples are put on a grid, and those with a similar exact LLR are merged. Only correctly rounded
operations in a fixed order are used, so every machine gets the same numbers.
"""

import math
from functools import lru_cache

import numpy as np

from ...codes.kernels.arrays import Array
from ...codes.kernels.elementary import LN_2
from .constellation import BITS_PER_SYMBOL, Part, parts_of

_OUTPUTS, _OUTPUTS_PER_ROOT = 257, 16
# An SNR here is (d / sigma)^2, where 2 d separates the nearest points. At the highest, one bit in
# 1e32 is wrong. A cleaner channel is designed for as that one.
_HIGHEST_SNR = 144.0
_TAIL_SIGMAS = 6
_CELLS_PER_SIGMA = {1: 32, 2: 6}
"""By the dimensions of the grid."""
# Fades are followed down to this SNR, and to this share of the mean SNR.
_DEEPEST_FADE = 1e-3


def _decayed(x: Array) -> Array:
    """e^-x for x >= 0. NumPy's own differs between CPUs."""
    x = np.minimum(x, 300)
    k = np.rint(x / LN_2)
    rest, series = k * LN_2 - x, np.ones_like(x)
    for order in range(13, 0, -1):
        series = 1 + series * rest / order
    return np.ldexp(series, -k.astype(np.int64))


def _half_distance(modulation: str) -> float:
    points = parts_of(modulation)[0].points
    squares = np.square(points[1:] - points[0])
    return math.sqrt((squares[:, 0] + squares[:, 1]).min()) / 2


def _densities(part: Part, sigma: float) -> Array:
    """Shape (points, cells), up to a factor."""
    axes = [axis / sigma for axis in part.points.T if axis.any()]
    densities, fineness = np.ones((len(part.points), 1)), _CELLS_PER_SIGMA[len(axes)]
    for centres in axes:
        half = math.ceil((centres.max() + _TAIL_SIGMAS) * fineness)
        offsets = (np.arange(-half, half) + 0.5) / fineness - centres[:, None]
        along = _decayed(offsets * offsets / 2)
        densities = (densities[:, :, None] * along[:, None]).reshape(len(centres), -1)
    return densities


def _merged(zero: Array, one: Array) -> Array:
    """Shape (outputs, 2), from each cell's likelihoods. Unlike sum, these add in a fixed order."""
    likely, unlikely = np.maximum(zero, one), np.minimum(zero, one)
    fraction, exponent = np.frexp(likely / unlikely)
    rough_log2 = exponent + 2 * fraction - 2
    outputs = np.minimum(_OUTPUTS_PER_ROOT * np.sqrt(rough_log2), _OUTPUTS - 1).astype(np.int64)
    rows = np.column_stack([np.bincount(outputs, each, _OUTPUTS) for each in (likely, unlikely)])
    return rows / np.cumsum(rows)[-1]


@lru_cache(1024)
def _at_snr(modulation: str, snr: float) -> Array:
    levels, parts = np.empty((BITS_PER_SYMBOL[modulation], _OUTPUTS, 2)), parts_of(modulation)
    # The two axes of QAM are alike.
    densities = _densities(parts[0], _half_distance(modulation) / math.sqrt(snr))
    for bit, sides in enumerate(parts[0].sides):
        zero, one = (np.cumsum(densities[side], axis=0)[-1] for side in sides)
        levels[[part.places[bit] for part in parts]] = _merged(zero, one)
    return levels


def _mean_snr(modulation: str, sigma: float) -> float:
    ratio = _half_distance(modulation) / sigma
    return ratio * ratio


def steady_levels(modulation: str, sigma: float) -> Array:
    """Shape (bits of a symbol, outputs, 2): see `DesignChannel.likelihoods`."""
    return _at_snr(modulation, min(_mean_snr(modulation, sigma), _HIGHEST_SNR))


def fading_levels(modulation: str, sigma: float) -> Array:
    """The same under Rayleigh fading: a mixture of steady channels 1.5 dB apart."""
    mean, snrs = _mean_snr(modulation, sigma), [_HIGHEST_SNR]
    while snrs[-1] > _DEEPEST_FADE * min(mean, 1):
        snrs.append(snrs[-1] * math.sqrt(0.5))
    edges = np.array(snrs[1:]) * math.sqrt(math.sqrt(2))
    shares = np.diff([0, *_decayed(edges / mean), 1])
    mixed = np.zeros((BITS_PER_SYMBOL[modulation], _OUTPUTS, 2))
    for share, snr in zip(shares, snrs, strict=True):
        if share > 1e-30:
            mixed += share * _at_snr(modulation, snr)
    return mixed
