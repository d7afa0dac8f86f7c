"""Flat Rayleigh fading, with gains that the receiver knows."""

from dataclasses import replace
from typing import Annotated

import numpy as np
from pydantic import Field

from ...codes.code import Block, DesignChannel
from ...codes.inputs.spec import InputError, Integer
from ...codes.kernels.arrays import Array
from ...codes.phases import PhaseCode
from ..stream.fading import rayleigh_gains
from ..stream.philox import Frames
from .bit_levels import fading_levels
from .channel import Link, Transmit
from .modem import prepare_modem
from .modulated import Modulated


class Rayleigh(Modulated):
    """Rayleigh fading that the receiver knows, and Gaussian noise at a mean Eb/N0 or Es/N0."""

    block: Annotated[Integer, Field(ge=1, le=10**9)] = 1
    """How many consecutive symbols share a gain. Each frame starts a new block."""

    example = {"ebn0_db": [4, 6, 8]}
    title = "Rayleigh fading channel"
    aff3ct_name = "RAYLEIGH"

    def for_phases(self, code: PhaseCode) -> Link:
        raise InputError(f"{self.type} carries bits, and {code.name} sends phases; use awgn")

    def for_design(self, value: float) -> DesignChannel:
        return replace(super().for_design(value), has_memory=self.block > 1)

    def likelihoods(self, value: float, block: Block) -> Array:
        self.check_value(value, "design_at")
        return fading_levels(self.modulation, self.deviation(value, block))

    def _gains(self, frames: Frames, symbols: int) -> Array:
        gains = rayleigh_gains(frames, -(-symbols // self.block))
        if self.block == 1:
            return gains
        return np.repeat(gains, min(self.block, symbols), axis=1)[:, :symbols]

    def prepare_bits(self, block: Block, value: float) -> Transmit:
        exact, sigma = self.demapper == "exact", self.deviation(value, block)
        return prepare_modem(self.modulation, exact, block.uses, sigma, self._gains)
