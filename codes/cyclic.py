"""Cyclic codes, possibly extended: what character-polynomial and lifted codes have in common.

Let gamma generate an extension of GF(q). A polynomial f whose exponents lie in a degree set gives
the sequence f(gamma^j), which obeys the linear recurrence with the roots gamma^d for d in that set.
So its first k symbols can carry the message, and no matrix of the code's size is needed.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .algebra.field import GaloisField, add, embedding, negate, products, sums
from .algebra.field_vectors import LANES, combine, from_roots, padded_rows
from .kernels.arrays import Array
from .kernels.jit import kernel
from .qary import Encode, QaryCode


def conjugates(exponents: Array, q: int, order: int) -> Array:
    """Row i holds the exponents of the q^i-th powers, as functions on a field of that order."""
    rows = [exponents]
    while q ** len(rows) < order:
        rows.append(np.where(exponents, (rows[-1] * q - 1) % (order - 1) + 1, 0))
    return np.array(rows)


def recurrence(field: GaloisField, extension: GaloisField, degrees: Array) -> Array:
    """The weights of k consecutive symbols, oldest first, that give the next."""
    preimage = np.zeros(extension.q, np.uint16)
    preimage[embedding(field, extension)] = np.arange(field.q)
    return products(
        field, preimage[from_roots(extension, extension.exp[degrees])[:-1]], field.p - 1
    )


@dataclass(frozen=True, eq=False)
class CyclicCode(QaryCode):
    cycle: Array
    """The position of f(gamma^j). If the code is extended, position 0 is left for f(0)."""
    recurrence: Array

    @cached_property
    def digest(self) -> str:  # pyright: ignore[reportIncompatibleMethodOverride]
        return self.digest_of("cyclic", self.cycle, self.recurrence)

    def message_encoder(self) -> Encode:
        field, weights = self.field, self.recurrence
        ahead = padded_rows(self.k, LANES)  # Column j gives the symbol j places after the next.
        for column in range(min(LANES, self.n - self.k)):
            ahead[:, column] = weights
            delayed = np.append(0, weights[:-1])
            weights = sums(field, delayed, products(field, weights[-1], self.recurrence))
        return lambda messages: _encode(field, ahead, self.cycle, self.n, messages)


@kernel
def _encode(field: GaloisField, ahead: Array, cycle: Array, n: int, messages: Array) -> Array:
    (frames, k), period = messages.shape, len(cycle)
    words, sequence = np.empty((frames, n), np.uint16), np.empty(period + LANES, np.uint16)
    for frame in range(frames):
        for index in range(k):
            sequence[index] = messages[frame, index]
        for first in range(k, period, LANES):
            width = min(LANES, period - first)
            combine(field, sequence[first - k : first], ahead, sequence[first:], width)
        total = 0
        for index in range(period):
            words[frame, cycle[index]] = sequence[index]
            total = add(field, total, sequence[index])
        if n > period:
            words[frame, 0] = negate(field, total)
    return words
