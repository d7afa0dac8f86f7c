"""What it takes to define a primitive that emits LLVM instructions."""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba.core import cgutils, types
from numba.extending import intrinsic

from .vector import Vector


def primitive(define: Callable[..., Any]) -> Any:
    """`define` maps argument types to a signature and a function that emits the instructions."""
    return intrinsic(prefer_literal=True)(define)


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
