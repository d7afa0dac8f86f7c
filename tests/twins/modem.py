"""Constellations as the standards write them, and demapping by a sum over all points."""

import numpy as np
from scipy.special import logsumexp

_DEGREES = [45, 0, 180, 225, 90, 315, 135, 270]
_LEVELS = {
    2: lambda s: s[0] / np.sqrt(2),
    4: lambda s: s[0] * (2 - s[1]) / np.sqrt(10),
    6: lambda s: s[0] * (4 - s[1] * (2 - s[2])) / np.sqrt(42),
    8: lambda s: s[0] * (8 - s[1] * (4 - s[2] * (2 - s[3]))) / np.sqrt(170),
}


def label_bits(m):
    return np.arange(1 << m)[:, None] >> np.arange(m) & 1


def constellation(m):
    """The complex point of each row of `label_bits`."""
    bits = label_bits(m)
    if m == 3:
        return np.exp(1j * np.radians(_DEGREES))[bits @ [4, 2, 1]]
    signs = 1 - 2 * bits.T
    return signs[0] + 0j if m == 1 else _LEVELS[m](signs[::2]) + 1j * _LEVELS[m](signs[1::2])


def metrics(signal):
    """Shape (frames, symbols, labels)."""
    samples = signal.real.astype(float) + 1j * signal.imaginary
    gains = signal.gains[..., None] if len(signal.gains) else 1
    points = gains * constellation(signal.bits_per_symbol)
    return -(np.abs(samples[..., None] - points) ** 2) / (2 * signal.sigma**2)


def llrs(signal, exact):
    found, combine = metrics(signal), logsumexp if exact else np.max
    ratios = [
        combine(found[..., bit == 0], axis=-1) - combine(found[..., bit == 1], axis=-1)
        for bit in label_bits(signal.bits_per_symbol).T
    ]
    return np.stack(ratios, axis=-1).reshape(len(found), -1)


def log_likelihoods(signal, words):
    """Shape (frames, count), for bits of shape (frames or 1, count, n). Any padding may follow."""
    found, m, total = metrics(signal), signal.bits_per_symbol, 0
    for symbol in range(found.shape[1]):
        bits = words[..., symbol * m : (symbol + 1) * m]
        used = bits.shape[-1]
        table = logsumexp(found[:, symbol].reshape(len(found), -1, 1 << used), axis=1)
        total = total + np.take_along_axis(table, bits @ (1 << np.arange(used)), axis=1)
    return total
