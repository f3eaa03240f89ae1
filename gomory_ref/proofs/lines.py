"""The lines of a proof, and the four ways to get one: add, round, assume, and join two cases.

A line is computed from the lines that it rests on, and points to them. A proof is whatever its
last line can reach, so what the conclusion does not use is dropped by itself.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from math import gcd, lcm
from operator import itemgetter, mul
from typing import Literal

from gomory_ref.mathematics.rows import Number
from gomory_ref.problem import SIGNS_OF_RELATION

__all__: list[str] = []

Terms = Mapping[int, Number]


class Unprovable(Exception):
    """A run rests on a step that cannot be written as lines. The message says which."""


@dataclass(eq=False, slots=True)
class Line:
    """The inequality terms·x ≤ rhs in the user's variables, and why it holds."""

    terms: Terms
    rhs: Number
    rule: Literal["stated", "lin", "rnd", "asm", "uns"]
    premises: Sequence["Line"] = field(default=(), repr=False)
    weights: Sequence[int] = ()
    """The premises' multipliers in a sum, times `divisor`."""
    divisor: Number = 1
    assumptions: frozenset["Line"] = field(default=frozenset(), repr=False)
    name: str = ""
    relation: str = "<="
    """Only a stated row can have another. It is used by way of its `sides`."""

    @property
    def is_absurd(self) -> bool:
        """Whether it says that 0 is negative."""
        return not self.terms and self.rhs < 0


Parts = list[tuple[Line, Number]]


def quotient(a: Number, b: Number) -> Number:
    """a / b, as a plain integer where possible, for those are much quicker."""
    whole, rest = divmod(a, b)
    return Fraction(a, b) if rest else whole


def negated(terms: Terms) -> Terms:
    """The terms with the other sign."""
    return {j: -a for j, a in terms.items()}


def divided(terms: Terms, divisor: Number) -> Terms:
    """The terms over a number."""
    return terms if divisor == 1 else {j: quotient(a, divisor) for j, a in terms.items()}


def content(terms: Terms) -> Number:
    """The positive number that divides the terms into integers with no common factor."""
    top = gcd(*[a.numerator for a in terms.values()]) or 1
    return quotient(top, lcm(*[a.denominator for a in terms.values()]))


def left_side(parts: Iterable[tuple[Line, Number]]) -> dict[int, Number]:
    """The terms of a sum of multiples of lines."""
    total: dict[int, Number] = {}
    for line, times in parts:
        for j, a in line.terms.items():
            total[j] = total.get(j, 0) + times * a
    return {j: a for j, a in total.items() if a}


def in_integers(parts: Iterable[tuple[Line, Number]]) -> tuple[Sequence[Line], Sequence[int], int]:
    """The lines of a sum, their multipliers times a common denominator, and that denominator."""
    lines, weights = [*zip(*filter(itemgetter(1), parts))] or ((), ())
    if Fraction not in map(type, weights):
        return lines, weights, 1
    common = lcm(*{times.denominator for times in weights})
    return lines, [times.numerator * (common // times.denominator) for times in weights], common


def sides(row: Line) -> list[Line]:
    """A stated row as one line with ≤, or two for an equation."""
    signs = SIGNS_OF_RELATION[row.relation]
    return [Line(left_side([(row, s)]), s * row.rhs, "lin", (row,), (s,)) for s in signs]


def added(
    parts: Iterable[tuple[Line, Number]],
    divisor: Number = 1,
    terms: Terms | None = None,
    claim: int | None = None,
) -> Line:
    """A sum of non-negative multiples of lines, over a positive divisor.

    A caller that has chosen the multiples to give certain `terms` can spare working them out.
    It may also `claim` a right side, which is then got by rounding if it must be.

    >>> added([(Line({0: 2, 1: 7}, 39, "stated"), 1), (Line({1: -1}, 0, "stated"), 7)], 2).rhs
    Fraction(39, 2)
    """
    lines, weights, common = in_integers(parts)
    assert min(weights, default=1) > 0 < divisor
    divisor *= common
    if terms is None:
        terms = divided(left_side(zip(lines, weights)), divisor)
    total = sum(map(mul, [line.rhs for line in lines], weights))
    assumptions = frozenset().union(*{line.assumptions for line in lines})
    if claim is None:
        return Line(terms, quotient(total, divisor), "lin", lines, weights, divisor, assumptions)
    assert total < (claim + 1) * divisor
    rule: Literal["rnd", "lin"] = "rnd" if total > claim * divisor else "lin"
    return Line(terms, claim, rule, lines, weights, divisor, assumptions)


def rounded(line: Line, divisor: Number = 1) -> Line:
    """A line on integer variables, divided to integer coefficients, with its rhs rounded down.

    >>> line = rounded(Line({0: 2, 1: 4}, 7, "stated"), 2)
    >>> line.terms, line.rhs, line.rule
    ({0: 1, 1: 2}, 3, 'rnd')
    """
    if line.rule != "lin":
        line = added([(line, 1)])
    terms = divided(line.terms, divisor)
    rhs, rest = divmod(line.rhs, divisor)
    rule: Literal["rnd", "lin"] = "rnd" if rest else "lin"
    divisor *= line.divisor
    return Line(terms, rhs, rule, line.premises, line.weights, divisor, line.assumptions)


def weakened(line: Line, rhs: Number) -> Line:
    """A line with a right side that is no smaller."""
    assert line.rhs <= rhs
    if line.rhs == rhs:
        return line
    return Line(line.terms, rhs, "lin", (line,), (1,), assumptions=line.assumptions)


def assumed(terms: Terms, rhs: Number) -> Line:
    """A line that rests on itself, unless it is plainly true."""
    if not terms and rhs >= 0:
        return Line(terms, rhs, "lin")
    line = Line(terms, rhs, "asm")
    line.assumptions = frozenset([line])
    return line


def split(terms: Terms, rhs: Number) -> tuple[Line, Line]:
    """The two cases for an integer terms·x: at most `rhs`, and at least `rhs` + 1."""
    return assumed(terms, rhs), assumed(negated(terms), -rhs - 1)


def unsplit(first: Line, first_case: Line, second: Line, second_case: Line) -> Line:
    """The weaker of two lines, each from one case of a split, and free of those cases.

    >>> below, above = split({0: 1}, 2)
    >>> impossible = added([(above, 2), (Line({0: 2}, 5, "stated"), 1)])
    >>> line = unsplit(below, below, impossible, above)
    >>> line.terms, line.rhs, line.assumptions
    ({0: 1}, 2, frozenset())
    """
    for line, case in (first, first_case), (second, second_case):
        if case not in line.assumptions:
            return line
    weaker = max(first, second, key=lambda line: (not line.is_absurd, line.rhs))
    assert all(line.is_absurd or line.terms == weaker.terms for line in (first, second))
    assumptions = (first.assumptions - {first_case}) | (second.assumptions - {second_case})
    premises = first, first_case, second, second_case
    return Line(weaker.terms, weaker.rhs, "uns", premises, assumptions=assumptions)


def in_order(last: Line, uses: Callable[[Line], Iterable[Line]]) -> list[Line]:
    """All that a line rests on and itself, premises first. A chain can be too long to recurse."""
    order, seen, path = [], {last}, [(last, iter(uses(last)))]
    while path:
        for premise in path[-1][1]:
            if premise not in seen:
                seen.add(premise)
                path.append((premise, iter(uses(premise))))
                break
        else:
            order.append(path.pop()[0])
    return order
