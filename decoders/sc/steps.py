"""The min-sum steps at a node of the decoding tree, for many frames or paths side by side.

Each frame or path is a column. There are `width` columns, a multiple of the constant `lanes`.
`llrs` is float32: the node of size s that is being decoded has its LLRs in rows s to 2s - 1.
`words` is uint32: a stack of the codewords of finished nodes, 32 positions to a row, each starting
a new row. `top` is the row where the present node's codeword goes.
"""

import numpy as np

from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import step
from ...codes.kernels.lanes import flip_sign, magnitude, maximum, minimum, sign_bit
from ...codes.kernels.simd import Lanes, load, mask_to_bits, popcount, select, splat, store

# A whole frame of these adds up to a finite float32.
_LARGEST_LLR = 2.0**100


@step
def rows_for(size: int) -> int:
    return (size + 31) >> 5


@step
def limited(llr: Lanes) -> Lanes:
    return maximum(minimum(llr, _LARGEST_LLR), -_LARGEST_LLR)


@step
def to_left(llrs: Array, half: int, width: int, lanes: int) -> None:
    """The left child's LLRs: sign(a) sign(b) min(|a|, |b|), from the node's two halves."""
    span = half * width
    at = span
    while at < 2 * span:
        a, b = load(llrs, at + span, lanes), load(llrs, at + 2 * span, lanes)
        signs = sign_bit(a) ^ sign_bit(b)
        store(llrs, at, flip_sign(minimum(magnitude(a), magnitude(b)), signs))
        at += lanes


@step
def to_right(llrs: Array, words: Array, top: int, half: int, width: int, lanes: int) -> None:
    """The right child's LLRs: b + a, or b - a where the left child's codeword has a one."""
    span = half * width
    for row in range(rows_for(half)):
        for column in range(0, width, lanes):
            left = load(words, (top + row) * width + column, lanes)
            at = span + 32 * row * width + column
            for _ in range(min(half, 32)):
                a, b = load(llrs, at + span, lanes), load(llrs, at + 2 * span, lanes)
                store(llrs, at, b + flip_sign(a, left << 31))
                left, at = left >> 1, at + width


@step
def combine(words: Array, top: int, half: int, width: int, lanes: int) -> None:
    """Replace the two children's codewords by (left + right, right)."""
    span = rows_for(half) * width
    at = top * width
    while at < top * width + span:
        left, right = load(words, at, lanes), load(words, at + span, lanes)
        store(words, at, left ^ right ^ right << half if half < 32 else left ^ right)
        at += lanes


@step
def repeat(words: Array, top: int, size: int, width: int, column: int, bits: Lanes) -> None:
    """The codeword of all ones in the lanes where `bits` is one, and of all zeros elsewhere."""
    word = -bits >> max(32 - size, 0)
    for row in range(top, top + rows_for(size)):
        store(words, row * width + column, word)


@step
def harden(
    llrs: Array, words: Array, top: int, size: int, width: int, column: int, lanes: int
) -> Lanes:
    """Take the node's hard decisions as its codeword. Returns each lane's least |LLR|."""
    weakest = splat(np.inf, np.float32, lanes)
    for row in range(rows_for(size)):
        word = splat(0, np.uint32, lanes)
        for position in range(min(size, 32 * row + 32) - 1, 32 * row - 1, -1):
            llr = load(llrs, (size + position) * width + column, lanes)
            word = select(llr < 0, word + word + 1, word + word)
            weakest = minimum(weakest, magnitude(llr))
        store(words, (top + row) * width + column, word)
    return weakest


@step
def failing_crc(
    words: Array, n: int, checks: Array, width: int, column: int, lanes: int
) -> np.uint64:
    """As the bits of an integer, the lanes whose codeword at the root fails a check."""
    odd = splat(0, np.uint32, lanes)
    for check in range(len(checks)):
        parity = splat(0, np.uint32, lanes)
        for row in range(rows_for(n)):
            parity ^= load(words, row * width + column, lanes) & checks[check, row]
        odd |= popcount(parity)
    return mask_to_bits(odd & 1 != 0)


@step
def extract(words: Array, n: int, column: int, codeword: Packed) -> None:
    """One column's codeword at the root, as a packed row."""
    for word in range(len(codeword)):
        high = np.uint64(words[2 * word + 1, column] if n > 32 else 0)
        codeword[word] = np.uint64(words[2 * word, column]) | high << np.uint64(32)


def stack_rows(n: int) -> int:
    """Enough for the root's codeword, and a row for each unfinished node shorter than a row."""
    return n // 32 + 6
