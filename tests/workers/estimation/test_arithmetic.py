import ast

import numpy as np
import pytest
from scipy.stats import norm, t

from support.manual import ROOT
from wersim.workers.estimation import arithmetic


def test_exp_and_log_are_accurate_over_the_whole_range():
    x = np.linspace(-700, 700, 20_001)
    assert arithmetic.exp(x) == pytest.approx(np.exp(x), rel=2e-13, abs=0)
    assert arithmetic.log(np.exp(x)) == pytest.approx(x, rel=1e-14, abs=1e-15)


def test_quantiles_and_tails():
    for freedom in (*range(1, 30), 1000):
        assert arithmetic.student_quantile(freedom) == pytest.approx(t.isf(0.025, freedom), 1e-3)
    for x in np.linspace(0.01, 20, 200):
        assert 1 / 1.02 < arithmetic.normal_tail(x) / norm.sf(x) <= 1


def test_nothing_in_the_room_uses_arithmetic_that_differs_between_machines():
    inexact = {"exp", "expm1", "log", "log1p", "log2", "log10", "pow", "power", "erf", "erfc"}
    unordered = {"mean", "var", "std", "dot", "average"}
    paths = list((ROOT / "workers" / "estimation").glob("*.py"))
    nodes = [node for path in paths for node in ast.walk(ast.parse(path.read_text()))]
    assert len(paths) > 10
    assert not {node.attr for node in nodes if isinstance(node, ast.Attribute)} & (
        inexact | unordered
    )
    assert not [node for node in nodes if isinstance(node, ast.Pow | ast.MatMult)]
