"""Pairs of a pattern from each half, boxed by their control bits.

Each half's patterns are filed by their group bits. A pass takes the pairs that stay within a level
and whose group bits add up to one target, and files them by their bucket bits. A group or bucket
that is full drops what comes later.
"""

from typing import NamedTuple

import numpy as np

from ....codes.kernels.arrays import Array, Int, Packed, aligned_zeros
from ....codes.kernels.jit import step
from ....codes.kernels.prefetch import prefetch
from ....codes.kernels.simd import convert, lane_numbers, load, mask_to_bits, store, trailing_zeros
from ..tableau import LANES
from .hashing import low_bits
from .patterns import LEVELS, Patterns

GROUP_SIZE = 39
_BITS_PER_SLOT = 6
_SLOT = (1 << _BITS_PER_SLOT) - 1
SLOT_BITS = 2 * _BITS_PER_SLOT
"""What naming a pair takes besides its group: six bits for its slot in each half."""
BUCKET_SIZE = 32
# A whole and odd number of cache lines, so that buckets spread over the cache's sets.
BUCKET_STRIDE = 40
_QUEUE = 1024
_PAIRS_AHEAD = 16
_GROUPS_AHEAD = 8
# Where the fields of a word in `Boxes.groups` begin.
_FILTER_AT, _LEVEL_AT = 16, 56
_END = np.uint64(LEVELS << _LEVEL_AT)


class Shape(NamedTuple):
    bucket_bits: int
    group_bits: int
    filter_bits: Int
    top: int
    """The highest level of a pair."""
    syndrome: np.uint64
    """Its signature."""
    tolerance: Int
    """In how many filter bits a codeword worth costing may disagree."""


class Boxes(NamedTuple):
    groups: Packed
    """Shape (2, groups, GROUP_SIZE + 1): each half's patterns in ascending level, as
    level << 56 | filter << 16 | bucket, and then `_END`."""
    group_index: Array
    """Their indices in `Patterns`."""
    buckets: Packed
    """Pairs, as (group in half 0 << 12 | slot there << 6 | slot in half 1) above the filter."""
    fill: Array
    queue: Packed
    """Pairs on their way to a bucket."""
    queue_bucket: Array


def allocate_boxes(bucket_bits: int, group_bits: int) -> Boxes:
    groups, queue = (2, (1 << group_bits) + 1, GROUP_SIZE + 1), _QUEUE + (GROUP_SIZE + 1) ** 2
    return Boxes(
        groups=aligned_zeros(groups, np.uint64),
        group_index=np.zeros(groups, np.int32),
        buckets=aligned_zeros((1 << bucket_bits, BUCKET_STRIDE), np.uint64),
        fill=np.zeros(1 << max(bucket_bits, group_bits), np.uint8),
        queue=np.zeros(queue, np.uint64),
        queue_bucket=np.zeros(queue, np.uint16),
    )


@step
def _tag(group: int, first_slot: int, second_slot: int) -> int:
    """What names a pair: its group in half 0, and its slot in each half."""
    return (group << SLOT_BITS) | (first_slot << _BITS_PER_SLOT) | second_slot


@step
def pattern_of(tag: int, half: int, target: int, boxes: Boxes) -> int:
    """The index in `Patterns` of one half of a pair, which the pass with this target boxed."""
    first_group, slot_at = tag >> SLOT_BITS, _BITS_PER_SLOT * (1 - half)
    group, slot = first_group ^ (half * target), (tag >> slot_at) & _SLOT
    return boxes.group_index[half, group, slot]


@step
def group_patterns(patterns: Patterns, shape: Shape, boxes: Boxes) -> None:
    fill, control = boxes.fill, np.uint64(shape.bucket_bits + shape.group_bits)
    for half in range(2):
        groups, indices, start = boxes.groups[half], boxes.group_index[half], patterns.start[half]
        fill[: 1 << shape.group_bits] = 0
        for level in range(min(shape.top + 1, LEVELS)):
            for index in range(start[level], start[level + 1]):
                signature = patterns.signature[half, np.uint64(index)]
                group = (signature >> np.uint64(shape.bucket_bits)) & low_bits(shape.group_bits)
                bucket = signature & low_bits(shape.bucket_bits)
                filter_field = (signature >> control) << np.uint64(_FILTER_AT)
                word = np.uint64(level << _LEVEL_AT) | filter_field | bucket
                slot = fill[group]
                groups[group, slot], indices[group, slot] = word, index
                fill[group] = slot + (slot < GROUP_SIZE)
        for group in range(1 << shape.group_bits):
            groups[group, fill[group]] = _END


@step
def _queue_partners(
    word: np.uint64, first: int, tag: int, shift: int, queued: int, shape: Shape, boxes: Boxes
) -> int:
    """Pair a pattern with those from `first` on in `groups`, as far as their levels allow.

    `tag` names the first pair, and grows by 1 << `shift`. Returns the length of the queue.
    """
    level = np.int64(word >> np.uint64(_LEVEL_AT))
    too_high = np.uint64(min(shape.top + 1 - level, LEVELS) << _LEVEL_AT)
    first_tags = tag + (lane_numbers(np.uint64, LANES) << shift)
    tags = first_tags << shape.filter_bits
    while True:
        partners = load(boxes.groups, first, LANES)
        pairs = partners ^ word
        filters = (pairs >> _FILTER_AT) & low_bits(shape.filter_bits)
        store(boxes.queue, queued, tags | filters)
        store(boxes.queue_bucket, queued, convert(pairs, np.uint16))
        beyond = mask_to_bits(partners >= too_high)
        if beyond:
            return queued + trailing_zeros(beyond)
        first, queued = first + LANES, queued + LANES
        tags += LANES << (shift + shape.filter_bits)


@step
def _empty_queue(queued: int, boxes: Boxes) -> None:
    """A loop of its own has no branch to mispredict, so its cache misses overlap."""
    buckets, fill = boxes.buckets, boxes.fill
    for index in range(queued):
        ahead = boxes.queue_bucket[np.uint64(index + _PAIRS_AHEAD)]
        prefetch(buckets, ahead * BUCKET_STRIDE + fill[ahead])
        bucket = boxes.queue_bucket[index]
        slot = fill[bucket]
        buckets[bucket, slot] = boxes.queue[index]
        fill[bucket] = slot + (slot < BUCKET_SIZE)


@step
def box_pairs(target: int, shape: Shape, boxes: Boxes) -> int:
    """Returns how many pairs the buckets hold.

    Most pairs have one low pattern and one high. The low one leads, which makes long runs.
    """
    groups, queued, width = boxes.groups, 0, GROUP_SIZE + 1
    first_limit = np.uint64(min(shape.top // 2 + 1, LEVELS) << _LEVEL_AT)
    second_limit = np.uint64(min((shape.top + 1) // 2, LEVELS) << _LEVEL_AT)
    boxes.fill[: 1 << shape.bucket_bits] = 0
    for group in range(1 << shape.group_bits):
        other, led, slot = group ^ target, 0, 0
        first, second = group * width, (groups.shape[1] + other) * width
        ahead = group + _GROUPS_AHEAD
        for line in range(0, 2 * LANES, LANES):
            prefetch(groups, ahead * width + line)
            prefetch(groups, (groups.shape[1] + (ahead ^ target)) * width + line)
        while groups[0, group, led] < first_limit:
            tag = _tag(group, led, 0)
            queued = _queue_partners(groups[0, group, led], second, tag, 0, queued, shape, boxes)
            led += 1
        while groups[1, other, slot] < second_limit:
            tag = _tag(group, led, slot)
            queued = _queue_partners(
                groups[1, other, slot], first + led, tag, _BITS_PER_SLOT, queued, shape, boxes
            )
            slot += 1
        if queued >= _QUEUE or group + 1 == 1 << shape.group_bits:
            _empty_queue(queued, boxes)
            queued = 0
    boxed = 0
    for bucket in range(1 << shape.bucket_bits):
        boxed += np.int64(boxes.fill[bucket])
    return int(boxed)
