"""What stands behind `wersim.__all__`."""
