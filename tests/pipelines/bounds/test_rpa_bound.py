import math
from decimal import Decimal

import pytest
from pydantic import ValidationError

from support.points import simulate
from wersim.pipelines.bounds import BOUNDS
from wersim.pipelines.bounds.rpa import decoding_radius


def bound(r, m, **keys):
    return BOUNDS.parse(
        {"type": "rpa", "r": r, "m": m, "channel": {"type": "bsc", "p": 0.1}} | keys
    )


def as_printed(r, m, k, p, share_of_eta=1):
    """The theorems in decimals, which do not underflow."""
    n, p = Decimal(2**m), Decimal(p)
    bar, last = ((1 - (1 - 2 * p) ** 2**j) / 2 for j in (r - 2, r - k - 1))
    epsilon = (1 - 4 * bar * (1 - bar)) / 2 * Decimal(share_of_eta)
    if k == 1:
        return 32 * n ** (r + 1) * (-n * epsilon**2 / 2 ** (r + 1)).exp()
    subspaces = math.prod((n - 2**i) / (2**k - 2**i) for i in range(k))
    exponent = ((1 - last) / last).ln() * n * epsilon**2 / 2 ** (r + 1 + k)
    return 64 * n**3 * subspaces ** ((r - 1) // k) * (-exponent).exp()


@pytest.mark.parametrize("p", [1e-9, 0.01, 0.2])
@pytest.mark.parametrize(
    ("r", "m", "k"), [(2, 7, 1), (2, 20, 1), (3, 14, 2), (5, 22, 2), (4, 9, 3)]
)
def test_is_the_theorem_at_its_best_epsilon(r, m, k, p):
    log_bound = bound(r, m, subspace_dim=k).log_at(p)
    assert log_bound == pytest.approx(float(as_printed(r, m, k, p).ln()), rel=1e-10)
    assert log_bound < as_printed(r, m, k, p, 0.99).ln()


def test_the_ends_of_the_channel():
    assert bound(3, 8, subspace_dim=2).log_at(0) == -math.inf
    assert bound(2, 8).log_at(0.5) == pytest.approx(math.log(32 * 256**3))
    assert bound(2, 12).log_at(0.9) == pytest.approx(bound(2, 12).log_at(0.1))


@pytest.mark.parametrize(("r", "m", "beta"), [(2, 12, 0), (2, 16, 0.5), (3, 20, 0.9)])
def test_at_the_radius_the_bound_is_n_to_the_minus_beta(r, m, beta):
    radius = decoding_radius(r, m, beta)
    assert bound(r, m).log_at(radius / 2**m) == pytest.approx(-beta * m * math.log(2), abs=1e-9)
    assert decoding_radius(r, m, beta, 0.1) == pytest.approx(radius - 0.05 * 2**m)


def test_facts_say_where_the_bound_is_of_use():
    assert list(bound(2, 8).facts().values()) == ["at no p", "none at this length"]
    assert list(bound(2, 12).facts().values()) == ["for p < 0.1568", "642 errors"]


def test_one_iteration_corrects_the_radius():
    channel = {"type": "weight", "errors": int(decoding_radius(2, 12))}
    code, decoder = {"family": "rm", "r": 2, "m": 12}, {"type": "rpa", "iterations": 1}
    assert simulate(code, channel, decoder, 20).word_errors == 0


@pytest.mark.parametrize(
    ("r", "keys", "message"),
    [
        (1, {}, "r from 2 to m = 8"),
        (9, {}, "r from 2 to m = 8"),
        (4, {"subspace_dim": 2}, "use 1 or 3"),
        (2, {"channel": {"type": "bec", "erasure": 0.1}}, "does not apply to bec; use bsc"),
    ],
)
def test_refusals(r, keys, message):
    with pytest.raises(ValidationError, match=message):
        bound(r, 8, **keys)
