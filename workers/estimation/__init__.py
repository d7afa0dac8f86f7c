"""Estimates of word error rates too low to count. Start at `method.py`."""
