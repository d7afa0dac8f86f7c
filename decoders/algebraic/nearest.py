"""From a list of candidates to a decision."""

import numpy as np

from ...codes.kernels.arrays import Array
from ..decoder import Decisions
from ..received.symbols import Measured


def nearest_of_lists(received: Measured, guesses: Array, lists: Array, sizes: Array) -> Decisions:
    """Choose the first of the nearest in each list. With an empty one, give up and guess."""
    words = np.where((sizes > 0)[:, None], lists[:, 0], guesses)
    several = np.flatnonzero(sizes > 1)
    scores = received.closeness(several, lists[several])
    scores[np.arange(lists.shape[1]) >= sizes[several, None]] = -np.inf
    words[several] = lists[several, scores.argmax(axis=1)]
    return Decisions(words, sizes == 0, lists=lists, list_sizes=sizes)
