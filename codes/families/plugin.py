"""A user's code, named `module:factory`. The factory runs on the driver alone."""

from collections.abc import Mapping
from contextvars import ContextVar
from dataclasses import replace
from typing import Any

import numpy as np

from .. import public
from ..binary import BinaryCode, BinaryFamily
from ..code import DesignChannel, Family
from ..files.arrays import of_array, of_entries
from ..inputs.plugin_module import blame_plugin
from ..inputs.plugin_spec import PluginSpec
from ..inputs.spec import InputError
from .matrix import code_of_checks, code_of_generator

_BUILDERS = {"generator": code_of_generator, "parity_check": code_of_checks}
_CHANNEL: ContextVar[DesignChannel | None] = ContextVar("channel", default=None)
"""That of the curve whose code a factory is building."""


def implied_channel(family: Family) -> DesignChannel | None:
    """For a factory's call of `build_code` that names none. It never designs a code."""
    return _CHANNEL.get() if family.follows_modulation else None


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
    follows_modulation = True

    def _made_for(self, channel: DesignChannel | None) -> object:
        factory, token = self._module.factory(), _CHANNEL.set(channel)
        try:
            return factory(**self.arguments)
        finally:
            _CHANNEL.reset(token)

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        with blame_plugin(self.family):
            made = self._made_for(channel)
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
