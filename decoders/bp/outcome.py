"""When a frame is done, and what every form of belief propagation returns."""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import ONE, words_for
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import step
from .graph import Graph


class Outcome(NamedTuple):
    """Each array has one entry per frame."""

    words: Packed
    """The last hard decisions."""
    gave_up: Array
    """Whether they fail a check."""
    iterations: Array


def empty_outcome(frames: int, n: int) -> Outcome:
    words = np.zeros((frames, words_for(n)), np.uint64)
    return Outcome(words, np.zeros(frames, np.bool_), np.zeros(frames, np.int64))


@step
def unsatisfied_lanes(graph: Graph, ones: Array, busy: np.uint64) -> np.uint64:
    """The busy lanes whose syndrome is not zero. `ones` has each position's lanes that hold a 1."""
    unsatisfied, parity, edge = np.uint64(0), np.uint64(0), np.uint64(0)
    for check in range(1, len(graph.starts)):
        # `parity` carries over: in a lane that has passed every check so far, it is zero.
        while edge < graph.starts[check]:
            member: int = graph.positions[edge]
            parity ^= ones[member]
            edge += ONE
        unsatisfied |= parity & busy
        if unsatisfied == busy:
            break
    return unsatisfied
