"""The arithmetic of the chapters' examples and solutions, laid out as one would on paper."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from typing import NamedTuple

from gomory_ref import Problem, Result, Tableau, solve
from gomory_ref.exact import Number, Row, Vector
from gomory_ref.form import Inequality, standard_form
from gomory_ref.mathematics.auxiliary import auxiliary_problem, mu_star
from gomory_ref.mathematics.cyclic import gomory_cut
from gomory_ref.mathematics.euclid import martin_cut, transforms
from gomory_ref.render.blocks import Grid, Line, Name, Piece, grid, linear
from gomory_ref.render.narration import cut_arithmetic, ratios
from gomory_ref.render.narration.layouts import View
from gomory_ref.render.narration.moves import moves_of
from gomory_ref.render.narration.phrases import Equation, inequality, vector
from gomory_ref.render.picture import draw, in_one_window
from gomory_ref.render.pictures.scene import Moment, Plane, Scene
from gomory_ref.steps import Cut
from sitekit import lesson
from sitekit.template import Html
from sitekit.widgets import figures


def split(source: Equation) -> Html:
    """A row's entries, with their floors and fractional parts."""
    return lesson.blocks(cut_arithmetic.split_blocks(source))


def divided(source: Equation, divisor: Number) -> Grid:
    """A row of a column tableau, divided and rounded down."""
    quotients = [Fraction(a, divisor) for a in source.row]
    rows: list[list[Piece]] = [["row", *source.row], ["row / λ", *quotients]]
    rows.append(["floor", *(a // 1 for a in quotients)])
    return grid(["", "constant", *map(Name, source.terms)], rows)


def mixed_cut(source: Equation, integer: Collection[str]) -> Html:
    """The GMI cut of a row, coefficient by coefficient."""
    return lesson.blocks(cut_arithmetic.mixed_cut_blocks(source, integer))


def ratio_test(result: Result, step: int) -> Html:
    """Why a step's pivot is where it is."""
    pivot = lesson.move(result, step).pivot
    assert pivot
    return lesson.blocks(ratios.explain_pivot(pivot, lesson.view(result, step)))


def dual_ratios(tableau: Tableau, label: str) -> Grid:
    """The dual ratio test on a negative row."""
    return ratios.dual_ratios(View(tableau), lesson.row(tableau, label))


def substitution(result: Result, step: int) -> Html:
    """A step's cut, taken back to the problem's own variables."""
    move = lesson.move(result, step)
    assert isinstance(move.step, Cut) and move.meanings
    row = lesson.view(result, step).equation(move.step.tableau.labels[-1])
    return lesson.blocks(cut_arithmetic.substitution_blocks(move.step, row, move.meanings))


def new_row(tableau: Tableau, r: int, p: int, i: int) -> Html:
    """Row `i` after the pivot at (r, p), entry by entry."""
    pivot_row, row, after = tableau.row(r), tableau.row(i), tableau.pivot(r, p).row(i)
    lines: list[Line] = []
    for j, (a, b) in enumerate(zip(row, pivot_row)):
        work = ["-"] if j == p else [a, " - ", *factor(b), " × "]
        quotient = [*factor(row[p]), " ÷ ", *factor(pivot_row[p])]
        lines.append([f"column {j}: ", *work, *quotient, " = ", after[j]])
    return lesson.display(*lines)


def factor(a: Number) -> list[Piece]:
    """A number, in parentheses if it is negative."""
    return ["(", a, ")"] if a < 0 else [a]


def trials(source: Equation, D: int) -> Html:
    """The auxiliary equation for μ = 0, 1, …, until it has a solution."""
    problem = auxiliary_problem(source.row, D)
    depth = mu_star(problem)
    assert depth and depth.minimiser
    rows: list[list[Line]] = []
    for mu in range(depth.mu + 1):
        equation = [*linear(zip(source.terms, problem.c)), " = ", problem.c0 + mu * D]
        rows.append([[mu], equation, vector(depth.minimiser) if mu == depth.mu else ["none"]])
    solution = vector([*map(Name, source.terms)])
    return lesson.blocks([Grid([["μ"], ["equation"], solution], rows)])


def chain(row: Row, p: int, D: int) -> Grid:
    """Martin's chain: a row at each stage, its denominator, and the pivot of its cut (3)."""
    rows: list[list[Line]] = [
        [[number], vector(stage.row), [stage.D], [gomory_cut(stage.row)[p] or ""]]
        for number, stage in enumerate(transforms(row, p, D), 1)
    ]
    return Grid([["stage"], ["row"], ["|D|"], ["pivot"]], rows)


def composite_cut(row: Row, p: int, D: int) -> Html:
    """Martin's cut from the first and last stage of a chain, entry by entry."""
    *_, last = (stage.row for stage in transforms(row, p, D))
    lines: list[Line] = []
    for j, r in enumerate(martin_cut(row, last, p)):
        change = factor(row[j]) if j == p else ["(", row[j], " - ", *factor(last[j]), ")"]
        lines.append([Name(f"r{j}"), " = -", *change, " ÷ ", *factor(last[p]), " = ", r])
    return lesson.display(*lines)


def with_headings(row: Equation) -> Line:
    """A row as a column tableau reads: each entry times its heading."""
    line: list[Piece] = [Name(row.basic), " = ", row.rhs]
    for name, a in row.terms.items():
        line += [" - " if a < 0 else " + ", max(a, -a), " (−", Name(name), ")"]
    return line


def as_problem(row: Equation, *continuous: str) -> Problem:
    """A problem whose optimal tableau has just this row, so that its cuts can be checked."""
    names = [row.basic, *row.terms]
    return Problem(
        [0] + [1] * len(row.terms),
        A_eq=[[1, *row.terms.values()]],
        b_eq=[row.rhs],
        integrality=[name not in continuous for name in names],
        names=names,
        sense="min",
    )


def at_most(problem: Problem, *numbers: Number) -> Inequality:
    """The inequality with these coefficients, and last its right side."""
    *left, right = numbers
    return Inequality(problem.names, Vector(left), Vector([0] * len(left)), right)


def verdicts(problem: Problem, inequalities: Sequence[Inequality]) -> Grid:
    """Whether each inequality is valid, and whether it cuts off the relaxation's optimum."""
    points, optimum = lesson.integer_points(problem), lesson.vertex(problem)
    rows: list[list[Line]] = []
    for given in inequalities:
        verdict: Line = ["valid, but no cut" if given.holds(optimum) else "a cut"]
        if lost := next((x for x in points if not given.holds(x)), None):
            verdict = ["not valid at ", *vector(lost)]
        rows.append([inequality(given), verdict])
    return Grid([["inequality"], ["verdict"]], rows)


class Rounding(NamedTuple):
    """A Chvátal–Gomory cut, and the sum of inequalities that it rounds."""

    work: Html
    total: Inequality
    cut: Inequality


def rounding(problem: Problem, *multipliers: str | Number) -> Rounding:
    """The Chvátal–Gomory cut with these multipliers on a problem's rows."""
    u, rows, names = [Fraction(a) for a in multipliers], standard_form(problem).rows, problem.names
    total = [sum(u_i * a for u_i, a in zip(u, column, strict=True)) for column in zip(*rows)]
    rounded = [a // 1 for a in total]

    def written(row: Row) -> Line:
        return cut_arithmetic.at_most(row, names)

    lines: list[list[Line]] = [[[u_i, " ×"], written(row)] for u_i, row in zip(u, rows)]
    lines += [[["sum"], written(total)], [["round down"], written(rounded)]]
    work = lesson.blocks([Grid([[""], ["inequality"]], lines)])
    return Rounding(work, *(at_most(problem, *row[1:], row[0]) for row in (total, rounded)))


def sketch(problem: Problem, cuts: Sequence[Inequality] = ()) -> Html:
    """A problem's LP relaxation at its optimum, with any inequalities drawn as cuts."""
    x, y = lesson.vertex(problem)
    scene = Scene(solve(problem), [])
    planes = [Plane(f"s{i}", cut, (x, y)) for i, cut in enumerate(cuts, 1)]
    return figures(draw(scene, Moment(scene.overview, (x, y), planes)))


def side_by_side(*steps: tuple[Result, int]) -> Html:
    """Runs on one problem, each at a step counted from 1, in the same window."""
    scenes = [(Scene(result, moves_of(result)), step) for result, step in steps]
    return figures(*in_one_window([(scene, scene.moment(step - 1)) for scene, step in scenes]))
