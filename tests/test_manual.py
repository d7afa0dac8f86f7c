"""The docs' examples run, and their links lead somewhere."""

import re
import shlex

import pytest
import yaml

from support.manual import ROOT, blocks, example_files
from wersim.pipelines.config.schema import AnyBound, AnyDecoder, AnyFamily, Entry, validated
from wersim.pipelines.config.source import MappingSource

PAGES = sorted(path.relative_to(ROOT / "docs") for path in (ROOT / "docs").rglob("*.md"))


def test_getting_started(place):
    for name, text in example_files("getting-started.md").items():
        (place.path / name).write_text(text)
    (commands,) = blocks("getting-started.md", "sh")
    outputs = [place.wersim(*shlex.split(line)[1:]) for line in commands.splitlines()]
    assert "identical" in outputs[-1]
    assert {"ber.pdf", "ber.tex", "tables"} <= {path.name for path in place.path.iterdir()}


@pytest.mark.parametrize(
    "page", [p for p in PAGES if p.name != "extending.md" and blocks(p, "yaml")], ids=str
)
def test_every_yaml_example_is_valid(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    kinds = {"code": AnyFamily, "decoder": AnyDecoder, "curves": Entry, "bounds": AnyBound}
    checked = 0
    for text in blocks(page, "yaml"):
        for name in re.findall(r"(?:parity_check|generator|reliability): ([\w./-]+)", text):
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).touch()
        root = yaml.compose(text)
        # Node by node, as an example may show one key several times.
        for key, node in root.value if isinstance(root, yaml.MappingNode) else ():
            value = yaml.safe_load(yaml.serialize(node))
            for item in (
                (value if isinstance(value, list) else [value]) if key.value in kinds else ()
            ):
                checked += bool(validated(kinds[key.value], MappingSource(item)))
    assert checked


@pytest.mark.parametrize("page", [*PAGES, "../README.md"], ids=str)
def test_links_lead_to_files(page):
    path = ROOT / "docs" / page
    targets = re.findall(r"\]\(([^)#:]+)[#)]", path.read_text(encoding="utf-8"))
    assert [target for target in targets if not (path.parent / target).exists()] == []
