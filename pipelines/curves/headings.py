"""What the heading of a column means, however a paper or a simulator spells it."""

import re
import unicodedata
from typing import NamedTuple

from ...codes.inputs.spec import InputError, suggest
from ...workers.channels import CHANNELS
from ..results.table import RESULT_COLUMNS

UNNAMED_AXIS = "snr"
"""Stands for a channel value of which the heading does not say what it is."""
DOUBTFUL_AXIS = "errors"
"""A channel's key, and also the usual heading of a count of word errors."""

# The channel that a column implies, where the file names none. Of several columns the first here
# is the axis, since a table of an SNR often has its sigma and its count of errors too.
AXES = {
    axis: next(name for name in CHANNELS.entries if axis in CHANNELS[name].axes)
    for axis in sorted(
        (axis for channel in CHANNELS.specs() for axis in channel.axes),
        key=lambda axis: (not axis.endswith("_db"), axis == DOUBTFUL_AXIS, axis in RESULT_COLUMNS),
    )
}
_SYNONYMS = {
    "fer": "wer",
    "bler": "wer",
    "label": "curve",
    "frame_errors": "word_errors",
    **dict.fromkeys(("ebn0", "eb_n0", "eb_n0_db"), "ebn0_db"),
    **dict.fromkeys(("esn0", "es_n0", "es_n0_db"), "esn0_db"),
}
_NUMBER_OF = "(?:(?:n|nb|no|num|number|total)_?(?:of_)?)?"
_UNIT = "(?:block|blk|frame|word|codeword|packet)"
_RATE = "_?error_?(?:rate|ratio|probability)"
_SPELLINGS = {
    "ebn0_db": "(?:snr_)?e_?b_?(?:over_?)?n_?[0o](?:_?in)?(?:_?db)?",
    "esn0_db": "(?:snr_)?e_?s_?(?:over_?)?n_?[0o](?:_?in)?(?:_?db)?",
    "erasure": "erasure_(?:probability|prob|rate)",
    "p": "crossover(?:_probability|_prob)?",
    UNNAMED_AXIS: "x|(?:.*_)?snrs?(?:_?db)?(?:_(?!kind|type).*)?|(?:.*_)?db",
    "wer": f"y|cer|per|{_UNIT}{_RATE}",
    "ber": f"bit{_RATE}",
    "frames": f"{_NUMBER_OF}(?:{_UNIT}s|trials)|fra",
    "word_errors": f"{_NUMBER_OF}{_UNIT}_?err(?:ors?|s)?|fe",
}
_NAMED_RATE = re.compile(r"(?<![^\W_])(fer|bler|wer|ber)(?![^\W_])", re.IGNORECASE)
_OF_PAYLOADS = re.compile(r"(?<![a-z])(?:fer|bler|fe)(?![a-z])|block|blk|frame", re.IGNORECASE)
_PERCENT = re.compile(r"[(\[]?(?:in )?(?:%|percent|pct)[)\]]?(?=\s|$)", re.IGNORECASE)
_FACTOR = re.compile(
    r"(?:[(\[] ?[x*\N{MULTIPLICATION SIGN}]?(?= ?10\D)"
    r"|[(\[ ] ?x|[(\[]? ?[*\N{MULTIPLICATION SIGN}]) ?"
    r"(?:1e|10\^[{(]?|10(?=[-\N{MINUS SIGN}]))[-+\N{MINUS SIGN}]?(\d{1,2})[})\] ]*$",
    re.IGNORECASE,
)
_NO_RATE = re.compile(r"(?:.*_)?(?:low|high|lower|upper|lo|hi|ci\d*|std|err|log\d*)(?:_.*)?")


class Heading(NamedTuple):
    name: str
    """A column of the results, an axis, or else the heading in lower case."""
    text: str
    is_exact: bool = True
    """If not, the column gives way to an exact one of the same name."""
    label: str = ""
    """The curve, in a table with a column for each: `SC` for `FER SC`."""
    is_percent: bool = False
    decades: int = 0
    """3 for `FER (x1e-3)`, and for `FER x 1e3` too: no rate is printed smaller than it is."""

    @property
    def counts_payloads(self) -> bool:
        """Whether it speaks of frames or blocks, as AFF3CT, Sionna and the standards do."""
        return bool(_OF_PAYLOADS.search(self.text))


def plain(text: str) -> str:
    return re.sub(r"[^a-z0-9]+", "_", text.lower()).strip("_")


def heading_of(text: str) -> Heading:
    text = unicodedata.normalize("NFKC", text.strip()[:500])
    if factor := _FACTOR.search(text):
        unscaled = heading_of(text[: factor.start()])
        if unscaled.name in ("wer", "ber"):
            return unscaled._replace(text=text, decades=int(factor[1]))
    bare = _PERCENT.sub("", text)
    name = plain(bare)
    found = Heading(_SYNONYMS.get(name, name), text, is_percent=bare != text)
    if found.name in RESULT_COLUMNS or found.name in AXES:
        return found
    if (rate := _NAMED_RATE.search(bare)) and not _NO_RATE.fullmatch(name):
        label = f"{bare[: rate.start()]} {bare[rate.end() :]}".strip(" _-:,")
        label = label[1:-1] if re.fullmatch(r"\([^()]*\)|\[[^\[\]]*\]", label) else label
        quantity = _SYNONYMS.get(rate[1].lower(), rate[1].lower())
        return found._replace(name=quantity, is_exact=False, label=" ".join(label.split()))
    meant = next((key for key, form in _SPELLINGS.items() if re.fullmatch(form, name)), name)
    return found._replace(name=meant, is_exact=meant == name)


def axis_of(x: str) -> tuple[str, str]:
    """The channel and the axis that `--x` names, as `ebn0_db` or as `qsc p`."""
    channel, _, rest = x.strip().partition(" ")
    if channel in CHANNELS.entries and heading_of(rest).name in CHANNELS[channel].axes:
        return channel, heading_of(rest).name
    if (axis := heading_of(x).name) not in AXES:
        raise InputError(f"--x {x} names no channel value; {suggest(x, AXES)}")
    return AXES[axis], axis
