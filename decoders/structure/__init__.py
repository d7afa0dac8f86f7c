"""Searches for what makes a decoder fail when there is little noise. Start at `findings.py`."""
