import numpy as np
import pytest
from pydantic import ValidationError

from support.points import build, chain, simulate
from twins import fixed_bp as twin
from twins.bp import checks_of
from wersim.codes.algebra.gf2 import unpack
from wersim.codes.binary import BinaryCode
from wersim.decoders import DECODERS
from wersim.decoders.bp import decoder as bp
from wersim.decoders.bp.circulants import find_circulants
from wersim.decoders.bp.graph import graph_of
from wersim.decoders.bp.quantiser import DEFAULTS
from wersim.decoders.received.bits import SoftBits

MIN_SUM = {"type": "bp", "rule": "min-sum"}
FORMATS = [
    {"bits": 8, "scale": 0.75},
    {"bits": 8, "fraction_bits": 4, "input_limit": 127, "offset": 0.125},
    {"bits": 8, "fraction_bits": 0, "input_limit": 7, "message_limit": 3, "scale": 0.8},
    {"bits": 16, "scale": 0.9, "offset": 0.25},
    {"bits": 16, "fraction_bits": 12, "input_limit": 32767},
]
# Shifts, with -1 for no block. Columns are in 0 to 4 layers, and one layer has a single block.
BASE = np.array(
    [
        [3, 0, 61, -1, 7, -1, -1, -1],
        [40, 63, -1, 9, 0, 0, -1, -1],
        [-1, -1, -1, -1, 11, -1, -1, -1],
        [1, 22, 5, 33, 50, -1, -1, 17],
    ]
)
schedules = pytest.mark.parametrize("schedule", ["flooding", "layered"])
formats = pytest.mark.parametrize("keys", FORMATS, ids=str)


def lifted(z):
    blocks = [[np.roll(np.eye(z), shift, 1) * (shift >= 0) for shift in row] for row in BASE]
    return BinaryCode("lifted", z * BASE.shape[1], None, edges=np.argwhere(np.block(blocks)))


def noisy_llrs(frames, n):
    """Of the all-zero word, from hopeless to clean, with punctured and shortened positions."""
    rng, mean = np.random.default_rng(n), np.geomspace(0.5, 40, frames)[:, None]
    llr = (mean + np.sqrt(2 * mean) * rng.standard_normal((frames, n))).astype(np.float32)
    llr[:, 1:20:3], llr[:, 2:20:3], llr[::3, 30] = 0, 1e38, -1e38
    return llr


def decode(code, keys, llr):
    found = DECODERS.parse(MIN_SUM | keys).prepare(code, SoftBits)(SoftBits(llr))
    return unpack(found.words, code.n), found.gave_up, found.work


@schedules
@formats
@pytest.mark.parametrize(("z", "frames"), [(7, 100), (131, 5)], ids=["frame lanes", "row lanes"])
def test_matches_the_twin_frame_by_frame(z, frames, keys, schedule):
    code, keys = lifted(z), keys | {"schedule": schedule, "iterations": 6}
    llr, checks = noisy_llrs(frames, code.n), [each.tolist() for each in checks_of(code.edges)]
    expected = list(zip(*(twin.decode(checks, row, **keys) for row in llr), strict=True))
    assert 0 < sum(expected[1]) < frames
    for ours, theirs in zip(decode(code, keys, llr), expected, strict=True):
        assert np.array_equal(ours, theirs)


@schedules
@formats
@pytest.mark.parametrize("z", [77, 128, 129, 191])
def test_both_layouts_decide_alike(z, keys, schedule, monkeypatch):
    code, keys = lifted(z), keys | {"schedule": schedule, "iterations": 12}
    llr = noisy_llrs(150, code.n)
    by_rows = decode(code, keys, llr)
    monkeypatch.setattr(bp, "find_circulants", lambda *_: None)
    assert 0 < by_rows[1].sum() < 150
    for ours, theirs in zip(by_rows, decode(code, keys, llr), strict=True):
        assert np.array_equal(ours, theirs)


def test_circulants_are_found_only_where_a_layer_has_no_conflict():
    code = lifted(64)

    def find(edges, least=32):
        return find_circulants(graph_of(np.unique(edges, axis=0)), code.n, least)

    z, starts, columns, shifts = find(code.edges)
    assert (z, starts.tolist()) == (64, [0, 4, 9, 10, 16])
    assert np.array_equal(columns, np.nonzero(BASE >= 0)[1])
    assert np.array_equal(shifts, BASE[BASE >= 0])
    moved, diagonal = code.edges.copy(), np.arange(64).repeat(2).reshape(-1, 2)
    moved[-1, 1] -= 1
    for edges in moved, code.edges[:-1], np.vstack([code.edges, diagonal]), code.edges[:0]:
        assert find(edges) is None
    assert find(code.edges, least=65) is None


def test_the_quantiser_rounds_ties_to_even_and_clips():
    llr = np.float32([0.125, 0.375, -0.125, -0.375, 0.13, -0.0, 7.7, -7.9, 3e38, -3e38])
    steps = DEFAULTS[8].quantise(np.tile(llr, (3, 1)))
    assert steps[:30].tolist() == 3 * [0, 2, 0, -2, 1, 0, 31, -31, 31, -31]


@pytest.mark.parametrize("bits", [8, 16])
@pytest.mark.parametrize("k", [100, 1300])
def test_a_frame_decodes_alike_alone_and_in_company(k, bits):
    code, keys = {"family": "nr_ldpc", "k": k, "n": 2 * k}, MIN_SUM | {"bits": bits, "scale": 0.75}
    link = chain(code, {"type": "awgn", "ebn0_db": 1.1}, keys)
    _, received = link.send(0, 150)
    together = link.decode(received)
    assert 5 < together.gave_up.sum() < 145
    for frame in np.random.default_rng(0).permutation(150)[:30]:
        alone = link.decode(SoftBits(received.llr[frame : frame + 1]))
        assert np.array_equal(alone.words[0], together.words[frame])
        assert (alone.gave_up[0], alone.work[0]) == (together.gave_up[frame], together.work[frame])


@schedules
@pytest.mark.parametrize("bits", [8, 16])
def test_the_defaults_follow_float32_and_leave_no_floor(bits, schedule):
    """This code has fillers, punctured bits, and columns of degree 1 and 23."""
    code = build({"family": "nr_ldpc", "k": 200, "n": 1000})
    floats = MIN_SUM | {"schedule": schedule, "scale": 0.75}

    def errors(channel, keys, frames=1000):
        return simulate(code, channel, floats | keys, frames).word_errors

    for channel in {"type": "awgn", "ebn0_db": 0.8}, {"type": "bsc", "p": 0.18}:
        assert 0 < errors(channel, {"bits": bits}) < 1.3 * errors(channel, {}) < 1000
    for ebn0_db in 4, 7, 10, 13, 60:
        assert errors({"type": "awgn", "ebn0_db": ebn0_db}, {"bits": bits}, 3000) == 0
    for p in 0.08, 0.01, 1e-4:
        assert errors({"type": "bsc", "p": p}, {"bits": bits}) == 0


@pytest.mark.parametrize(
    ("ebn0_db", "errors", "frames"),
    [
        (1.75, 122, 2128),
        (2.25, 100, 76064),
        pytest.param(2.75, 100, 9786992, marks=pytest.mark.slow),
    ],
)
def test_meets_the_published_curve_in_16_bits(ebn0_db, errors, frames):
    """AFF3CT's error_rate_references, LDPC_N1024_K512_hlayered_OMS_i10_5G_inter_fp16."""
    keys = {"bits": 16, "fraction_bits": 4, "input_limit": 511, "offset": 0.5, "iterations": 10}
    code, channel = {"family": "nr_ldpc", "k": 512, "n": 1024}, {"type": "awgn", "ebn0_db": ebn0_db}
    link, ours = (
        chain(code, channel, MIN_SUM | keys | {"schedule": "layered"}),
        min(frames, 1 << 22),
    )
    starts = range(0, ours, 256)
    wrong = sum(
        np.count_nonzero(link.count(at, min(256, ours - at))["bit_errors"]) for at in starts
    )
    print(ebn0_db, wrong, ours)
    rate = (wrong + errors) / (ours + frames)
    assert abs(wrong / ours - errors / frames) < 3 * np.sqrt(rate / ours + rate / frames)


def test_saturated_beliefs_do_not_wear_down():
    """With so fine a step they saturate early. Storing whole messages fails 0.3% of the frames."""
    keys = {"bits": 8, "fraction_bits": 3, "input_limit": 47, "offset": 0.5}
    code, channel = {"family": "nr_ldpc", "k": 200, "n": 1000}, {"type": "bsc", "p": 0.01}
    assert simulate(code, channel, MIN_SUM | keys, 5000).word_errors == 0


def test_on_erasures_the_width_changes_nothing():
    code, channel = {"family": "ldpc", "n": 96, "dv": 3, "dc": 6}, {"type": "bec", "erasure": 0.4}
    assert simulate(code, channel, MIN_SUM | {"bits": 8}, 300) == simulate(
        code, channel, MIN_SUM, 300
    )


@pytest.mark.parametrize(
    ("keys", "remedy"),
    [
        ({"bits": 8, "rule": "sum-product"}, "add rule: min-sum"),
        ({"bits": 6}, "use 8 or 16"),
        ({"bits": 0}, "use 8 or 16"),
        ({"fraction_bits": 0}, "add bits: 8"),
        ({"bits": 8, "fraction_bits": 8}, "use fewer, such as 2"),
        ({"bits": 8, "input_limit": 128}, "at most 127, or bits: 16"),
        ({"bits": 16, "message_limit": 16384}, "at most 16383"),
        ({"bits": 8, "offset": 0.3}, "use 0.25 or 0.5, or change fraction_bits"),
        ({"bits": 8, "offset": 8}, "give it as an LLR"),
        ({"bits": 8, "scale": 0.001}, "rounds to 0"),
    ],
)
def test_bad_keys_are_refused(keys, remedy):
    with pytest.raises(ValidationError, match=remedy):
        DECODERS.parse(MIN_SUM | keys)


def test_only_keys_that_were_given_enter_the_name():
    assert DECODERS.parse(MIN_SUM).name == "bp(rule=min-sum)"
    decoder = DECODERS.parse(MIN_SUM | {"bits": 8})
    assert DECODERS.parse(decoder.model_dump()).name == "bp(rule=min-sum,bits=8)"
