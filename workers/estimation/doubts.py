"""The checks on an estimate. Each one that fails gives a reason in words."""

import math
from collections.abc import Sequence

import numpy as np

from ...codes.kernels.arrays import Array
from .arithmetic import mean, student_quantile, total, variance
from .plan import Findings, Replica

_MOST_STUCK = 0.25
_LARGEST_SHARE = 0.4
_TOLERATED_RATIO = 1.4
_SIGNIFICANCE = 1.6
"""Times the half-width of a 95% interval: chance alone goes that far about once in 200 times."""


def _exceeds(larger: Array, smaller: Array) -> bool:
    """Whether the mean of paired values is greater, by more than chance and by enough to matter."""
    gaps = larger - smaller
    noise = student_quantile(len(gaps) - 1) * math.sqrt(variance(gaps) / len(gaps))
    return mean(gaps) > _SIGNIFICANCE * noise and mean(larger) > _TOLERATED_RATIO * mean(smaller)


def doubts(findings: Findings, replicas: Sequence[Replica], wer: float, high: float) -> list[str]:
    """There are at least two replicas."""
    if not wer:
        return ["no frame failed, so only the upper end of the interval is known"]
    each = dict(zip(Replica._fields, np.array(replicas).T, strict=True))
    rates, reasons = each["unowned"] + each["around"], []
    if findings.unmixed_levels or total(each["stuck"] * rates) > _MOST_STUCK * total(rates):
        reasons.append("the moves mix poorly, so the rate may be higher")
    share = rates.max() / total(rates)
    if len(rates) >= 6 and share > _LARGEST_SHARE:
        reasons.append(f"one of {len(rates)} replicas gives {share:.0%} of the estimate")
    elif findings.rung_draws and findings.rate > len(rates) * high:
        reasons.append(f"the pilot alone gave {findings.rate:.1e}, more than all replicas together")
    split, counted = each["rung_by_splitting"], each["rung_by_counting"]
    if findings.rung_draws and (_exceeds(split, counted) or _exceeds(counted, split)):
        reasons.append(
            f"with more noise, splitting gives {mean(split):.1e} and counting {mean(counted):.1e}"
        )
    if _exceeds(each["unowned"] + each["owned"], rates):
        reasons.append("plain splitting finds more failures near the known sets than they explain")
    # The sets that were not found are plain splitting's to measure, which it may be blind to.
    is_hidden = mean(each["owned"]) < mean(each["around"]) / 2
    if is_hidden and findings.unseen > 2 * mean(each["unowned"]) + 0.3 * wer:
        reasons.append(
            "the search was still finding new light codewords or trapping sets, "
            f"which may add about {findings.unseen:.0e}"
        )
    if high < findings.codeword_floor:
        reasons.append(
            f"known codewords alone imply a rate of at least {findings.codeword_floor:.1e}"
        )
    return reasons
