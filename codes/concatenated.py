"""A sparse-graph code around a cyclic code, which clears the few errors that the graph leaves."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from .algebra.gf2 import first_bits
from .binary import BinaryCode
from .code import Kind
from .kernels.arrays import Array, Packed
from .sparse import SparseCode


@dataclass(frozen=True, eq=False, kw_only=True)
class ConcatenatedCode(BinaryCode):
    """`edges` are the inner code's. As a mother, it has its outer code decoded after them."""

    generator: Any = field(
        init=False, repr=False, default=property(lambda code: code._as_checks().generator)
    )
    inner: SparseCode
    """Its first positions hold a word of `outer`, whose first hold the payload."""
    outer: BinaryCode
    polynomial: int
    """The generator of `outer`."""
    outer_decoder: str
    """The `type` that decodes `outer` from hard decisions."""

    @property
    def k(self) -> int:
        return self.outer.k

    def _definition(self) -> bytes:
        return f"{self.inner.digest} around {self.outer.digest} by {self.outer_decoder}".encode()

    @property
    def traits(self) -> dict[str, object]:
        return {"distance": self.distance, "outer distance": self.outer.distance}

    def _as_checks(self) -> SparseCode:
        """The same code, with millions of ones in its checks."""
        return self.inner.with_crc(self.polynomial)

    def require_generator(self) -> None:
        self.inner.require_generator()

    def restricted(self, kept: Array, zero: Array) -> tuple[BinaryCode, int]:
        return self._as_checks().restricted(kept, zero)

    def encoder(self) -> Callable[[Packed], Packed]:
        inner, outer = self.inner.encoder(), self.outer.encoder()
        return lambda messages: inner(outer(messages))

    def payloads_of(self, words: Packed) -> Packed:
        return first_bits(words, self.k)


CONCATENATED = Kind("codes with an outer code", (ConcatenatedCode,))
