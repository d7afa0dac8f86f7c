"""A search advances in rounds, each a fraction of a second, by work that is counted, not timed."""

from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np

from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ..split_mix import random_messages
from .findings import Findings, SetClass
from .finds import FIND_WORK, Orbits, Tally
from .recapture import estimate
from .symmetry import Symmetry

MAX_EFFORT = 10_000
WORK = 3 << 30
"""At effort 1. A unit is about a nanosecond."""
# Rounds start short, since the first ones record sets that turn out to be of no interest.
_FIRST_ROUND, _LONGEST_ROUND = 1 << 16, 1 << 27


class State(NamedTuple):
    """Plain numbers and arrays. A round makes a new state and leaves the old one as it was."""

    rounds: int
    work: dict[str, int]
    """By method."""
    tally: Tally
    proven_to: int
    cursors: dict[str, tuple[Array, ...]]
    """By method, where it goes on."""
    trials: int = 0
    """Of random information sets."""

    @property
    def spent(self) -> int:
        return sum(self.work.values())

    def after(self, method: str, work: int, finds: Array | None = None) -> "State":
        work += 0 if finds is None else FIND_WORK * int(finds[0])
        total = self.work.get(method, 0) + work
        return self._replace(rounds=self.rounds + 1, work=self.work | {method: total})


def check_effort(effort: float) -> None:
    if not 0 < effort <= MAX_EFFORT:
        raise InputError(f"effort = {effort:g}; use more than 0 and at most {MAX_EFFORT:,}")


class Search(ABC):
    """`run` is `start`, then `advance` until `is_done`, then `findings`."""

    def __init__(self, seed: int, effort: float) -> None:
        check_effort(effort)
        self.seed, self.budget = seed, max(1, int(effort * WORK))

    @abstractmethod
    def start(self) -> State: ...

    @abstractmethod
    def shares(self, state: State) -> dict[str, int]:
        """The methods that still have something to do, and their shares of the work."""

    @abstractmethod
    def round_of(self, method: str, state: State, seed: np.uint64, work: int) -> State: ...

    @abstractmethod
    def findings(self, state: State) -> Findings: ...

    def is_done(self, state: State) -> bool:
        return state.spent >= self.budget or not self.shares(state)

    def advance(self, state: State) -> State:
        shares = self.shares(state)
        method = min(shares, key=lambda name: state.work.get(name, 0) // shares[name])
        work = min(state.work.get(method, 0) // 2, _LONGEST_ROUND, self.budget - state.spent)
        stream = random_messages(np.array([self.seed % 2**64], np.uint64), 1)[0]
        seed = random_messages(stream ^ np.uint64(state.rounds), 1)[0, 0]
        return self.round_of(method, state, seed, max(work, _FIRST_ROUND))

    def run(self) -> Findings:
        state = self.start()
        while not self.is_done(state):
            state = self.advance(state)
        return self.findings(state)


def class_of(
    name: tuple[int, int], orbits: Orbits, symmetry: Symmetry, is_proven: bool, allowance: float
) -> SetClass:
    firsts, lengths = symmetry.runs(orbits.representatives, orbits.sizes)
    sets = *name, firsts, lengths[lengths > 0], symmetry
    if is_proven:
        found = int(lengths.sum())
        return SetClass(*sets, found, found, found, "complete")
    total, low, high, is_settled = estimate(orbits.sightings, lengths.sum(axis=1), allowance)
    return SetClass(*sets, total, low, high, "probably complete" if is_settled else "growing")
