"""Bounded-distance decoding of generalised Reed-Solomon codes, with errors and erasures."""

from collections.abc import Callable

import numpy as np

from ...codes.algebra.field import GaloisField, add, divide, negate
from ...codes.algebra.field_vectors import padded_rows
from ...codes.families.reed_solomon import ReedSolomonCode
from ...codes.kernels.arrays import Array
from ...codes.kernels.jit import kernel
from ..decoder import Decisions, Decode, Output
from ..received.symbols import Symbols
from .errata import Errata, Points, allocate, find_errata, find_syndromes

_NO_ERASURES = np.zeros((0, 0), np.bool_)


def corrector(code: ReedSolomonCode) -> Callable[..., tuple[Array, Array]]:
    """From words, and a mask of any erasures, to the corrected words and where that failed."""
    w, checks = code.check_multipliers(), code.n - code.k
    points, errata = allocate(code.field, code.points, w)
    syndromes = padded_rows(checks)

    def correct(words: Array, erased: Array | None = None) -> tuple[Array, Array]:
        erased = _NO_ERASURES if erased is None else erased
        return _correct(code.field, points, w, checks, words, erased, syndromes, errata)

    return correct


def prepare_reed_solomon(code: ReedSolomonCode, output: Output) -> Decode:
    correct = corrector(code)

    def decode(received: Symbols) -> Decisions:
        words, gave_up = correct(received.symbols, received.erased)
        # In an MDS code, more than n - k erasures always leave several codewords.
        certain = received.only_erasures and received.llr is None
        return Decisions(words, gave_up, ambiguous=gave_up if certain else None)

    return decode


@kernel
def _correct(
    field: GaloisField,
    points: Points,
    w: Array,
    checks: int,
    received: Array,
    erased: Array,
    syndromes: Array,
    errata: Errata,
) -> tuple[Array, Array]:
    words, gave_up = received.copy(), np.zeros(len(received), np.bool_)
    erasures = np.empty(len(w), np.int64)
    for frame in range(len(words)):
        count = 0
        for position in range(erased.shape[1]):
            erasures[count] = position
            count += erased[frame, position]
        word = words[frame]
        if find_syndromes(field, points, word, errata.values, syndromes, checks) or count > checks:
            found = find_errata(field, points, syndromes[:checks], erasures[:count], errata)
            gave_up[frame] = found < 0
            for index in range(found):
                at: int = errata.positions[index]
                error = divide(field, errata.values[index], w[at])
                word[at] = add(field, word[at], negate(field, error))
    return words, gave_up
