"""A Ray cluster and an MLflow server, as real processes on loopback."""

import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

from support.command import clean_environment, free_port, kill_tree, wait_for
from wersim.pipelines.tracking.store import MLFLOW_DEFAULTS

BIN = Path(sys.executable).parent

# The setting that holds Ray to loopback also makes `ray start` take this for a one-node platform.
RAY_ON_LOOPBACK = """
from types import SimpleNamespace
from ray.scripts import scripts
constants = vars(scripts.ray_constants) | {"ENABLE_RAY_CLUSTER": True}
scripts.ray_constants = SimpleNamespace(**constants)
scripts.main()
"""


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class RayCluster:
    """Nodes from `ray start`, each in an empty folder."""

    def __init__(self):
        self.root = Path(tempfile.mkdtemp(prefix="ray-", dir="/tmp"))
        # With this file in its home, Ray does not ask cloud metadata addresses.
        (self.root / "ray_bootstrap_config.yaml").write_text("{}")
        self.port, self.jobs_port = free_port(), free_port()
        self.address = f"127.0.0.1:{self.port}"
        self.jobs_address = f"http://127.0.0.1:{self.jobs_port}"
        self.settings = {
            "HOME": self.root,
            "RAY_AUTH_TOKEN": secrets.token_hex(32),
            "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": 0,
            "RAY_USAGE_STATS_ENABLED": 0,
            "RAY_USAGE_STATS_REPORT_URL": f"http://127.0.0.1:{free_port()}",
        }
        self.nodes = []

    def _start(self, cores, *options, **settings):
        folder = self.root / f"node-{len(self.nodes)}"
        folder.mkdir()
        environment = clean_environment(**self.settings | {"WERSIM_HOME": folder} | settings)
        environment["PATH"] = f"{BIN}:{environment['PATH']}"
        command = [sys.executable, "-c", RAY_ON_LOOPBACK, "start", "--block", *options]
        command += [f"--num-cpus={cores}"]
        command += ["--object-store-memory=100000000", "--dashboard-agent-listen-port=0"]
        command += ["--min-worker-port=0", "--max-worker-port=0"]
        log = folder / "log"
        with log.open("w") as output:
            node = subprocess.Popen(
                command, cwd=folder, env=environment | {"PYTHONUNBUFFERED": "1"},
                stdout=output, stderr=subprocess.STDOUT,
            )  # fmt: skip
        self.nodes.append(node)
        wait_for(lambda: "Ray runtime started" in log.read_text() or node.poll() is not None)
        assert node.poll() is None, log.read_text()
        return node

    def start_head(self, cores, jobs=False, **settings):
        options = ["--head", f"--port={self.port}", f"--temp-dir={self.root / 't'}"]
        options += [f"--include-dashboard={jobs}", f"--dashboard-port={self.jobs_port}"]
        options += [f"--ray-client-server-port={free_port()}", "--disable-usage-stats"]
        return self._start(cores, *options, **settings)

    def add_node(self, cores=1, **settings):
        return self._start(cores, f"--address={self.address}", **settings)

    def logs(self):
        files = (self.root / "t").glob("session_*/logs/**/*")
        return "".join(path.read_text(errors="replace") for path in files if path.is_file())

    def close(self):
        for node in reversed(self.nodes):
            kill_tree(node)
        shutil.rmtree(self.root, ignore_errors=True)


class MlflowServer:
    def __init__(self, folder, backend=None):
        self.folder, self.port = folder, free_port()
        self.backend = backend or f"sqlite:///{folder / 'mlflow.db'}"
        self.uri = f"http://127.0.0.1:{self.port}"
        self._process = None

    def start(self):
        command = [BIN / "mlflow", "server", "--host=127.0.0.1", f"--port={self.port}"]
        command += ["--workers=1", f"--backend-store-uri={self.backend}"]
        command += [f"--artifacts-destination={self.folder / 'artifacts'}"]
        environment = clean_environment(
            **MLFLOW_DEFAULTS, MLFLOW_SERVER_ENABLE_JOB_EXECUTION="false"
        )
        with (self.folder / "server.log").open("a") as output:
            self._process = subprocess.Popen(
                command, cwd=self.folder, env=environment, stdout=output, stderr=output
            )
        wait_for(lambda: is_listening(self.port))

    def stop(self):
        if self._process:
            kill_tree(self._process)
