"""Machine code on disk. It is never stale, and a damaged file only costs a compilation.

This rests on private names of Numba's cache, so pyproject.toml limits Numba's version.
"""

import hashlib
import pickle
import uuid
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numba
from numba.core import caching, config, serialize

from .sources import sources_are_unedited

_CHECKSUM_BYTES = hashlib.sha256().digest_size


class _CheckedFiles:
    """One kernel's files, one for each signature and CPU, each led by its checksum.

    Numba's own share an index, in which two workers can give one name to different signatures.
    """

    def __init__(self, stem: Path, source_stamp: object) -> None:
        self._stem, self._source_stamp = stem, source_stamp

    def _path(self, key: object) -> Path:
        name = hashlib.sha256(f"{numba.__version__} {key}".encode()).hexdigest()[:16]
        return self._stem.with_name(f"{self._stem.name}.{name}.nbc")

    def load(self, key: object) -> object:
        try:
            content = self._path(key).read_bytes()
        except OSError:
            return None
        checksum, body = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
        if hashlib.sha256(body).digest() != checksum or not sources_are_unedited():
            return None
        made_for, compiled = pickle.loads(body)
        return compiled if made_for == (key, self._source_stamp) else None

    def save(self, key: object, compiled: object) -> None:
        if not sources_are_unedited():
            return
        body, path = serialize.dumps(((key, self._source_stamp), compiled)), self._path(key)
        draft = path.with_suffix(f".{uuid.uuid4().hex[:16]}")
        try:
            draft.write_bytes(hashlib.sha256(body).digest() + body)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)

    def flush(self) -> None:
        for path in self._stem.parent.glob(f"{self._stem.name}.*.nbc"):
            path.unlink(missing_ok=True)


class KernelCache(caching.FunctionCache):
    def __init__(self, function: Callable[..., Any], folder: Path) -> None:
        settings: Any = config
        users_folder, settings.CACHE_DIR = settings.CACHE_DIR, str(folder)
        try:
            super().__init__(function)
        finally:
            settings.CACHE_DIR = users_folder
        inner: Any = self._impl
        stem = Path(self.cache_path, inner.filename_base)
        self._cache_file = _CheckedFiles(stem, inner.locator.get_source_stamp())

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError):  # A full disk only costs the next run a compilation.
            super().save_overload(sig, data)
