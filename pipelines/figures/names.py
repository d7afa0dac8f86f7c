"""What the names in a table say about a code or a bound."""

import re

from ..results.modulations import share_a_modem
from ..results.table import Row

_SIZE = re.compile(r" \((\d+),(\d+)(?:,[^)]*)?\)")


def with_subject(bound: Row) -> Row:
    """The row with a `code`, `n` and `k`. In a table that lacks them, the bound's name has them."""
    known = {column: bound.get(column) for column in ("code", "n", "k")}
    if not any(known.values()):
        if size := _SIZE.search(bound["bound"] or ""):
            known |= {"n": int(size[1]), "k": int(size[2])}
        elif code := re.search(r", (\w+\(.*\)[^,]*)", bound["bound"] or ""):
            known["code"] = code[1]
    return bound | known


def family(code: str) -> str:
    """`bch+ccitt16` for `bch(256,131)+ccitt16`."""
    if re.match(r"[^(:]*\.\w+ \(", code):
        stem = "matrix"  # Such a code is named after its file.
    else:
        stem = code.split()[0] if ":" in code else code.partition("(")[0].strip()
    return (stem or code) + "".join(re.findall(r"(?<=\))\+\w+", code))


def variant(code: str) -> str:
    """What the name says besides the family and the size, such as `dv=3,seed=1`."""
    keys = [key for key in re.findall(r"\w+=[^,()]+", code) if key[:2] not in ("n=", "k=", "m=")]
    rest = re.sub(r"^\+\w+", "", code.rpartition(")")[2]) if ")" in code else ""
    rest = "" if rest == " subcode" else rest  # That of a BCH code only reaches a size.
    return (",".join(keys) + rest).strip()


def bound_kind(bound: Row) -> str:
    """The bound's name without its code or size."""
    name = bound["bound"] or bound["curve"]
    return name.replace(f", {bound['code']}", "") if bound["code"] else _SIZE.sub("", name)


def is_about(bound: Row, curve: Row) -> bool:
    if not share_a_modem(bound, curve):
        return False
    is_of_size = bound["n"] is not None and (bound["n"], bound["k"]) == (curve["n"], curve["k"])
    if not bound["code"]:
        return is_of_size
    # rm(128,29) is rm(r=2,m=7).
    is_alike = is_of_size and family(curve["code"] or "") == family(bound["code"])
    return bound["code"] == curve["code"] or is_alike
