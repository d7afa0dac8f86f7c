"""Validated parameters, `InputError`, and users' text and plug-in files."""
