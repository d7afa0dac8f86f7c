"""The probability that the word sent is more likely than the best so far, and still unseen.

Costs are in bits here: an error pattern e has a likelihood proportional to 2^-cost(e). It is
unseen if its cost B on the extended basis is beyond the search's `reach`, and a rival if B and its
cost P elsewhere add up to less than `best`. Let a word at distance w from the best be a codeword
with probability density(w). Then by Chernoff's bound, for any tilts u <= v with v >= 1 and any
z <= 1, the unseen rivals at that distance together are at most

    density(w) z^-w 2^(u reach + v (best - reach)) sum over all e of z^distance(e) 2^-(u B + v P)

times as likely as the best word. The sum is a product over positions. With z = 1 and the density
2^-(n - k) it covers all distances in a random code; light codewords add a term for each weight.
"""

from typing import NamedTuple

import numpy as np

from ....codes.algebra.gf2 import bit_at
from ....codes.kernels.arrays import Array, Packed, aligned_zeros
from ....codes.kernels.elementary import rough_log2_of_sum
from ....codes.kernels.jit import step
from ....codes.kernels.simd import load, splat, store

MOST_CONTROL_ROWS = 64

_TILTS = np.array(
    [quarters * 2.0**power for power in range(-4, 4) for quarters in (4, 5, 6, 7)], np.float32
)
_LANES = len(_TILTS)
_UNTILTED = _TILTS.tolist().index(1)
_SHRINKS = (0.0, 1.5, 3.0, 4.5)
"""The values of -log2 z."""
_WHOLE = MOST_CONTROL_ROWS + 1
# Light codewords give many patterns one signature, and full buckets then drop some of them.
_REACH_AMONG_LIGHT_WORDS = 0.92


class Risk(NamedTuple):
    k: int
    densities: Array
    """See `Spectrum`."""
    order: Array
    """The frame's positions, from the least reliable up."""
    sums: Array
    """Shape (z, _WHOLE + 1, tilts): log2 of the product over the k + d most reliable positions,
    for each d, and last over all positions."""
    bounds: Array


def allocate_risk(n: int, k: int, densities: Array) -> Risk:
    shrinks = len(_SHRINKS) if len(densities) else 1
    sums = aligned_zeros((shrinks, _WHOLE + 1, _LANES), np.float32)
    return Risk(k, densities, order=np.zeros(n, np.int64), sums=sums, bounds=np.zeros(shrinks))


@step
def sum_rivals(bits: Array, errors: Packed, risk: Risk) -> None:
    """Prepare for `odds_against`, given each position's cost and the best word's errors."""
    n, tilts = len(risk.order), load(_TILTS, 0, _LANES)
    for index in range(len(risk.sums)):
        sums, shrink = risk.sums[index], np.float32(_SHRINKS[index])
        product = splat(0, np.float32, _LANES)
        for rank in range(n):
            position = risk.order[n - 1 - rank]
            if_right = shrink * np.float32(bit_at(errors, position))
            product += rough_log2_of_sum(if_right, tilts * bits[position] + (shrink - if_right))
            store(sums, min(max(rank + 1 - risk.k, 0), _WHOLE) * _LANES, product)
        store(sums, _WHOLE * _LANES, product)


@step
def _bound(sums: Array, control_rows: int, reach: float, best: float) -> tuple[float, float]:
    """The bound's log2 at the best tilts, and with v = 1, where it covers all unseen words."""
    beyond = rivals = unseen = np.inf
    for lane in range(_LANES):
        tilt, basis = np.float64(_TILTS[lane]), sums[control_rows, lane]
        beyond = min(beyond, basis + tilt * reach)
        bound = beyond + (sums[_WHOLE, lane] - basis) + tilt * (best - reach)
        if lane == _UNTILTED:
            unseen = bound
        if lane >= _UNTILTED:
            rivals = min(rivals, bound)
    return rivals, unseen


@step
def odds_against(control_rows: int, reach: float, best: float, risk: Risk) -> tuple[float, float]:
    """log2 of the odds against the best word: of the unseen rivals, and of all unseen words."""
    rows = len(risk.order) - risk.k
    rivals, unseen = _bound(risk.sums[0], control_rows, reach, best)
    rivals, reach = rivals - rows, reach * _REACH_AMONG_LIGHT_WORDS
    for index in range(len(risk.sums) if len(risk.densities) else 0):
        risk.bounds[index], _ = _bound(risk.sums[index], control_rows, reach, best)
    for row in range(len(risk.densities)):
        weight, at_weight = risk.densities[row, 0], np.inf
        for index in range(len(risk.sums)):
            at_weight = min(at_weight, risk.bounds[index] + weight * _SHRINKS[index])
        rivals = max(rivals, risk.densities[row, 1] + at_weight)
    return rivals, max(unseen - rows, rivals)
