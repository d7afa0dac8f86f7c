import sys

import pytest

from wersim.codes.inputs.spec import InputError
from wersim.pipelines.bundled import experiments, is_study
from wersim.pipelines.config.schema import parse_config
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.config.yaml_file import YamlFile
from wersim.pipelines.results.portable_config import PortableConfig

PARTS = {
    "top": "",
    "code": "{family: rm, r: 1, m: 4}",
    "channel": "{type: bec, erasure: 0.3}",
    "decoder": "{type: ml}",
    "entry": "",
}
TEMPLATE = """{top}
curves:
  - code: {code}
    channel: {channel}
    decoder: {decoder}
    {entry}
"""


@pytest.fixture
def load(tmp_path):
    def sweep(text=None, **parts):
        path = tmp_path / "sweep.yaml"
        path.write_text(
            TEMPLATE.format(**PARTS | parts) if text is None else text, encoding="utf-8"
        )
        return Sweep(YamlFile(path))

    return sweep


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        (
            {"code": "{family: bch, n: 256, k: 128}"},
            r":3: curves\[0\].code.k: .*123 or 131, or set subcode",
        ),
        ({"code": "{family: bch, n: 256, k: 128, crc: ccitt16}"}, "nearest valid k: 123 or 131"),
        ({"code": "{family: bch, n: 100, k: 50}"}, "nearest are 63, 64, 127, 128"),
        ({"code": "{family: polar, n: 64, k: 65}"}, "k = 65 exceeds n = 64"),
        ({"code": "{family: rm, n: 100, k: 5}"}, "64 and 128"),
        ({"code": "{family: polar, n: 64, k: 5, design_at: 2}"}, r"design_at: 2 is out of range"),
        ({"code": "{family: polar, n: 1e12, k: 5}"}, "less than or equal to 16384"),
        ({"code": "{family: rm, r: 1.5, m: 4}"}, "1.5 is not a whole number"),
        ({"code": "{family: rm, r: 1, n: 16}"}, "either r and m, or n and k"),
        ({"code": "{family: rm, r: 1, m: 4, crc: ccitt16}"}, "no bit for a payload"),
        ({"code": "{family: ldpc, n: 100, dc: 7}"}, "use n = 105"),
        ({"code": "{family: polr, n: 64, k: 5}"}, "did you mean 'polar'"),
        ({"code": "{famly: polar, n: 64, k: 5}"}, "did you mean 'family'"),
        ({"code": "bch"}, r"such as \{family: bch"),
        ({"code": "[]"}, "at least 1 item"),
        (
            {"channel": "{type: bsc, p: 1.5}"},
            r":4: .*p: 1.5 is out of range; use a value in \[0, 1\]",
        ),
        ({"channel": "{type: bsc, p: [0.1, -0.1]}"}, "-0.1 is out of range"),
        ({"channel": "{type: bsc, p: nan}"}, "not a finite number"),
        ({"channel": "{type: bsc}"}, "add the key 'p'"),
        ({"channel": "{type: bec, erasures: 0.1}"}, "did you mean 'erasure'"),
        ({"channel": "{type: bec, erasure: 0,1}"}, "decimal point"),
        ({"channel": "{type: awgn, ebn0_db: [1,5]}"}, "decimal"),
        ({"channel": "{type: awgn, ebn0_db: 1, esn0_db: 1}"}, "either ebn0_db or esn0_db"),
        ({"channel": "{type: bec, erasure: {start: 0, stop: 1, step: 1e-9}}"}, "larger step"),
        ({"channel": "{type: bec, erasure: {start: 0, stop: 1, step: 0}}"}, "does not lead"),
        ({"channel": "{type: bec, erasure: {start: 0.5, stop: 0.1, step: 0.1}}"}, "does not lead"),
        ({"channel": "{type: weight, errors: 17}"}, "at most 16"),
        ({"decoder": "{type: osd, order: 2}"}, r":5: .*for erasures use \{type: ml\}"),
        ({"top": "stop: {erors: 10}"}, r":1: stop.erors: .*did you mean 'errors'"),
        ({"top": "stop: {errors: 0}"}, "greater than or equal to 1, got 0"),
        ({"top": "stop: 100"}, "expected a mapping"),
        ({"top": "seed: 1\nseed: 2"}, ":2: the key 'seed' is repeated"),
        ({"top": "name: [unclosed"}, "not valid YAML"),
        ({"top": "name: &a [*a]"}, "aliases expand"),
        ({"top": "name: " + "[" * 10**5}, "nested more than|nesting depth"),
        ({"top": "pinned: {format_version: 99}"}, "upgrade"),
        ({"text": ""}, "expected a mapping with the key curves"),
    ],
    ids=lambda value: str(value)[:60],
)
def test_a_bad_config_is_refused_with_its_place_and_remedy(load, parts, message):
    with pytest.raises(InputError, match=message) as refusal:
        load(**parts)
    assert "sweep.yaml" in str(refusal.value)
    assert "\n" not in str(refusal.value)


def test_a_billion_points_are_refused_before_any_code_is_built(load):
    with pytest.raises(InputError, match="1,000,100,000 points"):
        load(
            code="[&c {family: polar, n: 4096, k: 9}" + ", *c" * 999 + "]",
            channel="{type: bec, erasure: {start: 0, stop: 1, step: 1e-4}}",
            decoder="[&d {type: ml}" + ", *d" * 99 + "]",
        )


def test_the_command_exits_with_2_before_ray_or_mlflow_is_imported(place):
    (place.path / "bad.yaml").write_text(TEMPLATE.format(**PARTS | {"top": "sede: 1"}))
    place.command = [sys.executable, "-X", "importtime", "-m", "wersim"]
    output = place.wersim("run", "bad.yaml", status=2)
    imported = {line.split("|")[-1].strip() for line in output.splitlines()}
    assert output.splitlines()[-1].startswith("error: bad.yaml:1: sede: unknown key")
    assert "numpy" in imported
    assert not {"ray", "mlflow"} & imported
    assert "numpy" not in place.wersim("--help")


def test_numbers_are_numbers_and_text_is_text(load):
    sweep = load(top="stop: {errors: 1_000, max_frames: 1e9, min_wer: 1e-6}", entry="label: 1e3")
    stop, label = sweep.curves[0].stop, sweep.curves[0].label
    assert (stop.errors, stop.max_frames, stop.min_wer, label) == (1000, 10**9, 1e-6, "1e3")
    assert load().curves[0].stop.max_frames == 10**7


def test_a_range_is_inclusive_and_names_the_same_points_as_a_list(load):
    ranged = load(channel="{type: bec, erasure: {start: 0.1, stop: 0.4, step: 0.1}}")
    assert [point.value for point in ranged.points] == [0.1, 0.2, 0.3, 0.4]
    assert ranged.points[2].identity == load().points[0].identity


def test_lists_multiply_and_every_curve_has_its_own_label(load):
    sweep = load(
        code="[{family: rm, r: 1, m: 4}, {family: rm, r: 1, m: 4}]",
        channel="[{type: bsc, p: 0.1}, {type: awgn, ebn0_db: [1, 2]}]",
        decoder="[{type: osd, order: 0}, {type: osd, order: 1}]",
    )
    assert len({curve.label for curve in sweep.curves}) == 8
    assert len(sweep.points) == 12


def test_a_portable_config_means_the_same_without_its_folder(load, tmp_path):
    (tmp_path / "order.txt").write_text("3 1 2 0")
    sweep = load(
        top="stop: {errors: 7, min_wer: 0.1}",
        code="{family: polar, n: 4, k: 2, reliability: order.txt, reliability_order: most_first}",
        entry="stop: {min_wer: null, max_frames: 9}",
    )
    portable = PortableConfig(sweep)
    (tmp_path / "order.txt").unlink()
    for name, data in portable.inputs.items():
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_bytes(data)
    again = load(portable.text().decode())
    stop = again.curves[0].stop
    assert (stop.errors, stop.min_wer, stop.max_frames) == (7, None, 9)
    assert list(again.points[0].code.kronecker_rows) == [1, 3]
    assert (again.points[0].identity, again.curves[0].label) == (
        sweep.points[0].identity,
        sweep.curves[0].label,
    )


@pytest.mark.parametrize(
    "name", [name for name, path in experiments().items() if not is_study(path)]
)
def test_bundled_configs_are_valid(name):
    assert parse_config(YamlFile(experiments()[name]), allow_plugins=False).name == name
