"""Runs the real command line in a folder of its own."""

import os
import re
import socket
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pyarrow.parquet as pq
import yaml

from wersim.cluster.stopping import Prefix
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.results.checkpoint import Checkpoint
from wersim.workers.chain import Chain
from wersim.workers.counts import Shard
from wersim.workers.shard import run_shard

COUNTS = ("frames", "word_errors", "bit_errors", "failures")


def clean_environment(**settings):
    inherited = {k: v for k, v in os.environ.items() if not k.startswith(("RAY_", "MLFLOW_"))}
    return inherited | {name: str(value) for name, value in settings.items()}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


def wait_for(condition, seconds=240):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "timed out"
        time.sleep(0.1)
    return found


def kill_tree(process):
    """SIGKILL for a process that this test started, and for its descendants."""
    if process.poll() is None:
        for each in [process, *psutil.Process(process.pid).children(recursive=True)]:
            try:
                each.kill()
            except psutil.NoSuchProcess:
                continue
    process.wait()


def busy_worker(process):
    """A descendant that is running a shard, if any."""
    for child in psutil.Process(process.pid).children(recursive=True):
        try:
            if "".join(child.cmdline()).startswith("ray::shard"):
                return child
        except psutil.Error:
            continue
    return None


def counts_of(point, frames, errors):
    """The point's `COUNTS` up to whichever limit comes first, from one shard."""
    shard = Shard(0, frames, errors, float("inf"))
    return Prefix().extended(run_shard(Chain(point), shard), errors).counts[:4]


def in_one_process(config):
    """The counts of every point, with no Ray, planner or checkpoint involved."""
    sweep = Sweep(MappingSource(config))
    return [
        counts_of(point, curve.stop.max_frames, curve.stop.errors)
        for point, curve in zip(sweep.points, sweep.curve_of, strict=True)
    ]


def run_id(output):
    return re.search(r"MLflow run ([0-9a-f]{32})", output)[1]


class Workplace:
    """A working folder with its own WERSIM_HOME."""

    def __init__(self, path, **settings):
        self.path = Path(path)
        self.environment = clean_environment(WERSIM_HOME=self.path / "home", **settings)
        self.uri = f"sqlite:///{self.path / 'home' / 'mlflow.db'}"
        self.command = [sys.executable, "-m", "wersim"]
        self._started = []

    def write(self, config, name="sweep.yaml"):
        (self.path / name).write_text(yaml.safe_dump(config))
        return name

    def start(self, *arguments):
        log = self.path / f"log-{len(self._started)}"
        with log.open("w") as output:
            process = subprocess.Popen(
                [*self.command, *map(str, arguments)], cwd=self.path, env=self.environment,
                stdout=output, stderr=subprocess.STDOUT, stdin=subprocess.DEVNULL,
            )  # fmt: skip
        process.output = log.read_text
        self._started.append(process)
        return process

    def finish(self, process, status=0):
        assert process.wait(900) == status, process.output()
        return process.output()

    def wersim(self, *arguments, status=0):
        return self.finish(self.start(*arguments), status)

    def rows(self, out="out"):
        return pq.read_table(self.path / out / "results.parquet").to_pylist()

    def counts(self, out="out"):
        return [tuple(row[name] for name in COUNTS) for row in self.rows(out)]

    def stored_frames(self, out="out"):
        try:
            work = Checkpoint.from_bytes((self.path / out / "checkpoint.json").read_bytes()).work
        except FileNotFoundError:
            return 0
        return sum(max(prefix.counts.frames for prefix in stored) for stored in work.values())

    def close(self):
        for process in self._started:
            kill_tree(process)
