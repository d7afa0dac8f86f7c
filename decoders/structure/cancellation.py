"""The lightest sets of sent bits on which successive cancellation fails.

An input of a left child is unknown if either of its two sources is, and one of a right child if
both are: see Arikan, "Channel polarization". So the least sets that leave a free row unknown can be
counted and listed exactly. The decoder meets the row before any later frozen bit or CRC, so most
of them are no codewords.
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.sparse_matrix import lists_of
from ...codes.binary import TREE_CODES
from ...codes.code import Code, mother_of
from ...codes.kernels.arrays import Array
from ...codes.puncturing import NOWHERE
from ..sc.tree import free_rows
from .findings import Findings, SetClass
from .symmetry import no_symmetry

SIZES = 4
"""So many sizes are followed, from the least."""
_MOST_POSITIONS = 1 << 18
"""Of a class with more, an even sample is listed."""
_TOO_MANY = float(1 << 40)
"""Counts stop here. No sample could stand for such a class, and it outweighs all heavier ones."""
_NEVER = 1 << 32


class _Depth(NamedTuple):
    """For each input of each node at one depth of the tree, the sets that leave it unknown."""

    least: Array
    counts: Array
    """Shape (n, SIZES): of the sets with `least`, `least` + 1, .. bits."""

    def of_size(self, at: Array, size: Array | int) -> Array:
        extra = size - self.least[at]
        return self.counts[at, np.clip(extra, 0, SIZES - 1)] * ((extra >= 0) & (extra < SIZES))

    def children(self, half: int) -> "_Depth":
        at = np.arange(len(self.least))
        first, second, is_right = at & ~half, at | half, at & half > 0
        sources = self.least[first], self.least[second]
        least = np.where(is_right, np.add(*sources), np.minimum(*sources))
        sizes = least[:, None] + np.arange(SIZES)
        either = self.of_size(first[:, None], sizes) + self.of_size(second[:, None], sizes)
        both = np.zeros_like(either)
        for extra in range(SIZES):
            both[:, extra:] += (
                self.counts[first, extra, None] * self.counts[second, : SIZES - extra]
            )
        counts = np.minimum(np.where(is_right[:, None], both, either), _TOO_MANY)
        # What puncturing alone leaves unknown has the empty set, and needs no other.
        counts[least == 0] = np.arange(SIZES) == 0
        return _Depth(least, counts)


def _sources(above: _Depth, half: int, parts: Array) -> Array:
    """A column of `parts` is a set's index, an input, and the size and number of the part of the
    set that leaves that input unknown. Returns the same for the depth above."""
    is_right = parts[1] & half > 0
    index, at, size, number = parts[:, ~is_right]
    of_first = above.of_size(at, size).astype(np.int64)
    is_second = number >= of_first
    either = index, at + half * is_second, size, number - of_first * is_second

    index, at, size, number = parts[:, is_right]
    first_size, is_open = above.least[at - half], np.ones(len(at), np.bool_)
    for _ in range(SIZES - 1):
        pairs = above.of_size(at - half, first_size) * above.of_size(at, size - first_size)
        is_open &= number >= pairs
        number, first_size = number - (pairs * is_open).astype(np.int64), first_size + is_open
    numbers = np.divmod(number, above.of_size(at, size - first_size).astype(np.int64))
    first = index, at - half, first_size, numbers[0]
    second = index, at, size - first_size, numbers[1]
    parts = np.hstack([np.stack(each) for each in (either, first, second)])
    return parts[:, parts[2] > 0]


def _listed(depths: list[_Depth], rows: Array, size: int, numbers: Array, sent: Array) -> Array:
    """The sets of that size with those numbers, which run through `rows`."""
    counts = depths[-1].of_size(rows, size).astype(np.int64)
    ends, indices = np.cumsum(counts), np.arange(len(numbers))
    row = np.searchsorted(ends, numbers, side="right")
    parts = np.stack([indices, rows[row], np.full_like(row, size), numbers - (ends - counts)[row]])
    for height, above in enumerate(reversed(depths[:-1])):
        parts = _sources(above, 1 << height, parts)
    _, positions, copies, _ = parts[:, np.argsort(parts[0], kind="stable")]
    starts, places = lists_of(sent, np.arange(len(sent)), len(depths[0].least))
    shifts = np.repeat(starts[positions].astype(np.int64) - (np.cumsum(copies) - copies), copies)
    bits = places[shifts + np.arange(len(shifts))]
    return np.sort(bits.reshape(-1, size), axis=1).astype(np.int32)


def cancellation_sets(code: Code) -> Findings:
    """For a code that has a decoding tree, or whose mother has."""
    tree = TREE_CODES.require(mother_of(code), "successive cancellation decodes")
    sent = code.mother.sent if code.mother else np.arange(code.n)
    shortened = code.mother.shortened if code.mother else NOWHERE
    root = _Depth(np.bincount(sent, minlength=tree.n), np.zeros((tree.n, SIZES)))
    root.counts[:, 0], root.counts[shortened], root.least[shortened] = 1, 0, _NEVER
    depths, rows, symmetry = [root], free_rows(tree), no_symmetry(code.n)
    while half := tree.n >> len(depths):
        depths.append(depths[-1].children(half))
    sizes = (depths[-1].least[rows, None] + np.arange(SIZES))[depths[-1].counts[rows] > 0]
    classes = []
    for size in np.unique(sizes[sizes > 0])[:SIZES].tolist():
        if (total := int(depths[-1].of_size(rows, size).sum())) >= _TOO_MANY:
            break
        found = min(total, max(1, _MOST_POSITIONS // size))
        sets = _listed(depths, rows, size, np.arange(found) * total // found, sent)
        status = "complete" if found == total else "growing"
        alone = np.ones(found, np.int32)
        classes.append(SetClass(size, 0, sets, alone, symmetry, total, total, total, status))
    return Findings(tuple(classes), code.n, np.arange(code.n), symmetry, 0, 0)
