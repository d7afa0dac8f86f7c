"""The Python API for single codes: building one, and decoding one's own LLRs."""

import warnings
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...codes.algebra.gf2 import pack, unpack
from ...codes.code import AnyFamily, mother_of
from ...codes.families.matrix import Matrix
from ...codes.families.plugin import code_of_array, implied_channel
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ...codes.public import Code, binary_code_of
from ...decoders.pairing import check_pairing, prepare_pairing
from ...decoders.received.bits import CERTAIN, ErasedBits, SoftBits
from ...workers.stream.philox import DECODER, Frames, random_words
from ..bounds.bound import AnyChannel
from ..config.schema import AnyDecoder, validated
from ..config.source import MappingSource

_ORDINARY_LLRS = (0.1, 1e5)
_LARGEST_LLR = 1e30
# Powers of two. A frame that lies wholly outside them is scaled, so that float32 holds its LLRs
# and, at the small end, the products that projections make of them.
_LEAST_EXPONENT, _GREATEST_EXPONENT = -10, 40


class Decoded(NamedTuple):
    """What `decode` returns. It unpacks like a tuple.

    Attributes:
        codewords: Bits, shaped like the LLRs. Where the decoder gave up, its best guess.
        messages: What was given to `Code.encode`, as far as the decoder can tell, shape (..., k).
        gave_up: For each frame, whether the decoder gave up, shape (...).

    Example:
        >>> import wersim
        >>> code = wersim.build_code({"family": "bch", "n": 7, "k": 4})
        >>> llr = [[0, 0, 1, 1, 1, 1, 1], [0, 0, 0, 0, 1, 1, 1]]  # Two erasures, and four.
        >>> codewords, messages, gave_up = wersim.decode(code, llr, {"type": "ml"}, erasures=True)
        >>> codewords.shape, messages.shape, gave_up.tolist()
        ((2, 7), (2, 4), [False, True])
    """

    codewords: NDArray[np.uint8]
    messages: NDArray[np.uint8]
    gave_up: NDArray[np.bool_]


def build_code(code: Mapping[str, Any], channel: Mapping[str, Any] | None = None) -> Code:
    """Build a code, to encode with it, read its matrices or give it to `decode`.

    What `wersim check` would warn of is a `UserWarning`.

    Args:
        code: A config's `code` mapping; `wersim list` shows the families. `{"generator": G}` and
            `{"parity_check": H}` build a binary code from an array, dense or SciPy sparse.
        channel: A config's `channel` mapping with one value, for a code that is designed for its
            channel, as a polar code is unless its rows are given. Its modulation sets the bit
            interleaver of `nr_ldpc` and `dvbs2`: by default BPSK, or in a plug-in the curve's.

    Example:
        >>> import wersim
        >>> wersim.build_code({"family": "rm", "r": 1, "m": 4}).distance
        8
        >>> wersim.build_code({"family": "polar", "n": 16, "k": 8}, {"type": "bec", "erasure": 0.3})
        <wersim.Code polar(16,8)>
        >>> wersim.build_code({"parity_check": [[1, 1, 0], [0, 1, 1]]}).generator.tolist()
        [[1, 1, 1]]
    """
    if (
        isinstance(code, Mapping)
        and "family" not in code
        and {"generator", "parity_check"} & set(code)
    ):
        return Code(Matrix.model_construct(family="matrix").finish(code_of_array("code", code)))
    design = None
    if channel is not None:
        parsed = validated(AnyChannel, MappingSource(channel))
        if len(parsed.values) != 1:
            raise InputError(f"give the channel one value of {parsed.swept}")
        design = parsed.for_design(parsed.values[0])
    family = validated(AnyFamily, MappingSource(code))
    built = family.build(design or implied_channel(family))
    for warning in family.warnings(mother_of(built)):
        warnings.warn(warning, stacklevel=2)
    return Code(built)


def _within_range(rows: Array) -> Array:
    sizes = np.abs(rows)
    is_finite = np.isfinite(sizes)
    _, of_largest = np.frexp(sizes.max(axis=1, where=is_finite, initial=0))
    least = sizes.min(axis=1, where=sizes > 0, initial=np.inf)
    _, of_least = np.frexp(np.where(np.isfinite(least), least, 1))
    up, down = _LEAST_EXPONENT - of_largest, of_least - _GREATEST_EXPONENT
    return np.ldexp(rows, (np.maximum(up, 0) - np.maximum(down, 0))[:, None])


def _outliers(rows: Array) -> Array:
    """LLRs such as 1e9 among ordinary ones: they mark bits as known."""
    sizes = np.abs(rows)
    ordinary = sizes.max(axis=1, where=sizes <= _ORDINARY_LLRS[1], initial=0, keepdims=True)
    return (ordinary >= _ORDINARY_LLRS[0]) & (
        sizes > np.maximum(4096 * ordinary, _ORDINARY_LLRS[1])
    )


def _finite_rows(llr: ArrayLike, n: int, tames_outliers: bool) -> Array:
    values = np.asarray(llr)
    if values.dtype.kind not in "fi" or values.shape[-1:] != (n,):
        raise InputError(
            f"llr must be real with shape (..., {n}), not {values.dtype} {values.shape}"
        )
    if np.isnan(values).any():
        raise InputError("llr holds NaN; use 0 for a bit of which nothing is known")
    rows = _within_range(values.reshape(-1, n).astype(np.float64))
    # Some decoders scale a frame by its largest LLR, so certainty must not dwarf the rest.
    is_certain = (np.abs(rows) > _LARGEST_LLR) | (_outliers(rows) & tames_outliers)
    ceiling = 1024 * np.where(is_certain, 0, np.abs(rows)).max(axis=1, keepdims=True)
    ceiling[ceiling == 0] = CERTAIN
    return np.ascontiguousarray(np.clip(rows, -ceiling, ceiling), np.float32)


def decode(
    code: Code, llr: ArrayLike, decoder: Mapping[str, Any], *, erasures: bool = False
) -> Decoded:
    """Decode frames of your own, in this process and without Ray.

    Args:
        code: A binary code from `build_code`.
        llr: Log-likelihood ratios, ln P(0)/P(1), of shape (..., n). An infinite one is certain.
        decoder: A config's `decoder` mapping, which may name a plug-in.
        erasures: Read a zero LLR as an erased bit and every other bit as certain, as on the BEC.

    Example:
        The zero word was sent, and two bits are slightly wrong: too many for hard decisions.

        >>> import wersim
        >>> code = wersim.build_code({"family": "bch", "n": 7, "k": 4})
        >>> llr = [-0.5, -0.5, 3.0, 3.0, 3.0, 3.0, 3.0]
        >>> int(wersim.decode(code, llr, {"type": "algebraic"}).codewords.sum())
        3
        >>> wersim.decode(code, llr, {"type": "osd", "order": 1}).codewords.tolist()
        [0, 0, 0, 0, 0, 0, 0]
    """
    binary, spec = binary_code_of(code), validated(AnyDecoder, MappingSource(decoder))
    rows = _finite_rows(llr, code.n, spec.subtracts_llrs)
    signs = np.sign(llr).reshape(rows.shape)  # Of the LLRs as given: float32 may round one to zero.
    received = ErasedBits(code.n, pack(signs < 0), pack(signs == 0)) if erasures else SoftBits(rows)
    received.seeds = random_words(Frames(0, 0, len(rows)), DECODER, 1).ravel()
    check_pairing(spec, binary, type(received))
    decisions = prepare_pairing(spec, binary, type(received))(received)
    codewords = unpack(decisions.words, code.n).reshape(np.shape(llr))
    gave_up = np.zeros(len(rows), bool) if decisions.gave_up is None else decisions.gave_up
    payloads = (
        binary.payloads_of(decisions.words) if decisions.payloads is None else decisions.payloads
    )
    messages = unpack(payloads, code.k).reshape(*codewords.shape[:-1], code.k)
    return Decoded(codewords, messages, gave_up.reshape(codewords.shape[:-1]))
