"""The three pictures to move, and what they say. Run as a module, it prints the README's."""

from dataclasses import replace
from fractions import Fraction
from functools import partial

from gomory_ref import Problem
from gomory_ref.exact import Number
from gomory_ref.form import Inequality
from gomory_ref.mathematics.faces import is_facet, left_side
from gomory_ref.render.blocks import Line, Name, counted, linear
from gomory_ref.render.narration.phrases import listed, vector
from gomory_ref.render.pictures.plane import Point, around
from gomory_ref.render.pictures.svg import label, short
from gomory_ref.render.writers.html import html_line
from sitekit import arithmetic, lesson
from sitekit.backdrop import EARLIER, LINE, Backdrop, line_mark
from sitekit.polygons import MARGIN
from sitekit.sliders import Slider, State, with_sliders
from sitekit.template import Html

# The left sides that the line can have, from level to upright.
DIRECTIONS = [(0, 1), (1, 3), (1, 2), (2, 3), (1, 1), (3, 2), (2, 1), (3, 1), (1, 0)]
DIAGONAL = DIRECTIONS.index((1, 1))


def written(line: Line) -> str:
    """A line as plain text, which keeps its height and can be read aloud."""
    return label(line, most=200)


def at_most(cut: Inequality) -> str:
    """An inequality as such text, never turned round."""
    return written([*linear(cut.terms()), " ≤ ", cut.rhs])


def verdict(backdrop: Backdrop, cut: Inequality) -> str:
    """Whether an inequality is valid, whether it removes the LP optimum, and what stops it."""
    said = f'<span class="gr-inline">{at_most(cut)}</span>'
    if lost := backdrop.lost(cut):
        count = counted(len(lost), "feasible integer point")
        return f"<strong>Not valid.</strong> {said} loses {count}, marked ×. A cut loses none."
    if cut.holds(backdrop.optimum):
        name, effect = "Valid, but no cut", "but does not remove the LP optimum"
    else:
        name, effect = "A cut", "and removes the LP optimum"
    points = backdrop.met(cut)
    met = written(listed(map(vector, points))) if points else ""
    if is_facet(backdrop.points, cut.coefficients, cut.rhs):
        name = f"A facet, {'but no' if cut.holds(backdrop.optimum) else 'and a'} cut"
        room = f"Its line runs along a whole side of the integer hull, through {met}."
    elif met:
        room = f"Its line meets {met}, so it can go no further in."
    elif any(cut.coefficients):
        room = "Its line meets no feasible integer point, so it could go further in."
    else:
        room = "With no variable left, it has no line."
    return f"<strong>{name}.</strong> {said} keeps every feasible integer point, {effect}. {room}"


def dragged(backdrop: Backdrop, cut: Inequality, *readings: str) -> State:
    """The state of a line that can be dragged."""
    layer, words = backdrop.layer(cut), verdict(backdrop, cut)
    return State([*readings], layer, words, knob=backdrop.knob(cut), line=backdrop.ends(cut))


def line_at(backdrop: Backdrop, depth: int, turn: int) -> Inequality:
    """A line so many quarters of a square into the integer hull.

    At depth 0 it touches the hull. So turning it there rolls it round the hull, on to each facet.
    """
    a = DIRECTIONS[turn]
    touching = max(left_side(a, point) for point in backdrop.points)
    return arithmetic.at_most(lesson.FIRST, *a, touching - Fraction(depth * max(a), 4))


def free_line() -> Html:
    """A line to drag across the first chapter's region, and to turn."""
    backdrop = Backdrop(lesson.FIRST)

    def state_at(depth: int, turn: int) -> State:
        cut = line_at(backdrop, depth, turn)
        left, right = at_most(cut).split(" ≤ ")
        return dragged(backdrop, cut, f"≤ {right}", left)

    push = Slider("Push in", range(-5, 8), start=-5, still=0)
    turn = Slider("Turn", range(len(DIRECTIONS)), start=DIAGONAL, still=DIAGONAL)
    about = "A region with its integer points, its fractional optimum, and a line across it."
    image = partial(backdrop.image, description=about, key=[])
    invitation = "Drag the orange line. Can you cut off the optimum, and lose no integer point?"
    return with_sliders([push, turn], state_at, image, invitation)


def multipliers(problem: Problem, *start: Number) -> Html:
    """A slider for each constraint's multiplier, with the sum and its rounding."""
    backdrop, sixths = Backdrop(problem), [Fraction(k, 6) for k in range(7)]

    def state_at(*u: Number) -> State:
        work, total, cut = arithmetic.rounding(problem, *u)
        layer = backdrop.line(total, EARLIER) + backdrop.layer(cut)
        return State([*map(short, u)], layer, verdict(backdrop, cut), work)

    names = (html_line(["Multiplier ", Name(f"u{i}")]) for i in range(1, len(start) + 1))
    sliders = [Slider(name, sixths, u, u) for name, u in zip(names, start)]
    about = "A region, the line of a sum of its constraints, and the line of that sum rounded down."
    key = [(line_mark(EARLIER), "the sum"), (line_mark(LINE), "the sum, rounded down")]
    image = partial(backdrop.image, description=about, key=key)
    return with_sliders(sliders, state_at, image, "Slide the multipliers. Which give a cut?")


def pushed_cut(problem: Problem, cut: Inequality, mu_star: int, *corners: Point) -> Html:
    """A cut whose slack must be at least μ, with a slider for μ. On paper it stands at μ*.

    The picture shows the rectangle between the `corners`.
    """
    backdrop = Backdrop(problem, around(corners).widened(MARGIN))

    def state_at(mu: Number) -> State:
        return dragged(backdrop, replace(cut, rhs=cut.rhs - mu), short(mu))

    def image(layers: str) -> str:
        about = "Part of a region, with Gomory's cut and the same cut pushed in by μ."
        key = [(line_mark(EARLIER), "Gomory's cut"), (line_mark(LINE), "pushed in by μ")]
        return backdrop.image(backdrop.line(cut, EARLIER) + layers, about, key)

    quarters = [Fraction(k, 4) for k in range(4 * (mu_star + 2) + 1)]
    invitation = "Slide μ, or drag the orange line. How far can it go and lose no integer point?"
    return with_sliders([Slider("Push in by μ", quarters, 0, mu_star)], state_at, image, invitation)


def readme_picture() -> str:
    """The home page's picture as it is printed, as a stand-alone image."""
    backdrop = Backdrop(lesson.FIRST)
    cut = line_at(backdrop, 0, DIAGONAL)
    key = [(line_mark(LINE), f"the cut {at_most(cut)}")]
    about = "A cut removes the fractional optimum of a region, and keeps every integer point."
    return backdrop.image(backdrop.layer(cut), about, key, alone=True)


if __name__ == "__main__":
    print(readme_picture(), end="")
