"""How far Guruswami-Sudan decoding of an [n, k] Reed-Solomon code reaches, and at what cost.

See McEliece, "The Guruswami-Sudan decoding algorithm for Reed-Solomon codes". A polynomial Q(x, y)
with a zero of multiplicity s at each received point has the factor y - f(x) for every f within the
radius, if its (1, k - 1)-weighted degree is below s (n - radius). One exists if there are more
such monomials than the n s (s + 1) / 2 constraints.
"""

from bisect import bisect_left
from itertools import count
from math import isqrt
from typing import NamedTuple


def limit_radius(n: int, k: int) -> int:
    """The Johnson radius t_inf, which a large enough multiplicity reaches."""
    return n - 1 - isqrt((k - 1) * n)


class Interpolation(NamedTuple):
    n: int
    k: int
    radius: int
    multiplicity: int

    @property
    def degree(self) -> int:
        """The largest weighted degree that Q may have."""
        return self.multiplicity * (self.n - self.radius) - 1

    @property
    def _constraints(self) -> int:
        return self.n * self.multiplicity * (self.multiplicity + 1) // 2

    @property
    def _highest_power(self) -> int:
        return self.degree // (self.k - 1) if self.k > 1 else self._constraints

    def _has_solution(self, y_degree: int) -> bool:
        monomials = (y_degree + 1) * (2 * self.degree + 2 - y_degree * (self.k - 1)) // 2
        return monomials > self._constraints

    @property
    def exists(self) -> bool:
        return self._has_solution(self._highest_power)

    @property
    def y_degree(self) -> int:
        """The least that is enough. No list is longer."""
        return bisect_left(range(self._highest_power + 1), True, key=self._has_solution)

    @property
    def products(self) -> int:
        """About how many a frame takes, to interpolate n - k points and then to factor."""
        constraints, rows = self._constraints * (self.n - self.k) // self.n, self.y_degree + 1
        return (rows * constraints**2 + self.k * rows**2 * self.degree) // 2

    @property
    def symbols(self) -> int:
        """About how many field elements of memory both steps take."""
        return 2 * (self.y_degree + 1) ** 2 * (self.degree + 64)


def radius_of(n: int, k: int, multiplicity: int) -> int:
    """The largest radius that the multiplicity guarantees."""
    radii = range(limit_radius(n, k), 0, -1)
    return next((t for t in radii if Interpolation(n, k, t, multiplicity).exists), 0)


def cheapest_interpolation(n: int, k: int, radius: int) -> Interpolation:
    """The least multiplicity that reaches a radius of at most t_inf."""

    def reaches(multiplicity: int) -> bool:
        return Interpolation(n, k, radius, multiplicity).exists

    enough = next(filter(reaches, (1 << power for power in count())))
    return Interpolation(n, k, radius, bisect_left(range(enough), True, lo=1, key=reaches))


def radius_facts(n: int, k: int) -> dict[str, str]:
    limit = limit_radius(n, k)
    return {
        "unique decoding radius": str((n - k) // 2),
        "largest list decoding radius": str(limit),
    }
