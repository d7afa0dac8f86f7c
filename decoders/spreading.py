"""From the LLRs of the bits that were sent to those of their mother code."""

from typing import NamedTuple

import numpy as np

from ..codes.kernels.arrays import Array
from ..codes.kernels.jit import kernel, step
from ..codes.kernels.simd import load, reinterpret, store
from ..codes.puncturing import Mother

_LANES = 16
_MAGNITUDE = np.int32(0x7FFFFFFF)


class _Moves(NamedTuple):
    """Unsigned, which spares the kernel Numba's test for negative indices."""

    runs: Array
    """Rows (place in the frame, position in the mother, length, stride of the places). Each fills
    a vector or more of consecutive positions."""
    singles: Array
    """Rows (place, position) of the other bits that are sent for the first time."""
    repeats: Array
    """Likewise, in the order of sending, which is the order of adding."""
    unsent: Array
    shortened: Array


def _moves_of(mother: Mother) -> _Moves:
    source, repeats = mother.copies()
    positions = np.flatnonzero(source >= 0)
    pairs = np.column_stack([source[positions], positions])
    strides = np.diff(pairs[:, 0], append=-1)
    leads_on = (np.diff(positions, append=-1) == 1) & (strides > 0)
    follows = leads_on[:-1]
    keeps_stride = np.append(True, ~follows | (np.diff(strides) == 0))[:-1]
    starts = np.flatnonzero(np.append(True, ~(follows & keeps_stride)))
    lengths = np.diff(starts, append=len(pairs))
    is_long = lengths >= _LANES
    moves = (
        np.column_stack([pairs[starts], lengths, strides[starts]])[is_long],
        pairs[np.repeat(~is_long, lengths)],
        np.column_stack([repeats, mother.sent[repeats]]),
        np.flatnonzero(source < 0),
        mother.shortened,
    )
    return _Moves(*(np.ascontiguousarray(each, np.uint32) for each in moves))


class Spreader:
    """Its result lasts until the next call: fresh memory would cost more than the copying."""

    def __init__(self, mother: Mother) -> None:
        self._moves, self._spread = _moves_of(mother), np.empty((0, mother.code.n), np.float32)

    def __call__(self, llr: Array, weight: np.float32) -> Array:
        """A shortened bit gets `weight` times the largest magnitude in its frame."""
        if len(llr) > len(self._spread):
            self._spread = np.empty((len(llr), self._spread.shape[1]), np.float32)
        spread = self._spread[: len(llr)]
        _spread_llrs(np.ascontiguousarray(llr, np.float32), self._moves, weight, spread)
        return spread


@step
def _copy(source: Array, start: int, target: Array, at: int, length: int) -> None:
    """The last vector overlaps the one before it."""
    last = length - _LANES
    for offset in range(0, last, _LANES):
        store(target, at + offset, load(source, start + offset, _LANES))
    store(target, at + last, load(source, start + last, _LANES))


@step
def _largest_magnitude(row: Array) -> np.float32:
    """Magnitudes are ordered as their bits are, and a maximum of integers is vectorised."""
    peak = np.int32(0)
    for index in range(len(row)):
        peak = max(peak, np.int32(reinterpret(row[index], np.int32) & _MAGNITUDE))
    return reinterpret(peak, np.float32)


@kernel
def _spread_llrs(llr: Array, moves: _Moves, weight: np.float32, spread: Array) -> None:
    runs, singles, repeats, unsent, shortened = moves
    for frame in range(len(llr)):
        received, row = llr[frame], spread[frame]
        for run in range(len(runs)):
            place, position, length, stride = runs[run, 0], runs[run, 1], runs[run, 2], runs[run, 3]
            if stride == 1:
                _copy(received, int(place), row, int(position), int(length))
            else:
                for offset in range(np.uint64(length)):
                    row[position + offset] = received[place + stride * offset]
        for index in range(len(singles)):
            row[singles[index, 1]] = received[singles[index, 0]]
        for index in range(len(repeats)):
            row[repeats[index, 1]] += received[repeats[index, 0]]
        for index in range(len(unsent)):
            row[unsent[index]] = 0
        peak = _largest_magnitude(row) if len(shortened) else np.float32(0)
        known = weight * peak if peak else weight
        for index in range(len(shortened)):
            row[shortened[index]] = known
