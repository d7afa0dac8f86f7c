"""Cyclic redundancy checks as outer linear codes: zero initial state, no final inversion."""

import re

import numpy as np

from .crc_spellings import as_powers, other_meanings
from .inputs.spec import InputError, suggest
from .kernels.arrays import Array

MAX_DEGREE = 64

# Bit i is the coefficient of x^i. The nr polynomials are those of 3GPP TS 38.212.
NAMED = {
    "ccitt8": 0x107,
    "ccitt16": 0x11021,
    "ibm16": 0x18005,
    "ieee32": 0x104C11DB7,
    "nr6": 0x61,
    "nr11": 0xE21,
    "nr24a": 0x1864CFB,
    "nr24b": 0x1800063,
    "nr24c": 0x1B2B117,
}


def _compact(text: str) -> str:
    return text.lower().replace(" ", "")


def parse_polynomial(text: str) -> int:
    """Read a name, a sum such as `x^3 + x + 1`, or a number that includes the leading term."""
    compact = _compact(text)
    if compact in NAMED:
        return NAMED[compact]
    if re.fullmatch(r"0x[0-9a-f]{1,20}|0b[01]{1,80}|[1-9]\d{0,23}", compact):
        polynomial = int(compact, 0)
    elif all(re.fullmatch(r"1|x(\^\d{1,3})?", term) for term in compact.split("+")):
        powers = [0 if term == "1" else int(term[2:] or 1) for term in compact.split("+")]
        if len(set(powers)) < len(powers):
            raise InputError(f"{text!r} repeats a term")
        polynomial = sum(1 << power for power in powers)
    elif re.fullmatch(r"(nr|5g)[-_]?(crc)?[-_]?16", compact):
        raise InputError(f"unknown CRC {text!r}; write ccitt16, which is NR's CRC16")
    elif meanings := other_meanings(compact, NAMED):
        raise InputError(f"{text} is too large for a decimal number; {'; '.join(meanings)}")
    else:
        raise InputError(
            f"unknown CRC {text!r}; {suggest(text, NAMED)}, or write a polynomial as "
            "0x11021 or x^16 + x^12 + x^5 + 1"
        )
    for name, full in NAMED.items():
        # Tables of CRCs often drop the leading term; read as written, it is a shorter CRC.
        if compact.startswith("0x") and polynomial == full ^ 1 << degree(full):
            raise InputError(
                f"{text} looks like {name} without its leading term; write {name} or {full:#x}, "
                "or spell out the powers of x if you mean the shorter polynomial"
            )
    if not 1 <= degree(polynomial) <= MAX_DEGREE or not polynomial & 1:
        problem = (
            f"{text} is read as a polynomial, which must have a degree from 1 to {MAX_DEGREE} and "
            "the constant term 1"
        )
        raise InputError("; ".join([problem, *other_meanings(compact, NAMED)]))
    return polynomial


def describe(polynomial: int) -> str:
    return f"{as_powers(polynomial)} ({polynomial:#x}), of degree {degree(polynomial)}"


def label(text: str) -> str:
    """For a code's name."""
    return text if text in NAMED else hex(parse_polynomial(text))


def doubts(text: str) -> tuple[str, ...]:
    """A warning, if a valid spelling is likely to mean another polynomial."""
    if not (meanings := other_meanings(_compact(text), NAMED)):
        return ()
    read = f"crc: {text} is read as {describe(parse_polynomial(text))}"
    return ("; ".join([read, *meanings, "to keep it, write its powers of x"]),)


def degree(polynomial: int) -> int:
    return polynomial.bit_length() - 1


def check_bits(polynomial: int, k: int) -> Array:
    """Shape (k, degree): the remainder that each payload bit adds, highest powers first."""
    width, remainders = degree(polynomial), []
    remainder, size = polynomial ^ 1 << width, (width + 7) // 8
    for _ in range(k):
        remainders.append(remainder.to_bytes(size, "big"))
        remainder <<= 1
        if remainder >> width:
            remainder ^= polynomial
    octets = np.frombuffer(b"".join(reversed(remainders)), np.uint8).reshape(k, size)
    return np.unpackbits(octets, axis=1)[:, 8 * size - width :].copy()
