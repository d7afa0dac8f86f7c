"""Lifted affine-invariant codes."""
