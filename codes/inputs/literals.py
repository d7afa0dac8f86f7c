"""Arrays in brackets, pasted from MATLAB, NumPy, JSON or C. No code is run."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .number_lines import COMMENT, Line
from .spec import InputError

_OPENING = re.compile(
    r"^[ \t]*+(?:([^=\n]{1,80})=[\s.]{0,80}+)?(?:[\w.]{1,30}\(\s{0,80}+){0,3}(?=[\[{])",
    re.MULTILINE,
)
# Besides digits, an array may hold exponents, NaN, true and false.
_BRACKET_OR_TEXT = re.compile(r"[^-+\s\d,;.aeflnrstu\N{MINUS SIGN}\N{EN DASH}]", re.IGNORECASE)
_CLOSING = re.compile(
    r"(?:,\s*+dtype=[\w.'\"]+)?[ \t)]*+(\.?'|\.T)?(?: ?([-+] ?[0-9]{1,9}))?[ \t;,)]*+$",
    re.MULTILINE,
)
_INNER = re.compile(r"[\[{]([^\[\]{}]*+)[\]}]")
_CONTINUED = re.compile(r"\.\.\.[ \t]*+\n")
_FLAT_ROW = re.compile(r"((?:\.\.\.[ \t]*+\n|[^;\n])++)")


class _Span(NamedTuple):
    name: str
    start: int
    """Of the statement. `inside` follows its first bracket."""
    stop: int
    number: int
    inside: str
    offset: int
    """What is added to each entry, as in `[0 1 2] + 1`."""


def _spans(path: Path, text: str) -> Iterator[_Span]:
    """Brackets that have their lines to themselves. Those within a title do not."""
    at, number, counted = 0, 1, 0
    while opening := _OPENING.search(text, at):
        start, depth, at = opening.end(), 0, len(text)
        number, counted = number + text.count("\n", counted, start), start
        for mark in _BRACKET_OR_TEXT.finditer(text, start):
            depth += (mark[0] in "[{") - (mark[0] in "]}")
            if not depth or mark[0] not in "[]{}":
                at = mark.end()
                break
        # A lone `H = [` may stand as a title over rows that were copied without their end.
        is_title = depth == 1 and at == len(text) and text[start + 1 : start + 2] == "\n"
        if depth and not is_title and re.search(r"\d", text[start:at]):
            if at == len(text):
                raise InputError(
                    f"{path}:{number}: a bracket is not closed; is the file truncated?"
                )
            if lines := text.count("\n", start, at):
                raise InputError(f"{path}:{number + lines}: {text[at - 1]!r} is not a number")
        if not depth and (closing := _CLOSING.match(text, at)):
            if closing[1]:
                raise InputError(
                    f"{path}:{number}: remove the {closing[1]} after the array, and add "
                    "transpose: true if it is a matrix"
                )
            words = re.findall(r"\w+", re.sub(r"\[.*|:.*", "", opening[1] or ""))
            name, inside = "".join(words[-1:]), text[start + 1 : at - 1]
            offset = int((closing[2] or "0").replace(" ", ""))
            yield _Span(name, opening.start(), closing.end(), number, inside, offset)


def _rows(path: Path, span: _Span, is_one_row: bool) -> Iterator[Line]:
    text, number, counted = span.inside, span.number, 0
    is_nested = "[" in text or "{" in text
    if "..." in (text if is_nested and ";" not in text else _CONTINUED.sub("", text)):
        raise InputError(
            f"{path}:{number}: NumPy left entries out and printed ...; write it with numpy.savetxt"
        )
    if is_nested and re.search(r"[\w\[{]", _INNER.sub("", text)):
        raise InputError(f"{path}:{number}: put each row, and nothing else, in brackets of its own")
    pattern = _INNER if is_nested else re.compile("([^;]+)") if is_one_row else _FLAT_ROW
    for index, row in enumerate(pattern.finditer(text)):
        number, counted = number + text.count("\n", counted, row.start()), row.start()
        if cells := row[1].replace("...", " ").replace(",", " ").split():
            line = Line(path, number, cells, follows_gap=not index)
            if span.offset:
                line = line._replace(cells=[str(each + span.offset) for each in line.integers()])
            yield line


def literals_of(path: Path, text: str) -> tuple[list[tuple[str, list[Line]]], str]:
    """Each array's name and rows, and the text with blank lines in their place."""
    if "[" not in text and "{" not in text:
        return [], text
    text = re.sub(f"(?:{COMMENT.pattern}).*", "", text)
    spans = list(_spans(path, text))
    unnamed = [span for span in spans if not span.name]
    if len(unnamed) == 1:
        # A code's parameters, such as [7, 4, 3], are a title.
        (only,) = unnamed
        if re.fullmatch(r"\d+(?:[, ]+\d+){0,2}", only.inside) and text[only.stop :].strip():
            spans.remove(only)
    rest, at = [], 0
    for span in spans:
        rest += [text[at : span.start], "\n" * text.count("\n", span.start, span.stop)]
        at = span.stop
    arrays = [(s.name, list(_rows(path, s, not s.name and len(unnamed) > 1))) for s in spans]
    return [(name, rows) for name, rows in arrays if rows], "".join([*rest, text[at:]])
