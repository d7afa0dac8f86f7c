"""A job as straight-line code that can be paused between any two calls of the decoder.

A job is a series of *stages*, each of which ends in a row of numbers. To resume, the job runs again
from its top, and finished stages return their rows at once. So the code between stages may read
nothing but those rows. A stage keeps what it needs in `memory`, and changes that only once the
`decode` before the change has returned.
"""

import time
from collections.abc import Callable
from typing import Any

import numpy as np

from ...codes.kernels.arrays import Array, Packed
from ..stream.philox import MESSAGE, Frames, random_words
from .method import Record
from .trial import Trial

_CALL_SECONDS = 0.05
_LARGEST_BATCH = 4096
# Each job has a range of frames to itself, far from those that are counted.
_FIRST_FRAME, _FRAMES_PER_JOB = 1 << 62, 1 << 40


class Paused(Exception):
    """The time is up."""


class Journal:
    def __init__(self, trial: Trial, job: int, state: Record | None, seconds: float) -> None:
        self.trial, self._first_frame = trial, _FIRST_FRAME + job * _FRAMES_PER_JOB
        self._deadline, self._has_worked, self._replayed = time.monotonic() + seconds, False, 0
        self.memory = {name: np.array(array) for name, array in (state or {}).items()}
        counters = self.memory.pop("counters", np.zeros(3, np.int64)).tolist()
        self._decodes, self._draws, self.turn = counters
        """`turn` is the current stage's own counter, and starts at 0."""
        ends = self.memory.pop("ends", np.zeros(0, np.int64))
        self._rows: list[Array] = np.split(self.memory.pop("rows", np.zeros(0)), ends)[:-1]

    def state(self) -> Record:
        return self.memory | {
            "counters": np.array([self._decodes, self._draws, self.turn], np.int64),
            "ends": np.cumsum([len(row) for row in self._rows], dtype=np.int64),
            "rows": np.concatenate([np.zeros(0), *self._rows]),
        }

    @property
    def decodes(self) -> int:
        return self._decodes + len(self.memory.get("failed", ()))

    def stage(self, run: Callable[[], Any]) -> Array:
        if self._replayed == len(self._rows):
            self._rows.append(np.array(run(), np.float64))
            self.turn = 0
        self._replayed += 1
        return self._rows[self._replayed - 1]

    def pause_if_due(self) -> None:
        """Never at the first call, so that every `advance` gets somewhere."""
        if self._has_worked and time.monotonic() >= self._deadline:
            raise Paused
        self._has_worked = True

    def frames(self, size: int) -> Frames:
        """The next frames of the job's stream of noise, the same until they are `used`."""
        return Frames(self.trial.key, self._first_frame + self._draws, size)

    def used(self, size: int) -> None:
        self._draws += size

    def uniforms(self, size: int) -> Array:
        """In [0, 1), one for each of the next frames and independent of its noise."""
        return (random_words(self.frames(size), MESSAGE, 1)[:, 0] >> np.uint64(11)) / (1 << 53)

    def decode(self, noise: Array) -> tuple[Array, Packed]:
        """As `Trial.outcomes`. After a pause, it must be called with the same noise."""
        trial, memory = self.trial, self.memory
        while True:
            self.pause_if_due()
            done, began = len(memory.get("failed", ())), time.monotonic()
            part = noise[done : done + trial.batch]
            failed, wrong = trial.outcomes(part, self._first_frame + self._decodes + done)
            self._pace(len(part), time.monotonic() - began)
            if done:
                failed = np.concatenate([memory.pop("failed"), failed])
                wrong = np.concatenate([memory.pop("wrong"), wrong])
            if len(failed) == len(noise):
                self._decodes += len(noise)
                return failed, wrong
            memory["failed"], memory["wrong"] = failed, wrong

    def _pace(self, size: int, seconds: float) -> None:
        trial = self.trial
        if seconds > 4 * _CALL_SECONDS:
            trial.batch = max(size // 2, trial.least_batch)
        elif seconds < _CALL_SECONDS and size == trial.batch:
            trial.batch = min(2 * size, _LARGEST_BATCH)
