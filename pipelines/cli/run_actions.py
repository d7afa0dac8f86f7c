"""What `wersim run` and `wersim rerun` do. Each returns its exit status."""

import shlex
import sys
from dataclasses import replace
from pathlib import Path

from ...codes.inputs.spec import InputError
from ..bundled import find_config, is_study, writer
from ..config.sweep import Sweep
from ..config.yaml_file import YamlFile
from ..results.folder import PINNED, Folder, default_folder, folder_name, unused_path
from ..results.table import Row
from ..running.options import RunOptions
from ..running.painter import Painter
from ..running.plan import stop_rules
from ..running.rerun import differences, pinned_points, pinned_rules
from ..running.run import Run
from ..tracking.artifacts import stored_sweep
from ..tracking.store import home
from .lean import without_pandas

FAILED, INTERRUPTED = 1, 130


def _exit_status(rows: list[Row]) -> int:
    reasons = {row["stop_reason"] for row in rows}
    return INTERRUPTED if "interrupted" in reasons else FAILED if "failed" in reasons else 0


def run_config(config: str, out: Path | None, options: RunOptions, painter: Painter) -> int:
    path = find_config(config)
    write = writer(path)
    if write and is_study(path):
        folder = default_folder(config, out)
        with folder.locked():
            folder.set_outputs_aside()
            write(folder.path)
        print(f"Results are in {folder.path}")
        return 0
    sweep = Sweep(YamlFile(path))
    if out is None and options.sweep_id:
        out = home() / "sweeps" / folder_name(options.sweep_id)
    folder = default_folder(sweep.config.name, out)
    with folder.locked():
        with without_pandas():
            status = _exit_status(Run(sweep, folder, options, stop_rules(sweep), painter).execute())
        if write and status == 0:
            write(folder.path)
    if status == INTERRUPTED:
        _say_how_to_continue(config, folder, options)
    return status


def _say_how_to_continue(config: str, folder: Folder, options: RunOptions) -> None:
    flags = {
        "--out": folder.path,
        "--workers": options.workers,
        "--address": options.address,
        "--sweep-id": options.sweep_id,
        "--tracking-uri": options.store.is_given and options.store,
    }
    words = (str(word) for flag, value in flags.items() if value for word in (flag, value))
    command = shlex.join(["wersim", "run", config, *words])
    print(f"Interrupted; the partial results are saved. To continue: {command}", file=sys.stderr)


def rerun_pinned(source: str, out: Path | None, options: RunOptions, allow_plugins: bool) -> int:
    with stored_sweep(source, options.store, allow_plugins) as (sweep, _):
        pins = pinned_points(sweep, source)
        folder = Folder(out or unused_path(default_folder(f"{sweep.config.name}-rerun", None).path))
        options = replace(options, tags={"wersim.rerun_of": source})
        with folder.locked():
            if folder.holds_work:
                raise InputError(
                    f"{folder.path} holds work and a rerun starts afresh; change --out"
                )
            rows = Run(sweep, folder, options, pinned_rules(sweep, pins)).execute()
    if _exit_status(rows) == INTERRUPTED:
        _say_how_to_continue(str(folder.path / PINNED), folder, options)
        return INTERRUPTED
    if found := list(differences(sweep, pins, rows)):
        print(*found, f"{len(found)} of {len(rows)} points differ", sep="\n", file=sys.stderr)
        return FAILED
    print(f"The counts of all {len(rows)} points are identical to the pinned ones")
    return 0
