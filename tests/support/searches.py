"""Runs sweeps through the real planner and recorder in one process, without Ray."""

import random

import numpy as np
import yaml

from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.results.checkpoint import Checkpoint
from wersim.pipelines.results.folder import Folder
from wersim.pipelines.results.location import Sample
from wersim.pipelines.results.portable_config import PortableConfig
from wersim.pipelines.running.cautions import cautions
from wersim.pipelines.running.plan import plan, stop_rules
from wersim.pipelines.running.recorder import Recorder
from wersim.pipelines.running.rerun import pinned_points, pinned_rules
from wersim.pipelines.running.search import Answer
from wersim.workers import task
from wersim.workers.counts import Shard


def as_a_worker(point, shard):
    if isinstance(shard, Shard):
        return task.simulate(point.identity, lambda: point, tuple(shard))
    from wersim.workers.estimation.slices import run_slice

    return task.simulate(point.identity, lambda: point, tuple(shard), run_slice)


class LocalRun:
    """Shards end in a shuffled order. After `shards` of them the run is interrupted."""

    def __init__(self, config, path, workers=1, shards=10**9, rerun=False):
        self.sweep = sweep = Sweep(MappingSource(config))
        folder = Folder(path)
        checkpoint = folder.read_checkpoint() if path.exists() else Checkpoint()
        self.pins = pinned_points(sweep, "") if rerun else None
        rules = pinned_rules(sweep, self.pins) if rerun else stop_rules(sweep)
        planner = plan(sweep, checkpoint, rules)
        recorder = Recorder(sweep, planner, folder, checkpoint)
        self.notice, self.simulated = recorder.begin(), 0
        running, chance, announced = [], random.Random(workers), recorder.collect()
        while not planner.finished and (shards := shards - 1) >= 0:
            while len(running) < workers and (assignment := planner.next(0)):
                running.append(assignment)
            assignment = running.pop(chance.randrange(len(running)))
            point = sweep.points[assignment.point]
            result = as_a_worker(point, assignment.shard)
            self.simulated += result.totals.frames
            planner.record(assignment, result)
            announced += recorder.collect()
        recorder.save_checkpoint(checkpoint.sweep_id)
        self.rows = recorder.rows()
        assert all(row == recorder._row(index) for index, row in recorder.finished.items())
        self.warnings = "\n".join(cautions(sweep, self.rows, []))

    @property
    def pinned(self):
        return yaml.safe_load(PortableConfig(self.sweep).pinned_text(self.rows))

    @property
    def outcome(self):
        return [{k: v for k, v in row.items() if k != "cpu_seconds"} for row in self.rows]


def drawn(search, wer_at, stop, seed):
    """Answers a search from a formula. Returns its ending and the last sample at each value."""
    rng, samples, answers = np.random.default_rng(seed), {}, None
    while True:
        try:
            requests = search.send(answers)
        except StopIteration as ended:
            return ended.value, samples
        answers = []
        for value, target, max_frames in requests:
            _, frames, errors = samples.get(value, (value, 0, 0))
            if errors < target and frames < max_frames:
                wer, left = wer_at(value), target - errors
                gaps = np.minimum(rng.geometric(max(wer, 1e-15), left), max_frames + 1)
                wrong = frames + np.cumsum(gaps)
                errors += int((wrong <= max_frames).sum())
                frames = int(min(wrong[-1], max_frames))
            samples[value] = Sample(value, frames, errors)
            limit = "max_frames" if frames == stop.max_frames else "under_target"
            answers.append(Answer(samples[value], "errors" if errors >= target else limit))
