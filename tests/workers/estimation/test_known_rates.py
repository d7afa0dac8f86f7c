import numpy as np
import pytest

from support.points import build
from support.rare_cases import LARGE, LDPC_32, SMALL
from wersim.decoders.structure.trapping import trapping_sets
from wersim.workers.estimation import modes, suspects
from wersim.workers.estimation.alone import estimate, finish
from wersim.workers.estimation.method import PILOT
from wersim.workers.estimation.plan import Findings
from wersim.workers.estimation.verdict import conclude

QUICK = ["bch-awgn", "rs-qsc", "golay-bec", "golay-osd", "ldpc-bec", "hidden-bec"]


def check_coverage(cases, seeds):
    runs = [(estimate(case.chain(seed)), truth) for case, truth in cases for seed in seeds]
    assert np.mean([each.low <= truth <= each.high for each, truth in runs]) >= 0.9
    assert np.mean([bool(each.caution) for each, _ in runs]) <= 0.1
    assert all(each.caution or 1 / 3 < each.wer / truth < 3 for each, truth in runs)


def test_intervals_cover_known_rates():
    check_coverage([(SMALL[name], SMALL[name].truth()) for name in QUICK], (1, 2))


@pytest.mark.slow
def test_intervals_cover_known_rates_of_every_small_case():
    check_coverage([(case, case.truth()) for case in SMALL.values()], (3, 4, 5))


@pytest.mark.slow
@pytest.mark.parametrize("name", LARGE)
def test_longer_codes(name):
    verdict = estimate(LARGE[name].chain())
    assert verdict.wer == pytest.approx(LARGE[name].truth(), rel=0.3, abs=0)
    assert verdict.stop == "precision" and not verdict.caution


def test_without_the_second_descent_a_hidden_mode_is_missed_and_the_codeword_tells(monkeypatch):
    link = LARGE["hidden"].chain()
    assert estimate(link, max_decodes=4e5).wer == pytest.approx(1.02e-15, rel=0.25, abs=0)
    monkeypatch.setattr(modes, "_harmful", lambda *_: [])
    blind = estimate(link, max_decodes=4e5)
    assert blind.wer < 2e-16 and "known codewords alone imply" in blind.caution


def test_too_few_moves_are_noticed():
    link = SMALL["golay-bec"].chain()
    plan = {k: v for k, v in finish(link, PILOT, None).items() if not k.startswith("around")}
    plan["moves"][:, 0] = 1
    assert "mix poorly" in conclude(plan, [finish(link, job, plan) for job in (1, 2, 3)]).caution


@pytest.mark.parametrize("name", ["golay-bec", "golay-osd", "ldpc-bsc"])
def test_the_floor_from_codewords_is_near_the_rate_and_under_it(name):
    floor = Findings.of(finish(SMALL[name].chain(), PILOT, None)).codeword_floor
    assert 0.3 < floor / SMALL[name].truth() <= 1


def test_trapping_sets_lose_their_punctured_bits():
    code = build(LDPC_32 | {"puncture": [0, 5, 6]})
    findings, sent = trapping_sets(code, 0, 0.005), code.mother.sent.tolist()
    found = [
        each for each in suspects._suspects(findings, 99) if each.source is findings.classes[3]
    ]
    expected = [
        [sent.index(at) for at in members if at in sent]
        for members in findings.classes[3].supports().tolist()
    ]
    assert len(found) > 1
    assert sorted(row for each in found for row in each.supports(10**6).tolist()) == sorted(
        expected
    )
