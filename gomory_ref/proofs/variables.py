"""What a solver's variables are in the user's variables."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cached_property

from gomory_ref.form import Form
from gomory_ref.mathematics.rows import Number, Row
from gomory_ref.proofs.lines import (
    Line,
    Parts,
    Terms,
    added,
    content,
    in_order,
    left_side,
    negated,
    sides,
)
from gomory_ref.proofs.premises import Facts, Premises

__all__: list[str] = []


class Equations:
    """Equations in echelon form. Each is a pair of opposite lines, and eliminates one variable."""

    def __init__(self) -> None:
        self.echelon: dict[int, list[Line]] = {}

    def add(self, pair: Iterable[Line], j: int | None = None) -> None:
        """Let an equation eliminate `j`, or else its first variable if it still has any."""
        reduced = [self.reduced(line) for line in pair]
        if reduced[0].terms:
            self.echelon[min(reduced[0].terms) if j is None else j] = reduced

    def making(self, terms: Terms) -> Parts:
        """The multiples of the equations whose sum has these terms in the eliminated variables."""
        parts: Parts = []
        left = dict(terms)
        for j, (forward, backward) in self.echelon.items():
            if times := Fraction(left.get(j, 0), forward.terms[j]):
                parts.append((forward if times > 0 else backward, abs(times)))
                for k, a in forward.terms.items():
                    left[k] = left.get(k, 0) - times * a
        return parts

    def reduced(self, line: Line) -> Line:
        """A line without the eliminated variables."""
        if line.terms.keys().isdisjoint(self.echelon):
            return line
        return added([(line, 1), *self.making(negated(line.terms))])


def hidden_integers(form: Form, premises: Premises) -> Equations:
    """Eliminate the continuous variables that a method treats as integers, for rounding must not.

    Those are the fixed ones, and those that an equation ties to integers.
    """
    equations, variables = Equations(), form.problem.variables
    hidden = {j for j, v in enumerate(variables) if v.moves_in_whole_steps} - premises.integers
    for j in (j for j in hidden if not variables[j].integer):
        equations.add((line for b in premises.bounds if j in b.terms for line in sides(b)), j)
    while not hidden <= equations.echelon.keys():
        before = len(equations.echelon)
        for pair in (sides(row) for row in premises.rows if row.relation == "="):
            line = equations.reduced(pair[0])
            match [*line.terms.keys() - premises.integers]:
                case [j] if j in hidden and content(line.terms) == abs(line.terms[j]):
                    if line.rhs % line.terms[j] == 0:
                        equations.add(pair, j)
        assert len(equations.echelon) > before
    return equations


class Translation:
    """The variables of form (1) as slacks of lines, and the facts that its rows come from."""

    def __init__(self, form: Form, premises: Premises) -> None:
        self.form, self.premises = form, premises
        self.equations = hidden_integers(form, premises)
        self.facts = Facts(map(self.equations.reduced, premises.lines))
        self.parts = [
            self.equations.reduced(Line({j: -sign}, -sign * form.origin[j], "stated"))
            for j, sign, _ in form.parts
        ]
        """Formulas, not yet facts. Each half of a free variable stands for all of it, x or -x."""

    @cached_property
    def all_equations(self) -> Equations:
        """The problem's equations, for which a textbook's tableau has no columns."""
        equations = Equations()
        for row in self.premises.rows:
            if row.relation == "=":
                equations.add(map(self.equations.reduced, sides(row)))
        return equations

    @cached_property
    def searched(self) -> list[Line]:
        """The variables of a search: the parts, without x⁻."""
        halves = {second for _, second in self.form.twins()}
        return [line for p, line in enumerate(self.parts) if p not in halves]

    def meaning(self, terms: Terms, rhs: Number) -> tuple[Terms, Number]:
        """An inequality in a search's variables, in the user's."""
        return as_slack([(self.searched[j], a) for j, a in terms.items()], rhs)

    def restate(self, last: Line, forms: Sequence[Row] | None, assumed: Sequence[Line]) -> Line:
        """Turn a search's proof into the user's variables. It may start from `assumed` lines too.

        A search in new variables has `forms`, which give them in terms of the old ones.
        """
        meanings = self.searched
        if forms is not None:
            meanings = [slack_sum([*zip(meanings, form)]) for form in forms]
        substitute(last, meanings, Facts([*self.facts, *assumed]))
        if last.is_absurd or not self.equations.echelon:
            return last
        gain = self.equations.reduced(Line(self.premises.gain, 0, "stated")).terms
        times = Fraction(content(gain), content(last.terms))
        return added([(last, times), *self.equations.making(self.premises.gain)])


def substitute(last: Line, meanings: list[Line], facts: Facts) -> None:
    """Replace variable j by the slack of `meanings[j]` in a proof, and justify what it starts from.

    A sum stays the same sum, so only the lines change and not their reasons.
    """
    moved = {j for j, line in enumerate(meanings) if (line.terms, line.rhs) != ({j: -1}, 0)}
    for line in in_order(last, lambda line: line.premises):
        if not moved.isdisjoint(line.terms):
            parts = [(meanings[j], a) for j, a in line.terms.items()]
            line.terms, line.rhs = as_slack(parts, line.rhs)
        if line.rule == "stated":
            line.premises = (facts.justify(line.terms, line.rhs),)
            line.rule, line.weights = "lin", (1,)
            last.assumptions |= line.premises[0].assumptions


def slack_sum(parts: Parts) -> Line:
    """The formula whose slack is the sum of these multiples of the slacks of lines."""
    return Line(left_side(parts), sum(line.rhs * times for line, times in parts), "stated")


def as_slack(parts: Parts, constant: Number) -> tuple[Terms, Number]:
    """The line whose slack is a constant minus these multiples of the slacks of lines."""
    total = slack_sum(parts)
    return negated(total.terms), constant - total.rhs


class Variables(dict[str, Line]):
    """For each variable of a tableau, the line whose slack it is.

    The two halves of a free variable are no linear functions of it until its sign is known.
    Then one is ±x, as `halves` says, and the other is 0.
    """

    def __init__(self, translation: Translation, halves: Mapping[int, Line]) -> None:
        form, self.facts = translation.form, translation.facts
        free = {p for pair in form.twins() for p in pair}
        self.parts = [
            halves.get(p, added([])) if p in free else self.facts.justify(line.terms, line.rhs)
            for p, line in enumerate(translation.parts)
        ]
        self.update(zip(form.labels[1:], self.parts))
        self.rows = dict(zip(form.labels[1 + len(self.parts) :], form.rows))
        # The objective need not be positive, so this line serves only as a formula.
        self[form.labels[0]] = Line(*self.meaning(form.objective), "stated")

    def __missing__(self, label: str) -> Line:
        self[label] = self.facts.justify(*self.meaning(self.rows[label]))
        return self[label]

    def meaning(self, row: Row) -> tuple[Terms, Number]:
        """The line whose slack is this row of the first tableau."""
        return as_slack([(line, a) for line, a in zip(self.parts, row[1:]) if a], row[0])
