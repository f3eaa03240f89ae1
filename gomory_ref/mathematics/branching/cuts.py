"""One recipe for cuts: the GMI cut of an equation, in small integers, with its two cases."""

from collections.abc import Mapping
from copy import copy
from fractions import Fraction
from math import gcd
from typing import NamedTuple

from gomory_ref.mathematics.branching.events import UPPER, Disjunction, Equality, Reason
from gomory_ref.mathematics.branching.node import Node, Search
from gomory_ref.mathematics.branching.program import Coefficients, SparseRow, combined, substituted
from gomory_ref.mathematics.branching.tuning import COEFFICIENT_SIZES, KEPT_DEPTH
from gomory_ref.mathematics.mixed_cut import gmi_weights
from gomory_ref.mathematics.rows import Number

__all__: list[str] = []


class Anchor(NamedTuple):
    """A variable measured from a bound, as t = sign·(v - at) ≥ 0."""

    sign: int  # 0 for a fixed variable, whose t is 0.
    at: int
    whole: bool
    distance: int  # t at the LP optimum, times the point's denominator.


class Vertex:
    """A node's LP optimum, with every variable and left side measured from its nearer bound."""

    def __init__(self, node: Node, search: Search) -> None:
        self.search, self.domain, self.n = search, node.domain, search.n
        self.x, self.d = node.lp.point(search.n)
        self.fixed = node.domain.fixed()
        self.anchors: dict[int, Anchor] = {}
        rows = node.domain.index.rows
        for v in {*range(self.n), *node.lp.columns, *(self.n + i for i in rows)}:
            terms = self.meaning(v)
            value, whole = self.at_point(terms), search.is_whole(terms)
            low, high = node.domain.lower[v], node.domain.upper[v]
            if high is not None and (low is None or 2 * value > (low + high) * self.d):
                self.anchors[v] = Anchor(-1, high, whole, high * self.d - value)
            elif low is not None:
                self.anchors[v] = Anchor(int(low != high), low, whole, value - low * self.d)

    def leaning(self, side: int) -> "Vertex":
        """The same, with the integer variables that are between bounds measured from one side."""
        view, bounds = copy(self), self.domain.upper if side == UPPER else self.domain.lower
        view.anchors = self.anchors.copy()
        for v, (_, _, whole, distance) in self.anchors.items():
            if v < self.n and whole and distance and (at := bounds[v]) is not None:
                view.anchors[v] = Anchor(-side, at, whole, abs(at * self.d - self.x.get(v, 0)))
        return view

    def spellings(self, source: Equality) -> list["Vertex"]:
        """The views that give the same cut of a sum of rows, but for multiples of its equations.

        An equation's slack is 0, so it may count as continuous with either sign. If all enter the
        sum with one sign, the continuous variables of that sign drop out of the cut.
        """
        terms = source.terms
        slacks = [v for v in terms if v >= self.n and not self.anchors[v].sign]
        if not slacks or source.variable is not None:
            return [self]
        views = [copy(self), copy(self)]
        for view, sign in zip(views, (1, -1)):
            view.anchors = self.anchors | {
                v: Anchor(sign if terms[v] > 0 else -sign, self.anchors[v].at, False, 0)
                for v in slacks
            }
        return views

    def meaning(self, v: int) -> Coefficients:
        """A variable, or a row's left side, in terms of the problem's variables."""
        return {v: 1} if v < self.n else self.search.rows[v - self.n].terms

    def at_point(self, terms: Coefficients) -> int:
        """terms·x, times the point's denominator."""
        return sum([terms[j] * self.x[j] for j in terms.keys() & self.x.keys()])

    def excess(self, row: SparseRow) -> int:
        """By how much the point violates a row, times the point's denominator."""
        return self.at_point(row.terms) - row.rhs * self.d

    def measured(self, terms: Coefficients, rhs: int) -> tuple[list[int], list[int]]:
        """The variables of an equation that can move, and its row in their distances t."""
        anchors = self.anchors
        moving = [v for v in terms if v in anchors and anchors[v].sign]
        constant = rhs - sum([a * anchors[v].at for v, a in terms.items() if v in anchors])
        return moving, [constant, *[terms[v] * anchors[v].sign for v in moving]]

    def expanded(self, weights: Mapping[int, int], rhs: int) -> SparseRow:
        """The inequality Σ weight·t ≤ rhs, in the problem's variables."""
        signed = {v: a * self.anchors[v].sign for v, a in weights.items() if a}
        rhs += sum([a * self.anchors[v].at for v, a in signed.items()])
        return SparseRow(combined((a, self.meaning(v)) for v, a in signed.items()), rhs)

    def gmi_cut(self, source: Equality) -> tuple[SparseRow, Fraction] | None:
        """The source's cut, if it removes the point, and what multiple of the formula's it is.

        Take max 3x - 4y with x - y ≤ 3/2, where y is continuous. Halving 2x - 2y ≤ 3 leaves the
        fraction 1/2, and the cut is x ≤ 1 + 2y. It holds if x ≤ 1, and also if x ≥ 2:

        >>> from gomory_ref.mathematics.branching.events import SearchObserver
        >>> from gomory_ref.mathematics.branching.node import NOTHING
        >>> from gomory_ref.mathematics.branching.program import IntegerProgram
        >>> from gomory_ref.mathematics.branching.strengthen import root_node
        >>> rows = [SparseRow({0: 2, 1: -2}, 3)]
        >>> program = IntegerProgram([3, -4], rows, [0, 0], [9, None], [True, False])
        >>> search = Search(program, SearchObserver(), NOTHING)
        >>> search.solve(root := root_node(search), search.run)
        >>> vertex, source = Vertex(root, search), Equality({0: 2, 1: -2, 2: -1}, 0, divisor=2)
        >>> cut, multiple = vertex.gmi_cut(source)
        >>> cut[:2], vertex.two_cases(source, multiple)[:2]
        (({1: -2, 0: 1}, 1), ({0: 1}, 1))
        """
        terms, rhs, divisor, _ = source
        for j in terms.keys() - self.anchors.keys():  # A free variable must drop out.
            if terms[j] % divisor or not self.search.integer[j]:
                return None
        moving, row = self.measured(terms, rhs)
        f_0 = row[0] % divisor
        weights = gmi_weights(row, [self.anchors[v].whole for v in moving], divisor)
        cut = self.expanded({v: -a for v, a in zip(moving, weights)}, -f_0 * (divisor - f_0))
        if not f_0 or self.excess(cut) <= 0:
            return None
        return self.shortened(substituted(cut, self.fixed))

    def shortened(self, cut: SparseRow) -> tuple[SparseRow, Fraction] | None:
        """A multiple of the cut, weakened to small integers, and that multiple.

        Each coefficient is rounded the way that its variable's nearer bound makes safe. The right
        side may be rounded down only if the left is an integer.
        """
        largest = max(map(abs, cut.terms.values()), default=1)
        exact = Fraction(1, gcd(*cut.terms.values()) or 1)
        for size in COEFFICIENT_SIZES:
            is_exact = largest * exact <= 10 * size or not cut.terms.keys() <= self.anchors.keys()
            scale = exact if is_exact else Fraction(size, largest)
            top, bottom = scale.as_integer_ratio()
            terms, rhs = {}, cut.rhs * top
            for j, a in cut.terms.items():
                rounded, rest = divmod(a * top, bottom)
                if rest:
                    sign, at, _, _ = self.anchors[j]
                    rounded += sign < 0
                    rhs += (rounded * bottom - a * top) * at
                if rounded:
                    terms[j] = rounded
            rhs = rhs // bottom if self.search.is_whole(terms) else -(-rhs // bottom)
            row = SparseRow(terms, rhs)
            if 100 * self.excess(row) * bottom >= KEPT_DEPTH * self.excess(cut) * top:
                return row, scale
        return None

    def two_cases(self, source: Equality, scale: Fraction) -> Disjunction:
        r"""Why a GMI cut holds.

        Write each entry as $a_k = \pi_k\,\delta + r_k$, with $\pi_k$ the integer that the cut's
        formula takes away. The integer $\sum \pi_k t_k$ is at most $\lfloor a_0 / \delta \rfloor$
        or at least one more. So $\sum r_k t_k$ is at least $f_0$ or at most $f_0 - \delta$.
        """
        terms, rhs, divisor, _ = source
        moving, row = self.measured(terms, rhs)
        floor, f_0 = divmod(row[0], divisor)
        whole = [self.anchors[v].whole for v in moving]
        gamma = dict(zip(moving, gmi_weights(row, whole, divisor)))
        pi = {v: (a + divisor - f_0 - 1) // divisor for v, a, w in zip(moving, row[1:], whole) if w}
        split = self.expanded(pi, floor)
        free = {j: terms[j] // divisor for j in terms.keys() - self.anchors.keys()}

        def case(times: int) -> Reason:
            rows: dict[int, Number] = {}
            for v, a in terms.items():
                if v >= self.n:
                    sign = self.anchors[v].sign or -1  # Either will do for an equation.
                    rest = a * sign - pi.get(v, 0) * divisor
                    if multiplier := gamma.get(v, 0) - times * rest:
                        rows[v - self.n] = -sign * multiplier * scale
            return Reason(rows, side=abs(times) * divisor * scale)

        integer = combined([(1, split.terms), (1, free)])
        return Disjunction(integer, split.rhs, case(divisor - f_0), case(-f_0))
