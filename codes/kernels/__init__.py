"""How kernels are compiled, and the vector primitives they are made of. No code or config."""

# Notes the state of the source files before any module that holds a kernel has run.
from . import sources as sources
