"""A round of box and match that follows other LLRs than the channel's.

The guide sets the hard decisions, the basis, the lists and the filter. The channel's LLRs only set
what a codeword costs, so disagreeing with the guide is a gain wherever the channel does so too.
"""

import numpy as np

from ....codes.kernels.arrays import Array, Packed
from ....codes.kernels.jit import kernel
from ..reliable_basis import rank_positions
from .round import Plan, Search, search_round, set_odds

_ANY_COST = 1 << 62
_ANY_BITS = 1e30


@kernel
def guided_round(
    llr: Array, guides: Array, number: int, control: int, margin: float, search: Search
) -> tuple[Packed, Array, Array]:
    """For each frame: the cheapest codeword that the round met, whether it met any, and its work.

    See `Plan` for `number`, `control` and `margin`.
    """
    frames, n = llr.shape
    basis, errors = search.basis, search.candidate.errors
    words = np.empty((frames, len(errors)), np.uint64)
    found, work = np.empty(frames, np.bool_), np.empty(frames, np.int64)
    plan = Plan(number, control, margin, _ANY_BITS, _ANY_BITS)
    for frame in range(frames):
        rank_positions(llr[frame], basis, search.scratch)
        for position in range(n):
            agree = (llr[frame, position] < 0) == (guides[frame, position] < 0)
            search.cost[position] = basis.reliability[position] * (1 if agree else -1)
        set_odds(guides[frame], search)
        best, outcome = search_round(guides[frame], plan, int(np.int64(_ANY_COST)), search)
        found[frame], work[frame] = best < _ANY_COST, outcome.work
        for index in range(len(errors)):
            words[frame, index] = basis.hard[index] ^ errors[index]
    return words, found, work
