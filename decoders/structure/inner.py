"""The light words of the larger code that a decoder works on, which lacks the CRC and precoding."""

import numpy as np

from ...codes.binary import BINARY, TREE_CODES, BinaryCode
from ...codes.code import Code, mother_of
from ...codes.families.monomial.kronecker import exponent_of, kronecker_code
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ...codes.puncturing import NOWHERE
from ...codes.sparse import sparse_code
from ..sc.tree import free_rows
from .codewords import light_codewords
from .findings import Findings
from .graph import has_graph


def _inner_code(code: BinaryCode, kept: Array, shortened: Array) -> BinaryCode:
    if TREE_CODES.includes(code) and (code.crc or code.precoding):
        inner = kronecker_code(code.name, exponent_of(code.n), free_rows(code).tolist())
        return inner.restricted(kept, shortened)[0] if len(shortened) else inner.systematic()
    if code.edges is not None and has_graph(code) and code.crc:
        checks, bits = code.edges[np.isin(code.edges[:, 1], kept)].T
        edges = np.column_stack([checks, np.searchsorted(kept, bits)])
        return sparse_code(code.name, len(kept), edges, 1)
    raise InputError(f"{code.name} has no tree or graph that leaves out a CRC or a precoding")


def inner_codewords(code: Code, seed: int = 0, effort: float = 1.0) -> Findings:
    """In those positions of the mother that are not shortened, if the code has a mother."""
    mother = BINARY.require(mother_of(code), "the search for codewords takes")
    sent = code.mother.sent if code.mother else np.arange(code.n)
    shortened = code.mother.shortened if code.mother else NOWHERE
    kept = np.setdiff1d(np.arange(mother.n), shortened)
    findings = light_codewords(_inner_code(mother, kept, shortened), seed, effort)
    return findings._replace(sent=np.searchsorted(kept, sent))
