"""The Singleton bound on the BEC: fewer than k surviving bits cannot fix a codeword."""

import numpy as np

from ...workers.channels.bec import BinaryErasure
from .block import BlockBound
from .log_domain import log_binomial_mean


class Singleton(BlockBound):
    """Lower bound for any (n, k) code on the BEC: the chance of more than n - k erasures."""

    example = {"n": 63, "k": 36, "channel": {"type": "bec", "erasure": [0.3, 0.35, 0.4]}}
    title = "Singleton bound"
    channels = (BinaryErasure,)

    def log_at(self, value: float) -> float:
        too_many = np.arange(self.n + 1) > self.n - self.k
        return log_binomial_mean(self.n, value, np.where(too_many, 0, -np.inf))
