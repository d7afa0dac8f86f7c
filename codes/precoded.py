"""Precoded polar codes, such as those of 5G NR. `precoding` has the algebra.

They are not monomial and have no `kronecker_rows`, so a decoder that takes every frozen bit for
zero refuses them.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from .algebra.gf2 import pack, unpack, words_for
from .algebra.gf2_product import multiply_all, product_table
from .encoded import EncodedCode
from .kernels.arrays import Array, Packed
from .precoding import Precoding


@dataclass(frozen=True, eq=False, kw_only=True)
class PrecodedCode(EncodedCode):
    precoding: Precoding = field()  # pyright: ignore[reportIncompatibleVariableOverride]

    def _definition(self) -> bytes:
        return b"precoded " + self.precoding.definition

    def encoder(self) -> Callable[[Packed], Packed]:
        table = product_table(self.precoding.generator())
        return lambda messages: multiply_all(table, messages, words_for(self.n))

    @cached_property
    def _reading_table(self) -> Packed:
        return product_table(pack(unpack(self.precoding.readers()[: self.k], self.n).T))

    def payloads_of(self, words: Packed) -> Packed:
        """Of a word that fails the CRC too, the payload that a decoder's path holds."""
        return multiply_all(self._reading_table, words, words_for(self.k))


def precoded_code(name: str, rows: Array, taps: Array, crc: int | None) -> PrecodedCode:
    """See `Precoding`. Here `taps` has a byte for each bit."""
    precoding = Precoding(taps.shape[1], np.asarray(rows, np.int64), pack(taps), crc)
    assert np.array_equal(taps.argmax(axis=1), rows)
    # A row of G plus any later rows weighs at least as much as that row.
    distance = 1 << int(np.bitwise_count(precoding.rows).min())
    return PrecodedCode(
        name, precoding.n, distance=distance, crc=crc, dimension=precoding.k, precoding=precoding
    )
