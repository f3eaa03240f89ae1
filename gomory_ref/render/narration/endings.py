"""Why a run ends: what makes its last tableau optimal, infeasible or unbounded.

Each reason is read off the tableau, and is given only if the tableau bears it out.
"""

from collections.abc import Iterator

from gomory_ref.mathematics.observer import NegativeRow
from gomory_ref.mathematics.tableau import Tableau
from gomory_ref.mathematics.two_phases import ArtificialsRemain
from gomory_ref.render.blocks import Block, Name, formula, say
from gomory_ref.render.narration.layouts import View
from gomory_ref.render.narration.moves import Ending
from gomory_ref.render.narration.phrases import Equation, equation

__all__: list[str] = []

SEARCH_ENDS = {
    "optimal": "No node is left that could beat the incumbent, so it is optimal.",
    "infeasible": "No node is left, and none held a feasible point: the problem is infeasible.",
}


def explain_ending(ending: Ending, view: View | None) -> Iterator[Block]:
    """What the last tableau proves."""
    status, reason, searched, cause = ending
    if status == "limit":
        yield say(f"The run stops here, with no optimum proved: {reason}.")
    elif status == "unbounded":
        yield say(
            "A feasible point has been found. The data are rational, so whole steps along a "
            "ray of the LP relaxation lead from it to ever better ones: the problem is unbounded."
        )
    elif searched:
        yield say(SEARCH_ENDS[status])
    elif status == "optimal LP" and view:
        yield say(
            f"No variable is negative, and no reduced cost is {view.improving}. "
            "So the tableau is optimal for the LP:"
        )
        yield best_possible(view)
    elif status == "optimal":
        yield from explain_optimum(view) if view else ()
    else:
        proof = list(explain_infeasibility(view, cause)) if view else []
        yield from proof or [say(f"The problem is infeasible: {reason}.")]


def is_optimal(tableau: Tableau) -> bool:
    """Whether no variable and no reduced cost is negative."""
    return tableau.is_primal_feasible() and min(tableau.numerators(0)[1:], default=0) >= 0


def explain_optimum(view: View) -> Iterator[Block]:
    """A feasible point at which no variable can improve the objective."""
    if is_optimal(view.tableau):
        yield say(
            "No variable is negative, and each that must be an integer is one, so the point is "
            f"feasible. It is optimal, for no reduced cost is {view.improving}:"
        )
        yield best_possible(view)


def best_possible(view: View) -> Block:
    """The objective's row of an optimal tableau, as a bound."""
    return formula([*view.goal.solved(), " ≥ " if view.minimum else " ≤ ", view.goal.rhs])


def explain_infeasibility(view: View, cause: Exception | None) -> Iterator[Block]:
    """The row that no feasible point can satisfy."""
    if isinstance(cause, ArtificialsRemain):
        yield from end_of_phase_one(view)
        yield say("The artificial variables cannot all be 0, so the problem is infeasible.")
    for row in hopeless_rows(view):
        if isinstance(cause, NegativeRow) and cause.label == row.basic:
            yield from cannot_be_raised(row)
            yield say("But it must be at least 0, so the problem is infeasible.")


def explain_infeasible_lp(view: View) -> Iterator[Block]:
    """Why the last tableau of an LP shows that it has no point."""
    if rows := hopeless_rows(view):
        yield from cannot_be_raised(min(rows, key=lambda row: row.rhs))
    elif is_optimal(view.tableau):
        yield from end_of_phase_one(view)
        yield say("The artificial variables cannot all be 0.")


def hopeless_rows(view: View) -> list[Equation]:
    """The negative rows that have no negative entry."""
    return [row for row in map(view.equation, view.rows) if row.rhs < 0 <= min([0, *row.row[1:]])]


def cannot_be_raised(row: Equation) -> Iterator[Block]:
    """What is wrong with such a row."""
    yield say(Name(row.basic), " is negative, and no non-basic variable can raise it:")
    yield formula([*row.solved(), " ≤ ", row.rhs])


def end_of_phase_one(view: View) -> Iterator[Block]:
    """The optimum of phase 1."""
    yield say(f"No reduced cost is {view.improving}, so phase 1 is at its optimum:")
    yield best_possible(view)


def explain_ray(view: View) -> Iterator[Block]:
    """The column along which the LP relaxation's objective rises for ever, if there is one."""
    rows = [view.equation(label) for label in (view.objective, *view.rows)]
    for name in view.nonbasic if view.tableau.is_primal_feasible() else ():
        if rows[0].terms[name] < 0 and all(row.terms[name] <= 0 for row in rows):
            verb = "lowers" if view.minimum else "raises"
            yield say(
                *(Name(name), f" {verb} the objective, and no row falls as it grows, so there is "),
                "no ratio to test. With the other non-basic variables at 0, this is a ray:",
            )
            moving = (
                row for row in [view.goal, *rows[1:]] if row.terms[name] and row.basic != name
            )
            yield formula(*(equation(x, [rhs, terms[name]], [name]) for x, terms, rhs in moving))
            return
