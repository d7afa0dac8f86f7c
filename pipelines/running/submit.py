"""Sends a sweep and its input files to a Ray cluster as a job."""

import shlex
import tempfile
from pathlib import Path

from ...cluster.jobs import submit_job
from ...codes.inputs.hashing import hash_of
from ..config.sweep import Sweep
from ..results.folder import Folder
from ..results.portable_config import PortableConfig
from ..tracking.store import Store, chosen_uri


def submit_sweep(
    sweep: Sweep, address: str, tracking_uri: str | None, sweep_id: str | None, workers: int | None
) -> str:
    """Returns what to tell the user."""
    portable = PortableConfig(sweep)
    sweep_id = sweep_id or hash_of(portable.mapping).hex()[:16]
    arguments = ["run", "sweep.yaml", f"--sweep-id={sweep_id}"]
    files = portable.inputs | {"sweep.yaml": portable.text()}
    where = "the head node's MLFLOW_TRACKING_URI, or else a store on that node's disk"
    if uri := chosen_uri(tracking_uri):
        # Ray logs a job's command and environment, so credentials must travel in a file.
        where, files["tracking-uri"] = str(Store(uri)), uri.encode()
        arguments.append("--tracking-uri-file=tracking-uri")
    if workers:
        arguments.append(f"--workers={workers}")
    with tempfile.TemporaryDirectory() as scratch:
        for name, data in files.items():
            Folder(Path(scratch)).write(name, data)
        job = submit_job(address, Path(scratch), arguments)
    target = f"--address {shlex.quote(address)} {job}"
    return (
        f"Submitted {sweep.config.name} as job {job}. This machine is no longer needed.\n"
        f"  follow:   ray job logs --follow {target}\n"
        f"  stop:     ray job stop {target}\n"
        f"  results:  in MLflow at {where}\n"
        f"  continue: submit it again; after editing it, add --sweep-id {shlex.quote(sweep_id)}"
    )
