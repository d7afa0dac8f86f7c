import numpy as np
import pytest

from support.points import all_codewords, build, chain, simulate
from support.reference import REFERENCE, reference_rows, standard_errors_from
from twins import sc as twin
from wersim.codes.algebra.gf2 import pack, unpack
from wersim.codes.binary import BinaryCode
from wersim.codes.families.monomial.kronecker import kronecker_code
from wersim.codes.inputs.spec import InputError
from wersim.decoders import DECODERS
from wersim.decoders.received.bits import ErasedBits, SoftBits

SC = {"type": "sc"}
CHANNELS = [
    {"type": "awgn", "ebn0_db": 0.5},
    {"type": "bsc", "p": 0.1},
    {"type": "weight", "errors": 12},
    {"type": "bec", "erasure": 0.45},
]
CODES = [
    {"family": "polar", "n": 128, "k": 60, "crc": "nr6"},
    {"family": "rm", "r": 3, "m": 7},
]


def scl(size, **keys):
    return {"type": "scl", "list_size": size, **keys}


def by_type(mapping):
    return mapping.get("type") or mapping["family"]


def twin_llrs(received):
    return received.llr if isinstance(received, SoftBits) else np.sign(received.llr)


def decode(code, decoder, llr):
    decisions = DECODERS.parse(decoder).prepare(code, SoftBits)(SoftBits(llr.astype(np.float32)))
    return unpack(decisions.words, code.n), decisions.gave_up


def any_rows(m, rng):
    """Rows in no order of reliability, which give every shape of node."""
    rows = np.flatnonzero(rng.random(1 << m) < rng.uniform(0.1, 1))
    return kronecker_code("monomial", m, rows if len(rows) else [0]).systematic()


@pytest.mark.parametrize("channel", CHANNELS, ids=by_type)
@pytest.mark.parametrize("code", CODES, ids=by_type)
def test_sc_matches_its_twin(code, channel):
    link = chain(code, channel, SC)
    code, (_, received) = link.point.code, link.send(0, 203)
    decisions = link.decode(received)
    words, gave_up = twin.sc(code, twin_llrs(received), isinstance(received, ErasedBits))
    assert np.array_equal(unpack(decisions.words, code.n), words)
    assert np.array_equal(decisions.gave_up, gave_up)


@pytest.mark.parametrize("channel", CHANNELS, ids=by_type)
@pytest.mark.parametrize(
    ("code", "decoder"),
    [
        (CODES[0], scl(8)),
        (CODES[0], scl(32)),
        (CODES[0], scl(12, adaptive=True)),
        (CODES[1], scl(3)),
    ],
)
def test_scl_matches_its_twin(code, decoder, channel):
    link = chain(code, channel, decoder)
    code, (_, received) = link.point.code, link.send(0, 12)
    decisions = link.decode(received)
    reference = twin.adaptive_scl if "adaptive" in decoder else twin.scl
    for frame, llr in enumerate(twin_llrs(received)):
        size = decoder["list_size"]
        word, gave_up, *last = reference(code, llr, size, isinstance(received, ErasedBits))
        assert [decisions.work[frame]] == (last or [size])
        assert np.array_equal(unpack(decisions.words[frame], code.n), word)
        assert decisions.gave_up[frame] == gave_up


@pytest.mark.parametrize("m", range(1, 8))
def test_any_rows_and_many_ties_match_the_twins(m):
    rng = np.random.default_rng(m)
    for size in (1, 2, 7, 8, 9, 16, 40, 70):
        code = any_rows(m, rng)
        llr = rng.integers(-3, 6, (19, code.n)).astype(np.float32)
        assert np.array_equal(decode(code, SC, llr)[0], twin.sc(code, llr)[0])
        expected = [twin.scl(code, frame, size)[0] for frame in llr[:4]]
        assert np.array_equal(decode(code, scl(size), llr[:4])[0], expected)


SMALL_CODES = [
    {"family": "rm", "r": 2, "m": 4},
    {"family": "rm", "r": 1, "m": 6},
    {"family": "polar", "n": 32, "k": 7, "crc": "x^3 + x + 1"},
    {"family": "polar", "n": 2, "k": 1},
    {"family": "rm", "r": 2, "m": 4, "puncture": 2, "shorten": 3},
]


@pytest.mark.parametrize("channel", [{"type": "awgn", "ebn0_db": -2}, {"type": "bsc", "p": 0.3}])
@pytest.mark.parametrize("code", SMALL_CODES, ids=by_type)
def test_a_full_list_is_maximum_likelihood(code, channel):
    link = chain(code, channel, scl(10**9))
    code, (sent, received) = link.point.code, link.send(0, 300)
    decisions, llr = link.decode(received), twin_llrs(received).astype(np.float64)
    codewords, words = all_codewords(code), unpack(decisions.words, code.n)
    assert {word.tobytes() for word in words} <= {word.tobytes() for word in codewords}
    assert np.allclose((llr * words).sum(axis=1), (llr @ codewords.T).min(axis=1), 0, 1e-9)
    assert not decisions.gave_up.any()
    assert (decisions.words != sent).any()


@pytest.mark.parametrize("code", SMALL_CODES, ids=by_type)
def test_a_full_list_fails_on_just_the_ambiguous_erasure_patterns(code):
    code = build(code, {"type": "bec", "erasure": 0.5})
    link = chain(code, {"type": "bec", "erasure": 0.95 - code.k / code.n}, scl(10**9))
    _, received = link.send(0, 300)
    seen = 1 - unpack(received.erased, code.n).astype(int)
    ambiguous = (seen @ all_codewords(code)[1:].T == 0).any(axis=1)
    assert 0 < ambiguous.sum() < 300
    assert np.array_equal(link.count(0, 300)["word_errors"], ambiguous)


@pytest.mark.parametrize("decoder", [SC, scl(4)], ids=by_type)
def test_a_tie_is_lost_as_often_as_a_coin_toss(decoder):
    # Two flips among four repeated bits are a tie; three or four are an error.
    p, frames = 0.2, 100_000
    wer = 6 * p**2 * (1 - p) ** 2 / 2 + 4 * p**3 * (1 - p) + p**4
    totals = simulate({"family": "rm", "r": 0, "m": 2}, {"type": "bsc", "p": p}, decoder, frames)
    assert abs(totals.word_errors - wer * frames) < 4 * np.sqrt(wer * frames)


def test_sc_on_erasures_fails_as_often_as_its_one_row_is_erased():
    erasure, row, frames = 0.5, 0b01101, 50_000
    expected = erasure
    for bit in f"{row:05b}":
        expected = expected**2 if bit == "1" else 2 * expected - expected**2
    code = kronecker_code("one row", 5, [row]).systematic()
    # The frozen rows after it are of no use to successive cancellation.
    totals = simulate(code, {"type": "bec", "erasure": erasure}, SC, frames)
    assert totals.failures == totals.word_errors
    assert abs(totals.failures - expected * frames) < 4 * np.sqrt(expected * frames)


@pytest.mark.parametrize("decoder", [SC, scl(8), scl(16)], ids=by_type)
def test_the_largest_llrs_act_like_any_that_cannot_be_outvoted(decoder):
    link = chain(CODES[1], {"type": "awgn", "ebn0_db": -1}, SC)
    code, (sent, received) = link.point.code, link.send(0, 100)
    llr, signs = np.round(received.llr), 1 - 2.0 * unpack(sent, code.n)
    llr[:, :8] = 0
    right = []
    for certain in (4096, np.finfo(np.float32).max):
        llr[:, -32:] = certain * signs[:, -32:]
        right.append((pack(decode(code, decoder, llr)[0]) == sent).all(axis=1))
    assert 0 < right[0].sum() < 100
    assert np.array_equal(*right)


@pytest.mark.parametrize("decoder", [SC, scl(2)], ids=by_type)
@pytest.mark.parametrize("crc", ["x + 1", "nr6", "x^64 + x^4 + x^3 + x + 1"])
def test_it_gives_up_on_just_the_words_outside_the_code(crc, decoder):
    code = {"family": "polar", "n": 256, "k": 70, "crc": crc, "design_at": 2}
    link = chain(code, {"type": "awgn", "ebn0_db": 4 if "64" in crc else 0}, decoder)
    code, decisions = link.point.code, link.decode(link.send(0, 200)[1])
    payloads = pack(unpack(decisions.words, code.n)[:, code.information])
    outside = (code.encoder()(payloads) != decisions.words).any(axis=1)
    assert 0 < outside.sum() < 200
    assert np.array_equal(decisions.gave_up, outside)


def test_the_longest_code():
    rng, n = np.random.default_rng(0), 16384
    rows = np.flatnonzero(np.bitwise_count(np.arange(n)) >= 8)
    code = BinaryCode("long", n, np.zeros((1, n // 64), np.uint64), kronecker_rows=rows)
    coefficients = np.zeros((3, n), np.uint8)
    coefficients[:, rows] = rng.integers(0, 2, (3, len(rows)))
    sent = twin.encode(coefficients)
    # Fewer flips than half the distance, 256, which min-sum always corrects.
    flips = rng.permuted(np.tile(np.arange(n) < 127, (3, 1)), axis=1)
    for decoder in (SC, scl(8), scl(16)):
        assert np.array_equal(decode(code, decoder, 1 - 2.0 * (sent ^ flips))[0], sent)


@pytest.mark.parametrize("ebn0", [2, 2.5, 3, pytest.param(3.5, marks=pytest.mark.slow)])
def test_sc_meets_the_published_curve(ebn0):
    (row,) = reference_rows(
        lambda r: r["decoder"] == "sc min-sum" and float(r["parameter"]) == ebn0
    )
    sequence = REFERENCE / "matrices" / "5G_N_1024.pc"
    code = {"family": "polar", "n": 1024, "k": 512, "reliability": sequence}
    totals = simulate(code, {"type": "awgn", "ebn0_db": ebn0}, SC, int(row["frames"]))
    assert abs(standard_errors_from(row, totals.word_errors, totals.frames)) < 3


@pytest.mark.parametrize(
    ("code", "decoder", "message"),
    [
        ({"family": "ldpc", "n": 96, "dv": 3, "dc": 6}, SC, "decodes polar, Reed-Muller"),
        ({"family": "ldpc", "n": 96, "dv": 3, "dc": 6}, scl(8), "decodes polar, Reed-Muller"),
        (CODES[1], scl(8, adaptive=True), "has none; give the code one"),
        (CODES[1], scl(10**9), "use at most 524288"),
    ],
)
def test_bad_pairings_are_refused(code, decoder, message):
    with pytest.raises(InputError, match=message):
        chain(code, CHANNELS[0], decoder)
