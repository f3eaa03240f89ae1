"""Which variables are integers. Some are so by implication, like the slack of a whole equation."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from gomory_ref.errors import InputError
from gomory_ref.problem import Constraint, Problem

__all__: list[str] = []


def implied_integers(constraints: Sequence[Constraint], integers: Iterable[int]) -> list[int]:
    """The positions of the other variables that are whole wherever the given ones are.

    An equation shows this of its one remaining variable if, solved for it, it has integer data.

    >>> equation = Constraint({0: 2, 1: 7, 2: 1}, "=", 39)
    >>> implied_integers([equation], [0, 1]), implied_integers([equation], [1, 2])
    ([2], [])
    """
    known, found = set(integers), []
    equations = [row for row in constraints if row.relation == "="]
    open_in = [{j for j, a in row.terms.items() if a and j not in known} for row in equations]
    rows_with = defaultdict(list)
    for i, positions in enumerate(open_in):
        for j in positions:
            rows_with[j].append(i)
    ready = list(range(len(equations)))
    while ready:
        if len(open_in[i := ready.pop()]) != 1:
            continue
        row, j = equations[i], open_in[i].pop()
        if all(a % row.terms[j] == 0 for a in [*row.terms.values(), row.rhs]):
            found.append(j)
            for other in rows_with[j]:
                open_in[other].discard(j)
                ready.append(other)
    return sorted(found)


def with_implied_integers(problem: Problem) -> Problem:
    """The same problem, with the slacks that its equations force to be integers declared so.

    >>> problem = Problem([1, 0], A_eq=[[2, 1]], b_eq=[7], integrality=[1, 0], sense="max")
    >>> [v.integer for v in with_implied_integers(problem).variables]
    [True, True]
    """
    declared = {j for j, v in enumerate(problem.variables) if v.integer}
    if len(declared) == len(problem.variables):
        return problem
    implied = set(implied_integers(problem.constraints, declared))
    variables = [
        replace(v, integer=True) if j in implied else v for j, v in enumerate(problem.variables)
    ]
    parts = problem.sense, problem.c, variables, problem.constraints, problem.constant
    return Problem.from_parts(*parts, problem.notes) if implied else problem


def require_integers(problem: Problem, method: str) -> None:
    """Refuse a problem with continuous variables, and name them.

    >>> require_integers(Problem([1], sense="max"), "cyclic")
    """
    if continuous := [v.name for v in problem.variables if not v.moves_in_whole_steps]:
        more = f" and {len(continuous) - 10} more" if len(continuous) > 10 else ""
        raise InputError(
            f"the method {method} needs every variable to be an integer, but these are continuous: "
            f"{', '.join(continuous[:10])}{more}. Declare them integer, or use branch-and-cut"
        )
