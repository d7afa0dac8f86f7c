"""The fixed costs: a tiny sweep beside importing MLflow, and `check` beside another wersim's."""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil
import yaml

_SAMPLE_SECONDS = 0.1
WERSIM = [sys.executable, "-P", "-m", "wersim"]


class Cost(NamedTuple):
    wall: float
    cpu: float


def write_config(path: Path, n: int, k: int) -> None:
    curve = {
        "code": {"family": "bch", "n": n, "k": k},
        "channel": {"type": "bsc", "p": [0.03, 0.04, 0.05]},
        "decoder": {"type": "algebraic"},
    }
    path.write_text(yaml.safe_dump({"name": path.stem, "curves": [curve]}))


def cost_of(command: list[str], folder: Path) -> Cost:
    """No process waits for Ray's workers, so the CPU time of descendants has to be sampled."""
    shutil.rmtree(folder / "results", ignore_errors=True)
    settings = {k: v for k, v in os.environ.items() if not k.startswith(("RAY_", "MLFLOW_"))}
    settings |= {"WERSIM_HOME": str(folder / "home"), "MLFLOW_DISABLE_TELEMETRY": "true"}
    seconds, ended, began = {}, threading.Event(), time.monotonic()
    process = psutil.Popen(command, cwd=folder, env=settings, stdout=subprocess.DEVNULL)

    def sample() -> None:
        while not ended.wait(_SAMPLE_SECONDS):
            with suppress(psutil.Error):
                for child in process.children(recursive=True):
                    seconds[child.pid] = sum(child.cpu_times()[:2])

    sampler = threading.Thread(target=sample, daemon=True)
    sampler.start()
    os.waitid(os.P_PID, process.pid, os.WEXITED | os.WNOWAIT)
    wall, own = time.monotonic() - began, sum(process.cpu_times()[:2])
    ended.set()
    sampler.join()
    if process.wait():
        raise RuntimeError(f"{command} failed")
    return Cost(wall, own + sum(seconds.values()))


def compare(commands: dict[str, list[str]], folder: Path, repeats: int) -> None:
    """The two take turns. The first, which compiles kernels and creates the store, is left out."""
    turns = [[cost_of(each, folder) for each in commands.values()] for _ in range(1 + repeats)]
    medians = []
    for name, costs in zip(commands, zip(*turns[1:], strict=True), strict=True):
        walls, cpus = zip(*costs, strict=True)
        medians.append(cost := Cost(statistics.median(walls), statistics.median(cpus)))
        spread = f"{min(walls):.2f} to {max(walls):.2f}"
        print(f"{name:14} {cost.wall:5.2f} s ({spread}), {cost.cpu:5.2f} CPU s")
    ours, other = medians
    print(f"{'ratio':14} {ours.wall / other.wall:5.2f} in time, {ours.cpu / other.cpu:.2f} in CPU")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--against", type=Path, help="another installation's `wersim` command")
    parser.add_argument("--repeats", type=int, default=5)
    arguments = parser.parse_args()
    if arguments.repeats < 1:
        parser.error("--repeats must be at least 1")
    if arguments.against and not arguments.against.is_file():
        parser.error(f"{arguments.against} is no file; give one such as .venv/bin/wersim")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_config(folder / "tiny.yaml", 63, 45)
        write_config(folder / "bch.yaml", 255, 131)
        sweep, mlflow = [*WERSIM, "run", "tiny.yaml"], [sys.executable, "-c", "import mlflow"]
        compare({"tiny sweep": sweep, "import mlflow": mlflow}, folder, arguments.repeats)
        if arguments.against:
            check, other = ["check", "bch.yaml"], str(arguments.against.absolute())
            checks = {"check": [*WERSIM, *check], "other check": [other, *check]}
            compare(checks, folder, arguments.repeats)


if __name__ == "__main__":
    main()
