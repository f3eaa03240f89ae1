"""`solve`, the way in: the table of methods by name, and their options."""

from collections.abc import Callable
from functools import partial
from time import perf_counter
from typing import NamedTuple

from gomory_ref.custom import verified
from gomory_ref.driver import Method, drive
from gomory_ref.errors import InputError
from gomory_ref.exact import Vector
from gomory_ref.implied import require_integers, with_implied_integers
from gomory_ref.methods.all_integer import all_integer
from gomory_ref.methods.branch_and_bound import branch_and_bound
from gomory_ref.methods.branching.search import branch_and_cut
from gomory_ref.methods.cyclic import cyclic
from gomory_ref.methods.martin import martin, martin_classic
from gomory_ref.methods.mixed_integer import mixed_integer
from gomory_ref.methods.modified import modified
from gomory_ref.methods.textbook import textbook
from gomory_ref.problem import Problem
from gomory_ref.result import Result
from gomory_ref.run import Interrupted, Progress
from gomory_ref.steps import Step

__all__ = ["METHODS", "solve"]


class Entry(NamedTuple):
    """A method, and what `solve` needs to know about it."""

    function: Callable[..., Vector]
    options: tuple[str, ...] = ()
    default_pivots: int | None = None
    """The pivot limit of a method that can run very long, used when no limit is given."""
    mixed: bool = False
    """Whether it takes continuous variables."""
    layout: str = "column"
    """How its tableaux are shown unless the reader says otherwise."""


AS_TAUGHT = "row_rule", "rows", "start"
TREE_OPTIONS = "node_order", "branch_rule", "branch_on", "side", "round_bounds", "both_children"

REGISTRY = {
    "cyclic": Entry(cyclic),
    "modified": Entry(modified, options=("mu_cap",)),
    "all-integer": Entry(all_integer, options=("M",), default_pivots=50_000),
    "martin": Entry(martin, default_pivots=2_000),
    "martin-classic": Entry(martin_classic, default_pivots=2_000),
    "branch-and-cut": Entry(branch_and_cut, mixed=True),
    "textbook": Entry(textbook, options=AS_TAUGHT, layout="row"),
    "mixed-integer": Entry(
        mixed_integer, AS_TAUGHT, default_pivots=1_000, mixed=True, layout="row"
    ),
    "branch-and-bound": Entry(
        branch_and_bound,
        (*TREE_OPTIONS, "cuts", *AS_TAUGHT),
        default_pivots=2_000,
        mixed=True,
        layout="row",
    ),
}
DEFAULT_METHOD = "branch-and-cut"

METHODS = tuple(REGISTRY)
"""The names of the methods."""


def takes(method: str, problem: Problem) -> bool:
    """Whether the method of this name can take the problem's kinds of variables."""
    variables = with_implied_integers(problem).variables
    return REGISTRY[method].mixed or all(v.moves_in_whole_steps for v in variables)


def solve_by_each(
    problem: Problem, run: Callable[[str], Result]
) -> tuple[dict[str, Result | str], dict[str, float]]:
    """Each method's result, or why it has none, and its seconds. An interruption ends them all."""
    results: dict[str, Result | str] = {}
    seconds, interrupted = {}, False
    for method in METHODS:
        if interrupted or not takes(method, problem):
            results[method] = "not run" if interrupted else "integers only"
            continue
        start = perf_counter()
        results[method] = result = run(method)
        seconds[method] = perf_counter() - start
        interrupted = isinstance(result.cause, Interrupted)
    return results, seconds


def solve(
    problem: Problem,
    method: str | Method = "auto",
    *,
    trace: bool = False,
    max_pivots: int | None = None,
    time_limit: float | None = None,
    progress: Callable[[Progress], bool | None] | None = None,
    on_step: Callable[[Step], object] | None = None,
    **options: object,
) -> Result:
    """Solve a problem exactly.

    Args:
        problem: What to solve.
        method: `"auto"`, a name from `METHODS`, or a method of your own, whose answer is then
            checked against branch-and-cut.
        trace: Record every tableau, pivot and cut in `Result.steps`.
        max_pivots: Stop with the status `"limit"` after this many pivots. With no limit of
            either kind, `all-integer`, `mixed-integer`, `branch-and-bound` and the Martin methods
            use a default one.
        time_limit: Stop with the status `"limit"` after this many seconds.
        progress: Called about ten times a second. It may return `True` to stop the run.
        on_step: Called with each step as it happens. Without `trace`, none is kept.
        **options: `mu_cap` for `modified`, `M` for `all-integer`, and `row_rule`, `rows` and
            `start` for `textbook` and `mixed-integer`. `branch-and-bound` has those three, and
            [its own][gomory_ref.methods.branch_and_bound.branch_and_bound].

    Raises:
        InputError: An argument is wrong, or the method cannot take this problem.

    >>> from gomory_ref.paper import problem_6
    >>> solve(problem_6(), method="martin")
    <Result: optimal 172 at (2, 1), cuts=2, pivots=3>
    >>> stopped = solve(problem_6(), method="cyclic", max_pivots=2)
    >>> stopped.status, stopped.bound
    ('limit', Fraction(193, 1))
    """
    function, name, problem, max_pivots = prepared(problem, method, max_pivots, time_limit, options)
    return drive(function, name, problem, trace, max_pivots, time_limit, progress, on_step)


def prepared(
    problem: Problem,
    method: str | Method,
    max_pivots: int | None,
    time_limit: float | None,
    options: dict[str, object],
) -> tuple[Method, str, Problem, int | None]:
    """The method with its options, its name, the problem as it takes it, and its pivot limit."""
    if not isinstance(problem, Problem):
        raise InputError(f"solve needs a Problem, not {problem!r:.60}; read(path) gives one")
    if callable(method):
        name, entry = getattr(method, "__name__", "custom"), Entry(verified(method))
    else:
        name = DEFAULT_METHOD if method == "auto" else method
        if name not in METHODS:
            raise InputError(f"there is no method {method!r}; use auto, {', '.join(METHODS)}")
        entry = REGISTRY[name]
    for option in options:
        if option not in entry.options:
            raise InputError(f"the method {name} has no option {option}")
    if not entry.mixed:
        problem = with_implied_integers(problem)
        require_integers(problem, name)
    if max_pivots is None and time_limit is None:
        max_pivots = entry.default_pivots
    return partial(entry.function, **options), name, problem, max_pivots
