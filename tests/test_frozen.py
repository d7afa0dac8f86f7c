"""What users have stored stays valid: the same counts on any CPU and in every release."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from support.command import clean_environment
from support.each_case import each_case
from support.frozen import FROZEN, fingerprint, name_of
from wersim import load
from wersim.cluster.ledger import ledger_for
from wersim.pipelines.config.estimators import jobs_identity, splitting_version
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.config.yaml_file import YamlFile
from wersim.pipelines.results.folder import Folder
from wersim.pipelines.running.plan import stop_rules
from wersim.pipelines.running.rerun import pinned_points

TESTS = Path(__file__).parent


@each_case
def test_counts_are_the_released_ones(case):
    """A change here needs a new stream version or an entry in `Decoder.corrections`."""
    assert fingerprint(case) == json.loads(FROZEN.read_text())[name_of(case)]


@pytest.mark.parametrize(
    "groups", [["universal"], pytest.param([], marks=pytest.mark.slow)], ids=["universal", "all"]
)
def test_counts_are_the_same_on_a_cpu_without_wide_vectors(groups):
    environment = clean_environment(NUMBA_CPU_NAME="generic", NUMBA_CPU_FEATURES="")
    command = [sys.executable, "-m", "support.frozen", *groups]
    done = subprocess.run(command, cwd=TESTS, env=environment, capture_output=True, check=True)
    found = json.loads(done.stdout)
    assert found
    assert found.items() <= json.loads(FROZEN.read_text()).items()


@pytest.mark.parametrize(
    "folder", sorted((TESTS / "stored").glob("format-*")), ids=lambda p: p.name
)
def test_a_stored_folder_opens_whole(folder):
    sweep = Sweep(YamlFile(folder / "pinned.yaml"))
    work, rows = Folder(folder).read_checkpoint().work, load(folder).to_pylist()
    assert load(folder / "results.csv").to_pylist() == rows
    pins, is_first = pinned_points(sweep, ""), sweep.config.pinned.format_version == 1
    assert not is_first or not any(row["caution"] for row in rows)
    for point, rule, pin, row in zip(sweep.points, stop_rules(sweep), pins, rows, strict=True):
        assert (point.code.digest, pin.frames) == (pin.code_hash, row["frames"])
        if point.revision > pin.revision or (is_first and point.was_shared_in_format_1):
            assert point.identity not in work
        elif pin.splitting_version == splitting_version():
            jobs = Folder(folder).read_checkpoint().estimates[jobs_identity(point)]
            stored = ledger_for(rule, rule.longest_within(work.get(point.identity, ())), jobs)
            assert (stored.wer, stored.reason) == (row["wer"], row["stop_reason"])
        elif pin.frames:
            assert rule.longest_within(work[point.identity]).counts.frames == pin.frames
