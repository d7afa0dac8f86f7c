"""NR's uplink in two code blocks, against its halves as codes of their own."""

import numpy as np
import pytest

import wersim
from support.points import chain

WHOLE, HALF = (
    {"family": "nr_polar", "n": 1100, "k": 360},
    {"family": "nr_polar", "n": 550, "k": 180},
)


def test_each_half_of_the_payload_is_sent_as_its_own_block():
    messages = np.random.default_rng(0).integers(0, 2, (5, 360))
    halves = wersim.build_code(HALF).encode(messages.reshape(10, 180))
    assert np.array_equal(wersim.build_code(WHOLE).encode(messages), halves.reshape(5, 1100))


@pytest.mark.parametrize(("decoder", "erasures"), [("scl", False), ("sc", True), ("ml", True)])
def test_a_frame_fails_if_either_block_does(decoder, erasures):
    random, whole, half = np.random.default_rng(1), *map(wersim.build_code, (WHOLE, HALF))
    signs = 1.0 - 2.0 * whole.encode(random.integers(0, 2, (40, 360)))
    lost = random.random(signs.shape) < {"sc": 0.54, "ml": 0.65, "scl": 0}[decoder]
    llr = np.where(lost, 0, signs + random.normal(0, 0 if erasures else 1.15, signs.shape))
    ours = wersim.decode(whole, llr, {"type": decoder}, erasures=erasures)
    theirs = wersim.decode(half, llr.reshape(40, 2, 550), {"type": decoder}, erasures=erasures)
    assert np.array_equal(ours.gave_up, theirs.gave_up.any(axis=1)) and 0 < ours.gave_up.sum() < 40
    good = ~ours.gave_up
    assert np.array_equal(ours.messages[good], theirs.messages.reshape(40, 360)[good])


@pytest.mark.parametrize(
    "channel", [{"type": "bsc", "p": 0.13}, {"type": "awgn", "ebn0_db": 3, "modulation": "16qam"}]
)
def test_counts_do_not_depend_on_the_batch(channel):
    link = chain(WHOLE, channel, {"type": "scl", "adaptive": True})
    whole, parts = link.count(0, 60), [link.count(0, 7), link.count(7, 53)]
    assert 0 < whole["word_errors"].sum() < 60
    for name, values in whole.items():
        assert np.array_equal(values, np.concatenate([part[name] for part in parts]))
