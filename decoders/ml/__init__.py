"""The decoders that work from an information set: `ml` and `osd`."""
