"""Belief propagation as the textbook has it, one frame and one message at a time."""

from functools import reduce

import numpy as np

SUM_PRODUCT_LIMIT, MIN_SUM_LIMIT = 80.0, 16384.0


def checks_of(edges):
    return [edges[edges[:, 0] == check, 1] for check in np.unique(edges[:, 0])]


def box_plus(a, b):
    """The LLR of the sum of two bits. It is odd in each, so zero gives exactly zero."""
    magnitude = np.logaddexp(0, abs(a) + abs(b)) - np.logaddexp(abs(a), abs(b))
    return np.sign(a) * np.sign(b) * magnitude


def sum_product(others):
    if not len(others):
        return SUM_PRODUCT_LIMIT
    return reduce(box_plus, np.clip(others, -SUM_PRODUCT_LIMIT, SUM_PRODUCT_LIMIT))


def min_sum(others, scale, offset):
    least = np.abs(others).min(initial=MIN_SUM_LIMIT)
    return np.prod(np.sign(others)) * max(least * np.float32(scale) - np.float32(offset), 0)


def decode(checks, llr, rule, schedule, iterations, scale=1, offset=0):
    """The hard decisions, whether they fail a check, and the iterations used.

    Sum-product runs in float64 with NumPy's functions. Min-sum runs in float32, where ties depend
    on rounding.
    """
    channel = llr.astype(np.float32 if rule == "min-sum" else np.float64)
    beliefs, messages = channel.copy(), [np.zeros(len(check), channel.dtype) for check in checks]
    for used in range(1, iterations + 1):
        summed = channel.copy()
        for check, answers in zip(checks, messages, strict=True):
            incoming = beliefs[check] - answers
            for index in range(len(check)):
                others = np.delete(incoming, index)
                answers[index] = (
                    min_sum(others, scale, offset) if rule == "min-sum" else sum_product(others)
                )
            summed[check] += answers
            if schedule == "layered":
                beliefs[check] = incoming + answers
        if schedule == "flooding":
            beliefs = summed
        word = beliefs < 0
        if not any(word[check].sum() % 2 for check in checks):
            return word, False, used
    return word, True, iterations


def peel(checks, erased, schedule, iterations):
    """The positions that stay erased, and the passes that filled any."""
    left, used = set(np.flatnonzero(erased)), 0
    for _ in range(iterations):
        before = len(left)
        seen = left if schedule == "layered" else set(left)
        for check in checks:
            unknown = seen.intersection(check)
            if len(unknown) == 1:
                left -= unknown
        used += len(left) < before
    return sorted(left), used
