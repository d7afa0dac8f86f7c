"""Runs a range of frames in batches and keeps the running totals at each word error."""

import time
import traceback

import numpy as np

from ..codes.kernels.arrays import Array
from .chain import Chain
from .counts import Counts, Shard, ShardResult

# A batch should stay in the CPU's cache, and be short enough for the limits to act promptly.
_BATCH_SYMBOLS = 1 << 18
_BATCH_SECONDS = 0.02


def _running_totals(per_frame: dict[str, Array], last_frames: Array) -> Array:
    """Shape (len(last_frames), fields of Counts): the totals up to each of those frames."""
    totals = np.zeros((len(last_frames), len(Counts())), np.int64)
    totals[:, 0] = last_frames + 1
    for name, values in per_frame.items():
        if np.count_nonzero(values):
            totals[:, Counts._fields.index(name)] = np.cumsum(values)[last_frames]
    return totals


def run_shard(chain: Chain, shard: Shard) -> ShardResult:
    """Covers at least one frame, unless the chain raises."""
    totals = np.zeros(len(Counts()), np.int64)
    at_errors = [np.zeros((0, len(totals)), np.int64)]
    start, errors_left, problem = shard.start, shard.max_errors, None
    batch = chain.point.decoder.least_batch
    # Lanes idle at the end of a batch, so a decoder with very many gets longer ones.
    symbols = _BATCH_SYMBOLS * max(1, batch // 32)
    largest_batch = max(64, batch, symbols // chain.point.code.n)
    # Limits go by the wall clock, so that a busy machine too reports every few seconds.
    cpu_began, began = time.process_time(), time.monotonic()
    now = began
    while start < shard.stop and errors_left > 0:
        size, before = min(batch, shard.stop - start), now
        try:
            per_frame = chain.count(start, size)
        except Exception:
            problem = traceback.format_exc()
            break
        wrong = np.flatnonzero(per_frame["word_errors"])
        running = totals + _running_totals(per_frame, np.append(wrong, size - 1))
        if len(wrong):
            at_errors.append(running[:-1])
        totals, start, errors_left = running[-1], start + size, errors_left - len(wrong)
        now = time.monotonic()
        if now - began >= shard.max_seconds:
            break
        if now - before < _BATCH_SECONDS:
            batch = min(2 * batch, largest_batch)
    cpu_seconds = time.process_time() - cpu_began
    return ShardResult(Counts(*totals.tolist()), np.concatenate(at_errors), cpu_seconds, problem)
