"""Random stream, version 1. Stored results depend on every bit of it."""
