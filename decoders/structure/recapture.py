"""How many sets were missed, from how many were found by just one, two, three or four trials.

The estimate is that of Chiu, Wang, Walther and Chao, "An improved nonparametric lower bound of
species richness via a modified Good-Turing frequency formula". It is right on average if all sets
are equally easy to find, and low if they are not. So the interval's lower end is that of Chao's
log-normal interval, and its upper end allows for several times as many missed sets.
"""

from math import inf, sqrt
from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array

# More than the usual two, since the finds of one trial resemble each other.
_DEVIATIONS = 3
# With fewer orbits found more than once, nothing bounds the count.
_LEAST_RECAPTURES = 5
# A class is probably complete once its rarest orbit was found by so many trials: the fewer orbits,
# the less each says about the others.
_AMPLE_AMONG_FEW, _AMPLE_AMONG_MANY = 12, 4


class Count(NamedTuple):
    total: float
    low: float
    high: float
    is_settled: bool


def _missed(once: int, twice: int, thrice: int, four_times: int) -> tuple[float, float]:
    """Chao's estimate of the orbits never found, and the improved one."""
    plain = once * (once - 1) / (2 * (twice + 1))
    # The ratio is taken at its largest, or chance would read as unequal odds.
    if (fewest := four_times - 2 * sqrt(four_times)) <= 0:
        return plain, plain
    ratio = thrice / fewest
    return plain, plain + ratio / 4 * max(once - twice * ratio / 2, 0)


def estimate(sightings: Array, orbit_sizes: Array, allowance: float) -> Count:
    """`sightings` is zero for an orbit that no random trial found. `allowance` is the factor by
    which unequal chances may hide more sets than the estimate says."""
    found, seen = int(orbit_sizes.sum()), int(orbit_sizes[sightings > 0].sum())
    ample = max(_AMPLE_AMONG_MANY, _AMPLE_AMONG_FEW - len(sightings).bit_length())
    if sightings.min() >= ample:
        return Count(found, found, found, True)
    if not seen:
        return Count(found, found, inf, False)
    once, twice, thrice, four_times = (int((sightings == times).sum()) for times in (1, 2, 3, 4))
    plain, improved = _missed(once, twice, thrice, four_times)
    # Short orbits are found less often, so those that were missed are like the rarest found.
    rare = orbit_sizes[sightings <= max(2, sightings.min())]
    sets_each = int(rare.sum()) / len(rare)
    spread = 1 + _DEVIATIONS * sqrt(1 / (plain + 1) + 4 / (once + 1) + 1 / (twice + 1))
    fewest = plain / spread - _DEVIATIONS * sqrt(plain / spread)
    low = max(found, seen + sets_each * int(max(fewest, 0)))
    high = found + int(orbit_sizes.max()) * 2 + sets_each * (improved + 1) * spread * allowance
    if once + twice and np.count_nonzero(sightings > 1) < _LEAST_RECAPTURES:
        high = inf
    return Count(max(found, seen + sets_each * improved), low, high, False)
