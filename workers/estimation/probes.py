"""How much harm a class of sets does, roughly: the decoder is tried with more noise on a set."""

from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array
from .arithmetic import exp, total
from .journal import Journal
from .sets import sums_on

SAMPLE = 64
"""Sets of a class that are tried, and frames at a time."""
_LEAST_FAILURES = 5
_CLOSER_LOOKS, _CLOSER_TILT = 8, 0.9


class Probe(NamedTuple):
    tilt: float
    rate: float
    """For one set, by importance sampling. It is far too low where the weights are uneven."""
    least_failing: float
    most_passing: float
    """The extremes of the noise on the set, in frames that failed and in those that did not."""


def _tried(journal: Journal, name: str, size: int, tilt: float) -> Array:
    """Two rows: each frame's noise on its set, and whether it failed."""

    def run() -> Array:
        trial, law, positions = journal.trial, journal.trial.law, journal.memory[name]
        labels = np.arange(SAMPLE) % (len(positions) // size)
        sets = np.arange(0, len(positions) + 1, size), positions
        on_sets, parameter = np.full(SAMPLE, law.tilted(tilt)[0]), float(law.parameter(law.target))
        noise = trial.propose(trial.fresh(labels), journal.frames(SAMPLE), parameter, sets, on_sets)
        failed, _ = journal.decode(noise)
        journal.used(SAMPLE)
        return np.concatenate([sums_on(noise, labels, *sets), failed])

    return journal.stage(run).reshape(2, SAMPLE)


def _probe(journal: Journal, size: int, tilt: float, tried: Array) -> Probe:
    sums, failed = tried[0], tried[1] > 0
    weights = exp(size * journal.trial.law.tilted(tilt)[1] - tilt * sums[failed])
    extremes = sums[failed].min(initial=np.inf), sums[~failed].max(initial=0.0)
    return Probe(tilt, total(weights) / len(sums), *map(float, extremes))


def glance(journal: Journal, name: str, size: int) -> Probe | None:
    """At the least tilt where frames often fail, if any. `memory[name]` lists the sets."""
    for tilt in journal.trial.law.tilts().tolist():
        tried = _tried(journal, name, size, tilt)
        if np.count_nonzero(tried[1]) >= _LEAST_FAILURES:
            return _probe(journal, size, tilt, tried)
    return None


def look_closer(journal: Journal, name: str, size: int, first: Probe) -> Probe:
    """With more frames and a little less tilt, which is nearer to how the set fails unaided."""
    tilt = _CLOSER_TILT * first.tilt
    tried = np.hstack([_tried(journal, name, size, tilt) for _ in range(_CLOSER_LOOKS)])
    second = _probe(journal, size, tilt, tried)
    better = second if np.count_nonzero(tried[1]) >= _LEAST_FAILURES else first
    return Probe(
        first.tilt,
        better.rate,
        min(first.least_failing, second.least_failing),
        max(first.most_passing, second.most_passing),
    )
