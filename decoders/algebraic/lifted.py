"""Theorem 1 of Holzbaur and Polyanskii: weighted votes from the subspaces through each point.

Their N_a(alpha) is a constant less a score for alpha. The received symbol scores 1. A subspace
that decodes to alpha at a, with j errors at its other points, scores d - 1 - 2 j. For odd d, one
that fails to decode takes 1 from the received symbol. Scores are kept by the error that alpha
implies, and the least error wins a tie. Only the information symbols are decided (Remark 2).

Each subspace is decoded once. For even d the paper decodes it again for each point, with that point
erased; but the result is the same unless the first decoding fails, so only then is it done.
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.field import GaloisField, add, embedding, negate
from ...codes.algebra.field_vectors import padded_rows
from ...codes.families.lifted.family import LiftedCode
from ...codes.kernels.arrays import Array
from ...codes.kernels.jit import kernel, routine, step
from ...codes.kernels.simd import popcount
from ..decoder import Decisions, Decode, Output
from ..received.symbols import Symbols
from .errata import Errata, Points, allocate, find_errata, find_syndromes


class _Local(NamedTuple):
    """The decoder of the base code: that of the Reed-Solomon code around it, and a check."""

    field: GaloisField
    distance: int
    degree: int
    """Of a Reed-Muller base; -1 for any other."""
    image: Array
    preimage: Array
    """-1 for an element outside GF(q)."""
    word: Array
    syndromes: Array
    errors: Array
    """At each point of the subspace, in GF(q)."""


def prepare_lifted(code: LiftedCode, output: Output) -> Decode:
    base, x, encode = code.base, np.arange(code.base.n), code.message_encoder()
    points, errata = allocate(code.local, x, np.ones_like(x))
    image, preimage = embedding(code.field, code.local), np.full(base.n, -1)
    preimage[image] = np.arange(base.q)
    local = _Local(
        field=code.local,
        distance=base.distance,
        degree=base.degree if base.t > 1 else -1,
        image=image,
        preimage=preimage,
        word=np.zeros(base.n, np.uint16),
        syndromes=padded_rows(base.distance),
        errors=np.zeros(base.n, np.int64),
    )
    slot_of = np.full(code.n, -1)
    slot_of[code.information] = np.arange(code.k)

    def decode(received: Symbols) -> Decisions:
        geometry = code.field, code.space, code.spread, code.information, slot_of
        return Decisions(encode(_decide(received.symbols, *geometry, local, points, errata)))

    return decode


@step
def _has_low_degree(local: _Local, spare: Array) -> bool:
    """Whether the corrected binary word is in the Reed-Muller code, by its Moebius transform."""
    for y in range(len(local.word)):
        spare[y] = local.word[y] ^ local.errors[y]
    bit = 1
    while bit < len(local.word):
        for y in range(len(local.word)):
            spare[y] ^= spare[y ^ bit] if y & bit else 0
        bit *= 2
    for y in range(len(local.word)):
        if spare[y] and popcount(np.uint64(y)) > local.degree:
            return False
    return True


@routine
def _decode_locally(
    local: _Local, points: Points, noisy: bool, erased: Array, errata: Errata
) -> int:
    """Fill `errors`, and return the number of errors and erasures, or -1 for a failure."""
    count, syndromes = 0, local.syndromes[: local.distance - 1]
    if noisy:
        count = find_errata(local.field, points, syndromes, erased, errata)
    if count < 0:
        return -1
    for y in range(len(local.errors)):
        local.errors[y] = 0
    for index in range(count):
        error = local.errors[errata.positions[index]] = local.preimage[errata.values[index]]
        if error < 0:
            return -1
    return count if local.degree < 0 or _has_low_degree(local, errata.locator) else -1


@step
def _vote(
    local: _Local, points: Points, errata: Errata, slots: Array, erased: Array, scores: Array
) -> None:
    """Add one subspace's votes. `slots` numbers its information symbols, and is -1 elsewhere."""
    d = local.distance
    noisy = find_syndromes(local.field, points, local.word, errata.values, local.syndromes, d - 1)
    count = _decode_locally(local, points, noisy, erased[:0], errata)
    for y in range(len(slots)):
        if slots[y] < 0:
            continue
        if count >= 0:
            elsewhere = count - (local.errors[y] != 0)
            scores[local.errors[y], slots[y]] += d - 1 - 2 * elsewhere
        elif d & 1:
            scores[0, slots[y]] -= 1
        else:
            erased[0] = y
            elsewhere = _decode_locally(local, points, noisy, erased, errata) - 1
            if elsewhere >= 0:
                scores[local.errors[y], slots[y]] += d - 1 - 2 * elsewhere


@kernel
def _decide(
    symbols: Array,
    field: GaloisField,
    space: GaloisField,
    spread: Array,
    information: Array,
    slot_of: Array,
    local: _Local,
    points: Points,
    errata: Errata,
) -> Array:
    k = len(information)
    messages, scores = np.empty((len(symbols), k), np.uint16), np.empty((field.q, k), np.int32)
    slots, erased = np.empty(spread.shape[1], np.int64), np.empty(1, np.int64)
    visited_in = np.empty(k + 1, np.int64)  # The last entry takes the other points' marks.
    for frame in range(len(symbols)):
        scores[:], scores[0], visited_in[:] = 0, 1, -1
        for direction in range(len(spread)):
            for slot in range(k):
                if visited_in[slot] != direction:
                    for y in range(len(slots)):
                        position = np.uint32(add(space, information[slot], spread[direction, y]))
                        local.word[y] = local.image[symbols[frame, position]]
                        slots[y] = slot_of[position]
                        visited_in[slots[y]] = direction
                    _vote(local, points, errata, slots, erased, scores)
        for slot in range(k):
            error = negate(field, scores[:, slot].argmax())
            messages[frame, slot] = add(field, symbols[frame, information[slot]], error)
    return messages
