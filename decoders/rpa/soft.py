"""Recursive projection-aggregation on LLRs.

After Ye and Abbe, "Recursive projection-aggregation decoding of Reed-Muller codes". A projection
is the LLR of each coset's sum. A position's new LLR is the mean over all subspaces of what the
rest of its coset says about it, given the decoded sum.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array, aligned_zeros
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import Lanes, bits_to_mask, load, mask_to_bits, select, splat, store
from .hadamard import LANES, decode_block, magnitude
from .tanh import bias_and_complement, llr_of
from .tree import Tree, lanes_below, level_rows, tree_walk

TOLERANCE = 0.05
"""A word has settled when no LLR changes by more than this fraction."""

_NOBODY = -1


class _Nodes(NamedTuple):
    words: Array
    rings: Array
    tallies: Array
    biases: Array
    complements: Array
    """With `biases`, each ring as `tanh` carries it."""
    sums: Array
    """Two rows: the bias and the complement of each coset of one subspace."""
    block: Array
    subspaces: Array
    """Their number at each level."""


def prepare_soft(tree: Tree) -> Callable[[Array], Array]:
    """A function from LLRs, shape (frames, n), to the decoded bits."""
    words = level_rows(tree, np.float32)
    nodes = _Nodes(
        words=words,
        rings=level_rows(tree, np.float32),
        tallies=level_rows(tree, np.float32),
        biases=level_rows(tree, np.float32),
        complements=level_rows(tree, np.float32),
        sums=aligned_zeros((2, words.shape[1]), np.float32),
        block=aligned_zeros((tree.lengths[-1] // tree.members, LANES), np.float32),
        subspaces=np.add.reduceat(tree.turns, tree.first_orbit[:-1]).astype(np.float32),
    )
    return lambda llr: _decode(llr, tree, nodes)


@step
def _begin(tree: Tree, nodes: _Nodes, level: int) -> None:
    for at in range(0, 3 * tree.lengths[level], LANES):
        bias, complement = bias_and_complement(load(nodes.rings[level], at, LANES))
        store(nodes.biases[level], at, bias)
        store(nodes.complements[level], at, complement)


@step
def _sum_cosets(
    tree: Tree, nodes: _Nodes, level: int, orbit: int, turn: int, left_out: int, llr: Array
) -> None:
    """The LLR of each coset's sum, less one member, for a single subspace."""
    biases, complements, sums = (
        nodes.biases[level, turn:],
        nodes.complements[level, turn:],
        nodes.sums,
    )
    for coset in range(tree.lengths[level + 1]):
        bias, complement = np.float32(1), np.float32(0)
        for member in range(tree.members):
            if member != left_out:
                slot = tree.slots[orbit, coset * tree.members + member]
                bias, complement = bias * biases[slot], complement + abs(bias) * complements[slot]
        sums[0, coset], sums[1, coset] = bias, complement
    for at in range(0, tree.lengths[level + 1], LANES):
        store(llr, at, llr_of(load(sums[0], at, LANES), load(sums[1], at, LANES)))


@step
def _project(tree: Tree, nodes: _Nodes, level: int, orbit: int, turn: int) -> None:
    _sum_cosets(tree, nodes, level, orbit, turn, _NOBODY, nodes.words[level + 1])


@step
def _vote(tree: Tree, nodes: _Nodes, level: int, orbit: int, turn: int) -> None:
    ring, tally = nodes.rings[level, turn:], nodes.tallies[level, turn:]
    slots, child, rest = tree.slots[orbit], nodes.words[level + 1], nodes.sums[0]
    for member in range(tree.members):
        if tree.members > 2:
            _sum_cosets(tree, nodes, level, orbit, turn, member, rest)
        for coset in range(tree.lengths[level + 1]):
            index = coset * tree.members + member
            extrinsic = rest[coset] if tree.members > 2 else ring[slots[index ^ 1]]
            tally[slots[index]] += extrinsic * np.float32(1 - 2 * (child[coset] < 0))


@step
def _sum_lanes(biases: Array, complements: Array, coset: Array, turn: int, left_out: int) -> Lanes:
    """The LLR of one coset's sum, less one member, for 32 subspaces."""
    bias, complement = splat(1, np.float32, LANES), splat(0, np.float32, LANES)
    for member in range(len(coset)):
        if member != left_out:
            complement += magnitude(bias) * load(complements, coset[member] + turn, LANES)
            bias *= load(biases, coset[member] + turn, LANES)
    return llr_of(bias, complement)


@step
def _poll_leaves(tree: Tree, nodes: _Nodes, level: int, orbit: int, turn: int) -> None:
    ring, tally, block = nodes.rings[level], nodes.tallies[level], nodes.block
    biases, complements, members = nodes.biases[level], nodes.complements[level], tree.members
    for index in range(len(block)):
        coset = tree.slots[orbit, index * members : (index + 1) * members]
        store(block, index * LANES, _sum_lanes(biases, complements, coset, turn, _NOBODY))
    decode_block(block, len(block), len(block))
    in_orbit = bits_to_mask(lanes_below(tree.turns[orbit] - turn), LANES)
    for index in range(len(block)):
        coset = tree.slots[orbit, index * members : (index + 1) * members]
        for member in range(members):
            if members > 2:
                extrinsic = _sum_lanes(biases, complements, coset, turn, member)
            else:
                extrinsic = load(ring, coset[1 - member] + turn, LANES)
            votes = select(in_orbit, extrinsic * load(block, index * LANES, LANES), 0)
            store(tally, coset[member] + turn, load(tally, coset[member] + turn, LANES) + votes)


@step
def _aggregate(tree: Tree, nodes: _Nodes, level: int) -> bool:
    n, word, tally = tree.lengths[level], nodes.words[level], nodes.tallies[level]
    at_zero, moved = np.float32(0), np.uint64(0)
    for turn in range(n - 1):
        at_zero += tally[2 * n + turn]
    for at in range(0, n, LANES):
        nonzero = bits_to_mask(lanes_below(n - 1 - at), LANES)
        votes = select(nonzero, load(tally, at, LANES) + load(tally, at + n - 1, LANES), at_zero)
        old, new = load(word, at, LANES), votes / nodes.subspaces[level]
        store(word, at, new)
        moves = magnitude(new - old) > magnitude(old) * TOLERANCE
        moved |= mask_to_bits(moves) & lanes_below(n - at)
    return not moved


_walk = tree_walk(_begin, _project, _vote, _poll_leaves, _aggregate)


@kernel
def _decode(llr: Array, tree: Tree, nodes: _Nodes) -> Array:
    bits = np.empty(llr.shape, np.uint8)
    _walk(llr, tree, nodes, np.empty((3, len(tree.lengths)), np.int64), bits)
    return bits
