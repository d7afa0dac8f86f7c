"""Random stream, version 1: every random bit is a function of a key, a frame and a purpose.

The generator is Philox4x32-10 (Salmon et al., "Parallel random numbers: as easy as 1, 2, 3") on
the counter (block, purpose, low half of the frame, high half). A draw is eight consecutive blocks.

Stored results depend on every bit computed here and in `noise`. A change is a new version beside
this one.
"""

from typing import Any, NamedTuple

import numpy as np

from ...codes.inputs.hashing import hash_of
from ...codes.kernels.arrays import Packed
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import lane_numbers, splat, store

STREAM_VERSION = 1

MESSAGE, NOISE, DECODER = 0, 1, 2

LANES = 8
WORDS_PER_DRAW = 2 * LANES
_LOW = 0xFFFFFFFF


class Frames(NamedTuple):
    """Consecutive frames of the stream with a given key."""

    key: int
    start: int
    size: int


def stream_key(seed: int, code_digest: str, channel: dict[str, Any]) -> int:
    digest = hash_of([STREAM_VERSION, seed, code_digest, channel])
    return int.from_bytes(digest[:8], "little", signed=True)


@step
def draw(key: int, frame: int, purpose: int, index: int) -> tuple[Any, Any]:
    """Two vectors of eight uint64: each block's outputs 0 and 1, and its outputs 2 and 3."""
    # Each lane holds a 32-bit value; what gathers above it is masked off before it matters.
    a = lane_numbers(np.uint64, LANES) + LANES * index
    b = splat(purpose, np.uint64, LANES)
    c = splat(frame, np.uint64, LANES)
    d = c >> 32
    for turn in range(10):
        first, second = (a & _LOW) * 0xD2511F53, (c & _LOW) * 0xCD9E8D57
        a, b = second >> 32 ^ b ^ (key & _LOW) + turn * 0x9E3779B9, second
        c, d = first >> 32 ^ d ^ (key >> 32) + turn * 0xBB67AE85, first
    return a & _LOW | b << 32, c & _LOW | d << 32


@step
def draw_into(words: Packed, offset: int, key: int, frame: int, purpose: int, index: int) -> None:
    first, second = draw(key, frame, purpose, index)
    store(words, offset, first)
    store(words, offset + LANES, second)


@kernel
def random_words(frames: Frames, purpose: int, count: int) -> Packed:
    """Shape (frames, count)."""
    # A frame's last draw spills into the next frame, which then overwrites it.
    words = np.empty(frames.size * count + WORDS_PER_DRAW, np.uint64)
    for row in range(frames.size):
        for index in range((count + WORDS_PER_DRAW - 1) // WORDS_PER_DRAW):
            offset = row * count + index * WORDS_PER_DRAW
            draw_into(words, offset, frames.key, frames.start + row, purpose, index)
    return words[: frames.size * count].reshape(frames.size, count)
