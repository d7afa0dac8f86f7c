"""A precoded polar code: the message v is the payload and its CRC, u = v T, and x = u G.

G is the Kronecker power. Each bit of v has a row of G to itself, and T may also add it to later
bits of u. A frozen bit that it is added to is *dynamic*: see Trifonov and Miloslavskaya, "Polar
codes with dynamic frozen symbols and their decoding by directed search".
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from . import crc as crcs
from .algebra.gf2 import append_parities, pack, row_reduce, unpack, words_for
from .kernels.arrays import Array, Packed


def transformed(u: Array) -> Array:
    """Each row of bits times G, which is its own inverse."""
    x = u.copy()
    for stage in range(u.shape[-1].bit_length() - 1):
        pairs = x.reshape(-1, 2, 1 << stage)
        pairs[:, 0] ^= pairs[:, 1]
    return x


def on_codewords(sums: Array) -> Packed:
    """Each row marks some bits of u. Returns the bits of x that have the same sum."""
    return pack(transformed(sums[:, ::-1])[:, ::-1])


@dataclass(frozen=True, eq=False)
class Precoding:
    n: int
    rows: Array
    """For each bit of v, its row of G. They need not ascend, so the CRC may be interleaved."""
    taps: Packed
    """T: for each bit of v, the bits of u that it is added to. The first is at its own row."""
    crc: int | None

    @property
    def k(self) -> int:
        return len(self.rows) - (crcs.degree(self.crc) if self.crc else 0)

    @property
    def definition(self) -> bytes:
        return f"{self.crc} {self.rows.tolist()} ".encode() + self.taps.astype("<u8").tobytes()

    @property
    def _parities(self) -> Array:
        return crcs.check_bits(self.crc, self.k) if self.crc else np.zeros((self.k, 0), np.uint8)

    def generator(self) -> Packed:
        """The codeword of each payload bit."""
        return pack(transformed(unpack(append_parities(self.taps, self._parities), self.n)))

    @cached_property
    def dynamic_rows(self) -> Array:
        reached = np.flatnonzero(unpack(np.bitwise_or.reduce(self.taps), self.n))
        return np.setdiff1d(reached, self.rows)

    @cached_property
    def _solved(self) -> tuple[Packed, Packed]:
        """For each free row, ascending: the u and the v that have no other free bit of u set."""
        identity, words = pack(np.eye(len(self.rows), dtype=np.uint8)), words_for(self.n)
        both, _ = row_reduce(np.hstack([self.taps, identity]), np.sort(self.rows))
        return both[:, :words], both[:, words:]

    def frozen_sums(self) -> Packed:
        """For each bit of u that is dynamic, the free bits of u whose sum it is; else zeros."""
        sums, dynamic = np.zeros((self.n, self.n), np.uint8), self.dynamic_rows
        sums[np.ix_(dynamic, np.sort(self.rows))] = unpack(self._solved[0], self.n)[:, dynamic].T
        return pack(sums)

    def readers(self) -> Packed:
        """For each bit of v, the bits of x whose sum it is."""
        sums = np.zeros((len(self.rows), self.n), np.uint8)
        sums[:, np.sort(self.rows)] = unpack(self._solved[1], len(self.rows)).T
        return on_codewords(sums)

    def crc_checks(self) -> Packed:
        """The CRC, as parity checks on x."""
        if not self.crc:
            return np.zeros((0, words_for(self.n)), np.uint64)
        crc_first = np.roll(self.readers(), -self.k, axis=0)
        return append_parities(crc_first, np.ascontiguousarray(self._parities.T))
