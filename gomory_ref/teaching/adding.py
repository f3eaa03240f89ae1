"""Add constraints to a given tableau and reoptimise: the step that a branch takes too."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count
from typing import Any

from gomory_ref.driver import drive
from gomory_ref.errors import InputError
from gomory_ref.exact import Vector
from gomory_ref.form import Form, cleared
from gomory_ref.formats.typed.inequality import known_name, read_comparison
from gomory_ref.mathematics.determinant import with_any_row
from gomory_ref.mathematics.reoptimisation import any_optimum, constraint_row, reoptimised
from gomory_ref.mathematics.row_tableau import RowTableau
from gomory_ref.mathematics.textbook_simplex import Stalled
from gomory_ref.methods.tree.steps import AddedRow
from gomory_ref.problem import SIGNS_OF_RELATION, Constraint, Problem
from gomory_ref.result import Result
from gomory_ref.run import Run, Unbounded
from gomory_ref.tableau import as_public
from gomory_ref.teaching.start import Start, as_equations

__all__: list[str] = []


def read_constraints(texts: str | Iterable[str], names: tuple[str, ...]) -> Iterator[Constraint]:
    """Constraints in these variables. One text may hold several, with semicolons between."""
    given = list(texts) if isinstance(texts, Iterable) and not isinstance(texts, str) else [texts]
    if not all(isinstance(text, str) for text in given):
        raise InputError(
            f"add is {texts!r:.60}; it must be a constraint as text, or a list of them"
        )
    for text in (part for whole in given for part in str(whole).split(";") if part.strip()):
        try:
            written, relation, rhs = read_comparison(text, names)
            terms: dict[int, Any] = {}
            for name, a in written.items():
                j = names.index(known_name(name, names))
                terms[j] = terms.get(j, 0) + a
        except InputError as error:
            cause = getattr(error, "cause", error)
            raise InputError(f"the constraint {text.strip()!r:.60}: {cause}") from None
        yield Constraint(terms, relation, rhs)


def with_constraints(start: Start, texts: str | Iterable[str], **limits: Any) -> Result:
    """The optimum of the LP with the new constraints, in all of the tableau's variables."""
    run, lp = start.run, as_equations(start.first, (), start.run.form.scale)
    added = [*read_constraints(texts, lp.names)]
    if not added:
        raise InputError("there is no constraint to add")

    def method(form: Form, outer: Run) -> Vector:
        run.max_pivots, run.deadline = outer.max_pivots, outer.deadline
        try:
            table = optimal_table(start)
        except Unbounded:
            raise InputError(
                "the tableau's LP is unbounded, so it has no optimum to add to"
            ) from None
        for constraint in added:
            for sign in SIGNS_OF_RELATION[constraint.relation]:
                table = reoptimised(with_row(table, constraint, sign, run), run)
        return Vector(table.tableau.column(0)[1 : len(lp.c) + 1])

    problem = Problem.from_parts(
        lp.sense, lp.c, lp.variables, [*lp.constraints, *added], lp.constant
    )
    return replace(drive(method, "dual simplex", problem, **limits), pivots=run.pivots)


def optimal_table(start: Start) -> RowTableau:
    """The given tableau, after any pivots that it takes to make it optimal."""
    try:
        return reoptimised(start.table(), start.run)
    except Stalled as stall:
        start.run.note(f"{stall} Start again, by the lexicographic rules.", stall.tableau)
        return any_optimum(start.first, start.run)


def with_row(table: RowTableau, constraint: Constraint, sign: int, run: Run) -> RowTableau:
    """The tableau with `sign` times the constraint, taken as ≤, for its bottom row.

    Its fractions are cleared, so that among integer variables its slack is an integer too.
    """
    tableau = table.tableau
    multiple, *whole = cleared([1, constraint.rhs, *constraint.terms.values()])
    rhs, *left = (sign * a for a in whole)
    terms = {tableau.labels[j + 1]: a for j, a in zip(constraint.terms, left) if a}
    rows = {name: tableau.row(tableau.labels.index(name)) for name in terms}
    row = constraint_row(zip(terms.values(), rows.values()), rhs, len(tableau.nonbasic))
    # The slack is named as a branch's is.
    slack = next(name for k in count(1) if (name := f"b{k}") not in tableau.labels)
    longer = RowTableau(with_any_row(tableau, slack, row), (*table.basis, slack))
    assert run.steps is not None
    text = f"A new constraint, with the slack {slack}."
    shown = as_public(longer.tableau), longer.basis
    run.steps.append(AddedRow(text, *shown, terms=terms, rhs=rhs, rows=rows, multiple=multiple))
    return longer
