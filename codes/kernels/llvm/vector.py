"""A Numba type for LLVM's portable vectors, and its operators.

LLVM splits a vector into whatever registers the CPU has, so results never depend on the CPU.
`kernels.simd.Lanes` tells what the operators do.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba.core import types
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import lower_builtin, models, register_model


class Vector(types.Type):
    def __init__(self, dtype: Any, lanes: int) -> None:
        self.dtype = dtype
        self.lanes = lanes
        super().__init__(name=f"Vector({dtype}, {lanes})")

    @property
    def kind(self) -> int:
        """0 for floats, 1 for signed integers, 2 for unsigned integers and masks."""
        if isinstance(self.dtype, types.Float):
            return 0
        return 1 if getattr(self.dtype, "signed", False) else 2


@register_model(Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: Vector) -> None:
        lane = manager.lookup(vector.dtype).get_value_type()
        super().__init__(manager, vector, ir.VectorType(lane, vector.lanes))


def as_vector(context: Any, builder: Any, value: Any, given: Any, vector: Vector) -> Any:
    """Emit `value` as a `vector`, repeating it if it is a scalar."""
    if isinstance(given, Vector):
        return value
    empty = ir.Constant(context.get_value_type(vector), ir.Undefined)
    scalar = context.cast(builder, value, given, vector.dtype)
    first = builder.insert_element(empty, scalar, ir.IntType(32)(0))
    zeros = ir.Constant(ir.VectorType(ir.IntType(32), vector.lanes), None)
    return builder.shuffle_vector(first, empty, zeros)


def shared_vector(*operands: Any) -> Vector | None:
    """The one vector type among operands that are otherwise scalars."""
    vectors = {each for each in operands if not isinstance(each, types.Number | types.Boolean)}
    vector = vectors.pop() if len(vectors) == 1 else None
    return vector if isinstance(vector, Vector) else None


def _define(function: Any, arity: int, emit: Callable[..., Any], gives_mask: bool = False) -> None:
    register: Any = infer_global(function)

    @register
    class _Typing(AbstractTemplate):
        def generic(self, args: Any, kws: Any) -> Any:
            vector = shared_vector(*args)
            if vector is None:
                return None
            return (Vector(types.boolean, vector.lanes) if gives_mask else vector)(*args)

    def lower(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        vector: Any = shared_vector(*signature.args)
        pairs = zip(args, signature.args, strict=True)
        return emit(builder, vector.kind, *(as_vector(context, builder, *p, vector) for p in pairs))

    lower_builtin(function, *[Vector] * arity)(lower)
    for scalar in (types.Number, types.Boolean) if arity == 2 else ():
        lower_builtin(function, Vector, scalar)(lower)
        lower_builtin(function, scalar, Vector)(lower)


def _arithmetic(instructions: str) -> Callable[..., Any]:
    return lambda builder, kind, a, b: getattr(builder, instructions.split()[kind])(a, b)


def _comparison(symbol: str) -> Callable[..., Any]:
    methods = ("fcmp_ordered", "icmp_signed", "icmp_unsigned")
    return lambda builder, kind, a, b: getattr(builder, methods[kind])(symbol, a, b)


def _negate(builder: Any, kind: int, a: Any) -> Any:
    return builder.sub(ir.Constant(a.type, None), a) if kind else builder.fneg(a)


# The instruction for each `Vector.kind`; a dash where there is none.
for _name, _instructions in {
    "add": "fadd add add",
    "sub": "fsub sub sub",
    "mul": "fmul mul mul",
    "truediv": "fdiv - -",
    "and": "- and_ and_",
    "or": "- or_ or_",
    "xor": "- xor xor",
    "lshift": "- shl shl",
    "rshift": "- ashr lshr",
}.items():
    _define(getattr(operator, f"__{_name}__"), 2, _arithmetic(_instructions))
    _define(getattr(operator, f"__i{_name}__"), 2, _arithmetic(_instructions))
for _name, _symbol in dict(lt="<", le="<=", gt=">", ge=">=", eq="==", ne="!=").items():  # noqa: C408
    _define(getattr(operator, _name), 2, _comparison(_symbol), gives_mask=True)
_define(operator.neg, 1, _negate)
_define(operator.invert, 1, lambda builder, kind, a: builder.not_(a))
