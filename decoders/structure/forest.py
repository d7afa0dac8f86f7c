"""The tree search from all its roots, one size after another, in rounds."""

from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array
from .finds import HEADER
from .graph import Tanner, closed
from .rounds import State
from .symmetry import Symmetry
from .tree import Roots, Tree, explore, new_tree


class _Pass(NamedTuple):
    graph: Tanner
    roots: Roots


def _roots(graph: Tanner, symmetry: Symmetry) -> Roots:
    n, place = len(symmetry.place), symmetry.place
    leaders = np.where(place < 0, np.arange(n), symmetry.cycles[place // symmetry.order, 0])
    bits = np.unique(leaders[graph.free])
    degrees = np.diff(graph.bit_starts.astype(np.int64))
    bits = bits[np.argsort(-degrees[bits], kind="stable")].astype(np.int64)
    rank = np.full(n, -1)
    rank[bits] = np.arange(len(bits))
    return Roots(bits, rank[leaders], degrees[bits])


def _avoid_broken(finds: Array, symmetry: Symmetry) -> None:
    """Shift each set of the closed graph until it is one of the true graph, or drop it."""
    at, kept = 1, 1
    while at < finds[0]:
        one = finds[at : at + HEADER + finds[at]].copy()
        at += len(one)
        for _ in range(symmetry.order):
            if symmetry.broken not in one[HEADER:]:
                finds[kept : kept + len(one)] = one
                kept += len(one)
                break
            one[HEADER:] = symmetry.shifted(one[HEADER:], 1)
    finds[0] = kept


class Forest:
    """With a broken symmetry, the orbits come from the graph that has the missing edge, and the
    sets that hold the broken bit from a second pass on the true one."""

    def __init__(self, graph: Tanner, symmetry: Symmetry) -> None:
        self._symmetry = symmetry
        whole = graph if symmetry.broken < 0 else closed(graph)
        roots = _roots(whole, symmetry)
        self._passes = [_Pass(whole, roots)]
        if symmetry.broken >= 0:
            alone = Roots(np.array([symmetry.broken]), np.zeros_like(roots.rank), roots.degrees[:1])
            self._passes.append(_Pass(graph, alone))

    def prove(self, state: State, wanted: Array, work: int, finds: Array) -> tuple[State, int]:
        """Go on with the first size not yet proven. `wanted` is by the number of odd checks."""
        size, cursor = state.proven_to + 1, state.cursors.get("tree")
        number, tree = 0, new_tree(self._passes[0].graph)
        if cursor and cursor[0][0] == size:
            number, tree = int(cursor[0][1]), Tree(*map(np.copy, cursor[1:]))
        is_done, work = explore(*self._passes[number], tree, size, wanted, work, finds)
        if number == 0 and self._symmetry.broken >= 0:
            _avoid_broken(finds, self._symmetry)
        number += is_done
        cursors = state.cursors | {"tree": (np.array([size, number]), *tree)}
        return state._replace(proven_to=size - (number < len(self._passes)), cursors=cursors), work
