"""Finds whether a Tanner graph is quasi-cyclic, in the order that its checks and positions have."""

import math
from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array
from .graph import Graph


class Circulants(NamedTuple):
    """Layer l is z checks, made of the blocks `starts[l]` .. `starts[l + 1]` - 1.

    In block b, the layer's check i holds position z * columns[b] + (shifts[b] + i) mod z. A layer
    has a column at most once, so its checks share no position, and their order does not matter.
    """

    z: int
    starts: Array
    columns: Array
    shifts: Array


def find_circulants(graph: Graph, n: int, least: int) -> Circulants | None:
    """With the largest z that fits, if that is `least` or more."""
    common = math.gcd(n, len(graph.starts) - 1) if len(graph.positions) else 0
    sizes = (z for z in range(common, least - 1, -1) if common % z == 0)
    return next(filter(None, (_of_size(graph, z) for z in sizes)), None)


def _of_size(graph: Graph, z: int) -> Circulants | None:
    layers = []
    for first in range(0, len(graph.starts) - 1, z):
        starts = graph.starts[first : first + z + 1]
        if np.ptp(np.diff(starts)):
            return None
        rows = graph.positions[starts[0] : starts[-1]].reshape(z, -1).astype(np.int64)
        columns, shifts = np.divmod(rows[0], z)
        rotated = z * columns + (shifts + np.arange(z)[:, None]) % z
        if len(np.unique(columns)) < len(columns) or not np.array_equal(rows, rotated):
            return None
        layers.append(rows[0])
    starts = np.cumsum([0, *map(len, layers)])
    return Circulants(z, starts, *np.divmod(np.concatenate(layers), z))
