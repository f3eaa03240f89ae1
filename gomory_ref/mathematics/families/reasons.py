"""Valid inequalities, and the three ways to get a new one: add, round, and join two cases.

A family of cuts never states its cut. It derives it with these functions, so the cut carries the
reason why it holds, and the steps, pictures and proofs are all made from that reason.
"""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass
from itertools import compress
from math import floor
from typing import NamedTuple

from gomory_ref.mathematics.faces import left_side
from gomory_ref.mathematics.rows import Number, Row, Vector, show

__all__: list[str] = []


class Given(NamedTuple):
    """It is a row or a bound of the problem, and has this name."""

    name: str


class Assumed(NamedTuple):
    """It is one of two cases. What is derived from it holds only in that case."""


class Sum(NamedTuple):
    """It is a sum of inequalities, each times a positive number, perhaps with a larger b."""

    parts: tuple[tuple[Number, "Valid"], ...]


class Rounding(NamedTuple):
    """Its left side is an integer, so the right side of the premise may be rounded down."""

    premise: "Valid"


class TwoCases(NamedTuple):
    """It follows whether `below` or `above` is assumed, and one of the two must hold."""

    below: "Valid"
    if_below: "Valid"
    above: "Valid"
    if_above: "Valid"


@dataclass(frozen=True, eq=False, repr=False)
class Valid:
    """The inequality a·x ≤ b, and the reason why every feasible point satisfies it."""

    a: Vector
    b: Number
    reason: Given | Assumed | Sum | Rounding | TwoCases
    remark: str = ""
    """What a reader should be told of this step. In it, {0} is the name of the first variable."""

    def violation(self, x: Row) -> Number:
        """By how much a point breaks the inequality. It is positive if the point is cut off.

        >>> row = given([2, 7], 39)
        >>> row.violation([3, 5]), row.violation([2, 1])
        (2, -28)
        """
        return left_side(self.a, x) - self.b

    def __repr__(self) -> str:
        return f"{self.a}·x ≤ {show(self.b)}"


Multiples = Sequence[tuple[Number, Valid]]
"""Inequalities, each after its multiplier."""


def premises_of(valid: Valid) -> list[Valid]:
    """The inequalities that one was derived from, in a single step.

    >>> row = given([2], 5)
    >>> premises_of(row), premises_of(summed([(3, row)])), premises_of(rounded_down(row))
    ([], [(2)·x ≤ 5], [(2)·x ≤ 5])
    """
    if isinstance(valid.reason, Sum):
        return [row for _, row in valid.reason.parts]
    return [*valid.reason] if isinstance(valid.reason, Rounding | TwoCases) else []


def derivation(last: Valid, known: Container[Valid] = ()) -> list[Valid]:
    """The steps that lead to an inequality from the `known` ones: each once, after its premises.

    >>> first, second = given([2], 5), given([1], 9)
    >>> triple = summed([(3, first)])
    >>> derivation(cut := summed([(1, first), (1, second), (1, triple)]))
    [(2)·x ≤ 5, (1)·x ≤ 9, (6)·x ≤ 15, (9)·x ≤ 29]
    >>> derivation(cut, known=[first, triple])
    [(1)·x ≤ 9, (9)·x ≤ 29]
    """
    steps: dict[Valid, None] = {}
    waiting = [(last, False)]  # Cuts made from cuts can nest too deeply for recursion.
    while waiting:
        step, is_ready = waiting.pop()
        if is_ready:
            steps[step] = None
        elif step not in steps and step not in known:
            waiting += [(step, True), *((premise, False) for premise in premises_of(step)[::-1])]
    return [*steps]


def given(a: Row, b: Number, name: str = "") -> Valid:
    """A row or a bound of the problem.

    >>> given([14, 5], 35)
    (14, 5)·x ≤ 35
    """
    return Valid(Vector(a), b, Given(name))


def summed(parts: Iterable[tuple[Number, Valid]], slack: Number = 0) -> Valid:
    r"""Add up inequalities, each times a multiplier $u_i \ge 0$. A slack $\ge 0$ weakens the sum.

    $$\Big(\sum_i u_i\,a_i\Big) \cdot x \le \sum_i u_i\,b_i + \text{slack}$$

    >>> first, second = given([2, 7], 39), given([14, 5], 35)
    >>> summed([(2, first), (1, second)]), summed([(0, first), (1, second)], slack=1)
    ((18, 19)·x ≤ 113, (14, 5)·x ≤ 36)
    """
    parts = list(parts)
    assert slack >= 0 and all(u >= 0 for u, _ in parts)
    used = tuple((u, row) for u, row in parts if u)
    a, b = signed_sum(parts)
    return Valid(a, b + slack, Sum(used))


def signed_sum(parts: Multiples) -> tuple[Vector, Number]:
    """The two sides of a sum. With a negative multiplier, neither need be the smaller.

    >>> signed_sum([(-1, given([2, 0], 39)), (2, given([14, 5], 35))])
    ((26, 10), 31)
    """
    a: list[Number] = [0] * len(parts[0][1].a)
    for u, row in parts:
        for j, a_j in compress(enumerate(row.a), row.a):  # Most entries are 0.
            a[j] += u * a_j
    return Vector(a), sum(u * row.b for u, row in parts)


def rounded_down(premise: Valid) -> Valid:
    r"""Round the right side, if the left has integer coefficients on integer variables alone.

    $$a \cdot x \le \lfloor b \rfloor$$

    >>> from fractions import Fraction
    >>> rounded_down(given([1, 0], Fraction(5, 2))), rounded_down(given([-1, 0], Fraction(-5, 2)))
    ((1, 0)·x ≤ 2, (-1, 0)·x ≤ -3)
    """
    assert all(a_j % 1 == 0 for a_j in premise.a)
    return Valid(premise.a, floor(premise.b), Rounding(premise))


def two_cases(pi: Row, pi_0: int) -> tuple[Valid, Valid]:
    r"""A split. If $\pi \cdot x$ is an integer, one of these two holds.

    $$\pi \cdot x \le \pi_0 \quad\text{or}\quad \pi \cdot x \ge \pi_0 + 1$$

    >>> two_cases([1, 0], 2)
    ((1, 0)·x ≤ 2, (-1, 0)·x ≤ -3)
    """
    below = Valid(Vector(pi), pi_0, Assumed())
    return below, Valid(Vector(-a for a in pi), -pi_0 - 1, Assumed())


def in_both_cases(below: Valid, if_below: Valid, above: Valid, if_above: Valid) -> Valid:
    """The weaker of two inequalities with the same left side, one from each case of a split.

    A case that leads to 0 ≤ -1, or the like, has no point, so the other decides alone.
    With 2x₁ ≤ 5, the case x₁ ≥ 3 is such a one:

    >>> below, above = two_cases([1], 2)
    >>> absurd = summed([(2, above), (1, given([2], 5))])
    >>> absurd, in_both_cases(below, below, above, absurd)
    ((0)·x ≤ -1, (1)·x ≤ 2)

    Where both cases have points, the larger right side holds in both. If neither has, the
    result is absurd too.

    >>> def joining(if_below, if_above):
    ...     return in_both_cases(below, given(*if_below), above, given(*if_above))
    >>> joining(([1, 0], -2), ([1, 0], -1)), joining(([0], -1), ([0], 0))
    ((1, 0)·x ≤ -1, (0)·x ≤ 0)
    >>> joining(([0], -2), ([0], -1))
    (0)·x ≤ -2
    """
    possible = [row for row in (if_below, if_above) if any(row.a) or row.b >= 0] or [if_below]
    weaker = max(possible, key=lambda row: row.b)
    assert all(row.a == weaker.a for row in possible)
    return Valid(weaker.a, weaker.b, TwoCases(below, if_below, above, if_above))
