"""Rivals for a code with a sparse graph: belief propagation, and rounds that follow its beliefs.

The basis that is most reliable by the beliefs holds fewer errors than the channel's, as in
Fossorier's "Iterative reliability-based decoding of low-density parity check codes". Fresh noise
on the LLRs gives each round another basis, and many small rounds find more than a few large ones.
The constants were fitted to the frames that are hardest for the WRAN (480,360) code at 3 dB.
"""

from collections.abc import Iterator
from itertools import count

import numpy as np

from ....codes.binary import BinaryCode
from ....codes.kernels.arrays import Array
from ...bp.graph import graph_of
from ...decoder import Decode
from ...received.bits import SoftBits
from .batch import Batch
from .beliefs import Recipe, allocate_workspace, beliefs_of
from .guided import guided_round
from .mother import View
from .round import MAX_CONTROL, Search

_PLAIN = Recipe(iterations=32, trust=1.0, noise=0.0)
_SHAKEN = (Recipe(6, 0.7, 1.2), Recipe(6, 0.7, 1.2), Recipe(16, 0.85, 1.2))
# Each turn has twice the rounds of the last. Their control bits grow by two, and later by one.
_FIRST_CONTROL = 7
_QUICK_TURNS = 3
_MARGIN = 2.0
# The bits of risk that a round takes off, at least, by returning the best word.
_CREDIT = 0.25
_MESSAGES_PER_WORK = 16
_SHARE_OF_ROUNDS = 1 / 4


class GraphRivals:
    def __init__(self, code: BinaryCode, first_guess: Decode, search: Search) -> None:
        self._view, self._first_guess, self._search = View(code), first_guess, search
        assert self._view.code.edges is not None
        self._graph = graph_of(self._view.code.edges)
        self._workspace = allocate_workspace(self._graph, self._view.code.n)
        self._most_control = min(MAX_CONTROL, code.n - code.k)

    def turns(self, batch: Batch) -> Iterator[float]:
        _, guides, work = self._beliefs(batch, 0, _PLAIN)
        words = self._first_guess(SoftBits(guides)).words
        batch.offer(words, np.ones(len(words), np.bool_), work)
        yield 0.0
        for turn in count():
            control = min(_FIRST_CONTROL + turn + min(turn, _QUICK_TURNS), self._most_control)
            for number in range(1 << turn, 2 << turn):
                llr, guides, work = self._beliefs(batch, number, _SHAKEN[number % len(_SHAKEN)])
                words, found, more = guided_round(
                    llr, guides, number, control, _MARGIN, self._search
                )
                batch.offer(words, found, work + more, _CREDIT)
                batch.release()
                if not len(batch.doubtful):
                    return
            yield _SHARE_OF_ROUNDS

    def _beliefs(self, batch: Batch, number: int, recipe: Recipe) -> tuple[Array, Array, int]:
        """The doubtful frames' LLRs, their beliefs, and the work that these take."""
        llr = batch.llr[batch.doubtful]
        beliefs = beliefs_of(self._view.llrs(llr), number, recipe, self._graph, self._workspace)
        work = recipe.iterations * len(self._graph.positions) // _MESSAGES_PER_WORK
        return llr, beliefs.take(self._view.sent, axis=1), work
