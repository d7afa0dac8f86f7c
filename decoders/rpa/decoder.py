"""Recursive projection-aggregation (RPA) decoding of Reed-Muller codes.

The kernels break ties by index, which alone would favour the zero word. So they never see the
received word. A codeword is added to it first, which turns its hard decisions on the information
set into random bits. The sum is the same whichever codeword was sent, and so is the answer's error.
"""

from collections.abc import Callable
from functools import partial
from math import comb, prod
from typing import Annotated

import numpy as np
from pydantic import Field, field_validator

from ...codes.algebra.bit_slices import take_bits
from ...codes.algebra.gf2 import pack, unpack
from ...codes.algebra.subspaces import subspace_count
from ...codes.binary import BinaryCode
from ...codes.code import Kind
from ...codes.families.monomial.derivatives import monomials_of
from ...codes.families.monomial.kronecker import exponent_of
from ...codes.inputs.spec import InputError, Integer
from ...codes.kernels.arrays import Array, Packed, aligned_zeros
from ..decoder import Decisions, Decode, Decoder, Output
from ..received.bits import HardBits, SoftBits
from ..split_mix import random_messages
from .hadamard import LANES, decode_first_order
from .hard import prepare_hard
from .listed import best_of_list
from .soft import prepare_soft
from .tree import build_tree

MAX_READS = 1 << 35
"""Bits read to form the first-order projections, with one iteration at each level: some seconds."""
MAX_VECTORS = 1 << 26
"""The total size of the code's subspaces, which are listed once on each worker."""


def _order_and_exponent(code: BinaryCode) -> tuple[int, int]:
    """The r and m of the smallest Reed-Muller code that holds a monomial code."""
    return int(np.bitwise_count(monomials_of(code)).max()), exponent_of(code.n)


def _is_reed_muller(code: BinaryCode) -> bool:
    """Before any CRC, and whichever family built it."""
    if code.kronecker_rows is None:
        return False
    r, m = _order_and_exponent(code)
    return len(code.kronecker_rows) == sum(comb(m, i) for i in range(r + 1))


REED_MULLER_CODES = Kind(
    "Reed-Muller codes",
    (BinaryCode,),
    _is_reed_muller,
    "use {family: rm, r: ..., m: ...} or another decoder",
)


def check_subspace_dim(r: int, dimension: int) -> None:
    valid = [each for each in range(1, max(r, 2)) if (r - 1) % each == 0]
    if dimension not in valid:
        raise InputError(
            f"subspace_dim = {dimension} does not suit the order r = {r}; it must divide r - 1, "
            f"so use {' or '.join(map(str, valid))}",
            "subspace_dim",
        )


def _projections(r: int, m: int, dimension: int) -> int:
    """The leaves of the tree."""
    return prod(subspace_count(size, dimension) for size in range(m, m - r + 1, -dimension))


def _in_reach(r: int, m: int, dimension: int) -> bool:
    reads = _projections(r, m, dimension) << m - r + 1 + dimension
    return reads <= MAX_READS and subspace_count(m, dimension) << dimension <= MAX_VECTORS


class RecursiveProjectionAggregation(Decoder):
    """Recursive projection-aggregation for Reed-Muller codes: hard on the BSC, soft on AWGN."""

    iterations: Annotated[Integer, Field(ge=1, le=1000)] | None = None
    """The limit in each recursive call. The default is m / 2, rounded up."""
    subspace_dim: Annotated[Integer, Field(ge=1)] = 1
    """The dimension of the subspaces that it projects along."""
    list_size: Annotated[Integer, Field(ge=1, le=4096)] = 1
    """On awgn, how many candidates it decodes: a power of two."""

    goes_with = {"code": "rm"}
    codes = REED_MULLER_CODES
    outputs = (SoftBits, HardBits)
    output_remedy = "needs awgn, bsc or weight; for erasures use {type: pa}"
    randomised = True
    known_bit_weight = 4.0  # Aggregation is a mean, so a huge LLR would outvote all the others.

    @field_validator("list_size")
    @classmethod
    def _check_list_size(cls, size: int) -> int:
        if size.bit_count() != 1:
            below = 1 << size.bit_length() - 1
            raise InputError(f"{size} is not a power of two; use {below} or {2 * below}")
        return size

    def check_settings(self, code: BinaryCode, output: Output) -> None:
        r, m = _order_and_exponent(code)
        if self.list_size > 1 and output is HardBits:
            raise InputError(
                "the list varies the least reliable bits, and here all are equally reliable; "
                "drop list_size or use awgn",
                "list_size",
            )
        if self.list_size.bit_length() - 1 > code.n:
            raise InputError(f"{code.n} bits give a list of at most {1 << code.n}", "list_size")
        check_subspace_dim(r, self.subspace_dim)
        if not _in_reach(r, m, self.subspace_dim):
            others = [d for d in range(1, r) if (r - 1) % d == 0 and _in_reach(r, m, d)]
            remedy = f"use subspace_dim: {others[-1]}, or " if others else ""
            raise InputError(
                f"{code.name} is out of reach with subspace_dim = {self.subspace_dim}: it has "
                f"{subspace_count(m, self.subspace_dim):,} subspaces, and a frame needs "
                f"{_projections(r, m, self.subspace_dim):,} first-order projections of length "
                f"{2 << m - r} in each iteration; {remedy}lower r or m"
            )

    def _prepare_kernel(self, r: int, m: int, soft: bool) -> Callable[[Array], Array]:
        if r <= 1:
            block = aligned_zeros((1 << m, LANES), np.float32 if soft else np.int16)
            return lambda values: decode_first_order(values, 1 << m * r, block)
        tree = build_tree(r, m, self.subspace_dim, self.iterations or (m + 1) // 2)
        return prepare_soft(tree) if soft else prepare_hard(tree)

    def prepare(self, code: BinaryCode, output: Output) -> Decode:
        r, m = _order_and_exponent(code)
        encode, find = code.encoder(), self._prepare_kernel(r, m, output is SoftBits)
        information, outsiders = np.array(code.information, np.int64), code.outsiders()

        def is_codeword(bits: Array) -> Array:
            return ~outsiders(pack(bits))

        if self.list_size > 1:
            find = partial(
                best_of_list,
                list_size=self.list_size,
                order=r,
                decode=find,
                is_codeword=is_codeword,
            )

        def decode(received: HardBits | SoftBits) -> Decisions:
            assert received.seeds is not None
            hard, scrambler = received.bits, random_messages(received.seeds, code.message_words)
            offset = encode(take_bits(hard, information) ^ scrambler)
            if isinstance(received, SoftBits):
                bits = find(received.llr * _signs(offset, code.n))
            else:
                bits = find(_signs(hard ^ offset, code.n))
            return Decisions(pack(bits) ^ offset, gave_up=~is_codeword(bits))

        return decode


def _signs(words: Packed, n: int) -> Array:
    return 1 - 2 * unpack(words, n).astype(np.int16)
