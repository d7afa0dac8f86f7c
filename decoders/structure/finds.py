"""The sets that a kernel reports, and their tally by class and orbit.

A kernel appends records to a flat array of int32: the set's size, its odd checks, the number of
the trial within the round, and its positions in any order. Entry 0 is where the next one goes.
"""

from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array, Int
from ...codes.kernels.jit import kernel, step
from .symmetry import Symmetry

HEADER = 3
EXHAUSTIVE = -1
"""In place of a trial's number, for a find that says nothing about chances."""
FIND_WORK = 24
"""For each entry of a record. A unit of work is about a nanosecond."""


class Orbits(NamedTuple):
    """What is known of one class, in the order of `keys`."""

    keys: Array
    representatives: Array
    sizes: Array
    sightings: Array
    """How many random trials found the orbit."""


Tally = dict[tuple[int, int], Orbits]
"""By size and odd checks."""


def no_finds(work: int, largest: int) -> Array:
    """Room for what `work` pays for, and for a last few sets of the `largest` size."""
    finds = np.empty(work // FIND_WORK + 16 * (HEADER + largest), np.int32)
    finds[0] = 1
    return finds


@step
def record(finds: Array, members: Array, size: Int, odd_checks: Int, trial: Int) -> None:
    """A set is dropped if there is no room. An exhaustive search stops before that."""
    at = finds[0]
    if at + HEADER + size <= len(finds):
        finds[at], finds[at + 1], finds[at + 2] = size, odd_checks, trial
        for index in range(size):
            finds[at + HEADER + index] = members[index]
        finds[0] = at + HEADER + size


@step
def below(draw: np.uint64, limit: Int) -> int:
    """From 64 random bits, a number from 0 to `limit` - 1."""
    return np.int64((draw >> np.uint64(32)) * np.uint64(limit) >> np.uint64(32))  # pyright: ignore[reportReturnType]


@kernel
def _orbits(finds: Array, symmetry: Symmetry) -> Array:
    """Rows (start, key, orbit size). A set's key is the least sum of its members' labels, among
    the shifts that take one of them to the start of the first cycle that it meets."""
    cycles, place, labels, slots, broken = symmetry
    order = cycles.shape[1]
    rows, count, at = np.empty((finds[0] // (HEADER + 1), 3), np.int64), 0, 1
    own = np.empty(len(place), np.int64)
    while at < finds[0]:
        size, first, is_alone = finds[at], len(place), False
        for index in range(size):
            position = finds[at + HEADER + index]
            own[index], is_alone = slots[position], is_alone | (position == broken)
            if 0 <= place[position] < first:
                first = place[position]
        is_alone |= first == len(place)
        start, key, ties = first - first % order, 0, 0
        for index in range(1 if is_alone else size):
            steps = 0 if is_alone else place[finds[at + HEADER + index]] - start
            if 0 <= steps < order:
                label = int(is_alone)
                for member in range(size):
                    label += labels[np.uint64(own[member] - steps)]
                if ties == 0 or label < key:
                    key, ties = label, 0
                ties += label == key
        rows[count, 0], rows[count, 1] = at, key
        rows[count, 2] = 1 if is_alone else order // ties
        count, at = count + 1, at + HEADER + size
    return rows[:count]


def _merged(known: Orbits | None, finds: Array, rows: Array, size: int) -> Orbits:
    starts, keys, sizes = rows[np.argsort(rows[:, 1], kind="stable")].T
    trials = finds[starts + 2]
    is_first = np.append(True, keys[1:] != keys[:-1])
    counts = (is_first | np.append(True, trials[1:] != trials[:-1])) & (trials != EXHAUSTIVE)
    sightings = np.add.reduceat(counts.astype(np.int32), np.flatnonzero(is_first), dtype=np.int32)
    starts, keys, sizes = starts[is_first], keys[is_first], sizes[is_first].astype(np.int32)
    known = known or Orbits(keys[:0], np.zeros((0, size), np.int32), sizes[:0], sightings[:0])
    at = np.searchsorted(known.keys, keys)
    is_new = at == np.searchsorted(known.keys, keys, side="right")
    known = known._replace(sightings=known.sightings.copy())
    known.sightings[at[~is_new]] += sightings[~is_new]
    if not is_new.any():
        return known
    supports = np.sort(finds[starts[is_new, None] + HEADER + np.arange(size)], axis=1)
    new = keys[is_new], supports, sizes[is_new], sightings[is_new]
    return Orbits(*(np.insert(a, at[is_new], b, axis=0) for a, b in zip(known, new, strict=True)))


def with_finds(tally: Tally, finds: Array, symmetry: Symmetry) -> Tally:
    rows = _orbits(finds, symmetry)
    classes = finds[rows[:, 0]].astype(np.int64) << 32 | finds[rows[:, 0] + 1]
    tally = dict(tally)
    for both in np.unique(classes).tolist():
        name = both >> 32, both & 0xFFFFFFFF
        tally[name] = _merged(tally.get(name), finds, rows[classes == both], name[0])
    return tally
