import time

import numba

from wersim.codes.kernels import jit


def test_compiling_is_noticed_and_loading_is_not(tmp_path, monkeypatch):
    monkeypatch.setattr(jit, "cache_folder", lambda: tmp_path)

    def double(x):
        return 2 * x

    seen, began = [], time.time() - 1
    for _ in ("compiled", "loaded"):
        with jit.compiling_for("point"):
            assert jit.kernel(double)(2) == 4
            assert numba.njit(double)(3) == 6  # It is no kernel.
            seen.append(jit.being_compiled(began))
            assert not jit.being_compiled(began + 3600)
        assert not jit.being_compiled(began)
    assert seen == [{"point"}, set()]
