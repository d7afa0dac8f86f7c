"""Decoding a segmented code: each segment is a frame of its own to the decoder."""

import numpy as np

from ..codes.kernels.arrays import Array
from ..codes.segmented import SegmentedCode, regrouped
from .decoder import Decisions, Decode
from .received.bits import ErasedBits, HardBits, SoftBits

_Bits = ErasedBits | HardBits | SoftBits


def by_segment(code: SegmentedCode, decode_segments: Decode) -> Decode:
    n, count = code.segment.n, code.n // code.segment.n

    def cut(received: _Bits) -> _Bits:
        if isinstance(received, ErasedBits):
            bits, erased = (regrouped(each, code.n, n) for each in (received.bits, received.erased))
            return ErasedBits(n, bits, erased)
        if isinstance(received, HardBits):
            bits = regrouped(received.bits, code.n, n)
            return HardBits(n, bits, received.reliability, received.memoryless)
        return SoftBits(received.llr.reshape(-1, n))

    def largest(values: Array | None) -> Array | None:
        return None if values is None else values.reshape(-1, count).max(axis=1)

    def decode(received: _Bits) -> Decisions:
        parts = cut(received)
        if received.seeds is not None:
            parts.seeds = (received.seeds[:, None] + np.arange(count, dtype=np.uint64)).ravel()
        found = decode_segments(parts)
        payloads = found.payloads
        return Decisions(
            regrouped(found.words, n, code.n),
            largest(found.gave_up),
            largest(found.ambiguous),
            payloads=None if payloads is None else regrouped(payloads, code.segment.k, code.k),
            work=largest(found.work),
        )

    return decode
