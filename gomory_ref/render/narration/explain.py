"""A move in words and tables: its title, its reasons and arithmetic, and its tableau."""

from collections.abc import Iterator

from gomory_ref.methods.tree.families import FamilyCut
from gomory_ref.methods.tree.steps import AddedRow, EndedNode, EnteredNode
from gomory_ref.render.blocks import Block, formula, joined, say
from gomory_ref.render.narration.branching import branching_reason
from gomory_ref.render.narration.cut_arithmetic import (
    rounding_blocks,
    split_blocks,
    substitution_blocks,
)
from gomory_ref.render.narration.endings import explain_ending, explain_ray, is_optimal
from gomory_ref.render.narration.layouts import View
from gomory_ref.render.narration.meanings import Meanings
from gomory_ref.render.narration.moves import LastTableau, Move
from gomory_ref.render.narration.nodes import announcement, explain_added_row, explain_node
from gomory_ref.render.narration.phrases import inequality, vector
from gomory_ref.render.narration.ratios import explain_pivot
from gomory_ref.render.narration.reasons import reason_blocks
from gomory_ref.render.narration.sources import explain_source
from gomory_ref.steps import Bounds, Cut, Incumbent, Note, ObjectiveDropped, Pivot, Visit

__all__: list[str] = []

PIVOTS = {
    "start": "starting pivot",
    "feasibility": "feasibility pivot",
    "artificial": "an artificial variable leaves",
    "chosen": "pivot",
    **dict.fromkeys(["dual", "cut", "textbook-dual", "long-step"], "dual pivot"),
}
BOUNDS = {
    "branch": "Branch on a fractional variable, and enter the subproblem in which",
    "rows": "Given the other variables' bounds, the constraints imply",
    "objective": "To beat the incumbent, a point of this node needs",
}


def title(move: Move) -> str:
    """A few words for a move."""
    match move.step:
        case Cut(tableau=tableau):
            return f"cut {tableau.labels[-1]}"
        case Pivot(rule=rule):
            return PIVOTS.get(rule, "primal pivot")
        case Bounds(cause="branch", node=node):
            return f"branch to node {node}"
        case Bounds():
            return "tighter bounds"
        case Incumbent():
            return "a new incumbent"
        case EnteredNode(node=node):
            return f"branch to node {node}"
        case AddedRow():
            return "a new constraint"
        case Visit(node=node, outcome=outcome):
            return f"node {node}, {outcome}"
        case Note() if isinstance(move.step, LastTableau) or move.ending:
            return "the result"
    return "note" if move.tableau is None else "the tableau"


def explain(move: Move, layout: str = "column", compact: bool = False) -> Iterator[Block]:
    """A move in full. A compact one has its tableau, its cut and its notes, and no arithmetic."""
    step, tableau = move.step, move.shown_tableau
    view = tableau and View(tableau, layout, move.order, move.minimum)
    yield from map(say, move.notes)
    match step:
        case AddedRow():
            yield announcement(step)
        case Note() if not isinstance(step, ObjectiveDropped | EndedNode):
            yield say(step.text)
        case Cut() if view:
            yield newest_row(step, view)
        case Bounds():
            yield say(BOUNDS[step.cause])
            yield formula(joined(map(inequality, step.new)))
        case Incumbent(x, objective, finder):
            yield say(f"The {finder} gives ", *vector(x), ", with the objective ", objective, ".")
    if view:
        yield view.grid(move.pivot, step.source if isinstance(step, Cut) else None)
    if view and not compact:
        if isinstance(step, Cut) and is_optimal(step.tableau.first_rows(-1)):
            yield say("Without that row the tableau is optimal for the LP relaxation.")
        yield from arithmetic(move, view)
        yield from explain_ray(view) if isinstance(step, ObjectiveDropped) else ()
    if isinstance(step, EndedNode):
        yield from explain_node(step, view, compact)
    if isinstance(step, ObjectiveDropped):
        yield say(step.text)
    if move.ending and not compact:
        yield from explain_ending(move.ending, view)


def newest_row(cut: Cut, view: View) -> Block:
    """What the row that a cut has added says."""
    return say(f"The {view.newest_row} is the new cut, ", *inequality(cut.inequality), ".")


def arithmetic(move: Move, view: View) -> Iterator[Block]:
    """The working of a move's new row, and then that of its pivot."""
    step = move.step
    yield from explain_cut(step, view, move.meanings) if isinstance(step, Cut) else ()
    yield from explain_added_row(step, view) if isinstance(step, AddedRow) else ()
    yield from explain_pivot(move.pivot, view) if move.pivot else ()


def explain_cut(cut: Cut, view: View, meanings: Meanings | None) -> Iterator[Block]:
    """Where a cut came from, what it says in the reader's variables, and its row."""
    row = view.equation(cut.tableau.labels[-1])
    if reason := branching_reason(cut):
        yield say(*reason, begins="the derivation")
        if cut.source is not None:
            source = view.equation(cut.tableau.labels[cut.source])
            yield formula(source.as_row())
            yield from split_blocks(source)
    elif isinstance(cut.work, FamilyCut):
        yield say(
            f"The deepest cut that was found is of the family {cut.work.family}.",
            begins="the derivation",
        )
        yield from reason_blocks(cut.work.valid, cut.inequality.names)
    elif cut.source is not None:
        yield from explain_source(view, cut.source, cut.work)
    # A cut of branch-and-cut is first stated here. So is one that has no working at all.
    is_first = bool(reason) or (cut.source is None and not isinstance(cut.work, FamilyCut))
    yield say(f"With its slack, the cut is the {view.newest_row}:", begins="the cut" * is_first)
    yield formula(view.written(row.basic))
    if meanings and meanings.explain(cut):
        yield from substitution_blocks(cut, row, meanings)
        yield from () if isinstance(cut.work, FamilyCut) else rounding_blocks(cut, meanings)
