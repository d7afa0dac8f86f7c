"""What the tests of the standards' LDPC codes share."""

import hashlib

import numpy as np

from support.points import chain
from wersim.codes import FAMILIES
from wersim.codes.algebra.gf2 import pack
from wersim.codes.code import DesignChannel
from wersim.codes.public import Code
from wersim.workers.noiseless import noiseless_errors


def built(family, bits_per_symbol=1, **keys):
    channel = DesignChannel(0.0, lambda value, block: None, bits_per_symbol)
    return FAMILIES.parse({"family": family, **keys}).build(channel)


def messages(k, frames=3):
    return np.random.default_rng(k).integers(0, 2, (frames, k), np.uint8)


def syndromes(ones, words):
    checks, positions = np.asarray(ones).T
    return np.array([np.bincount(checks, word[positions]) % 2 for word in words])


def decodes_without_noise(code):
    link = chain(code, {"type": "awgn", "sigma": 0.5}, {"type": "bp", "rule": "min-sum"})
    return noiseless_errors(link, 4.0, 0, 3) == 0


def fingerprint(codes):
    """Of what the codes send for a fixed message, and of the digests that key their streams."""
    words, digests = hashlib.sha256(), hashlib.sha256()
    for code in codes:
        message = np.frombuffer(hashlib.shake_128(b"message").digest(code.k), np.uint8) & 1
        words.update(pack(Code(code).encode(message)).tobytes())
        digests.update(code.digest.encode())
    return words.hexdigest()[:12], digests.hexdigest()[:12]
