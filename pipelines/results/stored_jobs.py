"""The jobs of estimates as JSON, with each array as its type, shape and compressed bytes."""

import base64
import zlib
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from ...codes.kernels.arrays import Array
from ...workers.counts import Job, Jobs

# A thousand workers' jobs on a long code would make the checkpoint too slow to write often.
_HALF_DONE_BYTES = 16 << 20
_plain_jobs: WeakKeyDictionary[Job, dict[str, Any]] = WeakKeyDictionary()
"""A job never changes, and the checkpoint is written every few seconds."""


def _size(job: Job) -> int:
    return 1 + sum(array.nbytes for array in job.record.values())


def _left_out(estimates: dict[str, Jobs]) -> set[Job]:
    """The half-done jobs that there is no room for: those that save the least time per byte."""
    half_done = [job for jobs in estimates.values() for job in jobs.values() if not job.done]
    half_done.sort(key=lambda job: -job.cpu_seconds / _size(job))
    before = np.cumsum([0, *map(_size, half_done)])
    return {job for job, size in zip(half_done, before, strict=False) if size >= _HALF_DONE_BYTES}


def _plain_array(array: Array) -> list[Any]:
    text = base64.b64encode(zlib.compress(array.tobytes())).decode()
    return [array.dtype.str, list(array.shape), text]


def _plain_job(job: Job) -> dict[str, Any]:
    if job not in _plain_jobs:
        record = {name: _plain_array(array) for name, array in job.record.items()}
        _plain_jobs[job] = vars(job) | {"record": record}
    return _plain_jobs[job]


def _array(kind: str, shape: list[int], text: str) -> Array:
    """NumPy makes no Python objects out of a buffer, whatever the type says."""
    try:
        data = zlib.decompress(base64.b64decode(text))
    except zlib.error as error:
        raise ValueError(error) from None
    array = np.frombuffer(data, np.dtype(kind)).reshape(shape)
    return array.astype(array.dtype.newbyteorder("="))


def as_plain(estimates: dict[str, Jobs]) -> dict[str, Any]:
    left_out = _left_out(estimates)
    return {
        identity: {
            str(number): _plain_job(job) for number, job in jobs.items() if job not in left_out
        }
        for identity, jobs in estimates.items()
    }


def from_plain(stored: dict[str, Any]) -> dict[str, Jobs]:
    return {
        identity: {
            int(number): Job(
                {name: _array(*parts) for name, parts in job["record"].items()},
                job["done"], job["decodes"], job["cpu_seconds"],
            )
            for number, job in jobs.items()
        }
        for identity, jobs in stored.items()
    }  # fmt: skip
