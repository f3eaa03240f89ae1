"""Propagation: the bounds that single rows imply."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from gomory_ref.mathematics.branching.events import (
    LOWER,
    UPPER,
    Bound,
    DeadEnd,
    Reason,
    SearchObserver,
)
from gomory_ref.mathematics.branching.program import Coefficients, Limits, SparseRow, substituted
from gomory_ref.mathematics.branching.tuning import SCANS_PER_ROW, WORTH_TAKING

__all__: list[str] = []


Entries = list[tuple[int, int]]


class RowIndex:
    """The rows in use, as inequalities, and where each variable stands in them."""

    is_choosy = True  # Whether propagation passes over bounds that gain little.

    def __init__(
        self,
        rows: Mapping[int, SparseRow],
        integer: Sequence[bool],
        fixed: Coefficients | None = None,
    ) -> None:
        self.rows, self.integer, self.n = rows, integer, len(integer)
        # An equation has two halves. Each is the row's number, a sign, its terms and its rhs.
        self.halves: list[tuple[int, int, Entries, int]] = []
        for i, row in rows.items():
            terms, rhs, equal = substituted(row, fixed) if fixed else row
            self.halves.append((i, 1, [*terms.items()], rhs))
            if equal:
                self.halves.append((i, -1, [(j, -a) for j, a in terms.items()], -rhs))
        # The halves that lose room as a variable rises, or falls, and how fast.
        self.rising: list[Entries] = [[] for _ in integer]
        self.falling: list[Entries] = [[] for _ in integer]
        for h, (_, _, entries, _) in enumerate(self.halves):
            for j, a in entries:
                if a > 0:
                    self.rising[j].append((h, a))
                else:
                    self.falling[j].append((h, -a))
        self.sides = [rhs for _, _, _, rhs in self.halves]
        self.sizes = {i: max(map(abs, row.terms.values()), default=1) for i, row in rows.items()}

    def violated(self, x: Mapping[int, int], d: int) -> list[tuple[int, int]]:
        """The rows that the point x/d violates, each after its excess times d.

        >>> rows = {0: SparseRow({0: 2, 1: 7}, 39), 1: SparseRow({0: 14, 1: -5}, 35)}
        >>> RowIndex(rows, [True, True]).violated({0: 7, 1: 2}, d=2)
        [(18, 1)]
        """
        slack = [rhs * d for rhs in self.sides]
        for j, value in x.items():
            for h, a in self.rising[j]:
                slack[h] -= a * value
            for h, a in self.falling[j]:
                slack[h] += a * value
        return [(-a, self.halves[h][0]) for h, a in enumerate(slack) if a < 0]


@dataclass(slots=True)
class Domain:
    """The bounds of one node: those of the variables, then those of the rows' left sides."""

    index: RowIndex
    lower: Limits
    upper: Limits
    spare: list[int]  # How much room each half can lose before it may imply a new bound.
    pending: dict[int, None]  # The halves that have lost more, as an ordered set.

    def copy(self) -> "Domain":
        """A domain that can shrink without changing this one."""
        lower, upper, spare = self.lower.copy(), self.upper.copy(), self.spare.copy()
        return Domain(self.index, lower, upper, spare, self.pending.copy())

    def fixed(self) -> Coefficients:
        """The variables that have one value left, with that value."""
        ranges = zip(range(self.index.n), self.lower, self.upper)
        return {j: low for j, low, high in ranges if low is not None and low == high}

    def add_sides(self, rows: Sequence[SparseRow]) -> None:
        """Bound the left sides of those among all the rows that have no bounds here yet."""
        new = rows[len(self.lower) - self.index.n :]
        self.lower += [row.rhs if row.equal else None for row in new]
        self.upper += [row.rhs for row in new]

    def restrict(self, j: int, side: int, value: int) -> None:
        """Put a tighter bound in force."""
        bounds, spare = self.upper if side == UPPER else self.lower, self.spare
        old, bounds[j] = bounds[j], value
        distance = 1 if old is None else abs(value - old)
        for h, a in (self.index.falling if side == UPPER else self.index.rising)[j]:
            spare[h] = left = spare[h] - a * distance
            if left < 0:
                self.pending[h] = None

    def propagate(self, run: SearchObserver) -> None:
        """Tighten bounds by the pending rows, and by those that this in turn makes pending."""
        for _ in range(SCANS_PER_ROW * len(self.spare)):
            if not self.pending:
                return
            h = next(iter(self.pending))
            del self.pending[h]
            self.spare[h] = self.scan(h, run)
        self.pending.clear()

    def scan(self, h: int, run: SearchObserver) -> int:
        r"""Tighten the bounds by one inequality, and return the room that it has to spare.

        $$|a_j|\,\lvert x_j - \beta_j \rvert \le \text{room} = b - \sum_k a_k \beta_k$$

        The inequality is $\sum_k a_k x_k \le b$. Its left side is least when each $x_k$ is at the
        bound $\beta_k$: the lower one if $a_k > 0$, and otherwise the upper one. The room is the
        slack at that point. A variable that moves away from $\beta_j$ uses up $|a_j|$ of the room
        for each unit, so it can move only so far. The result is the room that is left when the
        variable that can use the most has done so. With 14x + 5y ≤ 35 and y ≥ 1 the room is 30,
        and y can use it all:

        >>> index = RowIndex({0: SparseRow({0: 14, 1: 5}, 35)}, integer=[True, True])
        >>> domain = new_domain(index, [0, 1], [None, None])
        >>> domain.scan(0, SearchObserver()), domain.upper
        (0, [2, 7])

        If one variable lacks the bound β, it can make any amount of room for the others, so only
        that variable gets a new bound. From 2x - y ≤ 3 and x ≥ 4 follows y ≥ 5:

        >>> index = RowIndex({0: SparseRow({0: 2, 1: -1}, 3)}, integer=[True, True])
        >>> domain = new_domain(index, [4, 0], [None, None])
        >>> domain.scan(0, SearchObserver()), domain.lower
        (0, [4, 5])
        """
        i, sign, entries, room = self.index.halves[h]
        lower, upper, endless = self.lower, self.upper, []
        for j, a in entries:
            beta = lower[j] if a > 0 else upper[j]
            if beta is None:
                endless.append((j, a))
            elif beta:
                room -= a * beta
        if endless:
            if len(endless) == 1:
                self.imply(*endless[0], room, h, run)
            return 0
        if room < 0:
            raise DeadEnd("infeasible", lambda: Reason({i: sign}))
        widest = 0
        for j, a in entries:
            low, high = lower[j], upper[j]
            if low == high:
                continue
            size = a if a > 0 else -a
            if low is None or high is None or (width := size * (high - low)) > room:
                self.imply(j, a, room + a * ((low if a > 0 else high) or 0), h, run)
                width = min(room, size * ((upper[j] or 0) - (lower[j] or 0)))
            if width > widest:
                widest = width
        return room - widest

    def imply(self, j: int, a: int, most: int, h: int, run: SearchObserver) -> None:
        """Take the bound a·x ≤ most. A continuous variable's is weakened to a whole number."""
        if a > 0:
            side, old, other = UPPER, self.upper[j], self.lower[j]
        else:
            side, old, other = LOWER, self.lower[j], self.upper[j]
        integer, size = self.index.integer[j], side * a
        value = side * (most // size if integer else -(-most // size))
        if old is not None:
            gain, width = side * (old - value), abs(old - (other or 0))
            if gain <= 0 or (self.index.is_choosy and gain * WORTH_TAKING[integer] < width):
                return
        self.restrict(j, side, value)
        if run.wants_reasons:
            i, sign, _, _ = self.index.halves[h]
            run.on_tighten(Bound(j, side, value), Reason({i: sign}))


def new_domain(index: RowIndex, lower: Limits, upper: Limits) -> Domain:
    """A domain in which every row is still to be looked at."""
    count = len(index.halves)
    return Domain(index, lower.copy(), upper.copy(), [0] * count, dict.fromkeys(range(count)))
