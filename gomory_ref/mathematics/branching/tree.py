"""Branch-and-bound: the nodes that wait, and the visit to one."""

from collections.abc import Callable
from heapq import heappop, heappush
from math import gcd

from gomory_ref.mathematics.branching.choice import children, learn
from gomory_ref.mathematics.branching.dual import pruned, retire_fixed
from gomory_ref.mathematics.branching.events import LOWER, UPPER, DeadEnd
from gomory_ref.mathematics.branching.incumbent import fix_by_reduced_cost, try_rounding
from gomory_ref.mathematics.branching.node import Node, Search
from gomory_ref.mathematics.branching.tuning import (
    AIM,
    COLUMNS_PER_ROW,
    CORE_NODES,
    DIVE_LOSS,
    MOST_BYTES,
    NEARBY_NODES,
    NODES_PER_DIVE,
    PRECISION,
)

__all__: list[str] = []


class Tree:
    """The nodes that wait. Dives find points early, and best-first order keeps the tree small."""

    def __init__(self, search: Search, nodes: list[Node], bytes_in_use: int = 0) -> None:
        self.search = search
        self.dive = nodes  # A stack, which is visited before the heap.
        self.heap: list[tuple[int, int, int, Node]] = []
        self.bytes = bytes_in_use
        self.shelved = 0

    def explore(self, most: int | None = None) -> bool:
        """Visit nodes until none is left, and say whether that took at most `most`."""
        search, dive, heap = self.search, self.dive, self.heap
        last = None if most is None else search.nodes + most
        while dive or heap:
            if search.nodes == last:
                return False
            if not dive:
                key, _, size, node = heappop(heap)
                self.bytes -= size
                search.run.on_bound(-key, PRECISION)
                dive.append(node)
            node = dive.pop()
            dive += (halves := visit(node, search))
            if halves and search.is_thorough:
                search_nearby(node, search)
            while dive and self.bytes < MOST_BYTES and self.should_wait(dive[0]):
                node, self.shelved = dive.pop(0), self.shelved + 1
                self.bytes += (size := footprint(node))
                heappush(heap, (-node.bound(), -self.shelved, size, node))
        return True

    def should_wait(self, oldest: Node) -> bool:
        """Whether the oldest node of the dive should wait its turn by its bound."""
        search = self.search
        if search.needed is None:
            return search.nodes % NODES_PER_DIVE == 0
        if len(self.dive) > 1 or not self.heap:
            return len(self.dive) > 1
        best = -self.heap[0][0]
        return 100 * (best - oldest.bound()) > DIVE_LOSS * search.gap(best)


def search_nearby(node: Node, search: Search) -> None:
    """Search for a while where a node's LP optimum agrees with the incumbent, if that is due.

    This heuristic is called RINS. With no incumbent it keeps the values that are integers. Most
    variables are then fixed, so its nodes are cheap.
    """
    if not search.use.heuristic or search.nodes < search.nearby.due:
        return
    (x, d), best, domain = node.lp.point(search.n), search.best, node.domain.copy()
    fixed = domain.fixed()
    free = [j for j in range(search.n) if search.integer[j] and j not in fixed]
    agreed = [j for j in free if x.get(j, 0) == d * (best[j] if best else x.get(j, 0) // d)]
    if 2 * len(agreed) < len(free):
        search.nearby.due = search.nodes + 10
        return
    for j in agreed:
        for side in UPPER, LOWER:
            domain.restrict(j, side, x.get(j, 0) // d)
    inner = Search(search.program, search.run.aside(), search.use)
    inner.best, inner.needed, inner.losses = best, search.needed, search.losses.copy()
    Tree(inner, [Node(domain, node.lp)]).explore(NEARBY_NODES)
    if inner.best is not None:
        search.offer(inner.best, "neighbourhood search")
    search.nearby.postpone(search.nodes, search.best is best)


def aim_high(root: Node, search: Search) -> None:
    """In a wide problem, search for a while as if only the points near the bound were of use.

    Fixing by reduced cost then leaves a small core of variables. In a knapsack, say, the optimum
    is often found there.
    """
    if not search.use.heuristic or search.n <= COLUMNS_PER_ROW * len(search.program.rows):
        return
    aim = (root.bound() - search.gap(root.bound()) * AIM // 100) // PRECISION
    if search.gap(aim * PRECISION) > 0:
        inner = Search(search.program, search.run.aside(), search.use)
        inner.needed = aim, 1, 0
        Tree(inner, [Node(root.domain, root.lp)]).explore(CORE_NODES)
        if inner.best is not None:
            search.offer(inner.best, "neighbourhood search")


def footprint(node: Node) -> int:
    """Roughly how many bytes a waiting node holds on to."""
    lp, domain = node.lp, node.domain
    bits = (lp.cost[-1] // gcd(*lp.cost)).bit_length()
    entry = 12 if lp.cost[-1] < 16 else 40 + bits // 8
    lists = 8 * (2 * len(domain.lower) + len(domain.spare)) + 40 * len(lp.at)
    return 1000 + lists + (len(lp.rows) + 2) * (100 + len(lp.cost) * entry)


def visit(
    node: Node, search: Search, improve: Callable[[Node, Search], None] | None = None
) -> list[Node]:
    """Solve a node's LP relaxation, and then prune the node or return its two children.

    A node is pruned if its relaxation is infeasible, if its bound cannot beat the incumbent, or if
    its optimum is an integer point. `improve` may cut before that is decided. In max 3x with
    2x ≤ 5, the root has x = 5/2. Its child x ≥ 3 is infeasible, and x ≤ 2 gives the incumbent:

    >>> from gomory_ref.mathematics.branching.events import SearchObserver
    >>> from gomory_ref.mathematics.branching.node import NOTHING
    >>> from gomory_ref.mathematics.branching.strengthen import root_node
    >>> from gomory_ref.mathematics.branching.program import IntegerProgram, SparseRow
    >>> program = IntegerProgram([3], [SparseRow({0: 2}, 5)], [0], [9], [True])
    >>> search = Search(program, SearchObserver(), NOTHING)
    >>> down, up = visit(root_node(search), search)
    >>> visit(up, search), search.best, visit(down, search), search.best
    ([], None, [], [2])
    """
    run, before = search.run, node.lp
    if not node.number:
        search.enter(node)
    had_hope, is_solved = search.is_promising(*before.cost[-2:]), False
    try:
        search.solve(node, run)
        learn(before, node, search, is_open=True)
        if improve is not None and search.fractional(node.lp):
            improve(node, search)
        is_solved, fractional = True, search.fractional(node.lp)
        if fractional:
            try_rounding(node, search)
        if not search.is_promising(*node.lp.cost[-2:]):
            raise pruned(node.lp, search.n)
        if not fractional:
            search.offer(node.lp.values(search.n), "relaxation")
            raise pruned(node.lp, search.n, "integer point")
    except DeadEnd as end:
        if had_hope and not is_solved:
            learn(before, node, search, is_open=False)
        search.close(node, end, is_solved)
        return []
    if search.use.fixing:
        fix_by_reduced_cost(node, search)
    if search.is_thorough:
        retire_fixed(node.lp, node.domain, run.aside())
    halves = children(node, fractional, search)
    run.on_leave("branched", node.lp, is_solved)
    return halves
