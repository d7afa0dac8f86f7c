"""A user's code, named `module:factory`. The factory runs on the driver alone."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from .. import public
from ..binary import BinaryCode, BinaryFamily
from ..code import DesignChannel
from ..files.arrays import of_array, of_entries
from ..inputs.plugin_module import blame_plugin
from ..inputs.plugin_spec import PluginSpec
from ..inputs.spec import InputError
from .matrix import code_of_checks, code_of_generator

_BUILDERS = {"generator": code_of_generator, "parity_check": code_of_checks}


def code_of_array(name: str, given: Mapping[str, Any]) -> BinaryCode:
    """From {"generator": G} or {"parity_check": H}, dense or SciPy sparse."""
    if len(given) != 1 or not given.keys() <= _BUILDERS.keys():
        raise InputError(f"{name}: give one key, generator or parity_check, not {list(given)}")
    ((kind, array),) = given.items()
    if hasattr(array, "tocoo"):
        entries = array.tocoo()
        matrix = of_entries(name, entries.shape, entries.row, entries.col, entries.data)
    else:
        matrix = of_array(name, np.asarray(array))
    return _BUILDERS[kind](f"{name}({matrix.columns},{{k}})", matrix)


class PluginFamily(PluginSpec, BinaryFamily):
    model_config = PluginSpec.model_config

    name_key = "family"

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        with blame_plugin(self.family):
            made = self._module.factory()(**self.arguments)
            if isinstance(made, public.Code):
                # It is already systematic, so a CRC would not sit where its decoders look for it.
                if self.crc or self.puncture or self.shorten:
                    raise InputError("give crc, puncture and shorten to wersim.build_code instead")
                return replace(public.binary_code_of(made), name=f"{self.family} {made.name}")
            if not isinstance(made, Mapping):
                raise InputError(
                    f'{self.family} must return {{"generator": G}}, {{"parity_check": H}} or a '
                    f"wersim.Code, not {type(made).__name__}"
                )
            return code_of_array(self.family, made)
