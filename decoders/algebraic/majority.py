"""Theorem 2 of Holzbaur and Polyanskii: randomised majority logic for lifted codes.

A word of any base sums to zero, so the sum over a subspace through a point is a vote for the error
there. Each frame draws its own subspaces from the spread. The least error wins a tie. Only the
information symbols are decided, and then encoded.
"""

from typing import Annotated

import numpy as np
from pydantic import Field

from ...codes.algebra.field import GaloisField, add, negate
from ...codes.code import Kind
from ...codes.families.lifted.family import LiftedCode
from ...codes.inputs.spec import InputError, Integer
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel, step
from ..decoder import Decisions, Decode, Decoder, Output
from ..received.symbols import Symbols
from ..split_mix import split_mix


def count_lines(code: LiftedCode, lines: int | None) -> int:
    most = len(code.spread)
    if lines is not None and lines > most:
        raise InputError(
            f"{code.name} has {most} lines through a point, not {lines}; use at most that", "lines"
        )
    return lines or most


class Majority(Decoder):
    """Majority vote over `lines` random lines through each symbol of a lifted code; else all."""

    lines: Annotated[Integer, Field(ge=1)] | None = None
    """How many random lines through each symbol vote. The default is all."""

    goes_with = {"code": "lifted", "channel": "qsc"}
    codes = Kind("lifted codes", (LiftedCode,))
    outputs = (Symbols,)
    output_remedy = "corrects errors alone; use a channel without erasures"
    randomised = True

    def check_settings(self, code: LiftedCode, output: Output) -> None:
        count_lines(code, self.lines)

    def prepare(self, code: LiftedCode, output: Output) -> Decode:
        encode, lines = code.message_encoder(), count_lines(code, self.lines)
        geometry = code.field, code.space, code.spread, code.information
        return lambda received: Decisions(
            encode(_decide(received.symbols, received.seeds, lines, *geometry))
        )


@step
def _shuffle(directions: Array, seed: np.uint64, count: int) -> None:
    """The first `count` become a uniform sample, by Fisher and Yates' method."""
    for index in range(len(directions)):
        directions[index] = index
    for index in range(count):
        other = index + np.int64(split_mix(seed, index) % np.uint64(len(directions) - index))
        directions[index], directions[other] = directions[other], directions[index]


@kernel
def _decide(
    symbols: Array,
    seeds: Packed,
    lines: int,
    field: GaloisField,
    space: GaloisField,
    spread: Array,
    information: Array,
) -> Array:
    messages = np.empty((len(symbols), len(information)), np.uint16)
    directions, votes = np.empty(len(spread), np.int64), np.empty(field.q, np.int64)
    for frame in range(len(symbols)):
        _shuffle(directions, seeds[frame], lines)
        for slot, point in enumerate(information):
            votes[:] = 0
            for direction in directions[:lines]:
                total = np.int64(0)
                for y in range(spread.shape[1]):
                    position = np.uint32(add(space, point, spread[direction, y]))
                    total = add(field, total, symbols[frame, position])
                votes[total] += 1
            error = negate(field, votes.argmax())
            messages[frame, slot] = add(field, symbols[frame, point], error)
    return messages
