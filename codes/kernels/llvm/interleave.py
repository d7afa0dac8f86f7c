"""The instructions of what `kernels.interleave` declares."""

from typing import Any

from llvmlite import ir
from numba.core import types

from .emit import address
from .vector import Vector

_LANES = 16


def _order(lanes: list[int]) -> Any:
    return ir.Constant(ir.VectorType(ir.IntType(32), len(lanes)), lanes)


def interleave(
    _: Any, source: Any, offset: Any, stride: Any, rows: Any, target: Any, at: Any
) -> Any:
    is_plain = source.layout == target.layout == "C" and source.dtype == target.dtype
    if not is_plain or not isinstance(rows, types.IntegerLiteral):
        return None
    count = rows.literal_value

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        from_array, start, apart, _, to_array, place = args

        def pointer(kind: Any, array: Any, index: Any, lanes: int) -> Any:
            vector = Vector(kind.dtype, lanes)
            return address(context, builder, types.void(kind, types.intp), (array, index), vector)

        starts = [builder.add(start, builder.mul(apart, start.type(row))) for row in range(count)]
        parts = [
            builder.load(pointer(source, from_array, each, _LANES), align=1) for each in starts
        ]
        while len(parts) > 1:
            both = _order(list(range(2 * parts[0].type.count)))
            pairs = zip(parts[::2], [*parts[1::2], parts[0]], strict=False)
            parts = [builder.shuffle_vector(first, second, both) for first, second in pairs]
        order = _order([row * _LANES + lane for lane in range(_LANES) for row in range(count)])
        values = builder.shuffle_vector(parts[0], parts[0], order)
        builder.store(values, pointer(target, to_array, place, count * _LANES), align=1)

    return types.void(source, types.intp, types.intp, rows, target, types.intp), emit
