"""Channels that carry bits, and so also the symbols of GF(2^m), lowest bit first."""

from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any, ClassVar, TypeVar

import numpy as np

from ...codes.binary import BinaryCode
from ...codes.code import Block
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel
from ...codes.qary import QaryCode
from ...decoders.decoder import Output
from ...decoders.received.bits import ErasedBits, Received
from ...decoders.received.demapped import DemappedBits
from ...decoders.received.symbols import ErasedSymbols, Symbols
from .channel import Channel, Link, Transmit

Noise = TypeVar("Noise")


@dataclass
class _DemappedSymbols(Symbols):
    demapped: DemappedBits = field(kw_only=True)

    def more_likely(self, frames: Array, decoded: Array, sent: Array) -> Array:
        m = self.demapped.llr.shape[1] // self.symbols.shape[1]
        return self.demapped.more_likely(
            frames, bits_of_symbols(decoded, m), bits_of_symbols(sent, m)
        )


class BitChannel(Channel):
    bit_output: ClassVar[Output]
    symbol_output: ClassVar[Output] = Symbols

    @abstractmethod
    def prepare_bits(self, block: Block, value: float) -> Transmit:
        """For packed words of `block.uses` bits."""

    @abstractmethod
    def prepare_noiseless_bits(self, block: Block, reliability: float) -> Transmit:
        """See `Link.prepare_noiseless`."""

    def _bit_link(self, block: Block) -> Link:
        noisy, noiseless = self.prepare_bits, self.prepare_noiseless_bits
        return Link(self.bit_output, partial(noisy, block), partial(noiseless, block))

    def for_bits(self, code: BinaryCode) -> Link:
        return self._bit_link(code.block)

    def for_symbols(self, code: QaryCode) -> Link:
        if code.field.p != 2:
            raise InputError(
                f"{self.type} carries bits, and the {code.q} symbols of {code.name} are not "
                "a power of two; use qsc, qec or weight"
            )
        bits = self._bit_link(code.block)
        return Link(
            self.symbol_output,
            lambda value: carrying_symbols(code, bits.prepare(value)),
            lambda reliability: carrying_symbols(code, bits.prepare_noiseless(reliability)),
        )


def carrying_symbols(
    code: QaryCode, transmit_bits: Callable[[Packed, Noise], Received]
) -> Callable[[Array, Noise], Symbols]:
    """Sends the code's symbols as bits. `Noise` is whatever tells `transmit_bits` its noise."""
    n, m = code.n, code.field.m

    def transmit(sent: Array, noise: Noise) -> Symbols:
        received: Any = transmit_bits(bits_of_symbols(sent, m), noise)
        symbols = _to_symbols(received.bits, n, m)
        if isinstance(received, DemappedBits):
            return _DemappedSymbols(symbols, llr=received.llr, demapped=received)
        if not isinstance(received, ErasedBits):
            return Symbols(symbols, llr=received.llr)
        erased = _to_symbols(received.erased, n, m) != 0
        symbols[erased] = 0
        return ErasedSymbols(symbols, llr=received.llr, erased=erased, only_erasures=True)

    return transmit


@kernel
def bits_of_symbols(symbols: Array, m: int) -> Packed:
    """Rows of symbols of m bits each, as the bits that are sent."""
    frames, n = symbols.shape
    words = np.zeros((frames, (n * m + 63) // 64), np.uint64)
    for frame in range(frames):
        word, filled, index = np.uint64(0), 0, 0
        for position in range(n):
            symbol = np.uint64(symbols[frame, position])
            word |= symbol << np.uint64(filled)
            filled += m
            if filled >= 64:
                words[frame, index] = word
                filled, index = filled - 64, index + 1
                word = symbol >> np.uint64(m - filled)
        if filled:
            words[frame, index] = word
    return words


@kernel
def _to_symbols(words: Packed, n: int, m: int) -> Array:
    symbols = np.empty((len(words), n), np.uint16)
    mask = np.uint64((1 << m) - 1)
    for frame in range(len(words)):
        for position in range(n):
            index, used = np.uint32(position * m >> 6), position * m & 63
            symbol = words[frame, index] >> np.uint64(used)
            if used + m > 64:
                symbol |= words[frame, index + 1] << np.uint64(64 - used)
            symbols[frame, position] = symbol & mask
    return symbols
