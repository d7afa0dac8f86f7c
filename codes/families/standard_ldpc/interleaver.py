"""The bit interleaver of NR and DVB-S2, which has a row for each bit of a channel symbol."""

import numpy as np

from ...kernels.arrays import Array


def interleaved(
    bits: Array, bits_per_symbol: int, offset: int = 0, backwards: bool = False
) -> Array:
    """The first of `bits` become the first bit of each symbol, the next the second, and so on.

    `offset` bits were sent before these. A symbol that they do not fill leaves some rows shorter.
    `backwards` starts with the last bit of each symbol.
    """
    rows = (offset + np.arange(len(bits))) % bits_per_symbol
    sent = np.empty_like(bits)
    sent[np.argsort(-rows if backwards else rows, kind="stable")] = bits
    return sent
