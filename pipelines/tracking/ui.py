"""Serves the MLflow UI for a store, on loopback."""

import os
import socket
import sys

from ...cluster.errors import RunError
from .store import MLFLOW_DEFAULTS, Store


def serve_ui(store: Store, port: int) -> None:
    """Becomes the MLflow server, so that stopping this process stops it."""
    if store.is_server:
        print(f"The tracking server has its own UI at {store}")
        return
    try:
        socket.create_server(("127.0.0.1", port)).close()
    except OSError as error:
        raise RunError(
            f"cannot use port {port} ({os.strerror(error.errno or 0)}); choose another --port"
        ) from None
    try:
        store.client()
    except Exception as error:
        raise RunError(f"cannot open {store}: {store.explain(error)}") from None
    print(f"The MLflow UI for {store} is starting at http://127.0.0.1:{port}", flush=True)
    settings = {
        "MLFLOW_BACKEND_STORE_URI": store.uri,  # Not an argument, where other users could read it.
        "MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false",  # Saves 2 GB of memory.
    }
    command = [sys.executable, "-m", "mlflow", "server", "--host=127.0.0.1", f"--port={port}"]
    command += [
        "--workers=1",
        "--no-serve-artifacts",
        f"--default-artifact-root={store.artifact_root()}",
    ]
    command += ["--uvicorn-opts=--log-level warning"]
    os.execve(sys.executable, command, MLFLOW_DEFAULTS | dict(os.environ) | settings)
