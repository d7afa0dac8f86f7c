"""The instructions of what `kernels.prefetch` declares."""

from typing import Any

from llvmlite import ir
from numba.core import cgutils, types


def prefetch(_: Any, array: Any, offset: Any) -> Any:
    def emit(context: Any, builder: Any, _: Any, args: Any) -> None:
        data = context.make_array(array)(context, builder, args[0]).data
        element = builder.gep(data, [context.cast(builder, args[1], offset, types.intp)])
        number = ir.IntType(32)
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, number, number, number])
        function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        for_reading, into_all_caches, as_data = number(0), number(3), number(1)
        address = builder.bitcast(element, cgutils.voidptr_t)
        builder.call(function, [address, for_reading, into_all_caches, as_data])

    return types.void(array, offset), emit
