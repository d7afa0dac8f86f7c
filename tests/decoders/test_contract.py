"""What every decoder must do. The points come from `tests/cases`."""

import numpy as np

from support.cases import CASES
from support.each_case import each_case
from support.points import chain
from wersim.decoders import DECODERS
from wersim.workers.channels import CHANNELS


def test_every_decoder_has_a_case():
    assert {case["decoder"]["type"] for case in CASES} == set(DECODERS.entries)


def test_every_channel_has_released_counts():
    assert {case["channel"]["type"] for case in CASES} == set(CHANNELS.entries)


@each_case
def test_a_frame_does_not_depend_on_its_batch(case):
    link = chain(**case)
    whole = link.count(0, 150)
    parts = [link.count(start, size) for start, size in [(83, 67), (0, 1), (1, 82)]]
    assert 0 < whole["word_errors"].sum() < 150
    for name, values in whole.items():
        assert np.array_equal(values, np.concatenate([parts[i][name] for i in (1, 2, 0)]))
