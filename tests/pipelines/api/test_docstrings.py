"""Every public name explains its arguments, and has an example that runs."""

import inspect
import re
import sys

import pytest

import wersim

NAMES = [
    *wersim.__all__,
    *(f"Code.{name}" for name in vars(wersim.Code) if not name.startswith("_")),
]

# One process for all, so that Ray and MLflow start once. Each example imports what it needs.
SCRIPT = """
import doctest, operator, sys, warnings, wersim
warnings.simplefilter("error", UserWarning)
runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
for name in sys.argv[1:]:
    text = operator.attrgetter(name)(wersim).__doc__
    failed, tried = runner.run(doctest.DocTestParser().get_doctest(text, {}, name, None, 0))
    print(name, "passed" if tried and not failed else "has no example that works")
"""


def test_the_examples_run(place):
    (place.path / "examples.py").write_text(SCRIPT)
    place.command = [sys.executable]
    place.environment["MPLBACKEND"] = "agg"
    output = place.wersim("examples.py", *NAMES)
    assert re.findall(r"(?m)^(\S+) passed$", output) == NAMES, output


@pytest.mark.parametrize("name", [*wersim.__all__, "Code.encode"])
def test_every_argument_and_attribute_is_explained(name):
    item = wersim.Code.encode if name == "Code.encode" else getattr(wersim, name)
    if inspect.isfunction(item):
        expected = set(inspect.signature(item).parameters) - {"self"}
    elif item is wersim.Code:
        code = wersim.build_code({"family": "rm", "r": 1, "m": 3})
        expected = {key for key in vars(code) if not key.startswith("_")}
    else:
        expected = set(inspect.get_annotations(item))
    assert expected <= set(re.findall(r"(?m)^    (\w+): \S", inspect.getdoc(item)))
