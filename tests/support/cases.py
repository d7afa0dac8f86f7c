"""Small points that use every decoder and channel, each with some word errors in 150 frames."""

from pathlib import Path

import yaml

FOLDER = Path(__file__).parents[1] / "cases"


class _Input(type(FOLDER)):
    """Opens from any folder, and has the same text in a case's name in every checkout."""

    def __format__(self, _):
        return f"inputs/{self.name}"


def _with_inputs(case):
    files = {key: text for key, text in case["code"].items() if str(text).startswith("inputs/")}
    return case | {"code": case["code"] | {key: _Input(FOLDER, files[key]) for key in files}}


def read_cases(groups=()):
    paths = sorted(FOLDER.glob("*.yaml"))
    chosen = [path for path in paths if path.stem in groups or not groups]
    return [_with_inputs(case) for path in chosen for case in yaml.safe_load(path.read_text())]


CASES = read_cases()
