"""The rule that ends a frame's search: how much risk is accepted for the work that it has had.

The risk is the probability that an unseen rival was sent. A frame is done once that is at most
(work / budget)^1.5, so quick steps are seldom skipped. Where errors are rare, a missed rival
weighs more against them, and the accepted risk falls in proportion. Risks are held as their log2.
"""

from typing import NamedTuple

import numpy as np

from ....codes.kernels.arrays import Array
from ....codes.kernels.elementary import BITS_PER_NAT, rough_log2, rough_log2_of_sum
from ....codes.kernels.jit import kernel, step
from ....codes.kernels.lanes import minimum
from ....codes.kernels.simd import Lanes, convert, lane_numbers, load, select, square_root, total

# Four times the budget accepts an eighth of the risk for the same work.
_RISK_EXPONENT = 1.5
# However rare errors are, any risk is accepted after this many budgets.
_MOST_BUDGETS = 16
_MOST_STRICTNESS = 12.0
# -log2 of the error rate, as Chernoff's bounds put it, from which the accepted risk falls.
_RARE_AMONG_RANDOM_WORDS = 6.0
_RARE_AMONG_LIGHT_WORDS = 4.0
_LANES = 16
_UNIT = 1 << 16


class Rule(NamedTuple):
    budget: int
    distance: int
    """A proven lower bound on the code's minimum distance."""
    lightest: int
    """The least weight of which the code is known to have many words, or zero."""
    lightest_count: float
    """log2 of their number."""


class Progress(NamedTuple):
    """Each array has one entry for each frame of a batch."""

    work: Array
    risk: Array
    """As the rounds last estimated it for the best word."""
    credit: Array
    """What is taken off the risk because other decoders found the best word too."""
    strictness: Array
    """What is taken off the accepted risk because errors are rare."""


def allocate_progress(frames: int) -> Progress:
    return Progress(np.zeros(frames, np.int64), *np.zeros((3, frames)))


@step
def _fixed_point_sum(values: Lanes, count: int) -> float:
    """Of the first `count` lanes. Integers add up alike in any order."""
    inside = lane_numbers(np.int32, _LANES) < count
    return total(select(inside, convert(values * _UNIT, np.int32), 0)) / _UNIT


@step
def strictness(bits: Array, chances: Array, n: int, k: int, rule: Rule) -> float:
    """By how many bits ML errors are rarer than usual on a channel with this frame's reliabilities.

    They come as often as the normal approximation says for a random code, or from the lightest
    codewords, each of which wins with at most the Bhattacharyya parameter to its weight.
    """
    entropy = second_moment = bhattacharyya = 0.0
    for start in range(0, n, _LANES):
        cost, chance = minimum(load(bits, start, _LANES), 100), load(chances, start, _LANES)
        own_entropy = chance * cost + rough_log2_of_sum(np.float32(0), cost)
        variance = chance * (1 - chance)
        entropy += _fixed_point_sum(own_entropy, n - start)
        second_moment += _fixed_point_sum(
            variance * cost * cost + own_entropy * own_entropy, n - start
        )
        bhattacharyya += _fixed_point_sum(2 * square_root(variance), n - start)
    spare = max(n - k + rough_log2(n) / 2 - entropy, 0.0)
    spread = max(second_moment - entropy * entropy / n, 1e-9)
    rarity = 0.5 * BITS_PER_NAT * spare * spare / spread - _RARE_AMONG_RANDOM_WORDS
    if rule.lightest:
        # The logarithm of an eighth power has an eighth of the error.
        light = rule.lightest * rough_log2((bhattacharyya / n) ** 8) / 8 + rule.lightest_count
        rarity = min(rarity, -light - _RARE_AMONG_LIGHT_WORDS)
    return min(max(rarity, 0.0), _MOST_STRICTNESS)


@step
def accepted_risk(frame: int, budget: int, progress: Progress) -> float:
    if progress.work[frame] >= _MOST_BUDGETS * budget:
        return np.inf
    return _RISK_EXPONENT * rough_log2(progress.work[frame] / budget) - progress.strictness[frame]


@kernel
def accepted_risks(frames: Array, budget: int, progress: Progress) -> Array:
    risks = np.empty(len(frames))
    for index in range(len(frames)):
        risks[index] = accepted_risk(frames[index], budget, progress)
    return risks
