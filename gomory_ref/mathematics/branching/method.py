"""Branch-and-cut: branch first, and cut when the search shows that it needs cuts."""

from collections.abc import Sequence

from gomory_ref.mathematics.branching.events import SearchObserver
from gomory_ref.mathematics.branching.incumbent import fix_by_reduced_cost
from gomory_ref.mathematics.branching.node import EVERYTHING, Ingredients, Node, Search
from gomory_ref.mathematics.branching.program import IntegerProgram, SparseRow
from gomory_ref.mathematics.branching.reformulation import Reformulation
from gomory_ref.mathematics.branching.separation import cut_round, cut_rounds
from gomory_ref.mathematics.branching.strengthen import root_node, stronger, tighten_coefficients
from gomory_ref.mathematics.branching.tree import Tree, aim_high, search_nearby, visit
from gomory_ref.mathematics.branching.tuning import (
    CHANGE_DELAY,
    FEW_VARIABLES,
    HURRY,
    LONG_NUMBER,
    NODES_PER_NEW_NODE,
    QUICK_WORK,
    SHARE_OF_A_HALF,
    WORTHWHILE_GAIN,
)
from gomory_ref.mathematics.observer import Infeasible
from gomory_ref.mathematics.rows import Row

__all__: list[str] = []


def best_point(program: IntegerProgram, run: SearchObserver, use: Ingredients = EVERYTHING) -> Row:
    """Try a quick search. If it does not finish, return to the root, cut, and search to the end.

    >>> rows = [SparseRow({0: 2, 1: 7}, 39), SparseRow({0: 14, 1: 5}, 35)]
    >>> program = IntegerProgram([79, 14], rows, [0, 0], [None, None], [True, True])
    >>> print(*best_point(program, SearchObserver()))
    2 1

    If the second variable is continuous, it takes up all the room that the first leaves:

    >>> print(*best_point(program._replace(integer=[True, False]), SearchObserver()))
    2 7/5
    """
    search = Search(program, run, use)
    if root := root_node(search):
        tree = Tree(search, visit(root, search, first_cuts))
        if tree.dive:
            aim_high(root, search)
        if not tree.explore(quick_nodes(root, search)):
            search.is_thorough = True
            search_nearby(root, search)
            if use.rounding_cuts or use.tableau_cuts:
                tree = restarted(root, search) or tree
            search_to_the_end(tree, root)
    if search.best is None:
        raise Infeasible("no branch of the search holds a feasible point")
    return search.best


def quick_nodes(root: Node, search: Search) -> int:
    """How many nodes the quick search gets: more if they are cheap, and few if it has no hope.

    Rows such as x ≤ 100y, where x cannot come near 100, make the LP bound poor. Only the return
    to the root mends them.
    """
    n, m, rows = search.n, len(search.program.rows), root.domain.index.rows
    nodes = min(QUICK_WORK // (20 + n + m), 10 * n * min(n, m))
    loose = [i for i, row in rows.items() if len(row.terms) == 2 and stronger(i, row, root.domain)]
    return nodes // HURRY if 2 * len(loose) > len(rows) else nodes


def first_cuts(root: Node, search: Search) -> None:
    """Take the root's bound, and make one round of cuts if the problem is tiny."""
    search.run.on_bound(*root.lp.cost[-2:])
    if search.n <= FEW_VARIABLES:
        cut_round(root, search, [*root.domain.index.rows])


def restarted(root: Node, search: Search) -> Tree | None:
    """A new tree from the root with cuts, unless they gain too little to give up the old one."""
    search.run.on_note("The quick search has not finished. Return to the root and cut.")
    again, search.rounding.due = root.child(None), 0
    halves = visit(again, search, strengthen_and_cut)
    gain, gap = root.bound() - again.bound(), search.gap(root.bound())
    if halves and 100 * gain <= WORTHWHILE_GAIN * gap:
        search.run.on_note("The cuts gain too little. Go on with the first tree, without them.")
        return None
    return Tree(search, halves)


def strengthen_and_cut(root: Node, search: Search) -> None:
    """Use the incumbent on the bounds, the bounds on the rows, and the rows for cuts."""
    if search.use.fixing:
        fix_by_reduced_cost(root, search)
        search.solve(root, search.run)
    if search.use.tightening:
        tighten_coefficients(root, search)
        search.solve(root, search.run)
    cut_rounds(root, search)


def search_to_the_end(tree: Tree, root: Node) -> None:
    """Let the tree take turns with a search in new variables, each turn twice as long as the last.

    The first change comes when the tree has cost a few times as much as a change is likely to. It
    comes sooner if an integer variable lacks a bound, for then the tree might never end, and if
    there are few rows, for then it often pays.
    """
    search = tree.search
    ranges = zip(root.domain.lower, root.domain.upper, search.integer)
    is_open = any(whole and None in ends for *ends, whole in ranges)
    delay = 1 if is_open else min(CHANGE_DELAY, len(search.program.rows))
    nodes = cost_of_change(search.program) * delay
    while not tree.explore(nodes):
        search.run.on_note("The search has not finished. Try new variables, without showing how.")
        if settled_in_new_variables(tree, nodes, search.run):
            search.run.on_note("That search has ended, and so the nodes that wait can be dropped.")
            return
        nodes *= 2


def cost_of_change(program: IntegerProgram) -> int:
    """In nodes: one for each entry of the rows and bounds, and more if the numbers are long."""
    n = len(program.costs)
    bits = max((a.bit_length() for row in program.rows for a in row.terms.values()), default=0)
    return n * (len(program.rows) + 2 * n) * (1 + bits // LONG_NUMBER)


def settled_in_new_variables(
    tree: Tree, nodes: int, run: SearchObserver, cases: Sequence[SparseRow] = ()
) -> bool:
    """Search a reformulation for the time that `nodes` nodes took, and say whether it ended.

    With no incumbent it looks for any point, and then starts again with that as the incumbent.
    If it does not end, it tries the same on two halves, provided that a half's share of the nodes
    pays for a change of variables. `cases` holds the splits made so far.
    """
    search, known = tree.search, tree.search.best
    program = search.program._replace(rows=[*search.program.rows, *cases])
    new = Reformulation(program, known, run.aside())
    inner = Search(new.program, run.in_new_variables(new.program, new.forms, cases), search.use)
    inner.is_ordered = True
    if known is not None:  # It sets the value to beat, even if it lies in another half.
        inner.offer(new.new_point(known), "change of variables")
    root = root_node(inner)
    inner_tree = Tree(inner, [root] if root else [], tree.bytes)
    try:
        is_finished = inner_tree.explore(1 + nodes // NODES_PER_NEW_NODE)
    finally:  # A run that is stopped keeps the best point too.
        if inner.best is not None:
            search.offer(new.old_point(inner.best), "change of variables")
    if known is None and search.best is not None:
        return settled_in_new_variables(tree, nodes, run, cases)
    share = nodes // SHARE_OF_A_HALF
    if is_finished or share < cost_of_change(search.program):
        return is_finished
    del inner_tree  # The halves need its memory.
    halves = new.halves()
    return bool(halves) and all(
        settled_in_new_variables(tree, share, inner.run, [*cases, half]) for half in halves
    )
