"""Recursive projection-aggregation on hard decisions.

Algorithms 1 and 2 of Rameshwar and Lalitha, "An analysis of RPA decoding of Reed-Muller codes over
the BSC". Bits are +1 and -1, so a projection is a product. A tally counts the projections that
decoding left alone at a position, less those that it changed. Their number is odd: no vote is tied.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array, aligned_zeros
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import (
    Lanes,
    bits_to_mask,
    convert,
    load,
    mask_to_bits,
    select,
    splat,
    store,
    total,
)
from .hadamard import LANES, decode_block
from .tree import Tree, lanes_below, level_rows, tree_walk


class _Nodes(NamedTuple):
    words: Array
    rings: Array
    tallies: Array
    projections: Array
    """Each level's word as it was before decoding."""
    block: Array
    agreements: Array
    """A row for each coset of the leaves, whose lanes lie between zeros."""
    row_of: Array
    """Shape (orbits, n): where in `agreements` each slot's coset is."""


def prepare_hard(tree: Tree) -> Callable[[Array], Array]:
    """A function from signs as int16, shape (frames, n), to the decoded bits."""
    n = int(tree.lengths[-1])
    cosets = n // tree.members
    row_of = np.argsort(tree.slots[:, :n], axis=1) // tree.members * 2 * LANES + LANES
    nodes = _Nodes(
        words=level_rows(tree, np.int16),
        rings=level_rows(tree, np.int16),
        tallies=level_rows(tree, np.int32),
        projections=level_rows(tree, np.int16),
        block=aligned_zeros((cosets, LANES), np.int16),
        agreements=aligned_zeros((cosets + 1, 2 * LANES), np.int16),
        row_of=row_of.astype(np.uint32),
    )
    return lambda signs: _decode(signs, tree, nodes)


@step
def _begin(tree: Tree, nodes: _Nodes, level: int) -> None:
    """The ring is all that hard decisions need."""


@step
def _project(tree: Tree, nodes: _Nodes, level: int, orbit: int, turn: int) -> None:
    ring, slots, members = nodes.rings[level, turn:], tree.slots[orbit], np.uint64(tree.members)
    child, projection = nodes.words[level + 1], nodes.projections[level + 1]
    for coset in range(np.uint64(tree.lengths[level + 1])):
        sign = ring[slots[coset * members]] * ring[slots[coset * members + np.uint64(1)]]
        for member in range(np.uint64(2), members):
            sign *= ring[slots[coset * members + member]]
        child[coset] = projection[coset] = sign


@step
def _vote(tree: Tree, nodes: _Nodes, level: int, orbit: int, turn: int) -> None:
    tally, slots, members = nodes.tallies[level, turn:], tree.slots[orbit], np.uint64(tree.members)
    child, projection = nodes.words[level + 1], nodes.projections[level + 1]
    for coset in range(np.uint64(tree.lengths[level + 1])):
        agreement = child[coset] * projection[coset]
        for member in range(members):
            tally[slots[coset * members + member]] += agreement


@step
def _add(tally: Array, at: int, votes: Lanes) -> None:
    store(tally, at, load(tally, at, LANES) + convert(votes, np.int32))


@step
def _tally_leaves(nodes: _Nodes, level: int, n: int, orbit: int, turn: int) -> None:
    """Lane i of a slot's row votes on slot + i. Shifted loads line the rows up in registers."""
    tally, agreements, row_of = nodes.tallies[level], nodes.agreements, nodes.row_of[orbit]
    for first in range(0, n - 1, LANES):
        low = high = splat(0, np.int16, LANES)
        for shift in range(min(LANES, n - 1 - first)):
            row = row_of[first + shift] - shift
            low += load(agreements, row, LANES)
            high += load(agreements, row + LANES, LANES)
        _add(tally, turn + first, low)
        _add(tally, turn + first + LANES, high)
    _add(tally, 2 * n + turn, load(agreements, row_of[n - 1], LANES))


@step
def _poll_leaves(tree: Tree, nodes: _Nodes, level: int, orbit: int, turn: int) -> None:
    ring, slots, members = nodes.rings[level], tree.slots[orbit], tree.members
    block, agreements = nodes.block, nodes.agreements
    for coset in range(len(block)):
        first, second = slots[coset * members], slots[coset * members + 1]
        signs = load(ring, first + turn, LANES) * load(ring, second + turn, LANES)
        for member in range(2, members):
            signs *= load(ring, slots[coset * members + member] + turn, LANES)
        store(block, coset * LANES, signs)
        store(agreements, (2 * coset + 1) * LANES, signs)
    decode_block(block, len(block), len(block))
    in_orbit = bits_to_mask(lanes_below(tree.turns[orbit] - turn), LANES)
    for coset in range(len(block)):
        row = (2 * coset + 1) * LANES
        agreement = load(agreements, row, LANES) * load(block, coset * LANES, LANES)
        store(agreements, row, select(in_orbit, agreement, 0))
    _tally_leaves(nodes, level, tree.lengths[level], orbit, turn)


@step
def _aggregate(tree: Tree, nodes: _Nodes, level: int) -> bool:
    """Flip the bits that most projections dispute."""
    n, word, tally = tree.lengths[level], nodes.words[level], nodes.tallies[level]
    flips, at_zero = np.uint64(0), splat(0, np.int32, LANES)
    for at in range(0, n, LANES):
        nonzero = bits_to_mask(lanes_below(n - 1 - at), LANES)
        flip = nonzero & (load(tally, at, LANES) + load(tally, at + n - 1, LANES) < 0)
        signs = load(word, at, LANES)
        store(word, at, select(flip, -signs, signs))
        flips |= mask_to_bits(flip)
        at_zero += select(nonzero, load(tally, 2 * n + at, LANES), 0)
    if total(at_zero) < 0:
        word[n - 1] = -word[n - 1]
        return False
    return not flips


_walk = tree_walk(_begin, _project, _vote, _poll_leaves, _aggregate)


@kernel
def _decode(signs: Array, tree: Tree, nodes: _Nodes) -> Array:
    bits = np.empty(signs.shape, np.uint8)
    _walk(signs, tree, nodes, np.empty((3, len(tree.lengths)), np.int64), bits)
    return bits
