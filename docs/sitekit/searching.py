"""What the two chapters on branching are written with: a plain search, its nodes, and bounds."""

from functools import partial
from typing import Any

from gomory_ref import Problem, Result, solve
from gomory_ref.driver import drive
from gomory_ref.exact import Number, Row
from gomory_ref.form import standard_form
from gomory_ref.mathematics.branching.events import SearchObserver
from gomory_ref.mathematics.branching.node import NOTHING
from gomory_ref.mathematics.branching.reformulation import Reformulation
from gomory_ref.methods.branching.layout import Layout
from gomory_ref.methods.branching.search import branch_and_cut
from gomory_ref.methods.tree.steps import EnteredNode
from gomory_ref.render.blocks import Name, linear
from gomory_ref.render.frames import Frames
from gomory_ref.render.narration.moves import moves_of
from gomory_ref.render.narration.nodes import explain_added_row
from gomory_ref.render.picture import step_of_node
from gomory_ref.steps import Bounds, Incumbent, Visit
from sitekit import lesson
from sitekit.template import Html
from sitekit.widgets import figures


def plain(problem: Problem, **options: Any) -> Result:
    """A traced run of branch-and-bound."""
    return solve(problem, "branch-and-bound", trace=True, **options)


def nodes(result: Result) -> dict[int, Visit]:
    """How each node ended, by its number."""
    return {step.node: step for step in result.steps if isinstance(step, Visit)}


def step_of(result: Result, node: int) -> int:
    """The number of the step at which a node ends."""
    return step_of_node(moves_of(result), node)


def new_row(result: Result, node: int) -> Html:
    """A node's branch as a row: the arithmetic, and then the tableau with its pivot marked."""
    steps = enumerate((move.step for move in moves_of(result)), 1)
    number, step = next((k, s) for k, s in steps if isinstance(s, EnteredNode) and s.node == node)
    arithmetic = explain_added_row(step, lesson.view(result, number))
    return lesson.blocks([*arithmetic, lesson.marked(result, number)])


def regions(result: Result, *numbers: int) -> Html:
    """The regions of these nodes, side by side."""
    frames = Frames(result)
    pictures = ((node, frames.picture(step_of(result, node) - 1)) for node in numbers)
    return figures(
        *(f"<figure>{svg}<figcaption>Node {node}</figcaption></figure>" for node, svg in pictures)
    )


def first_bounds(problem: Problem) -> Html:
    """The bounds that propagation finds before any pivot."""
    method = partial(branch_and_cut, use=NOTHING._replace(tightening=True))
    steps = drive(method, "propagation", problem, trace=True).steps
    return lesson.display(*next(step for step in steps if isinstance(step, Bounds)).new)


def changes_variables(problem: Problem) -> bool:
    """Whether the default method finds its optimum in new variables."""
    steps = solve(problem, trace=True).steps
    return [s.found_by for s in steps if isinstance(s, Incumbent)][-1] == "change of variables"


def new_variables(problem: Problem, known: Row) -> list[list[Number]]:
    """The coefficients of the new variables, for a search whose incumbent is `known`."""
    return Reformulation(Layout(standard_form(problem)).program, known, SearchObserver()).forms


def definitions(problem: Problem, forms: list[list[Number]]) -> Html:
    """Each new variable in terms of the problem's own."""
    sums = (linear(zip(problem.names, form)) for form in forms)
    return lesson.display(*([Name(f"y{k}"), " = ", *total] for k, total in enumerate(sums, 1)))
