"""Light codewords from a code's graph, which needs no generator matrix."""

import numpy as np

from ...codes.algebra.bit_slices import take_bits
from ...codes.algebra.gf2 import ONE, unpack, words_for
from ...codes.binary import BinaryCode
from ...codes.kernels.arrays import Array, Packed
from .finds import HEADER
from .forest import Forest
from .graph import tanner_of
from .rounds import State
from .symmetry import graph_symmetry, no_symmetry
from .walks import starts_of, walk_trials

HEAVIEST_WALK = 48
# If finds must be encoded again, a round takes no more than this many words of 64 bits.
_MOST_WORDS = 1 << 18
_WORK_FOR_A_WORD = 256


class GraphWords:
    def __init__(self, code: BinaryCode) -> None:
        self._code, self._graph = code, tanner_of(code)
        self._n = len(self._graph.bit_starts) - 1
        # An outer code that the graph does not show leaves fewer payload bits than any rank would.
        has_outer = code.crc is not None or code.k < self._n - len(self._graph.check_starts) + 1
        self.is_the_code = code.mother is None and not has_outer
        """Whether the graph's codewords are the code's, bit for bit."""
        self.symmetry = graph_symmetry(self._graph) if self.is_the_code else no_symmetry(self._n)
        self._forest = Forest(self._graph, self.symmetry)

    def can_prove_more(self, state: State) -> bool:
        # The tree passes by a codeword that holds another, and so has twice the least weight.
        reach = min([HEAVIEST_WALK, *(2 * weight - 1 for weight, _ in state.tally)])
        return self.is_the_code and state.proven_to < reach

    def prove(self, state: State, wanted: Array, work: int, finds: Array) -> tuple[State, int]:
        return self._forest.prove(state, wanted[state.proven_to + 1 :][:1], work, finds)

    def walk(self, wanted: Array, seed: np.uint64, work: int, finds: Array) -> tuple[int, Array]:
        """Returns the work, and the finds in the positions that are sent."""
        in_graph = wanted if self.is_the_code else np.arange(HEAVIEST_WALK + 1) > 0
        starts = starts_of(self._graph, self.symmetry)
        sizes = np.arange(4, min(len(in_graph) + 4, HEAVIEST_WALK + 1))
        work = walk_trials(self._graph, starts, sizes, in_graph[:, None].copy(), seed, work, finds)
        if self.is_the_code:
            return work, finds
        words, trials = _packed(finds, words_for(self._n))
        records = [np.zeros(1, np.int64)]
        if len(words):
            sent, is_codeword = _sent_codewords(self._code, words)
            for word, trial in zip(sent[is_codeword], trials[is_codeword], strict=True):
                members = np.flatnonzero(unpack(word, self._code.n))
                if len(members) < len(wanted) and wanted[len(members)]:
                    records += [np.array([len(members), 0, trial]), members]
        records[0][0] = sum(map(len, records))
        work += _WORK_FOR_A_WORD * (words.size + 64 * len(words))
        return work, np.concatenate(records).astype(np.int32)


def _packed(finds: Array, width: int) -> tuple[Packed, Array]:
    """The distinct pairs of a word and the trial that found it."""
    distinct, at = {}, 1
    while at < finds[0] and len(distinct) * (width + 64) < _MOST_WORDS:
        size, _, trial = finds[at : at + HEADER].tolist()
        members = np.sort(finds[at + HEADER : at + HEADER + size])
        distinct[trial, members.tobytes()] = members
        at += HEADER + size
    words = np.zeros((len(distinct), width), np.uint64)
    for word, members in zip(words, distinct.values(), strict=True):
        np.bitwise_or.at(word, members >> 6, ONE << (members & 63).astype(np.uint64))
    return words, np.array([trial for trial, _ in distinct])


def _sent_codewords(code: BinaryCode, words: Packed) -> tuple[Packed, Array]:
    """The words as they are sent, and which of them pass any CRC or outer code."""
    sent, payloads = words, None
    if code.mother:
        sent = take_bits(words, np.asarray(code.mother.sent, np.int64))
        payloads = code.payloads_in_mother(words)
    payloads = code.payloads_of(sent) if payloads is None else payloads
    return sent, np.asarray((code.encoder()(payloads) == sent).all(axis=1))
