"""Where the standards' codes and the BLER meet plug-ins, bounds, exports and the analysis."""

from collections import Counter

import numpy as np
import pytest
import yaml
from scipy import stats

import wersim
from support.points import build, simulate
from support.searches import LocalRun
from wersim.codes.segmented import segmented
from wersim.decoders.structure.codewords import light_codewords
from wersim.pipelines.bounds import BOUNDS
from wersim.pipelines.cli.analyse import analyse_sweep
from wersim.pipelines.cli.reading_actions import export_codes, export_tables, read_all
from wersim.pipelines.config.as_read import doubts
from wersim.pipelines.config.figure import FigureOptions
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.config.yaml_file import YamlFile
from wersim.pipelines.curves.compare import comparison
from wersim.pipelines.curves.sources import Curves
from wersim.pipelines.figures.contents import panels_of
from wersim.pipelines.results.table import RESULT_COLUMNS, bound_rows, csv_bytes
from wersim.pipelines.tracking.store import Store

AWGN = {"type": "awgn", "ebn0_db": 4}
QAM = AWGN | {"modulation": "16qam"}
NR, BP = {"family": "nr_ldpc", "k": 20, "n": 40}, {"type": "bp"}
DVB = {"family": "dvbs2", "n": 16200, "k": 14400}
DOWNLINK = {"family": "nr_polar", "k": 12, "n": 60, "link": "downlink", "rnti": 5}
WRAPPER = "import wersim\ndef code(keys): return wersim.build_code(keys)\n"


def sweep_of(folder, code, channel, decoder):
    entry = {"code": code, "channel": channel, "decoder": decoder}
    (folder / "wrapper.py").write_text(WRAPPER)
    (folder / "c.yaml").write_text(yaml.safe_dump({"curves": entry}))
    return Sweep(YamlFile(folder / "c.yaml"))


@pytest.mark.parametrize(
    ("code", "decoder"),
    [
        (NR, "bp"),
        (DVB, "bp"),
        (DVB | {"bch": True}, "bp"),
        ({"family": "wifi", "n": 648, "k": 324}, "bp"),
        (DOWNLINK, "sc"),
        ({"family": "nr_polar", "k": 400, "n": 1200}, "sc"),
        ({"family": "pac", "n": 32, "k": 16}, "sc"),
    ],
)
def test_a_plugin_that_returns_a_standard_code_is_that_code(tmp_path, code, decoder):
    plain = wersim.build_code(code)._code.digest
    codes = [code, {"family": "wrapper:code", "keys": code}]
    own, wrapped = sweep_of(tmp_path, codes, QAM, {"type": decoder}).points
    assert wrapped.identity == own.identity
    assert wersim.build_code(code)._code.digest == plain


def test_a_plugins_polar_code_is_not_designed_for_the_curve(tmp_path):
    code = {"family": "wrapper:code", "keys": {"family": "polar", "n": 16, "k": 8}}
    with pytest.raises(wersim.InputError, match="channel"):
        sweep_of(tmp_path, code, QAM, {"type": "sc"})


@pytest.mark.parametrize(
    ("code", "hint"),
    [
        (NR | {"crc": "nr16"}, "write ccitt16"),
        (NR | {"family": "5g_ldpc"}, "did you mean 'nr_ldpc'"),
        (NR | {"family": "polar-5G"}, "did you mean 'nr_polar'"),
        (NR | {"rate": 0.5}, "give k and n"),
        ({"family": "matrix", "rate": 0.5}, "follows from the other keys"),
        (DVB | {"k": 8100}, '"rate 1/2" at this length is k = 7200'),
        (DVB | {"bch": True, "puncture": 101}, "last parity bit must be sent"),
        (DVB | {"bch": True, "puncture": {"start": 16000, "stop": 16199}}, "last parity bit"),
    ],
)
def test_a_refusal_points_the_right_way(code, hint):
    with pytest.raises(wersim.InputError, match=hint):
        wersim.build_code(code)


def test_the_puncturing_that_is_proposed_with_bch_lets_bp_stop_early():
    spread = {"start": 14400, "stop": 16198, "step": 20}
    counts = simulate(DVB | {"bch": True, "puncture": spread}, AWGN | {"ebn0_db": 6}, BP, 4)
    assert counts.word_errors == 0 and counts.work < 4 * 10


@pytest.mark.parametrize(
    ("keys", "has_floor"),
    [({}, True), ({"input_limit": 15}, True), ({"input_limit": 14}, False)],
)
def test_messages_too_narrow_for_the_inputs_get_a_warning(tmp_path, keys, has_floor):
    decoder = BP | {"rule": "min-sum", "scale": 0.75, "bits": 8, "message_limit": 15} | keys
    code, channel = NR | {"k": 512, "n": 1024}, AWGN | {"ebn0_db": 8}
    assert ("floor" in "".join(doubts(sweep_of(tmp_path, code, channel, decoder)))) == has_floor
    assert (simulate(code, channel, decoder, 200).word_errors > 5) == has_floor


def test_a_code_is_named_for_its_modulation_where_that_tells_it_apart(tmp_path):
    sweep = sweep_of(tmp_path, [NR, {"family": "ldpc", "n": 24, "dv": 3, "dc": 6}], [AWGN, QAM], BP)
    list(export_codes(str(tmp_path / "c.yaml"), [], tmp_path / "out", Store(None), False))
    stems = sorted(file.stem for file in (tmp_path / "out").iterdir())
    assert stems[1:] == ["nr_ldpc-40-20-for-16qam", "nr_ldpc-40-20-for-bpsk"]
    assert "for" not in stems[0]
    assert "nr_ldpc(40,20) for 16qam: n = 40, k = 20" in analyse_sweep(sweep, 0.01, None, 0)


@pytest.fixture
def guessed(tmp_path):
    channel = {"type": "bec", "erasure": [0.5, 0.7]}
    entry = {"code": {"family": "hamming", "n": 7, "k": 4}, "decoder": {"type": "ml"}}
    config = {"stop": {"errors": 500}, "curves": entry | {"channel": channel}}
    bound = BOUNDS.parse({"type": "singleton", "n": 7, "k": 4, "channel": channel})
    return Curves(LocalRun(config, tmp_path / "run").rows, bound_rows(bound))


@pytest.mark.parametrize("quantity", ["wer", "bler"])
def test_a_bler_under_the_singleton_bound_is_explained(guessed, quantity):
    is_under = guessed.rows[1][f"{quantity}_high"] < guessed.bounds[1]["value"]
    (panel,) = panels_of(guessed.rows, guessed.bounds, FigureOptions(quantity=quantity))
    assert is_under == (quantity == "bler") == ("guessed right" in "".join(panel.notes))
    assert is_under == ("guessed right" in "".join(comparison(guessed, 0.6, None, False, quantity)))


def test_an_exported_table_counts_words_or_payloads(guessed, tmp_path):
    (source := tmp_path / "r.csv").write_bytes(csv_bytes(guessed.rows, RESULT_COLUMNS))
    out, store = tmp_path / "t.txt", Store(None)
    for quantity, count in (("wer", "word_errors"), ("bler", "payload_errors")):
        said = "".join(export_tables(str(source), [], out, store, quantity))
        assert ("--quantity bler" in said) == (quantity == "wer")
        rows = read_all([str(out)], [], store).rows
        assert [row[count] for row in rows] == [row[count] for row in guessed.rows]
        assert (rows[0]["bler"] is None) == (quantity == "wer")
    source.write_bytes(
        csv_bytes(
            [row | {"bler": None, "payload_errors": None} for row in guessed.rows], RESULT_COLUMNS
        )
    )
    with pytest.raises(wersim.InputError, match="no payload errors were stored"):
        list(export_tables(str(source), [], out, store, "bler"))


def distances(code):
    """From the first codeword to each other one, by the encoder alone."""
    messages = (np.arange(1 << code.k)[:, None] >> np.arange(code.k) & 1).astype(np.uint16)
    words = code.message_encoder()(messages)
    return Counter((words[1:] != words[0]).sum(axis=1).tolist())


@pytest.mark.parametrize("blocks", [1, 2])
def test_the_search_finds_the_distances_of_a_coset_and_of_two_blocks(blocks):
    code = build(DOWNLINK) if blocks == 1 else segmented("two", build(NR | {"k": 7, "n": 24}), 2)
    found = {each.size: each.total for each in light_codewords(code).classes}
    assert found and found == dict(sorted(distances(code).items())[: len(found)])


@pytest.mark.parametrize(
    ("channel", "snr"),
    [
        (AWGN, 2 * 12 / 60 * 10**0.4),
        (AWGN | {"modulation": "qpsk"}, 2 * 12 / 60 * 10**0.4),
        ({"type": "awgn", "esn0_db": 4, "modulation": "qpsk"}, 10**0.4),
    ],
)
def test_the_union_of_a_coset_on_bpsk_and_qpsk(channel, snr):
    code = build(DOWNLINK)
    lightest = sorted(distances(code).items())[: len(light_codewords(code).classes)]
    expected = sum(count * stats.norm.sf(np.sqrt(weight * snr)) for weight, count in lightest)
    bound = BOUNDS.parse({"type": "union", "code": DOWNLINK, "channel": channel})
    assert np.exp(bound.log_at(4)) == pytest.approx(expected)
