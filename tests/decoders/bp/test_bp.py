import numpy as np
import pytest
from pydantic import ValidationError

from support.points import all_codewords, build, chain, generator_bits, simulate
from support.reference import REFERENCE, reference_rows, standard_errors_from
from twins import bp as twin
from twins.linear import rank
from wersim.codes.algebra.gf2 import null_space, pack, unpack
from wersim.codes.binary import BinaryCode
from wersim.codes.inputs.spec import InputError
from wersim.decoders import DECODERS
from wersim.decoders.bp.graph import graph_of
from wersim.decoders.bp.messages import Settings, allocate, propagate
from wersim.decoders.received.bits import ErasedBits, SoftBits

AWGN = {"type": "awgn", "ebn0_db": 2}
LDPC = {"family": "ldpc", "n": 96, "dv": 3, "dc": 6}
RULES = [
    {"rule": "sum-product"},
    {"rule": "min-sum"},
    {"rule": "min-sum", "scale": 0.8, "offset": 0.2},
]
schedules = pytest.mark.parametrize("schedule", ["flooding", "layered"])
rules = pytest.mark.parametrize("rule", RULES, ids=str)


def code_of_checks(matrix):
    n = matrix.shape[1]
    generator = null_space(pack(matrix), n)
    return BinaryCode("graph", n, generator, edges=np.argwhere(matrix)).systematic()


def irregular_code():
    """With an empty check, a check of degree 1, a repeated check and a position in no check."""
    rng = np.random.default_rng(5)
    matrix = np.zeros((36, 70), np.uint8)
    for position in range(69):
        matrix[rng.choice(np.arange(3, 36), rng.integers(1, 5), replace=False), position] = 1
    matrix[1, 7], matrix[2] = 1, matrix[20]
    return code_of_checks(matrix)


def beliefs_after(edges, llr, iterations, min_sum=False, layered=False):
    graph = graph_of(edges)
    state = allocate(graph, llr.shape[1], layered)
    settings = Settings(min_sum, layered, iterations, np.float32(1), np.float32(0))
    gave_up = propagate(llr.astype(np.float32), graph, settings, state).gave_up
    return state.beliefs.T[: len(llr)], state.messages.T[: len(llr)], gave_up


@schedules
@rules
@pytest.mark.parametrize("channel", [AWGN, {"type": "bsc", "p": 0.04}, "punctured"], ids=str)
def test_matches_the_twin_frame_by_frame(channel, rule, schedule):
    keys = {**rule, "schedule": schedule, "iterations": 5}
    code = irregular_code()
    link = chain(code, AWGN if channel == "punctured" else channel, {"type": "bp", **keys})
    _, received = link.send(0, 24)
    if channel == "punctured":
        received.llr[:, ::9] = 0
    decisions, checks = link.decode(received), twin.checks_of(code.edges)
    expected = [twin.decode(checks, llr, **keys) for llr in received.llr]
    words, gave_up, used = zip(*expected, strict=True)
    assert np.array_equal(decisions.work, used)
    assert 0 < sum(gave_up) < 24
    assert np.array_equal(decisions.gave_up, gave_up)
    assert np.array_equal(unpack(decisions.words, code.n), words)


@pytest.mark.parametrize("degree", [1, 2, 3, 7, 40, 300])
@pytest.mark.parametrize("size", [0.1, 2, 15, 60, 1e6])
def test_sum_product_messages_keep_their_precision(degree, size):
    llr = np.random.default_rng(degree).normal(size, size / 2, (4, degree)).astype(np.float32)
    llr[0, 0] = 0
    edges = np.argwhere(np.ones((1, degree)))
    _, messages, _ = beliefs_after(edges, llr, 1)
    shown = range(min(degree, 5))
    exact = [[twin.sum_product(np.delete(row, i)) for i in shown] for row in llr.astype(float)]
    np.testing.assert_allclose(messages[:, shown], exact, rtol=2e-6, atol=2e-6)
    assert not messages[0, 1:].any()


def test_on_a_tree_the_beliefs_are_the_exact_marginals():
    matrix = np.zeros((3, 9), np.uint8)
    matrix[0, :3], matrix[1, 2:6], matrix[2, 5:] = 1, 1, 1
    code = code_of_checks(matrix)
    words, rng, compared = all_codewords(code), np.random.default_rng(1), 0
    for llr in rng.normal(0, 2, (40, 1, 9)):
        beliefs, _, gave_up = beliefs_after(code.edges, llr, 4)
        if gave_up[0]:  # Otherwise it may have stopped before hearing from the far end.
            weights = np.exp(-words.astype(float) @ llr[0])
            exact = np.log(weights @ (1 - words) / (weights @ words))
            np.testing.assert_allclose(beliefs[0], exact, atol=1e-5)
            compared += 1
    assert compared > 10


@pytest.mark.parametrize("layered", [False, True])
@pytest.mark.parametrize("min_sum", [False, True])
def test_beliefs_stay_finite_on_extreme_input(min_sum, layered):
    # One half converges, and its messages grow for as long as the other half does not.
    edges = build(LDPC).edges
    edges = np.vstack([edges, edges + np.array([48, 96])])
    rng = np.random.default_rng(2)
    sizes = np.array([0, 1e-44, 1e-20, 1e-3, 1, 100, 1e11, 1e38])
    llr = np.hstack([np.ones((16, 96)), rng.normal(0, 0.5, (16, 96))])
    llr[:8, 96:] *= sizes[:, None]
    llr[8:, 96:] *= rng.choice(sizes, (8, 96))
    beliefs, messages, gave_up = beliefs_after(edges, llr, 2000, min_sum, layered)
    assert gave_up.any()
    assert np.isfinite(beliefs).all() and np.isfinite(messages).all()


@schedules
@rules
def test_a_frame_decodes_alike_alone_and_in_any_lane(rule, schedule):
    link = chain(LDPC, AWGN, {"type": "bp", "schedule": schedule, **rule})
    _, received = link.send(0, 200)
    together = link.decode(received)
    assert 10 < together.gave_up.sum() < 190
    for frame in np.random.default_rng(0).permutation(200):
        alone = link.decode(SoftBits(received.llr[frame : frame + 1]))
        assert np.array_equal(alone.words[0], together.words[frame])
        assert (alone.gave_up[0], alone.work[0]) == (together.gave_up[frame], together.work[frame])


@schedules
@pytest.mark.parametrize("iterations", [1, 3, 70])
def test_on_erasures_it_peels_and_fills_no_bit_wrongly(iterations, schedule):
    code, keys = irregular_code(), {"schedule": schedule, "iterations": iterations}
    link = chain(code, {"type": "bec", "erasure": 0.2}, {"type": "bp", **keys})
    sent, received = link.send(0, 150)
    decisions, expected = link.decode(received), unpack(sent, code.n)
    checks = twin.checks_of(code.edges)
    for frame, erased in enumerate(unpack(received.erased, code.n)):
        left, used = twin.peel(checks, erased, **keys)
        expected[frame, left] = 0
        assert (decisions.gave_up[frame], decisions.work[frame]) == (bool(left), used)
    assert 0 < decisions.gave_up.sum() < 150
    assert np.array_equal(unpack(decisions.words, code.n), expected)


def test_on_erasures_every_error_is_a_failure_and_ml_errors_is_unknown():
    channel = {"type": "bec", "erasure": 0.4}
    counts = simulate(LDPC, channel, {"type": "bp"}, 2000)
    assert counts.failures == counts.word_errors
    assert counts.word_errors > simulate(LDPC, channel, {"type": "ml"}, 2000).word_errors > 0
    assert counts.ml_unknown == counts.frames


def test_work_counts_the_iterations_of_both_tries():
    link = chain(LDPC, AWGN, {"type": "bp", "iterations": 7})
    llr = np.full((2, 96), 1000, np.float32)
    llr[1, 5] = -1000
    decisions = link.decode(SoftBits(llr))
    assert not decisions.gave_up.any()
    assert (decisions.work.tolist(), link.point.decoder.work_unit) == ([1, 8], "iterations")


def test_a_converged_word_that_fails_the_crc_is_given_up():
    inner, outer = build(LDPC), build({**LDPC, "crc": "nr6"})
    words = unpack(chain(inner, AWGN, {"type": "bp"}).send(0, 400)[0], 96)
    decode = DECODERS.parse({"type": "bp"}).prepare(outer, SoftBits)
    decisions = decode(SoftBits(np.where(words, -5, 5).astype(np.float32)))
    outside = [rank(np.vstack([generator_bits(outer), word])) > outer.k for word in words]
    assert 380 < sum(outside) < 400
    assert np.array_equal(decisions.gave_up, outside)


@schedules
def test_decodes_length_64800_from_the_edges_alone(schedule):
    n, rng = 64800, np.random.default_rng(3)
    checks = rng.permutation(3 * n) // 6
    edges = np.unique(np.column_stack([checks, np.arange(3 * n) // 3]), axis=0)
    code = BinaryCode("long", n, generator=None, edges=edges)
    decoder = DECODERS.parse({"type": "bp", "schedule": schedule})
    # The thresholds of the (3,6) ensemble are a sigma of 0.881 and an erasure rate of 0.429.
    sigma = np.array([[0.85], [0.91]])
    llr = 2 * (1 + sigma * rng.standard_normal((2, n))) / sigma**2
    erased = pack(rng.random((2, n)) < np.array([[0.41], [0.45]]))
    for received in SoftBits(llr.astype(np.float32)), ErasedBits(n, erased * 0, erased):
        decisions = decoder.prepare(code, type(received))(received)
        assert decisions.gave_up.tolist() == [False, True]
        assert not decisions.words[0].any()


@pytest.mark.parametrize(
    ("lowest", "highest"), [(1e-3, 1), pytest.param(0, 1e-3, marks=pytest.mark.slow)]
)
def test_meets_the_published_curves(lowest, highest):
    gaps = []
    for row in reference_rows(
        lambda row: row["decoder"].startswith("bp") and lowest < float(row["wer"]) <= highest
    ):
        _, rule, schedule, iterations = row["decoder"].split()
        decoder = {"type": "bp", "rule": rule, "schedule": schedule, "iterations": iterations}
        channel = {"type": "awgn", "ebn0_db": row["parameter"]}
        code = build({"family": "matrix", "parity_check": REFERENCE / "matrices" / row["code"]})
        counts = simulate(code, channel, decoder, int(100 / float(row["wer"])))
        gaps.append(standard_errors_from(row, counts.word_errors, counts.frames))
        print(code.name, row["parameter"], row["wer"], counts[:2], f"{gaps[-1]:+.1f}")
    assert np.abs(gaps).max() < 3


@pytest.mark.parametrize(
    ("keys", "remedy"),
    [
        ({"scale": 0.75}, "add rule: min-sum"),
        ({"offset": 0.5}, "add rule: min-sum"),
        ({"rule": "min-sum", "scale": 1.25}, "such as 0.75"),
        ({"rule": "min-sum", "offset": -0.5}, "such as 0.5"),
        ({"rule": "minsum"}, "'min-sum'"),
        ({"iterations": 0}, "greater than or equal to 1"),
    ],
)
def test_bad_keys_are_refused(keys, remedy):
    with pytest.raises(ValidationError, match=remedy):
        DECODERS.parse({"type": "bp", **keys})


def test_a_pinned_config_with_every_default_is_accepted():
    decoder = DECODERS.parse({"type": "bp"})
    assert DECODERS.parse(decoder.model_dump()) == decoder


def test_a_code_without_a_graph_is_refused():
    with pytest.raises(
        InputError, match=r"sparse parity-check matrix, and rm\(r=1,m=4\) is not built as one"
    ):
        chain({"family": "rm", "r": 1, "m": 4}, AWGN, {"type": "bp"})
