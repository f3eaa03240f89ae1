"""The answer of a run."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from gomory_ref.display import Displayed
from gomory_ref.exact import Vector, show
from gomory_ref.problem import Problem
from gomory_ref.steps import Step

__all__ = ["Result", "Status"]

Status = Literal["optimal", "infeasible", "unbounded", "limit"]


@dataclass(frozen=True, repr=False, kw_only=True)
class Result(Displayed):
    """What a method found. All values are exact, in the user's own sense and units."""

    problem: Problem
    method: str
    status: Status
    """`"optimal"`, `"infeasible"`, `"unbounded"`, or `"limit"` for a run that was stopped."""
    reason: str
    """Why the status is not `"optimal"`."""
    x: Vector | None
    """An optimal point. At a limit, the best feasible point if the method found one."""
    objective: Fraction | None
    """The objective at `x`."""
    bound: Fraction | None
    """No feasible point is better than this. `None` if no bound was proved."""
    cuts: int
    pivots: int
    nodes: int
    """The subproblems that a method which branches visited; 0 for the others."""
    transforms: int
    """The transforms (4) that a Martin method made; 0 for the other methods."""
    steps: tuple[Step, ...]
    """The steps of a traced run, and otherwise empty."""
    cause: Exception | None = field(default=None, compare=False)
    """The `Infeasible` or `LimitReached` behind those two statuses, and otherwise `None`."""

    @property
    def gap(self) -> Fraction | None:
        """How much better than `x` an optimum could be."""
        if self.bound is None or self.objective is None:
            return None
        return abs(self.bound - self.objective)

    def __repr__(self) -> str:
        point = "" if self.objective is None else f" {show(self.objective)} at {self.x}"
        return f"<Result: {self.status}{point}, cuts={self.cuts}, pivots={self.pivots}>"
