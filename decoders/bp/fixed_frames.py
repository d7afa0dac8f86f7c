"""Fixed-point min-sum on any graph, with one frame in each lane.

As in `messages`, a lane whose frame is done takes the next frame at once, and sets of lanes are the
bits of an integer. Line p of the beliefs holds position p.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import ONE, words_for
from ...codes.kernels.arrays import Array, aligned_zeros
from ...codes.kernels.integers import absolute, line_lanes, load_line, unzip
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.lanes import minimum
from ...codes.kernels.simd import (
    Lanes,
    convert,
    load,
    mask_to_bits,
    select,
    store,
    total,
    trailing_zeros,
)
from .fixed_checks import FixedSettings, Memory, Wiring, allocate_memory, copy_lines, update_checks
from .graph import Graph
from .outcome import Outcome, empty_outcome, unsatisfied_lanes
from .quantiser import Quantiser

# New frames enter their lanes this many positions at a time, which stay in the first cache.
_STRETCH = 64
# An LLR beyond this says little more of how hard its frame is.
_SURE_LLR = 3


class Scratch(NamedTuple):
    n: int
    frame_in: Array
    """Each lane's frame."""
    fours: Array
    """Shape (_STRETCH / 4, lanes, 4): new frames' values on their way into the lanes."""
    ones: Array
    """For each position, the lanes that decide on a 1. Padded to whole words with zeros."""


def frame_lanes(
    graph: Graph, n: int, quantiser: Quantiser, settings: FixedSettings
) -> Callable[[Array], Outcome]:
    lanes, padded = quantiser.lanes, 64 * words_for(n)
    lines = graph.positions * np.uint32(lanes)
    wiring = Wiring(graph.starts, lines, lines, lines)
    memory = allocate_memory(wiring, padded * lanes, quantiser, settings.layered)
    fours = aligned_zeros((_STRETCH // 4, lanes, 4), quantiser.dtype)
    scratch = Scratch(n, np.zeros(lanes, np.int64), fours, aligned_zeros((padded,), np.uint64))
    sure = min(_SURE_LLR << quantiser.fraction_bits, quantiser.input_limit)

    def decode(llr: Array) -> Outcome:
        steps, outcome = quantiser.quantise(llr), empty_outcome(len(llr), n)
        # The hardest frames go first, so that no slow one is left to end the batch alone.
        order = np.argsort(_reliabilities(steps, len(llr), n, sure))
        _propagate(steps, order, graph, wiring, settings, memory, scratch, outcome)
        return outcome

    return decode


@kernel
def _reliabilities(steps: Array, frames: int, n: int, sure: int) -> Array:
    """Each frame's sum of magnitudes up to `sure`. It is rough, and decides nothing."""
    sums, lanes = np.empty(frames, np.int32), line_lanes(steps)
    for frame in range(frames):
        partial = convert(load_line(steps, 0) & 0, np.int32)
        for at in range(frame * n, (frame + 1) * n - lanes + 1, lanes):
            partial += convert(minimum(absolute(load_line(steps, at)), sure), np.int32)
        sums[frame] = total(partial)
    return sums


@step
def _restart(memory: Memory, position: int, values: Lanes) -> None:
    at, begun = position * line_lanes(memory.beliefs), load_line(memory.begun, 0) != 0
    store(memory.beliefs, at, select(begun, load_line(memory.beliefs, at), values))


@step
def _admit(steps: Array, fresh: np.uint64, scratch: Scratch, memory: Memory) -> None:
    """Set the beliefs of the `fresh` lanes to their frames' channel values."""
    lanes, fours = line_lanes(steps), scratch.fours
    for first in range(0, scratch.n, _STRETCH):
        left = fresh
        while left:
            lane = trailing_zeros(left)
            start, left = scratch.frame_in[lane] * scratch.n + first, left & left - ONE
            for row in range(0, _STRETCH, 4):
                store(fours, row * lanes + 4 * lane, load(steps, start + row, 4))
        for row in range(0, _STRETCH, 4):
            at = row * lanes
            low = unzip(load_line(fours, at), load_line(fours, at + lanes))
            high = unzip(load_line(fours, at + 2 * lanes), load_line(fours, at + 3 * lanes))
            for odd in range(2):
                near, far = unzip(low[odd], high[odd])
                _restart(memory, first + row + odd, near)
                _restart(memory, first + row + odd + 2, far)


@kernel
def _propagate(
    steps: Array,
    order: Array,
    graph: Graph,
    wiring: Wiring,
    settings: FixedSettings,
    memory: Memory,
    scratch: Scratch,
    outcome: Outcome,
) -> None:
    words, gave_up, iterations = outcome
    lanes, frame_in, ones = line_lanes(steps), scratch.frame_in, scratch.ones
    busy, started = np.uint64(0), 0
    while busy or started < len(order):
        fresh = np.uint64(0)
        for lane in range(lanes):
            bit = ONE << np.uint64(lane)
            memory.begun[lane] = -1 if busy & bit else 0
            if started < len(order) and not busy & bit:
                frame_in[lane], started, fresh = order[started], started + 1, fresh | bit
        if fresh:
            _admit(steps, fresh, scratch, memory)
        busy |= fresh
        if not settings.layered:
            copy_lines(memory.beliefs, 0, memory.previous, 0, len(memory.beliefs))
        update_checks(wiring, settings, memory, 0, len(wiring.starts) - 1)
        for position in range(scratch.n):
            ones[position] = mask_to_bits(load_line(memory.beliefs, position * lanes) < 0)
        unsatisfied = unsatisfied_lanes(graph, ones, busy)
        for lane in range(lanes):
            bit, frame = ONE << np.uint64(lane), frame_in[lane]
            if busy & bit:
                iterations[frame] += 1
                if not unsatisfied & bit or iterations[frame] == settings.iterations:
                    for word in range(words.shape[1]):
                        words[frame, word] = mask_to_bits(load(ones, 64 * word, 64) & bit != 0)
                    gave_up[frame] = unsatisfied & bit != 0
                    busy ^= bit
