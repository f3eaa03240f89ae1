"""`prove`: solve a problem, and hand over the proof of the answer."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from time import monotonic
from typing import Any

from gomory_ref.driver import Method
from gomory_ref.errors import InputError
from gomory_ref.exact import Vector, show
from gomory_ref.problem import Problem
from gomory_ref.proofs.linear import lp_ray
from gomory_ref.proofs.lines import Unprovable
from gomory_ref.proofs.listing import Entry, entries
from gomory_ref.proofs.premises import Premises
from gomory_ref.proofs.watched_run import WatchedRun
from gomory_ref.proofs.writing import vipr
from gomory_ref.result import Result
from gomory_ref.run import LimitReached, Progress
from gomory_ref.solver import DEFAULT_METHOD
from gomory_ref.steps import Step

__all__: list[str] = []


@dataclass(frozen=True)
class Proof:
    """An answer, and the evidence for it."""

    result: Result
    """The answer, as `solve` gives it."""
    note: str
    """What the proof is, or why there is none."""
    vipr: str | None = field(default=None, repr=False)
    """The certificate that the result is optimal or infeasible, in the VIPR format."""
    method: str | None = None
    """The method whose steps the certificate holds. It differs if a second run was needed."""
    lines: int = 0
    """The number of its derivations."""
    point: Vector | None = None
    """For an unbounded problem, a feasible point."""
    ray: Vector | None = None
    """Any whole multiple of this can be added to `point`, and each improves the objective."""
    entries: tuple[Entry, ...] = field(default=(), repr=False)
    """The certificate's rows as data, the problem's own first."""


def prove(
    problem: Problem,
    method: str | Method = "auto",
    *,
    trace: bool = False,
    max_pivots: int | None = None,
    time_limit: float | None = None,
    progress: Callable[[Progress], bool | None] | None = None,
    on_step: Callable[[Step], object] | None = None,
    **options: object,
) -> Proof:
    """Solve a problem and prove the answer. The arguments are those of `solve`.

    If the run took a step that the format cannot express, the default method makes the proof.
    `time_limit` covers everything, and `max_pivots` each run.

    >>> from gomory_ref.paper import problem_6
    >>> proof = prove(problem_6(), "martin")
    >>> proof.result.objective, proof.note
    (Fraction(172, 1), 'The proof has 3 derivations, from the steps of martin.')
    >>> prove(Problem([1, 1], A_ub=[[1, -1]], b_ub=[2], sense="max")).point is None
    False
    """
    if not isinstance(problem, Problem):
        raise InputError(f"prove needs a Problem, not {problem!r:.60}; read(path) gives one")
    limits: dict[str, Any] = {"max_pivots": max_pivots, "time_limit": time_limit}
    watchers: dict[str, Any] = {"trace": trace, "progress": progress, "on_step": on_step}
    first = WatchedRun(Premises(problem), method, options, **limits, **watchers)
    result, why = first.result, ""
    try:
        if result.status == "limit":
            raise LimitReached(result.reason)
        if result.status == "unbounded":
            return unbounded(first)
        try:
            return written(result, first)
        except Unprovable as obstacle:
            why = f"The run of {result.method} cannot be written as a proof: {obstacle}."
        return written(result, by_default_method(first, max_pivots), f"{why} ")
    except LimitReached as limit:
        return Proof(result, f"{why} There is no proof: {limit}.".lstrip())


def by_default_method(first: WatchedRun, max_pivots: int | None) -> WatchedRun:
    """A second run, in the time that the first has left. It takes only steps that have a proof."""
    second = WatchedRun(
        first.premises,
        DEFAULT_METHOD,
        {},
        max_pivots=max_pivots,
        time_limit=max(0, first.run.deadline - monotonic()),
        progress=lambda _: first.run.check_clock(),
    )
    if second.result.status == "limit":
        raise LimitReached(second.result.reason)
    return second


def written(result: Result, watched: WatchedRun, preface: str = "") -> Proof:
    """The proof of a result, from this run or from another that agrees with it."""
    premises, name = watched.premises, watched.result.method
    assert (watched.result.status, watched.result.objective) == (result.status, result.objective)
    listed = entries(premises, watched.conclusion())
    count = len(listed) - len(premises.bounds) - len(premises.rows)
    note = f"The proof has {count:,} derivation{'s' * (count != 1)}, from the steps of {name}."
    text = vipr(premises, listed, result.x, f"Written by gomory-ref, from the steps of {name}.")
    return Proof(result, preface + note, text, name, count, entries=tuple(listed))


def unbounded(watched: WatchedRun) -> Proof:
    """A feasible point and a ray, both checked against the problem as it was stated."""
    problem, point = watched.premises.problem, Vector(map(Fraction, watched.point))
    ray = Vector(lp_ray(watched.premises.lines, watched.premises.gain, watched.run) or ())
    if not (problem.is_feasible(point) and is_improving_ray(ray, watched.premises)):
        raise RuntimeError(f"{point} and {ray} do not show that the problem is unbounded")
    change = show(abs(problem.value(ray) - problem.constant))
    note = (
        f"The point {point} is feasible, and so is that point plus the ray {ray} any number of "
        f"times. Each time improves the objective by {change}. Both were checked."
    )
    return Proof(watched.result, note, point=point, ray=ray)


def is_improving_ray(ray: Vector, premises: Premises) -> bool:
    """Whether a vector of integers raises the gain and the left side of no row or bound."""
    if len(ray) != len(premises.problem.c) or any(a.denominator != 1 for a in ray):
        return False
    every = [premises.gain, *(line.terms for line in premises.lines)]
    gain, *rises = (sum(a * ray[j] for j, a in terms.items()) for terms in every)
    return gain > 0 >= max(rises, default=0)
