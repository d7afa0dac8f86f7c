"""`estimator: auto` counts a point's first frames, and their errors alone say how it goes on."""

from ..workers.counts import Jobs
from ..workers.estimation.arithmetic import NORMAL_QUANTILE
from ..workers.estimation.method import TRIAL_FRAMES, prefers_splitting
from .ledger import Ledger
from .replicas import ReplicaLedger
from .stopping import WRONG_FRAMES_KEPT, Prefix, StopRule


def _trial_frames(rule: StopRule) -> int:
    return min(TRIAL_FRAMES, rule.max_frames)


class TrialLedger(Ledger):
    may_estimate = True

    def __init__(self, rule: StopRule, prefix: Prefix, jobs: Jobs) -> None:
        super().__init__(rule, prefix)
        self.jobs = dict(jobs)
        self._free = [(prefix.counts.frames, _trial_frames(rule))]

    @property
    def seconds_left(self) -> float | None:
        """That of counting on. Without errors it is likely to be estimated, at a cost unknown."""
        return super().seconds_left if self.errors_seen else None

    def successor(self) -> Ledger:
        if self.prefix.counts.frames < _trial_frames(self.rule) or self.reason == "min_wer":
            return self
        return estimating_ledger(self.rule, self.prefix, self.jobs)


def _goes_on_counting(rule: StopRule, errors: int, frames: int) -> bool:
    """From the errors in the trial's frames, of which only so many as a prefix keeps are known."""
    assert rule.estimate is not None
    deviations = NORMAL_QUANTILE / rule.estimate.precision
    if errors >= min(rule.errors, WRONG_FRAMES_KEPT, deviations * deviations):
        return True  # An estimate would be no closer than what has been counted.
    is_within_reach = rule.errors * frames <= errors * rule.max_frames
    return is_within_reach and not prefers_splitting(errors, rule.errors)


def estimating_ledger(rule: StopRule, prefix: Prefix, jobs: Jobs) -> Ledger:
    """The choice is the same for a stored prefix that goes past the trial."""
    assert rule.estimate is not None
    if not rule.estimate.counts_first:
        return ReplicaLedger(rule, prefix, jobs)
    if prefix.counts.frames < (trial := _trial_frames(rule)):
        return TrialLedger(rule, prefix, jobs)
    if _goes_on_counting(rule, prefix.errors_before(trial), trial):
        return Ledger(rule, prefix)
    return ReplicaLedger(rule, prefix, jobs, trial)
