"""Recursive projection-aggregation decoding of Reed-Muller codes."""
