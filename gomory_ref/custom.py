"""The extension point: your own source row, cut or whole method, held to the right answer."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from numbers import Integral

from gomory_ref.boundary.arrays import as_vector
from gomory_ref.driver import Method, WrongAnswer
from gomory_ref.errors import InputError
from gomory_ref.exact import Row, Vector, show
from gomory_ref.form import Form
from gomory_ref.mathematics.cyclic import apply_cut
from gomory_ref.mathematics.tableau import Tableau as BareTableau
from gomory_ref.methods.branching.search import branch_and_cut
from gomory_ref.methods.cyclic import first_fractional_row, gomory_cut
from gomory_ref.relaxation import relaxed
from gomory_ref.run import Infeasible, Run, Unbounded
from gomory_ref.tableau import Tableau, as_public, fitted

__all__ = ["cutting_method", "fractional_rows"]

SELF_CHECKING = "checks_its_own_answer"


def fractional_rows(tableau: BareTableau) -> list[int]:
    """The rows that a cut can come from.

    >>> from gomory_ref.paper import tableau_7
    >>> fractional_rows(tableau_7())
    [0, 1]
    """
    return [i for i, a in enumerate(tableau.columns[0]) if a % tableau.D]


def cutting_method(
    *,
    source_row: Callable[[Tableau], int | None] = first_fractional_row,
    cut: Callable[[Vector], Row] = gomory_cut,
    name: str = "custom",
) -> Method:
    """A method to pass to `solve`. Only the default rules are known to end, so set a limit.

    Every cut must remove the current point and have an integer slack. An invalid cut could
    pass a worse point off as optimal, so a run with your own cut is checked against
    branch-and-cut, and its time includes that check.

    Args:
        source_row: Given a tableau with a fractional point, the index of a fractional row.
        cut: Given that row in fractions, the cut's row, in the form of cut (3).
        name: What the result calls the method.

    >>> from gomory_ref import solve
    >>> from gomory_ref.paper import problem_6
    >>> last_row = cutting_method(source_row=lambda tableau: fractional_rows(tableau)[-1])
    >>> solve(problem_6(), last_row, max_pivots=100).objective
    Fraction(172, 1)
    """

    def method(form: Form, run: Run) -> Vector:
        tableau = relaxed(form, run)
        optimum = None if cut is gomory_cut else true_optimum(form, run)
        try:
            while rows := fractional_rows(tableau):
                k = source_row(as_public(tableau))
                if not isinstance(k, Integral) or k not in rows:
                    raise InputError(f"source_row gave {k!r}, but the fractional rows are {rows}")
                row = checked_cut(cut(tableau.row(k)), tableau)
                tableau = apply_cut(tableau, row, run, source=int(k), work=name)
                if optimum is not None and tableau.row(0)[0] < optimum:
                    raise Infeasible
        except Infeasible:
            if optimum is None:
                raise
            raise InputError(f"a cut is not valid: cut {run.cuts} leaves no optimum") from None
        return form.point(tableau)

    method.__name__ = name
    vars(method)[SELF_CHECKING] = True
    return method


def verified(method: Method) -> Method:
    """A method whose claim, be it an optimum or that there is none, is held to branch-and-cut's."""
    if getattr(method, SELF_CHECKING, False):
        return method

    def checking(form: Form, run: Run) -> Vector:
        try:
            point = method(form, run)
        except Infeasible:
            refute(true_point(form, run) is not None, "that no point is feasible")
            raise
        except Unbounded:
            refute(not has_ray(form, run), "that the relaxation is unbounded")
            raise
        x = Vector(as_vector(point, "the method's point", len(form.problem.c)))
        refute(not form.problem.is_feasible(x), f"the point {x}, which is not feasible")
        if any(form.objective[1:]):
            try:
                optimum = branch_and_cut(form, unlimited_aside(form, run))
            except Unbounded:
                raise false_claim(f"that {x} is optimal, but the problem is unbounded") from None
            value, best = map(form.problem.value, (x, optimum))
            refute(value != best, f"the optimum {show(value)}, but it is {show(best)}")
        return x

    return checking


def refute(is_wrong: bool, claim: str) -> None:
    """Stop at a claim that is wrong."""
    if is_wrong:
        raise false_claim(claim)


def false_claim(claim: str) -> WrongAnswer:
    """The error for a claim that is wrong."""
    return WrongAnswer(f"the method has a fault: it claims {claim}")


def unlimited_aside(form: Form, run: Run) -> Run:
    """A run for a check, which only the time limit stops."""
    return replace(run.aside(form), max_pivots=None)


def has_ray(form: Form, run: Run) -> bool:
    """Whether the LP relaxation is unbounded."""
    try:
        with suppress(Infeasible):
            relaxed(form, unlimited_aside(form, run))
    except Unbounded:
        return True
    return False


def true_point(form: Form, run: Run) -> Vector | None:
    """An optimal point by branch-and-cut, or any point if there is no optimum, or `None`."""
    try:
        return branch_and_cut(form, unlimited_aside(form, run))
    except Infeasible:
        return None
    except Unbounded:
        return true_point(replace(form, objective=[0] * len(form.objective)), run)


def true_optimum(form: Form, run: Run) -> Fraction | None:
    """The optimal x_0 by branch-and-cut, or `None` if there is no feasible point."""
    if (x := true_point(form, run)) is None:
        return None
    return (form.problem.value(x) - form.offset) * form.scale if any(form.objective) else Fraction()


def checked_cut(cut: Row, tableau: BareTableau) -> Vector:
    """A user's cut in fractions, if it is one that the integer tableau can take."""
    if not hasattr(cut, "__len__") or len(cut) != len(tableau.columns):
        raise InputError(f"a cut must be a row of {len(tableau.columns)} numbers, not {cut!r:.60}")
    row = Vector(as_vector(cut, "cut"))
    if row[0] >= 0:
        raise InputError(f"the cut {row} does not remove the current point: its constant is >= 0")
    if fitted(tableau, row)[0].D != tableau.D:  # Only a whole combination of the rows keeps D.
        raise InputError(f"the slack of the cut {row} is not an integer at every integer point")
    return row
