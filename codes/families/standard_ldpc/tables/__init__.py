"""The standards' numbers, as text in which a semicolon ends a row.

In a base matrix, `5:17` is a circulant in block column 5 whose row r has its one in column r + 17.
"""
