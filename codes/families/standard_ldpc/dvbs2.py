"""The codes of DVB-S2 (ETSI EN 302 307, clause 5.3): BCH, LDPC and the bit interleaver."""

from typing import Any, Self

import numpy as np
from pydantic import model_validator

from ...binary import BinaryCode
from ...code import DesignChannel
from ...concatenated import ConcatenatedCode
from ...crc import degree
from ...inputs.spec import InputError
from ...puncturing import listed_positions
from ...rate_matching import punctured, rate_matched, resent
from ...sparse import SparseCode
from .circulants import code_of_ones, rows_of
from .interleaver import interleaved
from .listed import ListedFamily
from .outer_bch import outer_bch
from .tables import dvbs2_normal, dvbs2_short

_ADDRESSES = {16200: dvbs2_short.ADDRESSES, 64800: dvbs2_normal.ADDRESSES}
_GROUP = 360
"""The message bits that share a row of addresses."""
# Tables 6a and 6b: g1, from which the other factors of the BCH code's generator follow.
_PRIMITIVE = {16200: 0x402B, 64800: 0x1002D}
# Tables 5a and 5b: the BCH code corrects 12 errors, except at these sizes.
_FEWER_ERRORS = {(64800, 43200): 10, (64800, 54000): 10, (64800, 57600): 8, (64800, 58320): 8}
# Table 5b: the short codes whose rate is lower than their name, by the k that the name suggests.
_NAMED_RATES = {
    4050: ("1/4", 3240),
    8100: ("1/2", 7200),
    12150: ("3/4", 11880),
    12960: ("4/5", 12600),
    13500: ("5/6", 13320),
}


def _corrected(n: int, k: int) -> int:
    return _FEWER_ERRORS.get((n, k), 12)


def _payload(n: int, k: int) -> int:
    return k - degree(_PRIMITIVE[n]) * _corrected(n, k)


def _inner_code(name: str, n: int, k: int) -> SparseCode:
    """Check i holds parity bits i - 1 and i, and the message bits with the address i."""
    rows = rows_of(_ADDRESSES[n][k])
    addresses = np.array([int(address) for row in rows for address in row])
    groups = np.repeat(np.arange(len(rows)), [len(row) for row in rows])
    inside, parity = np.arange(_GROUP), np.arange(n - k)
    checks = (addresses[:, None] + (n - k) // _GROUP * inside) % (n - k)
    positions = _GROUP * groups[:, None] + inside
    return code_of_ones(
        name,
        n,
        np.concatenate([checks.ravel(), parity, parity[1:]]),
        np.concatenate([positions.ravel(), k + parity, k + parity[:-1]]),
    )


class DvbS2(ListedFamily):
    """DVB-S2 LDPC code with `n` of 16200 or 64800, and its outer BCH code if asked."""

    bch: bool = False
    """Add the outer code. Its check bits are among the k, so the payload is smaller."""
    interleave: bool = True
    """Whether to apply the bit interleaver where a symbol has three bits or more."""

    example = {"n": 16200, "k": 7200}
    sizes = [(n, k) for n, tables in _ADDRESSES.items() for k in tables]
    follows_modulation = True

    def _nearest(self, dimensions: list[int]) -> str:
        if self.n == 16200 and self.k in _NAMED_RATES:
            rate, k = _NAMED_RATES[self.k]
            return f'. The standard\'s "rate {rate}" at this length is k = {k - self.crc_bits}'
        for k in () if self.crc else dimensions:
            if _payload(self.n, k) == self.k:
                config = self.written(n=self.n, k=k, bch=True)
                return f". k is the LDPC code's, so a payload of {self.k} bits is {config}"
        return "" if self.bch else super()._nearest(dimensions)

    def _punctures_the_end(self) -> bool:
        """Such a tail is filled in at one bit an iteration. Without bch it is cut off the graph."""
        listed, _ = listed_positions(self.n, self.puncture, 0)
        return isinstance(self.puncture, int) or self.n - 1 in listed

    @model_validator(mode="after")
    def _check_outer(self) -> Self:
        for key in ("crc", "shorten"):
            if self.bch and getattr(self, key):
                raise InputError(f"the BCH code fixes the payload; remove {key} or bch", key)
        if self.bch and self.puncture and self._punctures_the_end():
            spread = f"{{start: {self.k}, stop: {self.n - 2}, step: 20}}"
            raise InputError(
                "with bch, the last parity bit must be sent, or bp could not stop early; spread "
                f"the punctured bits, as in puncture: {spread}, or remove bch",
                "puncture",
            )
        return self

    def build_inner(self, channel: DesignChannel | None) -> SparseCode:
        plain = ",uninterleaved" * (not self.interleave)
        return _inner_code(f"dvbs2({self.n},{{k}}{plain})", *self.size)

    def _with_bch(self, inner: SparseCode) -> BinaryCode:
        outer = outer_bch(self.k, _corrected(*self.size), _PRIMITIVE[self.n])
        name = inner.name.replace("{k}", str(outer.k)) + "+bch"
        mother = ConcatenatedCode(
            name,
            self.n,
            distance=outer.distance,
            information=outer.information,
            edges=inner.edges,
            inner=inner,
            outer=outer,
            polynomial=outer.polynomial,
            outer_decoder="algebraic",
        )
        # A decoder of graphs is given the mother. Any other decodes both codes as one.
        code = rate_matched(name, mother, np.arange(self.n))
        return punctured(code, self.puncture)

    def build(self, channel: DesignChannel | None = None) -> BinaryCode:
        inner = self.build_inner(channel)
        code = self._with_bch(inner) if self.bch else self.finish(inner)
        bits = channel.bits_per_symbol if channel and self.interleave else 1
        if bits < 3:
            return code
        # With 8-PSK, rate 3/5 alone reads its columns from the last to the first.
        backwards = bits == 3 and 5 * self.size[1] == 3 * self.n
        return resent(code.name, code, interleaved(np.arange(code.n), bits, backwards=backwards))

    def reading(self, code: Any) -> dict[str, str]:
        if not self.bch:
            return super().reading(code)
        payload, t = _payload(*self.size), _corrected(*self.size)
        return {"outer code": f"bch({self.k},{payload}), which corrects {t} errors"}
