"""The 8-bit NR LDPC decoder alone, beside those of srsRAN_4G 23.04, on the same frames.

The code has k = 8448, with its CRC, and n = 16,896. Both sides run at most 10 layered iterations.
srsRAN stops when the CRC holds, and wersim at a zero syndrome. At 0 dB neither ever stops. Only
wersim's time includes quantising.
"""

import argparse
import ctypes
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

from wersim.codes import FAMILIES
from wersim.codes.algebra.gf2 import unpack
from wersim.codes.kernels.arrays import Array
from wersim.decoders import DECODERS
from wersim.decoders.received.bits import SoftBits
from wersim.workers.chain import Chain
from wersim.workers.channels import CHANNELS
from wersim.workers.point import Point

K, N, LIFTING, ITERATIONS, BATCH = 8448, 16896, 384, 10, 128
CRC_BITS, CRC_POLYNOMIAL, PUNCTURED = 24, 0x1800063, 2 * LIFTING
CODE = {"family": "nr_ldpc", "k": K, "n": N}
OURS = {"type": "bp", "rule": "min-sum", "schedule": "layered", "iterations": ITERATIONS, "bits": 8}
# Of several corrections and input gains, each side has those that gave it the fewest errors.
CORRECTION = {"offset": 0.5}
THEIR_SCALE, THEIR_GAIN, THEIR_LIMIT = 0.875, 2, 63
THEIR_TYPES = {"AVX2": 4, "AVX-512": 6}

Timed = Callable[[Array], tuple[float, Array]]
"""From the LLRs of the bits that were sent to CPU seconds and each frame's K decided bits."""


class _Arguments(ctypes.Structure):
    _fields_ = (
        ("type", ctypes.c_int),
        ("base_graph_from_zero", ctypes.c_int),
        ("lifting", ctypes.c_uint16),
        ("scale", ctypes.c_float),
        ("iterations", ctypes.c_uint32),
    )


def theirs(library: ctypes.CDLL, kind: int) -> Timed | None:
    """None if the library was built without this type of decoder."""
    decoder, crc = ctypes.create_string_buffer(4096), ctypes.create_string_buffer(4096)
    arguments = _Arguments(kind, 0, LIFTING, THEIR_SCALE, ITERATIONS)
    if library.srsran_ldpc_decoder_init(decoder, ctypes.byref(arguments)):
        return None
    library.srsran_crc_init(crc, CRC_POLYNOMIAL, CRC_BITS)
    decode = library.srsran_ldpc_decoder_decode_crc_c
    decode.argtypes = [*[ctypes.c_void_p] * 3, ctypes.c_uint32, ctypes.c_void_p]

    def run(llr: Array) -> tuple[float, Array]:
        steps, bits = np.zeros((len(llr), 66 * LIFTING), np.int8), np.ones((len(llr), K), np.uint8)
        steps[:, :N] = np.rint(llr * THEIR_GAIN).clip(-THEIR_LIMIT, THEIR_LIMIT)
        rows = [(row.ctypes.data, out.ctypes.data) for row, out in zip(steps, bits, strict=True)]
        began = time.process_time()
        for row, out in rows:
            decode(decoder, row, out, N, crc)
        return time.process_time() - began, bits

    return run


def ours() -> Timed:
    mother = FAMILIES.parse(CODE).build(None).mother
    assert mother is not None
    decode = DECODERS.parse(OURS | CORRECTION).prepare(mother.code, SoftBits)

    def run(llr: Array) -> tuple[float, Array]:
        received = SoftBits(np.pad(llr, [(0, 0), (PUNCTURED, 0)]))
        began = time.process_time()
        words = decode(received).words
        return time.process_time() - began, unpack(words, N + PUNCTURED)[:, :K]

    run(np.zeros((1, N), np.float32))
    return run


def compare(sides: dict[str, Timed], ebn0_db: float, batches: int) -> None:
    """The sides take turns, a batch at a time. A word error is a wrong bit among the K."""
    code = FAMILIES.parse(CODE | {"k": K - CRC_BITS, "crc": "nr24b"}).build(None)
    channel = CHANNELS.parse({"type": "awgn", "ebn0_db": ebn0_db})
    chain = Chain(Point(1, code, channel, DECODERS.parse(OURS)))
    seconds, errors = dict.fromkeys(sides, 0.0), dict.fromkeys(sides, 0)
    for batch in range(batches):
        sent, received = chain.send(batch * BATCH, BATCH)
        assert isinstance(received, SoftBits)
        # Without noise, decoding fills in the punctured bits.
        truth = sides["wersim"](4 - 8 * unpack(sent, N).astype(np.float32))[1]
        for name, run in sides.items():
            took, bits = run(received.llr)
            seconds[name] += took
            errors[name] += int((bits != truth).any(axis=1).sum())
    for name, took in seconds.items():
        speed, lead = batches * BATCH * K / took / 1e6, took / seconds["wersim"]
        print(f"| {ebn0_db:g} | {name} | {errors[name]} | {speed:,.0f} | {lead:.1f}x |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library", type=Path, help="a shared library with srsRAN's LDPC and CRC")
    parser.add_argument("--batches", type=int, default=8, help=f"of {BATCH} frames, at each Eb/N0")
    parser.add_argument("--ebn0-db", type=float, nargs="+", default=[0, 1.4, 1.6, 2])
    arguments = parser.parse_args()
    if arguments.batches < 1:
        parser.error(f"--batches {arguments.batches} is not a positive number")
    try:
        library = ctypes.CDLL(str(arguments.library.absolute()))
        found = {f"srsRAN {name}": theirs(library, kind) for name, kind in THEIR_TYPES.items()}
    except (OSError, AttributeError) as error:
        parser.error(f"{error}; give a shared library built from srsRAN_4G's lib/src/phy")
    sides = {"wersim": ours()} | {name: run for name, run in found.items() if run}
    frames = arguments.batches * BATCH
    print(f"| Eb/N0 (dB) | decoder | errors in {frames:,} | Mb/s | wersim's lead |")
    print("| ---: | --- | ---: | ---: | ---: |")
    for ebn0_db in arguments.ebn0_db:
        compare(sides, ebn0_db, arguments.batches)


if __name__ == "__main__":
    main()
