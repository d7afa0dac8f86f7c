"""A second try for frames whose LLRs are too large for the checks' messages to outweigh.

The rules limit a message, so a wrong LLR of several times that limit could never be corrected. No
simulated channel gives one: a true LLR of magnitude L is wrong with probability below exp(-L).
"""

import numpy as np

from ...codes.kernels.arrays import Array

# A frame's median magnitude, as a share of the rule's limit: when it is outsized, and once shrunk.
_OUTSIZED = 0.8
_SHRUNK = 0.125


def shrink_outsized(llr: Array, failed: Array, limit: float) -> tuple[Array, Array]:
    """Of the `failed` frames, the indices of the outsized ones, and their LLRs scaled down."""
    frames = np.flatnonzero(failed)
    sizes = np.abs(llr[frames])
    is_large = sizes > _OUTSIZED * limit
    if not is_large.any():
        return frames[:0], llr[:0]
    frames = frames[2 * is_large.sum(axis=1) > np.count_nonzero(sizes, axis=1)]
    shrunk = llr[frames]
    for row in shrunk:
        row *= np.float32(_SHRUNK * limit) / np.median(np.abs(row[row != 0]))
    return frames, shrunk
