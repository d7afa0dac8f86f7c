"""What the driver costs: per shard, as points are added, and from one worker to two."""

import argparse
import math
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Any
from unittest.mock import patch

import psutil
import yaml

from wersim.cluster.ledger import Ledger
from wersim.cluster.pace import Pace
from wersim.cluster.planner import Assignment, Planner
from wersim.cluster.session import ray_session
from wersim.cluster.stopping import Prefix, StopRule
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.workers.counts import ShardResult

BCH = {"family": "bch", "n": 256, "k": 131}


def config_of(code: dict[str, Any], erasures: list[float], **stop: float) -> dict[str, Any]:
    channel = {"type": "bec", "erasure": erasures}
    return {"stop": stop, "curves": [{"code": code, "channel": channel, "decoder": {"type": "ml"}}]}


class CountingPlanner(Planner):
    """Keeps as many shards out as it is told to, and counts their results."""

    shards_out = 2
    results = 0

    def fit_to(self, cores: int) -> int:
        super().fit_to(cores)
        return self.shards_out

    def record(self, assignment: Assignment, result: ShardResult) -> None:
        self.results += 1
        super().record(assignment, result)


def per_shard() -> None:
    """Shards of about a millisecond pack hours of a worker's shards into a minute.

    Two workers run them all. In the second half, as many are out as for 5,000 workers.
    """
    points = Sweep(MappingSource(config_of(BCH, [0.2]))).points
    planner = CountingPlanner([Ledger(StopRule(100, 10**18), Prefix())], [[0]])
    with (
        patch.object(Pace, "among", lambda shards_out: Pace(1e-3)),
        patch.object(Pace, "patience", lambda self, is_queued: math.inf),
        ray_session(None, 2),
    ):
        from wersim.cluster.driver import Driver

        driver = Driver(points, planner, None, print)

        def cost_of(shards: int, seconds: float = 0) -> float:
            began, first, end = time.process_time(), planner.results, time.monotonic() + seconds
            while planner.results < first + shards or time.monotonic() < end:
                driver.advance()
            return (time.process_time() - began) / (planner.results - first)

        for out in (2, 6000):
            planner.shards_out = out
            cost_of(1000 if planner.results else 100, seconds=3)  # Compiles, or fills the queue.
            for _ in range(2):
                cost, memory = cost_of(3000), psutil.Process().memory_info().rss >> 20
                print(
                    f"{planner.results:6} shards, {out:4} out: "
                    f"{cost * 1e3:.2f} ms of driver CPU each, {memory} MB"
                )
        began = time.process_time()
        driver.close()
        print(f"{time.process_time() - began:.1f} CPU s to withdraw those that are out")


def run(config: dict[str, Any], workers: int, folder: Path) -> tuple[float, float, int]:
    """The whole command's seconds, and the driver's CPU seconds and peak megabytes."""
    with tempfile.TemporaryDirectory(dir=folder) as out:
        (folder / "sweep.yaml").write_text(yaml.safe_dump(config | {"name": Path(out).name}))
        command = [sys.executable, "-m", "wersim", "run", "sweep.yaml", f"--out={out}"]
        command += [f"--workers={workers}", f"--tracking-uri=sqlite:///{folder}/mlflow.db"]
        began, seconds, memory = time.monotonic(), 0.0, 0
        driver = psutil.Popen(
            command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        while driver.poll() is None:
            with suppress(psutil.Error):
                seconds = sum(driver.cpu_times()[:2])
                memory = max(memory, driver.memory_info().rss >> 20)
            time.sleep(0.1)
        if driver.poll():
            raise RuntimeError("the sweep failed")
        return time.monotonic() - began, seconds, memory


def points(folder: Path) -> None:
    for count in (2, 200, 1000, 2000):
        erasures = [0.42 + 0.02 * index / count for index in range(count)]
        wall, cpu, memory = run(config_of(BCH, erasures, errors=100), 2, folder)
        print(f"{count:5} points: {wall:.1f} s, driver {cpu:.1f} CPU s and {memory} MB")


def workers(folder: Path, errors: int) -> None:
    config = config_of(BCH, [0.35, 0.36, 0.37, 0.38], errors=errors, max_frames=1e12)
    two, one = (run(config, count, folder)[0] for count in (2, 1))
    print(f"one worker {one:.1f} s, two {two:.1f} s: {one / two:.2f}x, start and end included")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["shards", "points", "workers"])
    parser.add_argument("--errors", type=int, default=500, help="sets the length of `workers`")
    arguments = parser.parse_args()
    if arguments.part == "shards":
        per_shard()
        return
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        run(config_of(BCH, [0.5]), 1, folder)  # Compiles the kernels and creates the store.
        points(folder) if arguments.part == "points" else workers(folder, arguments.errors)


if __name__ == "__main__":
    main()
