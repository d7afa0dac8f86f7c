"""One code block of 3GPP TS 38.212: its graph (5.3.2) and the bits that are selected (5.4.2.1).

A position counts in the whole word of 68 or 52 blocks, with the fillers and the first two blocks.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from ...kernels.arrays import Array
from ...sparse import SparseCode
from .circulants import circulants_of, lifted_code
from .tables import nr_graph1, nr_graph2

MAX_LIFTING = 384
# Table 5.3.2-1: each set of lifting sizes is one of these times the powers of two.
_SETS = (2, 3, 5, 7, 9, 11, 13, 15)
SET_OF = {
    least << power: index
    for index, least in enumerate(_SETS)
    for power in range(8)
    if least << power <= MAX_LIFTING
}
_UNSENT_COLUMNS = 2
_CORE_ROWS = 4
"""Each later row has a parity column that no other row touches."""


class BaseGraph(NamedTuple):
    table: str
    message_columns: int
    ring_columns: int
    starts: tuple[int, ...]
    """Table 5.4.2.1-2: the block at which each redundancy version starts in a full buffer."""

    @property
    def capacity(self) -> int:
        return self.message_columns * MAX_LIFTING


BASE_GRAPHS = {
    1: BaseGraph(nr_graph1.ROWS, 22, 66, (0, 17, 33, 56)),
    2: BaseGraph(nr_graph2.ROWS, 10, 50, (0, 13, 25, 43)),
}
_circulants = cache(circulants_of)


def base_graph_for(k: int, n: int) -> int:
    """Clause 7.2.2."""
    return 2 if k <= 292 or (k <= 3824 and 100 * k <= 67 * n) or 4 * k <= n else 1


def lifting_for(base_graph: int, bits: int) -> int:
    """Clause 5.2.2."""
    columns = 22 if base_graph == 1 else 10 if bits > 640 else 9 if bits > 560 else 8
    if base_graph == 2 and bits <= 192:
        columns = 6
    return min(size for size in SET_OF if columns * size >= bits)


class CodeBlock(NamedTuple):
    graph: BaseGraph
    lifting: int
    bits: int
    """Of the payload and its CRC."""
    limit: int | None = None
    """On the circular buffer."""

    @property
    def fillers(self) -> range:
        return range(self.bits, self.graph.message_columns * self.lifting)

    @property
    def buffer(self) -> int:
        full = self.graph.ring_columns * self.lifting
        return min(full, self.limit or full)

    def ring(self, rv: int) -> Array:
        """Once round the buffer from the start of a redundancy version, without the fillers."""
        blocks = self.graph.starts[rv] * self.buffer // (self.graph.ring_columns * self.lifting)
        places = np.roll(np.arange(self.buffer), -blocks * self.lifting)
        positions = places + _UNSENT_COLUMNS * self.lifting
        return positions[(positions < self.fillers.start) | (positions >= self.fillers.stop)]

    def mother(self, name: str, sent: Array) -> tuple[SparseCode, Array, Array]:
        """The code that a decoder needs, and the places in it of `sent` and of the fillers.

        It lacks the blocks that change no message: a column of fillers alone, and a row whose own
        parity column is never sent.
        """
        lifting, first_parity = self.lifting, self.graph.message_columns
        message = np.arange(max(_UNSENT_COLUMNS, -(-self.bits // lifting)))
        parity = np.union1d(
            first_parity + np.arange(_CORE_ROWS), sent[sent >= self.fillers.stop] // lifting
        )
        kept, table = np.concatenate([message, parity]), _circulants(self.graph.table)
        table = table[np.isin(table[:, 0] + first_parity, parity) & np.isin(table[:, 1], kept)]
        rows = np.searchsorted(parity, table[:, 0] + first_parity)
        columns, shifts = np.searchsorted(kept, table[:, 1]), table[:, 2 + SET_OF[lifting]]
        places = lifting * np.searchsorted(kept, sent // lifting) + sent % lifting
        fillers = np.arange(self.bits, len(message) * lifting)
        return lifted_code(name, rows, columns, shifts, lifting), places, fillers
