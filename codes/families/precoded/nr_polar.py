"""The polar codes of 5G NR: 3GPP TS 38.212, sections 6.3.1 (UCI), 7.1 (BCH) and 7.3 (DCI)."""

import re
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, field_validator, model_validator

from ... import crc as crcs
from ...algebra.gf2 import pack
from ...binary import BinaryCode
from ...code import DesignChannel
from ...coset import coset_of
from ...inputs.spec import InputError, Integer
from ...kernels.arrays import Array
from ...precoded import precoded_code
from ...precoding import Precoding, transformed
from ...rate_matching import EncodedFamily, rate_matched
from ...segmented import segmented
from . import nr_layout as layout

_MOST_SENT = 8192
_LEAST_PAYLOAD = 12
_MOST_UPLINK = 1706
_MOST_DOWNLINK = 140
_MOST_WITH_PARITY_BITS = 19
# The uplink is split in two from this k, or from this k and n together.
_SPLIT_K, _SPLIT_K_AND_N = 1013, (360, 1088)
_PBCH = (864, 32)


class NrPolar(EncodedFamily):
    """The 5G NR polar code of `k` payload bits in `n` sent, with the standard's CRC."""

    k: Annotated[Integer, Field(ge=1)]
    """The payload bits, A in the standard: 12 to 1706 on the uplink, at most 140 otherwise."""
    n: Annotated[Integer, Field(ge=1)]
    """The bits that are sent, E in the standard: at most 8192 for each code block."""
    link: Literal["uplink", "downlink", "broadcast"] = "uplink"
    """Control information on the uplink (UCI) or downlink (DCI), or the broadcast channel."""
    rnti: Annotated[Integer, Field(ge=0, le=0xFFFF)] = 0
    """On the downlink, the identifier that is added to the last 16 bits of the CRC."""

    example = {"k": 64, "n": 128}
    goes_with = {"decoder": "scl"}

    @field_validator("rnti", mode="before")
    @classmethod
    def _read_hexadecimal(cls, given: object) -> object:
        is_hexadecimal = re.fullmatch(r"0x[0-9a-f]{1,16}", str(given), re.IGNORECASE)
        return int(str(given), 16) if is_hexadecimal else given

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.crc:
            raise InputError(
                f"nr_polar adds the standard's CRC, here {self._crc_name}; remove this key, or "
                "choose your own with the family polar",
                "crc",
            )
        if self.rnti and self.link != "downlink":
            raise InputError("only link: downlink masks its CRC; add that, or remove rnti", "rnti")
        if problem := self._uplink_problem() if self.link == "uplink" else self._downlink_problem():
            raise InputError(problem, "k")
        if self._blocks > 1:
            self._check_halves()
        if self.n > (most := self._blocks * _MOST_SENT):
            raise InputError(f"the standard sends at most n = {most}, not {self.n}", "n")
        if self.n < (least := self._blocks * self._message_bits + self._parity_bits):
            raise InputError(
                f"k = {self.k} with its {least - self.k} check bits needs n of at least {least}, "
                f"not {self.n}; raise n or lower k",
                "n",
            )
        return self

    def _uplink_problem(self) -> str | None:
        if self.k < _LEAST_PAYLOAD:
            return (
                f"the uplink's polar code starts at k = {_LEAST_PAYLOAD}, and the standard sends "
                f"k = {self.k} with a short block code; raise k, or use the family polar"
            )
        if self.k > _MOST_UPLINK:
            return f"the uplink carries at most k = {_MOST_UPLINK}, not {self.k}; lower k"
        return None

    def _check_halves(self) -> None:
        split = f"the standard splits ({self.n},{self.k}) into two code blocks"
        for key, size in (("k", self.k), ("n", self.n)):
            if size % 2:
                raise InputError(f"{split}, and wersim needs equal halves; make {key} even", key)
        if self.puncture:
            raise InputError(f"{split}, which cannot be punctured further; lower n", "puncture")

    @property
    def _blocks(self) -> int:
        k, n = _SPLIT_K_AND_N
        return 2 if self.k >= _SPLIT_K or (self.k >= k and self.n >= n) else 1

    def _downlink_problem(self) -> str | None:
        if self.k > _MOST_DOWNLINK:
            return (
                f"link: {self.link} carries at most k = {_MOST_DOWNLINK}, not {self.k}; lower k, "
                "or use link: uplink"
            )
        if self.link == "downlink" and self.k < _LEAST_PAYLOAD:
            return (
                f"the standard pads a downlink payload of {self.k} bits with zeros to "
                f"{_LEAST_PAYLOAD}; write k: {_LEAST_PAYLOAD}"
            )
        return None

    @property
    def _parity_bits(self) -> int:
        return 3 if self.link == "uplink" and self.k <= _MOST_WITH_PARITY_BITS else 0

    @property
    def _crc_name(self) -> str:
        return "nr24c" if self.link != "uplink" else "nr6" if self._parity_bits else "nr11"

    @property
    def _message_bits(self) -> int:
        """Of one code block."""
        return self.k // self._blocks + crcs.degree(crcs.NAMED[self._crc_name])

    def _selection(self) -> layout.Selection:
        longest = 1024 if self.link == "uplink" else 512
        sent = self.n // self._blocks
        length = layout.transform_length(self._message_bits, sent, longest)
        return layout.select_bits(self._message_bits, sent, length)

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        """One code block, without the downlink's offset."""
        length, sent, shortened, _ = selection = self._selection()
        rows, parity = layout.choose_rows(self._message_bits, self._parity_bits, selection)
        if self.link == "uplink":
            sent = sent[layout.triangular_order(len(sent))]
        else:
            rows = layout.interleaved(rows)
        name = f"nr_polar({self.n},{self.k}) {self.link}" + f" rnti {self.rnti}" * bool(self.rnti)
        taps = layout.taps_of(rows, parity, length)
        mother = precoded_code(name, rows, taps, crcs.NAMED[self._crc_name])
        return rate_matched(name, mother, sent, shortened)

    def build(self, channel: DesignChannel | None = None) -> BinaryCode:
        code = super().build(channel)
        if self._blocks > 1:
            return segmented(code.name, code, self._blocks)
        if self.link != "downlink":
            return code
        assert code.mother and code.mother.code.precoding
        return coset_of(code, pack(self._offset(code.mother.code.precoding)[:, code.mother.sent]))

    def _offset(self, precoding: Precoding) -> Array:
        """The codeword of a zero payload, whose CRC also covers 24 leading ones and is masked."""
        polynomial = crcs.NAMED[self._crc_name]
        width = crcs.degree(polynomial)
        preset = np.bitwise_xor.reduce(crcs.check_bits(polynomial, width + self.k)[:width])
        u = np.zeros((1, precoding.n), np.uint8)
        u[0, precoding.rows[self.k :]] = preset ^ self.rnti >> np.arange(width)[::-1] & 1
        return transformed(u)

    def reading(self, code: BinaryCode) -> dict[str, str]:
        (length, _, shortened, _), n = self._selection(), self.n // self._blocks
        how = "repeated" if n > length else "shortened" if len(shortened) else "punctured"
        cut = f", of which {min(length, abs(length - n))} are {how}" * (n != length)
        parity = f", and {self._parity_bits} parity-check bits" * bool(self._parity_bits)
        found = {"checks": f"the CRC {self._crc_name}{parity}", "mother": f"{length} bits{cut}"}
        if self._blocks > 1:
            found = {"blocks": f"two of ({n},{self.k // 2}), each with"} | found
        if self.link == "broadcast" and (self.n, self.k) != _PBCH:
            found["size"] = "the standard broadcasts only n = {}, k = {}".format(*_PBCH)
        return found
