"""Sends a sweep and its input files to a Ray cluster as a job."""

import shlex
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from ...cluster.jobs import submit_job
from ...codes.inputs.hashing import hash_of
from ...codes.inputs.spec import InputError
from ..config.sweep import Sweep
from ..results.folder import Folder
from ..results.portable_config import PortableConfig
from ..tracking.store import SQLITE, Store, chosen_uri, is_loopback

_HEADS_OWN = "the head node's MLFLOW_TRACKING_URI"
_HEADS_DISK = f"{_HEADS_OWN}, or else a store on that node's disk"
_LOST_WITH_THE_HEAD = (
    "the results and the checkpoint are files on the head's disk, and a new head starts from "
    "zero; to keep them, give an MLflow server as --tracking-uri http://HOST:PORT"
)


@dataclass(frozen=True)
class JobStore:
    """Where a job is to log."""

    shown: str
    uri: str | None = None
    is_fallback: bool = False
    """Whether the head's own MLFLOW_TRACKING_URI comes before `uri`."""
    warning: str | None = None


def job_store(given: str | None, address: str) -> JobStore:
    """The job runs on the head, where a path or a loopback address means something else."""
    if not (uri := chosen_uri(given)):
        return JobStore(_HEADS_DISK)
    store = Store(uri)
    if not given and (store.database or is_loopback(uri)):
        warning = (
            f"MLFLOW_TRACKING_URI names {store} on this machine, so the job uses {_HEADS_OWN} "
            "if there is one; to choose, give --tracking-uri"
        )
        if not is_loopback(address):
            return JobStore(_HEADS_DISK, warning=warning)
        shown = f"{_HEADS_OWN}, or else {store} on that node"
        return JobStore(shown, str(store) if store.database else uri, True, warning)
    if store.database:
        if not uri.removeprefix(SQLITE).startswith(("/", "~")):
            raise InputError(
                f"{uri} would be a file in the job's working folder, which Ray deletes; give an "
                "MLflow server as http://HOST:PORT, or a path on the head as sqlite:////PATH"
            )
        return JobStore(f"{uri} on the head node", uri, warning=f"with {uri} {_LOST_WITH_THE_HEAD}")
    shown = f"{store} on the head node" if is_loopback(uri) else str(store)
    warning = None if store.is_server else f"with a database as tracking URI {_LOST_WITH_THE_HEAD}"
    return JobStore(shown, uri, warning=warning)


def job_sweep_id(sweep: Sweep, given: str | None) -> str:
    return given or hash_of(PortableConfig(sweep).mapping).hex()[:16]


def submit_sweep(
    sweep: Sweep, address: str, tracking_uri: str | None, sweep_id: str | None, workers: int | None
) -> str:
    """Returns what to tell the user."""
    portable = PortableConfig(sweep)
    sweep_id = job_sweep_id(sweep, sweep_id)
    arguments = ["run", "sweep.yaml", f"--sweep-id={sweep_id}"]
    files = portable.inputs | {"sweep.yaml": portable.text()}
    store = job_store(tracking_uri, address)
    if store.warning:
        print(f"warning: {store.warning}", file=sys.stderr)
    if store.uri:
        # Ray logs a job's command and environment, so credentials must travel in a file.
        files["tracking-uri"] = store.uri.encode()
        flag = "--fallback-uri-file" if store.is_fallback else "--tracking-uri-file"
        arguments.append(f"{flag}=tracking-uri")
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
        f"  results:  in MLflow at {store.shown}\n"
        "  continue: submit it again; after editing or renaming it, "
        f"add --sweep-id {shlex.quote(sweep_id)}"
    )
