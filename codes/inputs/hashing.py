"""A hash of plain settings. Stream keys and stored work rest on it, so it may never change."""

import hashlib
import json


def hash_of(meaning: object) -> bytes:
    return hashlib.sha256(json.dumps(meaning, sort_keys=True).encode()).digest()
