"""Successive cancellation: `sc` and `scl`."""
