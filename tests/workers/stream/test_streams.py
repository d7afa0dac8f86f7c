import numpy as np
import pytest
from scipy import stats

from support.points import chain, generator_bits, random_code
from twins import streams as twin
from wersim.codes.algebra.gf2 import unpack
from wersim.codes.kernels.jit import kernel
from wersim.codes.kernels.simd import load, store
from wersim.workers.channels.modulated import bpsk_llrs
from wersim.workers.stream.noise import bernoulli_words, box_muller, fixed_weight_words
from wersim.workers.stream.philox import Frames, random_words

KEY = -0x1234_5678_9ABC_DEF1
# They straddle frame 2^32.
FRAMES = Frames(KEY, 2**32 - 2, 4)
NUMBERS = range(FRAMES.start, FRAMES.start + FRAMES.size)


def normals(frames, n):
    zeros = np.zeros((frames.size, (n + 63) // 64), np.uint64)
    return bpsk_llrs(zeros, frames, n, np.float32(0), np.float32(1))


def test_the_twin_is_philox():
    # Known answers from Salmon et al.'s Random123.
    assert twin.philox((0, 0, 0, 0), (0, 0)) == (0x6627E8D5, 0xE169C58D, 0xBC57AC4C, 0x9B00DBD8)
    counter, key = (0x243F6A88, 0x85A308D3, 0x13198A2E, 0x03707344), (0xA4093822, 0x299F31D0)
    assert twin.philox(counter, key) == (0xD16CFE09, 0x94FDCCEB, 0x5001E420, 0x24126EA1)


@pytest.mark.parametrize("count", [1, 16, 37])
def test_words_match_the_twin(count):
    expected = [[twin.word(KEY, frame, 2, index) for index in range(count)] for frame in NUMBERS]
    assert random_words(FRAMES, 2, count).tolist() == expected


@pytest.mark.parametrize(("n", "p"), [(70, 0.42), (530, 0.03), (64, 0.5), (9, 0.0), (9, 1.0)])
def test_bernoulli_matches_the_twin(n, p):
    words = bernoulli_words(FRAMES, n, p)
    expected = [[twin.bernoulli(KEY, frame, j, p) for j in range(n)] for frame in NUMBERS]
    assert unpack(words, n).tolist() == expected
    assert np.bitwise_count(words).sum() == np.sum(expected)


@pytest.mark.parametrize("p", [0.42, 1e-5])
def test_bernoulli_weights_are_binomial(p):
    n, frames = 1000, 50_000
    weights = np.bitwise_count(bernoulli_words(Frames(5, 0, frames), n, p)).sum(axis=1)
    assert stats.binomtest(int(weights.sum()), n * frames, p).pvalue > 1e-3
    assert weights.var() / weights.mean() == pytest.approx(1 - p, rel=0.03)


@pytest.mark.parametrize(("n", "weight"), [(70, 0), (70, 19), (70, 70)])
def test_fixed_weight_matches_the_twin(n, weight):
    for frame, bits in zip(NUMBERS, unpack(fixed_weight_words(FRAMES, n, weight), n), strict=True):
        assert set(np.flatnonzero(bits)) == twin.fixed_weight(KEY, frame, n, weight)


def test_fixed_weight_patterns_are_equally_likely():
    patterns, counts = np.unique(fixed_weight_words(Frames(5, 0, 35_000), 7, 3), return_counts=True)
    assert len(patterns) == 35
    assert stats.chisquare(counts).pvalue > 1e-3


def test_gaussians_match_the_twin():
    expected = [[twin.gaussian(KEY, frame, j) for j in range(333)] for frame in NUMBERS]
    np.testing.assert_allclose(normals(FRAMES, 333), expected, atol=5e-6)


@kernel
def _transform(coarse, rest, out):
    first, second = box_muller(load(coarse, 0, 16), load(rest, 0, 16))
    store(out, 0, first)
    store(out, 16, second)


def test_the_far_tail_that_sampling_cannot_reach_is_exact_to_7_5_sigma():
    coarse = np.array([0, 0, 0, *4 ** np.arange(12), 2**32 - 1], np.uint32)
    rest = np.random.default_rng(0).integers(0, 2**32, 16, np.uint32)
    rest[0] = 0
    out = np.empty((2, 16), np.float32)
    _transform(coarse, rest, out)
    expected = [twin.box_muller(int(a), int(b)) for a, b in zip(coarse, rest, strict=True)]
    np.testing.assert_allclose(out.T[:-1], expected[:-1], atol=5e-6)
    assert out[0, 0] > 7.5
    assert np.abs(out[:, -1]).max() < 1e-4


def test_gaussian_tails_over_200_million_samples():
    levels, beyond, batches = np.array([-5, -4.5, -4, -3, 3, 4, 4.5, 5]), 0, 200
    for batch in range(batches):
        samples = normals(Frames(7, 1000 * batch, 1000), 1000)
        far = samples[np.abs(samples) > 3]
        beyond += (far[:, None] / levels > 1).sum(axis=0)
    expected = batches * 1e6 * stats.norm.sf(np.abs(levels))
    assert np.all(np.abs(beyond - expected) < 4 * np.sqrt(expected))
    assert stats.kstest(samples.ravel(), "norm").pvalue > 1e-3


def noise(ebn0_db=2.0, seed=1, code_seed=0):
    channel = {"type": "awgn", "ebn0_db": ebn0_db}
    link = chain(random_code(100, 50, code_seed), channel, {"type": "osd", "order": 0}, seed)
    sent, received = link.send(0, 10_000)
    sigma, symbols = 10 ** (-ebn0_db / 20), 1 - 2.0 * unpack(sent, 100)
    return (received.llr * sigma**2 / 2 - symbols) / sigma, symbols


def test_noise_is_uncorrelated_across_positions_frames_points_seeds_codes_and_messages():
    base, symbols = noise()
    assert base.std() == pytest.approx(1, abs=0.003)
    others = [np.roll(base, shift, axis) for shift, axis in [(1, 0), (1, 1), (16, 1), (32, 1)]]
    others += [noise(ebn0_db=2.0001)[0], noise(seed=2)[0], noise(code_seed=1)[0]]
    pairs = [(base**power, other**power) for other in others for power in (1, 2)]
    for first, second in [*pairs, (base, symbols)]:
        assert abs(np.corrcoef(first.ravel(), second.ravel())[0, 1]) < 4 / np.sqrt(base.size)


def test_messages_are_the_streams_bits_encoded_and_do_not_depend_on_the_decoder():
    code, channel = random_code(333, 131), {"type": "bsc", "p": 0.1}
    links = [chain(code, channel, {"type": "osd", "order": order}) for order in (0, 1)]
    (sent, received), (_, again) = (link.send(5, 9) for link in links)
    messages = unpack(random_words(Frames(links[0].point.key, 5, 9), 0, 3), 131)
    assert np.array_equal(unpack(sent, 333), messages.astype(int) @ generator_bits(code) % 2)
    assert np.array_equal(received.bits, again.bits)
    assert links[0].point.identity != links[1].point.identity
