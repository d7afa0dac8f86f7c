import numpy as np
import pytest
from pydantic import ValidationError

from support.points import all_codewords, build, chain, generator_bits, simulate
from support.reference import reference_rows, standard_errors_from
from twins.rpa import hard_rpa, list_candidates, llr_of_sum, reed, soft_rpa
from wersim.codes.algebra.gf2 import pack, unpack
from wersim.codes.inputs.spec import InputError
from wersim.codes.kernels.jit import kernel
from wersim.codes.kernels.simd import load, store
from wersim.decoders.received.bits import HardBits, SoftBits
from wersim.decoders.rpa.listed import decode_by_majority
from wersim.decoders.rpa.tanh import bias_and_complement, llr_of
from wersim.decoders.split_mix import random_messages

BSC, AWGN = {"type": "bsc", "p": 0.1}, {"type": "awgn", "ebn0_db": 0}


def rm(r, m, **keys):
    return {"family": "rm", "r": r, "m": m, **keys}


def rpa(**keys):
    return {"type": "rpa", **keys}


def reencoded(code, bits):
    return bits[..., code.information].astype(int) @ generator_bits(code) % 2


def decode_frames(link, frames):
    """The code, its offsets, the LLRs less the offsets, the decoded bits and who gave up."""
    code, (sent, received) = link.point.code, link.send(0, frames)
    decisions = link.decode(received)
    assert 0 < (decisions.words != sent).any(axis=1).sum() < frames
    scrambler = unpack(random_messages(received.seeds, code.message_words), code.k).astype(int)
    offsets = reencoded(code, received.llr < 0) ^ scrambler @ generator_bits(code) % 2
    llr = received.llr.astype(float) * (1 - 2 * offsets)
    return code, offsets, llr, unpack(decisions.words, code.n), decisions.gave_up


@pytest.mark.parametrize(
    ("r", "m", "dimension", "iterations", "p", "frames"),
    [
        (2, 3, 1, 2, 0.1, 40),
        (2, 5, 1, 1, 0.1, 200),
        (2, 6, 1, 3, 0.16, 100),
        (2, 8, 1, 4, 0.25, 12),
        (3, 5, 1, 2, 0.05, 60),
        (3, 7, 1, 4, 0.1, 5),
        (3, 4, 2, 2, 0.05, 40),
        (3, 6, 2, 3, 0.06, 40),
        (4, 6, 1, 2, 0.03, 6),
        (4, 6, 3, 2, 0.03, 20),
        (5, 6, 2, 2, 0.01, 4),
        pytest.param(5, 7, 2, 2, 0.01, 4, marks=pytest.mark.slow),
    ],
)
def test_hard_rpa_matches_its_twin(r, m, dimension, iterations, p, frames):
    link = chain(rm(r, m), BSC | {"p": p}, rpa(iterations=iterations, subspace_dim=dimension))
    code, offsets, llr, decoded, gave_up = decode_frames(link, frames)
    expected = [hard_rpa(word, r, m, dimension, iterations) for word in (llr < 0).astype(int)]
    assert np.array_equal(decoded, expected ^ offsets)
    assert np.array_equal(gave_up, (reencoded(code, decoded) != decoded).any(axis=1))


@pytest.mark.parametrize(
    ("r", "m", "dimension", "iterations", "ebn0", "frames"),
    [
        (2, 3, 1, 2, 1, 40),
        (2, 5, 1, 1, 1, 100),
        (2, 7, 1, 4, 0, 40),
        (3, 6, 1, 3, 0.5, 15),
        (3, 6, 2, 3, 1.5, 30),
        (4, 5, 1, 2, 3, 8),
        (4, 5, 3, 2, 3, 30),
        (5, 6, 2, 1, 4, 5),
    ],
)
def test_soft_rpa_matches_its_double_precision_twin(r, m, dimension, iterations, ebn0, frames):
    decoder = rpa(iterations=iterations, subspace_dim=dimension)
    link = chain(rm(r, m), AWGN | {"ebn0_db": ebn0}, decoder)
    _, offsets, llr, decoded, _ = decode_frames(link, frames)
    expected = [soft_rpa(word, r, m, dimension, iterations) for word in llr]
    assert np.array_equal(decoded, expected ^ offsets)


@pytest.mark.parametrize("keys", [{}, {"crc": "x^3+x+1"}])
def test_the_list_returns_the_likeliest_candidate_that_passes_the_crc(keys):
    link = chain(rm(2, 5, **keys), AWGN, rpa(list_size=8, iterations=1))
    code, offsets, llr, decoded, gave_up = decode_frames(link, 60)
    for frame, word in enumerate(llr):
        fails, _, best = min(
            ((reencoded(code, bits) != bits).any(), bits @ word, bits.tolist())
            for bits in list_candidates(word, 2, 5, 1, 8)
        )
        assert np.array_equal(decoded[frame], best ^ offsets[frame])
        assert gave_up[frame] == fails
    assert gave_up.any() == bool(keys)


def test_majority_logic_matches_its_twin_and_corrects_half_the_distance():
    rng, code = np.random.default_rng(1), build(rm(2, 6))
    words = rng.integers(0, 2, (30, 64), np.uint8)
    assert np.array_equal(decode_by_majority(words, 2), [reed(word, 2, 6) for word in words])
    sent = reencoded(code, words).astype(np.uint8)
    errors = rng.permuted(np.tile(np.arange(64) < 7, (30, 1)), axis=1)
    assert np.array_equal(decode_by_majority(sent ^ errors, 2), sent)


@pytest.mark.parametrize("channel", [BSC | {"p": 0.4}, AWGN | {"ebn0_db": -3}])
@pytest.mark.parametrize(("r", "m"), [(0, 4), (1, 1), (1, 2), (1, 5), (1, 8)])
def test_the_hadamard_decoder_is_maximum_likelihood(r, m, channel):
    code, offsets, llr, decoded, gave_up = decode_frames(chain(rm(r, m), channel, rpa()), 150)
    llr *= 1 - 2 * offsets
    assert not gave_up.any()
    assert np.array_equal(reencoded(code, decoded), decoded)
    least = (llr @ all_codewords(code).T).min(axis=1)
    assert np.allclose((llr * decoded).sum(axis=1), least, rtol=0, atol=1e-9)


@kernel
def _pair_sums(first, second):
    sums = np.empty_like(first)
    for at in range(0, len(first), 32):
        bias, complement = bias_and_complement(load(first, at, 32))
        other_bias, other_complement = bias_and_complement(load(second, at, 32))
        store(sums, at, llr_of(bias * other_bias, complement + (1 - complement) * other_complement))
    return sums


def test_sums_of_llrs_keep_their_relative_precision_from_tiny_to_large():
    rng = np.random.default_rng(1)
    pairs = np.exp(rng.uniform(-25, np.log(80), (2, 32000))) * rng.choice([-1, 1], (2, 32000))
    pairs = pairs.astype(np.float32)
    assert np.allclose(_pair_sums(*pairs), llr_of_sum(pairs.astype(float)), rtol=3e-6, atol=0)


@pytest.mark.parametrize(("r", "m", "keys"), [(1, 3, {}), (2, 4, {}), (3, 5, {"subspace_dim": 2})])
def test_ties_favour_no_codeword(r, m, keys):
    """Under the same noise, every codeword is decoded with the same error."""
    rng, code = np.random.default_rng(1), build(rm(r, m))
    noise = (rng.random((300, code.n)) < 0.15).astype(np.uint8)
    sent = reencoded(code, rng.integers(0, 2, noise.shape)).astype(np.uint8)
    seeds = rng.integers(0, 2**64, len(noise), np.uint64)
    for channel, receive in [
        (BSC, lambda bits: HardBits(code.n, pack(bits), 1.0, seeds=seeds)),
        (AWGN, lambda bits: SoftBits(1 - 2 * bits.astype(np.float32), seeds=seeds)),
    ]:
        decode = chain(code, channel, rpa(**keys)).decode
        errors = decode(receive(noise ^ sent)).words ^ pack(sent)
        assert errors.any()
        assert np.array_equal(errors, decode(receive(noise)).words)


def test_tied_codewords_are_chosen_equally_often():
    """Two errors in RM(1,3) leave four codewords equally near."""
    decode, seeds = chain(rm(1, 3), BSC, rpa()).decode, np.arange(4000, dtype=np.uint64)
    for errors in 0b11, 0b1000_0001:
        words = decode(HardBits(8, np.full((4000, 1), errors, np.uint64), 1.0, seeds=seeds)).words
        assert np.unique(words, return_counts=True)[1] == pytest.approx([1000] * 4, abs=100)


@pytest.mark.parametrize(("r", "m"), [(2, 10), (3, 8), (4, 7)])
def test_corrects_any_errors_below_half_the_distance(r, m):
    channel = {"type": "weight", "errors": 2 ** (m - r - 1) - 1}
    assert simulate(rm(r, m), channel, rpa(), 20).word_errors == 0


def test_a_clean_channel_gives_no_errors():
    for channel in AWGN | {"ebn0_db": 100}, AWGN | {"ebn0_db": 14}, BSC | {"p": 0}, BSC | {"p": 1}:
        assert simulate(rm(2, 6), channel, rpa(), 200).word_errors == 0
    assert simulate(rm(3, 5), AWGN | {"ebn0_db": 100}, rpa(list_size=4), 50).word_errors == 0


def test_a_word_that_fails_the_crc_is_given_up_and_is_no_ml_error():
    code, channel = rm(2, 5, crc="ccitt8"), BSC | {"p": 0.15}
    counts = simulate(code, channel, rpa(), 2000)
    assert counts.failures > 0.95 * counts.word_errors > 500
    assert counts.ml_errors <= counts.word_errors - counts.failures


def test_recognises_reed_muller_codes_by_their_rows():
    code = {"family": "partially_symmetric", "m": 6, "t": 6, "k": 22}
    assert simulate(code, BSC, rpa(), 500) == simulate(rm(2, 6), BSC, rpa(), 500)


def test_meets_the_reference_error_rates():
    for row in reference_rows(lambda row: row["decoder"].startswith("rpa")):
        r, m = int(row["code"][5]), int(row["code"][9])
        decoder = rpa(iterations=int(row["decoder"].split()[2]))
        counts = simulate(rm(r, m), BSC | {"p": float(row["parameter"])}, decoder, 40000)
        assert abs(standard_errors_from(row, counts.word_errors, counts.frames)) < 3


@pytest.mark.parametrize(
    ("code", "channel", "keys", "message"),
    [
        ({"family": "rm", "n": 64, "k": 20}, BSC, {}, "is not built as one"),
        ({"family": "ldpc", "n": 96, "dv": 3, "dc": 6}, BSC, {}, "is not built as one"),
        (rm(2, 5), {"type": "bec", "erasure": 0.3}, {}, "type: pa"),
        (rm(4, 7), BSC, {"subspace_dim": 2}, "use 1 or 3"),
        (rm(1, 7), BSC, {"subspace_dim": 2}, "use 1$"),
        (rm(5, 9), BSC, {}, "511 subspaces.* 1,042,570,305 first-order.*subspace_dim: 4"),
        (rm(5, 10), BSC, {"subspace_dim": 4}, "53,743,987 subspaces"),
        (rm(2, 5), BSC, {"list_size": 4}, "drop list_size"),
        (rm(1, 2), AWGN, {"list_size": 32}, "at most 16"),
        (rm(2, 5), AWGN, {"list_size": 6}, "use 4 or 8"),
    ],
)
def test_refusals(code, channel, keys, message):
    with pytest.raises((InputError, ValidationError), match=message):
        chain(code, channel, rpa(**keys))
