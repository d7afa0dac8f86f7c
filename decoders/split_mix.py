"""Steele, Lea and Flood's SplitMix64, which stretches a frame's seed for a randomised decoder."""

import numpy as np

from ..codes.kernels.arrays import Packed
from ..codes.kernels.jit import kernel, step


@step
def split_mix(seed: np.uint64, index: int) -> np.uint64:
    z = seed + np.uint64(index + 1) * np.uint64(0x9E3779B97F4A7C15)
    z = (z ^ z >> np.uint64(30)) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ z >> np.uint64(27)) * np.uint64(0x94D049BB133111EB)
    return z ^ z >> np.uint64(31)


@kernel
def random_messages(seeds: Packed, words: int) -> Packed:
    """Shape (frames, words): the first outputs from each seed."""
    messages = np.empty((len(seeds), words), np.uint64)
    for frame in range(len(seeds)):
        for index in range(words):
            messages[frame, index] = split_mix(seeds[frame], index)
    return messages
