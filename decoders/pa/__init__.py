"""Projection-aggregation decoding of erasures."""
