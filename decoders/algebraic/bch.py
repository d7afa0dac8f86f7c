"""Berlekamp-Massey decoding of binary BCH codes from hard decisions, to the designed distance.

An extension bit counts like any other: with it, more than t errors are a failure. So is a result
outside the subcode, or one that fails the CRC.
"""

from functools import singledispatch

import numpy as np

from ...codes.algebra.field import GaloisField, galois_field, multiply, powers
from ...codes.algebra.field_vectors import LANES, padded_rows
from ...codes.algebra.gf2 import ONE, add_bit
from ...codes.families.bch import BchCode, designed_distances
from ...codes.families.standard_ldpc.outer_bch import OuterBch
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import load, popcount, splat, store, trailing_zeros
from ..decoder import Decisions, Decode, Output
from ..received.bits import HardBits, SoftBits
from .errata import Errata, Points, allocate, berlekamp_massey, find_roots


@singledispatch
def _points(code: BchCode) -> Array:
    """The field element of each position but the extension bit."""
    return galois_field(1 << code.m).exp[: (1 << code.m) - 1][::-1]


@_points.register
def _(code: OuterBch) -> Array:
    return code.points


def prepare_bch(code: BchCode, output: Output) -> Decode:
    field, t = galois_field(1 << code.m), code.t
    x = _points(code)
    points, errata = allocate(field, x, np.ones_like(x))
    odd_powers = padded_rows(code.n, t)  # The extension bit's row stays zero.
    for column in range(t):
        odd_powers[: len(x), column] = powers(field, x, 2 * column + 1)
    is_subcode = designed_distances(code.m).get(code.k) != 2 * t + 1
    outsiders = code.outsiders() if is_subcode else None

    def decode(received: HardBits | SoftBits) -> Decisions:
        bits = received.bits
        words, gave_up = _correct(field, points, odd_powers, t, bits, errata)
        if outsiders:
            gave_up |= outsiders(words)
            words[gave_up] = bits[gave_up]
        return Decisions(words, gave_up)

    return decode


@step
def _find_syndromes(
    field: GaloisField, odd_powers: Array, word: Packed, odd: Array, syndromes: Array
) -> None:
    """S_1 to S_2t. For a binary word, S_2j is the square of S_j."""
    width = odd_powers.shape[1]
    for column in range(0, width, LANES):
        total = splat(0, np.uint16, LANES)
        for index in range(len(word)):
            ones = word[index]
            while ones:
                position = 64 * index + trailing_zeros(ones)
                total ^= load(odd_powers, position * width + column, LANES)
                ones &= ones - ONE
        store(odd, column, total)
    for index in range(len(syndromes) // 2):
        syndromes[2 * index] = odd[index]
        syndromes[2 * index + 1] = multiply(field, syndromes[index], syndromes[index])


@kernel
def _correct(
    field: GaloisField, points: Points, odd_powers: Array, t: int, bits: Packed, errata: Errata
) -> tuple[Packed, Array]:
    words, gave_up = bits.copy(), np.zeros(len(bits), np.bool_)
    odd, syndromes = np.empty(odd_powers.shape[1], np.uint16), np.empty(2 * t, np.uint16)
    extended = len(odd_powers) == field.q
    for frame in range(len(words)):
        word = words[frame]
        _find_syndromes(field, odd_powers, word, odd, syndromes)
        errata.locator[0] = 1
        errors = berlekamp_massey(field, syndromes, 0, 2, errata)
        if errors < 0 or (errors and not find_roots(field, points, errors, errata)):
            gave_up[frame] = True
            continue
        parity = errors
        for each in word:
            parity += popcount(each)
        if extended and parity & 1:
            errata.positions[errors] = field.q - 1
            errors += 1
        gave_up[frame] = errors > t
        for index in range(errors if errors <= t else 0):
            add_bit(word, errata.positions[index], ONE)
    return words, gave_up
