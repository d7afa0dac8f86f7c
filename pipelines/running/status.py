"""What `wersim status` prints. For a folder it reads small files and imports nothing heavy."""

import csv
import io
import re
from dataclasses import replace
from pathlib import Path
from typing import Any, NoReturn

from ..tracking.progress import HEADINGS, PROGRESS_FILE, PROGRESS_TAG, Progress, point_cells

_TABLE, _FINDINGS, _CHECKPOINT = "results.csv", "findings.txt", "checkpoint.json"
_Rows = list[dict[str, Any]]


def _refuse(problem: str) -> NoReturn:
    from ...codes.inputs.spec import InputError

    raise InputError(problem) from None


def _rows(data: bytes, source: str) -> _Rows:
    try:
        rows = list(csv.DictReader(io.StringIO(data.decode(errors="replace"), newline="")))
        for row in rows:
            row["curve"] = re.sub(r"^'(?='*[=+\-@\t\r])", "", row["curve"])
            point_cells(row)
            float(row["cpu_seconds"] or 0)
    except (csv.Error, KeyError, TypeError, ValueError):
        _refuse(f"the {_TABLE} of {source} is not as wersim wrote it; run the sweep again")
    return rows


def _from_rows(rows: _Rows, at: float, open_state: str | None) -> Progress:
    """For work without a record of progress. `open_state` is given if it may not have ended."""
    reasons = [row["stop_reason"] for row in rows]
    state = "failed" if "failed" in reasons else "finished"
    if not rows or "interrupted" in reasons:
        state = open_state or "stopped"
    return Progress(
        state, at, len(rows) - reasons.count("interrupted"), len(rows),
        frames=sum(int(float(row["frames"] or 0)) for row in rows),
        cpu_seconds=sum(float(row["cpu_seconds"] or 0) for row in rows),
    )  # fmt: skip


def _is_locked(folder: Path) -> bool:
    """Asks the system, as trying the lock could turn away a run that is starting."""
    try:
        return f":{(folder / '.lock').stat().st_ino} " in Path("/proc/locks").read_text()
    except OSError:
        return False


def _of_folder(folder: Path) -> tuple[Progress, _Rows, bytes]:
    paths = [folder / name for name in (PROGRESS_FILE, _TABLE, _FINDINGS, _CHECKPOINT)]
    try:
        times = [path.stat().st_mtime for path in paths if path.exists()]
        record, table, findings = (
            path.read_bytes() if path.exists() else b"" for path in paths[:3]
        )
    except OSError as error:
        _refuse(f"cannot read {error.filename}: {error.strerror}")
    if not times:
        _refuse(f"the folder {folder} holds no sweep; give a result folder or an MLflow run id")
    rows = _rows(table, str(folder))
    if progress := Progress.from_json(record):
        return progress.judged(), rows, findings
    return _from_rows(rows, max(times), "busy" if _is_locked(folder) else None), rows, findings


def _of_run(run_id: str, tracking_uri: str | None) -> tuple[Progress, _Rows, bytes]:
    from ..tracking.artifacts import parent_run
    from ..tracking.liveness import end_if_dead
    from ..tracking.run_files import RunFiles
    from ..tracking.search import SWEEP_TAG
    from ..tracking.store import Store

    with parent_run(run_id, Store(tracking_uri)) as (client, run):
        files = RunFiles(client, run)
        names = files.names()
        table, findings = (files.read(n) if n in names else b"" for n in (_TABLE, _FINDINGS))
        end_if_dead(client, run)
    if SWEEP_TAG not in run.data.tags:
        _refuse(f"run {run_id} is no wersim sweep; give the id that `wersim run` printed")
    rows, is_open = _rows(table, f"run {run_id}"), run.info.status == "RUNNING"
    if progress := Progress.from_json(run.data.tags.get(PROGRESS_TAG)):
        return progress.judged(), rows, findings
    at = (not is_open and run.info.end_time) or run.info.start_time
    return _from_rows(rows, at / 1000, "unknown" if is_open else None), rows, findings


def _printable(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text)


def _table(rows: _Rows, is_running: bool) -> list[str]:
    body = [point_cells(row, is_running) for row in rows]
    cells = [list(map(_printable, row)) for row in (HEADINGS, *body)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    aligns = "<<>>>><"
    return [
        "  ".join(f"{c:{a}{w}}" for c, a, w in zip(row, aligns, widths, strict=True)).rstrip()
        for row in cells
    ]


def status_lines(source: str, tracking_uri: str | None) -> list[str]:
    if Path(source).is_dir():
        progress, rows, findings = _of_folder(Path(source))
    elif re.fullmatch(r"[0-9a-f]{32}", source):
        progress, rows, findings = _of_run(source, tracking_uri)
    else:
        _refuse(f"{source!r} is no result folder or MLflow run id")
    is_compiling = progress.is_compiling and progress.state == "running"
    headline, figures, remark = replace(progress, is_compiling=is_compiling).summary()
    if not progress.points:
        figures = "no table of points is saved yet"
    lines = [*_table(rows, progress.is_running), ""] if rows else []
    if findings:
        lines += [*map(_printable, findings.decode(errors="replace").splitlines()), ""]
    return [*lines, f"{headline}: {figures}", remark]
