"""The dual simplex method with bounds on the variables, and constraints that come when needed."""

from collections.abc import Callable, Sequence
from itertools import compress, count

from gomory_ref.mathematics.branching.dictionary import Dictionary, best_corner, first_dictionary
from gomory_ref.mathematics.branching.domain import Domain, RowIndex, new_domain
from gomory_ref.mathematics.branching.events import (
    LOWER,
    UPPER,
    DeadEnd,
    ImprovingRay,
    Reason,
    SearchObserver,
)
from gomory_ref.mathematics.branching.program import Limits, SparseRow
from gomory_ref.mathematics.branching.tuning import ROWS_AT_ONCE, STALLED_PIVOTS

__all__: list[str] = []


# Whether an objective value, as a numerator and a denominator, is still of interest.
Promise = Callable[[int, int], bool]


def bounded_dual_simplex(
    lp: Dictionary, domain: Domain, promising: Promise, run: SearchObserver, most: int | None = None
) -> None:
    """Pivot until the point is feasible, or `most` times. Raise `DeadEnd` if there is no hope.

    In max 3x with 2x ≤ 5 the optimum is 15/2. The reason is 3 times the row against 2 times the
    objective, since 3·(2x) = 2·(3x):

    >>> domain = new_domain(RowIndex({0: SparseRow({0: 2}, 5)}, [False]), [0, None], [4, 5])
    >>> lp = best_corner([3], [0], [4])
    >>> bounded_dual_simplex(lp, domain, always, SearchObserver())
    >>> lp.cost[-2:], dual_values(lp, n=1)
    ([15, 2], Reason(rows={0: 3}, objective=2, side=0))
    """
    n, lower, upper = domain.index.n, domain.lower, domain.upper
    stalled = 0
    for _ in count() if most is None else range(most):
        top, bottom = lp.cost[-2:]
        if not promising(top, bottom):
            raise pruned(lp, n)
        # Bland's rule cannot cycle, but it is slow, so it waits until the objective has stalled.
        careful = stalled > STALLED_PIVOTS + 2 * n
        leaving = most_violated(lp, lower, upper, careful)
        if leaving is None:
            if add_violated_rows(lp, domain.index):
                leaving = most_violated(lp, lower, upper, careful)
            if leaving is None:
                break
        v, side, target = leaving
        q, flips = long_step(lp, v, side, target, lower, upper, careful)
        if q is None:
            raise DeadEnd("infeasible", lambda: farkas(lp, v, side, n))  # noqa: B023
        for k in flips:
            lp.flip(k, (upper if lp.signs[k] > 0 else lower)[lp.columns[k]] or 0)
        row, cost = lp.rows[v], lp.cost
        after = cost[-2] * abs(row[q]) - cost[q] * abs(row[-2] - target * row[-1])
        if not run.wants_tableaux and not promising(after, cost[-1] * abs(row[q])):
            lp.rows = {v: row}  # This pivot ends the node, so only the objective's row matters.
        run.on_pivot(lp, v, target, q, flips)
        lp.pivot(v, target, q)
        if lower[v] == upper[v] and v < lp.keep_from:
            lp.drop([q])
        stalled = stalled + 1 if lp.cost[-2] * bottom == top * lp.cost[-1] else 0
    lp.rows = {v: row for v, row in lp.rows.items() if v < n}


def retire_fixed(lp: Dictionary, domain: Domain, run: SearchObserver) -> None:
    """Pivot the fixed variables out of an optimal basis, which spares a row and a column each."""
    n, lower, upper = domain.index.n, domain.lower, domain.upper
    for v in [v for v in lp.rows if lower[v] == upper[v]]:
        if (value := lower[v]) is not None:
            side = UPPER if any(a > 0 for a in lp.rows[v][:-2]) else LOWER
            q, _ = long_step(lp, v, side, value, lower, upper, careful=False)
            if q is not None:
                run.on_pivot(lp, v, value, q, [])
                lp.pivot(v, value, q)
                lp.drop([q])
    lp.rows = {v: row for v, row in lp.rows.items() if v < n}


def add_violated_rows(lp: Dictionary, index: RowIndex) -> bool:
    """Give rows to the constraints that the point violates most, if it violates any."""
    if all(index.n + i in lp.at or index.n + i in lp.rows for i in index.rows):
        return False
    violated = index.violated(*lp.point(index.n))
    if len(violated) > ROWS_AT_ONCE:
        violated.sort(key=lambda pair: (pair[0] << 20) // index.sizes[pair[1]], reverse=True)
    for _, i in violated[:ROWS_AT_ONCE]:
        lp.rows[index.n + i] = lp.express(index.rows[i].terms)
    return bool(violated)


def most_violated(
    lp: Dictionary, lower: Limits, upper: Limits, careful: bool
) -> tuple[int, int, int] | None:
    """The basic variable that is furthest out of bounds for its row's length, with that bound.

    Both variables are above 1. The first is further out, but its row is longer:

    >>> lp = Dictionary([1, 0, 1], {0: [9, 4, 1], 1: [1, 3, 1]}, [2], [1], {}, 0)
    >>> most_violated(lp, [0, 0], [1, 1], careful=False) == (1, UPPER, 1)
    True
    """
    violations = []
    for v, row in lp.rows.items():
        low, high = lower[v], upper[v]
        if high is not None and (excess := row[-2] - high * row[-1]) > 0:
            violations.append((v, UPPER, high, excess))
        elif low is not None and (excess := low * row[-1] - row[-2]) > 0:
            violations.append((v, LOWER, low, excess))
    if not violations:
        return None
    if careful or len(violations) == 1:
        return min(violations)[:3]

    def steepness(violation: tuple[int, int, int, int]) -> int:
        row = lp.rows[violation[0]]
        return (violation[3] << 32) // (sum(map(abs, filter(None, row))) - abs(row[-2]))

    return max(violations, key=steepness)[:3]


def long_step(
    lp: Dictionary, v: int, side: int, target: int, lower: Limits, upper: Limits, careful: bool
) -> tuple[int | None, list[int]]:
    r"""The long-step ratio test: the column that enters, and those that flip on the way.

    $$\frac{a_{0k_1}}{|a_{vk_1}|} \le \frac{a_{0k_2}}{|a_{vk_2}|} \le \dots$$

    The basic variable `v` is beyond its bound `target`, by the amount `excess`. The columns that
    can move it back are taken in the order above, so the first costs the objective least for each
    unit that `v` moves. A tie goes to the larger $|a_{vk}|$, which is `size`, and then to the
    leftmost.

    The ordinary ratio test would let the first column enter. But its variable lies between bounds
    $l_k$ and $u_k$, so it can remove at most $|a_{vk}|\,(u_k - l_k)$ of the excess. If that is not
    enough, the variable just moves to its other bound (it flips), and the next column is tried.
    The first that removes all the rest enters. If none does, the result is `None`.

    When `careful`, ties go to the first variable, and only fixed variables flip. A free variable
    whose reduced cost is 0 can help in either direction, so its column is negated if need be.

    The code compares the ratios without making fractions. Two ratios that differ do so by at
    least $1 / S$, so these integers are in the same order:

    $$\Big\lfloor \frac{a_{0k}\,S}{|a_{vk}|} \Big\rfloor, \qquad S = \max_k a_{vk}^2$$

    The knapsack max 6x + 5y + 4z, 2x + 3y + 4z ≤ 4 starts with all three at 1. Then z flips
    to 0, which is not enough, and y enters the basis:

    >>> lower, upper = [0, 0, 0], [1, 1, 1]
    >>> lp = first_dictionary([6, 5, 4]).narrowed(lower, upper)
    >>> lp.rows[3] = lp.express({0: 2, 1: 3, 2: 4})
    >>> long_step(lp, 3, UPPER, 4, lower, upper, careful=False)
    (1, [2])
    """
    row, cost, columns = lp.rows[v], lp.cost, lp.columns
    helping = []
    for k in compress(range(len(columns)), row):
        if (size := side * row[k]) > 0:
            helping.append((k, size))
        elif not cost[k] and lower[columns[k]] is None and upper[columns[k]] is None:
            lp.flip(k, lp.at.get(columns[k], 0))  # A free variable can go either way.
            helping.append((k, -size))
    S = max(max(row), -min(row)) ** 2
    order = [
        (cost[k] * S // size, columns[k] if careful else -size, k, size) for k, size in helping
    ]
    order.sort()
    excess, flips = side * (row[-2] - target * row[-1]), []
    for _, _, k, size in order:
        low, high = lower[columns[k]], upper[columns[k]]
        if low is not None and high is not None and (low == high or not careful):
            excess -= size * (high - low)
            if excess > 0:
                flips.append(k)
                continue
        return k, flips
    return None, flips


def multipliers(lp: Dictionary, row: Sequence[int], side: int, n: int) -> dict[int, int]:
    """How much of each tight constraint went into a row, which its slack's column shows."""
    entries = zip(lp.columns, lp.signs, row)
    return {v - n: side * sign * a for v, sign, a in entries if a and v >= n}


def dual_values(lp: Dictionary, n: int) -> Reason:
    """Why no point has a larger objective than the dictionary's."""
    return Reason(multipliers(lp, lp.cost, LOWER, n), objective=lp.cost[-1])


def pruned(lp: Dictionary, n: int, outcome: str = "pruned by bound") -> DeadEnd:
    """The end of a node whose bound does not beat the incumbent."""
    return DeadEnd(outcome, lambda: dual_values(lp, n))


def farkas(lp: Dictionary, v: int, side: int, n: int) -> Reason:
    """Why `v` cannot be brought within its bound."""
    own = {v - n: side * lp.rows[v][-1]} if v >= n else {}
    return Reason(multipliers(lp, lp.rows[v], side, n) | own)


def always(top: int, bottom: int) -> bool:
    """Find every objective value of interest."""
    return True


def dual_start(costs: Sequence[int], domain: Domain, run: SearchObserver) -> Dictionary:
    """A dictionary in which no column can raise the objective, or an `ImprovingRay`.

    Each variable starts at the bound that its cost prefers. If one has no such bound, solve the
    problem with every bound and right side 0 and the missing bounds ±1. Its points are the rays
    of the region. Either one of them raises the objective, or its last basis is the start.
    With x ≤ 2y and nothing else, x - y rises along (1, 1/2):

    >>> index = RowIndex({0: SparseRow({0: 1, 1: -2}, 0)}, [False, False])
    >>> domain = new_domain(index, [0, 0, None], [None, None, 0])
    >>> try:
    ...     dual_start([1, -1], domain, SearchObserver())
    ... except ImprovingRay as end:
    ...     print(end.ray)
    [2, 1]
    """
    lower, upper, index = domain.lower, domain.upper, domain.index
    # The column of a tight equation is of use only for its multiplier.
    keep_from = index.n if run.wants_reasons else len(lower)
    if corner := best_corner(costs, lower, upper, keep_from):
        return corner
    run.on_note("A variable lacks the bound that its cost prefers. Find a start on the side.")
    rows = {i: SparseRow(row.terms, 0, row.equal) for i, row in index.rows.items()}
    least: Limits = [-(a is None) for a in lower]
    greatest: Limits = [int(a is None) for a in upper]
    rays = new_domain(RowIndex(rows, index.integer), least, greatest)
    lp = first_dictionary(costs).narrowed(least, greatest)
    bounded_dual_simplex(lp, rays, always, run.aside())
    if lp.cost[-2] > 0:
        anywhere = first_dictionary([0] * index.n).narrowed(lower, upper)
        bounded_dual_simplex(anywhere, domain, always, run.aside())
        ray = lp.point(index.n)[0]
        raise ImprovingRay([ray.get(j, 0) for j in range(index.n)])
    lp.keep_from = keep_from
    return lp.narrowed(lower, upper)
