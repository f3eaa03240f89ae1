"""The same problem in the numbers and names that a solver's file can hold."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import count
from math import ceil, floor, gcd, lcm

from gomory_ref.formats.messages import listing
from gomory_ref.formats.syntax.numerals import HUGE, HUGE_BOUND
from gomory_ref.mathematics.rows import show
from gomory_ref.problem import Constraint, Problem, Relation, Variable
from gomory_ref.statement import quoted

__all__: list[str] = []

PORTABLE = re.compile(r"[A-Za-z_][A-Za-z0-9_.(),]{0,200}")
# Headings, and what some solver takes for the start of a number.
TAKEN = re.compile(
    r"(?:max|min)(?:imi[sz]e|imum)?|s\.?t\.?|subject|such|bounds?|gen|generals?|int|integers?|bin"
    r"|binary|binaries|free|end|semis?|sos[12]?|lazy|user|pwl(?:obj)?|(?:inf|nan).*|marker|name"
    r"|rows|columns|rhs|ranges|endata|objsense?|objname|q(?:section|c?matrix)|csection",
    re.IGNORECASE,
)
OBJECTIVE = "obj"
FLOAT_DIGITS = 15  # HiGHS refuses a coefficient with more before its point.
LARGEST_FACTOR = 1000  # Solvers' tolerances fail on a row that is made far larger than it was.


def decimal_form(problem: Problem) -> tuple[Problem, list[str]]:
    """An equivalent problem in decimals, and the changes to warn of. Its notes list the renamings.

    >>> problem, changes = decimal_form(Problem([1, 1], [["1/3", "1/2"]], [2], sense="max"))
    >>> print(problem.constraints[0].rhs)
    6
    """
    c, constant, changes = list(problem.c), problem.constant, []
    rows = list(problem.constraints)
    variables = [with_decimal_bounds(v, j, rows) for j, v in enumerate(problem.variables)]
    names = portable_names(problem.names, "x")
    if multiplier([*c, constant]) > 1:
        # Scaling the objective would change the optimum, so a variable takes its value.
        terms = {j: -a for j, a in enumerate(c) if a} | {len(c): Fraction(1)}
        rows.append(Constraint(terms, "=", constant))
        names = portable_names([*names, "objective"], "x")
        variables.append(Variable(names[-1], None, None, integer=False))
        c, constant = [*[Fraction(0)] * len(c), Fraction(1)], Fraction(0)
        changes.append(
            f"No decimal holds the objective, so the variable {names[-1]} stands for it."
        )
    renamed = {old: new for old, new in zip(problem.names, names) if old != new}
    if renamed:
        changes.append(f"Names that solvers cannot read are replaced: {listing(list(renamed))}.")
    labels = portable_names([OBJECTIVE, *(row.name for row in rows)], "c", first=0)[1:]
    portable = Problem.from_parts(
        problem.sense,
        c,
        [replace(v, name=name) for v, name in zip(variables, names)],
        [scaled(row, label) for row, label in zip(rows, labels)],
        constant,
        [f"{new} is {quoted(old[:40])}" for old, new in renamed.items()],
    )
    return portable, changes


def multiplier(numbers: Iterable[Fraction]) -> int:
    """The least factor that makes decimals of the numbers.

    >>> multiplier([Fraction(1, 6), Fraction(3, 70)])
    21
    """
    common = lcm(*(number.denominator for number in numbers))
    return common // gcd(common, 10 ** common.bit_length())


def decimal(number: Fraction) -> str:
    """All the digits of a number that has finitely many.

    >>> decimal(Fraction(-1, 80)), decimal(Fraction(1200))
    ('-0.0125', '1200')
    """
    places = number.denominator.bit_length() - 1
    digits = show(abs(number) * 10**places).rjust(places + 1, "0")
    whole, decimals = digits[: len(digits) - places], digits[len(digits) - places :].rstrip("0")
    return f"{'-' * (number < 0)}{whole}{'.' * bool(decimals)}{decimals}"


def beyond_floats(problem: Problem) -> list[str]:
    """The names of the rows and variables with a number that is too long for a float.

    >>> rows = [["0.1"], [10**15], ["0.1000000000000000001"]]
    >>> beyond_floats(decimal_form(Problem([1], rows, [1, 1, 1], sense="max"))[0])
    ['c2', 'c3']
    """

    def fits(a: Fraction | None) -> bool:
        return a is None or (abs(a) < 10**FLOAT_DIGITS and Fraction(repr(float(a))) == a)

    places: list[tuple[str, Iterable[Fraction | None]]] = [
        (OBJECTIVE, [*problem.c, problem.constant]),
        *((row.name, [*row.terms.values(), row.rhs]) for row in problem.constraints),
        *((v.name, [v.lower, v.upper]) for v in problem.variables),
    ]
    return [name for name, numbers in places if not all(map(fits, numbers))]


def scaled(row: Constraint, name: str) -> Constraint:
    """A row in decimals of a moderate size, whose right-hand side does not mean infinity."""
    factor = Fraction(multiplier([*row.terms.values(), row.rhs]))
    largest = max(map(abs, row.terms.values()), default=1)
    while factor > LARGEST_FACTOR and largest * factor > 10:  # A tiny row misleads solvers too.
        factor /= 10
    while abs(row.rhs * factor) >= HUGE:
        factor /= HUGE_BOUND
    terms = {j: a * factor for j, a in row.terms.items() if a}
    return Constraint(terms, row.relation, row.rhs * factor, name)


def with_decimal_bounds(variable: Variable, j: int, rows: list[Constraint]) -> Variable:
    """The variable without the bounds that a file cannot hold. Those are added to the rows."""
    lower, upper = variable.lower, variable.upper
    if variable.integer:  # GLPK takes no other bounds for it
        lower = None if lower is None else Fraction(ceil(lower))
        upper = None if upper is None else Fraction(floor(upper))

    def kept(bound: Fraction | None, relation: Relation, crosses: bool) -> Fraction | None:
        if bound is None or not (crosses or multiplier([bound]) > 1 or abs(bound) >= HUGE_BOUND):
            return bound
        rows.append(Constraint({j: Fraction(1)}, relation, bound))
        return None

    crosses = lower is not None and upper is not None and lower > upper
    return replace(variable, lower=kept(lower, ">=", False), upper=kept(upper, "<=", crosses))


def portable_names(names: Sequence[str], stem: str, first: int = 1) -> list[str]:
    """Different names that every solver reads, which are the given ones where that is possible.

    >>> portable_names(["a b", "x[1,2]", "стол", "end", "x3"], "x")
    ['a_b', 'x(1,2)', 'x3_2', 'x4', 'x3']
    """
    taken, given, result = set(names), set(), []
    for position, name in enumerate(names, first):
        if name in given or not is_portable(name):
            near = name.translate(str.maketrans("[] -", "()__"))
            base = near if is_portable(near) and name not in given else f"{stem}{position}"
            options = (base if k == 1 else f"{base}_{k}" for k in count(1))
            name = next(option for option in options if option not in taken)
        taken.add(name)
        given.add(name)
        result.append(name)
    return result


def is_portable(name: str) -> bool:
    """Whether a name is safe in both formats."""
    return bool(PORTABLE.fullmatch(name)) and not TAKEN.fullmatch(name)
