"""Which variable to branch on, learnt from what earlier branches cost the objective."""

from gomory_ref.mathematics.branching.dictionary import Dictionary
from gomory_ref.mathematics.branching.events import LOWER, UPPER, Bound, DeadEnd
from gomory_ref.mathematics.branching.node import Node, Search, estimate
from gomory_ref.mathematics.branching.tuning import (
    HALVING_DEPTH,
    PATIENCE,
    PRECISION,
    RELIABLE,
    TRIAL_PIVOTS,
)

__all__: list[str] = []


def branches(j: int, top: int, bottom: int) -> tuple[Bound, Bound]:
    r"""The two branches that remove the value top/bottom of the integer variable `j`.

    $$x_j \le \lfloor x_j^* \rfloor \qquad \text{or} \qquad x_j \ge \lfloor x_j^* \rfloor + 1$$

    No integer lies between them, so no feasible point is lost. The side 1 is ≤, and -1 is ≥:

    >>> branches(0, 5, 2)
    (Bound(variable=0, side=1, value=2), Bound(variable=0, side=-1, value=3))
    >>> branches(0, -7, 3)
    (Bound(variable=0, side=1, value=-3), Bound(variable=0, side=-1, value=-2))
    """
    below = top // bottom  # ⌊x*⌋
    return Bound(j, UPPER, below), Bound(j, LOWER, below + 1)


def children(node: Node, fractional: list[int], search: Search) -> list[Node]:
    """The two halves of a node. The last is visited first."""
    j = branching_variable(node, fractional, search)
    top, bottom = node.lp.rows[j][-2:]
    low, high = node.domain.lower[j], node.domain.upper[j]
    if node.depth > HALVING_DEPTH + 2 * search.n:
        top, bottom = middle(low, high, top // bottom), 1
    down, up = branches(j, top, bottom)
    search.run.on_split(j, down.value)
    if high is not None and high - 1 == low:  # Follow the incumbent. A 1 settles more than a 0.
        is_up = search.best is None or search.best[j] >= high
    else:
        is_up = 2 * (top % bottom) >= bottom
    return [node.child(down), node.child(up)][:: 1 if is_up else -1]


def middle(low: int | None, high: int | None, value: int) -> int:
    """Where to halve a range. One with an open end is cut as far again from 0 as it begins.

    >>> middle(10, 20, 10), middle(10, None, 10), middle(None, -10, -11), middle(None, None, 4)
    (15, 20, -21, 4)
    """
    if low is None:
        return value if high is None else high - abs(high) - 1
    return low + abs(low) if high is None else (low + high) // 2


def branching_variable(node: Node, fractional: list[int], search: Search) -> int:
    """The variable whose two branches should lose most, by the product of the two losses.

    A loss for each unit is a pseudocost: the mean of those seen so far. In a thorough search, a
    variable that has seen too few has both its branches tried, which is called strong branching.
    """
    if search.is_ordered or len(fractional) == 1:
        return max(fractional)
    rows, losses, costs = node.lp.rows, search.losses, search.program.costs

    def score(j: int) -> int:
        guess = (abs(costs[j]) + 1) * PRECISION, 1
        (down, downs), (up, ups) = losses.get((j, UPPER), guess), losses.get((j, LOWER), guess)
        below = rows[j][-2] % rows[j][-1] * 1000 // rows[j][-1]
        return (down * below // downs + 1000) * (up * (1000 - below) // ups + 1000)

    scores = {j: score(j) for j in fractional}
    if search.is_thorough:
        best, poorer = 0, 0
        for j in sorted(fractional, key=scores.__getitem__, reverse=True):
            if min(losses.get((j, side), (0, 0))[1] for side in (UPPER, LOWER)) < RELIABLE:
                if not all(survives(node, branch, search) for branch in branches(j, *rows[j][-2:])):
                    return j
                scores[j] = score(j)
            best, poorer = (scores[j], 0) if scores[j] > best else (best, poorer + 1)
            if poorer == PATIENCE:
                break
    return max(scores, key=scores.__getitem__)


def survives(node: Node, branch: Bound, search: Search) -> bool:
    """Try a branch for a few pivots, learn from it, and say whether it is still open."""
    trial, is_open = node.child(branch), True
    try:
        search.solve(trial, search.run.aside(), TRIAL_PIVOTS)
    except DeadEnd:
        is_open = False
    learn(node.lp, trial, search, is_open)
    return is_open


def learn(before: Dictionary, node: Node, search: Search, is_open: bool) -> None:
    """Note how far the objective fell for each unit that the branch moved its variable."""
    if node.branch is None:
        return
    j, side, value = node.branch
    (top, bottom), start = before.rows[j][-2:], estimate(*before.cost[-2:])
    loss = start - node.bound()
    if not is_open:  # The true loss is more than the pivots had reached.
        loss = max(loss, search.gap(start)) if search.needed else 2 * loss + PRECISION
    total, times = search.losses.get((j, side), (0, 0))
    # A tiny move says little about the cost of a whole unit.
    distance = max(abs(top - value * bottom), bottom // 20, 1)
    search.losses[j, side] = total + loss * bottom // distance, times + 1
