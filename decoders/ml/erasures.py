"""ML decoding of erasures by Gaussian elimination.

In a systematic parity-check matrix each erased parity bit already has a row of its own. Only the
erased information bits need a pivot, which they take from the rows of surviving parity bits. Then
every erased bit is the syndrome bit of its row. One without a row makes the frame ambiguous; it
is guessed to be zero, so the answer is still a codeword that fits.
"""

import numpy as np

from ...codes.algebra.gf2 import ONE, add_bit, bit_at, pack
from ...codes.algebra.gf2_product import multiply, product_table
from ...codes.binary import BinaryCode
from ...codes.kernels.arrays import Array, Packed, aligned_zeros
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import trailing_zeros
from ..decoder import Decisions, Decode
from ..received.bits import ErasedBits
from .tableau import exchange, first_row, systematic_form


def prepare_erasure_ml(code: BinaryCode) -> Decode:
    information, parity, tableau = systematic_form(code)
    rows = np.arange(len(parity))
    checks = np.zeros((code.n, len(tableau)), np.uint64)  # The matrix's column for each position.
    checks[information] = tableau[:, : code.k].T
    checks[parity, rows >> 6] = ONE << (rows & 63).astype(np.uint64)
    table = product_table(checks)
    row_of = np.full(code.n, -1)
    row_of[parity] = rows
    is_parity = pack(row_of >= 0)
    scratch = aligned_zeros(tableau.shape, np.uint64)

    def decode(received: ErasedBits) -> Decisions:
        words, ambiguous = _decode(
            received.bits, received.erased, is_parity, row_of, checks, table, scratch
        )
        return Decisions(words, gave_up=ambiguous, ambiguous=ambiguous)

    return decode


@step
def _gather_unknowns(
    erased: Packed, is_parity: Packed, checks: Packed, tableau: Packed, unknowns: Array
) -> int:
    """Fill the tableau with the columns of the erased information bits, and count them."""
    count = 0
    for word in range(len(erased)):
        left = erased[word] & ~is_parity[word]
        while left:
            unknowns[count] = 64 * word + trailing_zeros(left)
            left &= left - ONE
            count += 1
    for plane in range(len(tableau)):
        for column in range(count):
            tableau[plane, column] = checks[unknowns[column], plane]
    return count


@step
def _fill(word: Packed, erased: Packed, row_of: Array, syndrome: Packed) -> None:
    for index in range(len(word)):
        left, filled = erased[index], np.uint64(0)
        while left:
            offset = trailing_zeros(left)
            row = row_of[64 * index + offset]
            if row >= 0:
                filled |= bit_at(syndrome, row) << np.uint64(offset)
            left &= left - ONE
        word[index] |= filled


@kernel
def _decode(
    bits: Packed,
    erased: Packed,
    is_parity: Packed,
    parity_rows: Array,
    checks: Packed,
    table: Packed,
    tableau: Packed,
) -> tuple[Packed, Array]:
    words, ambiguous = bits.copy(), np.zeros(len(bits), np.bool_)
    row_of, unknowns = parity_rows.copy(), np.empty(len(checks), np.int64)
    surviving = np.empty(bits.shape[1], np.uint64)
    syndrome = np.empty(table.shape[2], np.uint64)
    free_rows, pivot = np.empty_like(syndrome), np.empty_like(syndrome)
    for frame in range(len(bits)):
        for word in range(len(surviving)):
            surviving[word] = is_parity[word] & ~erased[frame, word]
        multiply(table, surviving, free_rows)  # Parity columns are unit vectors.
        multiply(table, bits[frame], syndrome)
        count = _gather_unknowns(erased[frame], is_parity, checks, tableau, unknowns)
        for plane in range(len(tableau)):
            tableau[plane, count] = syndrome[plane]
        for column in range(count):
            row = row_of[unknowns[column]] = first_row(tableau, column, free_rows)
            if row < 0:
                ambiguous[frame] = True
            else:
                add_bit(free_rows, row, ONE)
                exchange(tableau, row, column, column + 1, count + 1, pivot)
        for plane in range(len(tableau)):
            syndrome[plane] = tableau[plane, count]
        _fill(words[frame], erased[frame], row_of, syndrome)
    return words, ambiguous
