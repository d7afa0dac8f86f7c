"""A hash of the source files that decide what a worker computes, and a watch on their edits."""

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


def _stamp(path: Path) -> tuple[int, ...]:
    """Unlike the text, this stays different after an edit is undone."""
    try:
        status = path.stat()
    except OSError:
        return ()
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


_STAMPS = {path: _stamp(path) for folder in _FOLDERS for path in (_PACKAGE / folder).rglob("*.py")}


def sources_are_unedited() -> bool:
    """If not, the modules that this process has imported need not be those that it hashed."""
    return all(_stamp(path) == stamp for path, stamp in _STAMPS.items())
