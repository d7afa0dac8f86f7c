"""The jobs of estimates as JSON, with each array as its type, its shape and its bytes."""

import base64
from typing import Any

import numpy as np

from ...codes.kernels.arrays import Array
from ...workers.counts import Job, Jobs

# A thousand workers' jobs on a long code would make the checkpoint too slow to write often.
_HALF_DONE_BYTES = 16 << 20


def _size(job: Job) -> int:
    return 1 + sum(array.nbytes for array in job.record.values())


def _left_out(estimates: dict[str, Jobs]) -> set[Job]:
    """The half-done jobs that there is no room for: those that save the least time per byte."""
    half_done = [job for jobs in estimates.values() for job in jobs.values() if not job.done]
    half_done.sort(key=lambda job: -job.cpu_seconds / _size(job))
    before = np.cumsum([0, *map(_size, half_done)])
    return {job for job, size in zip(half_done, before, strict=False) if size >= _HALF_DONE_BYTES}


def _plain_array(array: Array) -> list[Any]:
    return [array.dtype.str, list(array.shape), base64.b64encode(array.tobytes()).decode()]


def _array(kind: str, shape: list[int], text: str) -> Array:
    """NumPy makes no Python objects out of a buffer, whatever the type says."""
    array = np.frombuffer(base64.b64decode(text), np.dtype(kind)).reshape(shape)
    return array.astype(array.dtype.newbyteorder("="))


def as_plain(estimates: dict[str, Jobs]) -> dict[str, Any]:
    left_out = _left_out(estimates)
    return {
        identity: {
            str(number): vars(job) | {"record": {k: _plain_array(v) for k, v in job.record.items()}}
            for number, job in jobs.items()
            if job not in left_out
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
