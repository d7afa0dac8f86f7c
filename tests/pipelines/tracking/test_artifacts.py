"""A pinned config may be anyone's, and reads nothing but its own inputs."""

import shutil

import pytest
import yaml

from wersim.cluster.errors import RunError
from wersim.codes.inputs.spec import InputError
from wersim.pipelines.results.portable_config import PortableConfig
from wersim.pipelines.tracking.artifacts import stored_sweep
from wersim.pipelines.tracking.store import Store

PINS = {"format_version": 1, "stream_version": 1, "versions": {}, "points": []}
MATRIX = "1 1 0 1\n0 1 1 1\n"
CODES = {
    "matrix": lambda path: {"family": "matrix", "parity_check": path},
    "order": lambda path: {"family": "polar", "n": 4, "k": 2, "reliability": path},
    "plugin": lambda path: {"family": "mine:make", "file": path},
}


def config(code, **more):
    entry = {"code": code, "channel": {"type": "bec", "erasure": 0.1}, "decoder": {"type": "ml"}}
    return yaml.safe_dump({"curves": [entry]} | more)


@pytest.fixture
def sent(tmp_path, monkeypatch):
    """A folder in a home, both with a private file."""
    monkeypatch.setenv("HOME", str(tmp_path))
    folder = tmp_path / "sent"
    (folder / "inputs/0").mkdir(parents=True)
    for path in (tmp_path / "private.txt", folder / "private.txt", folder / "inputs/0/own.txt"):
        path.write_text(MATRIX)
    (folder / "inputs/0/link.txt").symlink_to(tmp_path / "private.txt")
    (folder / "inputs/up").symlink_to(tmp_path)
    return folder


def inputs_of(source, uri="http://127.0.0.1:1"):
    with stored_sweep(str(source), Store(uri), allow_plugins=True) as (sweep, _):
        return list(PortableConfig(sweep).inputs.values())


@pytest.mark.parametrize("kind", CODES)
@pytest.mark.parametrize(
    "path",
    [
        *("~/private.txt", "{home}/private.txt", "../private.txt", "private.txt", "absent.txt"),
        *("inputs/../private.txt", "inputs/0/link.txt", "inputs/up/private.txt"),
    ],
)
def test_a_pinned_file_reads_nothing_outside_its_inputs(sent, kind, path):
    code = CODES[kind](path.format(home=sent.parent))
    (sent / "pinned.yaml").write_text(config(code, pinned=PINS))
    with pytest.raises(InputError, match="reads only the files in the folder inputs"):
        inputs_of(sent)


def test_neither_a_linked_inputs_folder_nor_a_plugin_beside_it_counts_as_its_own(sent):
    shutil.rmtree(sent / "inputs")
    (sent / "inputs").symlink_to(sent.parent)
    (sent / "mine.py").write_text("raise SystemExit")
    for code in (CODES["matrix"]("inputs/private.txt"), {"family": "mine:make"}):
        (sent / "pinned.yaml").write_text(config(code, pinned=PINS))
        with pytest.raises(InputError, match="reads only"):
            inputs_of(sent)


def test_own_inputs_are_read_and_a_plain_config_reads_any_file(sent):
    (sent / "pinned.yaml").write_text(config(CODES["matrix"]("inputs/0/own.txt"), pinned=PINS))
    (sent.parent / "alias").symlink_to(sent)
    (sent / "plain.yaml").write_text(config(CODES["matrix"]("~/private.txt")))
    for source in (sent, sent.parent / "alias", sent / "plain.yaml"):
        assert inputs_of(source) == [MATRIX.encode()]


def test_a_download_is_confined_even_without_a_pinned_section(place, sent):
    client = Store(place.uri).client()
    artifacts = place.path / "artifacts"
    run = client.create_run(client.create_experiment("theirs", artifacts.as_uri())).info.run_id
    client.log_text(run, config(CODES["matrix"]("~/private.txt")), "pinned.yaml")
    with pytest.raises(InputError, match="reads only"):
        inputs_of(run, place.uri)

    client.log_text(run, config(CODES["matrix"]("inputs/0/H.txt")), "pinned.yaml")
    client.log_text(run, MATRIX, "inputs/0/H.txt")
    assert inputs_of(run, place.uri) == [MATRIX.encode()]
    # In a store on a shared disk, an artifact can be a link.
    (stored,) = artifacts.rglob("H.txt")
    stored.unlink()
    stored.symlink_to(sent / "private.txt")
    with pytest.raises((InputError, RunError)):
        inputs_of(run, place.uri)


def test_a_pinned_plugin_is_found_among_the_inputs(sent):
    source = "def make(code, channel):\n    return lambda llr: llr < 0\n"
    (sent / "inputs/0/mine.py").write_text(source)
    mapping = yaml.safe_load(config({"family": "rm", "r": 1, "m": 3}, pinned=PINS))
    mapping["curves"][0] |= {
        "channel": {"type": "bsc", "p": 0.1},
        "decoder": {"type": "mine:make", "file": "inputs/0/mine.py"},
    }
    (sent / "pinned.yaml").write_text(yaml.safe_dump(mapping))
    assert inputs_of(sent) == [source.encode()]
