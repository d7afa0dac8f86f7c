"""The points of each modulation, with a mean energy of 1.

Bit i of a label is the i-th of the bits that share a symbol. QPSK and QAM have the labels of 3GPP
TS 38.211, section 5.1, and 8-PSK those of DVB-S2 (ETSI EN 302 307).
"""

import math
import re
from functools import cache
from typing import Annotated, Literal, NamedTuple, get_args

import numpy as np
from pydantic import BeforeValidator

from ...codes.inputs.spec import InputError, suggest
from ...codes.kernels.arrays import Array

BITS_PER_SYMBOL = {"bpsk": 1, "qpsk": 2, "8psk": 3, "16qam": 4, "64qam": 6, "256qam": 8}
_SYNONYMS = {"2psk": "bpsk", "4psk": "qpsk", "4qam": "qpsk", "maxlog": "max-log"}
# The bits of 8-PSK, the first on the left, at 0, 45, 90, ... degrees.
_AROUND_THE_CIRCLE = ("001", "000", "100", "110", "010", "011", "111", "101")


def _in_any_spelling(key: str, choices: object) -> BeforeValidator:
    def parse(given: object) -> str:
        if isinstance(given, list | tuple):
            raise InputError(f"a channel has one {key}; list a channel for each")
        name = re.sub(r"[-_ ]", "", str(given).lower())
        name = re.sub(r"^(qam|psk)(\d+)$", r"\2\1", name)
        if (name := _SYNONYMS.get(name, name)) not in get_args(choices):
            raise InputError(f"unknown {key} {given!r:.40}; {suggest(name, get_args(choices))}")
        return name

    return BeforeValidator(parse)


_Modulations = Literal["bpsk", "qpsk", "8psk", "16qam", "64qam", "256qam"]
_Demappers = Literal["exact", "max-log"]
Modulation = Annotated[_Modulations, _in_any_spelling("modulation", _Modulations)]
Demapper = Annotated[_Demappers, _in_any_spelling("demapper", _Demappers)]


def printed(modulation: str) -> str:
    """As papers write it: 16-QAM."""
    return re.sub(r"^\d+", r"\g<0>-", modulation.upper())


class Part(NamedTuple):
    """Bits that can be demapped without regard to the rest: one axis of QAM, or a whole symbol."""

    places: tuple[int, ...]
    """Of its bits in the symbol."""
    points: Array
    """Shape (labels of its own bits, 2): the real and imaginary parts."""

    @property
    def sides(self) -> Array:
        """Shape (bits, 2, labels / 2): the labels in which each bit is 0, and in which it is 1."""
        labels = np.arange(len(self.points))
        bits = labels >> np.arange(len(self.places))[:, None] & 1
        return np.argsort(bits, kind="stable").reshape(len(self.places), 2, -1)


def _level(label: int, bits: int) -> int:
    """An odd number: (1 - 2 b0) (2^(bits - 1) - the level of the other bits)."""
    return (1 - 2 * (label & 1)) * ((1 << bits - 1) - _level(label >> 1, bits - 1)) if bits else 0


def _eight_phases() -> Array:
    cosines = [1, math.sqrt(0.5), 0, -math.sqrt(0.5), -1, -math.sqrt(0.5), 0, math.sqrt(0.5)]
    eighths = [_AROUND_THE_CIRCLE.index(f"{label:03b}"[::-1]) for label in range(8)]
    return np.array([(cosines[each], cosines[each - 2]) for each in eighths])


@cache
def parts_of(modulation: str) -> tuple[Part, ...]:
    """A symbol is the sum of a point of each part."""
    m = BITS_PER_SYMBOL[modulation]
    if m == 1:
        return (Part((0,), np.array([[1.0, 0], [-1, 0]])),)
    if m == 3:
        return (Part((0, 1, 2), _eight_phases()),)
    levels = np.array([_level(label, m // 2) for label in range(1 << m // 2)])
    levels = levels / math.sqrt(2 * ((1 << m) - 1) / 3)
    return tuple(
        Part(tuple(range(axis, m, 2)), np.outer(levels, np.eye(2)[axis])) for axis in (0, 1)
    )


def points_of(modulation: str) -> Array:
    """Shape (labels, 2), float32: the real and imaginary parts."""
    labels = np.arange(1 << BITS_PER_SYMBOL[modulation])
    points = np.zeros((len(labels), 2), np.float32)
    for part in parts_of(modulation):
        points += part.points[sum((labels >> at & 1) << bit for bit, at in enumerate(part.places))]
    return points
