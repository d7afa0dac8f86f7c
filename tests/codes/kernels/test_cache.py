"""The kernel cache, in processes that run a small package with our own `kernels` room."""

import shutil
import subprocess
import sys

import pytest

from support.command import clean_environment
from support.manual import ROOT

KERNEL = """
from ..codes.kernels.jit import kernel
from .constant import ANSWER

@kernel
def answer():
    return ANSWER
"""
PRELUDE = """
from pathlib import Path
def edit(value):
    Path("small/decoders/constant.py").write_text(f"from ..codes import kernels\\nANSWER = {value}")
def take_hash():
    from small.codes.kernels.jit import cache_folder
    cache_folder()
"""
IMPORT = "from small.decoders.answer import answer"


@pytest.fixture
def run(tmp_path):
    """Runs statements in a new process. Returns the kernel's answer and whether it was cached."""
    package = tmp_path / "small"
    shutil.copytree(ROOT / "codes" / "kernels", package / "codes" / "kernels")
    for layer, name, text in ("decoders", "answer.py", KERNEL), ("workers", "__init__.py", ""):
        (package / layer).mkdir()
        (package / layer / name).write_text(text)

    def python(*lines):
        return subprocess.check_output(
            [sys.executable, "-B", "-c", "\n".join([PRELUDE, *lines])],
            cwd=tmp_path,
            env=clean_environment(NUMBA_CACHE_DIR=tmp_path / "cache"),
            text=True,
        )

    def run(*lines, then=""):
        report = "print(answer(), len(answer.stats.cache_hits))"
        return tuple(map(int, python(*lines, IMPORT, report, then).split()))

    python("edit(1)")
    return run


@pytest.mark.parametrize(
    "lines",
    [
        ["take_hash()", "edit(2)"],
        ["take_hash()", "edit(2)", IMPORT, "edit(1)"],
        ["edit(2)", "import small.decoders.constant", "edit(1)"],
    ],
    ids=["edited after hashing", "undone before compiling", "undone before hashing"],
)
def test_code_from_an_edited_source_is_not_served_once_the_edit_is_undone(run, lines):
    assert run(*lines, then="edit(1)") == (2, 0)
    assert run() == (1, 0)


def test_a_process_that_imports_an_edited_source_is_not_served_the_old_code(run):
    assert run() == (1, 0)
    assert run("take_hash()", "edit(2)", then="edit(1)") == (2, 0)
    assert run() == (1, 1)


def test_a_damaged_file_is_compiled_again_and_replaced(run, tmp_path):
    def flip_a_bit(data):
        at = data.index(b"answer", len(data) // 2)
        return data[:at] + b"A" + data[at + 1 :]

    assert run() == (1, 0)
    (path,) = (each for each in (tmp_path / "cache").rglob("*") if each.is_file())
    for damage in lambda data: b"", flip_a_bit:
        path.write_bytes(damage(path.read_bytes()))
        assert run() == (1, 0)
    assert run() == (1, 1)
