"""The stand-ins for Ray's agents, and the workers' launcher."""

import gc
import os
import sys
import weakref

import psutil
import pytest

from wersim.cluster import raylet
from wersim.cluster.session import ray_session


def test_workers_are_light_and_collect_garbage_and_the_stand_ins_end_with_the_raylet():
    def report():
        class Loop:
            pass

        loop = Loop()
        loop.itself, gone = loop, weakref.ref(loop)
        del loop
        _ = [[] for _ in range(10_000)]
        return gc.isenabled(), gone() is None, "pyarrow" in sys.modules

    with ray_session(None, 1):
        import ray

        assert ray.get(ray.remote(report).remote()) == (True, True, False)
        (parent,) = [each for each in psutil.Process().children() if each.name() == "raylet"]
        stand_ins = [each for each in parent.children() if raylet._WAIT in each.cmdline()]
        assert len(stand_ins) == 2
    assert not psutil.wait_procs(stand_ins, timeout=20)[1]


@pytest.mark.slow
def test_a_job_with_a_runtime_environment_keeps_the_real_agents(monkeypatch):
    config = '{"runtime_env": {"env_vars": {"GREETING": "hello"}}}'
    monkeypatch.setenv("RAY_JOB_CONFIG_JSON_ENV_VAR", config)
    with ray_session(None, 1):
        import ray

        assert ray.get(ray.remote(lambda: os.environ["GREETING"]).remote(), timeout=120) == "hello"


def test_a_command_that_ray_has_changed_is_refused():
    with pytest.raises(ValueError, match="unpack"):
        raylet._lightened(["raylet", "--python_worker_command=python another_worker.py"])
