"""Regenerates one frame of a point from its index."""

import io
from dataclasses import fields
from pathlib import Path

import numpy as np

from ...codes.algebra.gf2 import unpack
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ...workers.chain import Chain
from ...workers.point import Point
from ..config.sweep import Sweep
from ..curves.sources import one_matching
from ..results.checkpoint import Checkpoint, DamagedCheckpointError
from ..results.folder import CHECKPOINT


def choose_point(sweep: Sweep, label: str, value: float | None) -> Point:
    label = one_matching(label, (curve.label for curve in sweep.curves))
    curve = next(curve for curve in sweep.curves if curve.label == label)
    indices = curve.in_table_order()
    values = [sweep.points[index].value for index in indices]
    if value is None and len(values) == 1:
        value = values[0]
    if value not in values:
        raise InputError(f"give --at one of {', '.join(f'{each:.15g}' for each in values)}")
    return sweep.points[indices[values.index(value)]]


def wrong_frames(point: Point, folder: Path) -> list[int]:
    """The first word errors, from a result folder's checkpoint or those downloaded from MLflow."""
    found: set[int] = set()
    for path in (*folder.glob(CHECKPOINT), *folder.glob(f"checkpoints/*/{CHECKPOINT}")):
        try:
            stored = Checkpoint.from_bytes(path.read_bytes()).work.get(point.identity, ())
        except DamagedCheckpointError:
            continue
        found.update(frame for prefix in stored for frame in prefix.wrong_frames)
    return sorted(found)


def replay_frame(point: Point, frame: int) -> dict[str, Array]:
    chain = Chain(point)
    sent, received = chain.send(frame, 1)
    arrays = {"sent": sent, "decoded": chain.decode(received).words}
    for field in fields(received):
        if isinstance(value := getattr(received, field.name), np.ndarray) and field.name != "seeds":
            arrays[field.name] = value
    if isinstance(llr := getattr(received, "llr", None), np.ndarray):
        arrays["llr"] = llr
    # Only packed bits are held as uint64.
    plain = {
        name: unpack(value[0], point.code.n) if value.dtype == np.uint64 else value[0]
        for name, value in arrays.items()
    }
    counts = chain.count(frame, 1)
    return plain | {
        "frame": np.array(frame),
        "word_error": counts["word_errors"][0],
        "gave_up": counts["failures"][0],
        "bit_errors": counts["bit_errors"][0],
    }


def npz_bytes(arrays: dict[str, Array]) -> bytes:
    buffer = io.BytesIO()
    np.savez(buffer, allow_pickle=False, **arrays)
    return buffer.getvalue()
