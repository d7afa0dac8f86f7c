"""Codes whose light codewords or trapping sets are known, built from their definitions."""

import numpy as np
from scipy.linalg import block_diag

from wersim.codes import FAMILIES
from wersim.codes.algebra.gf2 import pack, unpack
from wersim.codes.binary import BinaryCode
from wersim.codes.sparse import sparse_code


def built(family, **keys):
    return FAMILIES.parse({"family": family, **keys}).build()


def of_generator(rows):
    rows = np.ascontiguousarray(rows, np.uint8)
    return BinaryCode("rows", rows.shape[1], pack(rows)).systematic()


def of_checks(checks):
    return sparse_code("checks", checks.shape[1], np.argwhere(checks), 1)


def side_by_side(*codes):
    return of_generator(block_diag(*(unpack(code.generator, code.n) for code in codes)))


def kronecker(m):
    positions = np.arange(2**m)
    return (positions[:, None] & positions == positions).astype(int)


def pac():
    """(128,64), with the profile of RM(3,7) and the convolution 1011011."""
    taps = sum(np.eye(128, k=delay, dtype=int) for delay in (0, 2, 3, 5, 6))
    return of_generator(taps[np.bitwise_count(np.arange(128)) >= 4] @ kronecker(7) % 2)


def tail_biting(k=64):
    """Rate 1/2, with the generators 133 and 171."""
    row = np.zeros(2 * k, int)
    row[:14] = [int(bit) for pair in zip("1011011", "1111001", strict=True) for bit in pair]
    return of_generator([np.roll(row, 2 * shift) for shift in range(k)])


def circulants(shifts, size):
    """-1 is a block of zeros."""
    identity = np.eye(size, dtype=int)
    return np.block([[np.roll(identity, s, axis=1) * (s >= 0) for s in row] for row in shifts])


def tanner_checks():
    """Tanner's (155,64) code."""
    return circulants([[5**row * 2**column % 31 for column in range(5)] for row in range(3)], 31)


def accumulated(addresses, size, step):
    """The checks of a code built as those of DVB-S2 are, with blocks of `size` bits."""
    m = size * step
    payload = np.zeros((m, len(addresses) * size), int)
    for block, line in enumerate(addresses):
        for bit in range(size):
            payload[(np.array(line) + bit * step) % m, block * size + bit] = 1
    return np.hstack([payload, np.eye(m, dtype=int) + np.eye(m, k=-1, dtype=int)])


def sets_of(findings):
    """By class. No set may be listed twice."""
    sets = {
        (c.size, c.odd_checks): set(map(tuple, c.supports().tolist())) for c in findings.classes
    }
    assert [len(each) for each in sets.values()] == [each.found for each in findings.classes]
    return sets
