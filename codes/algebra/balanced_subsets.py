"""Subsets of one size that cover every element equally often, found by maximum flow.

One flow from variables to monomials, as Ivanov and Urbanke sketch it, may use a monomial in part,
and so does not select a set. The flows here are those that prove Baranyai's theorem, one for each
element. All subsets are split into a chosen group and the rest, but at first only their number is
known. Each flow settles how many in either group, among those that agree so far, take the next
element.
"""

from collections import Counter
from math import comb

from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_flow

_SOURCE, _CHOSEN, _REST, _SINK = range(4)

Prefixes = Counter[tuple[int, int]]
"""How many subsets of a group start with a given mask."""


def balanced_subsets(elements: int, size: int, count: int) -> list[int]:
    """`count` different masks with `size` ones each. `elements` must divide `count * size`."""
    groups = {_CHOSEN: count, _REST: comb(elements, size) - count}
    shares = {group: members * size // elements for group, members in groups.items()}
    prefixes = +Counter({(group, 0): members for group, members in groups.items()})
    for later in reversed(range(elements)):
        takers = _route(prefixes, shares, size, later)
        prefixes -= takers
        prefixes.update({(group, mask | 1 << later): n for (group, mask), n in takers.items()})
    return sorted(mask for group, mask in prefixes if group == _CHOSEN)


def _route(prefixes: Prefixes, shares: dict[int, int], size: int, later: int) -> Prefixes:
    """Who takes the next element, when `later` more follow it.

    A group must use it `share` times, and a prefix once for each way to complete it afterwards.
    Spreading every subset's missing elements evenly is a fractional flow that does so, and hence
    there is a whole one.
    """
    masks = sorted({mask for _, mask in prefixes if mask.bit_count() < size})
    node = {mask: _SINK + 1 + index for index, mask in enumerate(masks)}
    middle = [key for key in prefixes if key[1] in node]
    edges = [(_SOURCE, group, share) for group, share in shares.items()]
    edges += [(group, node[mask], prefixes[group, mask]) for group, mask in middle]
    edges += [(node[mask], _SINK, comb(later, size - mask.bit_count() - 1)) for mask in masks]
    tails, heads, capacities = zip(*edges, strict=True)
    network = csr_array((capacities, (tails, heads)), (_SINK + 1 + len(masks),) * 2, dtype="int32")
    flow = maximum_flow(network, _SOURCE, _SINK, method="dinic").flow[:_SINK].toarray()
    return +Counter({(group, mask): int(flow[group, node[mask]]) for group, mask in middle})
