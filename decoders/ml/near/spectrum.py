"""How many light codewords a code has, estimated by re-encoding on random information sets.

The density at weight w is the share of all words of that weight that are codewords. In a random
code it is 2^-(n - k) at every weight; in RM, polar and LDPC codes it is far higher at low ones.
"""

from math import comb

import numpy as np

from ....codes.kernels.arrays import Array
from ....codes.kernels.jit import kernel
from ....codes.kernels.simd import popcount
from ..reliable_basis import Basis, Scratch, find_basis
from ..tableau import Systematic
from .hashing import scatter

_PAIRED_COLUMNS = 256
_HEAVIEST = 128
# Fewer sightings, or a smaller excess over a random code, may be chance.
_LEAST_SIGHTINGS = 3
_LEAST_EXCESS_BITS = 3


def light_densities(form: Systematic, basis: Basis, scratch: Scratch) -> Array:
    """Rows (w, log2 density), for the weights where the code is denser than a random one."""
    k, rows = len(form.information), len(form.parity)
    trials = min(max(2, (1 << 26) // (k + rows) ** 2), 1024)
    sightings = _count_weights(trials, form, basis, scratch).tolist()
    pairs, light = comb(min(k, _PAIRED_COLUMNS), 2), []
    for weight in range(1, _HEAVIEST):
        if sightings[weight] >= _LEAST_SIGHTINGS:
            tried = k * comb(rows, weight - 1)
            tried += pairs * comb(rows, weight - 2) if weight > 1 else 0
            density = sightings[weight].bit_length() - (trials * tried).bit_length()
            if density >= _LEAST_EXCESS_BITS - rows:
                light.append((weight, density))
    return np.array(light, np.float64).reshape(-1, 2)


@kernel
def _count_weights(trials: int, form: Systematic, basis: Basis, scratch: Scratch) -> Array:
    """Count, by weight, the codewords with one or two ones in each trial's information set."""
    n, k, tableau = len(scratch.order), len(form.information), basis.tableau
    llr, sightings = np.empty(n, np.float32), np.zeros(_HEAVIEST + 1, np.int64)
    for trial in range(trials):
        for position in range(n):
            llr[position] = scatter(trial, position)
        find_basis(llr, form, basis, scratch)
        for first in range(k):
            weight = 1
            for plane in range(len(tableau)):
                weight += popcount(tableau[plane, first])
            sightings[min(weight, _HEAVIEST)] += 1
            for second in range(first if first < _PAIRED_COLUMNS else 0):
                weight = 2
                for plane in range(len(tableau)):
                    weight += popcount(tableau[plane, first] ^ tableau[plane, second])
                sightings[min(weight, _HEAVIEST)] += 1
    return sightings
