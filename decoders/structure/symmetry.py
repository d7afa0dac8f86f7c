"""Shifts that map a code, or its graph, to itself, so that one find stands for its whole orbit."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import pack, unpack
from ...codes.binary import BinaryCode
from ...codes.kernels.arrays import Array
from ..split_mix import random_messages
from .graph import Tanner, closed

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
    broken: int = -1
    """A position that lacks an edge which the shift needs: the last of an accumulator, as in
    DVB-S2. The shift then only holds between sets without it."""

    @property
    def order(self) -> int:
        return self.cycles.shape[1]

    def shifted(self, positions: Array, steps: Array | int) -> Array:
        place = self.place[positions]
        moved = self.cycles[place // self.order, (place + steps) % self.order]
        return np.where(place < 0, positions, moved)

    def runs(self, supports: Array, sizes: Array) -> tuple[Array, Array]:
        """Cut orbits where they meet the broken position. Returns each run's first set, and the
        runs' lengths with a row for each orbit. A run of length zero has no first set."""
        if self.broken < 0:
            return supports, sizes[:, None]
        place, end = self.place[supports], sizes[:, None]
        meets = place // self.order == self.place[self.broken] // self.order
        meets &= (supports != self.broken).all(axis=1, keepdims=True)
        steps = np.where(meets, (self.place[self.broken] - place) % self.order, end)
        cuts = np.hstack([np.full_like(end, -1), np.sort(np.minimum(steps, end), axis=1), end])
        lengths = np.maximum(np.diff(cuts, axis=1) - 1, 0)
        orbit, run = np.nonzero(lengths)
        firsts = self.shifted(supports[orbit], cuts[orbit, run][:, None] + 1)
        return np.sort(firsts, axis=1), lengths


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


def _accumulator_candidates(n: int, checks: int) -> Iterator[Array]:
    """Blocks of payload bits, and then interleaved parity bits."""
    payload, parity = np.arange(max(n - checks, 0)), np.arange(n - checks, n)
    for order in range(min(len(payload), checks), 1, -1):
        if len(payload) % order == checks % order == 0:
            yield np.vstack([payload.reshape(-1, order), parity.reshape(order, -1).T])


def _first(candidates: Iterator[Array], n: int, keeps: Callable[[Array], bool]) -> Symmetry:
    for cycles in candidates:
        image = np.arange(n)
        image[cycles] = np.roll(cycles, -1, axis=1)
        if cycles.size and keeps(image):
            return of_cycles(cycles, n)
    return no_symmetry(n)


def code_symmetry(code: BinaryCode) -> Symmetry:
    messages = random_messages(np.arange(_TEST_WORDS, dtype=np.uint64), code.message_words)
    bits, outsiders = unpack(code.encoder()(messages), code.n), code.outsiders()

    def keeps(image: Array) -> bool:
        return not outsiders(pack(bits.take(image, axis=1))).any()

    return _first(_candidates(code.n), code.n, keeps)


def _keeps_checks(graph: Tanner, n: int) -> Callable[[Array], bool]:
    """The shift must turn each check into a check. They are compared by 64-bit sums of labels."""
    labels, starts = _labels(n), graph.check_starts[:-1].astype(np.int64)
    own, is_free = np.sort(np.add.reduceat(labels[graph.bits], starts)), np.zeros(n, np.bool_)
    is_free[graph.free] = True

    def keeps(image: Array) -> bool:
        # Most shifts fail on the first check, which is quicker to try.
        first = labels[image[graph.bits[: graph.check_starts[:2][-1]]]].sum()
        if first not in own or not np.array_equal(is_free[image], is_free):
            return False
        return np.array_equal(np.sort(np.add.reduceat(labels[image][graph.bits], starts)), own)

    return keeps


def graph_symmetry(graph: Tanner) -> Symmetry:
    n, checks = len(graph.bit_starts) - 1, len(graph.check_starts) - 1
    exact = _first(_candidates(n), n, _keeps_checks(graph, n))
    if exact.order > 1 or graph.checks[graph.bit_starts[n - 1] :].tolist() != [checks - 1]:
        return exact
    near = _first(_accumulator_candidates(n, checks), n, _keeps_checks(closed(graph), n))
    return near._replace(broken=n - 1) if near.order > 1 else exact
