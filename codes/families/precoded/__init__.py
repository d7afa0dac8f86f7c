"""Polar codes whose frozen bits may be sums of earlier bits."""
