"""What branch-and-cut tells its observer: each deduction, and the reason why it holds."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from gomory_ref.mathematics.branching.dictionary import Dictionary
from gomory_ref.mathematics.branching.program import Coefficients, IntegerProgram, Limits, SparseRow
from gomory_ref.mathematics.observer import Unbounded
from gomory_ref.mathematics.rows import Number, Row

__all__: list[str] = []

UPPER, LOWER = 1, -1


class Bound(NamedTuple):
    """The bound x ≤ value on the `UPPER` side, or x ≥ value on the `LOWER`."""

    variable: int
    side: int
    value: int


class Reason(NamedTuple):
    """A sum of known inequalities. The bounds in force cancel the terms that are not wanted."""

    rows: Mapping[int, Number]  # A multiplier for each row, negative only for an equation.
    objective: Number = 0  # That of "costs·x beats the incumbent".
    side: Number = 0  # That of the assumed side of a disjunction.


class Disjunction(NamedTuple):
    """The integer terms·x is at most rhs or at least rhs + 1, and each case has its reason."""

    terms: Coefficients
    rhs: int
    below: Reason
    above: Reason


class Equality(NamedTuple):
    """The source of a cut: terms·v = rhs, on variables and rows' left sides, and its divisor."""

    terms: Coefficients
    rhs: int
    divisor: int
    variable: int | None = None  # The basic variable, if this is a row of the tableau.


class DeadEnd(Exception):
    """A node holds no better point. The reason is worked out only if it is wanted."""

    def __init__(self, outcome: str, reason: Callable[[], Reason]) -> None:
        self.outcome, self.reason = outcome, reason


class ImprovingRay(Unbounded):
    """The LP relaxation has a point, and from it the objective rises for ever along `ray`."""

    def __init__(self, ray: Sequence[int]) -> None:
        super().__init__("the objective rises without limit along a ray")
        self.ray = ray


class SearchObserver:
    """Watches a search. This one does nothing: subclass it to count, stop, show or prove."""

    wants_reasons = False  # Whether to call `on_tighten`, `on_row` and `on_close`.
    wants_tableaux = False  # Whether the dictionary of a pruned node must be whole.

    def on_node(self, number: int, parent: int | None, branch: Bound | None) -> None:
        """Work moves to a new node. One with a parent but no branch restarts that parent."""

    def on_tighten(self, bound: Bound, reason: Reason) -> None:
        """A bound holds in this node. An integer variable's has been rounded."""

    def on_row(self, number: int, row: SparseRow, why: Reason | Disjunction) -> None:
        """A row holds in this node. If its left side is an integer, its right may be rounded."""

    def on_incumbent(self, x: Row, value: Number, how: str) -> None:
        """A feasible point is better than any before it."""

    def on_close(self, reason: Reason) -> None:
        """This node holds no point that beats the incumbent."""

    def on_split(self, variable: int, value: int) -> None:
        """This node ends in two: the variable is at most `value`, or at least one more."""

    def in_new_variables(
        self, program: IntegerProgram, forms: Sequence[Row], cases: Sequence[SparseRow]
    ) -> "SearchObserver":
        """The observer of a search in the variables form·x, of the points that meet the cases.

        This search can stop once that one ends, or once both halves of a split have ended.
        Forms and cases are in the first search's variables.
        """
        return self.aside()

    # The rest is no part of the argument. It is there to count and to show.

    def on_pivot(self, lp: Dictionary, v: int, target: int, q: int, flips: Sequence[int]) -> None:
        """Variable `v` is about to leave the basis at `target`, for that of column `q`.

        The columns `flips` have just moved to their other bounds.
        """

    def on_cut(self, lp: Dictionary, number: int, row: SparseRow, source: Equality) -> None:
        """A new row is about to join the LP relaxation."""

    def on_replace(self, old: int, new: int, row: SparseRow, how: str) -> None:
        """A stronger row takes the place of another. `how` has a gap for the old one's name."""

    def on_narrow(self, cause: str, lower: Limits, upper: Limits, lp: Dictionary) -> None:
        """The node's bounds may have changed, by its "branch", the "rows" or the "objective"."""

    def on_leave(
        self, outcome: str, lp: Dictionary, is_solved: bool, why: Callable[[], Reason] | None = None
    ) -> None:
        """The work on this node has ended, with `lp` at its optimum if `is_solved`."""

    def on_bound(self, top: int, bottom: int) -> None:
        """No feasible point has a larger costs·x than this fraction."""

    def on_work(self, work: int) -> None:
        """About this many numbers were computed between pivots."""

    def on_note(self, text: str) -> None:
        """The search took a turn."""

    def aside(self) -> "SearchObserver":
        """The observer of trials and side calculations, on which no deduction rests."""
        return SearchObserver()
