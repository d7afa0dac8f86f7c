"""Starts a private Ray that stays on loopback, or joins a cluster."""

import gc
import logging
import os
import secrets
import shutil
import socket
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any
from unittest.mock import patch
from urllib.parse import urlsplit

from ..codes.inputs.spec import InputError
from .environment import environment
from .errors import RunError
from .raylet import light_raylet

_CONNECT_SECONDS = 5
_OBJECT_STORE_BYTES = 200 << 20
# A socket's path may have 103 bytes on macOS. Ray adds up to 64, and `_private_folder` 18.
_LONGEST_TEMPORARY_ROOT = 21

QUIET_RAY = {
    "RAY_USAGE_STATS_ENABLED": "0",
    # Under `uv run`, Ray would upload the current folder and build an environment from it.
    "RAY_ENABLE_UV_RUN_RUNTIME_ENV": "0",
    "RAY_ACCEL_ENV_VAR_OVERRIDE_ON_ZERO": "0",
}


def cluster_address(given: str | None, workers: int | None) -> str | None:
    """The cluster to join, from the flag or RAY_ADDRESS; None for a private local Ray."""
    address = given or os.environ.get("RAY_ADDRESS")
    if not address or address == "local":
        cores = os.cpu_count() or 1
        if workers and workers > max(16, 4 * cores):
            raise InputError(f"--workers {workers} would swamp this machine's {cores} cores")
        return None
    if address.startswith(("http://", "https://")):
        raise InputError(
            f"{address} is a Jobs address; use `wersim submit`, or give the head's HOST:6379"
        )
    if address != "auto":
        _endpoint(address)
    return address


def _endpoint(address: str) -> tuple[str, int]:
    try:
        parts = urlsplit(address if "://" in address else f"//{address}")
        port = parts.port or {"http": 80, "https": 443, "ray": 10001}.get(parts.scheme)
        if parts.hostname and port:
            return parts.hostname, port
    except ValueError:
        pass
    raise InputError(f"{address!r} is not an address; write HOST:PORT")


def require_reachable(address: str) -> None:
    """Ray itself would keep trying for minutes."""
    host, port = _endpoint(address)
    try:
        socket.create_connection((host, port), _CONNECT_SECONDS).close()
    except OSError as error:
        raise RunError(
            f"cannot reach Ray at {host}:{port} ({error.strerror or error}); "
            "check the address and that the head node is running"
        ) from None


def _has_users_session() -> bool:
    return "ray" in sys.modules and sys.modules["ray"].is_initialized()


def require_cluster(address: str | None) -> None:
    """Raise `RunError` at once if `ray_session` would find no one at the address."""
    if address and address != "auto" and not _has_users_session():
        require_reachable(address)


def _available_cores() -> int:
    """Honours CPU affinity and a container's quota."""
    from ray._private.utils import get_num_cpus

    allowed = int(get_num_cpus())
    if hasattr(os, "sched_getaffinity"):
        allowed = min(allowed, len(os.sched_getaffinity(0)))
    return max(1, allowed)


def _temporary_root() -> str:
    root = tempfile.gettempdir()
    # On Windows, Ray uses TCP ports where it would use sockets.
    fits = sys.platform == "win32" or len(os.fsencode(root)) <= _LONGEST_TEMPORARY_ROOT
    return root if fits else "/tmp"


def _private_folder(stack: ExitStack) -> Path:
    """Ray opens the folder that it is given to all users, so it gets one inside a private one."""
    private = tempfile.mkdtemp(prefix="wersim-", dir=_temporary_root())
    stack.callback(shutil.rmtree, private, ignore_errors=True)
    return Path(private, "r")


def _local_options(stack: ExitStack, workers: int | None) -> dict[str, Any]:
    """`patch` raises if a Ray release moves what it replaces, so no trap returns unnoticed."""
    from ray._raylet import AuthenticationTokenLoader  # pyright: ignore

    # Ray remembers a token, and the user may have a session of their own before or after ours.
    AuthenticationTokenLoader.instance().reset_cache()
    stack.callback(AuthenticationTokenLoader.instance().reset_cache)
    settings = {
        # Otherwise Ray binds the routable address. Its processes read this, and we the constant.
        "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": "0",
        # A token of our own keeps other users out, and keeps Ray from writing one to ~/.ray.
        "RAY_AUTH_MODE": "token",
        "RAY_AUTH_TOKEN": secrets.token_hex(32),
        "RAY_DISABLE_DOCKER_CPU_WARNING": "1",
        "RAY_enable_metrics_collection": "0",
        # The raylet often calls its object store a moment early, and would then wait a second.
        "RAY_raylet_client_connect_timeout_milliseconds": "10",
        "RAY_raylet_client_num_connect_attempts": "1000",
        "OPENBLAS_NUM_THREADS": "1",  # Each worker is one core.
    }
    stack.enter_context(environment(settings))
    stack.enter_context(patch("ray._private.ray_constants.ENABLE_RAY_CLUSTER", False))
    # The API server asks cloud metadata addresses, even with the dashboard and statistics off.
    stack.enter_context(patch("ray._private.node.Node.start_api_server"))
    # The autoscaler, log forwarding and metrics serve nothing here, and are most of Ray's start.
    stack.enter_context(patch("ray._private.node.Node.start_monitor"))
    stack.enter_context(patch("ray._private.node.Node.start_log_monitor"))
    minimal = patch("ray._private.utils.get_dashboard_dependency_error", return_value=ImportError())
    stack.enter_context(minimal)
    stack.enter_context(light_raylet())
    return {
        "address": "local",
        "num_cpus": workers or _available_cores(),
        "num_gpus": 0,
        "include_dashboard": False,
        "object_store_memory": _OBJECT_STORE_BYTES,
        "_temp_dir": str(_private_folder(stack)),
        "_node_ip_address": "127.0.0.1",
    }


def _shut_down() -> None:
    """Ray ends the process, without a word, if a reference to an object is freed as it stops.

    Cancelled shards leave such references in cycles, which any thread may happen to collect.
    """
    import ray

    # Unlike `gc.disable`, this holds if the command line's timer enables the collector meanwhile.
    thresholds = gc.get_threshold()
    gc.set_threshold(0)
    try:
        ray.shutdown()
    finally:
        gc.set_threshold(*thresholds)


@contextmanager
def ray_session(address: str | None, workers: int | None) -> Iterator[None]:
    """Ray is connected inside the block. Whatever was started for it is gone afterwards."""
    if _has_users_session():
        yield
        return
    with ExitStack() as stack:
        stack.enter_context(environment(QUIET_RAY))
        # In a notebook, importing Ray would ask for widgets that nothing here shows.
        widgets = logging.getLogger("ray.widgets.util")
        stack.callback(widgets.setLevel, widgets.level)
        widgets.setLevel(logging.WARNING)
        import ray

        options: dict[str, Any] = (
            {"address": address} if address else _local_options(stack, workers)
        )
        stack.callback(_shut_down)
        try:
            with (
                # Ray's two SIGTERM handlers would exit before the partial results are written.
                patch("ray._private.utils.set_sigterm_handler"),
                patch("ray._private.ray_constants.RAY_DISABLE_FAILURE_SIGNAL_HANDLER", True),
                # A port that answers but is not Ray's would be tried twenty times.
                patch("ray._private.ray_constants.NUM_REDIS_GET_RETRIES", 2 if address else 20),
            ):
                ray.init(logging_level=logging.ERROR, log_to_driver=False, **options)
        except Exception as error:
            action = f"join Ray at {address}" if address else "start Ray"
            raise RunError(f"cannot {action}: {error}") from None
        yield
