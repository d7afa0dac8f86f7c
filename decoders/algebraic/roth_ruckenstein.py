"""The factors y - f(x) of Q(x, y) with f of degree below k, one coefficient at a time.

See Roth and Ruckenstein, "Efficient decoding of Reed-Solomon codes beyond half the minimum
distance". f(0) is a root of Q(0, y), and (f - f(0)) / x is then a root of Q(x, x y + f(0)). A
polynomial has a row for each power of y, constant first. Its weighted degree never grows.
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.field import GaloisField, add, divide, multiply, negate
from ...codes.algebra.field_vectors import LANES, add_scaled, padded_rows
from ...codes.algebra.list_radius import Interpolation
from ...codes.kernels.arrays import Array, Int
from ...codes.kernels.jit import routine, step


class Tree(NamedTuple):
    """A depth-first search. At most L branches are open, as no more roots can come of them."""

    source: Array
    """Q itself, and later each polynomial whose branch is being followed."""
    open: Array
    """The polynomial at the fork of each open branch."""
    branches: Array
    """Of each: the depth, the root and a bound on the number of powers of x."""
    path: Array
    found: Array
    """Shape (L, k), highest power first."""


def allocate_tree(plan: Interpolation) -> Tree:
    count = plan.y_degree + 1
    polynomials = padded_rows(count + 1, count, plan.degree + 1 + LANES)
    path = np.zeros((count + 1, plan.k), np.uint16)
    return Tree(
        source=polynomials[0],
        open=polynomials[1:],
        branches=np.zeros((count, 3), np.int64),
        path=path[0],
        found=path[1:],
    )


@step
def _shift_y(field: GaloisField, polynomial: Array, root: int, width: Int) -> None:
    """Q(x, y + root), by repeated synthetic division."""
    for done in range(len(polynomial) - 1 if root else 0):
        for j in range(len(polynomial) - 2, done - 1, -1):
            add_scaled(field, polynomial[j], root, polynomial[j + 1], width)


@routine
def _strip_x(source: Array, target: Array, slope: Int, width: Int) -> Int:
    """Q(x, x^slope y) over the highest power of x that divides it. Returns the new width."""
    common = width + len(source)
    for j in range(len(source)):
        for power in range(min(width, common - slope * j)):
            if source[j, power]:
                common = power + slope * j
                break
    for j in range(len(source)):
        row, moved = target[j], common - slope * j
        for power in range(len(row)):
            row[power] = 0
        kept, into = source[j, max(moved, 0) : width], row[max(-moved, 0) : width - common]
        for power in range(min(len(kept), len(into))):
            into[power] = kept[power]
    return width - common


@step
def _fork(field: GaloisField, tree: Tree, pending: Int, depth: Int, width: Int) -> Int:
    """Open a branch for each root of Q(0, y), where Q is `open[pending]`. Returns how many are."""
    polynomial, first = tree.open[pending], pending
    degree = len(polynomial) - 1
    while not polynomial[degree, 0]:
        degree -= 1
    low, high = np.int64(0), field.q if degree else 0
    if degree == 1:  # The usual case, which spares a search through the field.
        low = negate(field, divide(field, polynomial[0, 0], polynomial[1, 0]))
        high = low + 1
    for root in range(low, high):
        value = np.int64(0)
        for j in range(degree, -1, -1):
            value = add(field, multiply(field, value, root), polynomial[j, 0])
        if value == 0:
            if pending > first:
                _strip_x(polynomial, tree.open[pending], np.int64(0), width)
            branch = tree.branches[pending]
            branch[0], branch[1], branch[2] = depth, root, width
            pending += 1
    return pending


@routine
def find_factors(field: GaloisField, tree: Tree, degree: int) -> int:
    """Fill `found` with at most L polynomials, among them all factors of `source`."""
    k, count, pending, depth = len(tree.path), 0, np.int64(0), np.int64(-1)
    width = _strip_x(tree.source, tree.open[0], np.int64(0), degree + 1)
    while True:
        if depth < k - 1:
            pending = _fork(field, tree, pending, depth + 1, width)
        if pending == 0:
            return count
        pending -= 1
        depth, root, width = tree.branches[pending]
        tree.path[k - 1 - depth] = root
        if depth == k - 1:
            for power in range(k):
                tree.found[count, power] = tree.path[power]
            count += 1
        else:
            _strip_x(tree.open[pending], tree.source, np.int64(0), width)
            _shift_y(field, tree.source, root, width)
            width = _strip_x(tree.source, tree.open[pending], np.int64(1), width)
