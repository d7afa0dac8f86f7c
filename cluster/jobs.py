"""Hands a folder and a wersim command to the Ray Jobs API."""

import logging
import os
import shlex
from pathlib import Path

from ..codes.inputs.spec import InputError
from .environment import environment
from .errors import RunError
from .session import QUIET_RAY, require_reachable


def is_ray_job() -> bool:
    """Whether the Jobs API started this process, as it does for KubeRay too."""
    return "RAY_JOB_CONFIG_JSON_ENV_VAR" in os.environ


def submit_job(address: str, folder: Path, arguments: list[str]) -> str:
    """Run `wersim ARGUMENTS` on the head node, in a copy of `folder`. Returns the job's id."""
    if not address.startswith(("http://", "https://")):
        raise InputError(f"{address!r} is not a Jobs address; write http://HOST:8265")
    require_reachable(address)
    # Either variable would override the address.
    with environment(QUIET_RAY | {"RAY_ADDRESS": None, "RAY_API_SERVER_ADDRESS": None}):
        from ray.job_submission import JobSubmissionClient

        logging.disable(logging.INFO)
        try:
            return JobSubmissionClient(address).submit_job(
                # Ray passes this to a shell. `exec` lets `ray job stop` signal wersim itself.
                entrypoint=shlex.join(["exec", "python", "-m", "wersim", *arguments]),
                runtime_env={
                    "working_dir": str(folder),
                    # Time to write and upload the partial results after `ray job stop`.
                    "env_vars": {"RAY_JOB_STOP_WAIT_TIME_S": "60"},
                },
            )
        except Exception as error:
            raise RunError(f"Ray Jobs at {address} did not take the job: {error}") from None
        finally:
            logging.disable(logging.NOTSET)
