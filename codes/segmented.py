"""A payload cut into equal segments, each sent as a word of one code. All must arrive."""

from collections.abc import Callable
from dataclasses import dataclass

from .algebra.gf2 import pack, unpack
from .binary import BinaryCode
from .code import Kind
from .encoded import EncodedCode
from .kernels.arrays import Packed


def regrouped(rows: Packed, length: int, new_length: int) -> Packed:
    """The same bits in the same order, in rows of another length."""
    return pack(unpack(rows, length).reshape(-1, new_length))


@dataclass(frozen=True, eq=False, kw_only=True)
class SegmentedCode(EncodedCode):
    segment: BinaryCode

    def _definition(self) -> bytes:
        return f"segments {self.segment.digest}".encode()

    @property
    def traits(self) -> dict[str, object]:
        return self.segment.traits

    @property
    def decoded_part(self) -> BinaryCode:
        return self.segment

    def encoder(self) -> Callable[[Packed], Packed]:
        segment, encode = self.segment, self.segment.encoder()
        return lambda messages: regrouped(
            encode(regrouped(messages, self.k, segment.k)), segment.n, self.n
        )

    def payloads_of(self, words: Packed) -> Packed:
        payloads = self.segment.payloads_of(regrouped(words, self.n, self.segment.n))
        return regrouped(payloads, self.segment.k, self.k)


SEGMENTED = Kind("segmented codes", (SegmentedCode,))


def segmented(name: str, segment: BinaryCode, count: int) -> SegmentedCode:
    size = count * segment.k
    return SegmentedCode(
        name, count * segment.n, distance=segment.distance, dimension=size, segment=segment
    )
