"""Write the free MPS format. With short names and numbers the file is also in the fixed one."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby

from gomory_ref.formats.writers.decimal_form import OBJECTIVE, decimal, portable_names
from gomory_ref.problem import Problem, Variable

__all__: list[str] = []

ROW_TYPES = {"<=": "L", ">=": "G", "=": "E"}


def mps_text(problem: Problem) -> str:
    """The file for a problem in decimal form."""
    rows = problem.constraints
    # A reader may tell a vector's name from a row's or a column's only if they differ.
    vector = portable_names([*problem.names, *(row.name for row in rows), "SET"], "SET")[-1]
    lines = [*(f"* {note}" for note in problem.notes), "NAME          PROBLEM"]
    lines += ["OBJSENSE", "    MAX"] if problem.sense == "max" else []
    lines += ["ROWS", card("N", OBJECTIVE), *(card(ROW_TYPES[r.relation], r.name) for r in rows)]
    lines += ["COLUMNS", *columns(problem), "RHS"]
    sides = [(OBJECTIVE, -problem.constant), *((row.name, row.rhs) for row in rows)]
    lines += [card("", vector, name, value) for name, value in sides if value]
    lines += ["BOUNDS", *(line for v in problem.variables for line in bounds(v, vector))]
    return "\n".join([*lines, "ENDATA", ""])


def card(kind: str, first: str, second: str = "", value: Fraction | None = None) -> str:
    """A line of data, with its fields in the fixed format's columns."""
    number = "" if value is None else decimal(value)
    return f" {kind:2} {first:8}  {second:8}  {number:>12}".rstrip()


def columns(problem: Problem) -> Iterator[str]:
    """Each variable's entries, with markers around the integers."""
    entries = [[(OBJECTIVE, cost)] for cost in problem.c]
    for row in problem.constraints:
        for j, a in row.terms.items():
            entries[j].append((row.name, a))
    for integer, run in groupby(zip(problem.variables, entries), key=lambda pair: pair[0].integer):
        marker = "    MARKER    'MARKER'                 '{}'"
        yield from [marker.format("INTORG")] * integer
        yield from (card("", v.name, name, a) for v, column in run for name, a in column)
        yield from [marker.format("INTEND")] * integer


def bounds(variable: Variable, vector: str) -> Iterator[str]:
    """The bounds on which solvers' defaults could differ, as they do for an integer."""
    name, lower, upper = variable.name, variable.lower, variable.upper
    if lower is None and upper is None:
        yield card("FR", vector, name)
        return
    if upper is None and variable.integer:  # It comes first, for PuLP resets the lower bound at it.
        yield card("PL", vector, name)
    if lower != 0:
        yield card("MI", vector, name) if lower is None else card("LO", vector, name, lower)
    if upper is not None:
        yield card("UP", vector, name, upper)
