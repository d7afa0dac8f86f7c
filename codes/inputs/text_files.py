"""The one place that reads a user's file, and turns it into text."""

import codecs
from pathlib import Path

from .spec import InputError


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            # A pipe has no size to look at beforehand.
            data = file.read(limit + 1) if path.stat().st_size <= limit else None
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if data is None or len(data) > limit:
        raise InputError(f"{path} is larger than the limit of {limit >> 20} MB")
    return data


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # Without a mark, UTF-16 shows in the zero half of each ASCII character.
    halves = [byte == 0 for byte in data[:4]]
    if halves == [False, True] * 2:
        return "utf-16-le"
    return "utf-16-be" if halves == [True, False] * 2 else "utf-8"


def decode_text(path: Path, data: bytes, errors: str = "strict") -> str:
    """UTF-8, UTF-16 or UTF-32 with any line ends. `errors` is as for `bytes.decode`."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding, errors)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(f"{path}:{line}: not valid text; save the file as UTF-8") from None
    if "\0" in text:
        raise InputError(f"{path}: not valid text; save the file as UTF-8")
    # DOS tools end a file with Ctrl-Z, and a CRLF file written in text mode gets a second CR.
    text = text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\r\n", "\n")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, limit: int) -> str:
    """Of at most `limit` bytes."""
    return decode_text(path, read_bytes(path, limit))
