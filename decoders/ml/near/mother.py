"""Moves frames between the positions that were sent and those of the code with the structure."""

from collections.abc import Callable

import numpy as np

from ....codes.algebra.bit_slices import take_bits
from ....codes.algebra.gf2 import pack, row_reduce, unpack, words_for
from ....codes.algebra.gf2_product import multiply_all, product_table
from ....codes.binary import BinaryCode
from ....codes.kernels.arrays import Array, Packed
from ....codes.puncturing import NOWHERE, Mother

# Larger LLRs are cut to this, so that sums over a frame stay finite and below `_KNOWN`.
_LARGEST = np.float32(2.0**40)
_KNOWN = np.float32(2.0**60)


class View:
    """The mother's positions, in any order. A code without a mother stands for itself."""

    def __init__(self, code: BinaryCode, order: Array | None = None) -> None:
        mother = code.mother or Mother(code, np.arange(code.n), NOWHERE, NOWHERE)
        self.code = mother.code
        place = np.arange(self.code.n) if order is None else np.argsort(order)
        self.sent, self._shortened = place[mother.sent], place[mother.shortened]
        self._has_repeats = len(mother.copies()[1]) > 0

    def llrs(self, llr: Array) -> Array:
        spread = np.zeros((len(llr), self.code.n), np.float32)
        if self._has_repeats:
            np.add.at(spread.T, self.sent, llr.clip(-_LARGEST, _LARGEST).T)
        else:
            spread[:, self.sent] = llr.clip(-_LARGEST, _LARGEST)
        spread[:, self._shortened] = _KNOWN
        return spread

    def restricted(self, words: Packed) -> tuple[Packed, Array]:
        """The bits that are sent, and whether each word is zero where it was shortened."""
        bits = unpack(words, self.code.n)
        return pack(bits.take(self.sent, axis=1)), bits[:, self._shortened].sum(axis=1) == 0


def lifter(code: BinaryCode) -> Callable[[Packed], Packed]:
    """A function from codewords to those of the mother that they were cut from."""
    if code.mother is None:
        return lambda words: words
    mother, sent, _, shortened = code.mother
    rows, pivots = row_reduce(mother.generator, np.concatenate([shortened, sent]))
    inside = np.isin(pivots, sent)
    table, carriers = product_table(rows[inside]), code.mother.copies()[0][pivots[inside]]
    return lambda words: multiply_all(table, take_bits(words, carriers), words_for(mother.n))
