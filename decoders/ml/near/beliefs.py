"""Layered sum-product with one frame in each vector lane, for its beliefs and not its decisions."""

from typing import NamedTuple

import numpy as np

from ....codes.kernels.arrays import Array, aligned_zeros
from ....codes.kernels.jit import kernel, step
from ....codes.kernels.simd import load, store
from ...bp.graph import Graph
from ...bp.rules import LANES, sum_product
from .hashing import scatter


class Recipe(NamedTuple):
    iterations: int
    trust: float
    """What each check's message is multiplied by. Under 1, cycles feed less back."""
    noise: float
    """The most that is added to or taken from an LLR beforehand."""


class Workspace(NamedTuple):
    """Each array has a column for each lane."""

    beliefs: Array
    messages: Array
    incoming: Array
    flips: Array


def allocate_workspace(graph: Graph, n: int) -> Workspace:
    degree = int(np.diff(graph.starts).max(initial=0))
    heights = n, len(graph.positions), degree, degree
    return Workspace(*(aligned_zeros((height, LANES), np.float32) for height in heights))


@step
def _iterate(graph: Graph, trust: float, workspace: Workspace) -> None:
    beliefs, messages, incoming, flips = workspace
    for check in range(len(graph.starts) - 1):
        first = np.int64(graph.starts[check])
        degree = np.int64(graph.starts[check + 1]) - first
        for index in range(degree):
            belief = load(beliefs, graph.positions[first + index] * LANES, LANES)
            last = load(messages, (first + index) * LANES, LANES) * trust
            store(incoming, index * LANES, belief - last)
        sum_product(incoming, degree, messages, first, flips)
        for index in range(degree):
            message = load(messages, (first + index) * LANES, LANES) * trust
            belief = load(incoming, index * LANES, LANES) + message
            store(beliefs, graph.positions[first + index] * LANES, belief)


@kernel
def beliefs_of(
    llr: Array, number: int, recipe: Recipe, graph: Graph, workspace: Workspace
) -> Array:
    """Each position's LLR after the last iteration. `number` selects the noise."""
    frames, n = llr.shape
    beliefs = np.empty((frames, n), np.float32)
    for first in range(0, frames, LANES):
        for position in range(n):
            noise = np.float32(recipe.noise) * scatter(-2 - number, position)
            for lane in range(LANES):
                workspace.beliefs[position, lane] = (
                    llr[min(first + lane, frames - 1), position] + noise
                )
        workspace.messages[:] = 0
        for _ in range(recipe.iterations):
            _iterate(graph, recipe.trust, workspace)
        for lane in range(min(LANES, frames - first)):
            for position in range(n):
                beliefs[first + lane, position] = workspace.beliefs[position, lane]
    return beliefs
