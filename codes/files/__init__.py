"""Readers and writers of matrix and reliability files."""
