"""The decoding tree of a monomial or precoded code, and what `sc` and `scl` ask of a channel.

A node of some size covers that many consecutive rows of the Kronecker power. Its codeword is
(left + right, right), from its children's. Node 1 is the root; node i has children 2i and 2i + 1.
"""

from typing import NamedTuple

import numpy as np

from ...codes import crc
from ...codes.binary import MAX_LENGTH, BinaryCode
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel
from ...codes.kernels.simd import bits_to_mask, select, splat, store
from ...codes.precoding import on_codewords
from ..received.bits import ErasedBits, HardBits, Received, SoftBits
from .precoder import LARGEST_NODE, precoder_of

# A node's rows are all frozen, all in the code, frozen but for the last, or none of these.
RATE_0, RATE_1, REPETITION, MIXED = range(4)

KNOWN_BIT_WEIGHT = float(MAX_LENGTH)
"""Min-sum adds up to n LLRs, and all the others together must not outvote a shortened bit."""


class Tree(NamedTuple):
    kinds: Array
    """Each node's kind. A single row in the code is `RATE_1`."""
    crc_checks: Array
    """The outer CRC as parity checks on the codeword, packed into uint32 words."""


def free_rows(code: BinaryCode) -> Array:
    """The ascending rows that carry the payload and the CRC."""
    if code.precoding:
        return np.sort(code.precoding.rows)
    assert code.kronecker_rows is not None
    return code.kronecker_rows


def kinds_of(n: int, rows: Array) -> Array:
    in_code = np.isin(np.arange(n), rows)
    kinds = np.empty(2 * n, np.uint8)
    for depth in range(n.bit_length()):
        nodes = in_code.reshape(1 << depth, -1)
        count = nodes.sum(axis=1)
        kinds[1 << depth : 2 << depth] = np.select(
            [count == 0, count == nodes.shape[1], (count == 1) & nodes[:, -1]],
            [RATE_0, RATE_1, REPETITION],
            MIXED,
        )
    return kinds


def tree_of(code: BinaryCode) -> Tree:
    """Dynamic frozen bits count as frozen, so walk it with `precoder_of(code.precoding)`."""
    rows, precoder = free_rows(code), precoder_of(code.precoding)
    kinds = kinds_of(code.n, rows)
    if precoder:
        kinds[np.flatnonzero(precoder.involved[: code.n // LARGEST_NODE])] = MIXED
    checks = code.precoding.crc_checks() if code.precoding else _crc_checks(code.n, rows, code.crc)
    return Tree(kinds, checks.view(np.uint32))


def _crc_checks(n: int, rows: Array, polynomial: int | None) -> Packed:
    width = crc.degree(polynomial) if polynomial else 0
    checks = np.zeros((width, n), np.uint8)
    if polynomial:
        remainders = crc.check_bits(polynomial, len(rows) - width)
        checks[:, rows] = np.hstack([remainders.T, np.eye(width, dtype=np.uint8)])
    return on_codewords(checks)


def llrs_of(received: Received) -> Array:
    """Min-sum ignores a common factor. Bits become +-1, whose sums and so whose ties are exact."""
    if isinstance(received, ErasedBits):
        return _signs(received.bits, received.erased, received.n)
    if isinstance(received, HardBits):
        return _signs(received.bits, np.zeros_like(received.bits), received.n)
    assert isinstance(received, SoftBits)
    return np.ascontiguousarray(received.llr)


@kernel
def _signs(bits: Packed, erased: Packed, n: int) -> Array:
    # A short frame spills into the next, which then overwrites it.
    llr = np.empty(len(bits) * n + 64, np.float32)
    one = splat(1, np.float32, 64)
    for frame in range(len(bits)):
        for word in range(bits.shape[1]):
            signs = select(bits_to_mask(bits[frame, word], 64), -one, one)
            store(
                llr, frame * n + 64 * word, select(bits_to_mask(erased[frame, word], 64), 0, signs)
            )
    return llr[: len(bits) * n].reshape(len(bits), n)
