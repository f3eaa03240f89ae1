"""`Run`, the observer that keeps the books of one run: counts, limits, the bound and the steps."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from fractions import Fraction
from math import inf
from time import monotonic
from typing import NamedTuple, cast

from gomory_ref.exact import Number, Row, Vector
from gomory_ref.form import Form, fresh
from gomory_ref.mathematics.observer import Infeasible, Observer, Unbounded, pivot
from gomory_ref.mathematics.tableau import Tableau as BareTableau
from gomory_ref.steps import Cut, Note, Pivot, PivotRule, Step
from gomory_ref.tableau import Tableau, as_public, fitted, pivot_column

__all__ = ["Infeasible", "LimitReached", "Progress", "Run", "Unbounded"]

# μ* and transform (4) make no pivots, yet can take for ever. So a pivot limit also bounds
# the numbers they may compute: this many for each allowed pivot, after a flat allowance.
WORK_PER_PIVOT = 1_000
FREE_WORK = 100_000

SECONDS_BETWEEN_REPORTS = 0.1
INTERRUPTED = "the run was interrupted"


class LimitReached(Exception):
    """The run was stopped before it had an answer."""


class Interrupted(LimitReached):
    """It was stopped by whoever watches its progress."""


@contextmanager
def memory_as_limit() -> Iterator[None]:
    """Treat a search that gives up for want of memory as a run that was stopped."""
    try:
        yield
    except MemoryError as error:
        raise LimitReached(str(error) or "the memory ran out") from None


class Relay(list[Step]):
    """A trace that hands on each step as it comes, and keeps it only if asked."""

    def __init__(self, receive: Callable[[Step], object], keep: bool) -> None:
        self.receive, self.keep = receive, keep

    def append(self, step: Step) -> None:
        self.receive(step)
        if self.keep:
            super().append(step)


class Progress(NamedTuple):
    """How far a run has come. The bound is in the user's own sense and units."""

    cuts: int
    pivots: int
    bound: Fraction | None


def deadline_after(seconds: float | None) -> float:
    """When a run that starts now must stop."""
    return inf if seconds is None else monotonic() + seconds


@dataclass
class Run(Observer):
    """Counts and records what a method does, and stops it at a limit.

    The mathematics calls the `on_` methods. A method of your own calls `pivot` and `cut`.
    """

    form: Form
    max_pivots: int | None = None
    deadline: float = inf
    progress: Callable[[Progress], bool | None] | None = None
    steps: list[Step] | None = None
    """The trace, or `None` to keep no history."""

    pivots: int = 0
    cuts: int = 0
    nodes: int = 0
    transforms: int = 0
    work: int = 0
    bound: tuple[int, int] | None = None
    """No feasible point has a larger x₀ than this numerator over this denominator."""
    floor: int | None = None
    """If any point is feasible, then one with at least this x₀ is."""
    best: Vector | None = None
    """The best feasible point known, in the user's variables."""
    has_objective: bool = True
    """False while the run looks for any feasible point, when its bound means nothing."""
    next_report: float = 0
    meanings: dict[str, Row] = field(default_factory=dict)
    """In a traced run, each variable as a row of the first tableau."""

    def start(self, tableau: Tableau, text: str = "") -> Tableau:
        """Begin at a tableau in which the problem's own variables are non-basic."""
        if self.steps is not None:
            self.meanings |= {name: tableau.row(i) for i, name in enumerate(tableau.labels)}
        if text:
            self.note(text, tableau)
        return tableau

    def pivot(self, tableau: Tableau, label: str, row: Row, p: int, rule: PivotRule) -> Tableau:
        """Pivot in column `p` on a row, one of the tableau's or a cut, and count it."""
        bare, numerators = fitted(tableau, row)
        p = pivot_column(label, numerators, p)
        return as_public(pivot(bare, label, numerators, p, rule, self))

    def cut(
        self,
        tableau: Tableau,
        row: Row,
        source: int | None,
        work: object = None,
        meaning: Row | None = None,
    ) -> str:
        """Count and record a cut. The result is the name of its slack.

        `meaning` is the cut as a row of form (1), for a caller that knows it.
        """
        return self.on_cut(*fitted(tableau, row), source, lambda: work, meaning)

    def on_pivot(
        self,
        before: BareTableau,
        label: str,
        row: Sequence[int],
        p: int,
        rule: str,
        after: BareTableau,
    ) -> None:
        """Count and record a pivot."""
        self.count_pivot()
        if self.steps is not None:
            shown = as_public(before if label in before.labels else before.with_row(label, row))
            r = shown.labels.index(label)
            self.steps.append(Pivot(shown, r, p, cast(PivotRule, rule), as_public(after)))

    def count_pivot(self) -> None:
        """Count a pivot, unless it is one too many."""
        if self.max_pivots is not None and self.pivots >= self.max_pivots:
            raise LimitReached(f"the limit of {self.max_pivots} pivots was reached")
        self.check_clock()
        self.pivots += 1

    def on_cut(
        self,
        tableau: BareTableau,
        row: Sequence[int],
        source: int | None,
        work: object,
        meaning: Row | None = None,
    ) -> str:
        """Count and record a cut. If `work` is a function, its value is what is recorded."""
        self.cuts += 1
        label = self.label(f"s{self.cuts}")
        if self.steps is not None:
            shown = as_public(tableau.with_row(label, row))
            if meaning is None:
                meaning = self.in_first_tableau(shown.row(-1), tableau)
                self.forget_old_cuts(tableau)
            self.meanings[label] = meaning
            work = work() if callable(work) else work
            self.steps.append(Cut(shown, source, self.form.inequality(meaning), work))
        return label

    def in_first_tableau(self, row: Row, tableau: BareTableau) -> list[Number]:
        """A row of `tableau` as it would stand in the first tableau."""
        result: list[Number] = [row[0]] + [0] * len(self.form.parts)
        for a, label in zip(row[1:], tableau.nonbasic):
            if a:
                result = [total - a * b for total, b in zip(result, self.meanings[label])]
        return result

    def forget_old_cuts(self, tableau: BareTableau) -> None:
        """In a run that only relays its steps, keep memory constant."""
        if isinstance(self.steps, Relay) and not self.steps.keep:
            alive = {*self.form.labels, *tableau.labels, *tableau.nonbasic}
            self.meanings = {name: row for name, row in self.meanings.items() if name in alive}

    def on_variable(self, label: str, row: Row) -> str:
        """Name a new variable, and remember what it stands for."""
        label = self.label(label)
        self.meanings[label] = row
        return label

    def on_leaf(self, path: Sequence[tuple[str, int, int]]) -> None:
        """Plain branch-and-bound pruned the node of these branches. Only a proof needs to know."""

    def on_transform(self, size: int) -> None:
        """Count a transform (4), which computes two numbers for each entry."""
        self.transforms += 1
        self.spend(2 * size)

    def label(self, wanted: str) -> str:
        """A name for a new variable that is not one of the user's."""
        return fresh(wanted, set(self.form.labels)) if wanted in self.form.labels else wanted

    def note(self, text: str, tableau: BareTableau | None = None) -> None:
        """Record a turn in the run."""
        if self.steps is not None:
            self.steps.append(Note(text, tableau and as_public(tableau)))

    def prove_bound(self, tableau: BareTableau) -> None:
        """Take the bound that a dual feasible tableau proves."""
        self.bound = tableau.columns[0][0], tableau.D
        if self.floor is not None and tableau.columns[0][0] < self.floor * tableau.D:
            raise Infeasible("the bound fell below the least value that an optimum could have")

    def spend(self, work: int) -> None:
        """Account for numbers computed between pivots."""
        self.work += work
        if self.max_pivots is not None and self.work > FREE_WORK + WORK_PER_PIVOT * self.max_pivots:
            raise LimitReached(f"the work allowed by {self.max_pivots} pivots was used up")
        self.check_clock()

    on_note, on_bound, on_work = note, prove_bound, spend

    def check_clock(self) -> None:
        """Keep the time limit, and report progress now and then."""
        now = monotonic()
        if now >= self.deadline:
            raise LimitReached("the time limit was reached")
        if self.progress and now >= self.next_report:
            self.next_report = now + SECONDS_BETWEEN_REPORTS
            if self.progress(Progress(self.cuts, self.pivots, self.user_bound())):
                raise Interrupted(INTERRUPTED)

    def user_bound(self) -> Fraction | None:
        """The bound in the user's terms, rounded down if x₀ must be an integer."""
        if self.bound is None or not self.has_objective:
            return None
        costs = zip(self.form.parts, self.form.objective[1:])
        whole = all(part.integer for part, cost in costs if cost)
        return self.form.user_value(Fraction(*self.bound) // 1 if whole else Fraction(*self.bound))

    def clock(self) -> "Run":
        """A run that keeps only this one's time limit, and lets it be interrupted."""
        return Run(self.form, None, self.deadline, lambda _: self.check_clock())

    def aside(self, form: Form) -> "Run":
        """A run for a side calculation: under the same limits, but uncounted and untraced."""
        return Run(form, self.max_pivots, self.deadline, lambda _: self.check_clock())
