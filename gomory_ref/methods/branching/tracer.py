"""The observer that records branch-and-cut's steps, with tableaux in the paper's layout."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from operator import sub
from typing import cast

from gomory_ref.exact import Number, Row, Vector, show
from gomory_ref.form import Form, Inequality, fresh
from gomory_ref.mathematics.branch_rules import Outcome
from gomory_ref.mathematics.branching.dictionary import Dictionary
from gomory_ref.mathematics.branching.events import (
    LOWER,
    UPPER,
    Bound,
    Equality,
    ImprovingRay,
    Reason,
)
from gomory_ref.mathematics.branching.node import Ingredients
from gomory_ref.mathematics.branching.program import Limits, SparseRow
from gomory_ref.mathematics.tableau import Tableau as BareTableau
from gomory_ref.methods.branching.ledger import Ledger
from gomory_ref.run import Run
from gomory_ref.steps import Bounds, BoundsCause, Finder, Incumbent, Rounded, Step, Visit
from gomory_ref.tableau import as_public

__all__: list[str] = []

ENDINGS = {
    "branched": "has the bound {} at a fractional point, so branch.",
    "integer point": "ends at an integer point, with the objective {}.",
    "infeasible": "is infeasible: no point within its bounds meets {}. Prune it.",
    "pruned by bound": "has the bound {}, which cannot beat the incumbent: prune it.",
}


class Tracer(Ledger):
    """Shows the objective and the variables. A constraint gets a row only for its pivot."""

    wants_tableaux = True

    def __init__(self, form: Form, run: Run) -> None:
        super().__init__(form, run)
        program = self.layout.program
        self.n, self.steps = len(program.costs), cast(list[Step], run.steps)
        self.names = [form.labels[p + 1] for p in self.layout.parts]
        self.slacks = dict(enumerate(self.layout.slacks, self.n))
        self.taken = set(form.labels)
        self.first = self.shown = program.lower, program.upper
        self.offset = run.nodes  # An earlier search of this run has used these numbers.
        self.node: tuple[int, int | None, Bound | None] = 1, None, None
        run.start(form.tableau(), "Start from the tableau of form (1).")
        for p in self.layout.twins:
            plus, minus = form.labels[p : p + 2]
            run.note(f"A free variable need not be split here: {plus} is all of it, {minus} is 0.")

    def optimum(self, use: Ingredients) -> Vector:
        try:
            return super().optimum(use)
        except ImprovingRay as end:
            there, here = map(self.layout.restored, (end.ray, [0] * self.n))
            direction = Vector(map(sub, there, here))
            self.run.note(f"The objective improves without limit in the direction {direction}.")
            raise

    def label(self, v: int, sign: int, at: int) -> str:
        """The name of the distance of a variable, or of a row's left side, from a bound."""
        if v >= self.n:
            return self.slacks[v] if sign < 0 else self.layout.mates[v - self.n]
        if (sign, at) == (1, 0):
            return self.names[v]
        return self.run.label(f"{'lo' if sign > 0 else 'up'}({self.names[v]})")

    def numerators(self, lp: Dictionary, row: list[int], sign: int = 1, at: int = 0) -> list[int]:
        """The distance of a row's variable from a value, as a row of the tableau times |D|."""
        *entries, value, d = row
        return [sign * a * lp.D // d for a in (value - at * d, *entries)]

    def tableau(self, lp: Dictionary) -> BareTableau:
        """A dictionary, in the paper's layout."""
        variables = [self.numerators(lp, lp.express({j: 1})) for j in range(self.n)]
        objective = self.numerators(lp, lp.cost, at=-self.form.objective[0])
        rows = [objective, *self.layout.for_each_part(variables, [0] * len(objective))]
        nonbasic = [self.label(v, sign, lp.at.get(v, 0)) for v, sign in zip(lp.columns, lp.signs)]
        columns = [[*column] for column in zip(*rows)]
        return BareTableau(columns, lp.D, self.form.labels[: len(rows)], tuple(nonbasic))

    def inequality(self, bound: Bound) -> Inequality:
        """A bound in the user's variables."""
        j, side, value = bound
        return self.form.inequality(self.layout.form_row({j: side}, side * value))

    def on_node(self, number: int, parent: int | None, branch: Bound | None) -> None:
        super().on_node(number, parent, branch)
        self.node = number + self.offset, branch and parent and parent + self.offset, branch

    def on_pivot(self, lp: Dictionary, v: int, target: int, q: int, flips: Sequence[int]) -> None:
        if moved := [self.names[lp.columns[k]] for k in flips if lp.columns[k] < self.n]:
            self.run.note(f"Move {', '.join(moved)} to the other bound, which takes no pivot.")
        sign = 1 if lp.rows[v][-2] < target * lp.rows[v][-1] else -1
        label, row = self.label(v, sign, target), self.numerators(lp, lp.rows[v], sign, target)
        before = self.tableau(lp)
        self.run.on_pivot(
            before, label, row, q + 1, "long-step", before.pivot_on(label, row, q + 1)
        )

    def on_cut(self, lp: Dictionary, number: int, row: SparseRow, source: Equality) -> None:
        slack = self.numerators(lp, lp.express(row.terms), -1, row.rhs)
        meaning = self.layout.form_row(row.terms, row.rhs)
        k, work = None, Rounded((), Fraction(1))
        if source.variable is not None:
            k = self.layout.parts[source.variable] + 1
        else:
            used = {self.slacks[v]: abs(a) for v, a in source.terms.items() if v >= self.n}
            work = Rounded(tuple(used), Fraction(source.divisor, next(iter(used.values()))))
        self.slacks[self.n + number] = self.run.on_cut(self.tableau(lp), slack, k, work, meaning)

    def on_replace(self, old: int, new: int, row: SparseRow, how: str) -> None:
        name = self.slacks[self.n + old]
        label = fresh(f"{name}*", self.taken)
        self.slacks[self.n + new] = label
        stronger = self.form.inequality(self.layout.form_row(row.terms, row.rhs))
        self.run.note(f"{how.format(name)}, to get {label}: {stronger}.")

    def on_narrow(self, cause: str, lower: Limits, upper: Limits, lp: Dictionary) -> None:
        def since(old: tuple[Limits, Limits]) -> list[Bound]:
            return [
                Bound(j, side, value)
                for j in range(self.n)
                for side, then, now in zip((LOWER, UPPER), old, (lower, upper))
                if (value := now[j]) is not None and value != then[j]
            ]

        number, _, branch = self.node
        new = [*filter(None, [branch])] if cause == "branch" else since(self.shown)
        self.shown = lower.copy(), upper.copy()
        if new:
            changed, in_force = (
                tuple(map(self.inequality, some)) for some in (new, since(self.first))
            )
            tableau = as_public(self.tableau(lp))
            self.steps.append(Bounds(cast(BoundsCause, cause), number, changed, in_force, tableau))

    def on_incumbent(self, x: Row, value: Number, how: str) -> None:
        super().on_incumbent(x, value, how)
        objective = self.form.user_value(value + self.form.objective[0])
        self.steps.append(Incumbent(self.layout.restored(x), objective, cast(Finder, how)))

    def on_leave(
        self, outcome: str, lp: Dictionary, is_solved: bool, why: Callable[[], Reason] | None = None
    ) -> None:
        number, parent, branch = self.node
        tableau = as_public(self.tableau(lp))
        bound = self.form.user_value(tableau.row(0)[0])
        detail = show(bound)
        if why is not None and outcome == "infeasible":
            needs = [
                f"{self.label(self.n + i, -1 if a > 0 else 1, 0)} ≥ 0"
                for i, a in why().rows.items()
            ]
            detail = " and ".join(needs + ["the equations"] * bool(self.layout.mates))
        visit = Visit(
            f"Node {number} {ENDINGS[outcome].format(detail)}",
            tableau,
            node=number,
            parent=parent,
            branch=branch and self.inequality(branch),
            bound=None if outcome == "infeasible" else bound,
            point=self.form.point(tableau) if is_solved else None,
            outcome=cast(Outcome, outcome),
        )
        self.steps.append(visit)

    def on_note(self, text: str) -> None:
        self.run.note(text)
