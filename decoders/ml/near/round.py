"""One round of the near-ML search: perturb the reliabilities, find their basis, box and match.

Box and match is from Valembois and Fossorier, "Box and match techniques applied to soft-decision
decoding". Here an error pattern on the extended basis is the sum of two pairs of listed patterns,
and is so in many ways. A few of the possible passes are therefore enough to meet it, as in May,
Meurer and Thomae's decoder for random linear codes.

The constants here and in `tracks` are empirical, not derived. They trade a frame's work against the
chance of missing a rival; docs/reference/near-ml.md has what they achieve. Changing one changes
decisions.
"""

from typing import NamedTuple

import numpy as np

from ....codes.binary import BinaryCode
from ....codes.kernels.arrays import Array
from ....codes.kernels.elementary import BITS_PER_NAT, rough_power_of_half
from ....codes.kernels.jit import step
from ....codes.kernels.simd import load, store
from ..reliable_basis import Basis, Scratch, allocate, find_basis
from ..tableau import Systematic, systematic_form
from .boxes import SLOT_BITS, Boxes, Shape, allocate_boxes, box_pairs, group_patterns
from .filter import choose_filter
from .hashing import scatter
from .match import Candidate, allocate_candidate, match_buckets
from .patterns import (
    Members,
    Patterns,
    allocate_patterns,
    count_control_rows,
    grade_members,
    highest_sum,
    list_patterns,
    mean_member_level,
    sign_members,
)
from .risk import MOST_CONTROL_ROWS

MAX_CONTROL = 28
_PATTERNS_PER_GROUP = 24
_PAIRS_PER_BUCKET = 27
# The unit of work is boxing one pair.
_WORK_PER_MATCH = 16
_WORK_PER_POSITION = 16
_WORK_PER_BUCKET = 4
_WORK_PER_PATTERN = 2  # One for each half.
# Reliabilities are scaled by up to this much either way. More gives bases that differ more from
# round to round, but hold more errors.
_PERTURBATION = 0.3
# Two pairs of weight w each can be traded for two others in about 2^(1.55 w) ways.
_WAYS_BITS_PER_WEIGHT = 1.55
# A round makes up to 2^1.3 times the passes that meet one of those ways on average, and two more.
# More passes miss fewer patterns within the round's reach, and take work from the next round.
_SPARE_PASS_BITS = 1.3
_EXTRA_PASSES = 2
# Chance matches grow with the square of a bucket's load. This keeps them to half the work.
_LOAD_TIMES_MATCH_WORK = 2
_LEAST_LOAD = 2
# Levels are rounded, so pairs may go this many past the best word's cost.
_SPARE_LEVELS = 2
# 2^32 over the golden ratio. An odd factor scatters the passes' targets without repeating any.
_TARGET_STRIDE = 0x9E3779B1
# Two pairs add up to twice the top level, but few patterns near that split evenly enough.
_REACH_IN_TOPS = 1.76


class Plan(NamedTuple):
    number: int
    """Of the round within its frame. It selects the perturbation and the passes."""
    control: int
    margin: float
    slack: float
    """See `choose_filter` for these two."""
    to_beat: float
    """The best word's cost in bits."""


class Outcome(NamedTuple):
    control_rows: int
    reach: float
    """The cost in bits up to which the round met most patterns on the extended basis."""
    work: int
    pairs: float
    """How many pairs all the possible passes would have boxed."""
    share_of_passes: float


class Search(NamedTuple):
    form: Systematic
    basis: Basis
    scratch: Scratch
    members: Members
    patterns: Patterns
    boxes: Boxes
    candidate: Candidate
    cost: Array
    """The frame's own reliabilities, by position, as integers."""
    bits: Array
    """The same as log2 of a likelihood ratio."""
    perturbed: Array
    chances: Array
    """The probability that each hard decision is wrong."""
    rows: Array
    """The rows' positions, the most reliable first."""


def allocate_search(code: BinaryCode) -> Search:
    form = systematic_form(code)
    bucket_bits, group_bits = _split_control_in_python(MAX_CONTROL)
    return Search(
        form,
        *allocate(code, form),
        *allocate_patterns(code.n, _PATTERNS_PER_GROUP << group_bits),
        allocate_boxes(bucket_bits, group_bits),
        allocate_candidate(code.n, code.k, len(form.tableau)),
        cost=np.zeros(code.n, np.int64),
        bits=np.zeros(code.n + 16, np.float32),
        perturbed=np.zeros(code.n, np.float32),
        chances=np.zeros(code.n + 16, np.float32),
        rows=np.zeros(code.n - code.k, np.int64),
    )


def _split_control_in_python(control: int) -> tuple[int, int]:
    """Into bucket bits and group bits."""
    return control // 2 + 1, (control - 1) // 2


_split_control = step(_split_control_in_python)


@step
def set_odds(llr: Array, search: Search) -> None:
    """Fill in `bits` and `chances`."""
    for position in range(len(llr)):
        search.bits[position] = abs(llr[position]) * np.float32(BITS_PER_NAT)
    for start in range(0, len(llr), 16):
        odds = rough_power_of_half(load(search.bits, start, 16))
        store(search.chances, start, odds / (1 + odds))


@step
def _change_basis(llr: Array, plan: Plan, search: Search) -> None:
    """A new basis for each round gives errors in the last one a chance to fall outside."""
    basis, candidate = search.basis, search.candidate
    for position in range(len(llr)):
        factor = np.float32(1) + np.float32(_PERTURBATION) * scatter(plan.number, position)
        search.perturbed[position] = llr[position] * factor
    find_basis(search.perturbed, search.form, basis, search.scratch)
    for column in range(len(basis.column_position)):
        candidate.column_cost[column] = search.cost[basis.column_position[column]]
    for row in range(len(basis.row_position)):
        candidate.row_cost[row] = search.cost[basis.row_position[row]]
        search.rows[-1 - row] = basis.row_position[basis.rows_by_cost[row]]


@step
def _passes(weight: float, group_bits: int) -> int:
    """For pairs of this weight. A pass meets one in 2^group_bits ways to split a pattern."""
    wanted_bits = int(group_bits + _SPARE_PASS_BITS - _WAYS_BITS_PER_WEIGHT * weight)
    missing_bits = min(max(wanted_bits, 0), group_bits)
    return min(_EXTRA_PASSES + (1 << missing_bits), 1 << group_bits)


@step
def search_round(llr: Array, plan: Plan, best: int, search: Search) -> tuple[int, Outcome]:
    """Returns the best cost. An improvement is left in the candidate's `errors`."""
    basis, members, patterns, boxes = search.basis, search.members, search.patterns, search.boxes
    control = plan.control
    bucket_bits, group_bits = _split_control(control)
    _change_basis(llr, plan, search)
    control_rows = count_control_rows(basis, control, MOST_CONTROL_ROWS)
    count, room = len(basis.column_cost) + control_rows, 64 - max(control, group_bits + SLOT_BITS)
    filter_bits, tolerance, passing = choose_filter(
        search.rows[control_rows:], room, plan.slack, plan.margin, search.bits, search.chances
    )
    sign_members(basis, control_rows, control, filter_bits, members.signature)
    unit = grade_members(basis, control_rows, search.bits, members.level)
    for half in range(2):
        list_patterns(members, count, half, _PATTERNS_PER_GROUP << group_bits, patterns)
    affordable_load = _LOAD_TIMES_MATCH_WORK / (_WORK_PER_MATCH * passing)
    load = int(min(max(affordable_load, _LEAST_LOAD), _PAIRS_PER_BUCKET))
    top = highest_sum(patterns.start, load << control, plan.to_beat / unit + _SPARE_LEVELS)
    syndrome = np.uint64(members.signature[count])
    shape = Shape(bucket_bits, group_bits, filter_bits, top, syndrome, tolerance)
    group_patterns(patterns, shape, boxes)
    work = _WORK_PER_POSITION * len(llr) + _WORK_PER_PATTERN * (_PATTERNS_PER_GROUP << group_bits)
    passes, boxed = _passes(top / mean_member_level(members, patterns), group_bits), 0
    last_group = (1 << group_bits) - 1
    for turn in range(passes):
        target = (plan.number + turn + 1) * _TARGET_STRIDE & last_group
        boxed += box_pairs(target, shape, boxes)
        best, costed = match_buckets(target, best, shape, basis, patterns, boxes, search.candidate)
        work += ((load + _WORK_PER_BUCKET) << bucket_bits) + _WORK_PER_MATCH * costed
    share = passes / (1 << group_bits)
    return best, Outcome(
        control_rows=control_rows,
        reach=_REACH_IN_TOPS * top * unit,
        work=work,
        pairs=boxed / share,
        share_of_passes=share,
    )
