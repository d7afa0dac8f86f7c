import numpy as np
import pytest

from laws.examples import NOISE
from support.points import build, chain
from support.rare_cases import ALGEBRAIC, GOLAY, ML, RS, awgn, bec, bsc
from wersim.codes.inputs.spec import InputError
from wersim.workers.channels import CHANNELS
from wersim.workers.estimation.laws import check_channel
from wersim.workers.estimation.trial import NO_SET, Trial
from wersim.workers.stream.philox import Frames

PRIME = {"family": "rs", "q": 13, "n": 12, "k": 6}
PHASES = {"family": "cp", "q": 7, "k": 2}


@pytest.mark.parametrize(
    ("code", "channel", "decoder"),
    [
        (GOLAY, awgn(3), ALGEBRAIC),
        (GOLAY, bsc(0.1), ALGEBRAIC),
        (GOLAY, bsc(0.9), ALGEBRAIC),
        (GOLAY, bec(0.4), ML),
        (RS, {"type": "awgn", "sigma": 0.6}, ALGEBRAIC),
        (RS, bsc(0.05), ALGEBRAIC),
        (RS, bec(0.12), ALGEBRAIC),
        (RS, {"type": "qsc", "p": 0.15, "erasure": 0.1}, ALGEBRAIC),
        (RS, {"type": "qec", "erasure": 0.4}, ALGEBRAIC),
        (PRIME, {"type": "qsc", "p": 0.25}, ALGEBRAIC),
    ],
    ids=str,
)
def test_fresh_noise_fails_as_often_as_the_channel(code, channel, decoder):
    link, count = chain(code, channel, decoder), 20_000
    trial = Trial(link)
    parameter = float(trial.law.parameter(trial.law.target))
    origins = trial.fresh(np.zeros(count, np.int64))
    noise = trial.propose(origins, Frames(9, 0, count), parameter, NO_SET, np.zeros(count))
    counted = link.count(0, count)["word_errors"].mean()
    assert 0.05 < counted < 0.7
    assert trial.outcomes(noise, 0)[0].mean() == pytest.approx(counted, abs=0.016)


def test_every_other_channel_is_refused():
    accepted = set()
    for (name, key), levels in NOISE.items():
        for code in map(build, (GOLAY, RS, PHASES)):
            channel = CHANNELS.parse({"type": name, key: levels(code.n)[1]})
            try:
                channel.output(code)
            except InputError:
                continue
            try:
                check_channel(channel, code)
                accepted.add((name, code.q))
            except InputError as error:
                assert "use estimator: count" in str(error)
    of_bits = {(name, q) for name in ("awgn", "bec", "bsc") for q in (2, 16)}
    assert accepted == of_bits | {(name, q) for name in ("qsc", "qec") for q in (7, 16)}


@pytest.mark.parametrize(("modulation", "is_like_bpsk"), [("qpsk", True), ("16qam", False)])
def test_the_refusal_names_the_modulation(modulation, is_like_bpsk):
    with pytest.raises(InputError, match=f"awgn with {modulation}") as refusal:
        check_channel(CHANNELS.parse(awgn(3) | {"modulation": modulation}), build(GOLAY))
    assert ("the same Eb/N0" in str(refusal.value)) == is_like_bpsk


def test_a_soft_channel_that_is_not_what_it_declares_is_refused(monkeypatch):
    link = chain(GOLAY, awgn(3), ALGEBRAIC)
    kind = type(link.point.channel)
    honest = kind.prepare
    monkeypatch.setattr(kind, "prepare", lambda self, code, value: honest(self, code, value - 1))
    with pytest.raises(InputError, match="use estimator: count"):
        Trial(link)
