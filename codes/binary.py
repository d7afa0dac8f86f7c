"""Binary linear codes, and what their families share: a CRC, puncturing and shortening."""

import hashlib
from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Annotated, Any, ClassVar

import numpy as np
from pydantic import Field, field_validator

from . import crc as crcs
from .algebra.bit_slices import take_bits, take_columns
from .algebra.gf2 import append_parities, null_space, pack, row_reduce, unpack, words_for
from .algebra.gf2_product import multiply_all, product_table
from .algebra.sparse_matrix import SparseMatrix, of_nonempty_rows
from .code import Alphabets, Block, Code, DesignChannel, Family, Kind, Result
from .inputs.spec import InputError, Integer, as_yaml
from .kernels.arrays import Array, Packed
from .kernels.jit import kernel
from .kernels.simd import popcount
from .precoding import Precoding
from .puncturing import NOWHERE, Mother, Positions, derive

# The limit for a dense generator matrix.
MAX_M = 14
MAX_LENGTH = 1 << MAX_M

Length = Annotated[Integer, Field(ge=2, le=MAX_LENGTH)]
Dimension = Annotated[Integer, Field(ge=1, le=MAX_LENGTH)]


@dataclass(frozen=True, eq=False)
class BinaryCode(Code):
    """Words are packed rows (see `algebra.gf2`). `generator` has shape (k, words)."""

    name: str
    n: int
    generator: Packed
    distance: int = 1
    distance_is_exact: bool = False
    information: Array | None = None
    """The ascending positions where `generator` is the identity. `systematic` finds them."""
    kronecker_rows: Array | None = None
    """For a monomial code, its ascending rows of the Kronecker power, before any CRC."""
    edges: Array | None = None
    """For a sparse-graph code, the sorted (check, position) pairs of its Tanner graph."""
    crc: int | None = None
    """The outer CRC's polynomial. `generator` includes it; `kronecker_rows` and `edges` do not."""
    mother: Mother | None = field(default=None, kw_only=True)
    precoding: Precoding | None = field(default=None, kw_only=True)
    """For a precoded polar code, which is not monomial and so has no `kronecker_rows`."""

    is_only_a_graph: ClassVar[bool] = True
    """If it has `edges`, whether no decoder needs more, so that a cut may trim them."""

    @property
    def k(self) -> int:  # pyright: ignore[reportIncompatibleVariableOverride]
        return len(self.generator)

    @property
    def q(self) -> int:
        return 2

    @property
    def payload_bits(self) -> int:
        return self.k

    @property
    def block(self) -> Block:
        return Block(self.n, self.k)

    @property
    def decoded_part(self) -> "BinaryCode":
        """The code whose words every decoder works on: without an offset, and a single segment."""
        return self.linear_part

    @property
    def linear_part(self) -> "BinaryCode":
        """What a decoder is given: for all but a `CosetCode`, the code itself."""
        return self

    def by_alphabet(self, cases: Alphabets[Result]) -> Result:
        return cases.for_bits(self)

    @property
    def message_words(self) -> int:
        return words_for(self.k)

    @cached_property
    def digest(self) -> str:  # pyright: ignore[reportIncompatibleMethodOverride]
        digest = hashlib.sha256(f"binary {self.n} {self.k} ".encode())
        digest.update(self._definition())
        if self.edges is not None:
            digest.update(self.edges.astype("<i8").tobytes())
        if self.mother is not None:
            digest.update(self.mother.digest)
        return digest.hexdigest()[:32]

    @property
    def traits(self) -> dict[str, object]:
        rows = None if self.kronecker_rows is None else self.kronecker_rows.tolist()
        own = {"kronecker_rows": rows, "crc": self.crc}
        return super().traits | {name: value for name, value in own.items() if value is not None}

    def digest_settles(self, trait: str) -> bool:
        if trait == "information":
            return not self._is_systematic_at_both_ends
        return trait in ("kronecker_rows", "crc") and self._shows_its_crc

    @cached_property
    def _shows_its_crc(self) -> bool:
        """A check bit that is always zero leaves no trace in the codewords."""
        if self.crc is None:
            return True
        return self.k > 1 and bool(crcs.check_bits(self.crc, self.k).any(axis=0).all())

    @cached_property
    def _is_systematic_at_both_ends(self) -> bool:
        """If so, a monomial code and another have one generator: see `systematic`."""
        if self.edges is not None or self.mother or self.n.bit_count() > 1:
            return False
        (left, first), (right, last) = (
            row_reduce(self.generator, np.arange(self.n)[::way]) for way in (1, -1)
        )
        return np.array_equal(left, right) and not np.array_equal(first, last)

    def _definition(self) -> bytes:
        return self.generator.astype("<u8").tobytes()

    @cached_property
    def _information_mask(self) -> Packed:
        bits = np.zeros(self.n, np.uint8)
        bits[self.information] = 1
        return pack(bits)

    def systematic(self) -> "BinaryCode":
        """The same code, carrying its payload on the first independent positions.

        Monomial codes use the last ones, which is Arikan's systematic polar code.
        """
        columns = np.arange(self.n)[:: 1 if self.kronecker_rows is None else -1]
        generator, information = row_reduce(self.generator, columns)
        return replace(self, generator=generator, information=information)

    def with_crc(self, polynomial: int) -> "BinaryCode":
        """The subcode whose last generator rows carry the CRC of the others."""
        parities = crcs.check_bits(polynomial, self.k - crcs.degree(polynomial))
        generator = append_parities(self.generator, parities)
        return replace(self, generator=generator, distance_is_exact=False, crc=polynomial)

    def restricted(self, kept: Array, zero: Array) -> tuple["BinaryCode", int]:
        """The codewords that are 0 at `zero`, cut down to `kept`, and the dimension the cut loses.

        The code is systematic, and knows nothing of this one's distance or structure.
        """
        dropped = np.setdiff1d(np.arange(self.n), np.concatenate([kept, zero]))
        order = np.concatenate([zero, kept[:: 1 if self.kronecker_rows is None else -1], dropped])
        rows, pivots = row_reduce(self.generator, order)
        inside = np.isin(pivots, kept)
        information = np.searchsorted(kept, pivots[inside])
        code = BinaryCode(self.name, len(kept), take_columns(rows[inside], kept))
        return replace(code, information=information), int(np.isin(pivots, dropped).sum())

    def encoder(self) -> Callable[[Packed], Packed]:
        table = product_table(self.generator)
        return lambda messages: multiply_all(table, messages, words_for(self.n))

    def systematic_encoder(self) -> Callable[[Packed], Packed]:
        """From the bits on the information positions to the codeword."""
        return self.encoder()

    def payloads_of(self, words: Packed) -> Packed:
        """Undoes `encoder`."""
        return take_bits(words, np.array(self.information, np.int64))

    def payloads_in_mother(self, words: Packed) -> Packed | None:
        """From words of the mother. None if the payload is among the bits that are sent."""
        return None

    def message_encoder(self) -> Callable[[Array], Array]:
        encode = self.encoder()
        return lambda messages: unpack(encode(pack(messages)), self.n)

    def parity_checks(self) -> SparseMatrix:
        """Of the code as it is sent, with its CRC."""
        return of_nonempty_rows(
            np.argwhere(unpack(null_space(self.generator, self.n), self.n)), self.n
        )

    def outsiders(self) -> Callable[[Packed], Array]:
        """A function that tells, for each word, whether it is no codeword."""
        encode, information = self.systematic_encoder(), np.array(self.information, np.int64)
        return lambda words: np.asarray(
            (encode(take_bits(words, information)) != words).any(axis=1)
        )

    def compare(self, sent: Packed, decoded: Packed) -> tuple[Array, Array]:
        return _compare(sent, decoded, self._information_mask)


BINARY = Kind("binary codes", (BinaryCode,))
GRAPH_CODES = Kind(
    "codes with a sparse parity-check matrix",
    (BinaryCode,),
    lambda code: code.edges is not None,
    "use an LDPC code, a matrix given as parity_check, or {type: ml}",
)
MONOMIAL_CODES = Kind(
    "polar, Reed-Muller and monomial codes",
    (BinaryCode,),
    lambda code: code.kronecker_rows is not None,
    "use the family rm, polar, monomial or partially_symmetric, or {type: ml}",
)
TREE_CODES = Kind(
    "polar, Reed-Muller, monomial and precoded polar codes",
    (BinaryCode,),
    lambda code: code.kronecker_rows is not None or code.precoding is not None,
    "use the family rm, polar, nr_polar, pac, monomial or partially_symmetric, or {type: ml}",
)


@kernel
def _compare(sent: Packed, decoded: Packed, information: Packed) -> tuple[Array, Array]:
    differ = np.zeros(len(sent), np.bool_)
    bit_errors = np.zeros(len(sent), np.int64)
    for frame in range(len(sent)):
        for word in range(len(information)):
            difference = sent[frame, word] ^ decoded[frame, word]
            if difference:
                differ[frame] = True
                bit_errors[frame] += popcount(difference & information[word])
    return differ, bit_errors


class BinaryFamily(Family):
    """The family's own keys describe the code before `puncture` and `shorten`."""

    crc: str | None = None
    """An outer CRC: a name such as ccitt16 or nr11, or a polynomial with its leading term."""
    puncture: Positions = 0
    """Positions that are not sent: a count, a list, or {start, stop, step}."""
    shorten: Positions = 0
    """Positions that are fixed at 0 and not sent, in the same forms. They lower k."""

    @field_validator("crc", mode="before")
    @classmethod
    def _check_crc(cls, given: object) -> str | None:
        if given is None:
            return None
        crcs.parse_polynomial(str(given))
        return str(given)

    @property
    def crc_bits(self) -> int:
        return crcs.degree(crcs.parse_polynomial(self.crc)) if self.crc else 0

    def written(self, **keys: object) -> str:
        """A config of this family and CRC, for a message to propose."""
        return as_yaml({"family": self.family} | keys | ({"crc": self.crc} if self.crc else {}))

    def reading(self, code: Any) -> dict[str, str]:
        return {"crc": crcs.describe(crcs.parse_polynomial(self.crc))} if self.crc else {}

    def warnings(self, code: Any) -> tuple[str, ...]:
        return crcs.doubts(self.crc) if self.crc else ()

    def inner_dimension(self, n: int, k: int) -> int:
        """The dimension that carries k payload bits and the CRC."""
        if k + self.crc_bits > n:
            extra = f" plus {self.crc_bits} CRC bits" if self.crc else ""
            raise InputError(f"k = {k}{extra} exceeds n = {n}; lower k or raise n", "k")
        return k + self.crc_bits

    @abstractmethod
    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        """The code without the CRC, with independent rows. Its last rows will carry the CRC.

        `{k}` in its name stands for the payload size.
        """

    def build(self, channel: DesignChannel | None = None) -> BinaryCode:
        return self.finish(self.build_inner(channel))

    def finish(self, code: BinaryCode, never_sent: Array = NOWHERE) -> BinaryCode:
        """Apply the keys that all binary families share."""
        k = code.k - self.crc_bits
        if k < 1:
            raise InputError(f"the code has dimension {code.k}, which leaves no bit for a payload")
        code = replace(code, name=code.name.replace("{k}", str(k)))
        if self.crc:
            polynomial = crcs.parse_polynomial(self.crc)
            name = f"{code.name}+{self.crc if self.crc in crcs.NAMED else hex(polynomial)}"
            code = replace(code.with_crc(polynomial), name=name)
        return derive(code.systematic(), self.puncture, self.shorten, never_sent)
