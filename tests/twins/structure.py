"""Codewords, absorbing sets and orbits, by trying everything."""

from collections import defaultdict
from itertools import combinations

import numpy as np
from scipy.sparse.csgraph import connected_components


def codewords(code):
    """The supports of all nonzero codewords, by (weight, 0)."""
    messages = (np.arange(1, 2**code.k)[:, None] >> np.arange(code.k) & 1).astype(np.uint8)
    classes = defaultdict(set)
    for word in code.message_encoder()(messages):
        classes[int(word.sum()), 0].add(tuple(np.flatnonzero(word).tolist()))
    return dict(sorted(classes.items()))


def trapping_class(checks, members):
    """(a, b) of a connected codeword or elementary absorbing set, and else None."""
    part = checks[:, list(members)]
    held = part.sum(axis=1)
    odd = held % 2
    is_absorbing = held.max() <= 2 and (2 * odd @ part < part.sum(axis=0)).all()
    if (odd.any() and not is_absorbing) or connected_components(part.T @ part)[0] > 1:
        return None
    return len(members), int(odd.sum())


def trapping_sets(checks, positions, largest):
    classes = defaultdict(set)
    for size in range(1, largest + 1):
        sets = np.array(list(combinations(positions, size)))
        odd = checks.T[sets].sum(axis=1) % 2
        # In no set that counts does a bit have half of its checks odd.
        may_count = 2 * np.take_along_axis(odd @ checks, sets, 1) < checks.sum(axis=0)[sets]
        for members in sets[may_count.all(axis=1) | ~odd.any(axis=1)].tolist():
            if name := trapping_class(checks, members):
                classes[name].add(tuple(members))
    return classes


def orbit(members, cycles):
    after = {
        a: b
        for cycle in cycles.tolist()
        for a, b in zip(cycle, [*cycle[1:], cycle[0]], strict=True)
    }
    images = [frozenset(members)]
    while (image := frozenset(after.get(p, p) for p in images[-1])) != images[0]:
        images.append(image)
    return frozenset(images)
