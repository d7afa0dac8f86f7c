"""What it takes to define a primitive that emits LLVM instructions."""

from collections.abc import Callable
from typing import Any, TypeVar

from llvmlite import ir
from numba.core import cgutils, types
from numba.extending import intrinsic

from .vector import Vector

Declaration = TypeVar("Declaration", bound=Callable[..., object])


def primitive(define: Callable[..., Any]) -> Callable[[Declaration], Declaration]:
    """Decorates a function that has types and a docstring but no body, and makes it a primitive.

    `define` maps Numba's types of the arguments to a signature and a function that emits the
    instructions, or to None if they do not fit.
    """
    compiled: Any = intrinsic(prefer_literal=True)(define)
    return lambda declaration: compiled


def reduction(name: str) -> Callable[..., Any]:
    """Defines the primitive that folds a vector's lanes with one of LLVM's reductions."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return call(builder, f"vector.reduce.{name}", args[0].type.element, args[0])

    return lambda _, vector: (vector.dtype(vector), emit)


def address(context: Any, builder: Any, signature: Any, args: Any, vector: Vector) -> Any:
    array = context.make_array(signature.args[0])(context, builder, args[0])
    offset = context.cast(builder, args[1], signature.args[1], types.intp)
    pointer = builder.gep(array.data, [offset])
    return builder.bitcast(pointer, context.get_value_type(vector).as_pointer())


def call(builder: Any, name: str, result: Any, *args: Any) -> Any:
    """Call the LLVM intrinsic `name`, overloaded on its first argument."""
    first = args[0].type
    if isinstance(first, ir.VectorType):
        suffix = f"v{first.count}{first.element.intrinsic_name}"
    else:
        suffix = first.intrinsic_name
    kind = ir.FunctionType(result, [each.type for each in args])
    function = cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.{suffix}")
    return builder.call(function, args)
