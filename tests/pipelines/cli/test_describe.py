"""What `wersim check`, the start of a run and `wersim list NAME` say."""

import subprocess
import sys

import pytest

from wersim import InputError
from wersim.codes.inputs.meanings import key_meanings
from wersim.pipelines.cli.describe import describe_sweep
from wersim.pipelines.cli.describe_item import TABLES, describe_item, example_config
from wersim.pipelines.config.as_read import as_read, doubts
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.config.yaml_file import YamlFile

ITEMS = [(role, name) for role, table in TABLES.items() for name in table.entries]
HAMMING = (
    "7 3\n3 4\n2 3 2 2 1 1 1\n4 4 4\n1 3\n1 2 3\n1 2\n2 3\n1\n2\n3\n1 2 3 5\n2 3 4 6\n1 2 4 7\n"
)


@pytest.fixture
def sweep_of(tmp_path):
    def read(text):
        (tmp_path / "H.alist").write_text(HAMMING)
        (tmp_path / "sweep.yaml").write_text(text)
        return Sweep(YamlFile(tmp_path / "sweep.yaml"))

    return read


def config(code, decoder="[{type: ml}, {type: osd, order: 1}]"):
    return f"curves: {{code: {code}, channel: {{type: awgn, sigma: 0.5}}, decoder: {decoder}}}"


@pytest.mark.parametrize(("role", "name"), ITEMS)
def test_each_item_explains_its_keys_and_has_a_valid_config(role, name, sweep_of):
    table, text = TABLES[role], "\n".join(describe_item(name))
    assert set(key_meanings(table[name])) == set(table[name].model_fields) - {table.key}
    assert all(f"\n  {key} " in text for key in key_meanings(table[name]))
    assert example_config(role, name) in text
    sweep = sweep_of(example_config(role, name))
    (item,) = sweep.config.bounds or getattr(sweep.config.curves[0], role)
    assert type(item) is table[name]
    assert not list(doubts(sweep))


def test_defaults_choices_and_shared_names():
    text = " ".join(" ".join(describe_item("bp")).split())
    assert "iterations 50 The most" in text
    assert "One of: sum-product, min-sum." in text
    titles = [line.split(":")[0] for line in describe_item("rpa") if line.startswith("rpa")]
    assert titles == ["rpa (decoder)", "rpa (bound)"]
    with pytest.raises(InputError, match="did you mean 'golay'"):
        list(describe_item("goley"))


def test_a_run_says_what_was_read(sweep_of):
    codes = (
        "[{family: golay, n: 24}, {family: polar, n: 200, k: 100, crc: nr6}, {family: matrix, "
        "parity_check: H.alist}, {family: monomial, m: 3, monomials: [[], [1], [2], [3], [1, 3]]}]"
    )
    *lines, monomial = as_read(sweep_of(config(codes)))
    assert lines == [
        "  golay(24,12): n = 24, k = 12, rate 0.5",
        "  polar(200,100)+nr6 shortened from 256: n = 200, k = 100, rate 0.5",
        "    crc: x^6 + x^5 + 1 (0x61), of degree 6",
        "    length: the last 56 of 256 positions are shortened",
        "  H.alist (7,4): n = 7, k = 4, rate 0.5714",
        "    read: alist",
        "    matrix: 3 rows, 7 columns, 12 ones, rank 3, rate 0.5714",
    ]
    assert "n = 8, k = 5" in monomial


def test_check_prints_the_polynomial_and_warns_once(sweep_of):
    text = "\n".join(describe_sweep(sweep_of(config("{family: rm, r: 2, m: 5, crc: 11}"))))
    assert "  crc: x^3 + x + 1 (0xb), of degree 3" in text
    assert text.count("warning: crc: 11 is read as") == 1


CHECK = """
import sys
from wersim.pipelines.cli import app
app(["check", sys.argv[1]], standalone_mode=False)
print(*sys.modules)
"""


def test_checking_a_bch_code_loads_no_kernel_and_no_heavy_package(tmp_path):
    code = "{family: bch, n: 255, k: 223, shorten: 55}"
    (tmp_path / "bch.yaml").write_text(config(code, "{type: algebraic}"))
    command = [sys.executable, "-c", CHECK, tmp_path / "bch.yaml"]
    loaded = set(subprocess.run(command, capture_output=True, check=True, text=True).stdout.split())
    assert "wersim.codes.families.bch" in loaded
    # Numba imports its linear algebra for the first kernel that it loads or compiles.
    assert not loaded & {"galois", "scipy.stats", "ray", "mlflow", "numba.np.linalg"}


def test_a_channel_names_the_open_ranges():
    text = "\n".join(describe_item("bsc"))
    assert "until_wer" in text and "find_wer" in text


@pytest.mark.parametrize(("values", "is_named"), [("[0.22, 0.5]", True), ("[0.22]", False)])
def test_facts_of_one_design_among_several_name_its_point(values, is_named, sweep_of):
    code, channel = "{family: polar, n: 256, k: 128}", f"{{type: bec, erasure: {values}}}"
    sweep = sweep_of(f"curves: {{code: {code}, channel: {channel}, decoder: {{type: sc}}}}")
    text = "\n".join(describe_sweep(sweep))
    assert "degree: 4" in text
    assert ("the code at erasure 0.22 has\n  degree" in text) == is_named
