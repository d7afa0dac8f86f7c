"""Frames per CPU second on one core, for the whole chain, against a yardstick timed beside it."""

import argparse
import shutil
import time
from collections.abc import Iterable
from pathlib import Path
from statistics import fmean
from typing import Any

import aff3ct
import numpy as np
import yaml

from wersim.codes import FAMILIES
from wersim.codes.inputs.spec import suggest
from wersim.decoders import DECODERS
from wersim.workers.chain import Chain
from wersim.workers.channels import CHANNELS
from wersim.workers.counts import Shard
from wersim.workers.point import Point
from wersim.workers.shard import run_shard

WORKLOADS = Path(__file__).parent / "workloads"
# wersim and AFF3CT take turns, so that a change in the machine's load meets both.
TURNS = 4

# Each heading with its alignment.
COLUMNS = {
    "workload": "---",
    "WER": "---:",
    "frames/s": "---:",
    "per yardstick": "---:",
    "by yardstick (peers ran on another machine)": "---",
}
AFF3CT_COLUMNS = {
    "AFF3CT WER": "---:",
    "AFF3CT frames/s": "---:",
    "side by side": "---:",
    "AFF3CT's fastest variant": "---",
}


def yardstick() -> float:
    """The CPU seconds in which NumPy draws a million normal samples, at best of ten."""
    generator, samples, best = np.random.default_rng(), np.empty(65536), np.inf
    for _ in range(10):
        began = time.process_time()
        for _ in range(32):
            generator.standard_normal(out=samples)
        best = min(best, time.process_time() - began)
    return best * 1e6 / (32 * len(samples))


def absent_file(workload: dict[str, Any]) -> str | None:
    """A file that the code needs and this checkout lacks. Paths are relative to `WORKLOADS`."""
    names = [workload["code"].get(key) for key in ("parity_check", "generator", "reliability")]
    return next((name for name in names if name and not (WORKLOADS / name).is_file()), None)


def family_of(workload: dict[str, Any]) -> Any:
    given = workload["code"]
    return FAMILIES[given["family"]].model_validate(given, context={"folder": WORKLOADS})


def point_of(workload: dict[str, Any]) -> Point:
    channel = CHANNELS.parse(workload["channel"])
    design = channel.for_design(channel.values[0])
    return Point(1, family_of(workload).build(design), channel, DECODERS.parse(workload["decoder"]))


def time_chain(chain: Chain, turn: int, seconds: float) -> aff3ct.Measurement:
    """Each turn has frames of its own."""
    result = run_shard(chain, Shard(turn << 50, (turn + 1) << 50, 1 << 60, seconds))
    if result.traceback:
        raise RuntimeError(result.traceback)
    frames = result.totals.frames
    return aff3ct.Measurement(frames / result.cpu_seconds, result.totals.word_errors / frames, "")


def mean_of(turns: list[aff3ct.Measurement]) -> aff3ct.Measurement:
    speeds, wers, variants = zip(*turns, strict=True)
    return aff3ct.Measurement(fmean(speeds), fmean(wers), variants[0])


def measure(workload: dict[str, Any], seconds: float, program: Path | None) -> list[str]:
    """One row of the table."""
    point = point_of(workload)
    chain, ratio, beside = Chain(point), "", ["", "", "", ""] if program else []
    if program and (goal := workload.get("aff3ct")):
        turn = seconds / TURNS
        with aff3ct.fastest_variant(program, point, family_of(workload), turn) as time_peer:
            turns = [(time_chain(chain, index, turn), time_peer()) for index in range(TURNS)]
        ours, theirs = (mean_of([pair[side] for pair in turns]) for side in (0, 1))
        lead = f"{ours.speed / theirs.speed:.1f}x (target {goal['target']}x)"
        beside = [f"{theirs.wer:.1e}", f"{theirs.speed:,.0f}", lead, f"`{theirs.variant}`"]
    else:
        ours = time_chain(chain, 0, seconds)
    per_yardstick = ours.speed * yardstick()
    if peer := workload.get("peer"):
        times = per_yardstick / peer["per_yardstick"]
        ratio = f"{times:.1f}x {peer['name']} (target {peer['target']}x)"
    channel = " ".join(map(str, [point.channel.type, *point.channel.fixed_settings.values()]))
    name = f"{point.code.name}, {channel} {point.value:g}, {point.decoder.name}"
    return [name, f"{ours.wer:.1e}", f"{ours.speed:,.0f}", f"{per_yardstick:,.4g}", ratio, *beside]


def print_row(cells: Iterable[str]) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    groups = sorted(path.stem for path in WORKLOADS.glob("*.yaml"))
    parser.add_argument("groups", nargs="*", default=groups, help=f"any of {', '.join(groups)}")
    parser.add_argument("--seconds", type=float, default=3, help="for each workload")
    parser.add_argument(
        "--aff3ct", type=Path, metavar="PATH", help="an AFF3CT program to run on its workloads"
    )
    arguments = parser.parse_args()
    for group in arguments.groups:
        if group not in groups:
            parser.error(f"unknown group {group!r}; {suggest(group, groups)}")
    if not 0 < arguments.seconds < np.inf:
        parser.error(f"--seconds {arguments.seconds:g} is not a positive time")
    if arguments.aff3ct:
        found = shutil.which(arguments.aff3ct.absolute()) or shutil.which(arguments.aff3ct)
        if not found:
            parser.error(f"{arguments.aff3ct} is not a program; give the path of the executable")
        arguments.aff3ct = Path(found)
    return arguments


def main() -> None:
    arguments = parse_arguments()
    print(f"Yardstick: {1 / yardstick():.0f} million samples a second\n")
    columns, absent = COLUMNS | (AFF3CT_COLUMNS if arguments.aff3ct else {}), []
    print_row(columns)
    print_row(columns.values())
    for group in arguments.groups:
        for workload in yaml.safe_load((WORKLOADS / f"{group}.yaml").read_text()):
            if name := absent_file(workload):
                absent.append((WORKLOADS / name).resolve())
            else:
                print_row(measure(workload, arguments.seconds, arguments.aff3ct))
    for path in dict.fromkeys(absent):
        print(f"\nSkipped the workloads that need {path}, which is absent.")


if __name__ == "__main__":
    main()
