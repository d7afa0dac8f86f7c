"""The binary symmetric channel."""

from decimal import Context, Decimal

import numpy as np

from ...codes.algebra.gf2 import pack
from ...codes.code import Block
from ...codes.kernels.arrays import Array, Packed
from ...decoders.received.bits import CERTAIN, HardBits
from ..stream.noise import bernoulli_words
from ..stream.philox import Frames
from .bit_channel import BitChannel
from .channel import Transmit
from .values import Values


def flip_likelihoods(p: float) -> Array:
    return np.array([[max(p, 1 - p), min(p, 1 - p)]])


def hard_bits(n: int, bits: Packed, p: float, memoryless: bool = True) -> HardBits:
    """What a receiver who knows the flip probability makes of `bits`."""
    if p > 0.5:
        bits, p = bits ^ pack(np.ones(n, np.uint8)), 1 - p
    # Decimal logarithms are correctly rounded, and so the same on every machine.
    llr = float(Decimal((1 - p) / p).ln(Context(prec=20))) if p else CERTAIN
    return HardBits(n, bits, min(llr, CERTAIN), memoryless)


def unflipped_bits(n: int, reliability: float) -> Transmit:
    return lambda sent, frames: HardBits(n, sent.copy(), reliability)


class BinarySymmetric(BitChannel):
    """Flips each bit with probability `p`."""

    p: Values
    """The chance that a bit is flipped. Swept: a value, a list, or {start, stop, step}."""

    example = {"p": [0.04, 0.06, 0.08]}
    title = "Binary symmetric channel"
    axes = {"p": "Crossover probability"}
    limits = (0, 1)
    aff3ct_name = "BSC"
    bit_output = HardBits

    def likelihoods(self, value: float, block: Block) -> Array:
        self.check_value(value, "design_at")
        return flip_likelihoods(value)

    def prepare_bits(self, block: Block, value: float) -> Transmit:
        n = block.uses

        def transmit(sent: Packed, frames: Frames) -> HardBits:
            return hard_bits(n, sent ^ bernoulli_words(frames, n, value), value)

        return transmit

    def prepare_noiseless_bits(self, block: Block, reliability: float) -> Transmit:
        return unflipped_bits(block.uses, reliability)
