"""The instructions of what `kernels.simd` declares."""

from typing import Any

from llvmlite import ir
from numba.core import types

from .emit import address, call
from .vector import Vector, as_vector, shared_vector


def load(_: Any, array: Any, offset: Any, lanes: Any) -> Any:
    if array.layout != "C" or not isinstance(lanes, types.IntegerLiteral):
        return None
    vector = Vector(array.dtype, lanes.literal_value)

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.load(address(context, builder, signature, args, vector), align=1)

    return vector(array, offset, lanes), emit


def store(_: Any, array: Any, offset: Any, vector: Any) -> Any:
    if array.layout != "C" or vector.dtype != array.dtype:
        return None

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.store(args[2], address(context, builder, signature, args, vector), align=1)

    return types.void(array, offset, vector), emit


def splat(_: Any, value: Any, dtype: Any, lanes: Any) -> Any:
    if not isinstance(lanes, types.IntegerLiteral):
        return None
    vector = Vector(dtype.instance_type, lanes.literal_value)
    return vector(value, dtype, lanes), lambda c, b, _, args: as_vector(
        c, b, args[0], value, vector
    )


def lane_numbers(_: Any, dtype: Any, lanes: Any) -> Any:
    if not isinstance(lanes, types.IntegerLiteral):
        return None
    vector = Vector(dtype.instance_type, lanes.literal_value)
    numbers = list(range(vector.lanes))
    return vector(dtype, lanes), lambda c, *_: ir.Constant(c.get_value_type(vector), numbers)


def select(_: Any, mask: Any, yes: Any, no: Any) -> Any:
    vector: Any = shared_vector(yes, no)

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        first = as_vector(context, builder, args[1], yes, vector)
        return builder.select(args[0], first, as_vector(context, builder, args[2], no, vector))

    return vector(mask, yes, no), emit


def convert(_: Any, vector: Any, dtype: Any) -> Any:
    target = Vector(dtype.instance_type, vector.lanes)
    growth = target.dtype.bitwidth - getattr(vector.dtype, "bitwidth", 1)
    if vector.kind == 0:
        name = ("fpext" if growth > 0 else "fptrunc", "fptosi", "fptoui")[target.kind]
    elif target.kind == 0:
        name = "sitofp" if vector.kind == 1 else "uitofp"
    elif growth > 0:
        name = "sext" if vector.kind == 1 else "zext"
    else:
        name = "trunc" if growth else "bitcast"
    return target(vector, dtype), lambda c, b, _, a: getattr(b, name)(
        a[0], c.get_value_type(target)
    )


def reinterpret(_: Any, value: Any, dtype: Any) -> Any:
    target = dtype.instance_type
    if isinstance(value, Vector):
        target = Vector(target, value.lanes * value.dtype.bitwidth // target.bitwidth)
    return target(value, dtype), lambda c, b, _, args: b.bitcast(args[0], c.get_value_type(target))


def mask_to_bits(_: Any, mask: Any) -> Any:

    def emit(_: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.zext(builder.bitcast(args[0], ir.IntType(mask.lanes)), ir.IntType(64))

    return types.uint64(mask), emit


def bits_to_mask(_: Any, bits: Any, lanes: Any) -> Any:
    if not isinstance(lanes, types.IntegerLiteral):
        return None
    mask = Vector(types.boolean, lanes.literal_value)

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        low = builder.trunc(args[0], ir.IntType(mask.lanes))
        return builder.bitcast(low, context.get_value_type(mask))

    return mask(bits, lanes), emit


def square_root(_: Any, vector: Any) -> Any:
    return vector(vector), lambda c, b, _, args: call(b, "sqrt", args[0].type, args[0])


def popcount(_: Any, value: Any) -> Any:
    result = value if isinstance(value, Vector) else types.int64
    return result(value), lambda c, b, _, args: call(b, "ctpop", args[0].type, args[0])


def trailing_zeros(_: Any, word: Any) -> Any:
    defined = ir.IntType(1)(0)
    return types.int64(word), lambda c, b, _, args: call(b, "cttz", args[0].type, args[0], defined)
