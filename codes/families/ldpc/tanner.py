"""Random Tanner graphs without double edges, and with as few 4-cycles as edge swaps can leave."""

import random
from collections import Counter

import numpy as np

from ...kernels.arrays import Array

_DOUBLE_EDGE_COST = 1 << 30
_ROUNDS = 200
# Bounds the time spent on a graph too dense to be free of 4-cycles, in visits to an edge.
_WORK = 20_000_000


class _Graph:
    """Edge e joins position e // dv to `check_of[e]`. `cost` counts 4-cycles and double edges."""

    def __init__(self, check_of: list[int], dv: int) -> None:
        self.dv = dv
        self.check_of = [-1] * len(check_of)
        self.shared: Counter[tuple[int, int]] = Counter()
        self.cost = 0
        for edge, check in enumerate(check_of):
            self._attach(edge, check)

    def _pairs(self, edge: int) -> list[tuple[int, int]]:
        """The pairs of checks that this edge's position joins through it."""
        first, own = edge - edge % self.dv, self.check_of[edge]
        others = self.check_of[first:edge] + self.check_of[edge + 1 : first + self.dv]
        return [(own, other) if own < other else (other, own) for other in others if other >= 0]

    def _attach(self, edge: int, check: int) -> None:
        self.check_of[edge] = check
        for pair in self._pairs(edge):
            self.cost += _DOUBLE_EDGE_COST if pair[0] == pair[1] else self.shared[pair]
            self.shared[pair] += 1

    def _detach(self, edge: int) -> int:
        for pair in self._pairs(edge):
            self.shared[pair] -= 1
            self.cost -= _DOUBLE_EDGE_COST if pair[0] == pair[1] else self.shared[pair]
        check, self.check_of[edge] = self.check_of[edge], -1
        return check

    def is_flawed(self, edge: int) -> bool:
        return any(self.shared[pair] > 1 for pair in self._pairs(edge))

    def swap(self, first: int, second: int) -> None:
        checks = self._detach(first), self._detach(second)
        self._attach(first, checks[1])
        self._attach(second, checks[0])


def random_graph(n: int, checks: int, dv: int, source: random.Random) -> tuple[Array, int]:
    """The sorted (check, position) pairs and the number of 4-cycles. Needs dv <= checks.

    Every position has dv checks, and the degrees of the checks differ by at most one. Only
    `source.random` is used: Python keeps its sequence the same in every version.
    """
    count = n * dv
    # Dealing the checks in turn makes no double edge, and no later swap may add one.
    check_of = [edge % checks for edge in range(count)]
    for _ in range(8):
        for first in range(count):
            second = int(source.random() * count)
            a, b = first - first % dv, second - second % dv
            if check_of[second] not in check_of[a : a + dv] and (
                check_of[first] not in check_of[b : b + dv]
            ):
                check_of[first], check_of[second] = check_of[second], check_of[first]
    graph = _Graph(check_of, dv)
    flawed = list(range(count))
    work = 0
    for _ in range(_ROUNDS):
        flawed = [edge for edge in flawed if graph.is_flawed(edge)]
        for edge in list(flawed):
            other, before = int(source.random() * count), graph.cost
            if work < _WORK and other != edge and graph.is_flawed(edge):
                work += 8 * dv
                graph.swap(edge, other)
                if graph.cost > before:
                    graph.swap(edge, other)
                else:
                    flawed.append(other)
        if graph.cost == 0 or work >= _WORK:
            break
        flawed = list(dict.fromkeys(flawed))
    edges = sorted((check, edge // dv) for edge, check in enumerate(graph.check_of))
    return np.array(edges, np.int64), graph.cost
