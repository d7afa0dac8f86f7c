"""Which rows an NR polar code uses, and which positions it sends: TS 38.212, 5.3.1 and 5.4.1.

As in the standard, the message is the K bits of payload and CRC, the transform has length N, and E
bits are sent.
"""

from typing import NamedTuple

import numpy as np

from ...kernels.arrays import Array
from .nr_tables import BEST_ROWS_FIRST, MESSAGE_ORDER, SUB_BLOCK_ORDER

_SHORTEST = 32
_PARITY_PERIOD = 5


class Selection(NamedTuple):
    """The outcome of rate matching."""

    length: int
    sent: Array
    shortened: Array
    barred: Array
    """The rows that must be frozen because of what is not sent."""


def transform_length(message: int, sent: int, longest: int) -> int:
    length = 1 << (sent - 1).bit_length()
    if 16 * sent <= 9 * length and 16 * message < 9 * sent:
        length //= 2
    return max(_SHORTEST, min(length, 1 << (8 * message - 1).bit_length(), longest))


def select_bits(message: int, sent: int, length: int) -> Selection:
    buffer = np.arange(length).reshape(len(SUB_BLOCK_ORDER), -1)[SUB_BLOCK_ORDER].ravel()
    none = buffer[:0]
    if sent >= length:
        return Selection(length, np.resize(buffer, sent), none, none)
    if 16 * message > 7 * sent:
        return Selection(length, buffer[:sent], np.sort(buffer[sent:]), buffer[sent:])
    # The standard's 3N/4 - E/2 and 9N/16 - E/4, rounded up.
    weak = 3 * length // 4 - sent // 2 if 4 * sent >= 3 * length else 9 * length // 16 - sent // 4
    return Selection(length, buffer[-sent:], none, np.union1d(buffer[:-sent], np.arange(weak)))


def choose_rows(message: int, parity_bits: int, selection: Selection) -> tuple[Array, Array]:
    """The ascending rows of the message, and those of the parity-check bits."""
    usable = BEST_ROWS_FIRST[selection.length > BEST_ROWS_FIRST]
    best = usable[~np.isin(usable, selection.barred)][: message + parity_bits]
    parity = best[message:].copy()
    if parity_bits and len(selection.sent) - message + 3 > 192:
        parity[0] = best[np.bitwise_count(best[:message]).argmin()]
    return np.setdiff1d(best, parity), np.sort(parity)


def interleaved(rows: Array) -> Array:
    """The row of each message bit on the downlink, which spreads the CRC among the payload."""
    order = MESSAGE_ORDER - (len(MESSAGE_ORDER) - len(rows))
    return rows[np.argsort(order[order >= 0])]


def taps_of(rows: Array, parity: Array, length: int) -> Array:
    """A parity-check bit is the sum of the earlier message bits a multiple of five rows away."""
    taps = (rows[:, None] == np.arange(length)).astype(np.uint8)
    gaps = parity - rows[:, None]
    taps[:, parity] = (gaps > 0) & (gaps % _PARITY_PERIOD == 0)
    return taps


def triangular_order(count: int) -> Array:
    """The uplink writes its bits in rows of a triangle, each one shorter, and reads by columns."""
    side = next(side for side in range(count + 1) if side * (side + 1) // 2 >= count)
    columns = np.concatenate([np.arange(side - row) for row in range(side)])
    return np.argsort(columns[:count], kind="stable")
