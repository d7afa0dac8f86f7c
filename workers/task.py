"""What a worker process does with a shard, and the points it keeps prepared between shards."""

import traceback
from collections.abc import Callable
from dataclasses import replace

from ..codes.inputs.hashing import hash_of
from ..codes.kernels.jit import compiling_for
from .chain import Chain
from .channels.values import MAX_POINTS
from .counts import Shard, ShardResult
from .noiseless import noiseless_warning
from .point import Point
from .shard import run_shard

_Run = Callable[[Chain, tuple], ShardResult]
_KEPT = 4
_prepared: dict[str, tuple[Chain, str | None]] = {}
_warnings: dict[bytes, str | None] = {}


def _warning_for(chain: Chain) -> str | None:
    """Points that differ only in their noise share one trial."""
    code, channel = chain.point.code, chain.point.channel
    key = hash_of(
        [
            code.name,
            code.digest,
            channel.type,
            channel.fixed_settings,
            chain.point.decoder.settings(),
        ]
    )
    if key not in _warnings:
        if len(_warnings) >= MAX_POINTS:
            _warnings.clear()
        _warnings[key] = noiseless_warning(chain)
    return _warnings[key]


def _count(chain: Chain, limits: tuple) -> ShardResult:
    return run_shard(chain, Shard(*limits))


def simulate(
    identity: str, fetch: Callable[[], Point], limits: tuple, run: _Run = _count
) -> ShardResult:
    """`fetch` is called only if this process has not prepared the point lately."""
    with compiling_for(identity):
        return _simulate(identity, fetch, limits, run)


def _simulate(identity: str, fetch: Callable[[], Point], limits: tuple, run: _Run) -> ShardResult:
    prepared = _prepared.pop(identity, None)
    if prepared is None:
        point = fetch()
        try:
            chain = Chain(point)
        except Exception:
            return ShardResult.failed(traceback.format_exc())
        prepared = chain, _warning_for(chain)
    chain, warning = _prepared[identity] = prepared
    if len(_prepared) > _KEPT:
        del _prepared[next(iter(_prepared))]
    # Every shard carries the warning, as a worker can outlive the sweep that first heard it.
    return replace(run(chain, limits), warning=warning)


def forget_points() -> None:
    """Become as a new worker."""
    _prepared.clear()
    _warnings.clear()
