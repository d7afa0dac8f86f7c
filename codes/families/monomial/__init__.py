"""Codes spanned by rows of the Kronecker power: Reed-Muller, polar and their relatives."""
