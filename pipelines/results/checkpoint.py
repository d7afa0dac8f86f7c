"""All the work that a folder has ever seen, filed under each point's identity.

A point keeps each result it has ended on and the prefix it has reached since. All are totals from
frame 0, so any of them is a sound place to go on from, whatever the stop rule is now.

An estimate keeps its jobs, done or half done, under an identity of its own. They too hold under
any stop rule.
"""

import json
import uuid
from dataclasses import dataclass, field
from typing import Any

from ...cluster.stopping import Prefix
from ...codes.inputs.hashing import hash_of
from ...codes.inputs.spec import InputError
from ...workers.counts import Counts, Jobs, jobs_ahead
from ..config.pinned_keys import FORMAT_VERSION
from .stored_jobs import as_plain, from_plain


class DamagedCheckpointError(ValueError):
    pass


@dataclass
class Checkpoint:
    sweep_id: str = field(default_factory=lambda: uuid.uuid4().hex)
    """Finds the sweep's MLflow run."""
    config_hash: str = ""
    """Of the config whose results the folder shows."""
    work: dict[str, dict[Prefix, bool]] = field(default_factory=dict)
    """For each identity, its prefixes and whether each was once a result."""
    estimates: dict[str, Jobs] = field(default_factory=dict)

    @property
    def is_empty(self) -> bool:
        return not self.work and not self.estimates

    def record_jobs(self, identity: str, jobs: Jobs, is_result: bool = False) -> bool:
        """Returns whether anything changed. A result needs no half-done job, and they are large."""
        old = self.estimates.get(identity, {})
        new = old | jobs_ahead(jobs, old)
        if is_result:
            new = {number: job for number, job in new.items() if job.done}
        if new != old:
            self.estimates[identity] = new
        return new != old

    def record(self, identity: str, prefix: Prefix, is_result: bool) -> None:
        stored, frames = self.work.get(identity, {}), prefix.counts.frames
        same = [old for old, kept in stored.items() if kept and old.counts.frames == frames]
        if not frames or any(_knowledge(old) >= _knowledge(prefix) for old in same):
            return
        stored = {old: kept for old, kept in stored.items() if old not in same}
        ahead = {old: kept for old, kept in stored.items() if kept or old.counts.frames > frames}
        self.work[identity] = ahead | {prefix: is_result or bool(same)}

    def exceeds(self, other: "Checkpoint") -> bool:
        """Whether this has a result that `other` lacks, or has gone further at some point.

        Half-done jobs do not count, since a checkpoint may drop them.
        """
        for identity, jobs in self.estimates.items():
            if any(
                job.done for job in jobs_ahead(jobs, other.estimates.get(identity, {})).values()
            ):
                return True
        for identity, stored in self.work.items():
            theirs = other.work.get(identity, {})
            reached = max((prefix.counts.frames for prefix in theirs), default=0)
            results = {prefix.counts.frames for prefix, is_result in theirs.items() if is_result}
            for prefix, is_result in stored.items():
                frames = prefix.counts.frames
                if frames > reached or (is_result and frames not in results):
                    return True
        return False

    def merge(self, other: "Checkpoint") -> bool:
        """Returns whether `other` exceeded this. Nothing is dropped: stop rules may differ."""
        was_behind = other.exceeds(self)
        for identity, jobs in other.estimates.items():
            self.record_jobs(identity, jobs)
        if not was_behind:
            return False
        for identity, theirs in other.work.items():
            ours = self.work.get(identity, {})
            # Of two prefixes with the same frames, the one that comes later here stays.
            both = sorted([*theirs.items(), *ours.items()], key=lambda e: (e[1], _knowledge(e[0])))
            self.work[identity] = dict({entry[0].counts.frames: entry for entry in both}.values())
        return True

    def to_bytes(self) -> bytes:
        work = {
            identity: [
                vars(prefix) | {"counts": prefix.counts._asdict(), "is_result": is_result}
                for prefix, is_result in stored.items()
            ]
            for identity, stored in self.work.items()
        }
        body = {"sweep_id": self.sweep_id, "config_hash": self.config_hash, "work": work}
        if self.estimates:
            body["estimates"] = as_plain(self.estimates)
        sealed = {"format_version": FORMAT_VERSION, "sha256": hash_of(body).hex(), "body": body}
        return json.dumps(sealed, separators=(",", ":")).encode()

    @classmethod
    def from_bytes(cls, data: bytes) -> "Checkpoint":
        try:
            sealed = json.loads(data)
            is_newer, body = sealed["format_version"] > FORMAT_VERSION, sealed.get("body")
            is_intact = sealed.get("sha256") == hash_of(body).hex()
        except (ValueError, KeyError, TypeError):
            raise DamagedCheckpointError("it is cut short or not a checkpoint") from None
        if is_newer:
            raise InputError("the checkpoint was written by a newer wersim; upgrade to continue it")
        if not is_intact:
            raise DamagedCheckpointError("its checksum does not match")
        work = {
            identity: {_prefix(entry): entry["is_result"] for entry in entries}
            for identity, entries in body["work"].items()
        }
        try:
            estimates = from_plain(body.get("estimates", {}))
        except (ValueError, KeyError, TypeError, AttributeError):
            raise DamagedCheckpointError("its estimates are not as wersim wrote them") from None
        return cls(body["sweep_id"], body["config_hash"], work, estimates)


def _knowledge(prefix: Prefix) -> tuple[int, int]:
    """Of two prefixes with the same frames, a rule on payload errors can use the greater."""
    return -prefix.counts.payload_unknown, prefix.last_payload_error


def _prefix(entry: dict[str, Any]) -> Prefix:
    counts, wrong_frames = Counts(**entry["counts"]), tuple(entry["wrong_frames"])
    if "payload_errors" not in entry["counts"]:
        counts = counts._replace(payload_unknown=counts.frames)
    last = entry.get("last_payload_error", -1)
    return Prefix(counts, entry["cpu_seconds"], entry["last_error"], wrong_frames, last)
