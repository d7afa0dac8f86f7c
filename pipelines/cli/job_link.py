"""The link that `wersim submit` prints."""

from contextlib import suppress

from ..config.sweep import Sweep
from ..running.submit import job_store
from ..tracking.landing import link_ahead
from ..tracking.store import Store, is_loopback


def job_link(sweep: Sweep, address: str, tracking_uri: str | None, sweep_id: str) -> str:
    """A link needs the server that the job will log to, and an answer from it."""
    target, link = job_store(tracking_uri, address), None
    uri = "" if target.is_fallback else target.uri or ""
    if uri.startswith(("http://", "https://")) and (is_loopback(address) or not is_loopback(uri)):
        with suppress(Exception):  # The job is under way, and the head may well reach it.
            link = link_ahead(Store(uri), sweep, sweep_id)
    return link or "the link is at the start of the job's log"
