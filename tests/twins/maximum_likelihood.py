"""Exact maximum likelihood, by scoring every codeword."""

from functools import lru_cache

import numpy as np

from twins.modem import log_likelihoods
from wersim.codes.algebra.gf2 import unpack


@lru_cache(1)
def _codewords(code):
    messages = np.arange(code.q**code.k)[:, None] // code.q ** np.arange(code.k) % code.q
    return code.message_encoder()(messages.astype(np.uint16))


def _scores(code, sent, received):
    """Of every codeword in every frame, and of each frame's own word."""
    frames = np.arange(len(sent))
    if signal := getattr(getattr(received, "demapped", received), "signal", None):
        m, book = code.q.bit_length() - 1, _codewords(code)
        own = sent if hasattr(received, "demapped") else unpack(sent, code.n)
        book, own = ((w[..., None] >> np.arange(m) & 1).reshape(len(w), -1) for w in (book, own))
        return log_likelihoods(signal, book[None]), log_likelihoods(signal, own[:, None])
    if hasattr(received, "closeness"):
        book = _codewords(code).astype(np.uint16)
        return received.closeness(frames, book[None]), received.closeness(frames, sent[:, None])
    llr = received.llr.astype(np.float64)
    book = _codewords(code).astype(np.float64)
    return -llr @ book.T, -(llr * unpack(sent, code.n)).sum(axis=1, keepdims=True)


def chances_of_ml(code, sent, received):
    """For each frame, the probability that an ML decoder that guesses among ties is right.

    Where nearer is not likelier, as with erasures or a known number of errors, the words that could
    have been sent are those just as near as the one that was.
    """
    scores, own = _scores(code, sent, received)
    scores -= own
    rounding = 1e-12 * (1 + np.abs(own))
    chances = 1 / np.count_nonzero(np.abs(scores) <= rounding, axis=1)
    if received.more_likely(np.arange(0), sent, sent) is None:
        return chances
    return np.where(scores.max(axis=1) > rounding[:, 0], 0, chances)
