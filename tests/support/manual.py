"""The examples in the docs."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]


def find_page(name):
    """By its file name, with its folder in front if two pages share the name."""
    (path,) = (ROOT / "docs").rglob(str(name))
    return path


def blocks(page, language):
    text = find_page(page).read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


def example_files(page):
    """The blocks whose first line is a comment with a file name."""
    named = ((re.match(r"# (\S+\.\w+)\n", text), text) for text in blocks(page, r"\w+"))
    return {name[1]: text for name, text in named if name}
