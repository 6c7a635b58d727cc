"""A `Decomposition` as the plain values and calls that the binding takes."""
import inspect
import json
import operator
import threading
import traceback
from collections.abc import Callable, Mapping
from enum import IntEnum
from typing import Any, NamedTuple

from . import _core
from ._decomposition import Answer, Declared, Decomposition, Query, Run, Subproblem
from ._inputs import json_text, option_name
from ._linear import Expression, Model, PlainRow, Point, plain_rows


class Type(IntEnum):
    INTEGER = 0
    REAL = 1
    LENGTH = 2
    TEXT = 3
    CHOICE = 4
    FLAG = 5


class Option(NamedTuple):
    name: str
    type: Type
    default: str
    help: str
    is_way: bool
    choices: list[str]
    least: float
    most: float | None


def option_of(keyword: str, declared: Declared) -> Option:
    kinds = {bool: Type.FLAG, int: Type.INTEGER, float: Type.REAL, str: Type.CHOICE if declared.choices else Type.TEXT}
    if type(declared.default) not in kinds:
        raise TypeError(f"{keyword} needs a default that is a bool, an int, a float or a str")
    return Option(option_name(keyword), Type.LENGTH if declared.is_length else kinds[type(declared.default)],
                  str(declared.default), declared.help, declared.is_way, list(declared.choices), declared.least,
                  declared.most)


def values_of(options: Mapping[str, Option], texts: Mapping[str, str]) -> dict[str, object]:
    readers: dict[Type, Callable[[str], object]] = {
        Type.INTEGER: int, Type.REAL: float, Type.LENGTH: float, Type.FLAG: "on".__eq__}
    return {keyword: readers.get(option.type, str)(texts[option.name]) for keyword, option in options.items()}


class Adapter:
    """One problem. In a command, no caller is there to catch an exception, so its traceback becomes the message."""

    def __init__(self, problem: type[Decomposition], in_command: bool = False) -> None:
        if not (isinstance(problem, type) and issubclass(problem, Decomposition)):
            raise TypeError(f"a problem is a name or a subclass of Decomposition, and not {problem!r}")
        self._problem, self._in_command = problem, in_command
        self._busy_threads: list[int] = []
        self.name = str(getattr(problem, "name", option_name(problem.__name__.lower().lstrip("_"))))
        self.help = (problem.__doc__ or "").strip().partition("\n")[0]
        self.maximise, self.whole_objective = problem.maximise, problem.whole_objective
        self.reads_text = problem.reads_text
        self._options = {keyword: option_of(keyword, value) for keyword, value in inspect.getmembers(problem)
                         if isinstance(value, Declared)}
        self.options = list(self._options.values())
        self._generate: Any = getattr(problem, "generate", None)
        declared = inspect.signature(self._generate).parameters.values() if self._generate else ()
        self._parameters = {own.name: option_of(own.name, Declared(own.default)) for own in declared
                            if own.name != "seed"}
        self.parameters = list(self._parameters.values()) if self._generate else None

    def guarded(self, call: Callable[[], Any]) -> Any:
        self._busy_threads.append(threading.get_ident())
        try:
            return call()
        except (_core.BadInput, _core.WrongSolution, _core.WrongModel):
            raise
        except Exception:
            if self._in_command:
                raise _core.WrongModel(traceback.format_exc().rstrip()) from None
            raise
        finally:
            self._busy_threads.remove(threading.get_ident())

    def stop_callbacks(self) -> None:
        """Ends those that have outlasted their search, at their next line of Python."""
        for thread in set(self._busy_threads):
            _core.stop_thread(thread)

    def read(self, source: Any, texts: Mapping[str, str]) -> "Instance":
        own = self._problem.__new__(self._problem)
        vars(own).update(values_of(self._options, texts))
        self.guarded(lambda: self._problem.__init__(own, source))
        return Instance(self, own)

    def generate(self, seed: str, texts: Mapping[str, str]) -> Any:
        return self.guarded(lambda: str.__str__(self._generate(seed=int(seed), **values_of(self._parameters, texts))))


class Instance:
    """Solutions cross as JSON text."""

    def __init__(self, adapter: Adapter, own: Decomposition) -> None:
        self._adapter, self._own = adapter, own
        self._model: Model | None = None
        self._subproblems: list[Subproblem] = []
        self.hooks = {name for name in ("start", "separate", "repair", "round")
                      if getattr(type(own), name) is not getattr(Decomposition, name)}

    def call(self, method: str, *arguments: Any) -> Any:
        return self._adapter.guarded(lambda: getattr(self, method)(*arguments))

    def model(self) -> Model:
        if self._model is None:
            model = Model()
            if self._own.master(model) is not None:  # type: ignore[func-returns-value]
                raise TypeError("`master` fills in the model that it gets, and returns nothing")
            # The engine's objective has no constant.
            if constant := Expression((1, model.objective)).flat()[1]:
                model.objective += constant * (model.integer("one", 1, 1) - 1)
            self._model = model
        return self._model

    def master(self) -> tuple[list[tuple[str, float, float, float, bool, int]], list[PlainRow]]:
        model = self.model()
        costs = Expression((1, model.objective)).flat()[0]
        return [(own.name, costs[own.index], own.lower, own.upper, own.is_integer, own.priority)
                for own in model.variables], model.rows

    def verify(self, solution: str) -> float:
        objective = self._own.verify(json.loads(solution))
        if objective is None or isinstance(objective, bool):
            raise TypeError(f"`verify` must return the objective or raise WrongSolution, and returned {objective}")
        return float(objective)

    def subproblems(self) -> list[tuple[str, list[int], int | None, int]]:
        self._subproblems = list(self._own.subproblems())
        return [(str(one.name), [variable.index for variable in one.variables],
                 None if one.estimate is None else one.estimate.index, one.attempts) for one in self._subproblems]

    def answer(self, run: _core.Run, which: int, *query: Any) -> tuple[bool | None, float, str]:
        answer = self._subproblems[which].solve(Query(*query), Run(run))
        if not isinstance(answer, Answer):
            raise TypeError(f"a subproblem must return an Answer, and returned a {type(answer).__name__}")
        feasible = None if answer.feasible is None else bool(answer.feasible)
        return feasible, float(answer.value), json_text(answer.solution)

    def check(self, run: _core.Run, values: list[float], answers: list[tuple[float, str]]) -> list[PlainRow]:
        candidate = [round(value) if own.is_integer else value for own, value in zip(self.model().variables, values)]
        known = [Answer(True, value, json.loads(solution)) for value, solution in answers]
        return plain_rows(self._own.check(Point(candidate), Run(run, known)))

    def hook(self, run: _core.Run, name: str, values: list[float]) -> list[PlainRow]:
        rows = getattr(self._own, name)(*([] if name == "start" else [Point(values)]), Run(run))
        return plain_rows(rows if name == "separate" else None)

    def point_of(self, solution: str) -> list[float]:
        variables = self.model().variables
        values = self._own.point_of(json.loads(solution))
        if values is None:
            return []
        return [float(values.get(own, own.lower if own.lower == own.upper else 0)) for own in variables]

    def links(self, solution: str) -> list[tuple[int, int]]:
        return [(operator.index(one), operator.index(other)) for one, other in self._own.links(json.loads(solution))]

    def draw(self, solution: str) -> str:
        return self._own.draw(json.loads(solution))
