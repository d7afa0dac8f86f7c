"""Dynamic frozen bits, for many frames or paths side by side. `steps` has the layout.

With u = v T (see `codes.precoding`), `pending` holds for each bit of u what the earlier bits of v
add to it, 32 positions to a row. That is the value of a frozen bit. A node whose first bits are
frozen is thus a plain one plus a known word.

Each step takes None for a code without dynamic frozen bits, and then compiles to nothing.
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import pack, unpack
from ...codes.kernels.arrays import Array, aligned_zeros
from ...codes.kernels.jit import step
from ...codes.kernels.lanes import flip_sign
from ...codes.kernels.simd import Lanes, load, splat, store
from ...codes.precoding import Precoding

LARGEST_NODE = 32
"""An `involved` node is split until it fits one row."""


class Precoder(NamedTuple):
    taps: Array
    """For each position, what its bit of v adds to its own row of `pending` and the next few."""
    involved: Array
    """For each node, whether it has a dynamic frozen bit or a bit that adds to another."""
    pending: Array
    """It ends in a spare row, for `paths.reorder`."""


def precoder_of(precoding: Precoding | None) -> Precoder | None:
    """Without columns: see `with_columns`."""
    if precoding is None or not len(precoding.dynamic_rows):
        return None
    n, rows, dynamic = precoding.n, precoding.rows, precoding.dynamic_rows
    later = unpack(precoding.taps, n)
    later[np.arange(len(rows)), rows] = 0
    later[:, dynamic[-1] + 1 :] = 0
    words = pack(later).view(np.uint32)
    bits, reached = np.nonzero(words)
    ahead = reached - rows[bits] // 32
    taps = np.zeros((n, ahead.max() + 1), np.uint32)
    taps[rows[bits], ahead] = words[bits, reached]
    leaves = taps.any(axis=1) | np.isin(np.arange(n), dynamic)
    levels = [leaves.reshape(1 << depth, -1).any(axis=1) for depth in range(n.bit_length())]
    return Precoder(taps, np.concatenate([[False], *levels]), np.zeros((0, 0), np.uint32))


def with_columns(precoder: Precoder | None, width: int) -> Precoder | None:
    if precoder is None:
        return None
    n, band = precoder.taps.shape
    return precoder._replace(pending=aligned_zeros(((n + 31) // 32 + band, width), np.uint32))


@step
def clear(precoder: Precoder | None, lanes: int) -> None:
    if precoder is not None:
        for at in range(0, precoder.pending.size, lanes):
            store(precoder.pending, at, splat(0, np.uint32, lanes))


@step
def _transformed(bits: Lanes) -> Lanes:
    """Between a node's bits of u and its codeword, in either direction."""
    bits ^= bits >> 1 & 0x55555555
    bits ^= bits >> 2 & 0x33333333
    bits ^= bits >> 4 & 0x0F0F0F0F
    bits ^= bits >> 8 & 0x00FF00FF
    return bits ^ bits >> 16


@step
def _frozen_word(pending: Lanes, first: int, frozen: int) -> Lanes:
    return _transformed(pending >> (first & 31) & (1 << frozen) - 1)


@step
def cancel_frozen(
    precoder: Precoder | None,
    node: int,
    size: int,
    frozen: int,
    llrs: Array,
    width: int,
    lanes: int,
) -> None:
    """Change a node's LLRs to what they would be if its first `frozen` bits were zero."""
    if precoder is None:
        return
    if frozen and precoder.involved[node]:
        first = node * size - len(precoder.taps)
        for column in range(0, width, lanes):
            pending = load(precoder.pending, (first >> 5) * width + column, lanes)
            word = _frozen_word(pending, first, frozen)
            for at in range(size * width + column, 2 * size * width, width):
                store(llrs, at, flip_sign(load(llrs, at, lanes), word << 31))
                word = word >> 1


@step
def settle(
    precoder: Precoder | None,
    node: int,
    size: int,
    frozen: int,
    words: Array,
    top: int,
    width: int,
    lanes: int,
) -> None:
    """Add a finished node's frozen bits to its codeword, and its free ones to `pending`."""
    if precoder is None:
        return
    if not precoder.involved[node]:
        return
    taps, pending, first = precoder.taps, precoder.pending, node * size - len(precoder.taps)
    for column in range(0, width, lanes):
        at = (first >> 5) * width + column
        own, word = load(pending, at, lanes), load(words, top * width + column, lanes)
        u = _transformed(word) << (first & 31)
        store(words, top * width + column, word ^ _frozen_word(own, first, frozen))
        for position in range(first + frozen, first + size):
            v = -((u ^ own) >> (position & 31) & 1)
            own ^= v & taps[position, 0]
            for ahead in range(1, taps.shape[1]):
                row = at + ahead * width
                store(pending, row, load(pending, row, lanes) ^ v & taps[position, ahead])
        store(pending, at, own)
