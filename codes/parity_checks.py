"""A parity-check matrix for any binary code, to write to a file."""

import numpy as np

from .algebra.gf2 import null_space, unpack
from .algebra.sparse_matrix import MAX_ONES, SparseMatrix
from .binary import BinaryCode
from .inputs.spec import InputError
from .kernels.arrays import Array
from .sparse import SparseCode


def _without_punctured(code: SparseCode) -> Array:
    """Spend each punctured position's lightest check on removing it from the others."""
    checks: dict[int, set[int]] = {}
    for check, position in code.checks.tolist():
        checks.setdefault(check, set()).add(position)
    holders = {position: set[int]() for position in range(code.n, code.form.width)}
    for check, position in code.checks[code.checks[:, 1] >= code.n].tolist():
        holders[position].add(check)
    ones = len(code.checks)
    for position in sorted(holders, key=lambda position: len(holders[position])):
        lightest, *others = sorted(holders[position], key=lambda c: (len(checks[c]), c))
        spent = checks.pop(lightest)
        for check in others:
            ones += len(spent) - 2 * len(spent & checks[check])
            checks[check] ^= spent
        for touched in spent & holders.keys():
            holders[touched] ^= {lightest, *others}
        if ones > MAX_ONES:
            raise InputError(
                f"without its punctured columns, the H of {code.name} has over {MAX_ONES:,} ones; "
                "export the code without puncture"
            )
    pairs = [(check, position) for check, row in checks.items() for position in row]
    return np.array(pairs, np.int64).reshape(-1, 2)


def parity_check_matrix(code: BinaryCode) -> SparseMatrix:
    """Of the code as it is sent, with its CRC. A sparse code keeps its own checks where it can."""
    if not isinstance(code, SparseCode):
        ones = np.argwhere(unpack(null_space(code.generator, code.n), code.n))
    else:
        ones = _without_punctured(code) if code.form.width > code.n else code.checks
    in_use, row = np.unique(ones[:, 0], return_inverse=True)
    return SparseMatrix(max(1, len(in_use)), code.n, np.column_stack([row, ones[:, 1]]))
