"""The hash that names the kernel cache and tells whether a node runs the driver's code."""

import re
import shutil
import subprocess
import sys

import pytest

from support.command import clean_environment
from support.manual import ROOT
from wersim.codes.kernels.sources import digest_of, source_digest

LAYERS = ("codes", "decoders", "workers", "cluster", "pipelines")
WORKER_LAYERS = LAYERS[:3]


@pytest.fixture
def package(tmp_path):
    copy = tmp_path / "wersim"
    for name in LAYERS:
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "__init__.py", copy)
    return copy


def test_an_edit_to_any_file_that_workers_run_or_that_holds_a_kernel_changes_the_hash(package):
    digests = [digest_of(package)]
    assert digests == [source_digest()]
    for path in package.rglob("*.py"):
        text = path.read_bytes()
        holds_kernel = re.search(rb"^ *@(kernel|step|routine)$", text, re.MULTILINE)
        if path.relative_to(package).parts[0] in WORKER_LAYERS or holds_kernel:
            path.write_bytes(text + b"#")
            digests.append(digest_of(package))
            path.write_bytes(text)
    assert len(set(digests)) == len(digests) > 100


def test_an_edit_gives_kernels_another_cache_folder(package):
    def cache_folder():
        program = "from wersim.codes.kernels.jit import cache_folder; print(cache_folder().name)"
        environment = clean_environment(PYTHONPATH=package.parent)
        return subprocess.check_output([sys.executable, "-c", program], env=environment, text=True)

    before = cache_folder()
    with (package / "decoders/bp/rules.py").open("a") as file:
        file.write("#")
    assert before.strip() == source_digest() != cache_folder().strip()


def test_a_folder_without_sources_is_refused(package):
    with pytest.raises(RuntimeError, match="no source file"):
        digest_of(package / "codes")
