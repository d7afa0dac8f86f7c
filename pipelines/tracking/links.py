"""Links to a store's UI: a server's own, or the one that `wersim ui` serves under a secret path."""

import json
import re
import secrets
import shlex
import tempfile
from dataclasses import dataclass
from pathlib import Path

from ...codes.inputs.hashing import hash_of
from .store import Store, home

_PORT = 5000
_PAGE = """<!doctype html><meta charset="utf-8"><title>wersim</title>
<script>location.replace({root} + location.hash)</script>
"""


@dataclass(frozen=True)
class UiAddress:
    """Where `wersim ui` serves a store. It is kept in a private page that leads there.

    So a link can be printed before the server runs, and a log gets the page's path and no secret.
    """

    page: Path
    port: int
    secret: str

    @classmethod
    def of(cls, store: Store, port: int | None = None, is_renewed: bool = False) -> "UiAddress":
        """The address that is kept, with the changes asked for. They count after `keep`."""
        page = home() / "ui" / f"{hash_of(ascii(str(store))).hex()[:12]}.html"
        try:
            kept = re.search(r":(\d{1,5})/([0-9a-f]{32})/", page.read_text(errors="replace"))
            # What others could read is no secret.
            is_renewed |= bool(page.stat().st_mode & page.parent.stat().st_mode & 0o077)
        except OSError:
            kept = None
        secret = kept[2] if kept and not is_renewed else secrets.token_hex(16)
        return cls(page, port or (int(kept[1]) if kept else _PORT), secret)

    def keep(self) -> None:
        text = _PAGE.format(root=json.dumps(self.link()))
        if self.page.is_file() and self.page.read_text(errors="replace") == text:
            return
        self.page.parent.mkdir(0o700, parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=self.page.parent, delete=False) as draft:
            draft.write(text)
        Path(draft.name).replace(self.page)

    def link(self, route: str = "") -> str:
        return f"http://127.0.0.1:{self.port}/{self.secret}/" + (f"#{route}" if route else "")


def link(store: Store, route: str, may_hold_secret: bool = False) -> str | None:
    """None if the UI's address is not known, or cannot be kept."""
    if store.is_server:
        root = str(store).rstrip("/")
        return f"{root}/#{route}" if root.startswith(("http://", "https://")) else None
    address = UiAddress.of(store)
    try:
        address.keep()
    except OSError:
        return None
    return address.link(route) if may_hold_secret else f"{address.page.as_uri()}#{route}"


def ui_command(store: Store) -> str:
    return shlex.join(["wersim", "ui", *(["--tracking-uri", str(store)] * store.is_given)])
