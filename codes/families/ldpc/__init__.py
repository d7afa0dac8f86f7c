"""Regular low-density parity-check codes."""
