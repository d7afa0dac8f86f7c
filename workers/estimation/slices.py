"""What a worker process does with a slice of a job. It keeps its points as it does for shards."""

import time
import traceback

from ...codes.kernels.jit import watching_compiler
from ..chain import Chain
from ..counts import Job, ShardResult, Slice, copied
from .jobs import advance


def run_slice(chain: Chain, limits: tuple) -> ShardResult:
    part = Slice(*limits)
    # Ray's arrays are read-only, for which every kernel would be compiled a second time.
    plan, state = (None if each is None else copied(each) for each in (part.plan, part.state))
    began, compiled = time.process_time(), []
    try:
        with watching_compiler(lambda: compiled.append(time.process_time())):
            found = advance(chain, part.job, plan, state, part.max_seconds)
    except Exception:
        return ShardResult.failed(traceback.format_exc())
    # Kernels are compiled as the job comes to them, which must not use up `max_seconds`.
    seconds = min([time.process_time(), *compiled]) - began
    return ShardResult.of_slice(Job(found.record, found.done, int(found.decodes), seconds))
