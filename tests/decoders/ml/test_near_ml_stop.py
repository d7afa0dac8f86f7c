"""What the stop rule knows of a code, and how it follows the error rate."""

import math

import numpy as np
import pytest

from support.points import build, chain, generator_bits, random_code, simulate
from wersim.codes.algebra.gf2 import pack
from wersim.codes.binary import BinaryCode
from wersim.decoders.ml.near.search import NearMl
from wersim.decoders.ml.near.stop import accepted_risks, allocate_progress

ML = {"type": "ml"}
RM_2_9 = {"family": "rm", "r": 2, "m": 9}
RM_256 = {"family": "rm", "n": 256, "k": 128}


def awgn(ebn0_db):
    return {"type": "awgn", "ebn0_db": ebn0_db}


@pytest.mark.parametrize(("r", "m"), [(3, 7), (2, 9), (2, 10)])
def test_the_lightest_words_of_a_reed_muller_code_are_counted(r, m):
    decoder, weight = NearMl(build({"family": "rm", "r": r, "m": m}), 1), 2 ** (m - r)
    count = 2**r * math.prod((2 ** (m - i) - 1) / (2 ** (m - r - i) - 1) for i in range(m - r))
    density = math.log2(count) - math.log2(math.comb(2**m, weight))
    assert decoder.risk.densities[0] == pytest.approx([weight, density], abs=1.5)
    assert decoder.rule.lightest == weight
    assert decoder.rule.lightest_count == pytest.approx(math.log2(count), abs=2)


def test_a_bch_code_has_no_light_words():
    assert len(NearMl(build({"family": "bch", "n": 256, "k": 131}), 1).risk.densities) == 0


def test_a_light_word_that_the_count_misses_still_has_its_term():
    bits = generator_bits(random_code(400, 200))
    bits[0] = np.arange(400) < 30
    decoder = NearMl(BinaryCode("planted", 400, pack(bits)).systematic(), 1)
    assert decoder.rule.lightest == 0
    assert np.interp(30, *decoder.risk.densities.T) > -math.log2(math.comb(400, 30))


def test_a_long_low_rate_code_meets_its_union_bound():
    assert simulate(RM_2_9, awgn(3), ML, 2000).word_errors == 0


def test_the_rounds_alone_do_not_stop_at_a_wrong_first_guess():
    link = chain(RM_2_9, awgn(3), {"type": "ml", "effort": 3})
    link.decode.supplier, (sent, received) = None, link.send(0, 300)
    wrong = (link.decode.first_guess(received).words != sent).any(axis=1)
    assert wrong.sum() > 3
    assert np.array_equal(link.decode.searched(received.llr[wrong]).words, sent[wrong])


def test_frames_that_invite_an_early_stop_decode_at_a_low_error_rate():
    link = chain(RM_256, awgn(4), ML)
    for frame in (976, 35950, 53395, 118163, 217009, 223106):
        counts = link.count(frame, 1)
        assert counts["word_errors"] == counts["ml_errors"], frame


def strictness(code, ebn0_db):
    link = chain(code, awgn(ebn0_db), {"type": "ml", "effort": 1})
    return np.median(link.decode.searched(link.send(0, 100)[1].llr).progress.strictness)


def test_the_accepted_risk_falls_with_the_error_rate():
    # The ML error rates of bch(128,64) are about 1e-1, 8e-4 and 4e-5.
    often, seldom, rarely = (
        strictness({"family": "bch", "n": 128, "k": 64}, x) for x in (1, 2.5, 3)
    )
    assert often == 0 < seldom < rarely - 2
    # Light words keep errors common in an RM code of the same rate.
    assert strictness(RM_256, 2.5) < 2 < strictness(RM_256, 4)


def test_any_risk_is_accepted_after_sixteen_budgets():
    progress = allocate_progress(4)
    progress.work[:], progress.strictness[:] = [256, 1024, 8192, 16384], [0, 0, 12, 12]
    assert accepted_risks(np.arange(4), 1024, progress).tolist() == [-3, 0, 4.5 - 12, np.inf]
