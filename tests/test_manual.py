"""The docs' examples run, and their links lead somewhere."""

import re
import shlex

import pytest
import yaml

from support.manual import ROOT, blocks, example_files
from wersim.codes.code import AnyFamily
from wersim.pipelines.config.schema import AnyBound, AnyDecoder, Config, validated
from wersim.pipelines.config.source import MappingSource

PAGES = sorted(path.relative_to(ROOT / "docs") for path in (ROOT / "docs").rglob("*.md"))
RUN_ELSEWHERE = ("extending.md", "architecture.md")


def test_getting_started(place):
    for name, text in example_files("getting-started.md").items():
        (place.path / name).write_text(text)
    (commands,) = blocks("getting-started.md", "sh")
    outputs = [place.wersim(*shlex.split(line)[1:]) for line in commands.splitlines()]
    assert "identical" in outputs[-1]
    assert {"ber.pdf", "ber.tex", "tables"} <= {path.name for path in place.path.iterdir()}


@pytest.mark.parametrize(
    "page", [p for p in PAGES if p.name not in RUN_ELSEWHERE and blocks(p, "yaml")], ids=str
)
def test_every_yaml_example_is_valid(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    kinds = {"code": AnyFamily, "decoder": AnyDecoder, "curves": Config, "bounds": AnyBound}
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
                whole = {"name": "example", "curves": item} if key.value == "curves" else item
                checked += bool(validated(kinds[key.value], MappingSource(whole)))
    assert checked


def prose(path):
    return re.sub(r"(?ms)^```.*?^```", "", path.read_text(encoding="utf-8"))


def anchors(path):
    """As GitHub derives them from the headings."""
    headings = re.findall(r"(?m)^#+ (.+)", prose(path))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(path):
    """The file and the anchor of each link within the project."""
    for name, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", prose(path)):
        yield (path.parent / name if name else path).resolve(), anchor


@pytest.mark.parametrize("page", [*PAGES, "../README.md"], ids=str)
def test_links_lead_to_files_and_headings(page):
    assert not [
        (target, anchor)
        for target, anchor in links(ROOT / "docs" / page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]


def test_every_page_is_in_a_table_of_contents():
    tables = ROOT / "README.md", ROOT / "docs" / "experiments" / "README.md"
    listed = {target for table in tables for target, _ in links(table)}
    assert [page for page in PAGES if (ROOT / "docs" / page).resolve() not in listed] == []
