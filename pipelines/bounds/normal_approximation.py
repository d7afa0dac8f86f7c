"""The normal approximation to the error rate of the best code.

See Polyanskiy, Poor and Verdu, "Channel coding rate in the finite blocklength regime". With
capacity C and dispersion V in bits, it is Q((n C - k + log2(n) / 2) / sqrt(n V)). On the BEC the
term log2(n) / 2 is absent.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.special import entr, expit, log_ndtr

from ...codes.code import Block
from ...workers.channels.awgn import Gaussian
from ...workers.channels.bec import BinaryErasure
from ...workers.channels.bsc import BinarySymmetric
from .block import BlockBound, ByChannel
from .llr_density import llr_magnitudes


class _Terms(NamedTuple):
    capacity: float
    dispersion: float
    log_weight: float
    """Of the term log2(n)."""


def _on_erasures(channel: BinaryErasure, erasure: float, block: Block) -> _Terms:
    return _Terms(1 - erasure, erasure * (1 - erasure), 0)


def _on_flips(channel: BinarySymmetric, p: float, block: Block) -> _Terms:
    dispersion = p * (1 - p) * (math.log2(1 - p) - math.log2(p)) ** 2 if 0 < p < 1 else 0.0
    return _Terms(1 - float(entr(p) + entr(1 - p)) / math.log(2), dispersion, 0.5)


def _on_bpsk(channel: Gaussian, value: float, block: Block) -> _Terms:
    """From the bits log2(1 + e^-LLR) that a symbol loses."""
    magnitudes, log_masses = llr_magnitudes(channel.bpsk_deviation(value, block))
    llr = np.stack([magnitudes, -magnitudes])
    masses, lost = np.exp(log_masses) * expit(llr), np.logaddexp(0, -llr) / math.log(2)
    mean = float(np.sum(masses * lost))
    return _Terms(1 - mean, float(np.sum(masses * (lost - mean) ** 2)), 0.5)


_TERMS: ByChannel[_Terms] = {
    BinaryErasure: _on_erasures,
    BinarySymmetric: _on_flips,
    Gaussian: _on_bpsk,
}


class NormalApproximation(BlockBound):
    """Estimate of the best (n, k) code's error rate, on the BEC, the BSC and AWGN."""

    example = {"n": 63, "k": 36, "channel": {"type": "awgn", "ebn0_db": [1, 2, 3]}}
    title = "normal approximation"
    channels = tuple(_TERMS)
    holds_for_qpsk = True

    def log_at(self, value: float) -> float:
        capacity, dispersion, log_weight = self.evaluate(_TERMS, value)
        margin = self.n * capacity - self.k + log_weight * math.log2(self.n)
        if dispersion == 0:
            return -math.inf if margin >= 0 else 0.0
        return float(log_ndtr(-margin / math.sqrt(self.n * dispersion)))
