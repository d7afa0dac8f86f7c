"""The CPU time to read each form of file, at a usual size and at ten times that."""

import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

import numpy as np

from wersim.codes.files.alist import alist_lines
from wersim.codes.files.matrix import reading_of
from wersim.codes.files.position_sets import read_set
from wersim.codes.files.reading import Keys
from wersim.codes.files.reliability import read_positions
from wersim.codes.inputs.spec import InputError
from wersim.pipelines.curves.csv_table import read_csv_curves

Reader = Callable[[Path], object]


def table(rows: Iterable[Iterable[object]], separator: str = " ") -> str:
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def files(scale: int, path: Path) -> dict[str, tuple[str, Reader]]:
    rng, size = np.random.default_rng(0), 200 * scale
    path.write_text(f"6 3 {size}\n" + table(rng.integers(size, size=(3, 6))))
    plain = partial(reading_of, keys=Keys())
    matrix = plain(path).matrix
    lists = matrix.ones[np.lexsort(matrix.ones.T[::-1]), 1].reshape(-1, 6)
    bits = (rng.random((20 * scale, 1000)) < 0.01).astype(int).tolist()
    order, points = rng.permutation(4096 * scale), np.arange(200 * scale) / 1000
    return {
        "alist": ("".join(alist_lines(matrix)), plain),
        "dense": (table(bits), plain),
        "in brackets": (f"H = {bits}", plain),
        "rows": (table(lists), plain),
        "pairs": (table(matrix.ones), plain),
        "base": (
            table(rng.integers(-1, 8, size=(46, 68 * scale))),
            partial(reading_of, keys=Keys(lifting=8)),
        ),
        "order": (table(enumerate(order), ";"), read_positions),
        "mask": (table(zip(order % 2)), partial(read_set, n=len(order), frozen=True)),
        "curve": (
            "EbN0,FER\n" + table(zip(points, 10**-points, strict=True), ","),
            lambda path: read_csv_curves(path, path.read_text()),
        ),
    }


def seconds(path: Path, text: str, read: Reader) -> float:
    path.write_text(text)
    began = time.process_time()
    read(path)
    return time.process_time() - began


def main(scale: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "input.txt"
        usual, large = files(scale, path), files(10 * scale, path)
        for name in usual:
            short = min(seconds(path, *usual[name]) for _ in range(2))
            long = seconds(path, *large[name])
            print(f"{name:12} {short:7.3f} s {long:7.3f} s {long / short:5.1f} times")
        path.write_text("1 2\n" * 5_000_000)
        began = time.process_time()
        try:
            reading_of(path, Keys())
        except InputError as error:
            print(f"refused in {time.process_time() - began:.3f} s: {error}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1)
