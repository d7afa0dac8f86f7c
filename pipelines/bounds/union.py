"""The union of the errors towards a code's lightest codewords: an estimate of its ML floor.

The sum over every codeword would be an upper bound on the ML error rate. This one stops at the
weights that the search lists, and takes estimated counts, so it bounds nothing.
"""

import math
from collections.abc import Callable
from functools import cached_property
from typing import Annotated, Any, Self

import numpy as np
from pydantic import Field, model_validator
from scipy.special import log_ndtr, xlogy

from ...codes.binary import BINARY, BinaryCode
from ...codes.code import AnyFamily, Block
from ...codes.inputs.spec import InputError, Real
from ...decoders.structure.codewords import light_codewords, require_searchable
from ...decoders.structure.findings import Findings
from ...decoders.structure.rounds import MAX_EFFORT
from ...workers.channels.awgn import Gaussian
from ...workers.channels.bec import BinaryErasure
from ...workers.channels.bsc import BinarySymmetric
from ...workers.channels.channel import Channel
from .bound import Bound, Subject
from .log_domain import log_binomial_mean, log_sum

# The count of the lightest words is taken as known if its interval is no wider than this ratio.
_WIDEST_INTERVAL = 1.5


def _on_erasures(channel: BinaryErasure, erasure: float, block: Block, weight: int) -> float:
    """A frame that two codewords fit is an error, as in the simulation: it is not guessed."""
    return float(xlogy(weight, erasure))


def _on_flips(channel: BinarySymmetric, p: float, block: Block, weight: int) -> float:
    """A tie is lost half of the time. Above p = 1/2 the receiver inverts every bit."""
    excess = 2 * np.arange(weight + 1) - weight
    losses = np.select([excess > 0, excess == 0], [0, -math.log(2)], -np.inf)
    return log_binomial_mean(weight, min(p, 1 - p), losses)


def _on_bpsk(channel: Gaussian, value: float, block: Block, weight: int) -> float:
    return float(log_ndtr(-math.sqrt(weight) / channel.bpsk_deviation(value, block)))


_PAIRWISE: dict[type[Channel], Callable[[Any, float, Block, int], float]] = {
    Gaussian: _on_bpsk,
    BinarySymmetric: _on_flips,
    BinaryErasure: _on_erasures,
}
_LAST_SEARCH: dict[tuple[str, float], Findings] = {}
"""Bounds for one code on several channels share a search."""


class UnionBound(Bound):
    """Estimate of a code's ML error floor: the union bound over its lightest codewords."""

    code: AnyFamily
    """A binary code, as in a curve."""
    effort: Annotated[Real, Field(gt=0, le=MAX_EFFORT)] = 1.0
    """Of the search for codewords, as in `wersim analyse`. At 1 it takes a few seconds."""

    example = {
        "code": {"family": "bch", "n": 63, "k": 36},
        "channel": {"type": "awgn", "ebn0_db": [3, 4, 5, 6]},
    }
    channels = tuple(_PAIRWISE)
    holds_for_qpsk = True

    @cached_property
    def _built(self) -> BinaryCode:
        if self.code.depends_on_channel and len(self.channel.values) > 1:
            raise InputError(
                "this code is designed anew for each channel value, and union needs one code; "
                "fix its design, as with design_at",
                "code",
            )
        try:
            design = self.channel.for_design(min(self.channel.values))
            code = self.code.build(design)
            if not BINARY.includes(code):
                raise InputError(
                    f"union adds up the light words of a binary code, and {code.name} has symbols "
                    f"of {code.q} values; remove this bound, or give it a binary code"
                )
            return require_searchable(code)
        except InputError as error:
            raise InputError(str(error), "code", *error.keys) from None

    @model_validator(mode="after")
    def _check(self) -> Self:
        self.channel.output(self._built)
        return self

    @cached_property
    def _findings(self) -> Findings:
        if (key := (self._built.digest, self.effort)) not in _LAST_SEARCH:
            _LAST_SEARCH.clear()
            _LAST_SEARCH[key] = light_codewords(self._built, effort=self.effort)
        if not (findings := _LAST_SEARCH[key]).classes:
            raise InputError(
                f"no codeword of {self._built.name} was found for the union bound; raise its "
                "effort or remove it"
            )
        return findings

    def _doubt(self) -> str:
        lightest, likely_to = self._findings.classes[0], self._findings.likely_to
        if likely_to < lightest.size - 1:
            return f"words of weight {likely_to + 1} to {lightest.size - 1} may have been missed"
        if lightest.high > _WIDEST_INTERVAL * lightest.low:
            return f"the number of words of weight {lightest.size} is not yet known"
        return ""

    @property
    def name(self) -> str:
        qpsk = " for QPSK" * (self.channel.bits_per_symbol == 2)
        return f"{'incomplete ' * bool(self._doubt())}union estimate{qpsk}, {self._built.name}"

    def subject(self) -> Subject:
        return Subject(self._built.name, self._built.n, self._built.k)

    def facts(self) -> dict[str, str]:
        terms = (
            f"{'about ' * (each.low < each.high)}{round(each.total):,} of weight {each.size}"
            for each in self._findings.classes
        )
        facts = {"codewords": "; ".join(terms), "meaning": "an estimate of the ML floor, no bound"}
        return facts | ({"incomplete": f"{self._doubt()}; raise effort"} if self._doubt() else {})

    def log_at(self, value: float) -> float:
        pairwise = _PAIRWISE[type(self.channel)]
        terms = [
            math.log(each.total) + pairwise(self.channel, value, self._built.block, each.size)
            for each in self._findings.classes
        ]
        return log_sum(np.array(terms))
