"""The kernel of `pa`: bitwise MAP decoding of each projection, continued as erasures are filled.

For a projection it keeps one codeword that fits all the sums known so far, and a basis of the
codewords that are zero on them. A sum is determined when the whole basis is zero there. Each new
sum costs one step of elimination, however many iterations the frame takes.

A projected word repeats along its direction b, so it is folded: a mask picks one position of each
pair u, u ^ b, such that the picks in the two halves of the word interlock. Bases are laid out as in
`ml.tableau`, with a codeword in each column.
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import ONE, bit_at, pack, row_reduce, unpack
from ...codes.binary import BinaryCode
from ...codes.kernels.arrays import Array, Packed, aligned_zeros
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import load, mask_to_bits, select, store, trailing_zeros
from ..decoder import Decisions, Decode
from ..received.bits import ErasedBits

LANES = 8
_LOWER_OF_PAIRS = tuple(np.uint64((2**64 - 1) // (2**2**bit + 1)) for bit in range(6))


class _Projections(NamedTuple):
    """The first axis of each array is the projection."""

    directions: Array
    picks: Packed
    dimensions: Array
    generators: Packed
    """Folded and systematic."""
    information: Array
    bases: Packed
    sizes: Array
    """The number of columns left in each basis."""
    fitting: Packed
    learnt: Packed
    """The sums that `fitting` and the basis take into account."""


def prepare_projections(code: BinaryCode, directions: list[int]) -> Decode:
    half = max(code.n // 2, 64)
    bits, positions = unpack(code.generator, code.n), np.arange(code.n)
    picks, forms = np.zeros((len(directions), 2 * half), np.uint8), []
    for pick, b in zip(picks, directions, strict=True):
        test = half if b & half else half | b & -b
        chosen = positions[np.bitwise_count(positions & test) % 2 == 0]
        pick[chosen] = 1
        folded = np.zeros((code.k, half), np.uint8)
        folded[:, chosen % half] = bits.take(chosen, axis=1) ^ bits.take(chosen ^ b, axis=1)
        forms.append(row_reduce(pack(folded), np.arange(half)))
    dimensions = np.array([len(pivots) for _, pivots in forms])
    shape = count, planes, width = len(forms), half // 64, (dimensions.max() // LANES + 1) * LANES
    projections = _Projections(
        directions=np.array(directions),
        picks=pack(picks),
        dimensions=dimensions,
        generators=np.zeros(shape, np.uint64),
        information=np.zeros((count, width), np.int64),
        bases=aligned_zeros(shape, np.uint64),
        sizes=np.zeros(count, np.int64),
        fitting=np.zeros((count, planes), np.uint64),
        learnt=np.zeros((count, planes), np.uint64),
    )
    for index, (rows, pivots) in enumerate(forms):
        projections.generators[index, :, : len(rows)] = rows.T
        projections.information[index, : len(rows)] = pivots

    def decode(received: ErasedBits) -> Decisions:
        words, stuck = _decode(received.bits, received.erased, projections)
        return Decisions(words, gave_up=stuck)

    return decode


@step
def _partners(word: Packed, index: int, direction: int) -> np.uint64:
    """Word `index` of the translate: at position u, the bit at u ^ direction."""
    bits = word[index ^ (direction >> 6)]
    for level in range(6):
        if direction >> level & 1:
            lower, distance = _LOWER_OF_PAIRS[level], np.uint64(1 << level)
            moved_up, moved_down = (bits & lower) << distance, (bits >> distance) & lower
            bits = moved_up | moved_down
    return bits


@step
def _project(
    word: Packed, erased: Packed, b: int, picks: Packed, sums: Packed, known: Packed
) -> None:
    planes = len(sums)
    for plane in range(planes):
        sums[plane] = known[plane] = 0
        for index in (plane, plane + planes):
            sums[plane] |= (word[index] ^ _partners(word, index, b)) & picks[index]
            known[plane] |= ~(erased[index] | _partners(erased, index, b)) & picks[index]


@step
def _start(projections: _Projections, which: int, sums: Packed, known: Packed) -> None:
    """Known sums on the information set need no elimination."""
    generator, basis = projections.generators[which], projections.bases[which]
    fitting, size = projections.fitting[which], 0
    fitting[:] = 0
    projections.learnt[which] = 0
    for column in range(projections.dimensions[which]):
        position = projections.information[which, column]
        is_known = bit_at(known, position)
        is_one = is_known & bit_at(sums, position)
        for plane in range(len(basis)):
            basis[plane, size] = generator[plane, column]
            fitting[plane] ^= generator[plane, column] * is_one
        size += is_known == 0
    projections.sizes[which] = size


@step
def _first_with(basis: Packed, size: int, plane: int, bit: np.uint64) -> int:
    """The first column that has the bit, or at least `size` if none has."""
    for block in range(0, size, LANES):
        found = mask_to_bits(load(basis[plane], block, LANES) & bit != 0)
        if found:
            return block + trailing_zeros(found)
    return size


@step
def _eliminate(
    basis: Packed, size: int, column: int, home: int, bit: np.uint64, pivot: Packed
) -> None:
    """Take a column out into `pivot`, and clear the bit from the `size` - 1 that remain."""
    planes, width = basis.shape
    for plane in range(planes):
        pivot[plane], basis[plane, column] = basis[plane, column], basis[plane, size - 1]
    for block in range(column & -LANES, size - 1, LANES):
        has_bit = load(basis, home * width + block, LANES) & bit != 0
        for plane in range(planes):
            columns = load(basis, plane * width + block, LANES)
            store(basis, plane * width + block, select(has_bit, columns ^ pivot[plane], columns))


@step
def _learn(
    projections: _Projections, which: int, sums: Packed, known: Packed, pivot: Packed
) -> None:
    basis, fitting = projections.bases[which], projections.fitting[which]
    size = projections.sizes[which]
    for home in range(len(basis)):
        fresh = known[home] & ~projections.learnt[which, home]
        projections.learnt[which, home] = known[home]
        while fresh and size:
            bit = ONE << np.uint64(trailing_zeros(fresh))
            fresh ^= bit
            column = _first_with(basis, size, home, bit)
            if column < size:
                _eliminate(basis, size, column, home, bit, pivot)
                size -= 1
                misfit = np.uint64((fitting[home] ^ sums[home]) & bit != 0)
                for plane in range(len(basis)):
                    fitting[plane] ^= pivot[plane] * misfit
    projections.sizes[which] = size


@step
def _aggregate(
    projections: _Projections, which: int, word: Packed, erased: Packed, unfolded: Packed
) -> bool:
    """Fill each erasure whose sum is determined and whose partner is known; say if there is any."""
    basis, picks, b = (
        projections.bases[which],
        projections.picks[which],
        projections.directions[which],
    )
    sums, determined, planes = unfolded[0], unfolded[1], len(basis)
    for plane in range(planes):
        free = np.uint64(0)
        for column in range(projections.sizes[which]):
            free |= basis[plane, column]
        for index in (plane, plane + planes):
            sums[index] = projections.fitting[which, plane] & picks[index]
            determined[index] = ~free & picks[index]
    progress = False
    for index in range(len(word)):
        filled = erased[index] & ~_partners(erased, index, b)
        filled &= determined[index] | _partners(determined, index, b)
        if filled:
            values = (sums[index] | _partners(sums, index, b)) ^ _partners(word, index, b)
            word[index] |= values & filled
            erased[index] ^= filled
            progress = True
    return progress


@kernel
def _decode(bits: Packed, erasures: Packed, projections: _Projections) -> tuple[Packed, Array]:
    count, planes = projections.fitting.shape
    words, stuck = np.empty_like(bits), np.empty(len(bits), np.bool_)
    whole, folded = np.zeros((4, 2 * planes), np.uint64), np.empty((3, planes), np.uint64)
    word, erased, sums, known, pivot = whole[0], whole[1], folded[0], folded[1], folded[2]
    for frame in range(len(bits)):
        for index in range(bits.shape[1]):
            word[index], erased[index] = bits[frame, index], erasures[frame, index]
        visits = idle = 0
        while idle < count and erased.any():
            which: int = visits % count
            b, picks = projections.directions[which], projections.picks[which]
            _project(word, erased, b, picks, sums, known)
            if visits < count:
                _start(projections, which, sums, known)
            _learn(projections, which, sums, known, pivot)
            idle = 0 if _aggregate(projections, which, word, erased, whole[2:]) else idle + 1
            visits += 1
        for index in range(bits.shape[1]):
            words[frame, index] = word[index]
        stuck[frame] = erased.any()
    return words, stuck
