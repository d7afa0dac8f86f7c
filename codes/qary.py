"""What systematic linear codes over GF(q) share. A word is a row of n symbols, as uint16."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Context, Decimal
from functools import cached_property

import numpy as np

from .algebra.field import GaloisField
from .code import Alphabets, Block, Code, Result
from .kernels.arrays import Array, Packed
from .kernels.jit import kernel
from .kernels.simd import popcount

MAX_CODEBOOK = 1 << 27
"""The most symbols that a table of all codewords may hold."""

Encode = Callable[[Array], Array]
"""From messages, shape (frames, k), to codewords."""


@dataclass(frozen=True, eq=False)
class QaryCode(Code):
    name: str
    field: GaloisField
    n: int
    information: Array  # pyright: ignore[reportIncompatibleVariableOverride]
    """The positions that carry the message, in its order."""
    distance: int
    distance_is_exact: bool

    @property
    def k(self) -> int:  # pyright: ignore[reportIncompatibleVariableOverride]
        return len(self.information)

    @cached_property
    def payload_bits(self) -> float:  # pyright: ignore[reportIncompatibleMethodOverride]
        # It sets the noise level, and the C library's logarithm differs between machines.
        exact = Context(prec=30)
        bits_per_digit = exact.divide(Decimal(self.field.p).ln(exact), Decimal(2).ln(exact))
        return self.k * self.field.m * float(bits_per_digit)

    @property
    def q(self) -> int:
        return self.field.q

    @property
    def block(self) -> Block:
        """A symbol of GF(p^m) travels as m digits."""
        return Block(self.n * self.field.m, self.payload_bits)

    def by_alphabet(self, cases: Alphabets[Result]) -> Result:
        return cases.for_symbols(self)

    @property
    def message_words(self) -> int:
        return -(-self.k // 4) if self.field.p == 2 else self.k

    def digest_of(self, kind: str, *definition: Array) -> str:
        """A hash of the field, polynomial included, and of the arrays that define the code."""
        digest = hashlib.sha256(f"{kind} {self.field.q} {self.n} {self.k} ".encode())
        for array in (self.field.exp[: self.field.m + 1], self.information, *definition):
            digest.update(array.astype("<i8").tobytes())
        return digest.hexdigest()[:32]

    def encoder(self) -> Callable[[Packed], Array]:
        encode, q = self.message_encoder(), self.field.q
        if self.field.p == 2:
            return lambda words: encode(words.view(np.uint16)[:, : self.k] & np.uint16(q - 1))
        return lambda words: encode((words % np.uint64(q)).astype(np.uint16))

    def compare(self, sent: Array, decoded: Array) -> tuple[Array, Array]:
        return _compare(sent, decoded, self.information)

    @property
    def codebook_size(self) -> int:
        return self.field.q**self.k * self.n

    def codebook(self) -> Array:
        """Every codeword, the zero word first. The caller sees to it that they are few."""
        numbers, q = np.arange(self.field.q**self.k), self.field.q
        messages = np.empty((len(numbers), self.k), np.uint16)
        for place in range(self.k):
            messages[:, -1 - place] = numbers // q**place % q
        return self.message_encoder()(messages)


@kernel
def _compare(sent: Array, decoded: Array, information: Array) -> tuple[Array, Array]:
    differ = np.zeros(len(sent), np.bool_)
    bit_errors = np.zeros(len(sent), np.int64)
    for frame in range(len(sent)):
        difference = np.uint16(0)
        for position in range(sent.shape[1]):
            difference = np.uint16(difference | sent[frame, position] ^ decoded[frame, position])
        if difference:
            differ[frame] = True
            for at in information:
                bit_errors[frame] += popcount(np.uint64(sent[frame, at] ^ decoded[frame, at]))
    return differ, bit_errors
