"""A linear code with a fixed word added to every codeword, as a CRC's preset or mask makes it.

The word is sent over the channel, and a decoder never sees it: `decoders.coset` takes it off what
was received. `generator` and `parity_checks` are those of the linear code.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from .algebra.bit_slices import take_bits
from .binary import BinaryCode
from .code import Kind
from .encoded import EncodedCode
from .kernels.arrays import Array, Packed


@dataclass(frozen=True, eq=False, kw_only=True)
class CosetCode(EncodedCode):
    linear: BinaryCode
    offset: Packed
    """One row: what a payload of zeros is sent as."""
    generator: Any = field(
        init=False, repr=False, default=property(lambda code: code.linear.generator)
    )
    information: Any = field(
        init=False, repr=False, default=property(lambda code: code.linear.information)
    )

    def _definition(self) -> bytes:
        return f"coset {self.linear.digest} ".encode() + self.offset.astype("<u8").tobytes()

    @property
    def traits(self) -> dict[str, object]:
        return self.linear.traits

    @property
    def linear_part(self) -> BinaryCode:
        return self.linear

    def require_generator(self) -> None:
        self.linear.require_generator()

    def encoder(self) -> Callable[[Packed], Packed]:
        encode = self.linear.encoder()
        return lambda messages: encode(messages) ^ self.offset

    def systematic_encoder(self) -> Callable[[Packed], Packed]:
        encode, known = self.linear.systematic_encoder(), take_bits(self.offset, self.information)
        return lambda bits: encode(bits ^ known) ^ self.offset

    def payloads_of(self, words: Packed) -> Packed:
        return self.linear.payloads_of(words ^ self.offset)

    def compare(self, sent: Packed, decoded: Packed) -> tuple[Array, Array]:
        return self.linear.compare(sent ^ self.offset, decoded ^ self.offset)


COSETS = Kind("cosets of linear codes", (CosetCode,))


def coset_of(linear: BinaryCode, offset: Packed) -> CosetCode:
    return CosetCode(
        linear.name,
        linear.n,
        distance=linear.distance,
        dimension=linear.k,
        mother=linear.mother,
        linear=linear,
        offset=offset,
    )
