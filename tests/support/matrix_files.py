"""One small matrix, saved in every format by other writers than wersim's."""

import io
import json

import numpy as np
import scipy.io
from scipy import sparse


def lift(shifts, size):
    eye = np.eye(size, dtype=int)
    blocks = [[np.roll(eye, s, axis=1) * (s >= 0) for s in row] for row in shifts]
    return np.block(blocks).astype(np.uint8)


SHIFTS = [[0, 3, -1, 1, 0, -1], [2, -1, 4, 0, 0, 0], [1, 1, 3, 1, -1, 0]]
H = lift(SHIFTS, 5)


def table(rows, separator=" "):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def mistyped(text, edits):
    for at, piece in edits:
        text = text[: at % len(text)] + piece + text[at % len(text) + 1 :]
    return text


def alist(matrix, padded=True):
    sides = [[list(np.flatnonzero(line) + 1) for line in side] for side in (matrix.T, matrix)]
    weights = [[len(line) for line in side] for side in sides]
    lists = [
        line + [0] * (max(weight) - len(line)) * padded
        for side, weight in zip(sides, weights, strict=True)
        for line in side
    ]
    return table([matrix.shape[::-1], map(max, weights), *weights, *lists])


def saved(write, *args, **keys):
    file = io.BytesIO()
    write(file, *args, **keys)
    return file.getvalue()


def texts_of(shifts, size):
    """A quasi-cyclic matrix in each form of text, with the keys that the form needs."""
    matrix, lifting = lift(shifts, size), {"lifting": size}
    (rows, columns), pairs = matrix.shape, np.argwhere(matrix)
    lists = [np.flatnonzero(row) for row in matrix]
    heaviest, whole = max(map(len, lists)), matrix.size + 1
    with_commas = np.array2string(matrix, separator=", ", threshold=whole)
    named = f"# name: G\n{table(matrix[:2])}\n# name: H\n"
    pages = [
        f"Columns {at + 1} through 99\n{table(matrix[:, at : at + 13])}"
        for at in range(0, columns, 13)
    ]
    plain = {
        "alist": alist(matrix),
        "dense": table(matrix),
        "sized": table([matrix.shape, *matrix]),
        "n k": table([[columns, columns - rows], *matrix], ","),
        "numpy": np.array2string(matrix.astype(float), threshold=whole),
        "repr": f"H = np.array({with_commas}, dtype=int)",
        "rows printed": "\n".join(map(str, matrix)),
        "json": json.dumps(matrix.tolist(), indent=1),
        "c": f"int H[{rows}][{columns}] = "
        + str(matrix.tolist()).translate({91: "{", 93: "}"})
        + ";",
        "matlab": f"n = {columns};\nH = [...\n{table(matrix)}]; % checks\n",
        "one line": "[" + table(matrix, ",").strip().replace("\n", "; ") + "]",
        "display": "H =\n\n" + "\n".join(pages),
        "octave": named + table(matrix),
        "logical": f"{named}# ndims: 2\n {rows} {columns}\n" + table(matrix.T.reshape(-1, 1)),
        "lists": table(lists),
        "lists from 1": table([[columns, rows], *(each + 1 for each in lists)], ","),
        "padded": table([*each + 1, *[0] * (heaviest - len(each))] for each in lists),
        "counted": table([row, len(each), *each] for row, each in enumerate(lists)),
        "legend": table([[rows, columns, rows, size], ["row", "positions"], *lists]),
        "labelled": table([f"{row}:", *each] for row, each in enumerate(lists)),
        "nested lists": str([each.tolist() for each in lists]),
        "pairs": table([["row", "column"], *pairs], ","),
        "pairs from 1": table([matrix.shape, *pairs + 1]),
        "triplets": table([[rows, columns, len(pairs)], *([*pair, 1] for pair in pairs + 1)]),
        "qc": table([[*shifts.shape[::-1], size], *shifts]),
        "titled base": f"Z = {size}\n{table(shifts)}",
    }
    bases = {
        "base": table(shifts, "\t"),
        "dashes": table(shifts).replace("-1", "\N{EN DASH}"),
        "nan": f"B = [{table(shifts).replace('-1', 'NaN')}];",
        "past z": table(np.where(shifts < 0, -11, shifts + 3 * size), ";"),
        "sized base": table([shifts.shape, *shifts]),
        "pandas": table(
            [["", *range(shifts.shape[1])], *([i, *r] for i, r in enumerate(shifts))], ","
        ),
        "blocks": table([*place, shifts[*place]] for place in np.argwhere(shifts >= 0)),
    }
    return {
        name: (text, lifting if name in bases else {}) for name, text in (plain | bases).items()
    }


TEXTS = {
    "h.alist": alist(H),
    "bare.alist": alist(H, padded=False),
    "30.15.1": alist(H),
    "h.qc": "6 3 5\n\n" + table(SHIFTS),
    "qc.txt": "6 3 5\n" + table(SHIFTS) + "1 1 1 1 1 1\n",
    "h.txt": table(H),
    "tight.txt": table(H, ""),
    "h.csv": table(H, ","),
    "savetxt.txt": saved(np.savetxt, H).decode(),
    "pandas.csv": table([["", *range(30)], *([i, *row] for i, row in enumerate(H))], ","),
    "r.txt": table([[f"V{i + 1}" for i in range(30)], *([i + 1, *r] for i, r in enumerate(H))]),
    "names.csv": table([[f'"V{i}"' for i in range(30)], *(H == 1)], ","),
    "h.mtx": saved(scipy.io.mmwrite, sparse.coo_array(H.astype(float))).decode(),
    "pattern.mtx": saved(scipy.io.mmwrite, sparse.coo_array(H), field="pattern").decode(),
    "array.mtx": saved(scipy.io.mmwrite, H).decode(),
}
BINARIES = {
    "h.npy": saved(np.save, H),
    "fortran.npy": saved(np.save, np.asfortranarray(H.astype(">f4"))),
    "dense.npz": saved(np.savez_compressed, H=H == 1, G=H[:2], n=30),
    **{
        f"{kind}.npz": saved(sparse.save_npz, sparse.coo_array(H).asformat(kind), compressed=False)
        for kind in ("csr", "csc", "coo", "bsr", "dia")
    },
    "h.mat": saved(scipy.io.savemat, {"code": H.astype(float), "n": 30, "note": "text"}),
    "sparse.mat": saved(scipy.io.savemat, {"G": H[:2], "H": sparse.csc_array(H.astype(float))}),
    "v7.mat": saved(scipy.io.savemat, {"H": sparse.csc_array(H == 1)}, do_compression=True),
}
FILES = {name: text.encode() for name, text in TEXTS.items()} | BINARIES
