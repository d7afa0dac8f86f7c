"""Tells a polar code's set or order that is numbered otherwise than wersim numbers it.

On every binary symmetric channel, a position is no more reliable than one that has a further bit
set, or one of its ones moved up (Schuerch, "A partial order for the synthesized channels of a polar
code"). A list from a design keeps nearly all of these relations, and a misread one breaks many.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

import numpy as np

from ..kernels.arrays import Array

Change = Literal["bit_reversed", "complemented", "backwards", "mirrored", "inverted"]
_MEANINGS: dict[Change, str] = {
    "bit_reversed": "its positions are in bit-reversed order",
    "complemented": "frozen and information positions are swapped",
    "backwards": "it lists the positions the other way round",
    "mirrored": "its positions count down from the last",
    "inverted": "it gives the rank of each position",
}
_EDITS: dict[Change, str] = {
    "backwards": "reverse the list",
    "mirrored": "write n - 1 - i for each position i, or reverse a mask",
    "inverted": "save its argsort",
}
"""The remedies that need no key."""
_CLEARLY_FEWER = 4
"""A change is named if it leaves this many times fewer relations broken."""
_NOISE = 0.15
"""The share of relations that a simulated or rounded design may break among near ties."""


class Doubt(NamedTuple):
    broken: int
    mends: tuple[tuple[Change, ...], ...]
    """The best readings, the likeliest first, each as its changes. Empty if none helps."""
    stray: int | None = None
    """A position that is far out of place in an otherwise plausible set."""

    def message(self, remedies: Mapping[Change, str]) -> str:
        """`remedies` has the config's words for the changes that it has a key for."""
        remedies = {**_EDITS, **remedies}
        readings = [
            " and ".join(
                _MEANINGS[each] + (f" ({remedies[each]})" if each in remedies else "")
                for each in changes
            )
            for changes in self.mends
        ]
        cause = f"it fits if {', or if '.join(readings)}" if readings else "is it a polar design?"
        if self.stray is not None:
            cause = f"position {self.stray} is far out of place; if a header or a slip, mend it"
        return f"the list breaks the polar partial order in {self.broken} places; {cause}"


def bit_reversed(positions: Sequence[int] | Array, n: int) -> Array:
    """For n a power of two."""
    given, m = np.asarray(positions, np.int64), n.bit_length() - 1
    return ((given[:, None] >> np.arange(m)) & 1) @ (1 << np.arange(m)[::-1])


def _relations(n: int) -> Iterator[tuple[Array, Array]]:
    """Positions, and for each a neighbour that is no less reliable."""
    positions = np.arange(n)
    for bit in range((n - 1).bit_length()):
        # The lowest bit is set, or the one below `bit` moves up to it.
        step = (1 << bit) >> 1 or 1
        worse = positions[positions & (step | 1 << bit) == (step if bit else 0)]
        worse = worse[worse + step < n]
        yield worse, worse + step


def _broken(merit: Array) -> tuple[int, int]:
    """How many neighbouring relations a merit for each position breaks, and how many there are."""
    broken, count = 0, 0
    for worse, better in _relations(len(merit)):
        broken, count = broken + int((merit[worse] > merit[better]).sum()), count + len(worse)
    return broken, count


def _stray(is_member: Array) -> int | None:
    """A member under a long chain of frozen positions, or the reverse. Ties make short ones."""
    n = len(is_member)
    worse, better = map(np.concatenate, zip(*_relations(n), strict=True))
    for inside, start, end in (is_member, worse, better), (~is_member, better, worse):
        heads = np.ones(n, np.bool_)
        for _ in range(max(3, n.bit_length() // 2)):
            heads = np.bincount(start[(heads & ~inside)[end]], minlength=n) > 0
        for position in np.flatnonzero(heads & inside)[:1]:
            return int(position)
    return None


def _doubt(merit: Array, others: dict[tuple[Change, ...], Array], noise: float) -> Doubt | None:
    broken, count = _broken(merit)
    if not broken:
        return None
    if len(merit).bit_count() == 1:
        turned = bit_reversed(np.arange(len(merit)), len(merit))
        for changes, each in {(): merit, **others}.items():
            others[("bit_reversed", *changes)] = each[turned]
    left = {changes: _broken(each)[0] for changes, each in others.items()}
    least = min(left.values(), default=broken)
    if _CLEARLY_FEWER * least < broken:
        best = [changes for changes in left if left[changes] == least]
        fewest = min(map(len, best))
        return Doubt(broken, tuple(changes for changes in best if len(changes) == fewest))
    return Doubt(broken, ()) if broken > noise * count else None


def order_doubt(order: Sequence[int]) -> Doubt | None:
    """`order` has each of 0 .. n-1, the most reliable first. None if it is plausible."""
    listed = np.asarray(order, np.int64)
    merit = -np.argsort(listed)
    others: dict[tuple[Change, ...], Array] = {
        ("backwards",): -merit,
        ("mirrored",): merit[::-1],
        ("inverted",): -listed,
    }
    # Read backwards, a list of ranks from the least reliable is mirrored as well.
    others["inverted", "backwards"] = listed[::-1]
    return _doubt(merit, others, _NOISE)


def set_doubt(information: Sequence[int], n: int, size: int | None = None) -> Doubt | None:
    """None if the information set is plausible. `size` is how many positions it should have."""
    merit = np.zeros(n, np.int64)
    merit[np.asarray(information, np.int64)] = 1
    others: dict[tuple[Change, ...], Array] = {("complemented",): 1 - merit}
    others[("mirrored",)] = merit[::-1]
    fitting = {changes: each for changes, each in others.items() if size in (None, each.sum())}
    return _doubt(merit, fitting, _NOISE / 3)


def given_set_doubt(information: Sequence[int], n: int, size: int | None = None) -> Doubt | None:
    """Stricter than `set_doubt`: an order is known to be whole, but a set may have a slip."""
    if (doubt := set_doubt(information, n, size)) or not (broken := broken_by_set(information, n)):
        return doubt
    # A design whose error rates underflow ranks many positions at random, and none is a slip.
    if broken >= n.bit_length():
        return None
    stray = _stray(np.isin(np.arange(n), information))
    return None if stray is None else Doubt(broken, (), stray)


def broken_by_set(information: Sequence[int] | Array, n: int) -> int:
    return _broken(np.isin(np.arange(n), information).astype(np.int64))[0]
