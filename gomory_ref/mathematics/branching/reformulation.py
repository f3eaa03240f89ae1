"""The same problem in new variables, in which a thin or an unbounded region is easy to search.

Branching on a variable cuts the region across that variable's axis. If the region is long, thin
and slanted, each branch removes a sliver, and if it is unbounded the branches may never end.

First the region is closed. Some rows get slack without limit along a ray. They never decide
whether there is an integer point, for a point that meets the other rows can be pushed along the
ray until it meets these too. Without them the region is a bounded set swept along a subspace, and
Euclid's algorithm on the columns takes that subspace away.

Then each row is measured in units of its largest slack, which makes the region roughly round.
The lattice of integer points is now the slanted one, and LLL straightens it. The last of the new
variables takes the fewest values in the region, so the search branches on that first.
"""

from fractions import Fraction
from heapq import nlargest
from math import lcm, prod
from operator import add, mul

from gomory_ref.mathematics.branching.domain import RowIndex, new_domain
from gomory_ref.mathematics.branching.dual import always, bounded_dual_simplex, dual_start
from gomory_ref.mathematics.branching.events import DeadEnd, ImprovingRay, SearchObserver
from gomory_ref.mathematics.branching.lattice import echelon, shorten
from gomory_ref.mathematics.branching.program import (
    IntegerProgram,
    Limits,
    SparseRow,
    sparse,
    whole_multiple,
)
from gomory_ref.mathematics.branching.tuning import LEAST_WEIGHT, SLACK_STEPS
from gomory_ref.mathematics.rows import Number, Row

__all__: list[str] = []


class Reformulation:
    """A `program` in free variables y, suited to the points that are no worse than a `known` one.

    With no known point it has no objective, and serves to find one. The solutions of
    1009x₁ - 997x₂ = 1 lie far apart. Here one variable is left, y = -1009x₁ + 997x₂. A point with
    y = -1 is moved along the line until it is non-negative:

    >>> row = SparseRow({0: 1009, 1: -997}, 1, equal=True)
    >>> program = IntegerProgram([-1, 0], [row], [0, 0], [None, None], [True, True])
    >>> new = Reformulation(program, None, SearchObserver())
    >>> new.forms, [row[:2] for row in new.program.rows], new.old_point([-1])
    ([[-1009, 997]], [({0: -1}, 1), ({0: 1}, -1)], [1911, 1934])
    """

    def __init__(self, program: IntegerProgram, known: Row | None, run: SearchObserver) -> None:
        self.rows = region(program)
        cutoff = [] if known is None else [no_worse_than(known, program)]
        self.of_interest = program._replace(rows=[*program.rows, *cutoff])
        self.run = run
        try:
            slacks, self.ray = largest_slacks(self.of_interest, run)
        except DeadEnd:  # Any variables will do, for the search ends at its root.
            slacks, self.ray = dict.fromkeys(region(self.of_interest), 1), [0] * len(program.costs)

        # Bounds go first, for then Euclid's algorithm leaves their variables alone.
        kept = sorted(slacks, key=lambda row: len(sparse(row[1:])))
        self.basis = echelon(kept, program.integer, run.on_work)
        common = lcm(*[a.denominator for d in self.basis for a in d.column])
        widest = max(slacks.values(), default=0)
        weights = [common * (LEAST_WEIGHT * widest // slacks[row]) for row in kept]
        shorten(self.basis, weights, run.on_work)

        self.forms = [d.form for d in self.basis]
        costs = [sum(map(mul, program.costs, d.move)) if cutoff else 0 for d in self.basis]
        rows = []
        for i, row in enumerate(kept):
            if row in self.rows:  # The search has no need of the cutoff: it prunes by the bound.
                b, *a = whole_multiple([row[0], *(d.column[i] for d in self.basis)])
                rows.append(SparseRow(sparse(a), b))
        free: Limits = [None] * len(self.basis)
        integer = [d.integer for d in self.basis]
        self.program = IntegerProgram(whole_multiple(costs), rows, free, free, integer)

    def halves(self) -> list[SparseRow]:
        """The two cases of a split on the last integer variable that can still vary, if any.

        A region may be wide as a whole and yet thin in each half, as when a 0 or a 1 switches an
        equation on. Each half then needs new variables of its own.

        The cases are rows in the old variables. The lower half comes first, as proofs expect.
        """
        for form in reversed([d.form for d in self.basis if d.integer]):
            a = [*map(int, form)]
            minus_a = [-a_j for a_j in a]
            least = -lp_maximum(minus_a, self.of_interest, self.run)
            most = lp_maximum(a, self.of_interest, self.run)
            if least < most:
                middle = (least + most) // 2
                return [SparseRow(sparse(a), middle), SparseRow(sparse(minus_a), -middle - 1)]
        return []

    def new_point(self, x: Row) -> list[Number]:
        """A point in the new variables."""
        return [sum(map(mul, form, x)) for form in self.forms]

    def old_point(self, y: Row) -> list[Number]:
        """A point in the old variables, pushed along the ray until it meets the dropped rows."""
        x = [sum(a * d.move[j] for a, d in zip(y, self.basis)) for j in range(len(self.ray))]
        push = 0
        for b, *a in self.rows:
            if gain := -sum(map(mul, a, self.ray)):
                push = max(push, -((b - sum(map(mul, a, x))) // gain))
        return [x_j + push * step for x_j, step in zip(x, self.ray)]


def region(program: IntegerProgram) -> list[tuple[int, ...]]:
    """The constraints and bounds, as rows b, a₁, a₂, … that say a·x ≤ b.

    >>> region(IntegerProgram([3], [SparseRow({0: 2}, 8, equal=True)], [1], [None], [True]))
    [(8, 2), (-8, -2), (-1, -1)]
    """
    n, rows = len(program.costs), []
    for terms, rhs, equal in program.rows:
        row = (rhs, *(terms.get(j, 0) for j in range(n)))
        rows += [row, tuple(-a for a in row)] if equal else [row]
    for sign, bounds in (-1, program.lower), (1, program.upper):
        for j, bound in enumerate(bounds):
            if bound is not None:
                rows.append((sign * bound, *(sign * (k == j) for k in range(n))))
    return rows


def no_worse_than(known: Row, program: IntegerProgram) -> SparseRow:
    """The constraint that the objective is at least that of a known point."""
    b, *a = whole_multiple([-sum(map(mul, program.costs, known)), *(-c for c in program.costs)])
    return SparseRow(sparse(a), b)


def largest_slacks(
    program: IntegerProgram, run: SearchObserver
) -> tuple[dict[tuple[int, ...], int], list[int]]:
    """Each row's largest slack in the LP relaxation, and a ray along which the other rows gain.

    A slack is counted in small steps, and from 1, so that an equation is very thin but not flat.
    With 2x₁ ≤ 5 and x ≥ 0, only x₂ ≥ 0 has no largest slack:

    >>> program = IntegerProgram([0, 0], [SparseRow({0: 2}, 5)], [0, 0], [None] * 2, [True] * 2)
    >>> largest_slacks(program, SearchObserver())
    ({(5, 2, 0): 5001, (0, -1, 0): 2501}, [0, 1])
    """
    slacks, ray, steps = {}, [0] * len(program.costs), steps_per_unit(program)
    for row in region(program):
        try:
            slack = row[0] + lp_maximum([-a for a in row[1:]], program, run)
        except ImprovingRay as end:
            ray = [*map(add, ray, end.ray)]
        else:
            slacks[row] = 1 + int(steps * slack)
    return slacks, ray


def steps_per_unit(program: IntegerProgram) -> int:
    """How finely a slack is counted. A continuous variable calls for finer steps.

    It passes one row's slack on to another, times its coefficient there. If y is continuous, the
    equations x + y = 5 and x + 700y = 9 must be that much thinner for both to stay thin:

    >>> rows = [SparseRow({0: 1, 1: 1}, 5, True), SparseRow({0: 1, 1: 700}, 9, True)]
    >>> steps_per_unit(IntegerProgram([0, 0], rows, [0, 0], [None] * 2, [True, False]))
    700000
    """
    continuous = [j for j, whole in enumerate(program.integer) if not whole]
    largest = [max([1, *(abs(row.terms.get(j, 0)) for row in program.rows)]) for j in continuous]
    # A vertex has at most one basic variable for each row, so only that many take part.
    return SLACK_STEPS * prod(nlargest(len(program.rows), largest))


def lp_maximum(costs: list[int], program: IntegerProgram, run: SearchObserver) -> Fraction:
    """The maximum of another objective over a program's LP relaxation."""
    index = RowIndex(dict(enumerate(program.rows)), program.integer)
    domain = new_domain(index, program.lower, program.upper)
    domain.add_sides(program.rows)
    lp = dual_start(costs, domain, run)
    bounded_dual_simplex(lp, domain, always, run)
    return Fraction(*lp.cost[-2:])
