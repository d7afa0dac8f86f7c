"""Near-ML decoding: order-1 OSD, then a search for cheaper codewords until the risk is low.

Rounds of box and match serve any code. They take turns with a supplier of rivals where the code
has the structure for one. Work is counted, never timed, and nothing is random, so a decision
depends on its frame alone.
"""

from dataclasses import replace

from ....codes.binary import GRAPH_CODES, TREE_CODES, BinaryCode
from ....codes.code import Code, mother_of
from ....codes.kernels.arrays import Array
from ...decoder import Decisions
from ...received.bits import HardBits, SoftBits
from ..osd import OrderedStatistics
from .batch import Batch, Supplier
from .graph_rivals import GraphRivals
from .monomial_rivals import MonomialRivals
from .refine import refine
from .risk import allocate_risk
from .round import allocate_search
from .spectrum import light_spectrum
from .stop import Rule

# Up to this length, or this dimension, trying every pattern that could win is cheap enough.
EXACT_LENGTH = 48
EXACT_DIMENSION = 16
# Any positive value ranks codewords by their distance. At p = 1/2 the channel's own is zero.
_LEAST_RELIABILITY = 0.01


def is_exact(code: Code) -> bool:
    return code.n <= EXACT_LENGTH or code.k <= EXACT_DIMENSION


class NearMl:
    """The decoder of one code, with its scratch space."""

    def __init__(self, code: BinaryCode, effort: int) -> None:
        self.exact = is_exact(code)
        first = OrderedStatistics(type="osd", order=code.k if self.exact else 1)
        self.first_guess = first.prepare(code, SoftBits)
        if self.exact:
            return
        self.search = search = allocate_search(code)
        spectrum = light_spectrum(code.distance, search.form, search.basis, search.scratch)
        self.risk = allocate_risk(code.n, code.k, spectrum.densities)
        budget = 4 ** (7 + effort)
        self.rule = Rule(budget, code.distance, spectrum.lightest, spectrum.lightest_count)
        self.supplier: Supplier | None = None
        if TREE_CODES.includes(mother_of(code)):
            self.supplier = MonomialRivals(code)
        elif GRAPH_CODES.includes(mother_of(code)):
            self.supplier = GraphRivals(code, self.first_guess, search)

    def __call__(self, received: SoftBits | HardBits) -> Decisions:
        if isinstance(received, HardBits):
            received = replace(received, reliability=max(received.reliability, _LEAST_RELIABILITY))
        if self.exact:
            return Decisions(self.first_guess(SoftBits(received.llr)).words)
        return Decisions(self.searched(received.llr).words)

    def searched(self, llr: Array) -> Batch:
        batch = Batch(llr, self.first_guess(SoftBits(llr)).words, self.rule.budget)
        self._rounds(batch, share=0.0 if self.supplier else 1.0)
        for share in self.supplier.turns(batch) if self.supplier else ():
            self._rounds(batch, share)
        return batch

    def _rounds(self, batch: Batch, share: float) -> None:
        state = batch.progress, batch.tracks, self.search, self.risk
        refine(batch.llr, batch.words, batch.doubtful, share, self.rule, *state)
        batch.release()
