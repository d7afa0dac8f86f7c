"""A code as users see it, in the Python API and in their plug-ins: plain NumPy arrays."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import code as internal
from .algebra.gf2 import unpack
from .algebra.sparse_matrix import packed_rows
from .binary import BINARY, MAX_LENGTH, BinaryCode
from .inputs.spec import InputError
from .kernels.arrays import Array


class Code:
    """A linear code, or one with a fixed `offset`. `wersim.build_code` makes one.

    Attributes:
        name: As in the `code` column of the results.
        n: The symbols that are sent, after puncturing and shortening.
        k: The symbols of a message. A CRC's bits are not among them.
        q: The size of the alphabet, 2 for a binary code.
        distance: A lower bound on the minimum distance.

    Example:
        >>> import wersim
        >>> code = wersim.build_code({"family": "bch", "n": 7, "k": 4})
        >>> code.n, code.k, code.q, code.distance
        (7, 4, 2, 3)
    """

    def __init__(self, code: internal.Code) -> None:
        self._code = code
        self.name: str = code.name
        self.n: int = code.n
        self.k: int = code.k
        self.q: int = code.q
        self.distance: int = code.distance

    def __repr__(self) -> str:
        return f"<wersim.Code {self.name}>"

    @property
    def information_positions(self) -> NDArray[np.int64]:
        """The k positions of a codeword that hold its message, from 0.

        Where the encoder is not systematic, as that of a convolutional or NR code, they only
        determine the codeword; `wersim.decode` returns the message.

        Example:
            >>> import wersim
            >>> code = wersim.build_code({"family": "bch", "n": 7, "k": 4})
            >>> code.encode([1, 0, 1, 1])[code.information_positions].tolist()
            [1, 0, 1, 1]
        """
        return np.array(self._code.information, np.int64)

    @property
    def generator(self) -> NDArray[np.unsignedinteger]:
        """Shape (k, n): what `encode` multiplies by, before it adds `offset`.

        For a systematic code it is the identity on the information positions.

        Example:
            >>> import wersim
            >>> code = wersim.build_code({"family": "bch", "n": 7, "k": 4})
            >>> ([1, 0, 1, 1] @ code.generator % 2).tolist() == code.encode([1, 0, 1, 1]).tolist()
            True
        """
        self._require_dense()
        return self.encode(np.eye(self.k, dtype=np.uint8)) ^ self.offset

    @property
    def offset(self) -> NDArray[np.unsignedinteger]:
        """Shape (n,): what a message of zeros is encoded as. It is zero for a linear code.

        The NR polar downlink has one, as its CRC is preset and masked. `generator` and
        `parity_check` describe the codewords with the offset taken off.

        Example:
            >>> import wersim
            >>> code = wersim.build_code(dict(family="nr_polar", k=12, n=54, link="downlink"))
            >>> word = code.encode([1] * 12)
            >>> bool(code.offset.any()), bool((code.parity_check @ (word ^ code.offset) % 2).any())
            (True, False)
        """
        return self.encode(np.zeros(self.k, np.uint8))

    @property
    def parity_check(self) -> NDArray[np.uint8]:
        """Of a binary code: the matrix that defines it if that is sparse, else a systematic one.

        It is returned as a dense array with n columns.

        Example:
            >>> import wersim
            >>> code = wersim.build_code({"family": "bch", "n": 7, "k": 4})
            >>> (code.parity_check @ code.encode([1, 0, 1, 1]) % 2).tolist()
            [0, 0, 0]
        """
        self._require_dense()
        return unpack(packed_rows(binary_code_of(self).parity_checks()), self.n)

    def encode(self, messages: ArrayLike) -> NDArray[np.unsignedinteger]:
        """Turn messages into codewords of shape (..., n).

        Args:
            messages: Symbols from 0 to q - 1, of shape (..., k).

        Example:
            >>> import wersim
            >>> code = wersim.build_code({"generator": [[1, 0, 1], [0, 1, 1]]})
            >>> code.encode([[0, 1], [1, 1]]).tolist()
            [[0, 1, 1], [1, 1, 0]]
        """
        symbols = np.asarray(messages)
        if symbols.shape[-1:] != (self.k,):
            raise InputError(f"messages must have shape (..., {self.k}), not {symbols.shape}")
        is_whole = symbols.dtype.kind in "biu" or (
            symbols.dtype.kind == "f" and (symbols % 1 == 0).all()
        )
        if not is_whole or (symbols.size and not 0 <= symbols.min() <= symbols.max() < self.q):
            raise InputError(f"messages must hold whole numbers from 0 to {self.q - 1}")
        rows = np.array(symbols.reshape(-1, self.k), np.uint16, order="C")
        return self._encoder(rows).reshape(*symbols.shape[:-1], self.n)

    @cached_property
    def _encoder(self) -> Callable[[Array], Array]:
        return self._code.message_encoder()

    def __reduce__(self) -> tuple[type["Code"], tuple[internal.Code]]:
        return Code, (self._code,)

    def _require_dense(self) -> None:
        if self.n > MAX_LENGTH:
            raise InputError(f"dense matrices are limited to n = {MAX_LENGTH:,}, not {self.n:,}")


def binary_code_of(code: Code) -> BinaryCode:
    if not isinstance(code, Code):
        raise InputError(f"expected a code from wersim.build_code, not {type(code).__name__}")
    return BINARY.require(code._code, "this works on")
