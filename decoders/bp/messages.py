"""Belief propagation on LLRs, with one frame in each vector lane.

A lane whose frame is done takes the next frame at once, so a slow frame holds up no other. Lanes
never mix, and a frame's decisions do not depend on its lane or its neighbours. Sets of lanes are
the bits of an integer.
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import ONE, words_for
from ...codes.kernels.arrays import Array, Int, aligned_zeros
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import Lanes, bits_to_mask, load, mask_to_bits, select, store
from .graph import Graph
from .outcome import Outcome, unsatisfied_lanes
from .rules import LANES, initial_minima, min_sum, sum_product, update_minima


class Settings(NamedTuple):
    min_sum: bool
    layered: bool
    iterations: int
    scale: np.float32
    offset: np.float32


class State(NamedTuple):
    """The float32 arrays have one column per lane."""

    channel: Array
    """Each position's LLR from the channel."""
    previous: Array
    """Each position's belief as the checks read it."""
    beliefs: Array
    """Each position's belief as the checks write it. When layered, these three are one array."""
    messages: Array
    """For each edge, the last check-to-variable message."""
    incoming: Array
    flips: Array
    ones: Array
    """For each position, the lanes that decide on a 1. Padded to whole words with zeros."""


def allocate(graph: Graph, n: int, layered: bool) -> State:
    def rows(count: int) -> Array:
        return aligned_zeros((count, LANES), np.float32)

    beliefs, degree = rows(n), int(np.diff(graph.starts).max(initial=0))
    return State(
        channel=beliefs if layered else rows(n),
        previous=beliefs if layered else rows(n),
        beliefs=beliefs,
        messages=rows(len(graph.positions)),
        incoming=rows(degree),
        flips=rows(degree),
        ones=aligned_zeros((64 * words_for(n),), np.uint16),
    )


@step
def _restart_beliefs(state: State, fresh: Lanes) -> None:
    """Under flooding, checks read the last iteration's beliefs while the new ones are summed."""
    for at in range(0, state.beliefs.size, LANES):
        channel = load(state.channel, at, LANES)
        store(state.previous, at, select(fresh, channel, load(state.beliefs, at, LANES)))
        store(state.beliefs, at, channel)


@step
def _variable_to_check(graph: Graph, state: State, first: Int, index: int, fresh: Lanes) -> Lanes:
    """A position's belief less this check's last message, which is stale in `fresh` lanes."""
    belief = load(state.previous, graph.positions[np.uint64(first + index)] * LANES, LANES)
    llr = belief - select(fresh, 0, load(state.messages, (first + index) * LANES, LANES))
    store(state.incoming, index * LANES, llr)
    return llr


@step
def _update_belief(
    graph: Graph, state: State, edge: Int, llr: Lanes, message: Lanes, layered: bool
) -> None:
    """Add a check-to-variable message to its position's belief."""
    at = graph.positions[np.uint64(edge)] * LANES
    store(state.beliefs, at, (llr if layered else load(state.beliefs, at, LANES)) + message)


@step
def _min_sum_pass(
    graph: Graph, settings: Settings, state: State, fresh: Lanes, layered: bool
) -> None:
    for check in range(len(graph.starts) - 1):
        first = np.int64(graph.starts[check])
        degree, minima = np.int64(graph.starts[check + 1]) - first, initial_minima()
        for index in range(degree):
            minima = update_minima(minima, _variable_to_check(graph, state, first, index, fresh))
        for index in range(degree):
            llr = load(state.incoming, index * LANES, LANES)
            message = min_sum(minima, llr, settings.scale, settings.offset)
            store(state.messages, (first + index) * LANES, message)
            _update_belief(graph, state, first + index, llr, message, layered)


@step
def _sum_product_pass(graph: Graph, state: State, fresh: Lanes, layered: bool) -> None:
    for check in range(len(graph.starts) - 1):
        first = np.int64(graph.starts[check])
        degree = np.int64(graph.starts[check + 1]) - first
        for index in range(degree):
            _variable_to_check(graph, state, first, index, fresh)
        sum_product(state.incoming, degree, state.messages, first, state.flips)
        for index in range(degree):
            llr = load(state.incoming, index * LANES, LANES)
            message = load(state.messages, (first + index) * LANES, LANES)
            _update_belief(graph, state, first + index, llr, message, layered)


@step
def _iterate(graph: Graph, settings: Settings, state: State, fresh: Lanes) -> None:
    """Update every check in order."""
    if not settings.min_sum:
        _sum_product_pass(graph, state, fresh, settings.layered)
    elif settings.layered:  # A constant takes the test out of so short a loop.
        _min_sum_pass(graph, settings, state, fresh, True)
    else:
        _min_sum_pass(graph, settings, state, fresh, False)


@step
def _decide(graph: Graph, state: State, busy: np.uint64) -> np.uint64:
    """Take hard decisions, and return the busy lanes whose syndrome is not zero."""
    for position in range(len(state.beliefs)):
        state.ones[position] = mask_to_bits(load(state.beliefs, position * LANES, LANES) < 0)
    return unsatisfied_lanes(graph, state.ones, busy)


@kernel
def propagate(llr: Array, graph: Graph, settings: Settings, state: State) -> Outcome:
    frames, n = llr.shape
    words = np.empty((frames, len(state.ones) // 64), np.uint64)
    gave_up, used = np.empty(frames, np.bool_), np.empty(frames, np.int64)
    frame_in, iterations = np.zeros(LANES, np.int64), np.zeros(LANES, np.int64)
    busy, started = np.uint64(0), 0
    while busy or started < frames:
        fresh = bits_to_mask(~busy, LANES)
        for lane in range(LANES):
            if started < frames and not busy & ONE << np.uint64(lane):
                for position in range(n):
                    state.channel[position, lane] = llr[started, position]
                frame_in[lane], iterations[lane] = started, 0
                busy, started = busy | ONE << np.uint64(lane), started + 1
        if not settings.layered:
            _restart_beliefs(state, fresh)
        _iterate(graph, settings, state, fresh)
        unsatisfied = _decide(graph, state, busy)
        for lane in range(LANES):
            bit, frame = ONE << np.uint64(lane), frame_in[lane]
            iterations[lane] += 1
            if busy & bit and (not unsatisfied & bit or iterations[lane] == settings.iterations):
                for word in range(words.shape[1]):
                    words[frame, word] = mask_to_bits(load(state.ones, 64 * word, 64) & bit != 0)
                gave_up[frame], used[frame] = unsatisfied & bit != 0, iterations[lane]
                busy ^= bit
    return Outcome(words, gave_up, used)
