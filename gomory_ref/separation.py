"""From a `Problem` and a point to what the families of cuts take."""

from collections.abc import Container, Iterable
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor, gcd

from gomory_ref.exact import Number, Row, Vector, dot
from gomory_ref.form import Inequality, cleared
from gomory_ref.mathematics.families.reasons import Valid, given
from gomory_ref.mathematics.families.region import Point, Region
from gomory_ref.mathematics.families.vertex import tableau_at
from gomory_ref.problem import SIGNS_OF_RELATION, Constraint, Problem
from gomory_ref.relaxation import relaxed
from gomory_ref.run import Run

__all__: list[str] = []


def region_of(problem: Problem) -> Region:
    """A problem's rows and bounds as a·x ≤ b. An integer variable's bounds are rounded inwards.

    >>> problem = Problem([1, 1], A_eq=[[2, 3]], b_eq=[4], bounds=(None, "7/2"), sense="max")
    >>> region = region_of(problem)
    >>> region.rows, region.rows[1].reason, region.lower, region.upper[0]
    ([(2, 3)·x ≤ 4, (-2, -3)·x ≤ -4], Given(name='row 1'), [None, None], (1, 0)·x ≤ 3)
    """
    variables = problem.variables

    def side(sign: int, terms: Iterable[tuple[int, Number]], rhs: Number, name: str) -> Valid:
        a: list[Number] = [0] * len(variables)
        for j, a_j in terms:
            a[j] = sign * int_if_whole(a_j)
        return given(a, sign * int_if_whole(rhs), name)

    def bound(sign: int, j: int, at: Number | None, name: str) -> Valid | None:
        if at is None:
            return None
        return side(sign, [(j, 1)], sign * floor(sign * at) if variables[j].integer else at, name)

    return Region(
        [
            side(sign, row.terms.items(), row.rhs, row.name or f"row {i}")
            for i, row in enumerate(problem.constraints, 1)
            for sign in SIGNS_OF_RELATION[row.relation]
        ],
        [bound(-1, j, v.lower, "lower bound") for j, v in enumerate(variables)],
        [bound(1, j, v.upper, "upper bound") for j, v in enumerate(variables)],
        [v.integer for v in variables],
    )


def int_if_whole(number: Number) -> Number:
    """A number as a plain integer if it is one, for those are much quicker."""
    return number.numerator if number.denominator == 1 else number


def point_in(region: Region, x: Row, basis: Container[Valid | None] = ()) -> Point:
    """A point of the region, with as many independent tight rows as it has: n at a vertex.

    Where more are tight, those in `basis` are taken first, then the bounds, and then the rows.

    >>> from gomory_ref.paper import problem_6
    >>> from gomory_ref.mathematics.rows import fractions
    >>> point_in(region_of(problem_6()), fractions("5/2 0"))
    Point(x=(5/2, 0), tight=[(0, -1)·x ≤ 0, (14, 5)·x ≤ 35])
    """
    x = Vector(map(int_if_whole, x))
    tight = [row for row in region.inequalities() if not row.violation(x)]
    tight.sort(key=lambda row: row not in basis)
    return Point(x, [*tableau_at(tight, len(x))[1].values()])


def optimal_vertex(region: Region, run: Run) -> Point:
    """The LP optimum of the run's problem, whose region this is, with its optimal basis.

    >>> from gomory_ref.paper import form_6
    >>> optimal_vertex(region_of(form_6().problem), Run(form_6())).x
    (5/2, 0)
    """
    form, tableau = run.form, relaxed(run.form, run)
    # Each variable of form (1) is the slack of a bound or a row, unless it is half of a free one.
    behind = [region.lower[part.variable] or region.upper[part.variable] for part in form.parts]
    behind += [
        *region.rows,
        *(high for low, high in zip(region.lower, region.upper) if low and high),
    ]
    basis = {row for label, row in zip(form.labels[1:], behind) if label in tableau.nonbasic}
    point = point_in(region, form.point(tableau), basis)
    while x := nearer_a_vertex(region, point):
        point = point_in(region, x, basis)
    return point


def nearer_a_vertex(region: Region, point: Point) -> Row | None:
    """A point at which one more row is tight. Form (1) may leave a free variable short of it.

    >>> region = region_of(Problem([0], [[2], [-1]], [3, 4], bounds=(None, None), sense="max"))
    >>> nearer_a_vertex(region, Point([0]))
    (3/2)
    """
    x, n = point.x, len(point.x)
    tableau, columns = tableau_at(point.tight, n)
    for direction in (tableau.column(j)[1 : n + 1] for j in range(1, n + 1) if j not in columns):
        rates = ((row, dot(zip(row.a, direction))) for row in region.inequalities())
        if steps := [-row.violation(x) / rate for row, rate in rates if rate]:
            step = min(steps, key=abs)
            return Vector(x_j + step * d_j for x_j, d_j in zip(x, direction))
    return None


def with_whole_bounds(problem: Problem) -> Problem:
    """The same problem and LP relaxation, with no bound that `region_of` would round.

    An integer variable's fractional bound becomes a row, so that rounding it counts as a cut.

    >>> changed = with_whole_bounds(Problem([1], bounds=(0, "5/2"), sense="max"))
    >>> region_of(changed).inequalities()
    [(-1)·x ≤ 0, (1)·x ≤ 3, (1)·x ≤ 5/2]
    """
    variables, rows = [*problem.variables], [*problem.constraints]
    for j, v in enumerate(problem.variables):
        if v.integer and v.lower and v.lower % 1:
            rows.append(Constraint({j: Fraction(1)}, ">=", v.lower, "lower bound"))
            variables[j] = replace(variables[j], lower=Fraction(floor(v.lower)))
        if v.integer and v.upper and v.upper % 1:
            rows.append(Constraint({j: Fraction(1)}, "<=", v.upper, "upper bound"))
            variables[j] = replace(variables[j], upper=Fraction(ceil(v.upper)))
    return Problem.from_parts(problem.sense, problem.c, variables, rows, problem.constant)


def as_inequality(valid: Valid, names: tuple[str, ...]) -> Inequality:
    """An inequality in the user's names, scaled to integers with no common factor.

    >>> print(as_inequality(given([Fraction(2, 3), -4], 2), ("x", "y")))
    x - 6 y <= 3
    """
    whole = cleared([valid.b, *valid.a])
    divisor = gcd(*whole) or 1
    b, *a = (number // divisor for number in whole)
    return Inequality(names, Vector(a), Vector([0] * len(a)), b)
