"""What a traced run records. Text, LaTeX and pictures are all views of these steps."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from gomory_ref.exact import Vector
from gomory_ref.form import Inequality
from gomory_ref.mathematics.branch_rules import Outcome
from gomory_ref.tableau import Tableau

__all__ = ["Bounds", "Cut", "Incumbent", "Note", "Pivot", "Step", "Visit"]

PivotRule = Literal[
    "primal",
    "bland",
    "feasibility",
    "dual",
    "cut",
    "martin",
    "all-integer",
    "start",
    "long-step",
    "textbook-primal",
    "textbook-dual",
    "artificial",
    "chosen",
]


@dataclass(frozen=True)
class Note:
    """A turn in the run that is neither a pivot nor a cut, and the tableau at that moment."""

    text: str
    tableau: Tableau | None = None


class ObjectiveDropped(Note):
    """The relaxation is unbounded, so the steps that follow seek any feasible point."""


@dataclass(frozen=True)
class Pivot:
    """A pivot on `tableau` at (`row`, `column`), chosen by `rule`, which gave `after`."""

    tableau: Tableau
    row: int
    column: int
    rule: PivotRule
    after: Tableau


@dataclass(frozen=True)
class Cut:
    """A cut made from row `source`. It is the last row of `tableau`."""

    tableau: Tableau
    source: int | None
    """`None` for a cut made from a row of the problem itself."""
    inequality: Inequality
    """The cut in the user's own variables."""
    work: object = None
    """What the method worked out on the way: μ*, the row search or λ."""

    @property
    def row(self) -> Vector:
        """The cut as a tableau row."""
        return self.tableau.row(-1)


class Rounded(NamedTuple):
    """The work on a cut of branch-and-cut: the problem's rows that it combines, and its divisor.

    A cut from a row of the tableau has no such rows.
    """

    rows: tuple[str, ...]
    divisor: Fraction


BoundsCause = Literal["branch", "rows", "objective"]
Finder = Literal["relaxation", "rounding", "neighbourhood search", "change of variables"]


@dataclass(frozen=True)
class Bounds:
    """Branch-and-cut narrowed the variables' ranges in the node with this number."""

    cause: BoundsCause
    node: int
    new: tuple[Inequality, ...]
    in_force: tuple[Inequality, ...]
    tableau: Tableau


@dataclass(frozen=True)
class Incumbent:
    """A search found a feasible point that is better than any before it."""

    x: Vector
    objective: Fraction
    found_by: Finder


@dataclass(frozen=True, kw_only=True)
class Visit(Note):
    """How a node of the search tree ended. A root has no parent and no branch."""

    node: int
    parent: int | None
    branch: Inequality | None
    bound: Fraction | None
    """No point of the node has a better objective. `None` if it is infeasible."""
    point: Vector | None
    """The optimum of its LP relaxation, if that was solved to the end."""
    outcome: Outcome


Step = Note | Pivot | Cut | Bounds | Incumbent
