"""The pilot's walk down a path, which chooses the levels and measures the moves that each needs."""

from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array
from .arithmetic import exp, log, total
from .plan import LOWEST_RATE, Moves, Schedule
from .population import SIZE_FACTORS, Population

_LEVEL_SPREAD = 0.7
"""The deviation of the log weights that one level adds. It keeps 60% of the effective sample."""
_CORRELATION = 0.4
_LEAST_RENEWAL, _AMPLE_RENEWAL = 0.4, 2.0
"""A level's *renewal* is the sum of a frame's accepted plain step sizes. Some is always needed, as
the other move can hide a core of the noise that does not change. Correlation that outlasts much
of it is between kinds of failure that no move connects."""
_AMPLE_WITH_KEEPING = 128
"""Correlation that outlasts so many moves, half of them keeping ones, is between codewords of
different weights. Resampling shifts the balance of those more cheaply than moves do."""
_MARGIN = 1.5
"""Replicas make so many times the moves that the pilot measured."""
_FIRST_BLOCK, _MOST_MOVES, _MOST_LEVELS = 6, 1500, 1000
_PROBING_PERIOD, _KEEPING_PERIOD = 8, 2


class Descent(NamedTuple):
    points: Array
    rates: Array
    """A rough estimate at each point."""
    moves: Array
    unmixed: Array
    """For each level, whether the most moves allowed were too few."""

    def schedule(self, first: int, size: int) -> Schedule:
        """From that point on, with draws enough for a population of that size."""
        draws = int(1.25 * size / min(self.rates[first], 1.0))
        return Schedule(draws, self.points[first:], self.moves[first:])


class _Tuner:
    """Moves each step size towards the most renewal per decode, and sees if keeping moves pay."""

    def __init__(self) -> None:
        self.sizes, self._tallies = np.array([0.15, 0.6]), np.zeros((3, 2))

    @property
    def keeping_pays(self) -> bool:
        proposals, accepted, changes = self._tallies
        plain, keeping = changes / np.maximum(proposals, 1)
        return keeping > 1.5 * plain and accepted[1] > 0.05 * proposals[1]

    def moves(self, count: int) -> Moves:
        period = _KEEPING_PERIOD if self.keeping_pays else _PROBING_PERIOD
        return Moves(count, float(self.sizes[0]), float(self.sizes[1]), period)

    def learn(self, tallies: Array) -> float:
        """Returns the renewal per plain move."""
        proposals, accepted, _ = tallies
        sizes = np.minimum(self.sizes[:, None] * SIZE_FACTORS, 1)
        # Half an acceptance of the smallest step keeps the ratio finite.
        gains = (accepted * sizes + sizes[:, :1] / 2) / np.maximum(proposals, 1)
        factors = exp(0.4 * log(gains[:, 2] / gains[:, 0]))
        factors = np.where(accepted[:, 0] < 0.08 * proposals[:, 0], 0.7, factors)
        self.sizes = np.clip(self.sizes * np.clip(factors, 0.6, 1.5), [1e-4, 1e-2], 1.5)
        self._tallies = 0.8 * self._tallies + tallies[..., 0] + tallies[..., 1] + tallies[..., 2]
        return total(accepted[0] * sizes[0]) / total(proposals[0])


def descend(population: Population, start: float) -> Descent:
    """The population has been drawn at `start`. It stops early at `LOWEST_RATE`."""
    path, tuner = population.path, _Tuner()
    for _ in range(3):
        summary = population.carry(start, start, tuner.moves(_FIRST_BLOCK))
        tuner.learn(summary.tallies)
    summary = population.carry(start, start, tuner.moves(1))
    points, log_rates, rows, unmixed = [start], [summary.log_rate], [], []
    lowest = log(LOWEST_RATE)
    while (at := points[-1]) > path.end and summary.log_rate > lowest and len(rows) < _MOST_LEVELS:
        step = min(path.longest_step, _LEVEL_SPREAD / max(summary.spread, 1e-9))
        stop = at - step if at - 1.3 * step > path.end else path.end
        summary = population.carry(at, stop, tuner.moves(2))
        count, plain_moves, renewal, is_mixed = 0, 0.0, 0.0, False
        while not is_mixed and count < _MOST_MOVES:
            moves = tuner.moves(max(_FIRST_BLOCK, count // 4))
            summary = population.carry(stop, stop, moves, then_mark=False)
            plain = moves.turns * (1 - 1 / moves.keeping_period)
            count, plain_moves = count + moves.turns, plain_moves + plain
            renewal += plain * tuner.learn(summary.tallies)
            is_settled = tuner.keeping_pays and count >= _AMPLE_WITH_KEEPING
            is_loose = summary.correlation <= _CORRELATION or is_settled
            is_mixed = renewal >= (_LEAST_RENEWAL if is_loose else _AMPLE_RENEWAL)
        pays = tuner.keeping_pays
        needed = 2 * plain_moves if pays else plain_moves
        rows.append([needed, *tuner.sizes, _KEEPING_PERIOD * pays])
        points.append(stop)
        log_rates.append(summary.log_rate)
        unmixed.append(not is_mixed)
    moves = _smoothed(np.array(rows).reshape(-1, len(Moves._fields)))
    return Descent(np.array(points), exp(np.array(log_rates)), moves, np.array(unmixed, np.bool_))


def _smoothed(rows: Array) -> Array:
    """One level's measure is noisy, so its neighbours have a say."""
    if len(rows):
        padded = np.concatenate([rows[:1], rows, rows[-1:]])[:, :3]
        rows[:, :3] = (padded[:-2] + padded[1:-1] + padded[2:]) / 3
        rows[:, 0] = np.ceil(_MARGIN * rows[:, 0])
    return rows
