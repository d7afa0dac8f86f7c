"""The job that makes the plan. No frame of it goes into the estimate, which is thus unbiased."""

import numpy as np

from .descent import Descent, descend
from .journal import Journal
from .laws import Law
from .method import Record
from .modes import hidden_modes
from .paths import Inflated
from .plan import Findings, Schedule, counting
from .population import Population

_LADDER_DRAWS = 128
_LEAST_FAILURES, _MOST_FAILURES = 3, 16
"""Of the ladder's draws, at a place to start from."""
_COUNTABLE = 1e-3
"""From this rate up, replicas only count."""
_COUNTED_FAILURES = 16
_BLIND_DRAWS = 8192
_START_SHARE, _RUNG_SHARE = 0.2, 0.15
"""The most that a replica spends on its first draws and on its check, beside its moves."""
_RUNG_FAILURES = 5


def population_size(law: Law) -> int:
    """Long codes need more moves, and moves are worth more than frames."""
    return 64 if law.uses <= 1024 else 32


def _start(population: Population, law: Law) -> tuple[float, int]:
    """A place where some percent of the frames fail, and how many of the ladder's draws did."""
    quiet = noisy = law.target
    step = 0.25
    while (failures := population.draw(noisy, _LADDER_DRAWS)) < _LEAST_FAILURES:
        if not law.is_random or noisy >= law.noisiest:
            return law.target, 0
        quiet, noisy = noisy, min(noisy + step, law.noisiest)
        step = max(1.2 * step, min(-noisy / 4, 100))
    for _ in range(12):
        if failures <= _MOST_FAILURES or quiet == noisy:
            break
        middle = (quiet + noisy) / 2
        if (found := population.draw(middle, _LADDER_DRAWS)) < _LEAST_FAILURES:
            quiet = middle
        else:
            noisy, failures = middle, found
    return noisy, failures


def _only_counting(journal: Journal, rate: float) -> Record:
    draws = max(256, int(_COUNTED_FAILURES / rate)) if rate else _BLIND_DRAWS
    findings = Findings(journal.decodes, rate)
    return counting(journal.trial.law.target, draws).record("") | {"findings": np.array(findings)}


def _cheapest_start(descent: Descent) -> int:
    """The last point where drawing a failure costs little beside the moves that are left."""
    moves_left = np.cumsum(descent.moves[::-1, 0])[::-1]
    affordable = np.flatnonzero(descent.rates[:-1] * moves_left * _START_SHARE >= 1)
    return int(affordable[-1]) if len(affordable) else 0


def _rung(descent: Descent, first: int, size: int) -> tuple[int, int]:
    """The lowest point that a replica can afford to count at, and the frames for that."""
    draws = int(max(2000, _RUNG_SHARE * size * np.cumsum(descent.moves[first:, 0])[-1]))
    countable = np.flatnonzero(descent.rates[first:] * draws >= _RUNG_FAILURES)
    return max(1, *countable.tolist(), 0), draws


def run_pilot(journal: Journal) -> Record:
    law = journal.trial.law
    population = Population(journal, Inflated(law), population_size(law))
    start, failures = _start(population, law)
    if start == law.target:
        return _only_counting(journal, failures / _LADDER_DRAWS)
    if not population.fill(start, population.size * _LADDER_DRAWS // failures, attempts=4):
        return _only_counting(journal, 0.0)
    descent = descend(population, start)
    rate = float(descent.rates[-1])
    if rate >= _COUNTABLE and descent.points[-1] == law.target:
        return _only_counting(journal, rate)
    first = _cheapest_start(descent)
    schedule: Schedule = descent.schedule(first, population.size)
    rung, rung_draws = _rung(descent, first, population.size)
    findings = Findings(
        rate=rate,
        is_out_of_reach=descent.points[-1] != law.target,
        unmixed_levels=int(np.count_nonzero(descent.unmixed[first:])),
        rung=rung,
        rung_draws=rung_draws,
    )
    around: Record = {}
    if not findings.is_out_of_reach:
        around, findings = hidden_modes(journal, population, findings)
    findings = findings._replace(decodes=journal.decodes)
    return schedule.record("") | around | {"findings": np.array(findings, np.float64)}
