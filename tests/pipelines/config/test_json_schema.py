"""The shipped JSON Schema agrees with the loader."""

import json
import re
from contextlib import nullcontext
from typing import Annotated, Literal

import pytest
import yaml
from jsonschema import Draft7Validator
from pydantic import Field
from typer.testing import CliRunner

from support.manual import ROOT, blocks
from wersim.codes import FAMILIES
from wersim.codes.inputs.spec import InputError, Integer
from wersim.decoders import DECODERS
from wersim.decoders.decoder import Decoder
from wersim.pipelines.bounds import BOUNDS
from wersim.pipelines.cli import app
from wersim.pipelines.config.json_schema import SHIPPED, config_schema, schema_text
from wersim.pipelines.config.schema import parse_config
from wersim.pipelines.config.yaml_file import YamlFile
from wersim.workers.channels import CHANNELS

SCHEMA = json.loads(SHIPPED.read_text(encoding="utf-8"))
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
ENTRY = {
    "code": "{family: bch, n: 31, k: 26}",
    "channel": "{type: bsc, p: 0.1}",
    "decoder": "{type: ml}",
}


def problems(config, schema=SCHEMA):
    return [f"{e.json_path}: {e.message:.200}" for e in Draft7Validator(schema).iter_errors(config)]


def config_with(line):
    """A small config in which the line replaces a key of the entry, or adds one to the sweep."""
    key, _, value = line.partition(": ")
    is_of_entry = key in (*ENTRY, "label")
    entry = ENTRY | ({key: value} if is_of_entry else {})
    text = "".join(f"  {name}: {each}\n" for name, each in entry.items())
    return f"curves:\n{text}" + ("" if is_of_entry else line)


def load(text, folder):
    (folder / "sweep.yaml").write_text(text)
    (folder / "mine.py").write_text("def make(*given, **keys): pass")
    return parse_config(YamlFile(folder / "sweep.yaml"), allow_plugins=True)


def test_the_shipped_file_is_current():
    is_current = SHIPPED.read_text(encoding="utf-8") == schema_text()
    assert is_current, f"{SHIPPED.name} is stale; run `python -m {config_schema.__module__}`"
    Draft7Validator.check_schema(SCHEMA)


def test_the_command_prints_it():
    assert json.loads(CliRunner().invoke(app, ["schema"]).output) == SCHEMA


@pytest.mark.parametrize(
    "pattern", ["pipelines/experiments/*.yaml", "docs/**/pinned.yaml", "tests/stored/**/*.yaml"]
)
def test_kept_configs_are_valid(pattern):
    paths = list(ROOT.glob(pattern))
    assert paths
    for path in paths:
        assert not problems(yaml.load(path.read_text(encoding="utf-8"), LOADER)), path


def test_the_cases_are_valid():
    paths = list(ROOT.glob("tests/cases/*.yaml"))
    assert paths
    for path in paths:
        assert not problems({"curves": yaml.load(path.read_text(), LOADER)}), path


def test_the_manuals_examples_are_valid():
    pages = [page for page in ROOT.glob("docs/**/*.md") if page.name != "architecture.md"]
    texts = [text for page in pages for text in blocks(page.relative_to(ROOT / "docs"), "yaml")]
    texts += re.findall(r"(?ms)^```yaml\n(.*?)^```", (ROOT / "README.md").read_text("utf-8"))
    plain, checked = yaml.safe_load(config_with("seed: 1")), 0
    for root in (yaml.compose(text) for text in texts):
        # Node by node, as an example may show one key several times.
        for key, node in root.value if isinstance(root, yaml.MappingNode) else ():
            part = {key.value: yaml.safe_load(yaml.serialize(node))}
            is_of_entry = key.value in (*ENTRY, "label")
            config = {"curves": plain["curves"] | part} if is_of_entry else plain | part
            assert not problems(config), part
            checked += 1
    assert checked >= len(texts) > 10


@pytest.mark.parametrize(
    "line",
    [
        "stop: {errors: 1_000, max_frames: 1e9, min_wer: 1e-6, max_seconds: null}",
        "stop: {errors: '20', max_frames: 1.5e+3, min_wer: .5}",
        "name: 2024",
        "label: no",
        "figure: {title: 1.5, ml_lower_bound: Y}",
        "figure: {ml_lower_bound: 1}",
        "code: [{family: rm, r: 1, m: 3}, {family: polar, n: 64, k: 20, crc: 0x61}]",
        "code: {family: bch, n: 31, k: 26, puncture: {start: 0, stop: 2}, shorten: null}",
        "code: {family: bch, n: 31, k: 26, puncture: [0, {start: 2, stop: 6, step: 2}]}",
        "code: {family: monomial, m: 3, monomials: [[], x1, x2x3]}",
        "code: {family: lifted, m: 2, base: {family: spc, q: 3, n: 3}}",
        "code: {family: 'mine:make', side: [1, {a: b}], crc: nr6}",
        "channel: {type: bsc, p: [1e-3, 0.5]}",
        "channel: [{type: awgn, esn0_db: {start: -1, stop: 1, step: 5e-1}, ebn0_db: null}]",
        "decoder: [{type: pa, projections: all}, {type: pa, projections: 3}]",
        "decoder: {type: 'mine:make', flips: 3, file: mine.py}",
        "code: {family: polar, n: 8, information_set: [3, 5, 6, 7]}",
        "code: {family: polar, n: 8, frozen_set: mine.py}",
        "channel: {type: awgn, sigma: [0.5, 200]}",
        "bounds: []",
        "bounds: {type: singleton, n: 8, k: 4, channel: {type: bec, erasure: 0.1}}",
    ],
)
def test_it_accepts_what_the_loader_accepts(line, tmp_path):
    load(config_with(line), tmp_path)
    assert not problems(yaml.safe_load(config_with(line)))


@pytest.mark.parametrize(
    "line",
    [
        "sead: 2",
        "seed: -1",
        "stop: {error: 10}",
        "stop: {errors: many}",
        "stop: {errors: 2.5}",
        "stop: {min_wer: 0}",
        "stop: 100",
        "figure: {quantity: fer}",
        "figure: {ml_lower_bound: maybe}",
        "label: ''",
        "label: [a]",
        "code: bch",
        "code: []",
        "code: {n: 31, k: 26}",
        "code: {family: bhc, n: 31, k: 26}",
        "code: {family: bch, n: 31}",
        "code: [{family: bch, n: 31, k: 26, dv: 3}]",
        "code: {family: bch, n: 31, k: 26, puncture: {from: 0, to: 3}}",
        "code: {family: lifted, m: 2, base: {family: polar, n: 8, k: 4}}",
        "code: {family: spc, q: 3, n: 3}",
        "channel: {type: awgn}",
        "channel: {type: awgn, snr: 1}",
        "channel: {type: awgn, ebn0_db: 1, esn0_db: 1}",
        "channel: {type: bsc, p: [0.1, 1.5]}",
        "channel: {type: bsc, p: []}",
        "channel: {type: bsc, p: {start: 0.1, stop: 0.2}}",
        "channel: {type: 'mine:make'}",
        "decoder: {type: osd}",
        "decoder: {type: scl, list_size: 0}",
        "decoder: {type: sc, list_size: 8}",
        "decoder: {type: bp, rule: minsum}",
        "decoder: {type: pa, projections: some}",
        "bounds: {type: singleton, n: 8, k: 4, channel: {type: bsc, p: 0.1}}",
        "bounds: {type: singleton, n: 8, k: 4, channel: {type: bec, p: 0.1}}",
        "bounds: {type: singleton, n: 8, k: 4, channel: {type: bec, erasure: {find_wer: 0.1}}}",
        "pinned: {format_version: 2}",
    ],
)
def test_it_rejects_the_mistakes_that_the_loader_rejects(line, tmp_path):
    with pytest.raises(InputError):
        load(config_with(line), tmp_path)
    assert problems(yaml.safe_load(config_with(line)))


@pytest.mark.parametrize(
    "swept",
    [
        "{start: 1, step: 0.5, until_wer: 1e-4}",
        "{start: 1, until_wer: 1e-4}",
        "{start: 1, stop: 2, step: 0.5, until_wer: 1e-4}",
        "{find_wer: 1e-3}",
        "{find_wer: 0.01, within: 0.1, start: 2}",
        "{find_wer: 2}",
        "{within: 0.1}",
    ],
)
def test_it_judges_open_ranges_as_the_loader_does(swept, tmp_path):
    text = config_with(f"channel: {{type: awgn, ebn0_db: {swept}}}")
    with pytest.raises(InputError) if problems(yaml.safe_load(text)) else nullcontext():
        load(text, tmp_path)


def test_every_item_is_offered_with_a_description():
    tables = {"Family": FAMILIES, "Channel": CHANNELS, "Decoder": DECODERS, "Bound": BOUNDS}
    for name, table in tables.items():
        choices = SCHEMA["definitions"][name]["properties"][table.key]["anyOf"]
        assert [each["const"] for each in choices if "const" in each] == list(table.entries)
        assert all(each["description"] for each in choices)


class Flipping(Decoder):
    """Flips bits."""

    iterations: Annotated[Integer, Field(ge=1, le=99)] = 20
    """The most rounds."""
    rule: Literal["one", "all"] | None = None


def test_a_new_decoder_appears_unasked(monkeypatch):
    monkeypatch.setitem(DECODERS.entries, "flip", "decoder:Flipping")
    monkeypatch.setattr("wersim.decoders.decoder.Flipping", Flipping, raising=False)
    schema = config_schema()
    (keys,) = (each for name, each in schema["definitions"].items() if name.endswith(".Flipping"))
    assert keys["properties"]["iterations"]["default"] == 20
    assert keys["properties"]["iterations"]["description"] == "The most rounds."
    for given, is_valid in ("rule: one", True), ("rule: two", False), ("iterations: 100", False):
        config = yaml.safe_load(config_with(f"decoder: {{type: flip, {given}}}"))
        assert (not problems(config, schema)) == is_valid
