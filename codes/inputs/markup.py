"""Takes the markup off a table of numbers in LaTeX or Markdown. Each line keeps its number."""

import re

_ROW_END = re.compile(r"\\\\(?=[ \t]*+(?:\\hline[ \t]*+)?$)", re.MULTILINE)
_LATEX = re.compile(
    r"\\begin\{\w+\}(?:\{.{0,400}\})?|\\end\{\w+\}|\\(?:hline|(?:top|mid|bottom)rule)"
    r"|\\(?:left|right)[\[\]()]|\\[\[\]]|\$"
)


def _without_bars(text: str) -> str:
    """A bar at the edge stands for an empty cell, unless every row has one at both edges."""
    lines = [line.strip(" \t") for line in text.split("\n")]
    rows = {at: line for at, line in enumerate(lines) if "|" in line and line[0] not in "#%/"}
    is_framed = all(line[0] == line[-1] == "|" for line in rows.values())
    kept = text.split("\n")
    for at, line in rows.items():
        if not line.strip("-:| \t") and (is_framed or "---" in line):
            kept[at] = ""
        elif is_framed:
            kept[at] = line[1:-1]
    return "\n".join(kept)


def without_markup(text: str) -> str:
    if "&" in text and _ROW_END.search(text):
        return _LATEX.sub("", _ROW_END.sub("", text)).replace("&", ";")
    return _without_bars(text) if "|" in text else text
