"""The projection-aggregation tree, and the walk over it that hard and soft RPA share.

Level 0 is the code, and each further level a projection of the one above. The children of the last
level are first-order codes. Positions are field elements (see `codes.algebra.subspaces`), and a
word lists them as a^0, a^1, ... and then 0, with a negative value for the bit 1. Multiplying by a
then turns the word by one place, so the projections along B, aB, a^2 B, ... read neighbouring
values, and one vector serves 32 of them.

A ring holds a word so that a slot plus a turn needs no wrapping: the nonzero positions twice
over, and from slot 2n on the position 0 again and again. A tally of votes has the same layout.
"""

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np

from ...codes.algebra.subspaces import cosets, orbits, powers, recurrence
from ...codes.kernels.arrays import Array, aligned_zeros
from ...codes.kernels.jit import step
from ...codes.kernels.simd import load, mask_to_bits, popcount, store
from .hadamard import LANES


class Tree(NamedTuple):
    members: int
    """The size of a coset."""
    iterations: int
    positions: Array
    """The code's position for each entry of a word at level 0."""
    lengths: Array
    first_orbit: Array
    """Where each level's orbits start, and where the last level's end."""
    turns: Array
    """The number of subspaces in each orbit."""
    slots: Array
    """Shape (orbits, n): for each coset in the child's order, the ring slots of its members."""
    lags: Array
    """Shape (levels, n): each level's `recurrence`, and then -1."""


class Nodes(Protocol):
    """What the walk needs of a decoder's scratch space. Each array is from `level_rows`."""

    @property
    def words(self) -> Array: ...
    @property
    def rings(self) -> Array: ...
    @property
    def tallies(self) -> Array: ...


def build_tree(r: int, m: int, dimension: int, iterations: int) -> Tree:
    sizes = range(m, m - r + 1, -dimension)
    first_orbit, turns, slots = [0], [], []
    lags = np.full((len(sizes), (1 << m) + 1), -1)
    for level, size in enumerate(sizes):
        slot_of = np.argsort(powers(size)).astype(np.uint16)
        slot_of[0] = 2 << size
        # The Hadamard transform needs its positions in natural order.
        order = slice(None) if size == sizes[-1] else powers(size - dimension)
        for basis, count in orbits(size, dimension):
            turns.append(count)
            slots.append(np.resize(slot_of[cosets(size, basis).T[order]], 1 << m))
        first_orbit.append(len(turns))
        found = recurrence(r - level * dimension, size)
        lags[level, : len(found)] = found
    return Tree(
        members=1 << dimension,
        iterations=iterations,
        positions=powers(m),
        lengths=np.array([1 << size for size in sizes]),
        first_orbit=np.array(first_orbit),
        turns=np.array(turns),
        slots=np.array(slots),
        lags=lags,
    )


def level_rows(tree: Tree, dtype: type[np.generic]) -> Array:
    """A row for each level that holds a word, a ring or a tally, and vectors that run past it."""
    return aligned_zeros((len(tree.lengths), 3 * max(tree.lengths[0], LANES) + LANES), dtype)


@step
def fill_ring(word: Array, n: int, ring: Array) -> None:
    for start in (0, n - 1):
        for at in range(0, n, LANES):
            store(ring, start + at, load(word, at, LANES))
    ring[2 * n : 3 * n] = word[n - 1]


@step
def lanes_below(count: int) -> np.uint64:
    """A mask, as bits, of the first `count` lanes."""
    return np.uint64((1 << min(count, LANES)) - 1)


@step
def negatives(values: Array, at: int) -> np.uint64:
    return mask_to_bits(load(values, at, LANES) < 0)


@step
def _is_codeword(word: Array, ring: Array, n: int, lags: Array) -> bool:
    """Whether the signs obey the recurrence and have even weight."""
    weight = 0
    for at in range(0, n, LANES):
        syndrome, index = np.uint64(0), 0
        while lags[index] >= 0:
            syndrome ^= negatives(ring, at + lags[index])
            index += 1
        if syndrome & lanes_below(n - 1 - at):
            return False
        weight += popcount(negatives(word, at) & lanes_below(n - at))
    return weight % 2 == 0


def tree_walk(
    begin: Callable[..., None],
    project: Callable[..., None],
    vote: Callable[..., None],
    poll_leaves: Callable[..., None],
    aggregate: Callable[..., bool],
) -> Callable[[Array, Tree, Nodes, Array, Array], None]:
    """Algorithm 1 as a loop, since Numba cannot cache recursion.

    The steps take the tree, the nodes and a level; the middle three also an orbit and a turn.
    `begin` readies an iteration, `project` writes the child's word, `vote` tallies the decoded
    child, `poll_leaves` does all that for 32 first-order children, and `aggregate` updates the word
    and says whether it has settled.
    """

    @step
    def starts_iteration(tree: Tree, nodes: Nodes, level: int) -> bool:
        """False for a codeword: its projections are codewords, so no sign would ever change."""
        n, word, ring = tree.lengths[level], nodes.words[level], nodes.rings[level]
        fill_ring(word, n, ring)
        if _is_codeword(word, ring, n, tree.lags[level]):
            return False
        nodes.tallies[level, : 3 * n] = 0
        begin(tree, nodes, level)
        return True

    @step
    def walk(tree: Tree, nodes: Nodes, stack: Array) -> None:
        """Decode `nodes.words[0]` in place. `stack` has shape (3, levels)."""
        iteration, orbit, turn = stack[0], stack[1], stack[2]
        level, last, starting = 0, len(tree.lengths) - 1, True
        iteration[0] = 0
        while True:
            if starting:
                orbit[level], turn[level], starting = tree.first_orbit[level], 0, False
                done = not starts_iteration(tree, nodes, level)
            elif orbit[level] == tree.first_orbit[level + 1]:
                iteration[level] += 1
                done = aggregate(tree, nodes, level) or iteration[level] == tree.iterations
                starting = not done
            elif turn[level] >= tree.turns[orbit[level]]:
                orbit[level], turn[level], done = orbit[level] + 1, 0, False
            elif level == last:
                poll_leaves(tree, nodes, level, orbit[level], turn[level])
                turn[level], done = turn[level] + LANES, False
            else:
                project(tree, nodes, level, orbit[level], turn[level])
                level += 1
                iteration[level], starting, done = 0, True, False
            if done:
                if level == 0:
                    return
                level -= 1
                vote(tree, nodes, level, orbit[level], turn[level])
                turn[level] += 1

    @step
    def decode(values: Array, tree: Tree, nodes: Nodes, stack: Array, bits: Array) -> None:
        word = nodes.words[0]
        for frame in range(len(values)):
            for index, position in enumerate(tree.positions):
                word[index] = values[frame, position]
            walk(tree, nodes, stack)
            for index, position in enumerate(tree.positions):
                bits[frame, position] = word[index] < 0

    return decode
