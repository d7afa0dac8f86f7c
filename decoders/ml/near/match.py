"""Matches boxed pairs: two that agree with the syndrome on the control bits give a codeword.

It is costed only if it disagrees with few filter bits.
"""

from typing import NamedTuple

import numpy as np

from ....codes.algebra.gf2 import ONE, add_bit, bit_at, words_for
from ....codes.kernels.arrays import Array, Packed, aligned_zeros
from ....codes.kernels.jit import step
from ....codes.kernels.simd import (
    bits_to_mask,
    load,
    mask_to_bits,
    popcount,
    select,
    splat,
    total,
    trailing_zeros,
)
from ..reliable_basis import Basis
from .boxes import BUCKET_SIZE, BUCKET_STRIDE, Boxes, Shape, pattern_of
from .hashing import low_bits
from .patterns import Patterns, split_origin


class Candidate(NamedTuple):
    column_cost: Array
    """By the frame's own reliabilities; those of `Basis` are perturbed."""
    row_cost: Array
    columns: Packed
    """Where the codeword being costed disagrees with the hard decisions; likewise `rows`."""
    rows: Packed
    errors: Packed
    """By position: where the best codeword so far disagrees with the hard decisions."""
    matches: Array
    """Shape (capacity, 2): the tags of two pairs."""


def allocate_candidate(n: int, k: int, planes: int) -> Candidate:
    return Candidate(
        column_cost=np.zeros(k, np.int64),
        row_cost=aligned_zeros((64 * planes,), np.int32),
        columns=np.zeros(words_for(k), np.uint64),
        rows=np.zeros(planes, np.uint64),
        errors=np.zeros(words_for(n), np.uint64),
        matches=np.zeros((2 * BUCKET_SIZE**2, 2), np.int64),
    )


@step
def _match(bucket: int, shape: Shape, boxes: Boxes, matches: Array, found: int) -> int:
    """Append the close matches of a bucket with its partner; returns how many there now are."""
    buckets, mask = boxes.buckets, low_bits(shape.filter_bits)
    partner = bucket + np.int64(shape.syndrome & ONE)
    wanted = shape.syndrome >> np.uint64(shape.bucket_bits + shape.group_bits)
    seconds = load(buckets, partner * BUCKET_STRIDE, BUCKET_SIZE) ^ wanted
    nearest = splat(64, np.uint64, BUCKET_SIZE)
    for slot in range(boxes.fill[bucket]):
        distance = popcount((seconds ^ buckets[bucket, slot]) & mask)
        nearest = select(distance < nearest, distance, nearest)
    hopeful = mask_to_bits(nearest <= shape.tolerance) & low_bits(boxes.fill[partner])
    while hopeful:
        slot = trailing_zeros(hopeful)
        hopeful &= hopeful - ONE
        second, firsts = buckets[partner, slot], load(buckets, bucket * BUCKET_STRIDE, BUCKET_SIZE)
        close = mask_to_bits(popcount((firsts ^ second ^ wanted) & mask) <= shape.tolerance)
        close &= low_bits(slot if partner == bucket else boxes.fill[bucket])
        while close:
            first, shift = buckets[bucket, trailing_zeros(close)], np.uint64(shape.filter_bits)
            matches[found, 0], matches[found, 1] = first >> shift, second >> shift
            close, found = close & (close - ONE), found + 1
    return found


@step
def _flip(origin: Array, index: int, basis: Basis, candidate: Candidate) -> int:
    """Add a pattern's columns to the candidate; returns the change in what its columns cost."""
    change = 0
    while index:
        column, index = split_origin(origin[index])
        if column < len(candidate.column_cost):
            add_bit(candidate.columns, column, ONE)
            cost = candidate.column_cost[column]
            change += cost if bit_at(candidate.columns, column) else -cost
            for plane in range(len(candidate.rows)):
                candidate.rows[plane] ^= basis.tableau[plane, column]
    return change


@step
def _cost_of_rows(candidate: Candidate) -> int:
    costs = splat(0, np.int32, 64)
    for plane in range(len(candidate.rows)):
        disagrees = bits_to_mask(candidate.rows[plane], 64)
        costs += select(disagrees, load(candidate.row_cost, 64 * plane, 64), 0)
    return total(costs)


@step
def _keep(basis: Basis, candidate: Candidate) -> None:
    candidate.errors[:] = 0
    for column in range(len(basis.column_position)):
        add_bit(candidate.errors, basis.column_position[column], bit_at(candidate.columns, column))
    for row in range(len(basis.row_position)):
        add_bit(candidate.errors, basis.row_position[row], bit_at(candidate.rows, row))


@step
def match_buckets(
    target: int,
    best: int,
    shape: Shape,
    basis: Basis,
    patterns: Patterns,
    boxes: Boxes,
    candidate: Candidate,
) -> tuple[int, int]:
    """Cost each close match, and keep the first that is cheapest.

    Returns the best cost, and how many were costed.
    """
    k, found, costed = len(basis.column_cost), 0, 0
    stride = 1 + np.int64(shape.syndrome & ONE)
    for bucket in range(0, 1 << shape.bucket_bits, stride):
        found = _match(bucket, shape, boxes, candidate.matches, found)
        if found < BUCKET_SIZE**2 and bucket + stride < 1 << shape.bucket_bits:
            continue
        for match in range(found):
            for word in range(len(candidate.columns)):
                candidate.columns[word] = 0
            for plane in range(len(candidate.rows)):
                candidate.rows[plane] = basis.tableau[plane, k]
            cost = 0
            for part in range(4):
                pair, half = part >> 1, part & 1
                index = pattern_of(candidate.matches[match, pair], half, target, boxes)
                cost += _flip(patterns.origin[half], index, basis, candidate)
            cost += _cost_of_rows(candidate)
            if cost < best:
                best = cost
                _keep(basis, candidate)
        found, costed = 0, costed + found
    return best, costed
