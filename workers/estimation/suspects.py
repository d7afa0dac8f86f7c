"""The light codewords and trapping sets of a code, as classes of sets of the bits that are sent."""

import math
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...codes.code import Code
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ...decoders.structure.codewords import light_codewords
from ...decoders.structure.findings import Findings, SetClass
from ...decoders.structure.trapping import trapping_sets

_MOST_CLASSES = {light_codewords: 4, trapping_sets: 24}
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

    @property
    def found(self) -> float:
        return self.source.found * self.share

    @property
    def likely_total(self) -> float:
        """A search that cannot bound a count is taken to have found at most half."""
        return max(self.source.total * self.share, self.found * (1 + math.isinf(self.source.high)))

    def supports(self, most: int) -> Array:
        """Shape (sets, size): all that were found, or about `most` of them."""
        bits = _as_sent(self.source, self.copies, math.ceil(most / self.share))
        bits = bits[(bits >= 0).sum(axis=1) == self.size]
        return bits[bits >= 0].reshape(-1, self.size).astype(np.int32)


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


_found: dict[tuple[str, int], tuple[list[Suspect], list[Suspect]]] = {}


def suspects_of(code: Code) -> tuple[list[Suspect], list[Suspect]]:
    """Codewords, lightest first, and trapping sets. They depend on the code alone.

    There are none of a kind whose search does not take the code, as for any over GF(q).
    """
    name = code.digest, code.distance
    if name not in _found:
        effort = min(1.0, max(_LEAST_EFFORT, code.n / _LENGTH_AT_FULL_EFFORT))
        codewords: list[Suspect] = []
        traps: list[Suspect] = []
        for search, suspects in ((light_codewords, codewords), (trapping_sets, traps)):
            with suppress(InputError):
                suspects += _suspects(search(code, 0, effort), _MOST_CLASSES[search])
        # Both searches list the codewords of a graph.
        known = {(each.size, 0, each.found) for each in codewords}
        traps = [x for x in traps if (x.size, x.source.odd_checks, x.found) not in known]
        if len(_found) >= _KEPT:
            del _found[next(iter(_found))]
        _found[name] = codewords, traps
    return _found[name]
