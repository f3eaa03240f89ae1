"""The proof that branch-and-cut makes, line by line as it reports its deductions."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from gomory_ref.mathematics.branching.events import (
    LOWER,
    UPPER,
    Bound,
    Disjunction,
    Reason,
    SearchObserver,
)
from gomory_ref.mathematics.branching.program import IntegerProgram, SparseRow, sparse
from gomory_ref.mathematics.rows import Number, Row
from gomory_ref.methods.branching.ledger import PivotCounter
from gomory_ref.proofs.lines import (
    Line,
    Parts,
    Terms,
    added,
    content,
    divided,
    in_integers,
    left_side,
    quotient,
    rounded,
    split,
    unsplit,
    weakened,
)
from gomory_ref.proofs.premises import in_lowest_terms
from gomory_ref.proofs.variables import Translation

__all__: list[str] = []

Bounds = dict[tuple[int, int], Line]  # By variable and side.


class Fixings(NamedTuple):
    """Reduced-cost fixings with one reason. Each is a branch whose other case is closed at once."""

    reason: Reason
    bounds: Bounds
    cases: list[tuple[tuple[int, int], Line, Line]]
    """The place among the bounds that the excluded case takes, the case kept, and that one."""


@dataclass
class Subproblem:
    """A node. It is proved by a line that is absurd, or bounds the objective well enough."""

    parent: "Subproblem | None"
    bounds: Bounds
    case: Line | None = None
    """The branch that leads here. A root or a restart has none."""
    fixings: list[Fixings] = field(default_factory=list)
    cases: dict[int, Line] = field(default_factory=dict)
    proved_case: tuple[Line, Line] | None = None
    is_proved: bool = False


class Combination(NamedTuple):
    """A sum of rows that is to give certain terms, with what is left for bounds to cancel."""

    parts: Parts
    terms: Terms
    excess: Terms
    divisor: Number

    @classmethod
    def giving(cls, terms: Terms, parts: Parts, times: Number = 1) -> "Combination":
        """The parts, whose sum is to be `times` the terms."""
        lines, weights, common = in_integers(parts)
        whole: Parts = [*zip(lines, weights)]
        divisor = quotient(times * common, 1)
        return cls(whole, terms, left_side([*whole, (Line(terms, 0, "stated"), -divisor)]), divisor)

    def line(self, bounds: Bounds, claim: int | None = None) -> Line:
        """The sum, with a lower bound for each positive excess and an upper for each negative."""
        excess = self.excess.items()
        more = [(bounds[j, LOWER], a) if a > 0 else (bounds[j, UPPER], -a) for j, a in excess]
        return added([*self.parts, *more], self.divisor, self.terms, claim)


class Prover(PivotCounter):
    """Passes each deduction on to `proof`. It can be mixed into an observer that does more."""

    wants_reasons = True
    proof: "SearchProof"

    def on_node(self, number: int, parent: int | None, branch: Bound | None) -> None:
        super().on_node(number, parent, branch)
        self.proof.enter(number, parent, branch)

    def on_split(self, variable: int, value: int) -> None:
        super().on_split(variable, value)
        self.proof.here.cases = dict(zip([UPPER, LOWER], split({variable: 1}, value)))

    def on_tighten(self, bound: Bound, reason: Reason) -> None:
        self.proof.tighten(bound, reason)

    def on_row(self, number: int, row: SparseRow, why: Reason | Disjunction) -> None:
        self.proof.add_row(number, row, why)

    def on_close(self, reason: Reason) -> None:
        self.proof.close(reason)

    def in_new_variables(
        self, program: IntegerProgram, forms: Sequence[Row], cases: Sequence[SparseRow]
    ) -> SearchObserver:
        prover = Prover(self.run)
        prover.proof = SearchProof(program, forms)
        others = [pair for pair in self.proof.substitutes if pair[0] != cases]
        self.proof.substitutes = [*others, (cases, prover.proof)]
        return prover


class SearchProof:
    """When a search ends, `conclusion` proves its root, in the search's own variables."""

    def __init__(self, program: IntegerProgram, forms: Sequence[Row] | None = None) -> None:
        self.conclusion: Line | None = None
        self.forms = forms
        """If this is a search in new variables, what each of them is in the old ones."""
        self.substitutes: list[tuple[Sequence[SparseRow], SearchProof]] = []
        """Searches in new variables, with their cases: the whole, or its lower and upper half."""
        costs = sparse(program.costs)
        self.scale = content(costs)
        self.gain = divided(costs, self.scale)
        self.gain_is_whole = all(program.integer[j] for j in costs)
        self.rows = {
            (i, sign): Line({j: sign * a for j, a in terms.items()}, sign * rhs, "stated")
            for i, (terms, rhs, equal) in enumerate(program.rows)
            for sign in ([1, -1] if equal else [1])
        }
        self.first_bounds = {
            (j, side): Line({j: side}, side * value, "stated")
            for side, values in [(LOWER, program.lower), (UPPER, program.upper)]
            for j, value in enumerate(values)
            if value is not None
        }
        self.subproblems: dict[int, Subproblem] = {}

    def enter(self, number: int, parent: int | None, branch: Bound | None) -> None:
        """Begin a node, with its parent's bounds and its branch as an assumption."""
        above = None if parent is None else self.subproblems[parent]
        here = Subproblem(above, dict(above.bounds if above else self.first_bounds))
        if above and branch:
            here.case = here.bounds[branch[:2]] = above.cases[branch.side]
        self.here = self.subproblems[number] = here
        self.fixing_by: Reason | None = None

    def tighten(self, bound: Bound, reason: Reason) -> None:
        """Derive a bound. One that rests on the incumbent is assumed until the node is proved."""
        (j, side, value), bounds = bound, self.here.bounds
        if reason.objective:
            if reason is not self.fixing_by:
                self.here.fixings.append(Fixings(reason, dict(bounds), []))
            kept, excluded = split({j: side}, side * value)
            self.here.fixings[-1].cases.append(((j, -side), kept, excluded))
            bounds[j, side], self.fixing_by = kept, reason
            return
        parts = self.parts(reason)
        others = left_side(parts)
        size = side * others.pop(j)
        bounds[j, side] = Combination(parts, {j: side}, others, size).line(bounds, side * value)
        self.fixing_by = None

    def add_row(self, number: int, row: SparseRow, why: Reason | Disjunction) -> None:
        """Derive a cut or a stronger row."""

        def given(reason: Reason, *case: Line) -> Line:
            parts = [*self.parts(reason), *((line, reason.side) for line in case)]
            return Combination.giving(row.terms, parts).line(self.here.bounds)

        if isinstance(why, Reason):
            line = given(why)
        else:
            below, above = split(why.terms, why.rhs)
            line = unsplit(given(why.below, below), below, given(why.above, above), above)
        self.rows[number, 1] = weakened(rounded(line) if line.rhs > row.rhs else line, row.rhs)

    def close(self, reason: Reason) -> None:
        """Prove this node, and each ancestor whose other case is proved or is not needed."""
        node: Subproblem | None = self.here
        line = self.closing(self.against_gain(reason), self.here.bounds)
        while node and not node.is_proved:
            node.is_proved = True
            for fixings in reversed(node.fixings):
                line = self.without(fixings, line)
            case, node = node.case, node.parent
            if node is None:
                self.conclusion = line
            elif case in line.assumptions:
                if node.proved_case is None:
                    node.proved_case = line, case
                    break
                line = unsplit(*node.proved_case, line, case)
        self.here.bounds, self.here.fixings = {}, []

    def without(self, fixings: Fixings, line: Line) -> Line:
        """Free a line of the fixings that it uses, by closing the case that each excluded."""
        combination = None
        for place, kept, excluded in reversed(fixings.cases):
            if kept in line.assumptions:
                combination = combination or self.against_gain(fixings.reason)
                closed = self.closing(combination, fixings.bounds | {place: excluded})
                line = unsplit(line, kept, closed, excluded)
        return line

    def parts(self, reason: Reason) -> Parts:
        """The multiples of rows in a reason."""
        rows = [(i, a) for i, a in reason.rows.items() if a]
        return [(self.rows[i, 1], a) if a > 0 else (self.rows[i, -1], -a) for i, a in rows]

    def against_gain(self, reason: Reason) -> Combination:
        """The reason why a node is closed: it bounds the gain, or it is absurd."""
        if reason.objective:
            return Combination.giving(self.gain, self.parts(reason), reason.objective * self.scale)
        return Combination.giving({}, self.parts(reason))

    def closing(self, combination: Combination, bounds: Bounds) -> Line:
        """The line that closes a node."""
        line = combination.line(bounds)
        return rounded(line) if line.terms and self.gain_is_whole else line


def restated(proof: SearchProof, translation: Translation, assumed: Sequence[Line] = ()) -> Line:
    """A search's conclusion in the user's variables, or else that of its substitutes.

    `assumed` holds the cases that lead to this search. Each half of a split is proved under its own
    case, and `unsplit` joins the two conclusions into one that needs neither.
    """
    if proof.conclusion:
        return translation.restate(proof.conclusion, proof.forms, assumed)
    (cases, first), *others = proof.substitutes
    if not others:
        return restated(first, translation, assumed)
    [(_, second)] = others
    below, above = split(*translation.meaning(cases[-1].terms, cases[-1].rhs))
    if_below = in_lowest_terms(restated(first, translation, [*assumed, below]))
    if_above = in_lowest_terms(restated(second, translation, [*assumed, above]))
    return unsplit(if_below, below, if_above, above)
