import numpy as np


def repeated(k, times):
    return {"generator": np.tile(np.eye(k, dtype=int), times)}


def vote(code, channel):
    def decode(llr):
        sums = np.sign(llr).reshape(len(llr), -1, code.k).sum(axis=1)
        return code.encode(sums < 0)

    return decode
