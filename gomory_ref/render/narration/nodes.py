"""A search by hand, in words: a new row and its arithmetic, a node's end, and the whole tree."""

from collections import Counter
from collections.abc import Iterator, Sequence

from gomory_ref.driver import OBJECTIVE_DROPPED
from gomory_ref.methods.tree.steps import AddedRow, EndedNode, EnteredNode
from gomory_ref.render.blocks import (
    Block,
    Grid,
    Heading,
    Line,
    Name,
    Piece,
    Tree,
    formula,
    grid,
    joined,
    linear,
    say,
)
from gomory_ref.render.narration.cut_arithmetic import in_nonbasic
from gomory_ref.render.narration.endings import explain_infeasible_lp
from gomory_ref.render.narration.layouts import View
from gomory_ref.render.narration.phrases import Equation, inequality, vector
from gomory_ref.render.narration.sources import why_chosen
from gomory_ref.render.pictures.tree import bound, draw_tree, goes_up
from gomory_ref.steps import Visit

__all__: list[str] = []

MOST_NODES, DEEPEST = 127, 20  # A larger tree is given only as a table.


def announcement(step: AddedRow) -> Block:
    """What the bottom row is."""
    constraint = in_nonbasic(Equation("", step.terms, step.rhs))
    if isinstance(step, EnteredNode):
        return say(
            *(f"Node {step.node} is node {step.parent} with ", *constraint, ". Add that to "),
            f"the last tableau of node {step.parent}, as a new row.",
        )
    words = ["Add the constraint ", *constraint, " to the tableau, as a new row."]
    if step.multiple != 1:
        words += [" Your fractions were cleared with the factor ", step.multiple, "."]
    return say(*words)


def explain_added_row(step: AddedRow, view: View) -> Iterator[Block]:
    """From the constraint to its row, by putting in the rows of its basic variables."""
    slack, nonbasic = view.tableau.labels[-1], view.tableau.nonbasic
    yield say(
        "With its slack ",
        Name(slack),
        ", which must be at least 0, the constraint is",
        begins="the new row",
    )
    yield formula([*linear([*step.terms.items(), (slack, 1)]), " = ", step.rhs])
    rows = []
    for name, (value, *entries) in step.rows.items():
        terms = dict(zip(nonbasic, entries))
        if name not in nonbasic:
            rows.append(Equation(name, {x: terms[x] for x in view.nonbasic}, value))
    if rows:
        yield say("The new row must be written in the non-basic variables, so substitute")
        yield formula(*(row.solved() for row in rows))
        yield say("That gives the new row:")
        yield formula(view.written(slack))
    if view.equation(slack).rhs >= 0:
        yield say(Name(slack), " is not negative, so the current point meets the constraint.")


def explain_node(node: EndedNode, view: View | None, compact: bool) -> Iterator[Block]:
    """What a node's last tableau shows, and so what becomes of the node."""
    if node.point is None or node.bound is None:
        yield from explain_infeasible_lp(view) if view and not compact else ()
        yield say(f"So node {node.node} is infeasible. Prune it.")
        return
    words: list[Piece] = [f"The LP optimum of node {node.node} is ", *vector(node.point)]
    words += [", with the objective ", node.bound, "."]
    if node.outcome != "integer point":
        words += [" That is its bound: none of its points is better."]
    yield say(*words, *against_incumbent(node))
    if node.choice:
        yield from explain_branching(node, compact)


def against_incumbent(node: EndedNode) -> Line:
    """How the node compares with the best integer point so far."""
    if node.outcome == "integer point":
        words: Line = [" Each variable that must be an integer is one, so the point is feasible"]
        if node.to_beat is not None:
            words = [*words, ". It beats the incumbent's ", node.to_beat]
        return [*words, ". It becomes the incumbent, and the node needs no branching."]
    if node.to_beat is None or node.rounded_bound is None:
        return []
    words = []
    if node.rounded_bound != node.bound:
        words = [
            " The objective moves in steps of 1, so the best that it can reach is ",
            node.rounded_bound,
            ".",
        ]
    if node.outcome == "branched":
        return [*words, " That could beat the incumbent's ", node.to_beat, "."]
    return [*words, " That does not beat the incumbent's ", node.to_beat, ", so prune the node."]


def explain_branching(node: EndedNode, compact: bool) -> Iterator[Block]:
    """The choice of the variable, and its two branches."""
    assert node.choice
    variable, _, candidates = node.choice
    values = {name: node.integer_values[name] for name in candidates}
    words: Line = [Name(variable), " = ", node.integer_values[variable]]
    words = [
        *words,
        " should be an integer." if variable in values else " is whole, but was named.",
    ]
    if variable in values and len(values) > 1 and not compact:
        yield say("These should be integers, and are not:")
        yield grid(
            ["variable", "value", "fraction"], ([Name(x), a, a % 1] for x, a in values.items())
        )
        words = why_chosen(node.choice, values, "the first")
    first, second = map(inequality, node.children)
    yield say(*words, " Branch on it: first ", *first, ", and then ", *second, ".")


def visit_grid(visits: Sequence[Visit]) -> Grid:
    """The nodes of a search, in the order in which they were solved."""
    header = "node", "parent", "branch", "LP optimum", "bound", "outcome"
    rows: list[list[Line]] = [
        [
            [visit.node],
            [visit.parent or ""],
            inequality(visit.branch) if visit.branch else [""],
            vector(visit.point) if visit.point else [""],
            ["" if visit.bound is None else visit.bound],
            [visit.outcome],
        ]
        for visit in sorted(visits, key=lambda visit: visit.node)
    ]
    return Grid([[word] for word in header], rows)


def tree_blocks(visits: Sequence[Visit]) -> Iterator[Block]:
    """The tree of a search and the table of its nodes. Nothing, if no node has ended."""
    if not visits:
        return
    yield Heading("The tree")
    if any(isinstance(visit, EndedNode) and not visit.has_objective for visit in visits):
        yield say(
            f"{OBJECTIVE_DROPPED} This is the tree of that search, so its bounds mean nothing."
        )
    lines = [*outline(visits)] if len(visits) <= MOST_NODES else []
    if lines and max(depth for depth, _ in lines) <= DEEPEST:
        yield Tree(lines, draw_tree(visits, len(visits), len(visits)))
    else:
        yield say("It is too large to draw here. The table gives each node's parent.")
    yield visit_grid(visits)
    if not isinstance(visits[0], EndedNode) and lacks_a_branch(visits):
        yield say(
            "Some branches are missing. They were still waiting when the method returned to the "
            "root, met a limit, or finished in new variables, whose nodes are not shown."
        )


def lacks_a_branch(visits: Sequence[Visit]) -> bool:
    """Whether a node was split, and one of its two halves was never visited."""
    halves = Counter(visit.parent for visit in visits if visit.branch)
    return any(visit.outcome == "branched" and halves[visit.node] < 2 for visit in visits)


def outline(
    visits: Sequence[Visit], parent: int | None = None, depth: int = 0
) -> Iterator[tuple[int, Line]]:
    """Each node under a parent, with its depth, and followed by the nodes under it."""
    for visit in sorted((v for v in visits if v.parent == parent), key=goes_up):
        branch = [*inequality(visit.branch), ": "] if visit.branch else []
        facts = [[f"node {visit.node}"], bound(visit), [visit.outcome]]
        yield depth, [*branch, *joined(filter(None, facts))]
        yield from outline(visits, visit.node, depth + 1)
