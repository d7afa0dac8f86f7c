"""Compares this CPU's fingerprints with the stored ones, case by case, without pytest or Ray.

The arguments are groups, the names of files in tests/cases, which run in the order given.
The cases that are too slow to emulate every time run only as the group `slow`.
"""

import json
import os
import sys
import time
import traceback
from pathlib import Path

from numba.core.registry import cpu_target

from support.cases import read_cases
from support.cross_compiler import delegate_compiling
from support.frozen import FROZEN, fingerprint, name_of

GROUPS = sorted(path.stem for path in (Path(__file__).parents[1] / "cases").glob("*.yaml"))
# It decodes for 40 s on a native core.
SLOW = ["family=cp q=13 k=2 type=awgn esn0_db=2 phase=unknown type=list"]


def cases_of(group):
    if group == "slow":
        return [case for case in read_cases() if name_of(case) in SLOW]
    return read_cases([group])


def check(group, case, stored):
    """Whether the case has its stored fingerprint, or None if it is skipped."""
    name, start = name_of(case), time.monotonic()
    if name in SLOW and group != "slow":
        print(f"skipped, as it is in the group slow: {name}", flush=True)
        return None
    try:
        found = fingerprint(case)
    except Exception:
        # An emulated run is long, so one broken case must not hide the others.
        found = traceback.format_exc()
    same = found == stored.get(name)
    print(f"{'same' if same else 'DIFFERS':7} {time.monotonic() - start:4.0f} s  {group}: {name}")
    if not same:
        print(f"  stored {stored.get(name, 'nothing')}\n  found  {found}")
    sys.stdout.flush()
    return same


def main(groups):
    known = [*GROUPS, "slow"]
    if unknown := [group for group in groups if group not in known]:
        sys.exit(f"no group of cases is called {unknown[0]!r}; choose from {' '.join(known)}")
    triple, cpu, _ = cpu_target.target_context.codegen().magic_tuple()
    print(f"Numba compiles for {cpu} on {triple}.", flush=True)
    if native := os.environ.get("WERSIM_NATIVE_COMPILER"):
        delegate_compiling(native)
    stored = json.loads(FROZEN.read_text())
    results = [check(group, case, stored) for group in groups for case in cases_of(group)]
    passed, failed, skipped = map(results.count, (True, False, None))
    print(f"{passed} passed, {failed} failed, {skipped} skipped")
    return 0 if passed and not failed else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or GROUPS))
