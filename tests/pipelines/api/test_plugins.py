import numpy as np
import pytest

import wersim
from support.command import in_one_process
from support.manual import example_files
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.config.yaml_file import YamlFile

HAMMING = {"family": "bch", "n": 15, "k": 11}


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def config(body, top="", arguments="llr", **keys):
    source = f"import numpy as np\n{top}\ndef make(code, channel, gain=1, note=''):\n"
    source += f"    def decode({arguments}):\n        return {body}\n    return decode\n"
    with open("decoders.py", "w") as file:  # noqa: PTH123
        file.write(source)
    decoder = {"type": "decoders:make", **keys}
    return {
        "curves": [{"code": HAMMING, "channel": {"type": "awgn", "ebn0_db": 3}, "decoder": decoder}]
    }


def point(mapping):
    return Sweep(MappingSource(mapping)).points[0]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("llr > 0", "LLR sign reversed"),
        ("(llr < 0)[:, :code.k]", r"wrong shape: \(6, 11\).*code.encode"),
        ("(llr < 0).T", "wrong shape"),
        ("(llr < 0) * 1.0", "wrong dtype: float64"),
        ("np.sign(llr).astype(int)", "from -1 to 1, not bits"),
        ("llr < 0, np.zeros(len(llr))", "one bool per frame"),
        ("np.zeros(llr.shape, int)", "fails on 6 of 6 noiseless frames"),
        (
            "llr + np.random.normal(0, 1, llr.shape) * (abs(llr) < 4) < 0",
            "differently alone and in a batch",
        ),
        ("1 / 0", "ZeroDivisionError at decoders.py:5"),
        ("(", r"decoders.py:\d"),
    ],
)
def test_a_broken_decoder_is_caught_before_the_sweep(body, message):
    with pytest.raises(wersim.InputError, match=message):
        point(config(body))


def test_names_and_arguments_are_checked(tmp_path):
    (tmp_path / "neighbour.py").touch()
    for keys, message in [
        ({"gian": 2}, "did you mean 'gain'"),
        ({"type": "decoders:mak"}, "did you mean 'make'"),
        ({"type": "absent:make"}, "no absent.py beside the config"),
        ({"type": "../decoders:make"}, "not module:factory"),
        ({"sha256": "0" * 64}, "has changed since it was pinned"),
        ({"top": "import neighbour"}, "only one file travels"),
    ]:
        with pytest.raises(wersim.InputError, match=message):
            point(config("llr < 0", **keys))
    assert point(config("llr < 0", gain="1e-3", note="007")).decoder.arguments == {
        "gain": 0.001,
        "note": "007",
    }


def test_an_edit_or_an_argument_changes_the_identity_but_not_the_frames():
    points = [point(config(*each, **keys)) for each, keys in [
        (["llr < 0"], {}), (["llr < 0"], {}), (["llr <= 0"], {}), (["llr < 0"], {"gain": 2}),
    ]]  # fmt: skip
    assert points[0].identity == points[1].identity
    assert len({each.identity for each in points}) == 3
    assert len({each.key for each in points}) == 1


def test_downloaded_code_is_refused_before_it_is_imported(tmp_path):
    mapping = config("llr < 0", top="open('ran', 'w').close()")
    with pytest.raises(wersim.InputError, match="--allow-plugins"):
        Sweep(MappingSource(mapping), allow_plugins=False)
    assert not (tmp_path / "ran").exists()


def test_numba_and_seeds_work_and_words_outside_the_code_are_failures():
    compiled = "import numba\n@numba.njit(cache=True)\ndef hard(x): return x < 0"
    (plain,) = in_one_process(config("llr < 0"))
    assert in_one_process(config("hard(llr) & (seeds > 0)[:, None]", compiled, "llr, seeds")) == [
        plain
    ]
    assert 90 < plain[3] <= plain[1] == 100


def test_an_installed_package_is_hashed_whole(tmp_path, monkeypatch):
    package = tmp_path / "site" / "my_lab"
    package.mkdir(parents=True)
    (package / "__init__.py").write_text("def make(code, channel): return lambda llr: llr < 0")
    monkeypatch.syspath_prepend(package.parent)
    before = point(config("", type="my_lab:make"))
    (package / "other.py").touch()
    assert point(config("", type="my_lab:make")).identity != before.identity
    with pytest.raises(wersim.InputError, match="not the one the sweep started with"):
        before.decoder.prepare(before.code, before.channel.output(before.code))


def test_the_manuals_examples(tmp_path):
    for name, text in example_files("extending.md").items():
        (tmp_path / name).write_text(text)
    frames = [counts[0] for counts in in_one_process(YamlFile(tmp_path / "chase.yaml").data)]
    # Chase decoding is close to ML on a Hamming code, and both see the same frames.
    assert np.allclose(frames[:3], frames[3:], rtol=0.2)
    code = Sweep(YamlFile(tmp_path / "products.yaml")).points[0].code
    assert (code.n, code.k) == (64, 49)
