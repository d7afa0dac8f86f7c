"""What the channels share that send symbols of mean energy 1 into Gaussian noise."""

import math
from decimal import Context, Decimal, localcontext

import numpy as np

from ...codes.code import Block, Code
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel
from ...codes.kernels.simd import bits_to_mask, load, reinterpret, select, splat, store
from ...decoders.received.bits import SoftBits
from ..stream.noise import GAUSSIAN_LANES, box_muller
from ..stream.philox import LANES, NOISE, WORDS_PER_DRAW, Frames, draw_into
from .bit_channel import BitChannel
from .channel import Transmit
from .constellation import BITS_PER_SYMBOL, Demapper, Modulation
from .values import Values


def sigma_at(snr_db: float, units: float = 1) -> float:
    """The deviation of the noise per dimension, for symbols of energy 1 that each carry `units`.

    `snr_db` is the energy of a unit over N0: a unit is a payload bit for Eb/N0, a symbol for Es/N0.
    """
    # Decimal arithmetic is the same on every machine, which the C library's pow is not.
    with localcontext(Context(prec=30)):
        esn0 = (Decimal(snr_db) / 10 * Decimal(10).ln()).exp() * Decimal(units)
        return float(1 / (2 * esn0).sqrt())


class Modulated(BitChannel):
    ebn0_db: Values | None = None
    """Eb/N0 in dB, per payload bit. Swept: a value, a list, or {start, stop, step}."""
    esn0_db: Values | None = None
    """Es/N0 in dB, per channel symbol. It is swept in place of ebn0_db."""
    sigma: Values | None = None
    """The noise's standard deviation in each real dimension. It is swept in place of ebn0_db."""
    modulation: Modulation = "bpsk"
    """The constellation, with Gray labels. Consecutive bits share a symbol."""
    demapper: Demapper = "exact"
    """Whether a bit's LLR comes from all points, or from the nearest with a 0 and with a 1."""

    axes = {
        "ebn0_db": "$E_b/N_0$ (dB)",
        "esn0_db": "$E_s/N_0$ (dB)",
        "sigma": r"Noise deviation $\sigma$",
    }
    limits = (-100, 100)
    noise_grows = False
    bit_output = SoftBits

    @classmethod
    def noise_grows_with(cls, key: str) -> bool:
        return key == "sigma"

    @classmethod
    def limits_of(cls, key: str) -> tuple[float, float]:
        return (1e-5, 1e5) if key == "sigma" else cls.limits

    @property
    def bits_per_symbol(self) -> int:
        return BITS_PER_SYMBOL[self.modulation]

    @property
    def modulation_name(self) -> str | None:
        return self.modulation if self.bits_per_symbol > 1 else None

    @property
    def llrs_are_independent(self) -> bool:
        return self.bits_per_symbol <= 2

    def _payload_per_symbol(self, block: Block) -> float:
        """The bits that pad a last symbol are not charged for."""
        return block.rate * self.bits_per_symbol

    def deviation(self, value: float, block: Block) -> float:
        """Of the noise in each real dimension, at a value of the swept key."""
        if self.swept == "sigma":
            return value
        return sigma_at(value, self._payload_per_symbol(block) if self.swept == "ebn0_db" else 1)

    def columns(self, code: Code, value: float) -> dict[str, float]:
        rate_db = 10 * math.log10(self._payload_per_symbol(code.block))
        snr = -10 * math.log10(2 * value * value) if self.swept == "sigma" else value
        ebn0, esn0 = (snr, snr + rate_db) if self.swept == "ebn0_db" else (snr - rate_db, snr)
        return {"ebn0_db": ebn0, "esn0_db": esn0, "sigma": self.deviation(value, code.block)}

    def prepare_noiseless_bits(self, block: Block, reliability: float) -> Transmit:
        mean, spread = np.float32(reliability), np.float32(0)
        return lambda sent, frames: SoftBits(bpsk_llrs(sent, frames, block.uses, mean, spread))


@kernel
def bpsk_llrs(sent: Packed, frames: Frames, n: int, mean: np.float32, spread: np.float32) -> Array:
    """Shape (frames, n): +-mean for each packed bit, plus `spread` times a standard normal."""
    # A frame's last vectors spill into the next frame, which then overwrites them.
    llr = np.empty(frames.size * n + 2 * GAUSSIAN_LANES, np.float32)
    zero = splat(mean, np.float32, GAUSSIAN_LANES)
    draws = (n + 31) // 32
    words = np.empty(draws * WORDS_PER_DRAW, np.uint64)
    for row in range(frames.size):
        # The CPU overlaps the turns of two short loops better than those of one long one.
        for index in range(draws):
            draw_into(words, index * WORDS_PER_DRAW, frames.key, frames.start + row, NOISE, index)
        for index in range(draws):
            bits = sent[row, index >> 1] >> np.uint64(32 * (index & 1))
            coarse = reinterpret(load(words, index * WORDS_PER_DRAW, LANES), np.uint32)
            rest = reinterpret(load(words, index * WORDS_PER_DRAW + LANES, LANES), np.uint32)
            first, second = box_muller(coarse, rest)
            low, high = bits_to_mask(bits, 16), bits_to_mask(bits >> np.uint64(16), 16)
            store(llr, row * n + 32 * index, select(low, -zero, zero) + first * spread)
            store(llr, row * n + 32 * index + 16, select(high, -zero, zero) + second * spread)
    return llr[: frames.size * n].reshape(frames.size, n)
