"""Exact numbers of codewords: of a small code, of one with a small dual, and of an MDS code.

See MacWilliams and Sloane, "The Theory of Error-Correcting Codes", chapters 5 and 11.
"""

from math import comb
from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import pack, unpack, words_for
from ...codes.code import Code
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel
from ...codes.kernels.simd import popcount, trailing_zeros
from ..ml.tableau import Systematic

CLASSES = 8
"""The most weights that are listed."""


class Span(NamedTuple):
    """A code or its dual, whichever has fewer words."""

    basis: Packed
    is_dual: bool

    def is_counted(self, counts: Array) -> bool:
        return int(counts.sum()) == 1 << len(self.basis)

    def counted_further(self, counts: Array, work: int) -> tuple[Array, int]:
        """`counts` has the words so far by weight. At first that is the zero word alone."""
        counts, start, each = counts.copy(), int(counts.sum()), self.basis.shape[1]
        stop = min(start + work // each, 1 << len(self.basis))
        _count_weights(self.basis, start, stop, counts)
        return counts, (stop - start) * each

    def lightest(self, counts: Array) -> dict[int, int]:
        """From the finished counts, the code's at its lightest weights."""
        if self.is_dual:
            return _from_dual(counts)
        return {w: int(counts[w]) for w in np.flatnonzero(counts)[1 : CLASSES + 1].tolist()}


def small_span(form: Systematic, work: int) -> Span | None:
    """None if counting would take more than `work`. No weight notices the order of positions."""
    k, rows = len(form.information), len(form.parity)
    if words_for(k + rows) << min(k, rows) > work:
        return None
    parities = unpack(form.tableau[:, :k].T, rows)
    part = parities.T if rows < k else parities
    bits = np.ascontiguousarray(np.hstack([part, np.eye(len(part), dtype=np.uint8)]))
    return Span(pack(bits), rows < k)


@kernel
def _count_weights(basis: Packed, start: int, stop: int, counts: Array) -> None:
    """Add the words of the span numbered `start` .. `stop` - 1 in Gray's order to `counts`."""
    word = np.zeros(basis.shape[1], np.uint64)
    for row in range(len(basis)):
        if (start ^ start >> 1) >> row & 1:
            for index in range(len(word)):
                word[index] ^= basis[row, index]
    for number in range(start, stop):
        row, weight = min(trailing_zeros(np.uint64(number + 1)), len(basis) - 1), 0
        for index in range(len(word)):
            weight += popcount(word[index])
            word[index] ^= basis[row, index]
        counts[weight] += 1


def _from_dual(dual_counts: Array) -> dict[int, int]:
    """MacWilliams's identity, with the Krawtchouk polynomials from their recurrence."""
    n, weights = len(dual_counts) - 1, np.flatnonzero(dual_counts).tolist()
    counts = dual_counts[weights].tolist()
    before, now, found = [0] * len(weights), [1] * len(weights), {}
    for weight in range(1, n + 1):
        before, now = now, [
            ((n - 2 * dual) * last - (n - weight + 2) * earlier) // weight
            for dual, last, earlier in zip(weights, now, before, strict=True)
        ]  # fmt: skip
        if total := sum(count * value for count, value in zip(counts, now, strict=True)):
            found[weight] = total // sum(counts)
        if len(found) == CLASSES:
            break
    return found


def mds_counts(code: Code) -> dict[int, int]:
    """By the number of nonzero symbols, for a code that meets the Singleton bound."""
    n, q, d = code.n, code.q, code.n - code.k + 1
    if code.distance < d:
        raise InputError(
            "codewords are searched for in binary codes and counted in MDS codes, and "
            f"{code.name} is not known to be either; `wersim check` prints a bound on its distance"
        )
    counts = {
        w: comb(n, w)
        * sum((-1) ** j * comb(w, j) * (q ** (w - d + 1 - j) - 1) for j in range(w - d + 1))
        for w in range(d, min(d + CLASSES, n + 1))
    }
    return {weight: count for weight, count in counts.items() if count}
