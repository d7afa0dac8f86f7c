"""The instructions of what `kernels.shuffles` declares."""

from typing import Any

from llvmlite import ir
from numba.core import types

from .emit import address
from .vector import Vector

_INDEX = ir.IntType(32)


def permute(_: Any, vector: Any, order: Any) -> Any:

    def emit(_: Any, builder: Any, signature: Any, args: Any) -> Any:
        result = args[0]
        for lane in map(_INDEX, range(vector.lanes)):
            value = builder.extract_element(args[0], builder.extract_element(args[1], lane))
            result = builder.insert_element(result, value, lane)
        return result

    return vector(vector, order), emit


def gather(_: Any, array: Any, offset: Any, order: Any) -> Any:
    if array.layout != "C":
        return None
    vector = Vector(array.dtype, order.lanes)

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        result: Any = ir.Constant(context.get_value_type(vector), ir.Undefined)
        start = address(context, builder, signature, args, vector)
        start = builder.bitcast(start, result.type.element.as_pointer())
        for lane in map(_INDEX, range(vector.lanes)):
            pointer = builder.gep(start, [builder.extract_element(args[2], lane)])
            result = builder.insert_element(result, builder.load(pointer), lane)
        return result

    return vector(array, offset, order), emit


def transpose(_: Any, source: Any, offset: Any, stride: Any, target: Any, at: Any) -> Any:
    if source.layout != "C" or target.layout != "C" or source.dtype != target.dtype:
        return None
    vector = Vector(source.dtype, 16)
    interleaved = [lane // 2 + 16 * (lane % 2) for lane in range(32)]
    halves = [ir.Constant(ir.VectorType(_INDEX, 16), interleaved[i : i + 16]) for i in (0, 16)]

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        from_array, start, apart, to_array, place = args

        def row(kind: Any, array: Any, first: Any, step: Any, index: int) -> Any:
            shift = builder.add(first, builder.mul(step, first.type(index)))
            return address(context, builder, types.void(kind, types.intp), (array, shift), vector)

        rows = [builder.load(row(source, from_array, start, apart, i), align=1) for i in range(16)]
        # Each perfect shuffle rotates the 8 bits of an element's index by one.
        for _ in range(4):
            pairs = zip(rows[:8], rows[8:], strict=True)
            rows = [builder.shuffle_vector(a, b, half) for a, b in pairs for half in halves]
        for index, values in enumerate(rows):
            builder.store(values, row(target, to_array, place, place.type(16), index), align=1)

    return types.void(source, types.intp, types.intp, target, types.intp), emit
