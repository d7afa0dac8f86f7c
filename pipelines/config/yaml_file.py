"""Reads a YAML file, keeping each value's line and leaving every scalar as text.

The config's types decide what the text means. So `1e-6` is a number where one is expected, and a
label `1e-6` or `no` stays what was written.
"""

import re
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from ...codes.inputs.spec import InputError, PinnedPath
from ...codes.inputs.text_files import read_text

_MAX_BYTES = 32 << 20
_MAX_VALUES = 2_000_000
_MAX_DEPTH = 40
_NULLS = ("", "~", "null", "Null", "NULL")
_HINTS = {
    "\t": "indent with spaces, not tabs",
    "\N{NO-BREAK SPACE}": "replace the no-break spaces here with plain ones",
    "```": "remove the code fence",
}

Keys = Sequence[str | int]


class YamlFile:
    def __init__(self, path: Path, is_downloaded: bool = False) -> None:
        self.path = path
        self._values = 0
        text = read_text(path, _MAX_BYTES)
        try:
            self._check_depth(text)
            self._root = yaml.compose(text, _loader())
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            near = "".join(text.split("\n")[max(0, line - 2) : line])
            hint = next((f"; {hint}" for mark, hint in _HINTS.items() if mark in near), "")
            raise InputError(f"{path}:{line}: not valid YAML: {error.problem}{hint}") from None
        except yaml.YAMLError as error:
            raise InputError(f"{path}: not valid YAML: {str(error).splitlines()[0]}") from None
        self.data = self._convert(self._root, ()) if self._root else None
        if is_downloaded or (isinstance(self.data, dict) and "pinned" in self.data):
            self.path = PinnedPath(path)

    def _check_depth(self, text: str) -> None:
        """The composer recurses in C, where going too deep is a crash."""
        depth = 0
        for event in yaml.parse(text, _loader()):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if depth > _MAX_DEPTH:
                raise InputError(f"{self.path}: nested more than {_MAX_DEPTH} deep")

    def error(self, keys: Keys, message: str) -> InputError:
        """An error that names the file, the line and the keys, as far as the file has them."""
        node, where = self._root, ""
        line = node.start_mark.line if node else 0
        for key in keys:
            if isinstance(key, str):
                where += f".{key}" if where else key
            if isinstance(node, yaml.MappingNode):
                for name, value in node.value:
                    if name.value == key:
                        node, line = value, name.start_mark.line
            elif isinstance(node, yaml.SequenceNode) and key in range(len(node.value)):
                node, where = node.value[key], f"{where}[{key}]"
                line = node.start_mark.line
        return InputError(f"{self.path}:{line + 1}: {where + ': ' if where else ''}{message}")

    def _refuse(self, node: yaml.Node, message: str) -> InputError:
        return InputError(f"{self.path}:{node.start_mark.line + 1}: {message}")

    def _convert(self, node: yaml.Node, keys: tuple[str, ...], depth: int = 0) -> Any:
        self._values += 1
        if self._values > _MAX_VALUES or depth > _MAX_DEPTH:
            raise self._refuse(node, f"aliases expand past the limit of {_MAX_VALUES:,} values")
        if isinstance(node, yaml.ScalarNode):
            return None if not node.style and node.value in _NULLS else node.value
        if isinstance(node, yaml.SequenceNode):
            self._refuse_decimal_commas(node, is_real="channel" in keys)
            return [self._convert(item, keys, depth + 1) for item in node.value]
        mapping: dict[str, Any] = {}
        for (_, before), (name, _) in pairwise(node.value):
            self._refuse_split_number(before, name)
        for name, value in node.value:
            if not isinstance(name, yaml.ScalarNode):
                raise self._refuse(name, "a key must be a word")
            if name.value in mapping:
                raise self._refuse(name, f"the key {name.value!r} is repeated; keep one")
            mapping[name.value] = self._convert(value, (*keys, name.value), depth + 1)
        merged = mapping.pop("<<", [])
        for defaults in merged if isinstance(merged, list) else [merged]:
            if not isinstance(defaults, dict):
                raise self._refuse(node, "<< merges mappings only")
            mapping = defaults | mapping
        return mapping

    def _refuse_split_number(self, before: yaml.Node, name: yaml.Node) -> None:
        """YAML reads `{p: 0,5}` as p = 0 and a key 5."""
        joined = f"{before.value},{name.value}" if _touching(before, name) else ""
        if re.fullmatch(r"[-+]?\d+,\d[-+.\deE]*", joined):
            raise self._refuse(
                name,
                f"the comma splits {joined} in two; write a decimal point, no thousands "
                "separator, and [a, b] for a list",
            )

    def _refuse_decimal_commas(self, node: yaml.SequenceNode, is_real: bool) -> None:
        """YAML reads `[1,5]` as two values. Without spaces, only a list like `[1,2,3]` is safe."""
        runs: list[list[str]] = []
        for before, item in zip([None, *node.value], node.value, strict=False):
            if not _touching(before, item):
                runs.append([])
            if isinstance(item, yaml.ScalarNode):
                runs[-1].append(item.value)
        for texts in runs:
            joined = ",".join(texts)
            could_join = re.search(r"(^|,)[-+]?\d+,\d+([eE][-+]?\d+)?(,|$)", joined)
            is_plain = len(runs) == 1 and len(texts) > 2 and _is_monotonic(texts)
            if re.search(r"\d,0\d", joined) or (is_real and could_join and not is_plain):
                raise self._refuse(
                    node,
                    f"{joined:.60} may hold a decimal comma; write a decimal point, "
                    "or a space after each comma between values",
                )


def _touching(first: yaml.Node | None, second: yaml.Node) -> bool:
    """Whether only a comma stands between two unquoted scalars."""
    if not (isinstance(first, yaml.ScalarNode) and isinstance(second, yaml.ScalarNode)):
        return False
    return not (first.style or second.style) and second.start_mark.index == first.end_mark.index + 1


def _is_monotonic(texts: list[str]) -> bool:
    try:
        values = [float(text) for text in texts]
    except ValueError:
        return False
    return sorted(values) in (values, values[::-1])


def _loader() -> Any:
    return getattr(yaml, "CBaseLoader", yaml.BaseLoader)
