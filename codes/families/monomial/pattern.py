"""What puncturing and shortening do to the rows of a polar code.

Under successive cancellation, p punctured positions make p rows useless on any channel, and s
shortened ones make s rows certain.
"""

from typing import NamedTuple, Self

import numpy as np

from ...inputs.spec import InputError
from ...kernels.arrays import Array
from ...puncturing import Positions, count_of, listed_positions


class Pattern(NamedTuple):
    """Masks over the positions of the mother."""

    punctured: Array
    shortened: Array

    @classmethod
    def of(cls, n: int, puncture: Positions, shorten: Positions) -> Self:
        """A count punctures the first positions that are left, and shortens the last."""
        punctured, shortened = (
            np.isin(np.arange(n), each) for each in listed_positions(n, puncture, shorten)
        )
        if (removed := count_of(puncture) + count_of(shorten)) >= n:
            key = "puncture" if puncture else "shorten"
            raise InputError(f"{removed} positions are removed, and n = {n}; keep more", key)
        left = np.flatnonzero(~punctured & ~shortened)
        if isinstance(puncture, int):
            punctured[left[:puncture]] = True
        if isinstance(shorten, int):
            shortened[left[::-1][:shorten]] = True
        return cls(punctured, shortened)

    def rows(self, order: list[int], dimension: int) -> list[int]:
        """The certain rows, which shortening uses up, and the first useful others in `order`."""
        useless, certain = _erased_rows(self.punctured), ~_erased_rows(~self.shortened)
        used_up = np.flatnonzero(certain).tolist()
        free = [row for row in order if not useless[row] and not certain[row]]
        return used_up + free[: dimension - len(used_up)]


def _erased_rows(erased: Array) -> Array:
    """The rows that stay unknown when just these positions are erased."""
    nodes = erased.reshape(1, -1)
    while nodes.shape[1] > 1:
        first, second = np.hsplit(nodes, 2)
        nodes = np.hstack([first | second, first & second]).reshape(2 * len(nodes), -1)
    return nodes.ravel()
