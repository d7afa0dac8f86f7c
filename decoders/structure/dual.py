"""The exact number of light codewords, from the weights of a small dual code.

See MacWilliams and Sloane, "The Theory of Error-Correcting Codes", chapter 5.
"""

import numpy as np

from ...codes.algebra.gf2 import pack, unpack
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel
from ...codes.kernels.simd import popcount, trailing_zeros
from ..ml.tableau import Systematic


def dual_basis(form: Systematic) -> Packed:
    """With the positions in another order, which no weight notices."""
    k, rows = len(form.information), len(form.parity)
    columns = unpack(form.tableau[:, :k].T, rows)
    return pack(np.hstack([columns.T, np.eye(rows, dtype=np.uint8)]))


@kernel
def count_weights(basis: Packed, start: int, stop: int, counts: Array) -> None:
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


def lightest_counts(dual_counts: Array, classes: int) -> dict[int, int]:
    """The code's number of words at its lightest few weights, by Krawtchouk's recurrence."""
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
        if len(found) == classes:
            break
    return found
