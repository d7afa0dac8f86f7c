"""The small trapping sets of the graph that a code is decoded on.

An (a, b) set has a bits, and b checks hold an odd number of them. Listed are the connected
elementary absorbing sets of Dolecek, Zhang, Anantharam, Wainwright and Nikolic, "Analysis of
absorbing sets and fully absorbing sets of array-based LDPC codes", and as b = 0 the graph's
codewords. For each size only the classes with the fewest odd checks are kept.
"""

import numpy as np

from ...codes.binary import BINARY
from ...codes.code import Code
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from .findings import Findings
from .finds import Tally, no_finds, with_finds
from .forest import Forest
from .graph import has_graph, tanner_of
from .rounds import Search, State, class_of
from .symmetry import graph_symmetry
from .walks import WALK_ALLOWANCE, starts_of, walk_trials

LARGEST = 16
"""The most bits in a set."""
EXTRA_ODD = 2
"""A class is kept if it has at most this many odd checks more than the best of its size."""
MOST_ORBITS = 1 << 15
"""A class with this many is searched no further."""
_FAVOURED = 5


def _most_odd(tally: Tally) -> list[int]:
    """For each size, the most odd checks of a class that is kept."""
    most = [2 * size for size in range(LARGEST + 1)]
    for size, odd in tally:
        most[size] = min(most[size], max(odd, 1) + EXTRA_ODD)
    return most


def _wanted(state: State) -> Array:
    wanted = np.arange(2 * LARGEST + 1) <= np.array(_most_odd(state.tally))[:, None]
    wanted[: state.proven_to + 1] = False
    for name, orbits in state.tally.items():
        wanted[name] &= len(orbits.keys) < MOST_ORBITS
    return wanted


class TrappingSearch(Search):
    def __init__(self, code: Code, seed: int = 0, effort: float = 1.0) -> None:
        super().__init__(seed, effort)
        code = BINARY.require(code, "trapping sets belong to")
        if not has_graph(code):
            raise InputError(f"{code.name} has no sparse parity-check matrix, so no trapping sets")
        self._graph = graph = tanner_of(code)
        self._n = len(graph.bit_starts) - 1
        self._sent = code.mother.sent if code.mother else np.arange(code.n)
        self._symmetry = graph_symmetry(graph)
        self._forest = Forest(graph, self._symmetry)
        self._largest = min(LARGEST, len(graph.free))

    def start(self) -> State:
        return State(0, {}, {}, 0, {})

    def shares(self, state: State) -> dict[str, int]:
        return {"walks": 3, "tree": 1} if state.proven_to < self._largest else {}

    def _sizes(self, state: State) -> Array:
        """For the walks: each size that is not proven, and more often those that matter most."""
        open_sizes = [
            each.size for each in self.findings(state).classes if each.status == "growing"
        ]
        sizes = [*range(state.proven_to + 1, LARGEST + 1), *open_sizes[:_FAVOURED] * 2]
        return np.maximum(sizes, 4)

    def round_of(self, method: str, state: State, seed: np.uint64, work: int) -> State:
        wanted, finds = _wanted(state), no_finds(work, LARGEST)
        if method == "walks":
            starts, sizes = starts_of(self._graph, self._symmetry), self._sizes(state)
            work = walk_trials(self._graph, starts, sizes, wanted, seed, work, finds)
        else:
            row = wanted[state.proven_to + 1]
            row = row[: np.flatnonzero(row).max(initial=0) + 1]
            state, work = self._forest.prove(state, row, work, finds)
        tally = with_finds(state.tally, finds, self._symmetry)
        most = _most_odd(tally)
        tally = {(size, odd): orbits for (size, odd), orbits in tally.items() if odd <= most[size]}
        return state._replace(tally=tally).after(method, work, finds)

    def findings(self, state: State) -> Findings:
        # From twice the distance on, a codeword may hold another, and the tree passes it by.
        doubled = 2 * min((size for size, odd in state.tally if not odd), default=LARGEST)
        classes = [
            class_of(
                (size, odd), orbits, self._symmetry,
                size <= state.proven_to and len(orbits.keys) < MOST_ORBITS, WALK_ALLOWANCE,
            )
            for (size, odd), orbits in state.tally.items()
            if odd or size < doubled
        ]  # fmt: skip
        classes.sort(key=lambda each: (each.size + 2 * each.odd_checks, each.odd_checks))
        proven = state.proven_to
        return Findings(tuple(classes), self._n, self._sent, self._symmetry, proven, proven)


def trapping_sets(code: Code, seed: int = 0, effort: float = 1.0) -> Findings:
    """In the positions of the mother's graph, if the code has a mother. See `graph.has_graph`."""
    return TrappingSearch(code, seed, effort).run()
