"""Is my cut right? The verdict on one inequality."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from gomory_ref.boundary.arrays import as_whole
from gomory_ref.errors import InputError
from gomory_ref.exact import Number, Row, Vector, dot
from gomory_ref.form import Form, standard_form
from gomory_ref.formats.messages import quote
from gomory_ref.implied import with_implied_integers
from gomory_ref.mathematics.cyclic import gomory_cut
from gomory_ref.mathematics.mixed_cut import mixed_integer_cut
from gomory_ref.mathematics.tableau import Tableau
from gomory_ref.mathematics.textbook_simplex import Stalled, textbook_primal
from gomory_ref.methods.mixed_integer import integer_labels
from gomory_ref.methods.textbook import feasible_start
from gomory_ref.problem import Problem
from gomory_ref.relaxation import relaxed
from gomory_ref.run import Infeasible, LimitReached, Run, Unbounded, deadline_after
from gomory_ref.teaching.facets import FACET_PIVOTS, Budget, face_of
from gomory_ref.teaching.slacks import Reading, equation_slacks, printed_reading, usual_readings
from gomory_ref.teaching.typed_cut import in_tableau, rounding_notes
from gomory_ref.teaching.validity import is_same_cut, validity
from gomory_ref.teaching.verdict import Relaxation, SourceRow, Verdict

__all__: list[str] = []

# A distance from a node's bound, or the slack of a strengthened row.
SEARCH_NAME = re.compile(r"\b(?:lo|up)\([^\W\d][^()]*\)|\b[xs]\d+\*+(?= *[-+<>=≤≥]=? )")


def check(
    problem: Problem,
    inequality: str,
    *,
    max_pivots: int | None = None,
    time_limit: float | None = None,
    facet_pivots: int = FACET_PIVOTS,
) -> Verdict:
    """Say whether an inequality is a valid cut, whether it is a facet, and where it comes from.

    Where s1, s2, … have two readings, `other_reading` has the second verdict.

    Args:
        problem: The problem whose integer points the inequality should keep.
        inequality: Such as `"x1 + x2 <= 3"`. It may use the slack variables.
        max_pivots: The limit of each of the few runs that it takes.
        time_limit: The same, in seconds. The search for a facet counts as one run.
        facet_pivots: The pivots for all of that search. If they run out, `facet` is `None` and
            the rest of the verdict stands.

    Raises:
        InputError: The text is no inequality in the problem's variables.

    >>> from gomory_ref.paper import problem_6
    >>> verdict = check(problem_6(), "5/14 x2 + 1/14 x4 >= 1/2")
    >>> verdict.valid, verdict.cuts_off_optimum, verdict.rows
    (True, True, ('x1',))
    >>> verdict = check(problem_6(), "x2 <= 4")
    >>> verdict.valid, verdict.counterexample, verdict.tightest_rhs
    (False, (0, 5), Fraction(5, 1))
    >>> verdict = check(problem_6(), "3 x1 + x2 <= 7")
    >>> verdict.facet, sorted(verdict.face.points)
    (True, [(1, 4), (2, 1)])
    """
    if not isinstance(problem, Problem):
        raise InputError(f"check needs a Problem, not {problem!r:.60}; read(path) gives one")
    facet_pivots = as_whole(facet_pivots, "facet_pivots", least=0)
    name = isinstance(inequality, str) and SEARCH_NAME.search(inequality)
    if name and name[0] not in problem.names:
        raise InputError(
            f"{quote(name[0])} has its meaning only inside the search of branch-and-cut; "
            "check the cut as it is printed in the problem's variables"
        )
    form = standard_form(problem)
    deadline = deadline_after(time_limit)
    readings: list[Reading] = []
    printed = fault = None
    try:
        printed = printed_reading(form, inequality, deadline)
    except InputError as error:
        fault = error
    try:
        for reading in usual_readings(form, inequality, deadline):
            readings.append(reading)
    except InputError as error:  # One reading is enough.
        if not (readings or printed):
            raise fault or error from None
    first, *others = [*readings[:1], printed] if printed else readings
    verdict = verdict_on(first, form, max_pivots, time_limit, facet_pivots)
    notes = tuple(rounding_notes(inequality))
    if not others or (others[0].cut, others[0].slacks) == (first.cut, first.slacks):
        return replace(verdict, notes=notes)
    other = verdict_on(others[0], form, max_pivots, time_limit, facet_pivots)
    if printed and other.valid and not verdict.valid:  # Then it was copied from our steps.
        verdict, other = other, verdict
    return replace(verdict, other_reading=other, notes=notes)


def verdict_on(
    reading: Reading,
    form: Form,
    max_pivots: int | None,
    time_limit: float | None,
    facet_pivots: int,
) -> Verdict:
    """The verdict on one reading of the inequality."""
    problem, cut = form.problem, reading.cut
    *a, constant = reading.in_variables(problem.names)
    b = cut.sign * cut.rhs - constant
    found = validity(problem, a, b, max_pivots=max_pivots, time_limit=time_limit)
    run = Run(form, max_pivots, deadline_after(time_limit))
    relaxation = against_relaxation(form, run, in_parts(form, a, b))
    budget = Budget(facet_pivots, max_pivots, deadline_after(time_limit))
    return Verdict(
        problem=problem,
        cut=cut,
        substituted=reading.slacks,
        naming=reading.naming,
        in_variables=form.inequality(in_parts(form, a, b)),
        valid=found.valid,
        status=found.status,
        point=found.point,
        tightest_rhs=None if found.largest is None else cut.sign * (found.largest + constant),
        relaxation=relaxation,
        face=face_of(problem, a, b, found, budget) if found.valid else None,
    )


def in_parts(form: Form, a: Row, b: Number) -> Row:
    """The slack of a·x <= b as a row of the first tableau."""
    return [b - dot(zip(a, form.origin)), *(part.sign * a[part.variable] for part in form.parts)]


def against_relaxation(form: Form, run: Run, slack: Row) -> Relaxation:
    """How the cut with this slack stands to the LP optimum. Of two optima, the one it suits."""
    seen, whole = [], standard_form(with_implied_integers(form.problem))
    try:
        for tableau in optimal_tableaux(form, run):
            row = in_tableau(slack, form.labels[1:], tableau)
            sources = tuple(source_rows(form, tableau, row)) or tuple(
                source_rows(whole, tableau, row)
            )
            seen.append(Relaxation("optimal", form.point(tableau), row[0] < 0, sources))
            if sources:
                break
    except Infeasible:
        seen.append(Relaxation("infeasible"))
    except Unbounded:
        seen.append(Relaxation("unbounded"))
    except LimitReached:
        seen.append(Relaxation("limit"))
    return max(seen, key=lambda one: (bool(one.sources), bool(one.is_cut_off)))


def optimal_tableaux(form: Form, run: Run) -> Iterator[Tableau]:
    """That of the textbook's rules, then that of the paper's. They differ only after a tie."""
    with suppress(Stalled):
        yield textbook_primal(feasible_start(form, run), run).tableau
    yield relaxed(form, run)


def source_rows(form: Form, tableau: Tableau, cut: Row) -> Iterator[SourceRow]:
    """The rows whose fractional or GMI cut this is."""
    integer, fixed = integer_labels(form), equation_slacks(form)
    columns = [0, *(j for j, name in enumerate(tableau.nonbasic, 1) if name not in fixed)]
    names = [tableau.nonbasic[j - 1] for j in columns[1:]]
    flags = [name in integer for name in names]
    # Some books take every slack as continuous, and some every non-basic variable.
    own = {label for label, part in zip(form.labels[1:], form.parts) if part.integer}
    variants = flags, [name in own for name in names], [False] * len(names)
    for i, label in enumerate(tableau.labels):
        entries = tableau.row(i)
        row, wanted = [entries[j] for j in columns], [cut[j] for j in columns]
        if label not in integer or row[0] % 1 == 0:
            continue
        is_pure = all(flag or not a for flag, a in zip(flags, row[1:]))
        if is_pure and is_same_cut(wanted, gomory_cut(row)):
            yield SourceRow(label, "fractional", Vector(row), tuple(names))
        elif any(is_same_cut(wanted, mixed_integer_cut(row, kinds)) for kinds in variants):
            yield SourceRow(label, "mixed-integer", Vector(row), tuple(names))
