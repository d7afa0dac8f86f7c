"""Berlekamp's bound on the BEC.

Of a random matrix with n - k rows, t >= 1 columns are dependent with a probability of at most
2^(t - (n - k)).
"""

import math

import numpy as np

from ...workers.channels.bec import BinaryErasure
from .block import BlockBound
from .log_domain import log_binomial_mean


class Berlekamp(BlockBound):
    """Upper bound on the average ML error rate of random linear (n, k) codes on the BEC."""

    example = {"n": 63, "k": 36, "channel": {"type": "bec", "erasure": [0.3, 0.35, 0.4]}}
    title = "Berlekamp bound"
    channels = (BinaryErasure,)

    def log_at(self, value: float) -> float:
        dependent = np.minimum(np.arange(self.n + 1) - (self.n - self.k), 0) * math.log(2)
        dependent[0] = -np.inf
        return log_binomial_mean(self.n, value, dependent)
