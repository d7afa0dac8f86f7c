"""Every codeword of a generalised Reed-Solomon code within a radius of the received word."""

from collections.abc import Callable

import numpy as np

from ...codes.algebra.field import GaloisField, add, divide, multiply, negate
from ...codes.algebra.list_radius import cheapest_interpolation
from ...codes.families.reed_solomon import ReedSolomonCode
from ...codes.kernels.arrays import Array
from ...codes.kernels.jit import kernel
from .errata import Errata, Points, allocate, evaluate
from .koetter import Candidates, allocate_candidates, interpolate
from .reed_solomon import corrector
from .roth_ruckenstein import Tree, allocate_tree, find_factors

Lister = Callable[[Array], tuple[Array, Array]]
"""From words to lists, shape (frames, capacity >= 1, n), and their sizes."""


def interpolating_lister(code: ReedSolomonCode, radius: int) -> Lister:
    plan = cheapest_interpolation(code.n, code.k, radius)
    encode, field, v = code.message_encoder(), code.field, code.multipliers
    points, errata = allocate(field, code.points, v)
    state, tree = allocate_candidates(field, code.points, plan), allocate_tree(plan)

    def lists_of(words: Array) -> tuple[Array, Array]:
        agreeing = encode(words[:, : code.k].copy())
        return _list(field, points, v, radius, plan.degree, words, agreeing, state, tree, errata)

    return lists_of


def lister(code: ReedSolomonCode, radius: int) -> Lister:
    """Interpolates only where Berlekamp-Massey does not settle the list."""
    correct = corrector(code)
    search = interpolating_lister(code, radius) if 2 * radius >= code.distance else None

    def lists_of(words: Array) -> tuple[Array, Array]:
        nearest, failed = correct(words)
        errors = np.count_nonzero(nearest != words, axis=1)
        sizes = (~failed & (errors <= radius)).astype(np.int64)
        if search is None:
            return nearest[:, None], sizes
        # Any other codeword is at least d - errors away.
        unsettled = failed | (code.distance - errors <= radius)
        found, sizes[unsettled] = search(words[unsettled])
        lists = np.zeros((len(words), sizes.max(initial=1), code.n), np.uint16)
        lists[:, 0], lists[unsettled] = nearest, found[:, : lists.shape[1]]
        return lists, sizes

    return lists_of


def unique_lister(code: ReedSolomonCode) -> Lister:
    return lister(code, (code.distance - 1) // 2)


@kernel
def _list(
    field: GaloisField,
    points: Points,
    v: Array,
    radius: int,
    degree: int,
    words: Array,
    agreeing: Array,
    state: Candidates,
    tree: Tree,
    errata: Errata,
) -> tuple[Array, Array]:
    """`agreeing` holds the codewords that share their first k symbols with the words."""
    frames, n = words.shape
    lists, sizes = np.zeros((frames, len(tree.found), n), np.uint16), np.zeros(frames, np.int64)
    y, values = np.empty(n, np.uint16), errata.values
    for frame in range(frames):
        for at in range(n):
            rest = add(field, words[frame, at], negate(field, agreeing[frame, at]))
            y[at] = divide(field, rest, v[at])
        interpolate(field, points.x, y, state, tree.source)
        for index in range(find_factors(field, tree, degree)):
            evaluate(field, points, tree.found[index], values, errata.locator)
            codeword, errors = lists[frame, sizes[frame]], 0
            for at in range(n):
                errors += values[at] != y[at]
                codeword[at] = add(field, agreeing[frame, at], multiply(field, v[at], values[at]))
            sizes[frame] += errors <= radius
    return lists, sizes
