import csv
import hashlib

import numpy as np
import pytest

import wersim
from support.points import build, chain
from support.reference import REFERENCE
from twins.sc import encode as transform
from wersim.codes.algebra.gf2 import pack, unpack
from wersim.codes.families.precoded import nr_tables
from wersim.codes.inputs.spec import InputError
from wersim.pipelines.running.replay import replay_frame

STANDARDS = REFERENCE / "standards"
LINKS = {"uci": "uplink", "dci": "downlink", "bch": "broadcast"}
DCI = {"family": "nr_polar", "n": 60, "k": 12, "link": "downlink", "rnti": 0xBEEF}
CHANNELS = [
    {"type": "awgn", "ebn0_db": 1},
    {"type": "bsc", "p": 0.2},
    {"type": "bec", "erasure": 0.75},
]


def nr(n, k, link="uplink", **keys):
    return {"family": "nr_polar", "n": n, "k": k, "link": link, **keys}


def reference(name):
    if not STANDARDS.is_dir():
        pytest.skip("the reference data is not beside this checkout")
    with (STANDARDS / name).open() as file:
        return list(csv.DictReader(file))


def bits(text, count):
    return np.unpackbits(np.frombuffer(bytes.fromhex(text), np.uint8))[: int(count)]


def test_the_tables_are_the_standards():
    for name, column, ours in [
        ("reliability", "bit_index", nr_tables.BEST_ROWS_FIRST[::-1]),
        ("input_interleaver", "pi_max", nr_tables.MESSAGE_ORDER),
        ("subblock_interleaver", "P", nr_tables.SUB_BLOCK_ORDER),
    ]:
        assert [int(row[column]) for row in reference(f"tables/nr_polar_{name}.csv")] == list(ours)


def test_every_vector_bit_for_bit():
    vectors = reference("vectors/nr_polar.csv")
    assert len(vectors) == 34
    for row in vectors:
        keys = nr(int(row["E"]), int(row["A"]), LINKS[row["channel"]], rnti=int(row["rnti"] or 0))
        code, message = wersim.build_code(keys), bits(row["message_hex"], row["A"])
        sent = bits(row["tx_hex"], row["E"])
        assert np.array_equal(code.encode(message), sent), row["id"]
        decoded = wersim.decode(code, 1 - 2.0 * sent, {"type": "scl"})
        assert np.array_equal(decoded.messages, message) and not decoded.gave_up, row["id"]
        precoding = build(keys).mother.code.precoding
        unfrozen = np.flatnonzero(bits(row["info_mask_hex"], row["N"]))
        assert set(precoding.rows) == set(unfrozen) - set(map(int, row["pc_positions"].split()))


FINGERPRINTS = [
    (nr(54, 12), "fa351259f7ba", "73dba8a4236c"),
    (nr(216, 15), "da19dfdd6806", "26a9fc5da584"),
    (nr(48, 19), "b4cbcfcd9ca3", "21b99d129a35"),
    (nr(96, 23), "ad8033e96115", "67b54d79ec0f"),
    (nr(180, 100), "e02694536594", "3133fec1e1b8"),
    (nr(1080, 300), "1c93274084ab", "9641cb40f639"),
    (nr(1024, 512), "a75943fe830d", "b91e65784c01"),
    (nr(216, 40, "downlink", rnti=4660), "1e13a5c5036a", "811c408afafa"),
    (nr(216, 140, "downlink", rnti=65534), "845087e3d16e", "170cf61d6d70"),
    (nr(864, 32, "broadcast"), "9793e192ca37", "9116957f6d5a"),
]


@pytest.mark.parametrize(("keys", "matrices", "digest"), FINGERPRINTS)
def test_the_codes_that_met_the_vectors_are_unchanged(keys, matrices, digest):
    code = wersim.build_code(keys)
    rows = np.vstack([code.generator, code.offset]).astype(np.uint8)
    assert hashlib.sha256(rows.tobytes()).hexdigest()[:12] == matrices
    assert build(keys).digest[:12] == digest


def sample_sizes(count):
    rng = np.random.default_rng(0)
    yield from [nr(21, 12), nr(8192, 359), nr(1087, 1012), nr(1023, 1012), nr(25, 1, "broadcast")]
    yield from [nr(164, 140, "downlink"), nr(8192, 140, "downlink", rnti=0xFFFF)]
    for _ in range(count):
        link = str(rng.choice(list(LINKS.values())))
        k = int(12 * ((359 if link == "uplink" else 140) / 12) ** rng.random() ** 2)
        least = k + (11 if link == "uplink" else 24)
        yield nr(int(least * 12 ** rng.random()), k, link)


def test_a_sample_of_sizes_decodes_without_noise():
    rng = np.random.default_rng(1)
    for keys in sample_sizes(100):
        code = wersim.build_code(keys)
        messages = rng.integers(0, 2, (4, code.k))
        words = code.encode(messages)
        for decoder, erasures in [("sc", True), ("scl", False)]:
            decoded = wersim.decode(code, 1 - 2.0 * words, {"type": decoder}, erasures=erasures)
            assert np.array_equal(decoded.messages, messages), keys
            assert np.array_equal(decoded.codewords, words) and not decoded.gave_up.any(), keys


def test_the_downlink_crc_is_that_of_long_division():
    keys, message = nr(128, 30, "downlink", rnti=0x1234), np.arange(30) % 3 % 2
    code, word = build(keys), np.zeros(128, np.uint8)
    word[code.mother.sent] = wersim.build_code(keys).encode(message)
    with_crc, remainder = transform(word)[code.mother.code.precoding.rows], 0
    for bit in [1] * 24 + with_crc.tolist():
        remainder = remainder << 1 | bit
        remainder = min(remainder, remainder ^ 0x1B2B117)
    assert np.array_equal(with_crc[:30], message) and remainder == 0x1234


@pytest.mark.parametrize("keys", [DCI, DCI | {"n": 150, "puncture": [0, 7]}, nr(40, 12)])
def test_the_public_matrices_and_the_offset_make_up_the_code(keys):
    code, inner = wersim.build_code(keys), build(keys)
    messages = np.random.default_rng(2).integers(0, 2, (20, code.k))
    words = code.encode(messages)
    assert np.array_equal(words, messages @ code.generator % 2 ^ code.offset)
    assert code.parity_check.shape == (code.n - code.k, code.n)
    assert not ((words ^ code.offset) @ code.parity_check.T % 2).any()
    assert not inner.outsiders()(pack(words)).any()
    assert inner.outsiders()(pack(words ^ code.offset)).all() == (keys["link"] == "downlink")
    for decoder in ({"type": "ml"}, {"type": "osd", "order": 1}, {"type": "exhaustive"}):
        decoded = wersim.decode(code, 1 - 2.0 * words, decoder)
        assert np.array_equal(decoded.messages, messages)
        assert np.array_equal(decoded.codewords, words)


def test_puncturing_further_leaves_the_other_bits_as_they_were():
    whole, cut = (wersim.build_code(DCI | {"puncture": each}) for each in (0, [0, 7]))
    assert np.array_equal(cut.encode([1] * 12), np.delete(whole.encode([1] * 12), [0, 7]))


def test_another_rnti_is_another_code_whose_frames_fail_the_crc():
    ours, theirs = DCI, DCI | {"rnti": 0xBEEE}
    llr = 1 - 2.0 * wersim.build_code(theirs).encode([1] * 12)
    assert wersim.decode(wersim.build_code(ours), llr, {"type": "sc"}).gave_up
    assert build(theirs).digest != build(ours).digest == build(ours | {"rnti": "0xBEEF"}).digest


@pytest.mark.parametrize("channel", CHANNELS, ids=lambda channel: channel["type"])
def test_the_downlink_is_sent_and_counted_as_the_standards_bits(channel):
    messages = np.arange(1 << 12)[:, None] >> np.arange(12) & 1
    book = wersim.build_code(DCI).encode(messages)
    number = {word: index for index, word in enumerate(pack(book).ravel().tolist())}
    link = chain(DCI, channel, {"type": "ml"})
    sent, received = link.send(0, 100)
    decisions, counts = link.decode(received), link.count(0, 100)
    llr, kept = received.llr.astype(float), ~counts["failures"]
    costs = (llr * unpack(decisions.words, 60)).sum(axis=1)
    assert np.allclose(costs[kept], (llr @ book.T).min(axis=1)[kept])
    pairs = zip(sent[kept, 0].tolist(), decisions.words[kept, 0].tolist(), strict=True)
    expected = [(number[ours] ^ number[theirs]).bit_count() for ours, theirs in pairs]
    assert counts["bit_errors"][kept].tolist() == expected
    assert 0 < counts["word_errors"].sum() < 60
    assert pack(replay_frame(link.point, 5)["sent"]).item() == sent[5, 0]


def test_a_plug_in_is_given_the_linear_code(tmp_path):
    plugin = tmp_path / "brute.py"
    plugin.write_text(
        "import numpy as np\n"
        "def make(code, channel):\n"
        "    book = (np.arange(1 << code.k)[:, None] >> np.arange(code.k) & 1) @ code.generator\n"
        "    assert not (book @ code.parity_check.T % 2).any() and not code.offset.any()\n"
        "    return lambda llr: book[(llr @ (book % 2).T).argmin(axis=1)] % 2\n"
    )
    decoders = {"type": "brute:make", "file": plugin}, {"type": "ml"}
    theirs, ours = (chain(DCI, CHANNELS[0], each) for each in decoders)
    theirs.point.decoder.try_out(theirs.point.code, type(theirs.send(0, 1)[1]))
    errors = ours.count(0, 50)["bit_errors"]
    assert np.array_equal(theirs.count(0, 50)["bit_errors"], errors) and errors.any()


@pytest.mark.parametrize("keys", [nr(100, 17), nr(70, 17, "downlink"), nr(140, 17)])
def test_ml_is_as_good_as_brute_force(keys):
    link, generator = chain(keys, CHANNELS[0], {"type": "ml"}), wersim.build_code(keys).generator
    sent, received = link.send(0, 60)
    signed = received.llr * (1 - 2.0 * unpack(sent, keys["n"]))
    costs = (signed * unpack(link.decode(received).words ^ sent, keys["n"])).sum(axis=1)
    # A codeword is the sum of one from each half of the generator.
    left, right = (
        1 - 2.0 * ((np.arange(1 << len(rows))[:, None] >> np.arange(len(rows)) & 1) @ rows % 2)
        for rows in (generator[:8], generator[8:])
    )
    least = [(frame.sum() - (left * frame @ right.T).max()) / 2 for frame in signed]
    assert np.allclose(costs, least, atol=1e-6) and (costs < 0).any()


@pytest.mark.slow
def test_ml_stays_within_reach_of_ml_on_the_broadcast_channel():
    link = chain(nr(864, 32, "broadcast"), {"type": "awgn", "ebn0_db": 0.5}, {"type": "ml"})
    counts = link.count(0, 300)
    assert 0 < counts["word_errors"].sum() < 2.5 * counts["ml_errors"].sum()


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (nr(64, 11), "starts at k = 12"),
        (nr(1088, 1013), "two code blocks.*make k even"),
        (nr(1089, 360), "two code blocks.*make n even"),
        (nr(1088, 360, puncture=2), "two code blocks.*lower n"),
        (nr(1044, 1024), "at least 1046"),
        (nr(4000, 1708), "at most k = 1706"),
        (nr(8193, 100), "at most n = 8192"),
        (nr(20, 12), "9 check bits needs n of at least 21"),
        (nr(63, 40, "downlink"), "at least 64"),
        (nr(108, 11, "downlink"), "pads .* write k: 12"),
        (nr(864, 141, "broadcast"), "at most k = 140"),
        (nr(108, 40, rnti=1), "only link: downlink"),
        (nr(108, 40, "downlink", rnti=65536), "65535"),
        (nr(108, 40, crc="nr11"), "adds the standard's CRC"),
        (nr(108, 40, shorten=1), "lower k"),
    ],
)
def test_what_the_standard_does_not_define_is_refused(keys, message):
    with pytest.raises(InputError, match=message):
        wersim.build_code(keys)
