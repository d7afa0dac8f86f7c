"""A sweep in progress."""
