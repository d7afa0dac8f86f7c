"""What the command line spares its own process does not last."""

import subprocess
import sys

PROGRAM = """
import gc, importlib.metadata, importlib.util, sys, time
from wersim.pipelines.cli import lean

from wersim.cluster.worker_launcher import defer_numpy_tools

defer_numpy_tools()
import numpy, scipy.special
assert "numpy.f2py.rules" not in sys.modules
from numpy.testing import assert_equal
assert numpy.testing.assert_equal is assert_equal and numpy.f2py.get_include()

with lean.without_pandas():
    assert importlib.util.find_spec("pandas") is None
    assert importlib.metadata.version("pyarrow")
    import pyarrow
    table = pyarrow.table({"frames": [1, 2]})
    assert "pandas" not in sys.modules
assert importlib.util.find_spec("pandas")

lean._START_SECONDS = 0.5
lean.spare_the_collector()
assert not gc.isenabled()
while not gc.isenabled():
    time.sleep(0.05)
"""


def test_pandas_and_the_collector_come_back():
    subprocess.run([sys.executable, "-c", PROGRAM], check=True, timeout=100)
