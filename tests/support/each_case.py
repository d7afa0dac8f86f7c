"""Runs a test on every case. Apart from `cases`, which is also read where there is no pytest."""

import pytest

from support.cases import CASES


def _as_parameter(case):
    # List decoding tries every rotation of such a frame, and 150 of them take most of a minute.
    is_slow = case["decoder"]["type"] == "list" and case["channel"].get("phase") == "unknown"
    return pytest.param(case, id=case["decoder"]["type"], marks=[pytest.mark.slow] * is_slow)


each_case = pytest.mark.parametrize("case", list(map(_as_parameter, CASES)))
