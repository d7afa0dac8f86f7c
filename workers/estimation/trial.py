"""The decoder of a point, as it is at the target, tried on noise of our choosing.

Every trial sends a new random message, and gives a randomised decoder a new seed. Both are thereby
part of each proposal, so a frame need not keep them, and no decoder is assumed to be symmetric.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ...codes.algebra.field import sums
from ...codes.algebra.gf2 import pack, unpack, words_for
from ...codes.inputs.hashing import hash_of
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array, Packed
from ...decoders.received.bits import ErasedBits, HardBits, Received, SoftBits
from ..chain import Chain
from ..channels.bit_channel import bits_of_symbols, carrying_symbols
from ..channels.bsc import hard_bits
from ..stream.philox import DECODER, MESSAGE, Frames, random_words
from .arithmetic import total
from .laws import GaussianLaw, law_of
from .method import VERSION
from .moves import PADDED_TO, PLAIN, Origins, propose_gaussian, propose_hits
from .readings import hits_of, llrs_of

NO_SET = np.zeros(2, np.int64), np.zeros(0, np.int64)
"""As starts and positions: label 0 names the empty set."""


class Trial:
    def __init__(self, chain: Chain) -> None:
        self.point, self._chain = chain.point, chain
        code, channel = self.point.code, self.point.channel
        self.law = law_of(channel, code, self.point.value)
        digest = hash_of([self.point.key, "splitting", VERSION])
        self.key = int.from_bytes(digest[:8], "little", signed=True)
        self.least_batch = chain.least_batch
        self.batch = chain.least_batch
        """Frames per call of the decoder. It follows the clock, and changes no result."""
        self.may_miss = self.point.decoder.aims_at_ml and not self.law.only_erases
        """Whether to tell the failures that an ML decoder would not have from the others."""
        self._encode = code.encoder()
        self._of_bits = getattr(channel, "bit_output", None)
        self._model: Any = chain.send(0, 0)[1]
        self._has_symbols = not isinstance(self._model, ErasedBits | HardBits | SoftBits)
        self._receive = self._receiver()
        if self.law.is_continuous:
            self._check_against(chain)

    def _receiver(self) -> Callable[[Array, Array], Received]:
        if not self._of_bits:
            return self._receive_symbols
        code: Any = self.point.code
        if self._has_symbols:
            return carrying_symbols(code, self._receive_bits)
        return self._receive_bits

    def _receive_bits(self, sent: Packed, noise: Array) -> Received:
        law = self.law
        if isinstance(law, GaussianLaw):
            return SoftBits(llrs_of(sent, noise, law.uses, np.float32(2 / (law.sigma * law.sigma))))
        hits = hits_of(noise, sent.shape[1])
        if self._of_bits is ErasedBits:
            return ErasedBits(law.uses, sent & ~hits, hits)
        if self._has_symbols:
            return hard_bits(law.uses, sent ^ hits, law.chance)
        return HardBits(law.uses, sent ^ hits, self._model.reliability)

    def _receive_symbols(self, sent: Array, noise: Array) -> Received:
        code: Any = self.point.code
        noise = noise[:, : code.n]
        erased, added = noise < 0, np.maximum(noise, 0).astype(np.uint16)
        symbols = sent ^ added if code.field.p == 2 else sums(code.field, sent, added)
        symbols[erased] = 0
        marks = None if self._model.erased is None else erased
        return replace(self._model, symbols=symbols, erased=marks)

    def _check_against(self, chain: Chain) -> None:
        """Soft outputs all look alike, so see that ours is the channel's on the same stream."""
        point, frames = self.point, Frames(self.point.key, 0, 1)
        zero = np.zeros_like(chain.send(0, 1)[0])
        theirs: Any = point.channel.prepare(point.code, point.value)(zero, frames)
        sigma = float(self.law.parameter(self.law.target))
        noise = self.propose(self.fresh(np.zeros(1, np.int64)), frames, sigma, NO_SET, np.zeros(1))
        ours: Any = self._receive(zero, noise)
        if np.abs(ours.llr - theirs.llr).max() > 1e-4 * np.abs(theirs.llr).max():
            raise InputError(
                f"splitting cannot vary the noise of this {point.channel.type} channel; "
                "use estimator: count"
            )

    def fresh(self, labels: Array) -> Origins:
        """Origins whose proposals are independent draws."""
        count, uses = len(labels), self.law.uses
        noise = np.zeros((count, -(-uses // PADDED_TO) * PADDED_TO), np.float32)
        patterns = np.zeros((count, words_for(uses)), np.uint64)
        return Origins(noise, patterns, labels, np.ones(count), np.full(count, PLAIN))

    def propose(
        self,
        origins: Origins,
        frames: Frames,
        parameter: float,
        sets: tuple[Array, Array],
        on_sets: Array,
    ) -> Array:
        """`on_sets` has each frame's mean, or chance of a hit, on the set of its label."""
        law = self.law
        if isinstance(law, GaussianLaw):
            return propose_gaussian(origins, frames, law.uses, parameter, *sets, on_sets)
        hits = parameter, law.erased_share, law.q
        return propose_hits(origins, frames, law.uses, *hits, *sets, on_sets)

    def outcomes(self, noise: Array, start: int) -> tuple[Array, Packed]:
        """Whether each frame is a word error, and its pattern. `start` numbers their messages."""
        code: Any = self.point.code
        frames = Frames(self.point.key, start, len(noise))
        sent = self._encode(random_words(frames, MESSAGE, code.message_words))
        received = self._receive(sent, noise)
        if self.point.decoder.randomised:
            received.seeds = random_words(frames, DECODER, 1).ravel()
        decisions = self._chain.decode(received)
        failed, _ = self._chain.compare(start, sent, decisions)
        if decisions.gave_up is not None:
            failed = failed | decisions.gave_up
        wrong: Array = sent ^ decisions.words
        if self._has_symbols:
            wrong = bits_of_symbols(wrong, code.field.m) if self._of_bits else pack(wrong != 0)
        return failed, wrong

    def missed(self, noise: Array, patterns: Packed) -> Array:
        """Of failed frames: whether the word sent is likelier than the decision, if `may_miss`."""
        if not self.may_miss:
            return np.zeros(len(noise), np.bool_)
        law = self.law
        # Up to a factor, the LLR of each bit that was sent.
        support = (1 if law.is_continuous else 0.5) - noise[:, : law.uses].astype(np.float64)
        return np.array([total(row) > 0 for row in support * unpack(patterns, law.uses)])
