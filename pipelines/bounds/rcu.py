"""The random-coding union bound, E[min(1, (2^k - 1) P(a random word is at least as likely))].

See Polyanskiy, Poor and Verdu, "Channel coding rate in the finite blocklength regime". It is a
finite sum on the BSC and the BEC. For AWGN see `rcu_saddlepoint`.
"""

import math

import numpy as np

from ...codes.code import Block
from ...codes.kernels.arrays import Array
from ...workers.channels.awgn import Gaussian
from ...workers.channels.bec import BinaryErasure
from ...workers.channels.bsc import BinarySymmetric
from .block import BlockBound, ByChannel
from .log_domain import log_binomial_mean, log_choices
from .rcu_saddlepoint import log_gaussian_rcu


def _log_rivals(block: Block) -> float:
    """ln(2^k - 1), for the codewords that were not sent."""
    return block.payload_bits * math.log(2) + math.log1p(-(2.0**-block.payload_bits))


def _log_mean_union(block: Block, p: float, log_as_likely: Array) -> float:
    """`log_as_likely` tells, for each count of flips or erasures, how many words are as likely."""
    union = _log_rivals(block) + log_as_likely - block.uses * math.log(2)
    return log_binomial_mean(block.uses, p, np.minimum(union, 0))


def _on_bpsk(channel: Gaussian, value: float, block: Block) -> float:
    return log_gaussian_rcu(block.uses, _log_rivals(block), channel.bpsk_deviation(value, block))


def _on_flips(channel: BinarySymmetric, p: float, block: Block) -> float:
    return _log_mean_union(block, min(p, 1 - p), np.logaddexp.accumulate(log_choices(block.uses)))


def _on_erasures(channel: BinaryErasure, erasure: float, block: Block) -> float:
    return _log_mean_union(block, erasure, np.arange(block.uses + 1) * math.log(2))


_FORMULAS: ByChannel[float] = {
    Gaussian: _on_bpsk,
    BinarySymmetric: _on_flips,
    BinaryErasure: _on_erasures,
}


class RandomCodingUnion(BlockBound):
    """Upper bound on the average ML error rate of random (n, k) codes, on AWGN, BSC and BEC."""

    example = {"n": 63, "k": 36, "channel": {"type": "awgn", "ebn0_db": [1, 2, 3]}}
    title = "RCU bound"
    channels = tuple(_FORMULAS)
    holds_for_qpsk = True

    def log_at(self, value: float) -> float:
        return self.evaluate(_FORMULAS, value)
