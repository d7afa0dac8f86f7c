"""Ordered-statistics decoding.

See Fossorier and Lin, "Soft-decision decoding of linear block codes based on ordered statistics".
A pattern flips at most `order` basis positions. Its codeword costs the sum of the reliabilities
where it disagrees with the hard decisions. The answer is the cheapest; of equals, the first by
weight and then in lexicographic order. Patterns are skipped only on a proof that they are no
cheaper than the best so far.
"""

from typing import Annotated, NamedTuple

import numpy as np
from pydantic import Field

from ...codes.algebra.gf2 import ONE, bit_at
from ...codes.binary import BinaryCode
from ...codes.inputs.spec import Integer
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import load, mask_to_bits, popcount, splat, trailing_zeros
from ..decoder import Decisions, Decode, Decoder, Output
from ..received.bits import HardBits, SoftBits
from .reliable_basis import Basis, Scratch, allocate, find_basis, write_codeword
from .tableau import LANES, Systematic, systematic_form


class OrderedStatistics(Decoder):
    """Ordered statistics of any `order`, on AWGN, the BSC and the fixed-weight channel."""

    order: Annotated[Integer, Field(ge=0)]
    """The most bits that are flipped in the most reliable basis."""

    example = {"order": 2}
    outputs = (SoftBits, HardBits)
    output_remedy = "needs awgn, bsc or weight; for erasures use {type: ml}"

    def prepare(self, code: BinaryCode, output: Output) -> Decode:
        form = systematic_form(code)
        basis, scratch = allocate(code, form)
        order, planes = min(self.order, code.k), len(form.tableau)
        search = _Search(
            pattern=np.zeros(order + 1, np.int64),
            spent=np.zeros(order + 1, np.int64),
            flipped=np.zeros((order + 1, planes), np.uint64),
            floor=np.zeros(code.n - code.k + 2, np.int64),
            best_pattern=np.zeros(order + 1, np.int64),
            best_rows=np.zeros(planes, np.uint64),
        )
        return lambda received: Decisions(
            _decode(received.llr, order, code.distance, form, basis, scratch, search)
        )


class _Search(NamedTuple):
    pattern: Array
    """The ascending columns of the pattern being extended."""
    spent: Array
    """The cost of its first d columns, for each depth d."""
    flipped: Packed
    """The rows that disagree after its first d columns."""
    floor: Array
    """The least that any w rows cost, for each w."""
    best_pattern: Array
    best_rows: Packed


@step
def _cost_of_rows(rows: np.uint64, plane: int, row_cost: Array) -> int:
    cost = 0
    while rows:
        cost += row_cost[64 * plane + trailing_zeros(rows)]
        rows &= rows - ONE
    return cost


@step
def _least_rival_cost(basis: Basis, best_rows: Packed, distance_left: int) -> int:
    """A lower bound on what the rows of any other codeword cost.

    It differs from the best in at least d places. Those that neither the best word's
    disagreements nor the pattern supply must be rows where the best word agrees.
    """
    for plane in range(len(best_rows)):
        distance_left -= popcount(best_rows[plane])
    cost = 0
    for index in range(len(basis.rows_by_cost)):
        if distance_left <= 0:
            break
        row: int = basis.rows_by_cost[index]
        agrees = int(bit_at(best_rows, row) == 0)
        cost += agrees * basis.row_cost[row]
        distance_left -= agrees
    return cost


@step
def _try_last_columns(basis: Basis, search: _Search, depth: int, best: int, rival: int) -> int:
    """Complete the pattern with each column from `pattern[depth]` on; returns the best cost.

    Few candidates disagree in few enough rows to be worth costing, and counting is vectorised.
    """
    tableau, costs, flipped = basis.tableau, basis.column_cost, search.flipped
    planes, width = tableau.shape
    first, spent = search.pattern[depth], search.spent[depth]
    too_many, slack = 0, best - spent - costs[first]
    while search.floor[too_many] < slack:
        too_many += 1
    for block in range(first, len(costs), LANES):
        if spent + costs[block] + rival >= best:
            break
        weights = splat(0, np.uint64, LANES)
        for plane in range(planes):
            weights += popcount(load(tableau, plane * width + block, LANES) ^ flipped[depth, plane])
        promising = mask_to_bits(weights < too_many)
        while promising:
            column = block + trailing_zeros(promising)
            promising &= promising - ONE
            if column >= len(costs):
                break
            cost = spent + costs[column]
            for plane in range(planes):
                rows = tableau[plane, column] ^ flipped[depth, plane]
                cost += _cost_of_rows(rows, plane, basis.row_cost)
            if cost < best:
                best = cost
                for level in range(depth):
                    search.best_pattern[level] = search.pattern[level]
                search.best_pattern[depth] = column
                for plane in range(planes):
                    search.best_rows[plane] = tableau[plane, column] ^ flipped[depth, plane]
    return best


@step
def _try_weight(basis: Basis, search: _Search, weight: int, best: int, rival: int) -> int:
    """Walk the patterns of one weight depth first; returns the best cost."""
    costs, pattern, spent = basis.column_cost, search.pattern, search.spent
    depth = pattern[0] = 0
    while depth >= 0:
        column, missing = pattern[depth], weight - depth
        # Costs ascend, so once the cheapest completion is too dear, all later ones are.
        if column + missing <= len(costs) and spent[depth] + missing * costs[column] + rival < best:
            if missing > 1:
                for plane in range(len(basis.tableau)):
                    rows = search.flipped[depth, plane] ^ basis.tableau[plane, column]
                    search.flipped[depth + 1, plane] = rows
                depth += 1
                pattern[depth], spent[depth] = column + 1, spent[depth - 1] + costs[column]
                continue
            best = _try_last_columns(basis, search, depth, best, rival)
        depth -= 1
        pattern[max(depth, 0)] += 1
    return best


@kernel
def _decode(
    llr: Array,
    order: int,
    distance: int,
    form: Systematic,
    basis: Basis,
    scratch: Scratch,
    search: _Search,
) -> Packed:
    words = np.empty((len(llr), len(basis.hard)), np.uint64)
    k, floor = len(basis.column_cost), search.floor
    floor[-1] = 1 << 62
    for frame in range(len(llr)):
        find_basis(llr[frame], form, basis, scratch)
        for index in range(len(basis.rows_by_cost)):
            floor[index + 1] = floor[index] + basis.row_cost[basis.rows_by_cost[index]]
        best = best_weight = 0
        for plane in range(len(basis.tableau)):
            syndrome = search.flipped[0, plane] = search.best_rows[plane] = basis.tableau[plane, k]
            best += _cost_of_rows(syndrome, plane, basis.row_cost)
        for weight in range(1, order + 1):
            rival = _least_rival_cost(basis, search.best_rows, distance - best_weight - weight)
            cost = _try_weight(basis, search, weight, best, rival)
            if cost < best:
                best, best_weight = cost, weight
        write_codeword(basis, search.best_pattern[:best_weight], search.best_rows, words[frame])
    return words
