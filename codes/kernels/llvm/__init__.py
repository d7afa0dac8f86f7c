"""The instructions behind the primitives.

Numba's and llvmlite's objects have no static types, so this is where `Any` belongs.
"""
