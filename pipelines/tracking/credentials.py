"""Keeps the credentials in a tracking URI out of everything that is printed."""

import os
import re
from urllib.parse import quote, unquote

# Up to the last @, since a password may hold any character.
_USER_INFO = re.compile(r"(?s)([\w+-]+://)?+(.*)@")
_SECRET_OPTION = re.compile(r"(?i)(?:password|passwd|pwd|token|secret|key)=([^&;]+)")
_SECRET_VARIABLES = ("MLFLOW_TRACKING_PASSWORD", "MLFLOW_TRACKING_TOKEN")
_DELIMITER = re.compile(r"[/#?@:\\\[\]\s]")
_USER_AND_NO_PORT = re.compile(r"[^:/#?@\[]*:(?!\d+[/#?])[^/#?@]*[/#?]")


def escaped(uri: str) -> str:
    """With `/`, `#` and `?` in the password percent-encoded, where they can mean nothing else."""
    found = _USER_INFO.match(uri)
    if not (found and found[1] and _USER_AND_NO_PORT.match(found[2])):
        return uri
    user, _, password = found[2].partition(":")
    return f"{found[1]}{user}:{quote(password, safe='%')}@{uri[found.end() :]}"


def without_credentials(uri: str) -> str:
    options = [option.span(1) for option in _SECRET_OPTION.finditer(uri)]
    if found := _USER_INFO.match(uri):
        scheme, start = found[1] or "", found.end()
    else:
        scheme, start = "", 0
    shown = scheme
    for begin, end in options:
        if end > start:
            shown, start = f"{shown}{uri[start:begin]}***", end
    return shown + uri[start:]


def redacted(text: str, uri: str) -> str | None:
    """`text` without the URI's credentials, or None if it may still hold a part of them."""
    secrets = [*_SECRET_OPTION.findall(uri), *map(os.environ.get, _SECRET_VARIABLES)]
    for form in (uri, escaped(uri)):
        text = text.replace(form, without_credentials(uri))
        if found := _USER_INFO.match(form):
            text = text.replace(f"{found[2]}@", "")
            secrets.append(found[2].split(":", 1)[-1])
    for secret in sorted(filter(None, secrets), key=len, reverse=True):
        for form in (secret, unquote(secret), quote(secret), quote(secret, safe="")):
            text = text.replace(form, "***")
    # A parser cuts a password at a delimiter, and quotes the pieces as a host, port or path.
    cut = " ".join(secret for secret in secrets if secret and _DELIMITER.search(secret))
    return None if _words(cut) & _words(text) else text


def _words(text: str) -> set[str]:
    return set(re.findall(r"[^\W_]+", f"{text} {unquote(text)}".lower()))
