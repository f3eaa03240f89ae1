"""A problem as its owner states it, and a checker that knows nothing of any solver."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal, Self

from gomory_ref.boundary.arrays import as_list, as_vector, as_whole
from gomory_ref.boundary.scipy_style import (
    as_bounds,
    as_constraints,
    as_flags,
    as_rows,
    require_same_order,
)
from gomory_ref.display import Displayed
from gomory_ref.errors import InputError
from gomory_ref.exact import Row, dot, exact
from gomory_ref.statement import statement

__all__ = ["Constraint", "Problem", "Variable"]

Relation = Literal["<=", ">=", "="]
# What to multiply a row by to write it with ≤. An equation becomes two rows.
SIGNS_OF_RELATION = {"<=": [1], ">=": [-1], "=": [1, -1]}
Sense = Literal["max", "min"]


@dataclass(frozen=True)
class Variable:
    """A named variable. A bound of `None` is no bound."""

    name: str
    lower: Fraction | None = Fraction(0)
    upper: Fraction | None = None
    integer: bool = True

    def __post_init__(self) -> None:
        if not {type(self.lower), type(self.upper)} <= {Fraction, type(None)}:
            [(lower, upper)] = as_bounds([(self.lower, self.upper)], 1, f"bounds of {self.name}")
            vars(self).update(lower=lower, upper=upper)

    @property
    def moves_in_whole_steps(self) -> bool:
        """Whether it is an integer, or fixed: files often hold a constant in such a variable."""
        return self.integer or (self.lower is not None and self.lower == self.upper)

    def allows(self, value: Fraction | int) -> bool:
        """Whether the variable may take this value."""
        value = value if type(value) is Fraction else exact(value)
        return (
            (self.lower is None or value >= self.lower)
            and (self.upper is None or value <= self.upper)
            and (not self.integer or value.denominator == 1)
        )


@dataclass(frozen=True)
class Constraint:
    """One linear constraint. `terms` maps a variable's position to its coefficient."""

    terms: Mapping[int, Fraction]
    relation: Relation
    rhs: Fraction
    name: str = ""

    def __post_init__(self) -> None:
        if {type(self.rhs), *map(type, self.terms.values())} != {Fraction}:
            terms = {
                as_whole(j, "a term's position"): exact(a, f"terms[{j}]")
                for j, a in self.terms.items()
            }
            vars(self).update(terms=terms, rhs=exact(self.rhs, "rhs"))

    def holds(self, x: Row) -> bool:
        """Whether the point `x` satisfies the constraint."""
        point = as_vector(x, "x")
        if not all(j in range(len(point)) for j in self.terms):
            raise InputError(f"x has {len(point)} entries, too few for this constraint")
        return self._holds_at(point)

    def _holds_at(self, x: Row) -> bool:
        if self.relation not in ("<=", ">=", "="):
            raise InputError(f"the relation is {self.relation!r}; it must be <=, >= or =")
        products = [(a, x[j]) for j, a in self.terms.items() if x[j]]
        excess = dot([*products, (self.rhs, -1)]).numerator
        return excess == 0 or self.relation == ("<=" if excess < 0 else ">=")


class Problem(Displayed):
    """An integer or mixed-integer linear program, held exactly.

    The arguments have the names and meaning of SciPy's `linprog`, except that `sense` is
    required and variables are non-negative *integers* by default. A number may be an `int`,
    `Fraction`, `Decimal`, `str`, `float` (the decimal it prints as), or a NumPy or SymPy number.
    Vectors and matrices may be lists, or come from NumPy, pandas, SymPy or `scipy.sparse`.
    Two problems are equal if all but their notes and the names of their rows is.

    Args:
        c: The objective's coefficients.
        A_ub: The rows of `A_ub @ x <= b_ub`.
        b_ub: Their right-hand sides.
        A_eq: The rows of `A_eq @ x == b_eq`.
        b_eq: Their right-hand sides.
        bounds: One `(lower, upper)` pair for all variables, or one each, or SciPy's `Bounds`.
            `None` is no bound.
        integrality: 1 for integer and 0 for continuous, once for all variables or once each.
        sense: `"max"` or `"min"`.
        constant: A constant added to the objective.
        names: The variables' names, `x1`, `x2`, … by default.
        constraints: More rows, as one or several of SciPy's `LinearConstraint`.

    >>> print(Problem([79, 14], A_ub=[[2, 7], [14, 5]], b_ub=[39, 35], sense="max"))
    max 79 x1 + 14 x2
    subject to
      2 x1 + 7 x2 <= 39
      14 x1 + 5 x2 <= 35
      x1, x2 >= 0
    int x1, x2
    """

    sense: Sense
    c: tuple[Fraction, ...]
    constant: Fraction
    variables: tuple[Variable, ...]
    constraints: tuple[Constraint, ...]
    notes: tuple[str, ...] = ()
    """What a file's reader had to assume, one sentence each."""

    def __init__(
        self,
        c: Any,
        A_ub: Any = None,
        b_ub: Any = None,
        A_eq: Any = None,
        b_eq: Any = None,
        bounds: Any = None,
        integrality: Any = None,
        *,
        sense: Sense,
        constant: Any = 0,
        names: Iterable[str] | None = None,
        constraints: Any = (),
    ) -> None:
        if sense not in ("max", "min"):
            raise InputError(f"sense is {sense!r}; it must be 'max' or 'min'")
        require_same_order(
            c=c, A_ub=A_ub, b_ub=b_ub, A_eq=A_eq, b_eq=b_eq, bounds=bounds, integrality=integrality
        )
        self.sense = sense
        self.c = tuple(as_vector(c, "c"))
        self.constant = exact(constant, "constant")
        n = len(self.c)
        given = [f"x{j + 1}" for j in range(n)] if names is None else as_list(names, "names", n)
        self.variables = tuple(
            Variable(str(name), *pair, integer)
            for name, pair, integer in zip(given, as_bounds(bounds, n), as_flags(integrality, n))
        )
        self.constraints = (
            *(Constraint(terms, "<=", rhs) for terms, rhs in as_rows(A_ub, b_ub, "ub", n)),
            *(Constraint(terms, "=", rhs) for terms, rhs in as_rows(A_eq, b_eq, "eq", n)),
            *(Constraint(*row) for row in as_constraints(constraints, n)),
        )
        for name, count in Counter(self.names).items():
            if count > 1 or not name:
                raise InputError(f"names must be different and not empty, but {name!r} is not")

    @classmethod
    def from_parts(
        cls,
        sense: Sense,
        c: Row,
        variables: Iterable[Variable],
        constraints: Iterable[Constraint],
        constant: Fraction | int = 0,
        notes: Iterable[str] = (),
    ) -> Self:
        """Build a problem from sparse, named parts, keeping the order of its constraints."""
        variables = tuple(variables)
        problem = cls(c, sense=sense, constant=constant, names=[v.name for v in variables])
        problem.variables = variables
        problem.constraints = tuple(constraints)
        problem.notes = tuple(notes)
        for i, constraint in enumerate(problem.constraints):
            if constraint.relation not in ("<=", ">=", "="):
                raise InputError(f"constraints[{i}] has the relation {constraint.relation!r}")
            if not all(j in range(len(variables)) for j in constraint.terms):
                raise InputError(f"constraints[{i}] has a term that is no variable's position")
        return problem

    @property
    def names(self) -> tuple[str, ...]:
        """The variables' names, in order."""
        return tuple(variable.name for variable in self.variables)

    def value(self, x: Row) -> Fraction:
        """The objective at the point `x`."""
        return dot([*zip(self.c, as_vector(x, "x", len(self.c))), (self.constant, 1)])

    def is_feasible(self, x: Row) -> bool:
        """Whether `x` meets every bound, integrality condition and constraint.

        >>> problem = Problem([1, 1], A_ub=[[2, 2]], b_ub=[3], sense="max")
        >>> [problem.is_feasible(x) for x in [(1, 0), (1, 1), (0, Fraction(1, 2))]]
        [True, False, False]
        """
        point = as_vector(x, "x", len(self.c))
        plain = [a.numerator if a.denominator == 1 else a for a in point]  # Integers are quicker.
        return all(v.allows(value) for v, value in zip(self.variables, point)) and all(
            constraint._holds_at(plain) for constraint in self.constraints
        )

    def __eq__(self, other: object) -> bool:
        return self._content() == other._content() if isinstance(other, Problem) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._content())

    def _content(self) -> tuple[object, ...]:
        rows = tuple(
            (frozenset((j, a) for j, a in row.terms.items() if a), row.relation, row.rhs)
            for row in self.constraints
        )
        return self.sense, self.c, self.constant, self.variables, rows

    def __str__(self) -> str:
        return statement(self.sense, self.c, self.constant, self.variables, self.constraints)

    def __repr__(self) -> str:
        size = f"{len(self.variables)} variables, {len(self.constraints)} constraints"
        return f"<Problem: {self.sense}, {size}>"
