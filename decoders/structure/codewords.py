"""The lightest codewords of a binary code, in the positions that are sent.

Random information sets and walks on a graph find words, and recapture counts them. Exhaustive
searches prove the lightest weights complete, and a small dual code gives exact counts.
"""

import numpy as np

from ...codes.binary import BINARY, MAX_LENGTH, BinaryCode
from ...codes.code import Code
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array, aligned_zeros
from ..ml.tableau import systematic_form
from .dual import count_weights, dual_basis, lightest_counts
from .exhaustive import cover_of, encode_all
from .findings import Findings, SetClass
from .finds import Orbits, Tally, no_finds, with_finds
from .graph import has_graph, tanner_of
from .graph_words import as_sent, is_its_graph
from .rounds import Search, State, class_of
from .stern import chance, plan_for, stern_trials
from .symmetry import code_symmetry, graph_symmetry, no_symmetry
from .trapping import WALK_ALLOWANCE
from .tree import Tree, explore, new_tree, roots_of
from .walks import walk_trials

CLASSES = 8
"""The most weights that are listed."""
MOST_ORBITS = 1 << 17
"""A weight with this many is searched no further, and is the last one listed."""
HEAVIEST_WALK = 48
# A longer code that is its own graph is searched on that alone.
_LONGEST_DENSE_GRAPH = 4096
_STERN_ALLOWANCE = 2.0
# A lone word is missed with a chance under 1% if the trials should meet it this often.
_EXPECTED_SIGHTINGS = 4.7


def _is_full(orbits: Orbits) -> bool:
    return len(orbits.keys) >= min(
        MOST_ORBITS, (MOST_ORBITS << 6) // orbits.representatives.shape[1]
    )


class CodewordSearch(Search):
    def __init__(self, code: Code, seed: int = 0, effort: float = 1.0) -> None:
        super().__init__(seed, effort)
        self._code = code = BINARY.require(code, "the search for codewords takes")
        self._is_graph = has_graph(code) and is_its_graph(code)
        self._is_dense = code.n <= (_LONGEST_DENSE_GRAPH if self._is_graph else MAX_LENGTH)
        self._graph = tanner_of(code) if has_graph(code) else None
        if not self._is_dense and not self._graph:
            raise InputError(
                f"{code.name} has no sparse parity-check matrix, and without one the search for "
                f"codewords takes n up to {MAX_LENGTH:,}; try a shorter code of the family"
            )
        self._symmetry, self._dual = no_symmetry(code.n), None
        if self._is_dense:
            self._prepare_dense(code)
        if self._graph and self._is_graph:
            self._symmetry = graph_symmetry(self._graph, code.n)
            self._roots = roots_of(self._graph, self._symmetry)

    def _prepare_dense(self, code: BinaryCode) -> None:
        self._form, self._plan = systematic_form(code), plan_for(code.n, code.k)
        self._cover, self._symmetry = cover_of(code, self._form), code_symmetry(code)
        if code.n > code.k and 2 * (1 + code.n // 64 << code.n - code.k) <= self.budget:
            self._dual = dual_basis(self._form)

    def start(self) -> State:
        cursors: dict[str, tuple[Array, ...]] = {
            "cover": (np.zeros(1, np.int64), np.zeros(1, np.int64))
        }
        if self._dual is not None:
            cursors["dual"] = (np.zeros(self._code.n + 1, np.int64),)
        if self._graph and self._is_graph:
            cursors["tree"] = (np.array([self._code.distance]), *new_tree(self._graph))
        return State(0, {}, {}, self._code.distance - 1, cursors)

    def _heaviest(self, tally: Tally) -> int:
        weights = sorted(weight for weight, _ in tally)
        limits = [weight for weight in weights if _is_full(tally[weight, 0])]
        limits += weights[CLASSES - 1 :]
        if not self._is_dense:
            # From twice the distance on, most codewords are two others, which no walk joins.
            limits += [2 * weight - 1 for weight in weights[:1]]
        return min(limits, default=self._code.n)

    def _wanted(self, state: State) -> Array:
        wanted = np.arange(self._heaviest(state.tally) + 1) > state.proven_to
        if orbits := state.tally.get((len(wanted) - 1, 0)):
            wanted[-1] &= not _is_full(orbits)
        return wanted

    def shares(self, state: State) -> dict[str, int]:
        if self._dual is not None and state.cursors["dual"][0].sum() < 1 << len(self._dual):
            return {"dual": 1}
        if not self._wanted(state).any():
            return {}
        shares = {"stern": 4, "cover": 2} if self._is_dense else {}
        if self._graph:
            shares["walks"] = 1 if self._is_dense else 2
        # The tree passes by a codeword that holds another, and so has twice the least weight.
        reach = min([HEAVIEST_WALK, *(2 * weight - 1 for weight, _ in state.tally)])
        return shares | ({"tree": 1} if self._is_graph and state.proven_to < reach else {})

    def round_of(self, method: str, state: State, seed: np.uint64, work: int) -> State:
        if method == "dual":
            return self._count_dual(state, work)
        wanted, finds = self._wanted(state), no_finds(work, self._code.n)
        if method == "stern":
            information, parity, tableau = self._form
            form = self._form._make(
                (information.copy(), parity.copy(), aligned_zeros(tableau.shape, np.uint64))
            )
            form.tableau[:] = tableau
            trials, work = stern_trials(form, self._plan, wanted, seed, work, finds)
            state = state._replace(trials=state.trials + trials)
        elif method == "walks":
            work, finds = self._walk(wanted, seed, work, finds)
        else:
            prove = self._encode_all if method == "cover" else self._explore
            state, work = prove(state, wanted, work, finds)
        tally = with_finds(state.tally, finds, self._symmetry)
        heaviest = self._heaviest(tally)
        tally = {name: orbits for name, orbits in tally.items() if name[0] <= heaviest}
        return state._replace(tally=tally).after(method, work, finds)

    def _count_dual(self, state: State, work: int) -> State:
        assert self._dual is not None
        counts, each = state.cursors["dual"][0].copy(), self._dual.shape[1]
        start = int(counts.sum())
        stop = min(start + work // each, 1 << len(self._dual))
        count_weights(self._dual, start, stop, counts)
        state = state._replace(cursors=state.cursors | {"dual": (counts,)})
        if stop == 1 << len(self._dual):
            state = state._replace(proven_to=min(lightest_counts(counts, 1)) - 1)
        return state.after("dual", (stop - start) * each)

    def _walk(self, wanted: Array, seed: np.uint64, work: int, finds: Array) -> tuple[int, Array]:
        assert self._graph
        in_graph = wanted if self._is_graph else np.arange(HEAVIEST_WALK + 1) > 0
        sizes = np.arange(4, min(len(in_graph) + 4, HEAVIEST_WALK + 1))
        work = walk_trials(self._graph, sizes, in_graph[:, None].copy(), seed, work, finds)
        if self._is_graph:
            return work, finds
        return work + int(finds[0]) * (1024 + self._code.n // 8), as_sent(self._code, finds, wanted)

    def _encode_all(
        self, state: State, wanted: Array, work: int, finds: Array
    ) -> tuple[State, int]:
        stages, chosen = map(np.copy, state.cursors["cover"])
        form = self._cover.forms[self._cover.stage(int(stages[0]))[0]]
        is_done, work = encode_all(form, chosen, wanted, work, finds)
        if is_done:
            stages += 1
            chosen = np.arange(self._cover.stage(int(stages[0]))[1])
            proven = max(state.proven_to, self._cover.proven_to(int(stages[0])))
            state = state._replace(proven_to=proven)
        return state._replace(cursors=state.cursors | {"cover": (stages, chosen)}), work

    def _explore(self, state: State, wanted: Array, work: int, finds: Array) -> tuple[State, int]:
        assert self._graph
        begun, *arrays = state.cursors["tree"]
        size = state.proven_to + 1
        tree = Tree(*map(np.copy, arrays)) if begun[0] == size else new_tree(self._graph)
        is_done, work = explore(
            self._graph, self._roots, tree, size, wanted[size:][:1], work, finds
        )
        cursors = state.cursors | {"tree": (np.array([size]), *tree)}
        return state._replace(proven_to=size - 1 + is_done, cursors=cursors), work

    def _likely_to(self, state: State) -> int:
        weight, (n, k) = state.proven_to, (self._code.n, self._code.k)
        while self._is_dense and weight < self._heaviest(state.tally):
            if state.trials * chance(self._plan, n, k, weight + 1) < _EXPECTED_SIGHTINGS:
                break
            weight += 1
        return weight

    def _exactly(self, counts: dict[int, int], classes: dict[int, SetClass]) -> list[SetClass]:
        exact = []
        for weight, count in counts.items():
            none = np.zeros((0, weight), np.int32), np.zeros(0, np.int32), self._symmetry
            known = classes.get(weight, SetClass(weight, 0, *none, 0, 0, 0, "growing"))
            status = "complete" if known.found == count else "growing"
            exact.append(known._replace(total=count, low=count, high=count, status=status))
        return exact

    def findings(self, state: State) -> Findings:
        n, likely_to = self._code.n, self._likely_to(state)
        allowance = WALK_ALLOWANCE if self._graph else _STERN_ALLOWANCE
        classes = [
            class_of(name, orbits, self._symmetry, is_proven and not _is_full(orbits), allowance)
            for name, orbits in sorted(state.tally.items())
            for is_proven in [name[0] <= state.proven_to]
        ]
        proven_to = min(state.proven_to, self._heaviest(state.tally))
        if self._dual is not None and "dual" not in self.shares(state):
            counts = lightest_counts(state.cursors["dual"][0], CLASSES)
            classes = self._exactly(counts, {each.size: each for each in classes})
            proven_to = likely_to = max(counts) if len(counts) == CLASSES else n
        note = (
            "the code is long, so only its graph was searched, for words of up to "
            f"{HEAVIEST_WALK} bits; lighter ones than those found may exist"
        )
        return Findings(
            tuple(classes), n, np.arange(n), self._symmetry, proven_to,
            max(proven_to, min(likely_to, self._heaviest(state.tally))),
            () if self._is_dense else (note,),
        )  # fmt: skip


def light_codewords(code: Code, seed: int = 0, effort: float = 1.0) -> Findings:
    return CodewordSearch(code, seed, effort).run()
