"""The Tanner graph that a code is decoded on, listed from both sides."""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.sparse_matrix import lists_of
from ...codes.binary import BinaryCode
from ...codes.kernels.arrays import Array, Int
from ...codes.kernels.jit import routine, step
from ..bp.graph import graph_of


class Tanner(NamedTuple):
    check_starts: Array
    bits: Array
    bit_starts: Array
    checks: Array
    free: Array
    """The positions that are not shortened. The others have no edges here."""


def has_graph(code: BinaryCode) -> bool:
    edges = (code.mother.code if code.mother else code).edges
    return edges is not None and len(edges) > 0


def tanner_of(code: BinaryCode) -> Tanner:
    owner = code.mother.code if code.mother else code
    assert owner.edges is not None
    free = np.setdiff1d(np.arange(owner.n), code.mother.shortened if code.mother else [])
    return _of_edges(owner.edges[np.isin(owner.edges[:, 1], free)], owner.n, free)


def _of_edges(edges: Array, n: int, free: Array) -> Tanner:
    starts, bits = graph_of(edges)
    bit_starts, checks = lists_of(bits, _check_at_each_edge(starts), n)
    return Tanner(starts, bits, *(each.astype(np.uint32) for each in (bit_starts, checks, free)))


def _check_at_each_edge(starts: Array) -> Array:
    return np.repeat(np.arange(len(starts) - 1), np.diff(starts))


def closed(graph: Tanner) -> Tanner:
    """With an edge from the first check to the last bit, which makes an accumulator a ring."""
    n = len(graph.bit_starts) - 1
    edges = np.column_stack([_check_at_each_edge(graph.check_starts), graph.bits])
    return _of_edges(np.insert(edges, graph.check_starts[1], (0, n - 1), axis=0), n, graph.free)


@step
def edges_of_bit(graph: Tanner, bit: Int) -> range:
    """Indices into `graph.checks`."""
    return range(graph.bit_starts[bit], graph.bit_starts[bit + 1])


@step
def edges_of_check(graph: Tanner, check: Int) -> range:
    """Indices into `graph.bits`."""
    return range(graph.check_starts[check], graph.check_starts[check + 1])


@step
def degree_of(graph: Tanner, bit: Int) -> int:
    return graph.bit_starts[bit + 1] - np.int64(graph.bit_starts[bit])


@routine
def is_absorbing(graph: Tanner, members: Array, size: int, held: Array) -> bool:
    """Whether no check has three of the set's bits, and most checks of each bit have two.

    `held` counts the set's bits in each check.
    """
    for bit in members[:size]:
        margin = 0
        for edge in edges_of_bit(graph, bit):
            check = graph.checks[edge]
            if held[check] > 2:
                return False
            margin += 1 if held[check] == 2 else -1
        if margin <= 0:
            return False
    return True
