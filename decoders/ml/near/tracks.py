"""Decides which round a frame gets next, and what risk its rounds so far leave.

Rounds grow along two tracks, each with a reach of its own. The first has a narrow filter and does
most of the work. The second has a wide one, for the few rivals that the narrow filter stops.

With hard decisions, repeating a round pays better than growing it (see `hard_decisions`).
"""

from typing import NamedTuple

import numpy as np

from ....codes.kernels.arrays import Array
from ....codes.kernels.elementary import rough_log2
from ....codes.kernels.jit import step
from .hard_decisions import chance_to_miss, share_in_pairs
from .risk import Risk, odds_against
from .round import MAX_CONTROL, Outcome, Plan

# How many standard deviations above a rival's mean each track's filter lets through.
_MARGINS = (2.0, 4.5)
# What is taken off log2 of each track's odds: 3 for the looseness of Chernoff's bound, and 6 more
# where only the rivals that the narrow filter stops are at stake.
_DISCOUNTS = (3.0, 9.0)
_TRACKS = len(_MARGINS)
# A filter still lets through the rivals from this share of the reach on, in case one was missed.
_SURELY_MET = 0.64
# With hard decisions, at rate 0. The higher the rate, the less a new basis changes.
_MORE_REPEATS = 14
_LEAST_REPEATS = 2
# Rounds with no more control bits than this are not repeated.
_MOST_UNREPEATED_CONTROL = 11
# Each control bit doubles a round's pairs. Early rounds are so quick that setting them up
# dominates, so they gain two bits at a time.
_FIRST_CONTROL = 9
_SLOW_GROWTH_FROM = 19


class Tracks(NamedTuple):
    """Each array has an entry for each track. Those of a batch have a row for each frame."""

    rounds: Array
    control: Array
    """The control bits of each track's last round."""
    control_rows: Array
    reach: Array
    """The cost in bits up to which it has met most patterns on the basis and `control_rows`."""
    work: Array
    missed: Array
    """With hard decisions, log2 of the chance that all its rounds missed a given rival."""
    grown: Array
    """With hard decisions, whether two pairs can hold any rival. Larger rounds do no better."""


def allocate_tracks(frames: int) -> Tracks:
    rounds, control, control_rows, work, grown = np.zeros((5, frames, _TRACKS), np.int64)
    reach, missed = np.zeros((2, frames, _TRACKS))
    return Tracks(rounds, control, control_rows, reach, work, missed, grown)


@step
def start_tracks(reach: float, work: int, tracks: Tracks) -> None:
    for track in range(_TRACKS):
        tracks.reach[track], tracks.work[track] = reach, work


@step
def next_track(to_beat: float, flip: float, tracks: Tracks, risk: Risk) -> tuple[int, float]:
    """The track with the most risk for the work it has had, and log2 of the frame's risk.

    Odds are logarithms, and the largest term stands for a sum. `flip` is what each position costs
    with hard decisions, and otherwise zero; the best word costs that much more than `to_beat`.
    """
    chosen, urgency, rivals, everything = 0, -np.inf, -np.inf, 0.0
    for track in range(_TRACKS):
        control_rows, reach = tracks.control_rows[track], tracks.reach[track]
        better, unseen = odds_against(control_rows, reach, to_beat, risk)
        discount = _DISCOUNTS[track] - flip - tracks.missed[0] - tracks.missed[1]
        better, unseen = better - discount, unseen - discount
        rivals, everything = max(rivals, better), max(everything, unseen)
        if better - rough_log2(tracks.work[track]) > urgency:
            chosen, urgency = track, better - rough_log2(tracks.work[track])
    return chosen, rivals - everything


@step
def plan_round(track: int, to_beat: float, flip: float, tracks: Tracks, risk: Risk) -> Plan:
    n, control = len(risk.order), tracks.control[track]
    repeats = 1
    if flip and control > _MOST_UNREPEATED_CONTROL:
        repeats = _LEAST_REPEATS + _MORE_REPEATS * (n - risk.k) // n
    if tracks.rounds[track] % repeats == 0 and not tracks.grown[track]:
        growth = 2 if control < _SLOW_GROWTH_FROM else 1
        control = _FIRST_CONTROL if control == 0 else control + growth
    return Plan(
        number=tracks.rounds[0] + tracks.rounds[1],
        control=min(control, MAX_CONTROL, n - risk.k),
        margin=_MARGINS[track],
        slack=to_beat - _SURELY_MET * tracks.reach[track],
        to_beat=to_beat,
    )


@step
def record(
    track: int, plan: Plan, outcome: Outcome, flip: float, tracks: Tracks, risk: Risk
) -> None:
    tracks.rounds[track] += 1
    tracks.control[track] = plan.control
    tracks.work[track] += outcome.work
    if flip:
        errors = int(plan.to_beat / flip + 0.5)
        tracks.missed[track] += rough_log2(chance_to_miss(errors, len(risk.order), risk.k, outcome))
        members = risk.k + outcome.control_rows
        tracks.grown[track] = share_in_pairs((errors + 1) // 2, members, outcome) == 1
    elif outcome.reach > tracks.reach[track]:
        tracks.control_rows[track], tracks.reach[track] = outcome.control_rows, outcome.reach
