"""The additive white Gaussian noise channel. BPSK sends bit 0 as +1."""

import math
from typing import Literal

import numpy as np

from ...codes.binary import BinaryCode
from ...codes.code import Block, Code
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ...codes.phases import PhaseCode
from ...codes.qary import QaryCode
from ...decoders.received.bits import SoftBits
from ...decoders.received.samples import RotatedSamples, Samples
from .bit_levels import steady_levels
from .channel import Link, Transmit
from .complex_awgn import prepare_complex
from .modem import prepare_modem
from .modulated import Modulated, bpsk_llrs, sigma_at


class Gaussian(Modulated):
    """Gaussian noise at `ebn0_db` (per payload bit), `esn0_db` or `sigma`, on PSK, QAM or cp."""

    phase: Literal["known", "unknown"] = "known"
    """For cp codes, whether the receiver knows the angle of a frame."""

    example = {"ebn0_db": [1, 2, 3]}
    title = "AWGN channel"
    aff3ct_name = "AWGN"

    @property
    def is_plain_bpsk(self) -> bool:
        return self.bits_per_symbol == 1

    def bpsk_deviation(self, value: float, block: Block) -> float:
        """Of the BPSK channel that gives the same LLRs. For BPSK itself, and for QPSK."""
        assert self.llrs_are_independent
        if self.swept == "sigma":
            return value * math.sqrt(self.bits_per_symbol)
        return sigma_at(value, block.rate if self.swept == "ebn0_db" else 1 / self.bits_per_symbol)

    def llr_sigma(self, code: Code, value: float) -> float | None:
        return self.bpsk_deviation(value, code.block) if self.llrs_are_independent else None

    def for_bits(self, code: BinaryCode) -> Link:
        self._require_known_phase(code)
        return super().for_bits(code)

    def for_symbols(self, code: QaryCode) -> Link:
        self._require_known_phase(code)
        return super().for_symbols(code)

    def for_phases(self, code: PhaseCode) -> Link:
        for key in ("modulation", "demapper"):
            if key in self.fixed_settings:
                raise InputError(
                    f"{code.name} is sent as complex samples of its own, not as bits; remove {key}",
                    key,
                )
        if rotated := self.phase == "unknown":
            code.require_distinct_lines()
        return Link(
            RotatedSamples if rotated else Samples,
            lambda value: prepare_complex(code, self.deviation(value, code.block), rotated),
            lambda _: prepare_complex(code, 0.0, rotated),
        )

    def _require_known_phase(self, code: Code) -> None:
        if self.phase != "known":
            raise InputError(f"only cp codes survive an unknown phase; remove it for {code.name}")

    def likelihoods(self, value: float, block: Block) -> Array:
        self.check_value(value, "design_at")
        if not self.llrs_are_independent:
            return steady_levels(self.modulation, self.deviation(value, block))
        sigma = self.bpsk_deviation(value, block)
        edges = [(1 + 8 * sigma) * index / 256 for index in range(256)] + [math.inf]
        tails = [[math.erfc((y - x) / sigma / math.sqrt(2)) / 2 for x in (1, -1)] for y in edges]
        # Rounding hides the last bits of erfc, which differ between C libraries.
        fraction, exponent = np.frexp(-np.diff(tails, axis=0))
        return np.ldexp(fraction.astype(np.float32).astype(np.float64), exponent)

    def prepare_bits(self, block: Block, value: float) -> Transmit:
        if not self.llrs_are_independent:
            exact, sigma = self.demapper == "exact", self.deviation(value, block)
            return prepare_modem(self.modulation, exact, block.uses, sigma)
        n, sigma = block.uses, self.bpsk_deviation(value, block)
        mean, spread = np.float32(2 / (sigma * sigma)), np.float32(2 / sigma)
        return lambda sent, frames: SoftBits(bpsk_llrs(sent, frames, n, mean, spread))
