"""Binary codes that are defined by their encoder, whose input need not show in the codeword.

A standard fixes which bits a payload becomes, and counts errors on that payload. Decoders for any
linear code need a systematic generator instead, which is worked out only if one asks for it.
"""

from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from .algebra.bit_slices import take_bits
from .algebra.gf2 import first_bits, row_reduce, unpack, words_for
from .algebra.gf2_product import multiply_all, product_table
from .algebra.sparse_matrix import SparseMatrix, packed_rows
from .binary import MAX_LENGTH, BinaryCode
from .inputs.spec import InputError
from .kernels.arrays import Array, Packed


class _Reduced(NamedTuple):
    generator: Packed
    information: Array
    payloads: Packed
    """The payload that is encoded as each row of `generator`."""


def _identity(k: int) -> Packed:
    return packed_rows(SparseMatrix(k, k, np.arange(k).repeat(2).reshape(-1, 2)))


def _copies_first(rows: Packed, n: int) -> Array:
    """All positions, led by those that are a payload bit as it is."""
    once, twice = np.zeros_like(rows[0]), np.zeros_like(rows[0])
    for row in rows:
        twice |= once & row
        once |= row
    return np.argsort(unpack(once & ~twice, n) == 0, kind="stable")


@dataclass(frozen=True, eq=False, kw_only=True)
class EncodedCode(BinaryCode):
    """A subclass gives `encoder` and `_definition`, and `payloads_of` if it has a quick way."""

    dimension: int
    """The bits of a payload."""
    generator: Any = field(
        init=False, repr=False, default=property(lambda code: code._reduced.generator)
    )
    information: Any = field(
        init=False, repr=False, default=property(lambda code: code._reduced.information)
    )

    @property
    def k(self) -> int:
        return self.dimension

    @abstractmethod
    def encoder(self) -> Callable[[Packed], Packed]:
        """Takes the payload itself, and ignores the bits of a row past the k-th."""

    @abstractmethod
    def _definition(self) -> bytes:
        """All that the encoder or any decoder reads: such a code has no `traits`."""

    @property
    def traits(self) -> dict[str, object]:
        return {}

    def require_all_sent(self, lost: int) -> None:
        if lost:
            raise InputError(
                f"{lost} of the payload bits of {self.name} cannot be recovered from the bits that "
                "are sent, even without noise; send more bits or others"
            )

    @cached_property
    def _reduced(self) -> _Reduced:
        if self.n > MAX_LENGTH:
            raise InputError(
                f"this needs a dense generator matrix, for which the limit is n = {MAX_LENGTH:,}, "
                f"and {self.name} has n = {self.n:,}; use the family's own decoder"
            )
        payloads, words = _identity(self.k), words_for(self.n)
        rows = self.encoder()(payloads)
        both, information = row_reduce(np.hstack([rows, payloads]), _copies_first(rows, self.n))
        self.require_all_sent(self.k - len(information))
        return _Reduced(both[:, :words].copy(), information, both[:, words:].copy())

    @cached_property
    def _payload_table(self) -> Packed:
        return product_table(self._reduced.payloads)

    def require_generator(self) -> None:
        _ = self._reduced

    def systematic(self) -> BinaryCode:
        return self

    def systematic_encoder(self) -> Callable[[Packed], Packed]:
        return super().encoder()

    def payloads_of(self, words: Packed) -> Packed:
        """Of a word outside the code, that of the codeword with the same information bits."""
        known = take_bits(words, self.information)
        return multiply_all(self._payload_table, known, words_for(self.k))

    def compare(self, sent: Packed, decoded: Packed) -> tuple[Array, Array]:
        difference = sent ^ decoded
        differ, bit_errors = np.asarray(difference.any(axis=1)), np.zeros(len(sent), np.int64)
        bit_errors[differ] = np.bitwise_count(self.payloads_of(difference[differ])).sum(axis=1)
        return differ, bit_errors


def payload_bit_errors(messages: Packed, payloads: Packed, k: int) -> Array:
    return np.bitwise_count(first_bits(messages ^ payloads, k)).sum(axis=1, dtype=np.int64)
