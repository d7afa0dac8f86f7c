"""The decoders that rest on a code's algebra: `algebraic`, `list` and `majority`."""
