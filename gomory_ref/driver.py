"""From a method to a `Result`: set up its run, settle the status, and check the point."""

from collections.abc import Callable
from dataclasses import replace
from numbers import Integral, Real

from gomory_ref.boundary.arrays import as_vector
from gomory_ref.errors import InputError
from gomory_ref.exact import Vector
from gomory_ref.form import Form, standard_form
from gomory_ref.problem import Problem
from gomory_ref.result import Result, Status
from gomory_ref.run import Infeasible, LimitReached, Progress, Relay, Run, Unbounded, deadline_after
from gomory_ref.steps import ObjectiveDropped, Step

__all__ = ["Method"]

Method = Callable[[Form, Run], Vector]

OBJECTIVE_DROPPED = "The relaxation is unbounded. Drop the objective and seek any integer point."


class WrongAnswer(InputError, RuntimeError):
    """A method made a claim that is not true."""


def drive(
    method: Method,
    name: str,
    problem: Problem,
    trace: bool = False,
    max_pivots: int | None = None,
    time_limit: float | None = None,
    progress: Callable[[Progress], bool | None] | None = None,
    on_step: Callable[[Step], object] | None = None,
    new_run: Callable[..., Run] = Run,
) -> Result:
    """Convert the problem to form (1), run the method, and check its answer."""
    if max_pivots is not None and not (isinstance(max_pivots, Integral) and max_pivots >= 0):
        raise InputError(f"max_pivots is {max_pivots!r}; it must be a whole number from 0")
    if time_limit is not None and not (isinstance(time_limit, Real) and time_limit >= 0):
        raise InputError(f"time_limit is {time_limit!r}; it must be a number of seconds from 0")
    deadline = deadline_after(time_limit)
    steps: list[Step] | None = [] if trace else None
    if on_step is not None:
        steps = Relay(on_step, keep=trace)
    run = new_run(standard_form(problem), max_pivots, deadline, progress, steps)

    status, reason, x = conclude(method, run)
    cause = reason if isinstance(reason, Exception) else None
    if cause:  # Its frames would keep all the run's memory.
        cause.__traceback__ = cause.__context__ = cause.__cause__ = None
    x = None if x is None else Vector(as_vector(x, f"the point of {name}", len(problem.c)))
    if x is not None and not problem.is_feasible(x):
        raise WrongAnswer(f"{name} returned {x}, which is not feasible: the method has a fault")
    objective = None if x is None else problem.value(x)
    return Result(
        problem=problem,
        method=name,
        status=status,
        reason=str(reason),
        x=x,
        objective=objective,
        bound=run.user_bound() if status == "limit" else objective,
        cuts=run.cuts,
        pivots=run.pivots,
        nodes=run.nodes,
        transforms=run.transforms,
        steps=tuple(run.steps or ()),
        cause=cause,
    )


def conclude(method: Method, run: Run) -> tuple[Status, str | Exception, Vector | None]:
    """The status, its reason, and the point to report.

    With rational data and an unbounded relaxation, one integer point is enough to make the
    problem unbounded. Without one it is infeasible. A second run, with no objective, decides.
    """
    form = run.form
    try:
        try:
            return "optimal", "", method(form, run)
        except Unbounded:
            if run.steps is not None:
                run.steps.append(ObjectiveDropped(OBJECTIVE_DROPPED))
            run.has_objective = False
            point = method(replace(form, objective=[0] * len(form.objective)), run)
            return "unbounded", f"the relaxation is unbounded and {point} is feasible", None
    except Infeasible as proof:
        return "infeasible", proof, None
    except LimitReached as limit:
        return "limit", limit, run.best if run.has_objective else None
