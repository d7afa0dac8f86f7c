"""The LDPC code of 5G NR."""

import numpy as np
import pytest

import wersim
from support.points import chain, simulate
from support.standard_codes import built, decodes_without_noise, fingerprint, messages, syndromes
from twins.standard_ldpc import bits_of, ones_of, records, remainder
from wersim.codes import FAMILIES, crc
from wersim.codes.algebra.gf2 import unpack
from wersim.codes.families.standard_ldpc.nr_block import SET_OF
from wersim.codes.public import Code
from wersim.pipelines.config.as_read import doubts
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.workers.noiseless import noiseless_warning


def nr(k, n, bits_per_symbol=1, **keys):
    return built("nr_ldpc", bits_per_symbol, k=k, n=n, **keys)


def full(graph, z):
    """The longest payload for a lifting size, with every bit of the buffer sent once."""
    k, columns = (22 * z, 22) if graph == 1 else (10 * z, 10)
    if graph == 2 and k <= 640:
        k = 6 * z if 6 * z <= 192 else min(8 * z, 560)
    elif graph == 2 and z == 64:
        k = 9 * z
    return nr(k, (66 if graph == 1 else 50) * z - (columns * z - k), base_graph=graph)


def test_every_vector_bit_for_bit():
    rows = records("vectors/nr_ldpc.csv")
    for row in rows:
        keys = {"base_graph": row["bg"], "rv": row["rv"], "buffer": row["Ncb"]}
        code = nr(row["B"], row["E"], int(row["Qm"]), **keys)
        sent = Code(code).encode(bits_of(row["message_hex"], code.k))
        assert np.array_equal(sent, bits_of(row["tx_hex"], code.n)), row["id"]
    assert len(rows) >= 31


def test_every_crc_vector_bit_for_bit():
    rows = records("vectors/nr_crc.csv")
    for row in rows:
        name = "ccitt16" if row["crc"] == "16" else f"nr{row['crc'].lower()}"
        assert crc.NAMED[name] == int(row["polynomial"], 16)
        message = bits_of(row["message_hex"], int(row["A"]))
        block = np.append(message, [int(bit) for bit in row["crc_bits"]])
        ours = Code(nr(len(message), 100, crc=name)).encode(message)
        assert np.array_equal(ours, Code(nr(len(block), 100)).encode(block)), name
    assert len(rows) == 6


def test_words_and_digests_stay_as_they_were_when_the_vectors_were_met():
    codes = [full(graph, z) for graph in (1, 2) for z in (208, 224, 240, 256, 288, 320, 352, 384)]
    codes += [nr(500, 1200, 6, rv=[0, 1, 2, 3], buffer=2000, crc="nr24b"), nr(24, 401, 4)]
    assert fingerprint(codes) == ("d83827aeb8ab", "b48019a5bd36")


def sizes(sample):
    return [z if z in sample else pytest.param(z, marks=pytest.mark.slow) for z in sorted(SET_OF)]


@pytest.mark.parametrize("graph", [1, 2])
@pytest.mark.parametrize("z", sizes({2, 7, 15, 36, 64, 104}))
def test_each_lifting_size_has_zero_syndromes_and_decodes_without_noise(graph, z):
    code = full(graph, z)
    mother = code.mother.code
    assert mother.edges[-1, 0] + 1 == (46 if graph == 1 else 42) * z
    words = Code(mother).encode(messages(mother.k))
    assert words.any() and not syndromes(mother.edges, words).any()
    assert decodes_without_noise(code)


@pytest.mark.parametrize("graph", [1, 2])
@pytest.mark.parametrize("z", sizes({80, 88, 96, 104, 112, 120, 128, 144}))
def test_the_graphs_are_those_of_the_tables(graph, z):
    sets = {int(row["Z"]): int(row["set"]) for row in records("tables/nr_ldpc_lifting_sizes.csv")}
    assert sets == SET_OF
    code, columns = full(graph, z), 22 if graph == 1 else 10
    fillers = range(max(2, -(-code.k // z)), columns)
    circulants = [
        (int(row["row"]), column - len(fillers) * (column >= columns), int(row[f"set{sets[z]}"]))
        for row in records(f"tables/nr_ldpc_bg{graph}.csv")
        if (column := int(row["col"])) not in fillers
    ]
    assert code.mother.code.edges.tolist() == ones_of(circulants, z)


@pytest.mark.parametrize(
    ("k", "n", "graph"),
    [
        *[(292, 300, 2), (293, 300, 1), (670, 1000, 2), (671, 1000, 1)],
        *[(3824, 8000, 2), (3825, 8000, 1), (3840, 15360, 2), (3840, 15359, 1)],
    ],
)
def test_the_standard_chooses_the_base_graph(k, n, graph):
    assert nr(k, n).digest == nr(k, n, base_graph=graph).digest
    assert nr(k, n).digest != nr(k, n, base_graph=3 - graph).digest


def test_rows_that_are_left_out_change_no_decision():
    short, whole = nr(100, 220), nr(100, 820)
    assert short.mother.code.n < whole.mother.code.n
    llr = np.random.default_rng(1).normal(2.4, 2.2, (60, 220))
    decoder = {"type": "bp", "iterations": 8}
    ours = wersim.decode(Code(short), llr, decoder)
    theirs = wersim.decode(Code(whole), np.pad(llr, [(0, 0), (0, 600)]), decoder)
    assert np.array_equal(ours.messages, theirs.messages)
    assert 0 < ours.messages.any(axis=1).sum() < 60


def test_a_list_sends_each_version_in_turn_and_gains_by_it():
    message = messages(100)
    each = [Code(nr(100, 120, 4, rv=rv)).encode(message) for rv in (0, 2, 0)]
    assert np.array_equal(Code(nr(100, 120, 4, rv=[0, 2, 0])).encode(message), np.hstack(each))
    channel = {"type": "awgn", "esn0_db": -2.5}
    once, repeated, fresh = (
        simulate(nr(100, 120, rv=rv), channel, {"type": "bp"}, 300).word_errors
        for rv in (0, [0, 0], [0, 2])
    )
    assert once > repeated > 2 * fresh


def test_the_interleaver_follows_the_symbols_where_the_last_is_not_filled():
    plain = nr(4, 7, rv=[0, 1], bits_per_symbol=4, interleave=False).mother.sent
    assert np.array_equal(plain, nr(4, 7, rv=[0, 1]).mother.sent)
    # The second version starts on the last bit of a symbol.
    order = [0, 2, 4, 6, 1, 3, 5, 12, 7, 9, 11, 13, 8, 10]
    assert np.array_equal(nr(4, 7, 4, rv=[0, 1]).mother.sent, plain[order])


@pytest.mark.parametrize("decoder", [{"type": "bp"}, {"type": "osd", "order": 1}])
def test_bit_errors_are_those_of_the_payload_with_its_unsent_start(decoder):
    code = nr(40, 100, crc="nr6")
    link, z = chain(code, {"type": "awgn", "ebn0_db": 0}, decoder), 8
    sent, received = link.send(0, 100)
    truth = unpack(code.payloads_of(sent), 40)
    assert np.array_equal(Code(code).encode(truth), unpack(sent, 100))
    assert np.array_equal(truth[:, 2 * z :], unpack(sent, 40 - 2 * z))
    wrong = wersim.decode(Code(code), received.llr, decoder).messages != truth
    assert np.array_equal(link.count(0, 100)["bit_errors"], wrong.sum(axis=1))
    assert wrong[:, : 2 * z].any()


def test_the_crc_stands_before_the_fillers_and_bp_checks_it():
    code, plain = nr(50, 150, crc="nr11"), nr(61, 150)
    message = messages(50, 1)[0]
    block = wersim.decode(Code(plain), 4.0 - 8.0 * Code(code).encode(message), {"type": "bp"})
    assert np.array_equal(block.messages[:50], message) and not remainder(block.messages, 0xE21)
    spoilt = Code(plain).encode(block.messages ^ (np.arange(61) == 3))
    assert wersim.decode(Code(code), 4.0 - 8.0 * spoilt, {"type": "bp"}).gave_up


@pytest.mark.parametrize("keys", [{}, {"rv": [0, 3], "crc": "nr6"}, {"puncture": [3, 50]}])
def test_its_parity_checks_define_the_code_that_is_sent(keys):
    code = Code(nr(30, 130, 4, **keys))
    checks = code.parity_check
    assert not (checks.astype(int) @ code.generator.T % 2).any()
    assert wersim.build_code({"parity_check": checks}).k == code.k


def test_a_version_that_cannot_be_decoded_alone_encodes_and_says_so():
    keys = {"family": "nr_ldpc", "k": 300, "n": 400, "rv": 1}
    with pytest.warns(UserWarning, match="cannot be decoded by bp even without noise.*rv 0"):
        code = wersim.build_code(keys)
    assert code.encode(messages(300)).any()
    entry = {"code": keys, "channel": {"type": "awgn", "ebn0_db": 9}, "decoder": {"type": "bp"}}
    assert "without noise" in next(iter(doubts(Sweep(MappingSource({"curves": [entry]})))))
    assert noiseless_warning(chain(**entry))


def test_bits_that_do_not_settle_the_payload_are_refused_by_osd_and_export():
    code = Code(nr(300, 300, rv=1))
    with pytest.raises(wersim.InputError, match="cannot be recovered"):
        wersim.decode(code, np.ones(300), {"type": "osd", "order": 0})
    with pytest.raises(wersim.InputError, match="cannot be recovered"):
        _ = code.parity_check


def test_the_warning_is_given_just_where_peeling_stalls():
    warned = []
    for rv, n in [(rv, n) for rv in range(4) for n in (102, 130, 200, 400)]:
        family = FAMILIES.parse({"family": "nr_ldpc", "k": 100, "n": n, "rv": rv})
        counts = simulate(family.build(), {"type": "bec", "erasure": 0}, {"type": "bp"}, 1)
        warned.append(bool(family.warnings(None)))
        assert warned[-1] == bool(counts.failures)
    assert 0 < sum(warned) < len(warned)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"k": 8449, "n": 20000}, "limit of 8448"),
        ({"k": 8440, "n": 20000, "crc": "nr24b"}, "plus 24 CRC bits exceeds the limit of 8448"),
        ({"k": 3841, "n": 8000, "base_graph": 2}, "limit of 3840"),
        ({"k": 4000, "n": 20000}, "the standard takes.*base_graph: 1"),
        ({"n": 99}, "lower k or raise n"),
        ({"n": 200_000, "rv": [0, 2]}, "limit is 262,144"),
        ({"rv": 4}, "0, 1, 2 or 3"),
        ({"rv": []}, "0, 1, 2 or 3"),
        ({"base_graph": 3}, "1 or 2"),
        ({"buffer": 179}, "at least 180"),
        ({"shorten": 2}, "lower k"),
    ],
)
def test_refusals(keys, message):
    with pytest.raises(wersim.InputError, match=message):
        wersim.build_code({"family": "nr_ldpc", "k": 100, "n": 200} | keys)
