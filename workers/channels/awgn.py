"""The additive white Gaussian noise channel. Bits are sent by BPSK, bit 0 as +1."""

import math
from decimal import Context, Decimal, localcontext
from typing import Literal

import numpy as np

from ...codes.binary import BinaryCode
from ...codes.code import Block, Code
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel
from ...codes.kernels.simd import bits_to_mask, select, splat, store
from ...codes.phases import PhaseCode
from ...codes.qary import QaryCode
from ...decoders.received.bits import SoftBits
from ...decoders.received.samples import RotatedSamples, Samples
from ..stream.noise import GAUSSIAN_LANES, gaussians
from ..stream.philox import Frames
from .bit_channel import BitChannel
from .channel import Link, Transmit
from .complex_awgn import prepare_complex
from .values import Values


def sigma_at(snr_db: float, units: float = 1) -> float:
    """The deviation of the noise per dimension, for symbols of energy 1 that each carry `units`.

    `snr_db` is the energy of a unit over N0: a unit is a payload bit for Eb/N0, a symbol for Es/N0.
    """
    # Decimal arithmetic is the same on every machine, which the C library's pow is not.
    with localcontext(Context(prec=30)):
        esn0 = (Decimal(snr_db) / 10 * Decimal(10).ln()).exp() * Decimal(units)
        return float(1 / (2 * esn0).sqrt())


class Gaussian(BitChannel):
    """Gaussian noise at `ebn0_db` (per payload bit), `esn0_db` or `sigma`: BPSK, complex for cp."""

    ebn0_db: Values | None = None
    """Eb/N0 in dB, per payload bit. Swept: a value, a list, or {start, stop, step}."""
    esn0_db: Values | None = None
    """Es/N0 in dB, per channel symbol. It is swept in place of ebn0_db."""
    sigma: Values | None = None
    """The noise's standard deviation in each real dimension. It is swept in place of ebn0_db."""
    phase: Literal["known", "unknown"] = "known"
    """For cp codes, whether the receiver knows the angle of a frame."""

    example = {"ebn0_db": [1, 2, 3]}
    title = "AWGN channel"
    axes = {
        "ebn0_db": "$E_b/N_0$ (dB)",
        "esn0_db": "$E_s/N_0$ (dB)",
        "sigma": r"Noise deviation $\sigma$",
    }
    limits = (-100, 100)
    noise_grows = False
    aff3ct_name = "AWGN"
    bit_output = SoftBits

    @classmethod
    def noise_grows_with(cls, key: str) -> bool:
        return key == "sigma"

    @classmethod
    def limits_of(cls, key: str) -> tuple[float, float]:
        return (1e-5, 1e5) if key == "sigma" else cls.limits

    def check_value(self, value: float, key: str) -> None:
        low, high = self.limits_of(key if key in self.axes else self.swept)
        if not low <= value <= high:
            raise InputError(f"{value:g} is out of range; use a value in [{low:g}, {high:g}]", key)

    def deviation(self, value: float, block: Block) -> float:
        """Of the noise in each real dimension, at a value of the swept key."""
        if self.swept == "sigma":
            return value
        return sigma_at(value, block.rate if self.swept == "ebn0_db" else 1)

    def for_bits(self, code: BinaryCode) -> Link:
        self._require_known_phase(code)
        return super().for_bits(code)

    def for_symbols(self, code: QaryCode) -> Link:
        self._require_known_phase(code)
        return super().for_symbols(code)

    def for_phases(self, code: PhaseCode) -> Link:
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
        sigma = self.deviation(value, block)
        edges = [(1 + 8 * sigma) * index / 256 for index in range(256)] + [math.inf]
        tails = [[math.erfc((y - x) / sigma / math.sqrt(2)) / 2 for x in (1, -1)] for y in edges]
        # Rounding hides the last bits of erfc, which differ between C libraries.
        fraction, exponent = np.frexp(-np.diff(tails, axis=0))
        return np.ldexp(fraction.astype(np.float32).astype(np.float64), exponent)

    def columns(self, code: Code, value: float) -> dict[str, float]:
        rate_db = 10 * math.log10(code.block.rate)
        snr = -10 * math.log10(2 * value * value) if self.swept == "sigma" else value
        ebn0, esn0 = (snr, snr + rate_db) if self.swept == "ebn0_db" else (snr - rate_db, snr)
        return {"ebn0_db": ebn0, "esn0_db": esn0, "sigma": self.deviation(value, code.block)}

    def prepare_bits(self, block: Block, value: float) -> Transmit:
        n, sigma = block.uses, self.deviation(value, block)
        mean, spread = np.float32(2 / (sigma * sigma)), np.float32(2 / sigma)
        return lambda sent, frames: SoftBits(bpsk_llrs(sent, frames, n, mean, spread))

    def prepare_noiseless_bits(self, block: Block, reliability: float) -> Transmit:
        mean, spread = np.float32(reliability), np.float32(0)
        return lambda sent, frames: SoftBits(bpsk_llrs(sent, frames, block.uses, mean, spread))


@kernel
def bpsk_llrs(sent: Packed, frames: Frames, n: int, mean: np.float32, spread: np.float32) -> Array:
    """Shape (frames, n): +-mean for each packed bit, plus `spread` times a standard normal."""
    # A frame's last vectors spill into the next frame, which then overwrites them.
    llr = np.empty(frames.size * n + 2 * GAUSSIAN_LANES, np.float32)
    zero = splat(mean, np.float32, GAUSSIAN_LANES)
    for row in range(frames.size):
        for index in range((n + 31) // 32):
            bits = sent[row, index >> 1] >> np.uint64(32 * (index & 1))
            first, second = gaussians(frames.key, frames.start + row, index)
            low, high = bits_to_mask(bits, 16), bits_to_mask(bits >> np.uint64(16), 16)
            store(llr, row * n + 32 * index, select(low, -zero, zero) + first * spread)
            store(llr, row * n + 32 * index + 16, select(high, -zero, zero) + second * spread)
    return llr[: frames.size * n].reshape(frames.size, n)
