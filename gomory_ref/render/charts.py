"""Line charts by matplotlib: the bound against the cuts, and the experiment's curves."""

import io
import re
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from html import escape
from itertools import cycle
from typing import Any, NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from gomory_ref.errors import InputError
from gomory_ref.exact import show
from gomory_ref.form import standard_form
from gomory_ref.formats.messages import printable
from gomory_ref.render.pictures.svg import BLUE, GREEN, ORANGE, OWN_COLOURS, PINK
from gomory_ref.result import Result
from gomory_ref.steps import Bounds, Cut, Note, ObjectiveDropped, Pivot

__all__ = ["bound_history", "bound_svg"]

COLOURS = [BLUE, ORANGE, GREEN, PINK, "#a78bfa", "#14b8a6"]
DASHES = ["-", "--", "-.", (0, (1, 1)), (0, (5, 1, 1, 1, 1, 1)), (0, (6, 3))]
INK = "#010203"  # Replaced by the colour of the page's text.
STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "text.parse_math": False,
    "font.size": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    **dict.fromkeys(
        ["text.color", "axes.labelcolor", "axes.edgecolor", "xtick.color", "ytick.color"], INK
    ),
}

Curve = Sequence[tuple[float, float]]


class Axis(NamedTuple):
    """An axis's label, and whether its scale is logarithmic."""

    label: str
    log: bool = False


class Estimate(NamedTuple):
    """A measured value at some x, with the ends of its interval."""

    x: float
    value: float
    low: float
    high: float


def bound_history(result: Result) -> list[tuple[int, Fraction]]:
    """The bound proved after each number of cuts in a traced run.

    Only a dual feasible tableau proves a bound, and only before any branching.

    >>> from gomory_ref import solve
    >>> from gomory_ref.paper import problem_6
    >>> [(cuts, str(b)) for cuts, b in bound_history(solve(problem_6(), "martin", trace=True))]
    [(0, '395/2'), (1, '888/5'), (2, '172')]
    """
    if result.pivots and not result.steps:
        raise InputError("a chart needs the steps of the run; solve with trace=True")
    form, cuts = standard_form(result.problem), 0
    bounds: dict[int, Fraction] = {}
    for step in result.steps:
        if isinstance(step, Bounds) and step.cause != "rows":
            break
        if isinstance(step, ObjectiveDropped):
            return []
        cuts += isinstance(step, Cut)
        if isinstance(step, Pivot | Note):
            tableau = step.after if isinstance(step, Pivot) else step.tableau
            # In phase 1 the objective is another one.
            is_own = tableau and tableau.labels[0] == form.labels[0]
            if tableau and is_own and min(tableau.numerators(0)[1:], default=0) >= 0:
                bounds[cuts] = min([tableau.row(0)[0], *list(bounds.values())[-1:]])
    # With no better point left, branch-and-cut's relaxation can fall below the best one.
    sign = 1 if result.problem.sense == "max" else -1
    known = [] if result.objective is None else [result.objective]
    return [
        (cuts, max([form.user_value(x_0), *known], key=lambda value: sign * value))
        for cuts, x_0 in bounds.items()
    ]


def bound_svg(*results: Result, alone: bool = True) -> str:
    """A chart of the bound against the cuts, for one or more traced runs of any size.

    The image is stand-alone SVG. With `alone=False` it takes the colours of a page instead.
    """
    histories = {result.method: bound_history(result) for result in results}
    if not any(histories.values()):
        raise InputError("the run proved no bound, so there is nothing to chart")
    try:
        curves = {name: [(x, float(y)) for x, y in points] for name, points in histories.items()}
    except OverflowError:
        raise InputError("the bounds are too large to chart") from None
    words = " ".join(
        f"{name}: from {show(points[0][1])} to {show(points[-1][1])} after {points[-1][0]} cuts."
        for name, points in histories.items()
        if points
    )
    return line_chart(curves, Axis("cuts"), Axis("bound"), f"The bound by cuts. {words}", alone)


def line_chart(
    curves: Mapping[str, Curve], x: Axis, y: Axis, description: str, alone: bool = False
) -> str:
    """Step curves, told apart by both colour and dashes."""

    def plot(axes: Axes) -> None:
        for (name, points), colour, dashes in zip(curves.items(), cycle(COLOURS), cycle(DASHES)):
            xs, ys = [a for a, _ in points], [b for _, b in points]
            marker = "o" if len(points) < 25 and not x.log else ""
            style: dict[str, Any] = {
                "color": colour,
                "linestyle": dashes,
                "marker": marker,
                "markersize": 4,
            }
            axes.step(xs, ys, where="post", label=printable(name), **style)

    return chart(plot, x, y, description, alone)


def share_chart(
    series: Mapping[str, Sequence[Estimate]], x: Axis, y: Axis, description: str
) -> str:
    """A narrow chart of percentages, each with a bar for its interval."""

    def plot(axes: Axes) -> None:
        for (name, points), colour, dashes in zip(series.items(), cycle(COLOURS), cycle(DASHES)):
            xs, values, _, _ = zip(*points)
            bars = [p.value - p.low for p in points], [p.high - p.value for p in points]
            style: dict[str, Any] = {"color": colour, "linestyle": dashes, "marker": "."}
            axes.errorbar(xs, values, bars, capsize=3, label=name, **style)
        axes.set_ylim(0, 100)

    return chart(plot, x, y, description, width=300)


def chart(
    plot: Callable[[Axes], None],
    x: Axis,
    y: Axis,
    description: str,
    alone: bool = False,
    width: int = 440,
) -> str:
    """What `plot` draws, with axes, a grid and a legend. The width is in pixels."""
    with matplotlib.rc_context({**STYLE, "svg.hashsalt": description}):
        figure = Figure(figsize=(width / 100, 3.5), layout="constrained")
        plot(axes := figure.add_subplot(xlabel=x.label, ylabel=y.label))
        axes.xaxis.set_major_locator(MaxNLocator(6, integer=True, min_n_ticks=1))
        for axis, drawn, scale in [
            (x, axes.xaxis, axes.set_xscale),
            (y, axes.yaxis, axes.set_yscale),
        ]:
            if axis.log:
                scale("log")
                drawn.set_major_formatter("{x:g}")
                drawn.set_minor_formatter("")
        axes.grid(color="#888888", alpha=0.25)
        figure.legend(loc="outside lower center", ncols=3, frameon=False, columnspacing=1)
        buffer = io.StringIO()
        figure.savefig(buffer, format="svg", transparent=True)
    return adapted(buffer.getvalue(), description, alone, width)


def adapted(svg: str, description: str, alone: bool, width: int) -> str:
    """matplotlib's SVG with a text alternative, and colours that follow light and dark."""
    box = re.findall(r'viewBox="[^"]*"', svg)[0]
    body = svg[svg.index("<g ") :].replace(INK, "currentColor")
    body = re.sub(r'<g id="[^"]*"', "<g", body)
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'{box} width="{width}" class="{"gr-alone" if alone else "gr-picture"}" role="img">'
        f"<title>{escape(printable(description))}</title>{OWN_COLOURS * alone}"
        + re.sub(r"\s*\n\s*", " ", body)
    )
