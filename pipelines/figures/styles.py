"""A colour for each code, a line style and marker for each decoder, and the look of bounds."""

import itertools
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from .drawing import Style

# For colour-blind readers: Okabe and Ito's palette less its yellow, and three of Paul Tol's.
# No palette is safe for them beyond these ten; the rest are only distinct.
COLOURS = (
    "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#882255", "#000000",
    "#999933", "#332288", "#8C510A", "#A04DFF", "#66D61E", "#F0168C", "#14532D", "#20D5C8",
)  # fmt: skip
GREY = "#404040"
MARKERS = "osD^xp<*>+"
DASHES = ((), (5, 2), (7, 2, 1.5, 2), (2, 1.6), (11, 3), (6, 2, 1.5, 2, 1.5, 2))
_MOST_IN_ONE_COLOUR = 4


class Identity(NamedTuple):
    """What a curve's style stands for."""

    code: Hashable
    decoder: Hashable


def _numbered(panels: Sequence[Sequence[Hashable]]) -> dict[Hashable, int]:
    """Each key keeps its number in all panels, and takes the least that is free in them."""
    numbers: dict[Hashable, int] = {}
    members, taken = [set(keys) for keys in panels], [set[int]() for _ in panels]
    for key in dict.fromkeys(itertools.chain(*panels)):
        homes = [used for used, keys in zip(taken, members, strict=True) if key in keys]
        in_use = set[int]().union(*homes)
        numbers[key] = next(number for number in itertools.count() if number not in in_use)
        for used in homes:
            used.add(numbers[key])
    return numbers


def _repeats(curves: Sequence[Identity]) -> list[int]:
    """For each curve, how many before it have its code and decoder."""
    seen: Counter[Identity] = Counter()
    repeats = []
    for curve in curves:
        repeats.append(seen[curve])
        seen[curve] += 1
    return repeats


def curve_styles(panels: Sequence[Sequence[Identity]]) -> list[list[Style]]:
    """The style of each curve of each panel.

    Where a panel has a single decoder the markers tell its codes apart, for print in grey. Where
    it has a single code and many curves, the colours tell those apart.
    """
    variants = [
        [(curve.decoder, repeat) for curve, repeat in zip(curves, _repeats(curves), strict=True)]
        for curves in panels
    ]
    colours = _numbered([[curve.code for curve in curves] for curves in panels])
    dashes = _numbered([[curve.decoder for curve in curves] for curves in panels])
    markers = _numbered(variants)
    styles: list[list[Style]] = []
    for curves, kinds in zip(panels, variants, strict=True):
        is_one_code = len({curve.code for curve in curves}) == 1
        is_crowded, is_one_kind = len(curves) > _MOST_IN_ONE_COLOUR, len(set(kinds)) == 1
        styles.append([])
        for number, (curve, kind) in enumerate(zip(curves, kinds, strict=True)):
            lap, colour = divmod(
                number if is_one_code and is_crowded else colours[curve.code], len(COLOURS)
            )
            marker = colours[curve.code] if is_one_kind else markers[kind]
            styles[-1].append(
                Style(
                    COLOURS[colour],
                    DASHES[dashes[curve.decoder] % len(DASHES)],
                    MARKERS[marker % len(MARKERS)],
                    filled=bool(kind[1] or lap % 2),
                    # Where a code's decoders agree, the first one's marker shows inside the others.
                    marker_size=4.8 if is_one_kind else 5.6 if marker else 3.8,
                )
            )
    return styles


class Tie(NamedTuple):
    """A bound's place among the curves of its panel."""

    kind: str
    subject: Hashable
    curves: Sequence[int]
    """The indices of those it is about."""


def bound_styles(ties: Iterable[Tie], curves: Sequence[Style]) -> list[Style]:
    """A pale, broad line in the colour of its curves; grey if they have several or there are none.

    Bounds of a kind share their dashes, unless they share their colour too.
    """
    ties, styles = list(ties), []
    kinds = _numbered([[tie.kind for tie in ties]])
    subjects = _numbered([[tie.subject for tie in ties]])
    taken: set[tuple[str, int]] = set()
    for tie in ties:
        theirs = {curves[index].colour for index in tie.curves}
        colour = theirs.pop() if len(theirs) == 1 else GREY
        if not curves:
            colour = COLOURS[subjects[tie.subject] % len(COLOURS)]
        number = next(n for n in itertools.count(kinds[tie.kind]) if (colour, n) not in taken)
        taken.add((colour, number))
        lap, dashes = divmod(number, len(DASHES))
        # Grey bounds often all but coincide, and thin dashes show on top of a pale line.
        is_thin = not curves or lap % 2 or (colour == GREY and dashes)
        width, opacity = (1.0, 1.0) if is_thin else (2.2, 0.45)
        styles.append(Style(colour, DASHES[dashes], width=width, opacity=opacity))
    return styles


def legend_order(curves: Sequence[Identity], ties: Sequence[Tie]) -> list[int]:
    """Indices into the curves followed by the bounds: a code's curves together, then its bounds."""
    codes = _numbered([[curve.code for curve in curves]])
    places = [codes[curve.code] for curve in curves]
    places += [max((places[index] for index in tie.curves), default=len(codes)) for tie in ties]
    return sorted(range(len(places)), key=places.__getitem__)
