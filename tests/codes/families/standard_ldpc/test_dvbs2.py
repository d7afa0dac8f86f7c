"""The codes of DVB-S2: the addresses, the outer code and the interleaver."""

import numpy as np
import pytest

import wersim
from support.points import chain
from support.standard_codes import built, decodes_without_noise, fingerprint, messages, syndromes
from twins.standard_ldpc import dvbs2_parity, matrices, product, remainder
from wersim.codes.algebra.gf2 import pack, unpack
from wersim.codes.public import Code
from wersim.decoders.decoder import Decisions
from wersim.decoders.outer import with_outer_code

# Tables 6a and 6b of EN 302 307, as drmpeg/gr-dvbs2 gives them.
FACTORS = {
    16200: [
        0x402B, 0x4941, 0x4647, 0x5591, 0x6B55, 0x6389, 0x6CE5, 0x4F21, 0x460F, 0x5A49, 0x5811,
        0x65EF,
    ],
    64800: [
        0x1002D, 0x10173, 0x10FBD, 0x15A55, 0x11F2F, 0x1F7B5, 0x1AF65, 0x17367, 0x10EA1, 0x175A7,
        0x13A2D, 0x11AE3,
    ],
}  # fmt: skip
# From tables 5a and 5b: n, k, the payload and t.
SIZES = [
    (16200, 3240, 3072, 12),
    (64800, 32400, 32208, 12),
    (64800, 43200, 43040, 10),
    (64800, 54000, 53840, 10),
    (64800, 57600, 57472, 8),
    (64800, 58320, 58192, 8),
]


def dvbs2(n, k, bits_per_symbol=1, **keys):
    return built("dvbs2", bits_per_symbol, n=n, k=k, **keys)


def test_every_code_encodes_by_the_standards_rule():
    tables = list(matrices("dvbs2_ldpc.txt"))
    for header, rows in tables:
        n, k = int(header["n"]), int(header["k"])
        message = messages(k, 1)[0]
        parity = Code(dvbs2(n, k)).encode(message)[k:]
        assert np.array_equal(parity, dvbs2_parity(rows, n, message)), header
    assert len(tables) == 21


@pytest.mark.parametrize(("n", "k", "payload", "t"), SIZES)
def test_the_outer_code_is_the_standards_and_corrects_just_t_errors(n, k, payload, t):
    code, message = dvbs2(n, k, bch=True), messages(payload, 5)
    mother, words = code.mother.code, Code(code).encode(message)
    assert np.array_equal(words[:, :payload], message) and not syndromes(mother.edges, words).any()
    assert remainder(words[0, :k], product(FACTORS[n][:t])) == 0
    left = words.copy()
    left[1, k + 5] ^= 1
    left[2, np.linspace(0, k - 1, t).astype(int)] ^= 1
    left[3, np.linspace(0, k - 1, t + 1).astype(int)] ^= 1
    left[4] ^= Code(mother.inner).encode(np.arange(k) == 77)
    inner = Decisions(pack(left), np.array([False, True, True, True, False]))
    found = with_outer_code(lambda received: inner, mother)(None)
    assert found.gave_up.tolist() == [False, False, False, True, False]
    assert np.array_equal(unpack(found.words, n), np.where(found.gave_up[:, None], left, words))


def test_a_frame_is_right_just_where_bp_alone_leaves_at_most_t_errors():
    code, plain = dvbs2(16200, 14400, bch=True), dvbs2(16200, 14400)
    decoder = {"type": "bp", "rule": "min-sum", "schedule": "layered", "iterations": 3}
    link = chain(code, {"type": "awgn", "ebn0_db": 4.15}, decoder)
    sent, received = link.send(0, 32)
    alone = wersim.decode(Code(plain), received.llr, decoder).messages
    errors = (alone != unpack(sent, 14400)).sum(axis=1)
    assert np.array_equal(link.count(0, 32)["word_errors"], errors > 12)
    assert (errors > 12).any() and ((errors > 0) & (errors <= 12)).any()


def test_a_frame_of_erasures_is_no_codeword():
    code = Code(dvbs2(16200, 3240, bch=True))
    llr = 1.0 - 2.0 * code.encode(messages(code.k, 2))
    llr[0], llr[1, ::2] = 0, 0
    assert wersim.decode(code, llr, {"type": "bp"}, erasures=True).gave_up.tolist() == [True, False]


@pytest.mark.parametrize(
    ("k", "bits", "columns"),
    [(14400, 2, [0]), (14400, 3, [0, 1, 2]), (9720, 3, [2, 1, 0]), (9720, 4, [0, 1, 2, 3])],
)
def test_the_interleaver_writes_columns_and_reads_rows(k, bits, columns):
    message = messages(k, 1)[0]
    word = Code(dvbs2(16200, k, bits, interleave=False)).encode(message)
    expected = word.reshape(len(columns), -1)[columns].T.ravel()
    assert np.array_equal(Code(dvbs2(16200, k, bits)).encode(message), expected)


@pytest.mark.parametrize(
    "keys",
    [
        {"k": 7200, "bch": True, "puncture": {"start": 7200, "stop": 9000, "step": 7}},
        {"k": 7194, "crc": "nr6", "shorten": 100, "puncture": [5, 9000]},
    ],
)
def test_it_is_interleaved_after_it_is_cut(keys):
    code = dvbs2(16200, bits_per_symbol=3, **keys)
    assert code.n < 16200 and decodes_without_noise(code)


def test_words_and_digests_stay_as_they_were_when_the_tables_were_met():
    codes = [dvbs2(16200, 9720, 3, bch=True), dvbs2(64800, 58320, bch=True)]
    assert fingerprint(codes) == ("a3fae1556656", "3905ac0a14aa")


@pytest.mark.slow
def test_ml_and_the_exported_checks_know_the_outer_code():
    code, message = dvbs2(16200, 3240, 3, bch=True), messages(3072, 2)
    words, checks = Code(code).encode(message), code.parity_checks()
    assert checks.rows == code.n - code.k and not syndromes(checks.ones, words).any()
    llr = (1.0 - 2.0 * words) * (np.random.default_rng(1).random(words.shape) > 0.78)
    assert wersim.decode(Code(code), llr, {"type": "bp"}, erasures=True).gave_up.all()
    found = wersim.decode(Code(code), llr, {"type": "ml"}, erasures=True)
    assert np.array_equal(found.messages, message)
