"""The light sets that a decoder may fail on, as classes of sets of the bits that are sent."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...codes.binary import BINARY, BinaryCode
from ...codes.code import Code
from ...codes.inputs.hashing import hash_of
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ...decoders.structure.cancellation import cancellation_sets
from ...decoders.structure.codewords import light_codewords
from ...decoders.structure.findings import Findings, SetClass
from ...decoders.structure.inner import inner_codewords
from ...decoders.structure.trapping import trapping_sets

_LEAST_EFFORT, _LENGTH_AT_FULL_EFFORT = 0.02, 1024
_KEPT = 2


class Suspect(NamedTuple):
    """Those sets of a class that have `size` bits on the channel."""

    source: SetClass
    copies: Array
    """For each position of the search, the bits that carry it, padded with -1."""
    size: int
    share: float
    """Of the class, judged from a sample."""
    starts: range = range(1)
    """Of the code's segments. Each has the same sets."""

    @property
    def found(self) -> float:
        return self.source.found * self.share * len(self.starts)

    @property
    def likely_total(self) -> float:
        """A search that cannot bound a count is taken to have found at most half."""
        total = self.source.total * self.share * len(self.starts)
        return max(total, self.found * (1 + math.isinf(self.source.high)))

    def supports(self, most: int) -> Array:
        """Shape (sets, size): all that were found, or about `most` of them."""
        bits = _as_sent(self.source, self.copies, math.ceil(most / self.share / len(self.starts)))
        bits = bits[(bits >= 0).sum(axis=1) == self.size]
        return np.add.outer(self.starts, bits[bits >= 0]).reshape(-1, self.size).astype(np.int32)


def _as_sent(source: SetClass, copies: Array, most: int) -> Array:
    supports = source.supports(most)
    return copies[supports].reshape(len(supports), -1)


def _copies(findings: Findings) -> Array:
    order = np.argsort(findings.sent, kind="stable")
    positions = findings.sent[order]
    turns = np.arange(len(order)) - np.searchsorted(positions, positions)
    copies = np.full((findings.n, turns.max() + 1), -1, np.int32)
    copies[positions, turns] = order
    return copies


def _suspects(findings: Findings, most_classes: int) -> list[Suspect]:
    copies, suspects = _copies(findings), []
    for source in (each for each in findings.classes if each.found):
        sizes = (_as_sent(source, copies, 1024) >= 0).sum(axis=1)
        for size, count in zip(*np.unique(sizes[sizes > 0], return_counts=True), strict=True):
            suspects.append(Suspect(source, copies, int(size), int(count) / len(sizes)))
    return suspects[:most_classes]


def _searched(code: BinaryCode) -> tuple[list[Suspect], list[Suspect]]:
    part = code.decoded_part.linear_part
    effort = min(1.0, max(_LEAST_EFFORT, part.n / _LENGTH_AT_FULL_EFFORT))

    def by(search: Callable[[], Findings], most_classes: int) -> list[Suspect]:
        try:
            suspects = _suspects(search(), most_classes)
        except InputError:
            return []
        return [each._replace(starts=range(0, code.n, part.n)) for each in suspects]

    codewords, others = by(lambda: light_codewords(part, 0, effort), 4), []
    for suspects in (
        by(lambda: trapping_sets(part, 0, effort), 24),
        by(lambda: inner_codewords(part, 0, effort), 8),
        by(lambda: cancellation_sets(part), 4),
    ):
        # Several searches may list the same words.
        known = {(x.size, x.source.odd_checks, x.found) for x in codewords + others}
        others += [x for x in suspects if (x.size, x.source.odd_checks, x.found) not in known]
    return codewords, others


_found: dict[bytes, tuple[list[Suspect], list[Suspect]]] = {}


def suspects_of(code: Code) -> tuple[list[Suspect], list[Suspect]]:
    """Codewords, lightest first, and the sets that only some decoders fail on.

    They depend on the code alone. There are none of a kind whose search does not take the code.
    """
    if not BINARY.includes(code):
        return [], []
    name = hash_of([code.digest, code.distance, code.traits])
    if name not in _found:
        if len(_found) >= _KEPT:
            del _found[next(iter(_found))]
        _found[name] = _searched(BINARY.require(code, "the searches take"))
    return _found[name]
