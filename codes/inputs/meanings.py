"""What each key of a spec means: the docstring under its field.

Pydantic can read these too, but does so whenever a class is defined, which would slow every start.
"""

import ast
import inspect
from itertools import pairwise

from .spec import Spec


def key_meanings(spec: type[Spec]) -> dict[str, str]:
    """For each key that has one, in the class itself or in a base."""
    found = {}
    for base in reversed([each for each in spec.__mro__ if issubclass(each, Spec)]):
        (definition,) = ast.parse(inspect.getsource(base)).body
        assert isinstance(definition, ast.ClassDef)
        for pair in pairwise(definition.body):
            match pair:
                case ast.AnnAssign(ast.Name(key)), ast.Expr(ast.Constant(str(text))):
                    found[key] = " ".join(text.split())
    return {key: found[key] for key in spec.model_fields if key in found}
