"""A Tanner graph as belief propagation walks it: check by check."""

from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array


class Graph(NamedTuple):
    """Check c has the edges `starts[c]` .. `starts[c + 1]` - 1. No check is empty."""

    starts: Array
    positions: Array
    """The code position at each edge."""


def graph_of(edges: Array) -> Graph:
    """From sorted (check, position) pairs."""
    _, first_edges = np.unique(edges[:, 0], return_index=True)
    # Unsigned indices spare the kernels Numba's test for negative ones.
    return Graph(
        np.append(first_edges, len(edges)).astype(np.uint32), edges[:, 1].astype(np.uint32)
    )
