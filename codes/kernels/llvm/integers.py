"""The instructions of what `kernels.integers` declares."""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba.core import types

from .emit import address, call
from .vector import Vector, as_vector, shared_vector

LINE_BYTES = 64
_SIGNED, _UNSIGNED = 1, 2


def _unsigned(bits: int, lanes: int) -> Vector:
    return Vector(types.Integer.from_bitwidth(bits, signed=False), lanes)


def _lanes(array: Any) -> int:
    return 8 * LINE_BYTES // array.dtype.bitwidth


def line_lanes(_: Any, array: Any) -> Any:
    return types.intp(array), lambda context, *_: context.get_constant(types.intp, _lanes(array))


def load_line(_: Any, array: Any, offset: Any) -> Any:
    if array.layout != "C":
        return None
    vector = Vector(array.dtype, _lanes(array))

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.load(address(context, builder, signature, args, vector), align=1)

    return vector(array, offset), emit


def saturating(operation: str) -> Callable[..., Any]:
    def define(_: Any, a: Any, b: Any) -> Any:
        vector = shared_vector(a, b)
        if vector is None or vector.kind not in (_SIGNED, _UNSIGNED):
            return None
        name = f"{'s' if vector.kind == _SIGNED else 'u'}{operation}.sat"

        def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
            second = as_vector(context, builder, args[1], b, vector)
            return call(builder, name, args[0].type, args[0], second)

        return vector(a, b), emit

    return define


def absolute(_: Any, vector: Any) -> Any:
    if vector.kind != _SIGNED:
        return None
    result, defined = _unsigned(vector.dtype.bitwidth, vector.lanes), ir.IntType(1)(0)
    return result(vector), lambda c, b, _, args: call(b, "abs", args[0].type, args[0], defined)


def times_256ths(_: Any, vector: Any, numerator: Any) -> Any:
    if vector.kind != _UNSIGNED:
        return None
    bits = vector.dtype.bitwidth
    pairs = _unsigned(2 * bits, vector.lanes // 2)

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        # Even and odd lanes are widened where they lie, which is quicker than moving them.
        kind = context.get_value_type(pairs)
        factor = as_vector(context, builder, args[1], numerator, pairs)

        def constant(value: int) -> Any:
            return ir.Constant(kind, [value] * pairs.lanes)

        def scaled(wide: Any) -> Any:
            return builder.lshr(builder.add(builder.mul(wide, factor), constant(127)), constant(8))

        both = builder.bitcast(args[0], kind)
        even = scaled(builder.and_(both, constant(2**bits - 1)))
        odd = scaled(builder.lshr(both, constant(bits)))
        return builder.bitcast(builder.or_(even, builder.shl(odd, constant(bits))), args[0].type)

    return vector(vector, numerator), emit


def unzip(_: Any, first: Any, second: Any) -> Any:
    if first != second:
        return None
    both, indices = types.UniTuple(first, 2), ir.VectorType(ir.IntType(32), first.lanes)
    orders = [ir.Constant(indices, list(range(odd, 2 * first.lanes, 2))) for odd in (0, 1)]

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        halves = [builder.shuffle_vector(*args, order) for order in orders]
        return context.make_tuple(builder, both, halves)

    return both(first, second), emit
