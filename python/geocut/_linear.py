"""Named variables, and the linear expressions and rows over them."""
from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import fsum, inf, isfinite
from numbers import Real
from typing import NoReturn

# As the engine's tolerance of this name.
CANCELLED_SHARE = 2e-15


def total(terms: list[float]) -> float:
    """Their sum, or 0 if they cancel to rounding noise. Integers are exact."""
    if len(terms) < 2 or not isfinite(size := sum(abs(term) for term in terms)):
        return sum(terms, 0.0)
    exact = fsum(terms)
    is_noise = abs(exact) <= CANCELLED_SHARE * size and any(term % 1 for term in terms)
    return 0.0 if is_noise else exact


class Expression:
    """A weighted sum. It only points to its parts, so that `sum` over n variables takes linear time."""

    __slots__ = ("_parts",)
    # NumPy's numbers then leave the arithmetic to us.
    __array_ufunc__ = None

    def __init__(self, *parts: tuple[float, Expression | float]) -> None:
        for _, part in parts:
            if not isinstance(part, (Expression, int, float, Real)):
                raise TypeError(f"a {type(part).__name__} is no number and no linear expression")
        self._parts = parts

    def flat(self) -> tuple[dict[int, float], float]:
        """The factor of each variable's index, and the constant."""
        factors: dict[int, float] = defaultdict(float)
        repeats: dict[int, list[float]] = {}
        constants: list[float] = []
        open_parts: list[tuple[float, Expression | float]] = [(1.0, self)]
        while open_parts:
            factor, part = open_parts.pop()
            if isinstance(part, Variable):
                if part.index in factors:
                    repeats.setdefault(part.index, [factors[part.index]]).append(factor)
                factors[part.index] = factor
            elif isinstance(part, Expression):
                open_parts += [(factor * weight, inner) for weight, inner in part._parts]
            else:
                constants.append(factor * float(part))
        for index, terms in repeats.items():
            factors[index] = total(terms)
        return factors, total(constants)

    def __add__(self, other: Expression | float) -> Expression:
        return Expression((1, self), (1, other))

    def __radd__(self, other: float) -> Expression:
        return self + other

    def __sub__(self, other: Expression | float) -> Expression:
        return Expression((1, self), (-1, other))

    def __rsub__(self, other: float) -> Expression:
        return Expression((-1, self), (1, other))

    def __mul__(self, factor: float) -> Expression:
        if not isinstance(factor, (int, float, Real)):
            raise TypeError("a linear expression can be multiplied only by a number")
        return Expression((float(factor), self))

    def __rmul__(self, factor: float) -> Expression:
        return self * factor

    def __truediv__(self, divisor: float) -> Expression:
        return self * (1 / divisor)

    def __neg__(self) -> Expression:
        return self * -1

    def __le__(self, other: Expression | float) -> Row:
        return Row(self - other, -inf, 0)

    def __ge__(self, other: Expression | float) -> Row:
        return Row(self - other, 0, inf)

    def __eq__(self, other: Expression | float) -> Row:  # type: ignore[override]
        return Row(self - other, 0, 0)

    def __hash__(self) -> int:
        return id(self)

    def __bool__(self) -> NoReturn:
        raise TypeError("a variable has no value by itself; write candidate[variable]")


class Variable(Expression):
    __slots__ = ("index", "name", "lower", "upper", "is_integer", "priority")

    def __init__(self, index: int, name: str, lower: float, upper: float, is_integer: bool, priority: int) -> None:
        self.index, self.name, self.lower, self.upper = index, str(name), float(lower), float(upper)
        self.is_integer, self.priority = is_integer, int(priority)

    def __repr__(self) -> str:
        return self.name


@dataclass(eq=False)
class Row:
    """What comparing two expressions gives."""

    expression: Expression
    lower: float
    upper: float

    def __bool__(self) -> NoReturn:
        raise TypeError("a row is neither true nor false; write a <= x <= b as two rows, and compare variables by `is`")


PlainRow = tuple[list[tuple[int, float]], float, float]
# An empty sum is the number 0, so a row over no variables arrives as True or False.
Rows = Row | Iterable[Row | bool] | None


def plain_rows(rows: Rows) -> list[PlainRow]:
    plain: list[PlainRow] = []
    for row in [] if rows is None else [rows] if isinstance(rows, Row) else rows:
        if isinstance(row, Row):
            factors, constant = row.expression.flat()
            lower, upper = (side if abs(side) == inf else side - constant for side in (row.lower, row.upper))
            plain.append((sorted(factors.items()), lower, upper))
        elif type(row).__name__ not in ("bool", "bool_"):
            raise TypeError(f"a {type(row).__name__} is no row; compare two expressions by <=, >= or ==")
        elif not row:
            plain.append(([], 1, inf))
    return plain


class Model:
    """A master. Set its `objective` to that of the problem."""

    __slots__ = ("variables", "rows", "objective")

    def __init__(self) -> None:
        self.variables: list[Variable] = []
        self.rows: list[PlainRow] = []
        self.objective: Expression | float = 0

    def binary(self, name: str, priority: int = 0) -> Variable:
        """The search branches on a fractional variable of the highest priority."""
        return self.integer(name, 0, 1, priority)

    def integer(self, name: str, lower: float = 0, upper: float = inf, priority: int = 0) -> Variable:
        self.variables.append(Variable(len(self.variables), name, lower, upper, True, priority))
        return self.variables[-1]

    def real(self, name: str, lower: float = 0, upper: float = inf) -> Variable:
        self.variables.append(Variable(len(self.variables), name, lower, upper, False, 0))
        return self.variables[-1]

    def add(self, rows: Rows | bool) -> None:
        """Adds one row or many."""
        self.rows += plain_rows(rows if isinstance(rows, Iterable) else [rows])  # type: ignore[list-item]


class Point:
    """The values of the master's variables: `point[expression]`."""

    def __init__(self, values: Sequence[float]) -> None:
        self._values = values

    def __getitem__(self, expression: Expression) -> float:
        if isinstance(expression, Variable):
            return self._values[expression.index]
        factors, constant = Expression((1, expression)).flat()
        return constant + sum(factor * self._values[index] for index, factor in factors.items())
