"""A bound reads its `code` as a curve does: from the folder of the config, with the same guards."""

import math

import pytest
import yaml

from wersim import InputError
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.config.yaml_file import YamlFile
from wersim.pipelines.results.portable_config import PortableConfig

HAMMING = "1 1 0 1 1 0 0\n1 0 1 1 0 1 0\n0 1 1 1 0 0 1\n"
CHANNELS = {
    "union": {"type": "bec", "erasure": 0.001},
    "majority": {"type": "qsc", "p": 0.1},
    "list_size": {"type": "weight", "errors": 2},
}


def written(folder, code, kind="union"):
    folder.mkdir(exist_ok=True)
    curve = {"code": {"family": "golay", "n": 24}, "channel": CHANNELS["union"]}
    bound = {"type": kind, "code": code, "channel": CHANNELS[kind]}
    config = {"curves": [curve | {"decoder": {"type": "ml"}}], "bounds": [bound]}
    (folder / "sweep.yaml").write_text(yaml.safe_dump(config))
    return folder / "sweep.yaml"


def test_a_file_is_found_beside_the_config_and_again_from_a_copy(tmp_path):
    path = written(tmp_path / "mine", {"family": "matrix", "parity_check": "h.txt"})
    path.with_name("h.txt").write_text(HAMMING)
    portable = PortableConfig(Sweep(YamlFile(path)))
    for name, data in (portable.inputs | {"copy.yaml": portable.text()}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(data)
    (bound,) = Sweep(YamlFile(tmp_path / "copy.yaml", is_downloaded=True)).config.bounds
    assert math.exp(bound.log_at(0.001)) == pytest.approx(7e-9, rel=0.01)


@pytest.mark.parametrize("kind", CHANNELS)
def test_a_downloaded_config_reads_no_file_outside_its_inputs(kind, tmp_path):
    (outside := tmp_path / "h.txt").write_text(HAMMING)
    path = written(tmp_path / "run", {"family": "matrix", "parity_check": str(outside)}, kind)
    with pytest.raises(InputError, match="leads elsewhere"):
        Sweep(YamlFile(path, is_downloaded=True))


@pytest.mark.parametrize("kind", CHANNELS)
def test_a_plugin_is_refused_before_it_is_imported(kind, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    (tmp_path / "bound_lab.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w').close()")
    path = written(tmp_path, {"family": "bound_lab:make"}, kind)
    with pytest.raises(InputError, match="--allow-plugins"):
        Sweep(YamlFile(path), allow_plugins=False)
    assert not (tmp_path / "ran").exists()
