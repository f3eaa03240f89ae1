"""The problem as its owner states it, in lines, and the way from a solver's rows back to those."""

from collections.abc import Iterable, Iterator

from gomory_ref.mathematics.rows import Number
from gomory_ref.problem import Problem
from gomory_ref.proofs.lines import (
    Line,
    Terms,
    added,
    content,
    quotient,
    rounded,
    sides,
    weakened,
)

__all__: list[str] = []


class Premises:
    """All that a proof may start from: the bounds, the rows, and which variables are integers."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.bounds = [
            Line({j: 1}, quotient(bound, 1), "stated", name=f"{end}_{v.name}", relation=relation)
            for j, v in enumerate(problem.variables)
            for end, relation, bound in [("lower", ">=", v.lower), ("upper", "<=", v.upper)]
            if bound is not None
        ]
        self.rows = [
            Line(
                plain(sorted(row.terms.items())),
                quotient(row.rhs, 1),
                "stated",
                name=row.name or f"row{i}",
                relation=row.relation,
            )
            for i, row in enumerate(problem.constraints, 1)
        ]
        self.lines = [line for row in [*self.bounds, *self.rows] for line in sides(row)]
        self.integers = {j for j, v in enumerate(problem.variables) if v.integer}
        self.sense = 1 if problem.sense == "max" else -1
        self.gain = plain((j, self.sense * c) for j, c in enumerate(problem.c))
        """The objective to maximise, without its constant."""

    def tightened(self, line: Line) -> Line:
        """A line in its lowest terms, and rounded if all its variables are integers."""
        if line.terms.keys() <= self.integers and line.terms:
            return rounded(line, content(line.terms))
        return line if line.is_absurd else in_lowest_terms(line)

    def settles(self, line: Line, optimum: Number | None) -> bool:
        """Whether a line is absurd or, as a bound on the gain, shows that `optimum` is the most."""
        if line.is_absurd or optimum is None:
            return line.is_absurd
        return line.rhs * content(self.gain) <= optimum * content(line.terms)


class Facts:
    """Known lines, the strongest in each direction. Solvers scale rows, so scale is ignored."""

    def __init__(self, lines: Iterable[Line]) -> None:
        self.strongest: dict[frozenset[tuple[int, Number]], Line] = {}
        for line in map(in_lowest_terms, [added([]), *lines]):
            key = frozenset(line.terms.items())
            if key not in self.strongest or line.rhs < self.strongest[key].rhs:
                self.strongest[key] = line

    def __iter__(self) -> Iterator[Line]:
        return iter(self.strongest.values())

    def justify(self, terms: Terms, rhs: Number) -> Line:
        """terms·x ≤ rhs, from the known line in that direction. It is rounded only if it must be.

        >>> line = Facts([Line({0: 2}, 7, "stated")]).justify({0: 5}, 15)
        >>> line.terms, line.rhs, line.premises[0].rule
        ({0: 5}, 15, 'rnd')
        """
        factor = content(terms)
        line = self.strongest[frozenset((j, quotient(a, factor)) for j, a in terms.items())]
        if line.is_absurd and rhs < 0:
            factor = quotient(rhs, line.rhs)
        elif line.rhs * factor > rhs:
            line = rounded(line)
        return weakened(line if factor == 1 else added([(line, factor)]), rhs)


def plain(terms: Iterable[tuple[int, Number]]) -> Terms:
    """The terms that are not zero, as plain integers where possible."""
    return {j: a.numerator if a.denominator == 1 else a for j, a in terms if a}


def in_lowest_terms(line: Line) -> Line:
    """A line scaled to integer coefficients with no common factor."""
    factor = content(line.terms)
    return line if factor == 1 else added([(line, 1)], factor)
