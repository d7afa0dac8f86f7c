"""The additive white Gaussian noise channel. Bits are sent by BPSK, bit 0 as +1."""

import math
from decimal import Context, Decimal, localcontext
from typing import Literal

import numpy as np

from ...codes.binary import BinaryCode
from ...codes.code import Code
from ...codes.families.character_polynomial import CharacterCode
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel
from ...codes.kernels.simd import bits_to_mask, select, splat, store
from ...codes.qary import QaryCode
from ...decoders.decoder import Output
from ...decoders.received.bits import SoftBits
from ...decoders.received.samples import RotatedSamples, Samples
from ..stream.noise import GAUSSIAN_LANES, gaussians
from ..stream.philox import Frames
from .bit_channel import BitChannel
from .channel import Transmit
from .complex_awgn import prepare_complex
from .values import Values


class Gaussian(BitChannel):
    """Gaussian noise at `ebn0_db` (per payload bit) or `esn0_db`: BPSK, or complex for cp."""

    ebn0_db: Values | None = None
    esn0_db: Values | None = None
    phase: Literal["known", "unknown"] = "known"

    title = "AWGN channel"
    axes = {"ebn0_db": "$E_b/N_0$ (dB)", "esn0_db": "$E_s/N_0$ (dB)"}
    limits = (-100, 100)
    noise_grows = False

    def sigma(self, value: float, rate: float) -> float:
        # Decimal arithmetic is the same on every machine, which the C library's pow is not.
        with localcontext(Context(prec=30)):
            ratio = (Decimal(value) / 10 * Decimal(10).ln()).exp()
            esn0 = ratio * Decimal(rate) if self.swept == "ebn0_db" else ratio
            return float(1 / (2 * esn0).sqrt())

    def output(self, code: Code) -> Output:
        if self.phase == "known":
            return Samples if isinstance(code, CharacterCode) else super().output(code)
        if not isinstance(code, CharacterCode):
            raise InputError(f"only cp codes survive an unknown phase; remove it for {code.name}")
        code.require_distinct_lines()
        return RotatedSamples

    def binary_output(self, code: BinaryCode) -> Output:
        return SoftBits

    def likelihoods(self, value: float, n: int, k: int) -> Array:
        self.check_value(value, "design_at")
        sigma = self.sigma(value, k / n)
        edges = [(1 + 8 * sigma) * index / 256 for index in range(256)] + [math.inf]
        tails = [[math.erfc((y - x) / sigma / math.sqrt(2)) / 2 for x in (1, -1)] for y in edges]
        # Rounding hides the last bits of erfc, which differ between C libraries.
        fraction, exponent = np.frexp(-np.diff(tails, axis=0))
        return np.ldexp(fraction.astype(np.float32).astype(np.float64), exponent)

    def columns(self, code: Code, value: float) -> dict[str, float]:
        uses = code.n * (code.field.m if isinstance(code, QaryCode) else 1)
        rate = code.payload_bits / uses
        ebn0 = value if self.swept == "ebn0_db" else value - 10 * math.log10(rate)
        esn0 = value if self.swept == "esn0_db" else value + 10 * math.log10(rate)
        return {"ebn0_db": ebn0, "esn0_db": esn0, "sigma": self.sigma(value, rate)}

    def prepare(self, code: BinaryCode | QaryCode, value: float) -> Transmit:
        if not isinstance(code, CharacterCode):
            return super().prepare(code, value)
        sigma = self.sigma(value, code.payload_bits / code.n)
        return prepare_complex(code, sigma, rotated=self.phase == "unknown")

    def prepare_bits(self, n: int, rate: float, value: float) -> Transmit:
        sigma = self.sigma(value, rate)
        mean, spread = np.float32(2 / (sigma * sigma)), np.float32(2 / sigma)
        return lambda sent, frames: SoftBits(bpsk_llrs(sent, frames, n, mean, spread))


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
