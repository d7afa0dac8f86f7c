"""A modem beside the rest: keys, columns, plug-ins, polar designs, bounds and ML certificates."""

import math

import numpy as np
import pytest
from scipy.special import entr

import wersim
from support.points import build, chain, simulate
from twins.maximum_likelihood import chances_of_ml
from twins.modem import log_likelihoods
from wersim.codes.algebra.gf2 import pack, unpack
from wersim.codes.code import Block
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.results.caution import caution
from wersim.workers.channels import CHANNELS
from wersim.workers.channels.constellation import BITS_PER_SYMBOL
from wersim.workers.counts import Counts
from wersim.workers.noiseless import noiseless_errors

AWGN, RAYLEIGH = {"type": "awgn", "ebn0_db": 5}, {"type": "rayleigh", "ebn0_db": 8}
QAM, QPSK = AWGN | {"modulation": "16qam"}, AWGN | {"modulation": "qpsk"}
HALF, POLAR = {"family": "golay", "n": 24}, {"family": "polar", "n": 256, "k": 128}
HARD, ML, SC = {"type": "algebraic"}, {"type": "ml"}, {"type": "sc"}


def sweep(code, channel, decoder):
    return Sweep(
        MappingSource({"curves": [{"code": code, "channel": channel, "decoder": decoder}]})
    )


def test_a_point_is_the_same_in_any_spelling_and_no_other_is():
    def identities(*changes):
        return {chain(HALF, AWGN | each, HARD).point.identity for each in changes}

    assert len(identities({}, {"modulation": "BPSK"}, {"demapper": "exact"})) == 1
    assert (
        len(identities(*({"modulation": m} for m in ("16qam", "16-QAM", "qam16", "QAM_16")))) == 1
    )
    assert len(identities(*(QAM | {"demapper": d} for d in ("max-log", "MaxLog", "max_log")))) == 1
    fading = {"type": "rayleigh"}
    others = [{}, QPSK, QAM, QAM | {"demapper": "max-log"}, fading, fading | {"block": 2}]
    assert len(identities(*others)) == len(others)


@pytest.mark.parametrize(
    ("code", "channel", "message"),
    [
        (HALF, AWGN | {"modulation": "16qma"}, "did you mean '16qam'"),
        (HALF, AWGN | {"modulation": 16}, "unknown modulation 16"),
        (HALF, AWGN | {"modulation": ["qpsk", "16qam"]}, "list a channel for each"),
        (HALF, AWGN | {"demapper": "app"}, "choose from exact, max-log"),
        (HALF, AWGN | {"block": 2}, "unknown key 'block'"),
        (HALF, RAYLEIGH | {"block": 0}, "block"),
        ({"family": "cp", "q": 7, "k": 2}, QAM, "remove modulation"),
        ({"family": "cp", "q": 7, "k": 2}, RAYLEIGH, "sends phases; use awgn"),
        ({"family": "rs", "q": 7, "n": 6, "k": 2}, QAM, "not a power of two"),
        (POLAR, RAYLEIGH | {"block": 8}, "add design_at"),
    ],
)
def test_what_does_not_fit_is_refused(code, channel, message):
    with pytest.raises(ValueError, match=message):
        sweep(code, channel, HARD)


@pytest.mark.parametrize("kind", ["awgn", "rayleigh"])
def test_the_three_swept_keys_are_one_noise(kind):
    noise = {"ebn0_db": 10, "esn0_db": 10 + 10 * math.log10(3), "sigma": math.sqrt(1 / 60)}
    for key, value in noise.items():
        link = chain(HALF, {"type": kind, key: value, "modulation": "64qam"}, HARD)
        assert link.point.channel.columns(link.point.code, value) == pytest.approx(noise)
        assert link.send(0, 1)[1].signal.sigma == pytest.approx(noise["sigma"])
        assert not noiseless_errors(link, 4.0, 0, 8)


def test_only_bpsk_on_awgn_is_plain():
    channels = [AWGN, QPSK, QAM, RAYLEIGH, {"type": "bsc", "p": 0.1}]
    assert [CHANNELS.parse(each).is_plain_bpsk for each in channels] == [True, *[False] * 4]


def test_a_plugin_is_told_a_sigma_only_if_its_llrs_follow_from_it(tmp_path, monkeypatch):
    (tmp_path / "signs.py").write_text("def make(code, channel):\n    return lambda llr: llr < 0\n")
    monkeypatch.chdir(tmp_path)
    plugin, code = {"type": "signs:make"}, {"family": "uncoded", "n": 500}
    channels = [{"type": "awgn", "sigma": 0.5, "modulation": name} for name in ("bpsk", "qpsk")]
    points = sweep(code, [*channels, QAM, RAYLEIGH], plugin).points
    told = [point.decoder._channel.sigma for point in points]
    assert told == [0.5, pytest.approx(math.sqrt(0.5)), None, None]
    for channel, sigma in zip(channels, told, strict=False):
        sent, received = chain(code, channel, plugin).send(0, 200)
        noise = received.llr * sigma**2 / 2 - (1.0 - 2 * unpack(sent, 500))
        assert noise.std() == pytest.approx(sigma, rel=0.01)
    assert simulate(code, QAM, plugin, 50)[:3] == simulate(code, QAM, HARD, 50)[:3]


@pytest.mark.parametrize("channel", [AWGN, RAYLEIGH], ids=lambda each: each["type"])
@pytest.mark.parametrize("modulation", BITS_PER_SYMBOL)
def test_a_design_sees_each_bits_real_channel(modulation, channel):
    keys, m = channel | {"modulation": modulation, "ebn0_db": 3}, BITS_PER_SYMBOL[modulation]
    levels = CHANNELS.parse(keys).likelihoods(3, Block(480, 480))
    levels = np.broadcast_to(levels, (m, *levels.shape[-2:]))
    sent, received = chain({"family": "uncoded", "n": 480}, keys, HARD).send(0, 2000)
    right = (received.llr * (1.0 - 2 * unpack(sent, 480))).reshape(-1, m)
    lost = (entr(levels).sum(axis=2) - entr(levels.sum(axis=2))).sum(axis=1)
    assert levels[..., 1].sum(axis=1) == pytest.approx((right < 0).mean(axis=0), rel=0.04)
    assert lost == pytest.approx(np.logaddexp(0, -right).mean(axis=0), rel=0.04)


@pytest.mark.parametrize(
    ("code", "channel"),
    [
        (POLAR, AWGN | {"modulation": "256qam", "ebn0_db": 13}),
        (POLAR | {"n": 201, "k": 80}, AWGN | {"modulation": "64qam", "ebn0_db": 8}),
    ],
)
def test_a_polar_code_for_qam_is_its_own_and_beats_any_for_bpsk(code, channel):
    bpsk, own = sweep(code, [channel | {"modulation": "bpsk"}, channel], SC).points
    assert own.code.digest != bpsk.code.digest
    others = [build(code, AWGN | {"ebn0_db": value}) for value in (1, 3, 5)]
    errors = [simulate(each, channel, SC, 20_000).word_errors for each in (own.code, *others)]
    assert errors[0] < 0.8 * min(errors[1:])


@pytest.mark.parametrize("kind", ["awgn", "rayleigh"])
def test_a_polar_code_is_built_at_the_limits(kind):
    for snr in (-100, 100):
        channel = {"type": kind, "ebn0_db": snr, "modulation": "8psk"}
        counts = simulate(POLAR | {"n": 32, "k": 16}, channel, SC, 20)
        assert counts.word_errors == (20 if snr < 0 else 0)


def test_qpsk_has_the_polar_code_of_bpsk_and_block_fading_that_of_fast_fading():
    assert build(POLAR, QPSK).digest == build(POLAR, AWGN).digest
    slow = build(POLAR | {"design_at": 8}, RAYLEIGH | {"block": 8, "ebn0_db": 20})
    assert slow.digest == build(POLAR, RAYLEIGH).digest


@pytest.mark.parametrize("name", ["rcu", "sphere_packing", "normal_approximation"])
def test_a_bound_is_right_for_qpsk_and_refuses_the_rest(name):
    def value(**channel):
        bound = {"type": name, "n": 128, "k": 64, "channel": {"type": "awgn"} | channel}
        return wersim.bound(bound)["value"][0].as_py()

    for noise in ({"ebn0_db": 2}, {"esn0_db": 2}, {"sigma": 1 / math.sqrt(2 * 10**0.2)}):
        assert value(modulation="qpsk", **noise) == pytest.approx(value(ebn0_db=2), rel=1e-9)
    with pytest.raises(ValueError, match="does not apply to 8psk; use bpsk or qpsk"):
        value(modulation="8psk", ebn0_db=2)
    with pytest.raises(ValueError, match="does not apply to rayleigh"):
        value(type="rayleigh", ebn0_db=2)


@pytest.mark.parametrize("channel", [AWGN, RAYLEIGH], ids=lambda each: each["type"])
@pytest.mark.parametrize("modulation", ["8psk", "16qam", "64qam", "256qam"])
def test_the_likelier_word_is_told_from_the_symbols(modulation, channel):
    for n in (1, 10, 65, 131):
        keys = channel | {"modulation": modulation, "ebn0_db": 0}
        _, received = chain({"family": "uncoded", "n": n}, keys, HARD).send(0, 300)
        pairs = np.random.default_rng(n).integers(0, 2, (300, 2, n))
        pairs[::2, 1, :-3] = pairs[::2, 0, :-3]
        first, second = log_likelihoods(received.signal, pairs).T
        found = received.more_likely(np.arange(300), pack(pairs[:, 0]), pack(pairs[:, 1]))
        assert np.array_equal(found, first > second)


@pytest.mark.parametrize(
    "code", [{"family": "bch", "n": 15, "k": 7}, {"family": "rs", "q": 8, "n": 7, "k": 2}]
)
def test_no_error_is_certified_that_ml_would_not_make(code):
    link = chain(code, AWGN | {"modulation": "64qam", "ebn0_db": 3}, {"type": "exhaustive"})
    counts, chances = link.count(0, 3000), chances_of_ml(link.point.code, *link.send(0, 3000))
    assert counts["ml_errors"].sum() > 100
    assert not chances[counts["ml_errors"]].any()
    # The sum of the LLRs would certify these too.
    assert (counts["word_errors"] & (chances == 1)).sum() > 30


def test_the_caution_says_whether_effort_would_help():
    channel = AWGN | {"modulation": "64qam", "ebn0_db": 7}
    point, counts = chain(HALF, channel, ML).point, simulate(HALF, channel, ML, 2000)
    assert not counts.ml_misses
    assert "is not ML where bits share a symbol" in caution(point, counts)
    assert "effort will change little" in caution(point, counts)
    assert "higher effort may find" in caution(point, Counts(99, 20, ml_errors=5, ml_misses=9))
    for channel in (QPSK | {"ebn0_db": 2}, RAYLEIGH | {"modulation": "qpsk", "ebn0_db": 4}):
        counts = simulate(HALF, channel, ML, 2000)
        assert counts.ml_errors == counts.word_errors > 0
