"""Belief propagation on erasures: a check with one erased position fills it.

Every message is either certain or empty, so one bit holds it and every rule is the same. Frames
are sliced 64 to a word: bit f of entry j belongs to position j of frame f.
"""

import numpy as np

from ...codes.algebra.bit_slices import slice_rows, unslice_rows
from ...codes.kernels.arrays import Packed
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import bits_to_mask, load, select, store
from .graph import Graph
from .outcome import Outcome


@step
def _iterate(graph: Graph, values: Packed, seen_erased: Packed, erased: Packed) -> np.uint64:
    """Visit every check, which sees `seen_erased`. Returns the frames that had a bit to fill."""
    progress = np.uint64(0)
    for check in range(len(graph.starts) - 1):
        positions = graph.positions[graph.starts[check] : graph.starts[check + 1]]
        some, several, parity = np.uint64(0), np.uint64(0), np.uint64(0)
        for index in range(len(positions)):
            unknown = seen_erased[positions[index]]
            several |= some & unknown
            some |= unknown
            parity ^= values[positions[index]] & ~unknown
        single = some & ~several
        if single:
            progress |= single
            for index in range(len(positions)):
                filled = single & seen_erased[positions[index]]
                values[positions[index]] |= filled & parity
                erased[positions[index]] &= ~filled
    return np.uint64(progress)


@kernel
def peel(bits: Packed, erasures: Packed, graph: Graph, iterations: int, layered: bool) -> Outcome:
    """Erasures that are left read as zero. A frame's iterations are those that filled a bit."""
    words, gave_up = np.empty_like(bits), np.empty(len(bits), np.bool_)
    used = np.zeros(len(bits) + 64, np.int64)
    values = np.empty(64 * bits.shape[1], np.uint64)
    erased = np.empty_like(values)
    seen_erased = erased if layered else np.empty_like(values)
    for first in range(0, len(bits), 64):
        slice_rows(bits[first : first + 64], values)
        slice_rows(erasures[first : first + 64], erased)
        for _ in range(iterations):
            for position in range(0 if layered else len(erased)):
                seen_erased[position] = erased[position]
            progress = _iterate(graph, values, seen_erased, erased)
            if not progress:
                break
            counts = load(used, first, 64)
            store(used, first, select(bits_to_mask(progress, 64), counts + 1, counts))
        stuck = np.uint64(0)
        for position in range(len(erased)):
            stuck |= erased[position]
        for frame in range(first, min(first + 64, len(bits))):
            gave_up[frame] = stuck >> np.uint64(frame - first) & np.uint64(1)
        unslice_rows(values, words[first : first + 64])
    return Outcome(words, gave_up, used[: len(bits)])
