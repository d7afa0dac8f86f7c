"""Slow, obvious RPA: the papers' recursions, with brute-force ML at the leaves.

A subspace is a table of shape (members, cosets) whose columns are numbered linearly.
"""

from functools import cache
from itertools import combinations, product

import numpy as np
from scipy.linalg import hadamard

from wersim.codes.algebra.subspaces import cosets, orbits, powers


def _closure(vectors):
    members = [0]
    for vector in vectors:
        if vector not in members:
            members += [member ^ vector for member in members]
    return members


@cache
def all_subspaces(m, dimension):
    """By brute force, sharing nothing with the product."""
    spans = {frozenset(_closure(basis)) for basis in combinations(range(1, 1 << m), dimension)}
    tables = []
    for members in sorted(sorted(each) for each in spans if len(each) == 1 << dimension):
        everything = _closure([*members, *range(1 << m)])
        tables.append(np.reshape(everything, (-1, len(members))).T)
    return np.array(tables)


@cache
def numbered_subspaces(m, dimension):
    """The same, with the cosets numbered as the product does, which decides ties."""
    times_a = np.zeros(1 << m, int)
    times_a[powers(m)[:-1]] = np.roll(powers(m)[:-1], -1)
    tables = []
    for basis, count in orbits(m, dimension):
        tables.append(cosets(m, basis))
        for _ in range(count - 1):
            tables.append(times_a[tables[-1]])
    return np.array(tables)


def first_order(values):
    """The bits of the codeword that correlates best with each row; of equals, the first."""
    rows = hadamard(values.shape[-1])
    codewords = np.stack([rows, -rows], axis=1).reshape(-1, len(rows))
    return (codewords[np.argmax(values @ codewords.T, axis=-1)] < 0).astype(int)


def hard_rpa(word, r, m, dimension, iterations):
    if r == 1:
        return first_order(1 - 2 * word)
    tables = numbered_subspaces(m, dimension)
    for _ in range(iterations):
        projections = word[tables].sum(axis=1) % 2
        decoded = _children(hard_rpa, projections, r, m, dimension, iterations)
        disputes = np.zeros(len(word), int)
        np.add.at(disputes, tables, (projections != decoded)[:, None])
        flip = disputes > len(tables) / 2
        if not flip.any():
            break
        word = word ^ flip
    return word


def _children(decode, projections, r, m, dimension, iterations):
    shape = r - dimension, m - dimension, dimension, iterations
    if r - dimension == 1:
        return decode(projections, *shape)
    return np.array([decode(projection, *shape) for projection in projections])


def llr_of_sum(llr):
    """Over the first axis."""
    total = llr[0]
    for each in llr[1:]:
        small = 2 * np.arctanh(np.tanh(np.clip(total, -20, 20) / 2) * np.tanh(each / 2))
        large = np.logaddexp(0, total + each) - np.logaddexp(total, each)
        total = np.where(abs(large) < 0.1, small, large)
    return total


def soft_rpa(llr, r, m, dimension, iterations):
    if r == 1:
        return first_order(llr)
    tables = all_subspaces(m, dimension)
    for _ in range(iterations):
        members = llr[tables].transpose(1, 0, 2)
        signs = 1 - 2 * _children(soft_rpa, llr_of_sum(members), r, m, dimension, iterations)
        votes = np.zeros(len(llr))
        for index in range(len(members)):
            np.add.at(votes, tables[:, index], signs * llr_of_sum(np.delete(members, index, 0)))
        old, llr = llr, votes / len(tables)
        if np.all(abs(llr - old) <= 0.05 * abs(old)):
            break
    return (llr < 0).astype(int)


def reed(word, r, m):
    """Majority-logic decoding; a tied coefficient is zero."""
    residue, points = word.reshape((2,) * m), np.indices((2,) * m)
    for degree in range(r, -1, -1):
        found = [
            points[list(variables)].prod(axis=0)
            for variables in combinations(range(m), degree)
            if (residue.sum(axis=variables) % 2).mean() > 0.5
        ]
        residue = (residue + sum(found)) % 2
    return word ^ residue.ravel()


def list_candidates(llr, r, m, iterations, list_size):
    least_reliable = np.argsort(abs(llr))[: list_size.bit_length() - 1]
    for signs in product((1, -1), repeat=len(least_reliable)):
        forced = llr.copy()
        forced[least_reliable] = 2 * abs(llr).max() * np.array(signs)
        yield reed(soft_rpa(forced, r, m, 1, iterations), r, m)
