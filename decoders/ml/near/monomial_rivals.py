"""Rivals for a monomial or precoded polar code: list decoding, and a search of the tree.

A code with few symmetries gets ever longer lists. One with many is also permuted afresh for each
list. Such lists fail on different frames, so one that returns the best word speaks for that word.
Dynamic frozen bits break the symmetries of the rows, so a code that has any is never permuted.
"""

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import count

import numpy as np

from ....codes.algebra.gf2 import pack, row_reduce, unpack, words_for
from ....codes.binary import BinaryCode
from ....codes.precoded import precoded_code
from ....codes.precoding import transformed
from ...sc.paths import allocate
from ...sc.precoder import precoder_of, with_columns
from ...sc.search import search
from ...sc.tree import Tree, free_rows, kinds_of, tree_of
from .automorphisms import automorphism, exchangeable_variables
from .batch import Batch
from .mother import View, lifter
from .tree_search import Walk, allocate_walk, search_tree

_FIRST_LIST = 8
_GROWTH = 4
# The longest list takes 8 bytes for each of these.
_MOST_PATH_POSITIONS = 1 << 20
_PERMUTED_LISTS_PER_TURN = 8
_KEPT_PERMUTATIONS = 32
# The bits of risk that a permuted list takes off, at least, by returning the best word.
_CREDIT = 2.0
# A list's steps, of which each path has n log2 n, in one unit of work.
_STEPS_PER_WORK = 8
# How many bits further behind than the accepted risk the tree search follows a path.
_SPARE_MARGIN = 4.0
_MARGIN_PER_TURN = 2.0
_SHARE_OF_ROUNDS = 1 / 3
# A CRC bit depends on rows from all over the tree, so each fork then costs in proportion to n.
_LONGEST_WITH_FROZEN_CRC = 512


def _with_frozen_crc(code: BinaryCode) -> BinaryCode:
    """The same codewords, with dynamic frozen bits for the CRC: no path is spent on failing it."""
    if code.precoding is None or not code.crc or code.n > _LONGEST_WITH_FROZEN_CRC:
        return code
    u = pack(transformed(unpack(code.generator, code.n)))
    taps, rows = row_reduce(u, np.arange(code.n))
    return precoded_code(code.name, rows, unpack(taps, code.n), None)


def _walk_for(code: BinaryCode, tree: Tree) -> Walk:
    """A leaf's word is constant, so a dynamic frozen bit must end one, as a free bit does."""
    if code.precoding is None or not len(dynamic := code.precoding.dynamic_rows):
        return allocate_walk(code.n, tree)
    kinds = kinds_of(code.n, np.union1d(free_rows(code), dynamic))
    return allocate_walk(code.n, tree._replace(kinds=kinds), code.precoding.frozen_sums())


class MonomialRivals:
    def __init__(self, code: BinaryCode) -> None:
        self._code, self._view = code, View(code)
        mother = _with_frozen_crc(self._view.code)
        self._n, self._tree = mother.n, tree_of(mother)
        self._walk, precoder = _walk_for(mother, self._tree), precoder_of(mother.precoding)
        self._variables = exchangeable_variables(mother.n, free_rows(mother))
        self._permutes = precoder is None and 2 << len(self._variables) >= mother.n
        self._paths = cache(lambda size: allocate(mother.n, size))
        self._precoder = cache(lambda size: with_columns(precoder, len(self._paths(size).metrics)))
        self._permuted = lru_cache(_KEPT_PERMUTATIONS)(self._permutation)
        self._lift = lifter(code)

    def turns(self, batch: Batch) -> Iterator[float]:
        longest, numbers = _MOST_PATH_POSITIONS // self._n, count()
        for turn in count():
            size = _FIRST_LIST * _GROWTH**turn
            if turn == 0 or (size <= longest and not self._permutes):
                self._list(batch, self._view, self._tree, size, 0.0)
            self._search(batch, turn, self._work(2 * size))
            yield _SHARE_OF_ROUNDS
            for _ in range(self._permutes * _PERMUTED_LISTS_PER_TURN * max(size // longest, 1)):
                if len(batch.doubtful):
                    self._list(batch, *self._permuted(next(numbers)), min(size, longest), _CREDIT)
            if not len(batch.doubtful):
                return

    def _permutation(self, number: int) -> tuple[View, Tree]:
        order = automorphism(number, self._n, self._variables)
        checks = unpack(self._walk.checks, self._n).take(order, axis=1)
        return View(self._code, order), Tree(self._tree.kinds, pack(checks).view(np.uint32))

    def _work(self, size: int) -> int:
        return size * self._n * (self._n.bit_length() - 1) // _STEPS_PER_WORK

    def _list(self, batch: Batch, view: View, tree: Tree, size: int, credit: float) -> None:
        llr = view.llrs(batch.llr[batch.doubtful])
        words = np.empty((len(llr), words_for(self._n)), np.uint64)
        fails_crc = np.ones(len(llr), np.bool_)
        search(llr, tree, self._precoder(size), False, self._paths(size), words, fails_crc)
        words, valid = view.restricted(words)
        batch.offer(words, valid & ~fails_crc, self._work(size), credit)
        batch.release()

    def _search(self, batch: Batch, turn: int, limit: int) -> None:
        llr = self._view.llrs(batch.llr[batch.doubtful])
        words = self._lift(batch.words[batch.doubtful])
        margins = _SPARE_MARGIN + _MARGIN_PER_TURN * turn - batch.accepted_risks()
        risks, work = search_tree(llr, words, margins, limit, self._walk)
        batch.offer(*self._view.restricted(words), work)
        batch.release(risks)
