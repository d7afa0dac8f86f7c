"""The distribution of an LLR's magnitude on the binary-input AWGN channel, for quadrature."""

import math

import numpy as np

from ...codes.kernels.arrays import Array

_NODES = 2000
# Larger LLRs add nothing to an average that vanishes with the chance of a wrong sign.
_LARGEST = 400


def llr_magnitudes(sigma: float) -> tuple[Array, Array]:
    """Evenly spaced magnitudes and the logarithms of their probabilities.

    The midpoint rule converges geometrically for the smooth, even functions that are averaged.
    The probabilities sum to 1 for sigma above 0.1.
    """
    mean, spread = 2 / sigma**2, 2 / sigma
    width = min(mean + 12 * spread, _LARGEST) / _NODES
    llr = (np.arange(_NODES) + 0.5) * width
    right_sign = (
        math.log(width / spread / math.sqrt(2 * math.pi)) - ((llr - mean) / spread) ** 2 / 2
    )
    return llr, right_sign + np.log1p(np.exp(-llr))
