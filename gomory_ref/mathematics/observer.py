"""How an algorithm tells what it does, and how it ends without an optimum."""

from collections.abc import Sequence

from gomory_ref.mathematics.rows import Row
from gomory_ref.mathematics.tableau import Tableau

__all__: list[str] = []


class Infeasible(Exception):
    """The run has proved that there is no feasible point."""


class NegativeRow(Infeasible):
    """The row with this `label` is the proof. Only a copy, such as pickle's, is given `words`."""

    def __init__(self, words: str = "", *, label: str = "") -> None:
        self.label, self.args = label, (words or f"{label} is negative and nothing can raise it",)


class Unbounded(Exception):
    """The LP relaxation has no finite optimum."""


class Observer:
    """Watches a run. This one only numbers the cuts: subclass it to print, count or stop."""

    cuts = 0

    def on_cut(self, tableau: Tableau, row: Sequence[int], source: int, work: object) -> str:
        """A cut was made from row `source`, by way of `work`. Return a name for its slack."""
        self.cuts += 1
        return f"s{self.cuts}"

    def on_variable(self, label: str, row: Row) -> str:
        """A variable is added that is this row of the first tableau. Return a name for it."""
        return label

    def on_pivot(
        self, before: Tableau, label: str, row: Sequence[int], p: int, rule: str, after: Tableau
    ) -> None:
        """The `rule` chose a pivot in column `p` of this row, which may be a cut."""

    def on_bound(self, tableau: Tableau) -> None:
        """The tableau is dual feasible, so no feasible point has a larger x₀."""

    def on_transform(self, size: int) -> None:
        """Martin's algorithm transformed a row of this size."""

    def on_work(self, work: int) -> None:
        """This many numbers were computed between pivots."""

    def on_note(self, text: str, tableau: Tableau | None = None) -> None:
        """The run took a turn that is neither a pivot nor a cut."""


def pivot(
    tableau: Tableau, label: str, row: Sequence[int], p: int, rule: str, run: Observer
) -> Tableau:
    """Pivot in column `p` of a row of numerators, and say so."""
    after = tableau.pivot_on(label, row, p)
    run.on_pivot(tableau, label, row, p, rule, after)
    return after
