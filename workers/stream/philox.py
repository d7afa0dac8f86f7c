"""Random stream, version 1: every random bit is a function of a key, a frame and a purpose.

The generator is Philox4x32-10 (Salmon et al., "Parallel random numbers: as easy as 1, 2, 3") on
the counter (block, purpose, low half of the frame, high half). A draw is eight consecutive blocks.

Stored results depend on every bit computed here, in `noise`, `symbol_noise` and `fading`, and in
what they use of `codes.kernels.elementary`. A change is a new version beside this one.
"""

from typing import NamedTuple

import numpy as np

from ...codes.inputs.hashing import hash_of
from ...codes.kernels.arrays import Packed
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import Lanes, lane_numbers, splat, store

STREAM_VERSION = 1

MESSAGE, NOISE, DECODER, FADING, PADDING = 0, 1, 2, 3, 4

LANES = 8
WORDS_PER_DRAW = 2 * LANES
_LOW = 0xFFFFFFFF

# The paper's constants: the two multipliers, and what each half of the key gains per round.
_ROUNDS = 10
_MULTIPLIER_0, _MULTIPLIER_1 = 0xD2511F53, 0xCD9E8D57
_WEYL_0, _WEYL_1 = 0x9E3779B9, 0xBB67AE85


class Frames(NamedTuple):
    """Consecutive frames of the stream with a given key."""

    key: int
    start: int
    size: int


def stream_key(seed: int, code_digest: str, channel: dict[str, object]) -> int:
    digest = hash_of([STREAM_VERSION, seed, code_digest, channel])
    return int.from_bytes(digest[:8], "little", signed=True)


@step
def _join(low: Lanes, high: Lanes) -> Lanes:
    """Two 32-bit values as one word."""
    return (low & _LOW) | (high << 32)


@step
def draw(key: int, frame: int, purpose: int, index: int) -> tuple[Lanes, Lanes]:
    """Two vectors of eight uint64: each block's outputs 0 and 1, and its outputs 2 and 3."""
    # Each lane holds a 32-bit value; what gathers above it is masked off before it matters.
    a = lane_numbers(np.uint64, LANES) + LANES * index
    b = splat(purpose, np.uint64, LANES)
    c = splat(frame, np.uint64, LANES)
    d = c >> 32
    for turn in range(_ROUNDS):
        key_0, key_1 = (key & _LOW) + turn * _WEYL_0, (key >> 32) + turn * _WEYL_1
        product_0, product_1 = (a & _LOW) * _MULTIPLIER_0, (c & _LOW) * _MULTIPLIER_1
        high_0, high_1 = product_0 >> 32, product_1 >> 32
        a, b = high_1 ^ b ^ key_0, product_1
        c, d = high_0 ^ d ^ key_1, product_0
    return _join(a, b), _join(c, d)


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
