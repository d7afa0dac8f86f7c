"""Every elementary absorbing set and minimal codeword of one size, by branch and bound.

A set grows from its first bit. Each level takes an odd check, and either adds one of its bits,
barring those tried before, or settles that the check stays odd. So no set is met twice from one
root, and none that is connected is missed. The search can stop and go on at any node.
"""

from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array, Int
from ...codes.kernels.jit import kernel, routine, step
from .finds import EXHAUSTIVE, FIND_WORK, record
from .graph import Tanner, degree_of, edges_of_bit, is_absorbing

# The entries of `Tree.at`.
_ROOT, _DEPTH, _SIZE, _ODD, _SETTLED = range(5)
# The columns of `Tree.levels`: the check, the next branch to take, and the member that holds it.
_CHECK, _BRANCH, _OWNER = range(3)
_DEEPEST = 256


class Roots(NamedTuple):
    bits: Array
    """One of each cycle, by falling degree. A set is found from the first cycle that it meets."""
    rank: Array
    """For each bit, the index of its cycle's root."""
    degrees: Array
    """For each root, the most checks of any bit that may join it."""


class Tree(NamedTuple):
    at: Array
    levels: Array
    members: Array
    held: Array
    """For each check, how many members it has."""
    is_settled: Array
    barred: Array
    """For each bit, the level that added or barred it, or zero."""


def new_tree(graph: Tanner) -> Tree:
    n, checks = len(graph.bit_starts) - 1, len(graph.check_starts) - 1
    return Tree(
        np.zeros(5, np.int64), np.zeros((_DEEPEST, 3), np.int64), np.zeros(64, np.int64),
        np.zeros(checks, np.int32), np.zeros(checks, np.int32), np.zeros(n, np.int32),
    )  # fmt: skip


@routine
def _flip(graph: Tanner, tree: Tree, bit: Int, way: int) -> None:
    tree.members[tree.at[_SIZE]] = bit
    tree.at[_SIZE] += way
    for edge in edges_of_bit(graph, bit):
        check = graph.checks[edge]
        tree.held[check] += way
        tree.at[_ODD] += 1 if tree.held[check] & 1 else -1


@step
def _open_level(graph: Tanner, tree: Tree) -> None:
    """On the first odd check that is not settled. The caller knows that there is one."""
    for member in tree.members[: tree.at[_SIZE]]:
        for edge in edges_of_bit(graph, member):
            check = graph.checks[edge]
            if tree.held[check] & 1 and not tree.is_settled[check]:
                tree.at[_DEPTH] += 1
                level = tree.levels[tree.at[_DEPTH]]
                level[_CHECK], level[_BRANCH], level[_OWNER] = check, 0, member
                return


@step
def _may_stay_odd(graph: Tanner, tree: Tree, check: int, owner: int) -> bool:
    odd = 1
    for edge in edges_of_bit(graph, owner):
        other = graph.checks[edge]
        odd += tree.is_settled[other]
    return bool(tree.held[check] == 1 and 2 * odd < degree_of(graph, owner))


@kernel
def explore(
    graph: Tanner, roots: Roots, tree: Tree, size: int, wanted: Array, budget: int, finds: Array
) -> tuple[bool, int]:
    """Go on with the sets of `size` bits whose number of odd checks is `wanted`.

    Returns whether that size is done, which leaves `tree` as new, and the work.
    """
    at, most, work = tree.at, len(wanted) - 1, 0
    while work + FIND_WORK * finds[0] < budget:
        if at[_ROOT] == len(roots.bits):
            at[_ROOT] = 0
            return True, work
        root, depth = int(roots.bits[at[_ROOT]]), at[_DEPTH]
        degree, level = int(roots.degrees[at[_ROOT]]), tree.levels[depth]
        work += 12 + 4 * degree
        if depth == 0:
            if at[_SIZE]:
                _flip(graph, tree, root, -1)
                tree.barred[root], at[_ROOT] = 0, at[_ROOT] + 1
                continue
            tree.barred[root] = _DEEPEST
            _flip(graph, tree, root, 1)
        else:
            check, branch = level[_CHECK], level[_BRANCH]
            bits = graph.bits[graph.check_starts[check] : graph.check_starts[check + 1]]
            if 0 < branch <= len(bits):
                _flip(graph, tree, np.int64(bits[branch - 1]), -1)
            while branch < len(bits) and (
                tree.barred[bits[branch]] or roots.rank[bits[branch]] < at[_ROOT]
            ):
                branch += 1
            level[_BRANCH] = branch + 1
            if branch < len(bits):
                tree.barred[bits[branch]] = depth
                _flip(graph, tree, np.int64(bits[branch]), 1)
            elif (
                branch == len(bits)
                and at[_SETTLED] < most
                and _may_stay_odd(graph, tree, check, level[_OWNER])
            ):
                tree.is_settled[check], at[_SETTLED] = 1, at[_SETTLED] + 1
            else:
                at[_SETTLED] -= tree.is_settled[check]
                tree.is_settled[check], at[_DEPTH] = 0, depth - 1
                for bit in bits:
                    if tree.barred[bit] == depth:
                        tree.barred[bit] = 0
                continue
        odd = at[_ODD]
        if at[_SIZE] == size:
            is_wanted = odd <= most and wanted[odd]
            if is_wanted and (odd == 0 or is_absorbing(graph, tree.members, size, tree.held)):
                record(finds, tree.members, size, odd, EXHAUSTIVE)
        elif at[_SETTLED] < odd <= most + (size - at[_SIZE]) * degree:
            _open_level(graph, tree)
    return False, work
