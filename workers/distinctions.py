"""What tells a point from others that have the same frames and the same decoder settings.

Codes with one digest can differ in their `traits`, and be decoded differently. So an identity holds
all traits. Format 1 filed work under the digest alone. To go on from that work, the decoders of its
time leave out the traits that they do not read, and those that the digest settles.
"""

import importlib.util
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from ..codes.code import Code
from ..codes.inputs.plugin_module import PluginModule
from ..codes.inputs.plugin_spec import PluginSpec
from ..decoders.decoder import Decoder
from ..decoders.pairing import code_given_to

_TREE = ("kronecker_rows", "crc")

# The traits that each decoder's first revision depends on. Nothing is ever added here.
# `ml` and `osd` use `distance` only to end a search that can find nothing better.
_READ_IN_FORMAT_1 = {
    "ml": (),
    "osd": (),
    "bp": (),
    "list": (),
    "exhaustive": (),
    "sc": _TREE,
    "scl": _TREE,
    "pa": _TREE,
    "rpa": _TREE,
    "algebraic": ("t", "base", "subspace_dimension"),
    "majority": ("subspace_dimension",),
}


def distinctions(code: Code, decoder: Decoder, revision: int) -> dict[str, object]:
    """Empty for just those points whose identity in format 1 was their own."""
    if isinstance(decoder, PluginSpec):
        named = _attributes_named(decoder._module)
        # Bit errors are counted on the information positions, even of a word outside the code.
        found = _unsettled(code, {"information", *named})
        return found | ({"name": code.name} if "name" in named else {})
    if revision == 1 and decoder.type in _READ_IN_FORMAT_1:
        return _unsettled(code_given_to(decoder, code), _READ_IN_FORMAT_1[decoder.type])
    return code.traits


def _unsettled(code: Code, read: Iterable[str]) -> dict[str, object]:
    traits = code.traits
    return {name: traits[name] for name in read if name in traits and not code.digest_settles(name)}


@cache
def _attributes_named(module: PluginModule) -> frozenset[str]:
    """A `wersim.Code` shows these two beside its matrices. Code that reads one has to name it."""
    texts = [module.source] if module.source is not None else _package_texts(module.name)
    pattern = re.compile(r"""[."'](distance|name)\b""")
    return frozenset(name for text in texts for name in pattern.findall(text))


def _package_texts(name: str) -> list[str]:
    spec = importlib.util.find_spec(re.split("[.:]", name)[0])
    assert spec is not None
    roots = spec.submodule_search_locations
    paths = [path for root in roots or () for path in Path(root).rglob("*.py")]
    return [path.read_text("latin-1") for path in (paths if roots else [Path(spec.origin or "")])]
