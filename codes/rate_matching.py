"""Rate matching sends a mother code's bits in any order, each any number of times or never."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from .algebra.bit_slices import take_bits
from .algebra.gf2 import first_bits
from .algebra.sparse_matrix import SparseMatrix, of_nonempty_rows
from .binary import BinaryCode, BinaryFamily
from .encoded import EncodedCode
from .inputs.spec import InputError
from .kernels.arrays import Array, Packed
from .puncturing import NOWHERE, Mother, Positions, listed_positions


@dataclass(frozen=True, eq=False, kw_only=True)
class MatchedCode(EncodedCode):
    """The mother's message is the payload, and then zeros if it is longer."""

    def _definition(self) -> bytes:
        assert self.mother
        return b"matched" + self.mother.sent.astype("<i8").tobytes()

    @property
    def traits(self) -> dict[str, object]:
        assert self.mother
        return {"mother": self.mother.code.traits}

    def encoder(self) -> Callable[[Packed], Packed]:
        assert self.mother
        mother, sent = self.mother.code, self.mother.sent
        encode = mother.encoder()
        return lambda messages: take_bits(encode(first_bits(messages, self.k, mother.k)), sent)

    def parity_checks(self) -> SparseMatrix:
        """Sparse if the mother's are. A check ties each repeated bit to its first copy."""
        assert self.mother
        if self.mother.code.edges is None:
            return super().parity_checks()
        source, repeats = self.mother.copies()
        kept = np.flatnonzero(source >= 0)
        cut, lost = self.mother.code.restricted(kept, self.mother.shortened)
        self.require_all_sent(lost)
        rows, _, ones, _ = cut.parity_checks()
        ties = rows + np.arange(len(repeats))
        checks = np.concatenate([ones[:, 0], ties, ties])
        places = [source[kept][ones[:, 1]], source[self.mother.sent[repeats]], repeats]
        return of_nonempty_rows(np.column_stack([checks, np.concatenate(places)]), self.n)

    def payloads_in_mother(self, words: Packed) -> Packed:
        assert self.mother
        return first_bits(self.mother.code.payloads_of(words), self.k)


def rate_matched(
    name: str, mother: BinaryCode, sent: Array, shortened: Array = NOWHERE, k: int | None = None
) -> MatchedCode:
    """Bit j is the mother's bit `sent[j]`. Every payload leaves the `shortened` positions at 0."""
    sent = np.asarray(sent, np.int64)
    unsent = np.setdiff1d(np.arange(mother.n), np.union1d(sent, shortened))
    return MatchedCode(
        name,
        len(sent),
        distance=max(1, mother.distance - len(unsent)),
        dimension=mother.k if k is None else k,
        mother=Mother(mother, sent, unsent, shortened),
    )


def resent(name: str, code: BinaryCode, places: Array) -> MatchedCode:
    """Bit j is bit `places[j]` of a code that may have a mother already. None is there twice."""
    if code.mother is None:
        return rate_matched(name, code, places)
    mother, sent, _, shortened = code.mother
    cut = rate_matched(name, mother, sent[places], shortened, code.k)
    return replace(cut, distance=max(1, code.distance - (code.n - cut.n)))


def punctured(code: BinaryCode, puncture: Positions) -> BinaryCode:
    """A count takes the last bits."""
    if not puncture:
        return code
    listed, _ = listed_positions(code.n, puncture, 0)
    left = code.n - puncture if isinstance(puncture, int) else code.n
    kept = np.setdiff1d(np.arange(left), listed)
    if len(kept) < code.k:
        raise InputError(
            f"{len(kept)} bits cannot carry the {code.k} of {code.name}; puncture fewer", "puncture"
        )
    return resent(f"{code.name} punctured to ({len(kept)},{code.k})", code, kept)


class EncodedFamily(BinaryFamily):
    """For an `EncodedCode`. `build_inner` returns it whole, with its name and its CRC."""

    def finish(self, code: BinaryCode, never_sent: Array = NOWHERE) -> BinaryCode:
        if self.shorten:
            raise InputError(f"{self.family} takes the payload's size as k; lower k", "shorten")
        return punctured(code, self.puncture)
