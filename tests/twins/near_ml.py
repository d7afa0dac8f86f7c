"""The parts of the near-ML search, by listing everything or in plain floating point."""

from itertools import product

import numpy as np

from support.points import generator_bits
from wersim.codes.algebra.gf2 import unpack


def costs(code, received, words):
    """Of words that must be codewords."""
    bits = unpack(words, code.n)
    assert np.array_equal(bits[:, code.information].astype(float) @ generator_bits(code) % 2, bits)
    return ((bits ^ (received.llr < 0)) * np.abs(received.llr).astype(float)).sum(axis=1)


def patterns(members, levels, highest):
    """Every set of `members` whose levels add up to at most `highest`, with that sum."""
    found = {frozenset(): 0}
    for member in members:
        for chosen, level in list(found.items()):
            if level + levels[member] <= highest:
                found[chosen | {member}] = level + levels[member]
    return found


def signature(pattern, signatures):
    return int(np.bitwise_xor.reduce(signatures[list(pattern)]))


def boxed(halves, signatures, top, bucket_bits, group_bits, target):
    """By bucket, the pairs of a pattern from each half within `top` that belong to one pass."""
    groups = [{}, {}]
    for half, listed in enumerate(halves):
        for pattern, level in listed.items():
            word = signature(pattern, signatures)
            group = (word >> bucket_bits) % 2**group_bits
            groups[half].setdefault(group, []).append((pattern, level, word))
    buckets = [set() for _ in range(2**bucket_bits)]
    for group, firsts in groups[0].items():
        for (a, a_level, x), (b, b_level, y) in product(firsts, groups[1].get(group ^ target, ())):
            if a_level + b_level <= top:
                buckets[(x ^ y) % 2**bucket_bits].add(a | b)
    return buckets


def log_products(bits, errors, tilts, shrink):
    """For each m, log2 of the sum over patterns e on the m most reliable positions of
    2^-(shrink distance(e, errors) + tilt cost(e))."""
    order = np.argsort(bits, kind="stable")[::-1]
    cost, wrong = np.outer(bits[order].astype(float), tilts), errors[order, None]
    return np.cumsum(np.logaddexp2(-shrink * wrong, -cost - shrink * (1 - wrong)), axis=0)


def layered_beliefs(llr, edges, iterations, trust):
    beliefs, messages = llr.astype(float), np.zeros((len(llr), len(edges)))
    for _, check in product(range(iterations), np.unique(edges[:, 0])):
        own = np.flatnonzero(edges[:, 0] == check)
        incoming = beliefs[:, edges[own, 1]] - messages[:, own]
        halves = np.tanh(incoming / 2)
        messages[:, own] = trust * 2 * np.arctanh(halves.prod(axis=1, keepdims=True) / halves)
        beliefs[:, edges[own, 1]] = incoming + messages[:, own]
    return beliefs
