"""What a search for light codewords or trapping sets returns.

`codewords.light_codewords` and `trapping.trapping_sets` are the two searches. Each is a function
of the code, the seed and the effort alone. `rounds.Search` runs one in bounded rounds.
"""

from typing import Literal, NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array
from .symmetry import Symmetry

Status = Literal["complete", "probably complete", "growing"]
"""Whether every set of a class was found: by proof, by recapture, or not as far as is known."""


class SetClass(NamedTuple):
    """The sets of `size` positions that leave `odd_checks` checks unsatisfied."""

    size: int
    odd_checks: int
    """Zero for codewords."""
    representatives: Array
    """Shape (orbits, size): the ascending positions of one set from each orbit.

    There may be none, in a class of codewords that was counted through the dual code."""
    orbit_sizes: Array
    """Shifts by 0, 1, ... up to one less than this give the distinct sets of the orbit."""
    symmetry: Symmetry
    total: float
    """The estimated number in all."""
    low: float
    high: float
    """With `low`, an interval for `total`. It is infinite if too few sets were found twice."""
    status: Status

    @property
    def found(self) -> int:
        return int(self.orbit_sizes.sum())

    def supports(self, limit: int | None = None) -> Array:
        """Shape (found, size), or `limit` rows spread evenly over those."""
        count = self.found if limit is None else min(limit, self.found)
        return self.numbered(np.arange(count) * self.found // max(count, 1))

    def numbered(self, numbers: Array) -> Array:
        """The sets with these numbers, from 0 to `found` - 1, each as ascending positions."""
        ends = np.cumsum(self.orbit_sizes)
        orbits = np.searchsorted(ends, numbers, side="right")
        steps = numbers - (ends - self.orbit_sizes)[orbits]
        return np.sort(self.symmetry.shifted(self.representatives[orbits], steps[:, None]), axis=1)


class Findings(NamedTuple):
    classes: tuple[SetClass, ...]
    """Codewords lightest first; trapping sets by size + 2 odd_checks, a rough order of harm."""
    n: int
    """How many positions there are: the code's, or for trapping sets those of its graph."""
    sent: Array
    """For each bit that is sent, its position. One that is not listed is punctured."""
    symmetry: Symmetry
    proven_to: int
    """No class of up to this size is missing, among those that the search lists."""
    likely_to: int
    """The same, but by a search that would have met a lone codeword with a chance of 99%."""
    notes: tuple[str, ...] = ()
    """In words, what limited the search."""
