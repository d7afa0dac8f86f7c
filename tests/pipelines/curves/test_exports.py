"""What is exported meets what it came from."""

import pytest
import yaml

import wersim
from wersim.pipelines.cli.reading_actions import export_codes, export_tables, read_all
from wersim.pipelines.results.table import RESULT_COLUMNS, csv_bytes
from wersim.pipelines.tracking.store import Store

ROW = dict.fromkeys(RESULT_COLUMNS) | {
    "curve": "a b",
    "channel": "awgn",
    "parameter_name": "sigma",
    "format_version": 1,
    "parameter": 1.0,
    "sigma": 1.0,
    "esn0_db": -3.0,
    "ebn0_db": 0.5,
    "n": 7,
    "k": 4,
    "frames": 10,
    "word_errors": 1,
    "bit_errors": 1,
    "wer": 0.1,
    "ber": 0.025,
    "cpu_seconds": 1,
}


def test_a_sigma_sweep_meets_its_table(tmp_path):
    other = ROW | {"curve": "z", "channel": "weight", "parameter_name": "errors"}
    (source := tmp_path / "r.csv").write_bytes(csv_bytes([ROW, other], RESULT_COLUMNS))
    out, store = tmp_path / "t.txt", Store(None)
    with pytest.raises(wersim.InputError, match=r"no such table; .* with --curve 'a b'$"):
        list(export_tables(str(source), [], out, store))
    list(export_tables(str(source), ["a b"], out, store))
    rows = read_all([str(source), str(out)], ["a b"], store, "ebn0_db").rows
    assert [(row["parameter_name"], row["parameter"]) for row in rows] == [("ebn0_db", 0.5)] * 2


def test_the_alist_of_a_single_bit_reads_back(tmp_path):
    codes = {"bit": {"family": "uncoded", "n": 1}, "rs": {"family": "rs", "q": 8, "n": 7, "k": 3}}
    rest = {"channel": {"type": "awgn", "ebn0_db": 3}, "decoder": {"type": "algebraic"}}
    curves = [{"label": label, "code": code, **rest} for label, code in codes.items()]
    (config := tmp_path / "c.yaml").write_text(yaml.safe_dump({"curves": curves}))
    out = tmp_path / "h.alist"
    with pytest.raises(wersim.InputError, match=r"with --curve bit$"):
        list(export_codes(str(config), [], out, Store(None), False))
    list(export_codes(str(config), ["bit"], out, Store(None), False))
    code = wersim.build_code({"family": "matrix", "parity_check": str(out)})
    assert (code.n, code.k) == (1, 1)
