"""Ye and Abbe's list decoding around soft RPA, and the majority-logic decoder that it needs."""

from collections.abc import Callable

import numpy as np

from ...codes.kernels.arrays import Array
from ...codes.kernels.jit import kernel, step


def best_of_list(
    llr: Array,
    list_size: int,
    order: int,
    decode: Callable[[Array], Array],
    is_codeword: Callable[[Array], Array],
) -> Array:
    """Decode once for each way of forcing the log2(list_size) least reliable bits.

    The answer is the likeliest candidate that passes any CRC, or failing that the likeliest.
    """
    sizes, forced = np.abs(llr), llr.copy()
    least_reliable = np.argsort(sizes, axis=1, kind="stable")[:, : list_size.bit_length() - 1]
    certain = 2 * sizes.max(axis=1, keepdims=True)
    best = np.zeros(llr.shape, np.uint8)
    best_cost, best_passes = np.full(len(llr), np.inf), np.zeros(len(llr), np.bool_)
    for pattern in range(list_size):
        ones = pattern >> np.arange(least_reliable.shape[1]) & 1
        np.put_along_axis(forced, least_reliable, np.where(ones, -certain, certain), axis=1)
        bits = decode(forced)
        stray = ~is_codeword(bits)
        bits[stray] = decode_by_majority(bits[stray], order)
        cost, passes = _costs(bits, llr), is_codeword(bits)
        wins = np.where(passes == best_passes, cost < best_cost, passes)
        best[wins], best_cost[wins], best_passes[wins] = bits[wins], cost[wins], passes[wins]
    return best


@kernel
def _costs(bits: Array, llr: Array) -> Array:
    """Minus the log-likelihood of each word, up to a constant of its frame."""
    costs = np.zeros(len(bits))
    for frame in range(len(bits)):
        for position in range(bits.shape[1]):
            costs[frame] += bits[frame, position] * np.float64(llr[frame, position])
    return costs


@step
def _coefficient(residue: Array, monomial: int, sums: Array) -> bool:
    """The majority of the sums over the subcubes that the monomial's variables span."""
    sums[:] = 0
    for position in range(len(residue)):
        sums[position & ~monomial] ^= residue[position]
    ones = cubes = 0
    for position in range(len(residue)):
        ones += sums[position]
        cubes += position & monomial == 0
    return 2 * ones > cubes


def decode_by_majority(bits: Array, order: int) -> Array:
    """Reed's decoder, from shape (frames, n) to codewords of the Reed-Muller code of that order."""
    degrees = np.bitwise_count(np.arange(bits.shape[1]))
    return _peel_degrees(bits, order, degrees)


@kernel
def _peel_degrees(bits: Array, order: int, degrees: Array) -> Array:
    residues, n = bits.copy(), bits.shape[1]
    sums, present = np.empty(n, np.uint8), np.empty(n, np.bool_)
    for residue in residues:
        for degree in range(order, -1, -1):
            for monomial in range(n):
                present[monomial] = degrees[monomial] == degree and _coefficient(
                    residue, monomial, sums
                )
            for monomial in range(n):
                if present[monomial]:
                    for position in range(n):
                        residue[position] ^= position & monomial == monomial
    for frame in range(len(bits)):
        for position in range(n):
            residues[frame, position] ^= bits[frame, position]
    return residues
