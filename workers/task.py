"""What a worker process does with a shard, and the points it keeps prepared between shards."""

import time
import traceback
from collections.abc import Callable
from dataclasses import replace

from ..codes.inputs.hashing import hash_of
from ..codes.kernels.jit import compiling_for, watching_compiler
from .chain import Chain
from .channels.values import MAX_POINTS
from .counts import SPLITTING, Job, Shard, ShardResult, Slice, copied
from .noiseless import noiseless_warning
from .point import Point
from .shard import run_shard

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


def simulate(identity: str, fetch: Callable[[], Point], limits: tuple) -> ShardResult:
    """`fetch` is called only if this process has not prepared the point lately."""
    with compiling_for(identity):
        return _simulate(identity, fetch, limits)


def _simulate(identity: str, fetch: Callable[[], Point], limits: tuple) -> ShardResult:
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
    if limits[-1] == SPLITTING:
        return replace(_run_slice(chain, Slice(*limits)), warning=warning)
    return replace(run_shard(chain, Shard(*limits)), warning=warning)


def _run_slice(chain: Chain, part: Slice) -> ShardResult:
    from .estimation.jobs import advance

    # Ray's arrays are read-only, for which every kernel would be compiled a second time.
    plan, state = (None if each is None else copied(each) for each in (part.plan, part.state))
    began, compiled = time.process_time(), []
    try:
        with watching_compiler(lambda: compiled.append(time.process_time())):
            found = advance(chain, part.job, plan, state, part.max_seconds)
    except Exception:
        return ShardResult.failed(traceback.format_exc())
    # The estimator compiles as it goes, which must not use up a point's `max_seconds`.
    seconds = min([time.process_time(), *compiled]) - began
    return ShardResult.of_slice(Job(found.record, found.done, int(found.decodes), seconds))


def forget_points() -> None:
    """Become as a new worker."""
    _prepared.clear()
    _warnings.clear()
