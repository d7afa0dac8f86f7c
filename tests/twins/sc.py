"""Min-sum successive cancellation and list decoding, one bit at a time, with no special nodes."""

import numpy as np

from wersim.codes.algebra.gf2 import unpack


def encode(coefficients):
    """Multiply the last axis by the Kronecker power."""
    words, n = coefficients.copy(), coefficients.shape[-1]
    for stage in range(n.bit_length() - 1):
        pairs = words.reshape(-1, 2, 1 << stage)
        pairs[:, 0] ^= pairs[:, 1]
    return words


def next_llr(llr, decided):
    """For each row of `decided`, the LLR of the bit that follows those."""
    if llr.shape[1] == 1:
        return llr[:, 0]
    a, b = np.split(llr, 2, axis=1)
    half = a.shape[1]
    if decided.shape[1] < half:
        return next_llr(np.sign(a) * np.sign(b) * np.minimum(abs(a), abs(b)), decided)
    return next_llr(b + np.where(encode(decided[:, :half]), -a, a), decided[:, half:])


def rows_of(code):
    """The row of each bit of the payload and then of the CRC."""
    return code.precoding.rows if code.precoding else code.kronecker_rows


def unprecoded(code, decided):
    """The v of u = v T so far, by row, and what it adds to the next bit of u."""
    v, added = np.zeros((2, len(decided), code.n + 1), np.uint8)
    v[:, : decided.shape[1]] = decided
    if code.precoding:
        taps = dict(zip(code.precoding.rows, unpack(code.precoding.taps, code.n), strict=True))
        for row in sorted(row for row in taps if row < decided.shape[1]):
            v[:, row] ^= added[:, row]
            added[:, :-1] ^= np.outer(v[:, row], taps[row])
    return v, added[:, decided.shape[1]]


def passes_crc(code, coefficients):
    """By long division."""
    remainder = 0
    for bit in unprecoded(code, coefficients[None])[0][0, rows_of(code)] if code.crc else ():
        remainder = remainder << 1 | int(bit)
        remainder = min(remainder, remainder ^ code.crc)
    return remainder == 0


def sc(code, llr, erasures=False):
    """Each frame's codeword, and whether the decoder gives up."""
    decided, guessed = np.zeros((len(llr), 0), np.uint8), np.zeros(len(llr), bool)
    for row in range(code.n):
        if row in rows_of(code):
            value = next_llr(llr, decided)
            bits, guessed = value < 0, guessed | (value == 0)
        else:
            _, bits = unprecoded(code, decided)
        decided = np.column_stack([decided, bits])
    fails = np.array([not passes_crc(code, each) for each in decided])
    return encode(decided), fails | guessed & erasures


def scl(code, llr, size, erasures=False):
    """One frame's codeword, and whether the decoder gives up."""
    paths, metrics, overflowed = np.zeros((1, 0), np.uint8), np.zeros(1), False
    for row in range(code.n):
        value = next_llr(np.tile(llr.astype(np.float64), (len(paths), 1)), paths)
        if row in rows_of(code):
            paths = np.vstack([np.column_stack([paths, bits]) for bits in (value < 0, value >= 0)])
            metrics = np.concatenate([metrics, metrics + abs(value)])
            overflowed |= (metrics == 0).sum() > size
            kept = np.sort(np.argsort(metrics, kind="stable")[:size])
            paths, metrics = paths[kept], metrics[kept]
        else:
            _, bits = unprecoded(code, paths)
            paths = np.column_stack([paths, bits])
            metrics = metrics + np.maximum(np.where(bits, value, -value), 0)
    passes = np.array([passes_crc(code, path) for path in paths])
    best = min(range(len(paths)), key=lambda path: (not passes[path], metrics[path]))
    unsure = overflowed or (passes & (metrics == 0)).sum() != 1
    return encode(paths[best]), unsure if erasures else not passes[best]


def adaptive_scl(code, llr, largest, erasures=False):
    """Also returns the last list size."""
    size = 1
    while True:
        word, gave_up = scl(code, llr, size, erasures)
        if not gave_up or size == largest:
            return word, gave_up, size
        size = min(2 * size, largest)
