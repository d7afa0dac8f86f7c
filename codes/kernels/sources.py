"""A hash of the source files that decide what a worker computes."""

import hashlib
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parents[2]
_FOLDERS = ("codes", "decoders", "workers")


def digest_of(package: Path) -> str:
    digest = hashlib.sha256()
    for folder in _FOLDERS:
        files = (package / folder).rglob("*.py")
        names = sorted(path.relative_to(package).as_posix() for path in files)
        # A hash of nothing would serve stale machine code, and let any node pass for ours.
        if not names:
            raise RuntimeError(f"{package / folder} holds no source file; install wersim again")
        for name in names:
            text = (package / name).read_bytes().replace(b"\r\n", b"\n")
            digest.update(name.encode() + b"\0" + text + b"\0")
    return digest.hexdigest()[:16]


@cache
def source_digest() -> str:
    return digest_of(_PACKAGE)
