"""How kernels are compiled, and the vector primitives they are made of. No code or config."""
