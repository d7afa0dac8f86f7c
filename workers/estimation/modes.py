"""Failures that are too rare at high noise to enter the sample, and yet dominate at the target."""

from .journal import Journal
from .method import Record
from .plan import Findings
from .population import Population


def hidden_modes(
    journal: Journal, plain: Population, findings: Findings
) -> tuple[Record, Findings]:
    return {}, findings
