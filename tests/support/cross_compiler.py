"""Lets a native process compile the kernels of an emulated one, which would take far longer.

Both have the same Numba and LLVM, and share the kernel cache. When a kernel is not there, the
emulated process names it and its signature. The native one, told that it is on the other CPU,
compiles it into the cache without ever calling it. infra/arm64.sh sets the two up.
"""

import atexit
import importlib
import os
import pickle
import subprocess
import sys

from llvmlite import binding as llvm


def delegate_compiling(folder):
    """In the emulated process. `folder` holds the native `python` and its `wheels`."""
    from wersim.codes.kernels.cache import KernelCache

    environment = os.environ | {"NUMBA_DISABLE_INTEL_SVML": "1"}
    environment["PYTHONPATH"] = f"{folder}/wheels{os.pathsep}{environment['PYTHONPATH']}"
    del environment["PYTHONHOME"]
    command = [f"{folder}/python", "-S", "-P", "-m", __name__, llvm.get_process_triple()]
    native = subprocess.Popen(
        command, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE
    )
    atexit.register(native.communicate)
    load = KernelCache.load_overload

    def load_or_ask(cache, signature, context):
        if (found := load(cache, signature, context)) is not None:
            return found
        function = cache._py_func
        pickle.dump((function.__module__, function.__qualname__, signature), native.stdin)
        native.stdin.flush()
        if not native.stdout.readline():
            sys.exit("the native compiler stopped; make test-arm COMPILER=emulated does without it")
        if (found := load(cache, signature, context)) is None:
            print(f"  {function.__qualname__} is compiled under emulation", flush=True)
        return found

    KernelCache.load_overload = load_or_ask


def serve(triple):
    """In the native process, before Numba is imported."""
    llvm.initialize_all_targets()
    llvm.initialize_all_asmprinters()
    llvm.get_process_triple = lambda: triple
    llvm.Target.from_default_triple = lambda: llvm.Target.from_triple(triple)
    while sys.stdin.buffer.peek(1):
        module, name, signature = pickle.load(sys.stdin.buffer)
        # A kernel that is made inside a function cannot be found by its name.
        if kernel := getattr(importlib.import_module(module), name, None):
            kernel.compile(signature)
        print(flush=True)


if __name__ == "__main__":
    serve(sys.argv[1])
