"""Decoding an outer code from what the inner code's decoder leaves."""

from dataclasses import replace

import numpy as np

from ..codes.algebra.gf2 import first_bits
from ..codes.concatenated import ConcatenatedCode
from . import DECODERS
from .decoder import Decisions, Decode
from .received.bits import ErasedBits, HardBits, SoftBits


def with_outer_code(decode_inner: Decode, code: ConcatenatedCode) -> Decode:
    """The outer code has the last word, whether or not the inner decoder reached a codeword.

    What it accepts is encoded again, so that a frame with the right payload is right throughout.
    """
    outer, encode_outer, encode_inner = code.outer, code.outer.encoder(), code.inner.encoder()
    decode_outer = DECODERS.parse({"type": code.outer_decoder}).prepare(outer, HardBits)

    def decode(received: ErasedBits | HardBits | SoftBits) -> Decisions:
        inner = decode_inner(received)
        bits, gave_up = first_bits(inner.words, outer.n), np.zeros(len(inner.words), np.bool_)
        flawed = np.asarray((encode_outer(bits) != bits).any(axis=1))
        corrected = decode_outer(HardBits(outer.n, bits[flawed], 1.0))
        bits[flawed], gave_up[flawed] = corrected.words, corrected.gave_up
        if isinstance(received, ErasedBits):
            # Bits that stay erased read as zeros, and nothing but zeros would pass for a codeword.
            gave_up |= np.bitwise_count(received.erased).sum(axis=1) > code.n - code.k
        unfinished = flawed if inner.gave_up is None else flawed | inner.gave_up
        words, mended = inner.words.copy(), unfinished & ~gave_up
        words[mended] = encode_inner(bits[mended])
        return replace(inner, words=words, gave_up=gave_up)

    return decode
