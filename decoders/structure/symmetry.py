"""Shifts that map a code, or its graph, to itself, so that one find stands for its whole orbit."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import pack, unpack
from ...codes.binary import BinaryCode
from ...codes.kernels.arrays import Array
from ..split_mix import random_messages
from .graph import Tanner

# A shift that does not keep the code keeps each random codeword with a chance of at most a half.
_TEST_WORDS = 64


class Symmetry(NamedTuple):
    """A shift moves each position one step along its cycle. It may leave some where they are."""

    cycles: Array
    """Shape (count, order)."""
    place: Array
    """Of each position in the flattened `cycles`, or -1 if it stays."""
    labels: Array
    slots: Array
    """`labels[slots[p] - steps]` is a random label of the position that many steps before p."""

    @property
    def order(self) -> int:
        return self.cycles.shape[1]

    def shifted(self, positions: Array, steps: Array | int) -> Array:
        place = self.place[positions]
        moved = self.cycles[place // self.order, (place + steps) % self.order]
        return np.where(place < 0, positions, moved)


def _labels(n: int) -> Array:
    return random_messages(np.zeros(1, np.uint64), n)[0]


def of_cycles(cycles: Array, n: int) -> Symmetry:
    place = np.full(n, -1, np.int32)
    place[cycles.ravel()] = np.arange(cycles.size)
    order, fixed = cycles.shape[1], np.flatnonzero(place < 0)
    rows = np.vstack([cycles, fixed[:, None].repeat(order, axis=1)])
    slots = np.empty(n, np.int64)
    slots[rows] = np.arange(2 * rows.size).reshape(-1, 2 * order)[:, order:]
    slots[fixed] = 2 * order * np.arange(len(cycles), len(rows)) + order
    labels = _labels(n).view(np.int64)[np.hstack([rows, rows]).ravel()]
    return Symmetry(np.ascontiguousarray(cycles, np.int32), place, labels, slots)


def no_symmetry(n: int) -> Symmetry:
    return of_cycles(np.arange(n)[:, None], n)


def _candidates(n: int) -> Iterator[Array]:
    """Longest first: cyclic, extended cyclic, and quasi-cyclic in blocks or interleaved."""
    positions = np.arange(n)
    yield from (positions[None], positions[None, :-1], positions[None, 1:])
    for order in range(n // 2, 1, -1):
        if n % order == 0:
            yield from (positions.reshape(-1, order), positions.reshape(order, -1).T)


def _longest(n: int, keeps: Callable[[Array], bool]) -> Symmetry:
    for cycles in _candidates(n):
        image = np.arange(n)
        image[cycles] = np.roll(cycles, -1, axis=1)
        if cycles.size and keeps(image):
            return of_cycles(cycles, n)
    return no_symmetry(n)


def code_symmetry(code: BinaryCode) -> Symmetry:
    messages = random_messages(np.arange(_TEST_WORDS, dtype=np.uint64), code.message_words)
    bits, outsiders = unpack(code.encoder()(messages), code.n), code.outsiders()
    return _longest(code.n, lambda image: not outsiders(pack(bits.take(image, axis=1))).any())


def graph_symmetry(graph: Tanner, n: int) -> Symmetry:
    """The shift must turn each check into a check. They are compared by 64-bit sums of labels."""
    labels = _labels(n)
    starts, is_free = graph.check_starts[:-1].astype(np.int64), np.isin(np.arange(n), graph.free)

    def checks(image: Array) -> Array:
        return np.sort(np.add.reduceat(labels[image][graph.bits], starts))

    own = checks(np.arange(n))
    return _longest(
        n, lambda to: np.array_equal(is_free[to], is_free) and np.array_equal(checks(to), own)
    )
