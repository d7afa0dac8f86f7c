"""Decoding a coset: its offset is taken off what was received, and added to what is decided."""

from dataclasses import replace

import numpy as np

from ..codes.algebra.gf2 import unpack
from ..codes.coset import CosetCode
from .decoder import Decisions, Decode
from .received.bits import ErasedBits, HardBits, SoftBits

_Bits = ErasedBits | HardBits | SoftBits


def around_offset(code: CosetCode, decode_linear: Decode) -> Decode:
    offset = code.offset
    signs = 1 - 2 * unpack(offset, code.n).astype(np.float32)

    def without_offset(received: _Bits) -> _Bits:
        if isinstance(received, ErasedBits):
            return replace(received, bits=received.bits ^ offset & ~received.erased)
        if isinstance(received, HardBits):
            return replace(received, bits=received.bits ^ offset)
        return SoftBits(received.llr * signs, seeds=received.seeds)

    def decode(received: _Bits) -> Decisions:
        found = decode_linear(without_offset(received))
        lists = None if found.lists is None else found.lists ^ offset
        return replace(found, words=found.words ^ offset, lists=lists)

    return decode
