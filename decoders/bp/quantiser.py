"""The numbers of fixed-point min-sum, and how LLRs become them. A step is 2^-fraction_bits."""

from typing import NamedTuple

import numpy as np

from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ...codes.kernels.integers import LINE_BYTES
from ...codes.kernels.jit import kernel
from ...codes.kernels.lanes import maximum, minimum
from ...codes.kernels.simd import convert, load, store

# Adding this to a smaller float32 leaves it no fraction, and so rounds it, with ties to even.
_ROUNDER = 1.5 * 2**23
_FLOATS = 16
_OVERRUN = 64


class Quantiser(NamedTuple):
    bits: int
    fraction_bits: int
    input_limit: int
    message_limit: int

    @property
    def dtype(self) -> np.dtype:
        return np.dtype(f"int{self.bits}")

    @property
    def lanes(self) -> int:
        return 8 * LINE_BYTES // self.bits

    def check(self) -> None:
        most = 2 ** (self.bits - 1) - 1
        # The difference of two messages has to fit in a word.
        for key, limit in ("input_limit", most), ("message_limit", most // 2):
            if (value := getattr(self, key)) > limit:
                wider = ", or bits: 16" if self.bits < 16 else ""
                raise InputError(
                    f"{key} = {value} does not fit {self.bits} bits; use at most {limit}{wider}",
                    key,
                )
        if self.fraction_bits >= self.bits:
            raise InputError(
                f"fraction_bits = {self.fraction_bits} leaves none of the {self.bits} bits for "
                f"the sign; use fewer, such as {DEFAULTS[self.bits].fraction_bits}",
                "fraction_bits",
            )

    def doubts(self, degree: int) -> tuple[str, ...]:
        """`degree` is the fewest checks that a position is in. A tie is lost half of the time."""
        if (reach := degree * self.message_limit) > self.input_limit:
            return ()
        return (
            f"with message_limit = {self.message_limit}, the checks of a position of degree "
            f"{degree} cannot overrule a wrong input of input_limit = {self.input_limit}, so the "
            f"WER may have a floor; keep input_limit under {reach}, or widen the messages",
        )

    def steps_of(self, offset: float) -> int:
        step = 2.0**-self.fraction_bits
        steps, below = offset / step, offset // step * step
        if offset != below:
            raise InputError(
                f"offset = {offset:g} is not a whole number of steps of {step}; use {below} or "
                f"{below + step}, or change fraction_bits",
                "offset",
            )
        if steps >= self.input_limit:
            raise InputError(
                f"offset = {offset:g} is {steps:.0f} steps of {step}, and would cancel every input "
                f"up to input_limit = {self.input_limit}; give it as an LLR, such as 0.5",
                "offset",
            )
        return int(steps)

    def quantise(self, llr: Array) -> Array:
        """Flat, frame after frame, and then zeros for loads that overrun."""
        steps = np.empty(llr.size + _OVERRUN, self.dtype)
        steps[llr.size :] = 0
        gain, limit = np.float32(2**self.fraction_bits), np.float32(self.input_limit)
        _quantise(llr.ravel(), gain, limit, steps)
        return steps


DEFAULTS = {8: Quantiser(8, 2, 31, 63), 16: Quantiser(16, 6, 2047, 16383)}


@kernel
def _quantise(llr: Array, gain: np.float32, limit: np.float32, steps: Array) -> None:
    whole = len(llr) - len(llr) % _FLOATS
    for at in range(0, whole, _FLOATS):
        clipped = maximum(minimum(load(llr, at, _FLOATS) * gain, limit), -limit)
        rounded = convert(clipped + _ROUNDER - _ROUNDER, np.int32)
        store(steps, at, convert(rounded, steps.dtype.type))
    for at in range(whole, len(llr)):
        last = max(min(llr[at] * gain, limit), -limit)
        steps[at] = last + np.float32(_ROUNDER) - np.float32(_ROUNDER)
