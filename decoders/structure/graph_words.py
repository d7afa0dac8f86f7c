"""From the codewords of a graph to those of the code that is sent."""

import numpy as np

from ...codes.algebra.bit_slices import take_bits
from ...codes.algebra.gf2 import ONE, unpack, words_for
from ...codes.binary import BinaryCode
from ...codes.kernels.arrays import Array, Packed
from .finds import HEADER

# Each is encoded again, so no more than this many words of 64 bits are taken from a round.
_MOST_WORDS = 1 << 20


def is_its_graph(code: BinaryCode) -> bool:
    """Whether the graph's codewords are the code's, bit for bit."""
    if code.mother or code.crc is not None or code.edges is None:
        return False
    # An outer code that the graph does not show leaves fewer payload bits than any rank allows.
    return code.k >= code.n - len(np.unique(code.edges[:, 0]))


def _sent_codewords(code: BinaryCode, words: Packed) -> tuple[Packed, Array]:
    """The words as they are sent, and which of them pass any CRC or outer code."""
    if code.mother is None:
        return words, np.asarray((code.encoder()(code.payloads_of(words)) == words).all(axis=1))
    sent = take_bits(words, np.asarray(code.mother.sent, np.int64))
    payloads = code.payloads_in_mother(words)
    payloads = code.payloads_of(sent) if payloads is None else payloads
    return sent, np.asarray((code.encoder()(payloads) == sent).all(axis=1))


def as_sent(code: BinaryCode, finds: Array, wanted: Array) -> Array:
    """Turn records of the graph's codewords into those of the code's, of `wanted` weights."""
    width, starts, at = words_for(code.mother.code.n if code.mother else code.n), [], 1
    while at < finds[0] and len(starts) * width < _MOST_WORDS:
        starts.append(at)
        at += HEADER + int(finds[at])
    words, records = np.zeros((len(starts), width), np.uint64), [np.zeros(1, np.int64)]
    for word, at in zip(words, starts, strict=True):
        members = finds[at + HEADER : at + HEADER + finds[at]]
        np.bitwise_or.at(word, members >> 6, ONE << (members & 63).astype(np.uint64))
    if starts:
        sent, is_codeword = _sent_codewords(code, words)
        for word, at in zip(sent[is_codeword], np.array(starts)[is_codeword], strict=True):
            members = np.flatnonzero(unpack(word, code.n))
            if len(members) < len(wanted) and wanted[len(members)]:
                records += [np.array([len(members), 0, finds[at + 2]]), members]
    records[0][0] = sum(map(len, records))
    return np.concatenate(records).astype(np.int32)
