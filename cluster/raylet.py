"""Makes the processes that the raylet of a private Ray starts as light as a sweep allows.

One of its two agents serves the dashboard, and the other installs runtime environments. A sweep
uses neither, yet each loads all of Ray, and no worker starts until both have named their ports.
The raylet insists on having them, so it gets two stand-ins that only wait for it to end.
"""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from subprocess import list2cmdline
from typing import Any
from unittest.mock import patch

from .environment import environment

_WAIT = "import signal, sys; signal.signal(signal.SIGINT, signal.SIG_IGN); sys.stdin.read()"
_NOT_IN_USE = -1
# With either of these, `ray.init` gives the job a runtime environment, which needs its agent.
_RUNTIME_ENVIRONMENTS = ("RAY_RUNTIME_ENV_HOOK", "RAY_JOB_CONFIG_JSON_ENV_VAR")


def _declare_no_ports(folder: str, node: str) -> None:
    native: Any = import_module("ray._raylet")
    for port in (
        native.METRICS_AGENT_PORT_NAME,
        native.METRICS_EXPORT_PORT_NAME,
        native.DASHBOARD_AGENT_LISTEN_PORT_NAME,
        native.RUNTIME_ENV_AGENT_PORT_NAME,
    ):
        native.persist_port(folder, node, port, _NOT_IN_USE)


def _through_launcher(worker_command: str) -> str:
    from ray._private import services

    script = os.path.abspath(Path(services.__file__).parent / "workers/default_worker.py")  # noqa: PTH100
    before, after = worker_command.split(list2cmdline([script]))
    launcher = str(Path(__file__).absolute().with_name("worker_launcher.py"))
    return before + list2cmdline(["-P", launcher, script]) + after


def _lightened(command: list[str]) -> list[str]:
    """The raylet's command. This raises if a Ray release moves what it replaces."""
    position = {word.partition("=")[0]: index for index, word in enumerate(command)}
    given = {flag: command[index].partition("=")[2] for flag, index in position.items()}
    stand_in = list2cmdline([sys.executable, "-I", "-S", "-c", _WAIT])
    changes = {
        "--dashboard_agent_command": stand_in,
        "--runtime_env_agent_command": stand_in,
        "--python_worker_command": _through_launcher(given["--python_worker_command"]),
    }
    command = list(command)
    for flag, value in changes.items():
        command[position[flag]] = f"{flag}={value}"
    _declare_no_ports(given["--session_dir"], given["--node_id"])
    return command


@contextmanager
def light_raylet() -> Iterator[None]:
    """Holds for a node that is started inside the block."""
    from ray._private import ray_constants, services

    if any(name in os.environ for name in _RUNTIME_ENVIRONMENTS):
        yield
        return
    start = services.start_ray_process

    def start_process(command: list[str], process_type: str, *rest: Any, **options: Any) -> Any:
        is_raylet = process_type == ray_constants.PROCESS_TYPE_RAYLET
        return start(_lightened(command) if is_raylet else command, process_type, *rest, **options)

    with (
        # An agent's input is then a pipe, which closes however the raylet ends.
        environment({"RAY_enable_pipe_based_agent_to_parent_health_check": "1"}),
        patch.object(services, "start_ray_process", start_process),
    ):
        yield
