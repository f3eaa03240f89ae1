"""Form (1), the paper's standard form: the way to it from a user's problem, and back."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from math import ceil, floor, gcd, lcm
from typing import NamedTuple

from gomory_ref.boundary.arrays import as_row, as_vector
from gomory_ref.errors import InputError
from gomory_ref.exact import Number, Row, Vector, exact, show, show_sum
from gomory_ref.implied import require_integers
from gomory_ref.mathematics.relaxation import proximity_bound
from gomory_ref.mathematics.rows import unit
from gomory_ref.mathematics.tableau import Tableau as BareTableau
from gomory_ref.mathematics.tableau import first_tableau
from gomory_ref.problem import SIGNS_OF_RELATION, Problem, Variable
from gomory_ref.tableau import Tableau, as_public

__all__ = ["Form", "Inequality", "standard_form"]

# The tableau is dense: beyond this a single pivot takes seconds and gigabytes.
MAX_TABLEAU_ENTRIES = 20_000_000


class Part(NamedTuple):
    """A variable of form (1): one part of a variable of the user's.

    The user's variable is a constant, its origin, plus each of its parts times that part's sign.
    """

    variable: int
    sign: int
    integer: bool


@dataclass(frozen=True)
class Inequality:
    """`coefficients · x + negative_parts · x⁻ <= rhs`, in the user's own variables.

    A free variable is solved as `x⁺ - x⁻`, and a cut need not treat the two alike. What
    remains is a term in `x⁻ = max(-x, 0)`. With no free variable there is no such term.
    """

    names: tuple[str, ...]
    coefficients: Vector
    negative_parts: Vector
    rhs: Number

    def holds(self, x: Row) -> bool:
        """Whether the point `x` satisfies the inequality."""
        terms = zip(self.coefficients, self.negative_parts, as_vector(x, "x", len(self.names)))
        return sum(a * value + b * max(-value, 0) for a, b, value in terms) <= self.rhs

    def terms(self) -> list[tuple[str, Number]]:
        """The name and coefficient of each term on the left."""
        negative_names = (f"{name}⁻" for name in self.names)
        return [*zip(self.names, self.coefficients), *zip(negative_names, self.negative_parts)]

    def __str__(self) -> str:
        return f"{show_sum(self.terms())} <= {show(self.rhs)}"


@dataclass(frozen=True)
class Form:
    """A problem in form (1), with what it takes to map an answer back."""

    problem: Problem
    objective: list[int]
    """Row 0: the constant, then a coefficient for each part."""
    rows: list[list[int]]
    """The rows of the slack variables."""
    labels: tuple[str, ...]
    """The names of the objective, the parts and the slack variables."""
    parts: list[Part]
    origin: list[Number]
    scale: int
    """The user's objective is `x_0 / scale + offset`. The scale is negative for "min"."""
    offset: Fraction

    def tableau(self) -> Tableau:
        """The first tableau, in which the problem's own variables are non-basic.

        >>> from gomory_ref.paper import form_6
        >>> form_6().tableau().column(0)
        (0, 0, 0, 39, 35)
        """
        constant, *costs = self.objective
        A, b = [row[1:] for row in self.rows], [row[0] for row in self.rows]
        columns = first_tableau([-a for a in costs], A, b, constant).columns
        return as_public(BareTableau(columns, 1, self.labels, self.labels[1 : len(columns)]))

    @cached_property
    def proximity(self) -> int:
        """A distance, in each variable, from an LP optimum within which an integer optimum lies."""
        return proximity_bound((row[1:] for row in self.rows), len(self.parts))

    def require_integers(self, method: str) -> None:
        """Refuse continuous variables, for which the paper's cuts are not valid."""
        if not all(part.integer for part in self.parts):
            require_integers(self.problem, method)

    def twins(self) -> list[tuple[int, int]]:
        """The positions among the parts of `x⁺` and `x⁻`, for each free variable.

        >>> standard_form(Problem([1, 1], bounds=[(0, None), (None, None)], sense="max")).twins()
        [(1, 2)]
        """
        pairs = enumerate(pairwise(self.parts))
        return [(j, j + 1) for j, (first, second) in pairs if first.variable == second.variable]

    def point(self, tableau: BareTableau) -> Vector:
        """The user's variables at a tableau's current point.

        They are found by name, for a tie-break row may stand above them:

        >>> form = standard_form(Problem([1, 1], [[1, 2]], [7], sense="max"))
        >>> form.point(form.tableau().with_row("t", [9, 1, 1], at=1).pivot(4, 2))
        (0, 7/2)
        """
        first = tableau.labels.index(self.labels[1]) if self.parts else 0
        return self.restore(tableau.columns[0][first : first + len(self.parts)], tableau.D)

    def restore(self, values: Row, D: int = 1) -> Vector:
        """The user's variables, given the values of the parts in fractions or times `D`.

        With x₁ = x₁⁺ - x₁⁻ and x₂ = 4 - x₂′:

        >>> form = standard_form(Problem([1, 1], bounds=[(None, None), (None, 4)], sense="max"))
        >>> form.restore([0, 3, 1]), form.restore([0, 3, 1], D=2)
        ((-3, 3), (-3/2, 7/2))
        """
        if not all(type(a) is int for a in values):
            values = as_row(values, "values")
            D = unit(values, D)
        x = [origin * D for origin in self.origin]
        for part, value in zip(self.parts, values):
            x[part.variable] += part.sign * value
        return Vector([Fraction(a, D) for a in x])

    def user_value(self, x_0: Number) -> Fraction:
        """A value of the objective row in the user's own sense and units."""
        return exact(x_0, "x_0") / self.scale + self.offset

    def inequality(self, row: Row) -> Inequality:
        """The condition `row[0] - row[1:] · parts >= 0` in the user's variables.

        With x₁ = x₁⁺ - x₁⁻ and x₂ = 4 - x₂′, this is 2x₁⁺ + 4x₁⁻ + 6x₂′ ≤ 10, halved:

        >>> form = standard_form(Problem([1, 1], bounds=[(None, None), (None, 4)], sense="max"))
        >>> cut = form.inequality([10, 2, 4, 6])
        >>> print(cut)
        x1 - 3 x2 + 3 x1⁻ <= -7
        >>> cut.holds([-1, 3]), cut.holds([-2, 3]), cut.holds([2, 3]), cut.holds([3, 3])
        (True, False, True, False)
        """
        row = as_row(row, "row", len(self.parts) + 1)
        coefficients: dict[int, Number] = {}
        negative_parts: list[Number] = [0] * len(self.origin)
        for part, a in zip(self.parts, row[1:]):
            if part.variable in coefficients:
                negative_parts[part.variable] = coefficients[part.variable] + a
            else:
                coefficients[part.variable] = part.sign * a
        rhs = row[0] + sum(a * self.origin[j] for j, a in coefficients.items())
        whole = cleared([rhs, *coefficients.values(), *negative_parts])
        divisor, n = gcd(*whole) or 1, len(self.origin)
        rhs, *left = (a // divisor for a in whole)
        return Inequality(self.problem.names, Vector(left[:n]), Vector(left[n:]), rhs)


def standard_form(problem: Problem) -> Form:
    r"""Form (1): maximise over non-negative variables, with `<=` rows and integer data.

    $$\begin{gathered} x_0 = a_{00} - \sum_{j=1}^{n} a_{0j} x_j \to \max \\
      x_i = a_{i0} - \sum_{j=1}^{n} a_{ij} x_j \\ x_j \in \mathbb{Z}_+ \end{gathered} \tag{1}$$

    The constraints are the rows $i = n + 1, \dots, n + m$. The paper counts them from 1, and
    writes $x_{n+i}$ on the left.

    A variable with a bound is replaced by its distance from that bound. One with no bound is the
    difference of two non-negative variables, and one with both gets a row for its upper bound.
    An equation becomes two rows. Denominators are cleared, so that every slack is
    an integer too. Nothing else is simplified: the tableaux match a calculation by hand.

    >>> from gomory_ref.paper import problem_6
    >>> form = standard_form(problem_6())
    >>> form.objective, form.rows
    ([0, -79, -14], [[39, 2, 7], [35, 14, 5]])

    A variable that is absent from a row gets a 0. Each row is cleared of its own denominators:

    >>> standard_form(Problem([1, 1], [[0, 2], ["1/2", "1/3"]], [3, 1], sense="max")).rows
    [[3, 0, 2], [6, 3, 2]]

    With 2 ≤ x ≤ 9 the variable is x′ = x - 2. Then x/2 = 3 is two rows, and x ≤ 9 one:

    >>> form = standard_form(Problem([1], A_eq=[["1/2"]], b_eq=[3], bounds=(2, 9), sense="max"))
    >>> form.labels, form.objective, form.rows
    (('x0', 'x1′', 'x2', 'x3', 'x4'), [2, -1], [[4, 1], [-4, -1], [7, 1]])

    A free x₁ is x₁⁺ - x₁⁻, and x₂ ≤ 4 with no lower bound is 4 - x₂′:

    >>> bounds = [(None, None), (None, 4)]
    >>> form = standard_form(Problem([2, 3], [[5, 7]], [30], bounds=bounds, sense="max"))
    >>> form.labels[1:4], form.objective, form.rows
    (('x1⁺', 'x1⁻', 'x2′'), [12, -2, 2, 3], [[2, 5, -5, -7]])

    A row with ≥ is negated. So is an objective to minimise, here x/2 + 4/3, which is also scaled
    to integers. The fractional part of its scaled constant is put back in the answer:

    >>> from gomory_ref.problem import Constraint
    >>> row = Constraint({0: 2}, ">=", 3)
    >>> form = standard_form(Problem.from_parts("min", ["1/2"], [Variable("x")], [row], "4/3"))
    >>> form.rows, form.objective, form.scale, form.user_value(-3)
    ([[-3, -2]], [-3, 1], -2, Fraction(4, 3))
    """
    origin: list[Number] = []
    parts: list[Part] = []
    taken = set(problem.names)
    labels = [fresh("x0", taken)]
    columns: list[list[tuple[int, int]]] = []
    for j, variable in enumerate(problem.variables):
        start, signs = substitution(variable)
        origin.append(start)
        columns.append([])
        for mark, sign in signs.items():
            parts.append(Part(j, sign, variable.moves_in_whole_steps))
            columns[j].append((len(parts), sign))
            labels.append(fresh(variable.name + mark, taken) if mark else variable.name)

    moved = {j for j, start in enumerate(origin) if start}

    def slack_row(sign: int, terms: Mapping[int, Number], rhs: Number) -> list[int]:
        for j in moved & terms.keys():
            rhs -= terms[j] * origin[j]
        constant, *coefficients = cleared([rhs, *terms.values()])
        row = [sign * constant] + [0] * len(parts)
        for j, a in zip(terms, coefficients):
            for column, direction in columns[j]:
                row[column] = sign * direction * a
        return row

    limits = list(upper_limits(problem))
    n, m = len(parts), len(limits)
    if (n + m + 1) * (n + 1) > MAX_TABLEAU_ENTRIES:
        raise InputError(
            f"the tableau would have {n + m + 1} rows and {n + 1} columns, more than "
            f"{MAX_TABLEAU_ENTRIES:,} entries; use a sparse solver such as HiGHS or SCIP"
        )
    rows = [slack_row(*limit) for limit in limits]

    sense = 1 if problem.sense == "max" else -1
    scale, *c = [sense * a for a in cleared([1, *problem.c])]
    costs = [-part.sign * c[part.variable] for part in parts]
    constant, rest = divmod((problem.value(origin) if moved else problem.constant) * scale, 1)
    labels += [fresh(f"x{n + i + 1}", taken) for i in range(m)]
    return Form(
        problem, [constant, *costs], rows, tuple(labels), parts, origin, scale, rest / scale
    )


def substitution(variable: Variable) -> tuple[Number, dict[str, int]]:
    """A variable's origin, and the sign of each of its parts by the mark on its name.

    An integer variable's bound is rounded inwards, and a continuous one's is kept:

    >>> substitution(Variable("x", "1/2")), substitution(Variable("x", None, "1/2"))
    ((1, {'′': 1}), (0, {'′': -1}))
    >>> [substitution(Variable("x", *bounds, False))[0] for bounds in [(0.5, 9), (None, 0.5)]]
    [Fraction(1, 2), Fraction(1, 2)]
    """
    if variable.lower is not None:
        origin = ceil(variable.lower) if variable.integer else variable.lower
        return origin, {"′" if origin else "": 1}
    if variable.upper is not None:
        return floor(variable.upper) if variable.integer else variable.upper, {"′": -1}
    return 0, {"⁺": 1, "⁻": -1}


def upper_limits(problem: Problem) -> Iterator[tuple[int, Mapping[int, Number], Number]]:
    """Each constraint and remaining bound as `sign · terms <= sign · rhs`."""
    for constraint in problem.constraints:
        for sign in SIGNS_OF_RELATION[constraint.relation]:
            yield sign, constraint.terms, constraint.rhs
    for j, variable in enumerate(problem.variables):
        if variable.lower is not None and variable.upper is not None:
            yield 1, {j: 1}, variable.upper


def cleared(row: Row) -> list[int]:
    """The row times the least common multiple of its denominators."""
    ratios = [a.as_integer_ratio() for a in row]
    multiple = lcm(*{bottom for _, bottom in ratios})
    return [top * (multiple // bottom) for top, bottom in ratios]


def fresh(label: str, taken: set[str]) -> str:
    """Prime a made-up label until it is not taken, and take it."""
    while label in taken:
        label += "′"
    taken.add(label)
    return label
