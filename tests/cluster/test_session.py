"""Where Ray keeps its sockets and logs, and how a session ends."""

import os
import shutil
import stat
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from support.manual import ROOT
from wersim.cluster import session

# A thread keeps dropping references to Ray's objects in cycles, as cancelled shards leave them.
LITTER = """
import gc, threading, time
from wersim.cluster.session import ray_session

def litter(references):
    while references:
        cycle = [references.pop()]
        cycle.append(cycle)
        del cycle
        gc.enable()
        kept = [[] for _ in range(20)]
        time.sleep(0.0002)

with ray_session(None, 1):
    import ray

    references = [ray.ObjectRef.from_random() for _ in range(50_000)]
    gc.set_threshold(10, 1)
    threading.Thread(target=litter, args=[references], daemon=True).start()
print("ended", bool(references), gc.get_threshold()[0])
"""


def is_private(folder):
    return stat.S_IMODE(folder.stat().st_mode) == 0o700


def test_rays_files_are_in_a_private_folder_that_goes_with_the_session(monkeypatch):
    with tempfile.TemporaryDirectory(prefix="12345678", dir="/tmp") as root:
        assert len(root) == session._LONGEST_TEMPORARY_ROOT
        monkeypatch.setattr(tempfile, "tempdir", root)
        with session.ray_session(None, 1):
            import ray

            socket = Path(ray.nodes()[0]["ObjectStoreSocketName"])
            (private,) = Path(root).glob("wersim-*")
            assert socket.is_relative_to(private)
            assert is_private(private)
        assert not private.exists()
    # The path holds a process id, of up to seven digits.
    assert len(str(socket)) - len(str(os.getpid())) + 7 <= 103


def test_another_threads_garbage_does_not_end_the_process_while_ray_stops():
    ended = subprocess.run([sys.executable, "-c", LITTER], capture_output=True, text=True)
    assert (ended.returncode, ended.stdout) == (0, "ended True 10\n"), ended.stderr


@pytest.mark.parametrize(
    ("platform", "given", "chosen"),
    [
        ("linux", "/scratch", "/scratch"),
        ("linux", "/scratch/" + "é" * 10, "/tmp"),
        ("darwin", "/var/folders/zz/zyxvpxvq6csfxvn_n0000000000000/T", "/tmp"),
        ("win32", *[r"C:\Users\someone\AppData\Local\Temp"] * 2),
    ],
)
def test_a_long_temporary_root_is_left_only_where_sockets_need_it(
    monkeypatch, platform, given, chosen
):
    with monkeypatch.context() as patched:
        patched.setattr(tempfile, "tempdir", given)
        patched.setattr(sys, "platform", platform)
        found = session._temporary_root()
    assert found == chosen


def test_the_slurm_script_gives_each_node_a_private_folder(tmp_path):
    """Stand-ins for the three programs note what the script asks of Ray."""
    programs = {
        "ray": 'if [ "$1" = start ]; then echo "$@" >> starts; exec sleep 60; fi',
        "srun": 'while [ "$1" != bash ]; do shift; done; SLURM_CPUS_ON_NODE=7 exec "$@"',
        "wersim": 'until [ "$(wc -l < starts)" -eq 2 ]; do sleep 0.1; done',
    }
    for name, text in programs.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{text}\n")
        (tmp_path / name).chmod(0o755)
    (tmp_path / "starts").touch()
    environment = {
        "PATH": f"{tmp_path}:{Path(sys.executable).parent}:{os.defpath}",
        "SLURMD_NODENAME": "127.0.0.1",
        "SLURM_JOB_ID": "5",
        "SLURM_JOB_NUM_NODES": "2",
        "SLURM_CPUS_ON_NODE": "3",
    }
    command = ["bash", ROOT / "infra/slurm.sh", "sweep.yaml", "out"]
    subprocess.run(command, cwd=tmp_path, env=environment, check=True, timeout=50)
    head, other = sorted((tmp_path / "starts").read_text().splitlines())
    assert {"--head", "--num-cpus=3"} <= set(head.split())
    assert {"--address=127.0.0.1:20005", "--num-cpus=7"} <= set(other.split())
    for line in (head, other):
        private = Path(line.split("--temp-dir=")[1].split()[0]).parent
        assert private.name.startswith("wersim-")
        assert is_private(private)
        shutil.rmtree(private)
