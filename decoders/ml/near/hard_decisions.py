"""Frames of hard decisions, where every flip costs the same.

Each round then has a wholly new basis, and meets a given error pattern with a probability that
counting gives. That takes the place of a reach in costs, which grows in leaps here.
"""

from ....codes.kernels.jit import step
from .round import Outcome

_MOST_WEIGHT = 20
# Short lists leave out some patterns altogether, so no single round is trusted further.
_MOST_CERTAINTY = 0.4


@step
def share_in_pairs(weight: int, members: int, outcome: Outcome) -> float:
    """The share of the patterns of this weight that a round's pairs could hold."""
    share = outcome.pairs
    for taken in range(min(weight, members)):
        share *= (taken + 1) / (members - taken)
    return min(share, 1.0)


@step
def _expected_meetings(weight: int, members: int, outcome: Outcome) -> float:
    """How often a round meets a pattern of this weight on the extended basis.

    Only its even splits into two pairs are counted, and half of those, since some pairs do not
    split well between the halves.
    """
    meetings = outcome.share_of_passes / 4
    for taken in range(weight // 2):
        meetings *= (weight - taken) / (taken + 1)
    for part in (weight // 2, (weight + 1) // 2):
        meetings *= share_in_pairs(part, members, outcome)
    return meetings


@step
def chance_to_miss(errors: int, n: int, k: int, outcome: Outcome) -> float:
    """That a round missed a given pattern of this many errors.

    The number of them on the extended basis is hypergeometric.
    """
    members = k + outcome.control_rows
    others, term, met, whole = n - members, 1.0, 0.0, 0.0
    for weight in range(max(errors - others, 0), min(errors, members) + 1):
        meetings = 0.0
        # Two pairs may overlap, so a pattern is met at least as often as a heavier one.
        for padded in range(weight, min(members, _MOST_WEIGHT) + 1):
            meetings = max(meetings, _expected_meetings(padded, members, outcome))
        met, whole = met + term * meetings / (1 + meetings / _MOST_CERTAINTY), whole + term
        ratio = (members - weight) * (errors - weight) / (weight + 1)
        term = min(term * ratio / (others - errors + weight + 1), 1e200)
    return 1 - met / whole
