"""NP-hard problems of plane geometry, solved to proven optimality.

    result = geocut.solve("symbol-map", towns, size="pop", max_radius="30km", time_limit=10)

`geocut.help()` lists the problems, and `geocut.help(problem)` its methods and options.
"""
from . import _preload  # noqa: F401
from ._calls import best_so_far, help, verification, verify
from ._core import BadInput, Places, Stopped, Text, WrongModel, WrongSolution
from ._decomposition import Answer, Decomposition, Query, Run, Subproblem, option
from ._linear import Expression, Model, Point, Row, Variable
from ._result import Result
from ._runner import main, run
from ._typed import generate, solve

__all__ = [
    "Answer", "BadInput", "Decomposition", "Expression", "Model", "Places", "Point", "Query", "Result", "Row", "Run",
    "Stopped", "Subproblem", "Text", "Variable", "WrongModel", "WrongSolution", "best_so_far", "generate", "help",
    "main", "option", "run", "solve", "verification", "verify",
]
