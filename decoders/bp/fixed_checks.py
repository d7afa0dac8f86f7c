"""Min-sum's check update in saturating integers, a line of 64 bytes at a time.

The lanes of a line are checks that share no position: one check in several frames, or neighbouring
rows of a circulant in one frame. A `Wiring` says where their beliefs lie.
"""

from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array, Int, aligned_zeros
from ...codes.kernels.integers import (
    absolute,
    line_lanes,
    load_line,
    saturating_add,
    saturating_subtract,
    times_256ths,
)
from ...codes.kernels.jit import step
from ...codes.kernels.lanes import maximum, minimum
from ...codes.kernels.simd import Lanes, reinterpret, select, store
from .quantiser import Quantiser


class FixedSettings(NamedTuple):
    layered: bool
    iterations: int
    scale: int
    """In 256ths."""
    offset: int
    """In steps, as is the limit."""
    message_limit: int


class Wiring(NamedTuple):
    """Line of checks c has the edges `starts[c]` .. `starts[c + 1]` - 1. The rest are offsets."""

    starts: Array
    reads: Array
    """For each edge, where the check reads its belief in `previous`."""
    sources: Array
    """Where the belief lies in `beliefs` before the edge's message is added."""
    targets: Array
    """Where it lies afterwards."""


class Memory(NamedTuple):
    previous: Array
    """The beliefs as the last iteration left them. When layered, this is `beliefs` itself."""
    beliefs: Array
    messages: Array
    """A line for each edge."""
    incoming: Array
    """A line for each edge of the check at hand."""
    begun: Array
    """One line. Zero in the lanes that start a frame, whose `messages` are stale, and else -1."""


def allocate_memory(wiring: Wiring, size: int, quantiser: Quantiser, layered: bool) -> Memory:
    """With room for `size` beliefs."""

    def zeros(count: int) -> Array:
        return aligned_zeros((count,), quantiser.dtype)

    beliefs, lanes = zeros(size), quantiser.lanes
    return Memory(
        previous=beliefs if layered else zeros(size),
        beliefs=beliefs,
        messages=zeros(len(wiring.reads) * lanes),
        incoming=zeros(int(np.diff(wiring.starts).max(initial=0)) * lanes),
        begun=zeros(lanes),
    )


@step
def _message(size: Lanes, parity: Lanes, settings: FixedSettings, memory: Memory) -> Lanes:
    """For the least magnitude `size`, with the sign of `parity`."""
    corrected = saturating_subtract(times_256ths(size, settings.scale), settings.offset)
    limited = reinterpret(minimum(corrected, settings.message_limit), memory.messages.dtype.type)
    return select(parity < 0, -limited, limited)


@step
def update_checks(
    wiring: Wiring, settings: FixedSettings, memory: Memory, first: Int, stop: Int
) -> None:
    """Update the lines of checks `first` .. `stop` - 1, in order.

    A message moves to its new value only as far as its belief has room, so a belief is always
    exactly the channel's value plus its messages. If a saturated belief forgot part of a message
    that is later taken off in full, it would wear down until its sign flipped.
    """
    begun, lanes = load_line(memory.begun, 0), line_lanes(memory.beliefs)
    for check in range(first, stop):
        begin, end = np.int64(wiring.starts[check]), np.int64(wiring.starts[check + 1])
        parity = begun & 0
        least = second = ~absolute(parity)
        for edge in range(begin, end):
            old = load_line(memory.messages, edge * lanes) & begun
            belief = load_line(memory.previous, wiring.reads[np.uint64(edge)])
            llr = saturating_subtract(belief, old)
            store(memory.incoming, (edge - begin) * lanes, llr)
            second = minimum(second, maximum(least, absolute(llr)))
            parity, least = parity ^ llr, minimum(least, absolute(llr))
        to_most = _message(least, parity, settings, memory)
        to_least = _message(second, parity, settings, memory)
        for edge in range(begin, end):
            llr = load_line(memory.incoming, (edge - begin) * lanes)
            message = select(absolute(llr) == least, to_least, to_most)
            old = load_line(memory.messages, edge * lanes) & begun
            belief = load_line(memory.beliefs, wiring.sources[np.uint64(edge)])
            updated = saturating_add(belief, select(llr < 0, -message, message) - old)
            store(memory.beliefs, wiring.targets[np.uint64(edge)], updated)
            store(memory.messages, edge * lanes, old + (updated - belief))


@step
def copy_lines(source: Array, start: Int, target: Array, at: Int, count: Int) -> None:
    """Copy `count` elements, and what else is in the last line."""
    for done in range(0, count, line_lanes(source)):
        store(target, at + done, load_line(source, start + done))
