"""The binary erasure channel."""

import numpy as np

from ...codes.binary import BinaryCode
from ...codes.kernels.arrays import Array, Packed
from ...decoders.decoder import Output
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

    title = "Binary erasure channel"
    axes = {"erasure": "Erasure probability"}
    limits = (0, 1)

    def binary_output(self, code: BinaryCode) -> Output:
        return ErasedBits

    def symbol_output(self) -> Output:
        return ErasedSymbols

    def likelihoods(self, value: float, n: int, k: int) -> Array:
        self.check_value(value, "design_at")
        return np.array([[1 - value, 0], [value / 2, value / 2]])

    def prepare_bits(self, n: int, rate: float, value: float) -> Transmit:
        def transmit(sent: Packed, frames: Frames) -> ErasedBits:
            erased = bernoulli_words(frames, n, value)
            return ErasedBits(n, sent & ~erased, erased)

        return transmit
