"""A user's decoder, named `module:factory`.

`factory(code, channel, **keys)` returns a function from LLRs to bits, both of shape (frames, n).
It may return a pair of the bits and a flag for each frame where it gave up. If it has an argument
`seeds`, it is given a random uint64 per frame.
"""

import inspect
from collections.abc import Callable
from typing import Any, Self

import numpy as np
from pydantic import PrivateAttr

from ..codes import public
from ..codes.algebra.gf2 import pack
from ..codes.binary import BinaryCode
from ..codes.inputs.plugin_module import blame_plugin
from ..codes.inputs.plugin_spec import PluginSpec
from ..codes.inputs.spec import InputError
from ..codes.kernels.arrays import Array
from .decoder import Channel, Decisions, Decode, Decoder, Output
from .received.bits import CERTAIN, ErasedBits, HardBits, SoftBits

_TRIAL_FRAMES = 6

_Call = Callable[[Array, Array | None], tuple[Array, Array]]
"""From LLRs and seeds to checked bits and flags."""


class PluginDecoder(PluginSpec, Decoder):
    model_config = PluginSpec.model_config

    name_key = "type"
    positional = ("code", "channel")
    randomised = True
    _channel: Channel = PrivateAttr(Channel("awgn", None, None))

    @property
    def name(self) -> str:
        arguments = ",".join(f"{key}={value}" for key, value in self.arguments.items())
        return f"{self.type}({arguments})" if arguments else self.type

    def on(self, channel: Channel) -> Self:
        bound = self.model_copy()
        bound._channel = channel
        return bound

    def _start(self, code: public.Code) -> _Call:
        decode = self._module.factory()(code, self._channel, **self.arguments)
        if not callable(decode):
            raise InputError(f"{self.type} must return a function of the LLRs, not {decode!r:.40}")
        try:
            takes_seeds = "seeds" in inspect.signature(decode).parameters
        except ValueError:
            takes_seeds = False

        def call(llr: Array, seeds: Array | None) -> tuple[Array, Array]:
            # A copy, as the counting step reads the LLRs after the decoder may have changed them.
            answer = decode(llr.copy(), seeds=seeds) if takes_seeds else decode(llr.copy())
            return self._checked(answer, len(llr), code)

        return call

    def _checked(self, answer: Any, frames: int, code: public.Code) -> tuple[Array, Array]:
        is_pair = isinstance(answer, tuple) and len(answer) == 2
        bits, gave_up = map(np.array, answer if is_pair else (answer, np.zeros(frames, bool)))
        if bits.shape != (frames, code.n):
            hint = "; pass messages through code.encode" if bits.shape == (frames, code.k) else ""
            raise InputError(
                f"{self.type} returned the wrong shape: {bits.shape}, "
                f"not (frames, n) = {(frames, code.n)}{hint}"
            )
        if bits.dtype.kind not in "biu":
            raise InputError(
                f"{self.type} returned the wrong dtype: {bits.dtype}; return integers or bools"
            )
        if bits.min() < 0 or bits.max() > 1:
            raise InputError(
                f"{self.type} returned values from {bits.min()} to {bits.max()}, not bits"
            )
        if gave_up.shape != (frames,) or gave_up.dtype != bool:
            raise InputError(
                f"{self.type} returned flags of shape {gave_up.shape} and dtype {gave_up.dtype}; "
                "return one bool per frame, true where it gave up"
            )
        return bits, gave_up

    def try_out(self, code: BinaryCode, output: Output) -> None:
        view, random = public.Code(code.decoded_part), np.random.default_rng(0)
        sent, llr, seeds = _noiseless(view, output)
        noise = random.normal(1, 0.9, llr.shape)
        if output is HardBits:
            noise = np.sign(noise)
        noisy = (llr * (noise > 1 if output is ErasedBits else noise)).astype(np.float32)
        with blame_plugin(self.type):
            call = self._start(view)
            bits, gave_up = call(llr, seeds)
            if not np.array_equal(bits, sent) and np.array_equal(call(-llr, seeds)[0], sent):
                raise InputError(
                    f"{self.type} has the LLR sign reversed: a positive LLR means bit 0"
                )
            if wrong := int(((bits != sent).any(axis=1) | gave_up).sum()):
                raise InputError(f"{self.type} fails on {wrong} of {len(sent)} noiseless frames")
            together = call(noisy, seeds)[0]
            alone = [call(noisy[[row]], seeds[[row]])[0][0] for row in reversed(range(len(sent)))]
        if not np.array_equal(together, alone[::-1]):
            raise InputError(
                f"{self.type} decodes a frame differently alone and in a batch, so its counts "
                "would not repeat; keep no state, and take randomness from `seeds`"
            )

    def prepare(self, code: BinaryCode, output: Output) -> Decode:
        view = public.Code(code)
        call, outsiders = self._start(view), code.outsiders()
        call(*_noiseless(view, output)[1:])  # Compiles the user's kernels before the clock starts.

        def decode(received: ErasedBits | HardBits | SoftBits) -> Decisions:
            llr = received.llr
            # Users need not cope with the empty batch that warms up our own kernels.
            bits, gave_up = call(llr, received.seeds) if len(llr) else (llr < 0, False)
            words = pack(bits)
            # A word outside the code must not be certified as an ML error.
            return Decisions(words, gave_up | outsiders(words))

        return decode


def _noiseless(code: public.Code, output: Output) -> tuple[Array, Array, Array]:
    """Codewords, their LLRs and seeds."""
    random = np.random.default_rng(1)
    sent = code.encode(random.integers(0, 2, (_TRIAL_FRAMES, code.k)))
    magnitude = CERTAIN if output is ErasedBits else 4
    seeds = random.integers(0, 2**64, _TRIAL_FRAMES, np.uint64)
    return sent, np.where(sent, -magnitude, magnitude).astype(np.float32), seeds
