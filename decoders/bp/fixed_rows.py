"""Fixed-point min-sum on a quasi-cyclic graph, with one row of a circulant in each lane.

One frame is decoded at a time, so a long code stays in the cache. The decisions are those of
`fixed_frames`.

A column's z beliefs lie in a ring: z elements, and then the first line again, so that a line can be
read at any rotation. A layer reads one ring and writes another, in the order of its own checks, so
that its stores are aligned. A column's home is the ring that its last layer writes. Where z is not
a whole number of lines, the spare lanes repeat the layer's first checks.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array, Int, Packed
from ...codes.kernels.integers import line_lanes, load_line
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import mask_to_bits, store
from .circulants import Circulants
from .fixed_checks import FixedSettings, Memory, Wiring, allocate_memory, copy_lines, update_checks
from .outcome import Outcome, empty_outcome
from .quantiser import Quantiser


class Rings(NamedTuple):
    z: int
    lines: int
    """The lines of checks in a layer."""
    stride: int
    """From one ring to the next. The columns' homes come first, in order."""
    rotations: Array
    """For each column, which of its positions comes first in its home."""
    at_home: Array
    """For each edge of the wiring, the offset of its beliefs between two iterations."""


def row_lanes(
    blocks: Circulants, n: int, quantiser: Quantiser, settings: FixedSettings
) -> Callable[[Array], Outcome]:
    """z must be at least the number of lanes."""
    wiring, rings = _wire(blocks, n // blocks.z, quantiser.lanes, settings.layered)
    size = 3 * len(rings.rotations) * rings.stride
    memory = allocate_memory(wiring, size, quantiser, settings.layered)

    def decode(llr: Array) -> Outcome:
        outcome = empty_outcome(len(llr), n)
        _propagate(quantiser.quantise(llr), rings, wiring, settings, memory, outcome)
        return outcome

    return decode


def _wire(blocks: Circulants, width: int, lanes: int, layered: bool) -> tuple[Wiring, Rings]:
    z, starts, columns, shifts = blocks
    lines = -(-z // lanes)
    stride, rotations = (lines + 1) * lanes, np.zeros(width, np.int64)
    ring, before = np.empty_like(columns), np.empty_like(columns)
    for column in np.unique(columns):
        visits = np.flatnonzero(columns == column)
        # Two spare rings take turns. A column in one layer alone is not rotated, and stays home.
        ring[visits] = column + width * (1 + np.arange(len(visits)) % 2)
        ring[visits[-1]], rotations[column] = column, shifts[visits[-1]]
        before[visits] = np.roll(visits, 1)
    layers = np.split(np.arange(len(columns)), starts[1:-1])
    block = np.concatenate([np.tile(layer, lines) for layer in layers])
    row = np.concatenate([np.repeat(lanes * np.arange(lines), len(layer)) for layer in layers])

    def offsets(rings: Array, rotated_by: Array) -> Array:
        return (stride * rings[block] + ((shifts - rotated_by)[block] + row) % z).astype(np.uint32)

    sources, at_home = offsets(ring[before], shifts[before]), offsets(columns, rotations[columns])
    edges = np.cumsum(np.append(0, np.diff(starts).repeat(lines))).astype(np.uint32)
    wiring = Wiring(edges, sources if layered else at_home, sources, offsets(ring, shifts))
    return wiring, Rings(z, lines, stride, rotations, at_home)


@step
def _close_ring(beliefs: Array, ring: Int, z: int) -> None:
    store(beliefs, ring + z, load_line(beliefs, ring))


@step
def _admit(steps: Array, start: int, rings: Rings, memory: Memory) -> None:
    z = rings.z
    for column in range(len(rings.rotations)):
        first, home, turn = start + column * z, column * rings.stride, rings.rotations[column]
        copy_lines(steps, first + turn, memory.beliefs, home, z - turn)
        copy_lines(steps, first, memory.beliefs, home + z - turn, turn)
        _close_ring(memory.beliefs, home, z)


@step
def _iterate(rings: Rings, wiring: Wiring, settings: FixedSettings, memory: Memory) -> None:
    if not settings.layered:
        homes = len(rings.rotations) * rings.stride
        copy_lines(memory.beliefs, 0, memory.previous, 0, homes)
    for first in range(0, len(wiring.starts) - 1, rings.lines):
        update_checks(wiring, settings, memory, first, first + rings.lines)
        for edge in range(wiring.starts[first], wiring.starts[first + 1]):
            _close_ring(memory.beliefs, np.int64(wiring.targets[edge]), rings.z)


@step
def _fails_a_check(rings: Rings, wiring: Wiring, memory: Memory) -> bool:
    for check in range(len(wiring.starts) - 1):
        parity = load_line(memory.begun, 0) & 0
        for edge in range(wiring.starts[check], wiring.starts[check + 1]):
            parity ^= load_line(memory.beliefs, rings.at_home[edge])
        if mask_to_bits(parity < 0):
            return True
    return False


@step
def _decide(rings: Rings, memory: Memory, word: Packed) -> None:
    """Add the hard decisions to a packed row of zeros."""
    z, lanes = rings.z, line_lanes(memory.beliefs)
    for column in range(len(rings.rotations)):
        for row in range(0, z, lanes):
            turned, count = row - rings.rotations[column], min(lanes, z - row)
            at = column * rings.stride + (turned + z if turned < 0 else turned)
            bits = mask_to_bits(load_line(memory.beliefs, at) < 0)
            bits &= ~np.uint64(0) >> np.uint64(64 - count)
            index, used = (column * z + row) >> 6, (column * z + row) & 63
            word[index] |= bits << np.uint64(used)
            if used + count > 64:
                word[index + 1] |= bits >> np.uint64(64 - used)


@kernel
def _propagate(
    steps: Array,
    rings: Rings,
    wiring: Wiring,
    settings: FixedSettings,
    memory: Memory,
    outcome: Outcome,
) -> None:
    words, gave_up, iterations = outcome
    for frame in range(len(words)):
        _admit(steps, frame * rings.z * len(rings.rotations), rings, memory)
        gave_up[frame] = True
        while gave_up[frame] and iterations[frame] < settings.iterations:
            store(memory.begun, 0, load_line(memory.begun, 0) & 0 | -min(iterations[frame], 1))
            _iterate(rings, wiring, settings, memory)
            gave_up[frame] = _fails_a_check(rings, wiring, memory)
            iterations[frame] += 1
        _decide(rings, memory, words[frame])
