"""What the points of a pairing do with their first frames. Several laws read one simulation."""

import hashlib
import math
from functools import cache
from typing import NamedTuple

import numpy as np

from twins.maximum_likelihood import chances_of_ml
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.workers.chain import Chain
from wersim.workers.noiseless import RELIABILITIES, noiseless_errors, noiseless_warning

FRAMES = 128
_chances = {}  # By the key of the frames, which decoders share.


class Outcome(NamedTuple):
    identity: str
    decisions: str
    """A hash of each frame's counts."""
    errors: int
    lead_over_ml: float
    """In standard errors: how many more frames are right than exact ML can expect."""
    false_certificates: int
    """Frames counted as ML errors that exact ML is sure to decode."""
    noiseless_errors: int
    warning: str | None


class _SharingCodes(Sweep):
    """All such sweeps build a code once, as if they were one. Building would take most time."""

    codes = {}

    def _build(self, *arguments):
        self._codes = self.codes
        return super()._build(*arguments)


def sweep_of(entries, alone=False, **keys):
    return (Sweep if alone else _SharingCodes)(MappingSource({"curves": entries, **keys}))


def _against_ml(chain, counts):
    point = chain.point
    if point.key not in _chances:
        _chances[point.key] = chances_of_ml(point.code, *chain.send(0, FRAMES))
    chances = _chances[point.key]
    leads = ~counts["word_errors"] - chances
    # A frame's variance is at least that of ML's own guess among its ties.
    variance = np.maximum(leads**2, chances * (1 - chances)).sum()
    certified = counts.get("ml_errors", np.zeros(FRAMES, bool))
    return leads.sum() / math.sqrt(max(1, variance)), int((certified & (chances == 1)).sum())


def observe(point):
    chain = Chain(point)
    counts = chain.count(0, FRAMES)
    errors = int(counts["word_errors"].sum())
    decisions = hashlib.sha256(b"".join(each.tobytes() for each in counts.values())).hexdigest()
    noiseless = sum(noiseless_errors(chain, each, 0, FRAMES // 4) for each in RELIABILITIES)
    warning = noiseless_warning(chain) if noiseless else None
    return Outcome(
        point.identity, decisions, errors, *_against_ml(chain, counts), noiseless, warning
    )


@cache
def outcomes(pairing):
    """With much noise, less, and next to none."""
    return [observe(point) for point in sweep_of([pairing.entry()]).points]
