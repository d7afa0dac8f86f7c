"""Minimum-distance decoding of a small code, by comparison with every codeword.

The distance is the channel's own: Hamming, Euclidean, or that between subspaces. Where bits share
a symbol it is the sum of their LLRs. Of equally near words the first wins, but among erasures alone
a tie is a failure.
"""

import numpy as np

from ..codes.algebra.gf2 import pack, unpack
from ..codes.binary import BinaryCode
from ..codes.code import ANY_CODE, Code
from ..codes.inputs.spec import InputError
from ..codes.kernels.arrays import Array
from ..codes.qary import MAX_CODEBOOK, QaryCode
from .decoder import Decisions, Decode, Decoder, Output
from .received.bits import ErasedBits, HardBits, SoftBits
from .received.symbols import Measured, Symbols

_SCORES_AT_ONCE = 1 << 18


def _search(received: Measured, frames: int, book: Array) -> Decisions:
    nearest, tied = np.empty(frames, np.int64), np.empty(frames, np.bool_)
    step = max(1, _SCORES_AT_ONCE // len(book))
    for first in range(0, max(frames, 1), step):
        some = np.arange(first, min(first + step, frames))
        scores = received.closeness(some, book[None])
        nearest[some] = scores.argmax(axis=1)
        tied[some] = (scores == scores.max(axis=1, keepdims=True)).sum(axis=1) > 1
    if isinstance(received, Symbols) and received.only_erasures:
        return Decisions(book[nearest], gave_up=tied, ambiguous=tied)
    return Decisions(book[nearest])


class Exhaustive(Decoder):
    """Minimum distance by trying every codeword, for any small code on any channel."""

    goes_with = {"code": "hamming"}
    codes = ANY_CODE

    def check_settings(self, code: Code, output: Output) -> None:
        if code.q**code.k * code.n > MAX_CODEBOOK:
            raise InputError(
                f"{code.name} has {code.q}^{code.k} codewords of {code.n} symbols, and exhaustive "
                f"takes {MAX_CODEBOOK:.2g} symbols at most; lower k or use another decoder"
            )

    def prepare(self, code: Code, output: Output) -> Decode:
        return code.by_alphabet(self)

    def for_bits(self, code: BinaryCode) -> Decode:
        messages = np.arange(1 << code.k, dtype=np.uint64)[:, None]
        book = unpack(code.encoder()(messages), code.n).astype(np.uint16)

        def decode(received: ErasedBits | HardBits | SoftBits) -> Decisions:
            bits, only_erasures = unpack(received.bits, code.n), isinstance(received, ErasedBits)
            as_symbols = Symbols(bits, llr=received.llr, only_erasures=only_erasures)
            found = _search(as_symbols, len(bits), book)
            return Decisions(pack(found.words), found.gave_up, found.ambiguous)

        return decode

    def for_symbols(self, code: QaryCode) -> Decode:
        book = code.codebook()
        return lambda received: _search(received, received.frames, book)

    def for_phases(self, code: QaryCode) -> Decode:
        return self.for_symbols(code)
