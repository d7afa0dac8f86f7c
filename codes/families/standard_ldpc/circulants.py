"""From a table of circulants to a code."""

import numpy as np

from ...kernels.arrays import Array
from ...sparse import SparseCode, sparse_code


def rows_of(table: str) -> list[list[str]]:
    return [row.split() for row in table.split(";") if row.strip()]


def circulants_of(table: str) -> Array:
    """A line for each circulant: its block row, its block column, and its shift or shifts."""
    return np.array(
        [
            [row, *map(int, entry.replace(":", ",").split(","))]
            for row, entries in enumerate(rows_of(table))
            for entry in entries
        ]
    )


def code_of_ones(name: str, n: int, checks: Array, positions: Array) -> SparseCode:
    """Every position is in a check, so no codeword has weight 1."""
    edges = np.column_stack(np.divmod(np.sort(checks * n + positions, axis=None), n))
    return sparse_code(name, n, edges, distance=2, keyed_by_checks=True)


def lifted_code(name: str, rows: Array, columns: Array, shifts: Array, lifting: int) -> SparseCode:
    """Checks and positions are numbered block by block."""
    inside = np.arange(lifting)
    checks = lifting * rows[:, None] + inside
    positions = lifting * columns[:, None] + (inside + shifts[:, None]) % lifting
    return code_of_ones(name, lifting * (int(columns.max()) + 1), checks, positions)
