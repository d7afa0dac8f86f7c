"""The binary erasure channel."""

import numpy as np

from ...codes.code import Block
from ...codes.kernels.arrays import Array, Packed
from ...decoders.received.bits import ErasedBits
from ...decoders.received.symbols import ErasedSymbols
from ..stream.noise import bernoulli_words
from ..stream.philox import Frames
from .bit_channel import BitChannel
from .channel import Transmit
from .values import Values


class BinaryErasure(BitChannel):
    """Erases each bit with probability `erasure`."""

    erasure: Values
    """The chance that a bit is erased. Swept: a value, a list, or {start, stop, step}."""

    example = {"erasure": [0.3, 0.35, 0.4]}
    title = "Binary erasure channel"
    axes = {"erasure": "Erasure probability"}
    limits = (0, 1)
    erases = True
    aff3ct_name = "BEC"
    bit_output = ErasedBits
    symbol_output = ErasedSymbols

    def likelihoods(self, value: float, block: Block) -> Array:
        self.check_value(value, "design_at")
        return np.array([[1 - value, 0], [value / 2, value / 2]])

    def prepare_bits(self, block: Block, value: float) -> Transmit:
        n = block.uses

        def transmit(sent: Packed, frames: Frames) -> ErasedBits:
            erased = bernoulli_words(frames, n, value)
            return ErasedBits(n, sent & ~erased, erased)

        return transmit

    def prepare_noiseless_bits(self, block: Block, reliability: float) -> Transmit:
        return self.prepare_bits(block, 0.0)
