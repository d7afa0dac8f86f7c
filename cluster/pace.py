"""How long shards last. The more of them are out, the longer, so that one driver keeps up."""

from dataclasses import dataclass

# A shard lasts this long for each one that is out, so about 300 come back in a second however
# large the cluster is. One costs the driver about 2 ms (`benchmarks/driver.py shards`).
_SECONDS_PER_SHARD_OUT = 0.003
_PLAIN_SECONDS = 1.0
# An interrupt loses the shards that are out, so they do not grow without end.
_GROWN_SECONDS = 20.0


@dataclass(frozen=True)
class Pace:
    seconds: float
    """What a shard takes an average worker, if its point needs that much."""

    @classmethod
    def among(cls, shards_out: int) -> "Pace":
        """Few are out at the start and the end of a sweep, when short shards spread work best."""
        grown = min(shards_out * _SECONDS_PER_SHARD_OUT, _GROWN_SECONDS)
        return cls(max(_PLAIN_SECONDS, grown))

    def within(self, max_seconds: float) -> "Pace":
        """A point passes its `max_seconds` by up to a shard, which must be a small part of it."""
        return Pace(min(self.seconds, max(_PLAIN_SECONDS, max_seconds / 20)))

    @property
    def _growth(self) -> float:
        return max(0, self.seconds - _PLAIN_SECONDS)

    @property
    def shortest(self) -> float:
        """For a point that is nearly done. A short shard costs the driver as much as a long one."""
        return 0.1 + self._growth / 2

    @property
    def longest(self) -> float:
        """A slow worker hands back the rest of its shard after this long."""
        return 2.5 + 1.25 * self._growth

    def patience(self, is_queued: bool) -> float:
        """After this long a second worker gets the shard too."""
        return 3.5 + self.longest + (1.5 * self._growth if is_queued else 0)
