"""Figures, as images and as pgfplots."""
