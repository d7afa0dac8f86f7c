"""How many light codewords a code has, estimated by re-encoding on random information sets.

The density at weight w is the share of all words of that weight that are codewords. In a random
code it is 2^-(n - k) at every weight; in RM, polar and LDPC codes it is far higher at low ones.
"""

from collections.abc import Iterator
from itertools import accumulate, chain, count, islice
from math import comb
from typing import NamedTuple

import numpy as np

from ....codes.kernels.arrays import Array
from ....codes.kernels.jit import kernel
from ....codes.kernels.simd import popcount
from ..reliable_basis import Basis, Scratch, find_basis
from ..tableau import Systematic
from .hashing import scatter

_PAIRED_COLUMNS = 256
# Fewer sightings, or a smaller excess over a random code, may be chance.
_LEAST_SIGHTINGS = 3
_LEAST_EXCESS_BITS = 3
# A weight that the count says little about gets a term where it could hide this excess.
_LEAST_HIDDEN_BITS = 8
# Such terms change slowly with the weight, so they are this fraction of the weight apart.
_HIDDEN_SPACING = 16


class Spectrum(NamedTuple):
    densities: Array
    """Rows (w, log2 density), for the weights where the code may be denser than a random one."""
    lightest: int
    """The least of those weights at which codewords were counted, or zero."""
    lightest_count: float
    """log2 of the number of codewords of that weight."""


def _binomials(n: int) -> Iterator[int]:
    """C(n, 0), C(n, 1), ..., and then zeros."""
    return accumulate(count(), lambda ways, taken: ways * (n - taken) // (taken + 1), initial=1)


def light_spectrum(distance: int, form: Systematic, basis: Basis, scratch: Scratch) -> Spectrum:
    """A count that finds nothing at a weight only shows that the density is under about one over
    the number of words tried. Unless the weight is below `distance`, it is taken to be that."""
    k, rows = len(form.information), len(form.parity)
    trials = min(max(2, (1 << 26) // (k + rows) ** 2), 1024)
    sightings = _count_weights(trials, form, basis, scratch).tolist()
    pairs, light, counted, next_hidden = comb(min(k, _PAIRED_COLUMNS), 2), [], [], distance
    for weight, words, beside_one, beside_two in zip(
        range(1, (k + rows) // 2 + 1),
        islice(_binomials(k + rows), 1, None),
        _binomials(rows),
        chain([0], _binomials(rows)),
        strict=False,
    ):
        tried, seen = trials * (k * beside_one + pairs * beside_two), sightings[weight]
        density = max(seen, 1).bit_length() - tried.bit_length()
        if seen >= _LEAST_SIGHTINGS:
            if density >= _LEAST_EXCESS_BITS - rows:
                light.append((weight, density))
                counted.append((weight, float(density + words.bit_length())))
        elif next_hidden <= weight <= rows // 2 and (seen or words > tried):
            density = min(density, k - words.bit_length())
            if density >= _LEAST_HIDDEN_BITS - rows:
                light.append((weight, density))
                next_hidden = weight + 1 + weight // _HIDDEN_SPACING
    lightest, lightest_count = counted[0] if counted else (0, 0.0)
    return Spectrum(np.array(light, np.float64).reshape(-1, 2), lightest, lightest_count)


@kernel
def _count_weights(trials: int, form: Systematic, basis: Basis, scratch: Scratch) -> Array:
    """Count, by weight, the codewords with one or two ones in each trial's information set."""
    n, k, tableau = len(scratch.order), len(form.information), basis.tableau
    llr, sightings = np.empty(n, np.float32), np.zeros(n + 1, np.int64)
    for trial in range(trials):
        for position in range(n):
            llr[position] = scatter(trial, position)
        find_basis(llr, form, basis, scratch)
        for first in range(k):
            weight = 1
            for plane in range(len(tableau)):
                weight += popcount(tableau[plane, first])
            sightings[weight] += 1
            for second in range(first if first < _PAIRED_COLUMNS else 0):
                weight = 2
                for plane in range(len(tableau)):
                    weight += popcount(tableau[plane, first] ^ tableau[plane, second])
                sightings[weight] += 1
    return sightings
