"""The parts of a page that show a run: steppers, pictures, commands and playground links."""

import io
import shlex
from contextlib import chdir, redirect_stderr, redirect_stdout
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from gomory_ref import Problem, Result, examples, parse, solve
from gomory_ref.cli import main
from gomory_ref.driver import drive
from gomory_ref.exact import Vector
from gomory_ref.examples import example_names, example_text
from gomory_ref.form import Form
from gomory_ref.formats import limits
from gomory_ref.paper import problem_6
from gomory_ref.relaxation import solve_relaxation
from gomory_ref.render.charts import bound_svg
from gomory_ref.render.frames import Frames
from gomory_ref.render.pictures.tree import draw_tree, visits_until
from gomory_ref.run import Run
from sitekit.template import SITE_ROOT, Html

LINK_VERSION = 3
PRACTISED = ("textbook", "mixed-integer", "branch-and-bound")
INVITATIONS = {
    "practise": "Practise this in the playground",
    "solve": "Step through this in the playground",
    "check": "Check your inequality in the playground",
    "separate": "Find these cuts in the playground",
    "tableau": "See this worked in the playground",
}


def run(method: str, problem: Problem | None = None, **options: Any) -> Result:
    """A traced run, by default on example (6)."""
    return solve(problem or problem_6(), method, trace=True, **options)


def relaxation_run(problem: Problem) -> Result:
    """A traced run that stops at the optimum of the relaxation."""

    def method(form: Form, run: Run) -> Vector:
        return form.point(solve_relaxation(form, run))

    return drive(method, "simplex", problem, trace=True)


def example(name: str) -> Problem:
    """One of the package's examples."""
    return parse(example_text(name))


def stepper(result: Result, layout: str | None = None, first: int = 1) -> Html:
    """The steps of a run, from the `first`. A script shows them one at a time."""
    frames = Frames(result, layout)
    steps = "".join(
        f'<section><p class="step-title">{escape(frames.title(i))}</p>{frames.html(i)}</section>'
        for i in range(first - 1, len(frames))
    )
    # The search index skips an element only if no other of the same name is inside it.
    return Html(f'<gr-stepper class="stepper" data-search-exclude>{steps}</gr-stepper>')


def picture(result: Result, step: int | None = None) -> Html:
    """The picture of a run on two variables, at a step or at its end."""
    frames = Frames(result)
    assert frames.scene
    return figures(frames.picture((step or len(frames)) - 1))


def search_tree(result: Result) -> Html:
    """The whole search tree of a run that branches."""
    visits = visits_until(result.steps)
    tree = draw_tree(visits, len(visits), len(visits))
    return Html(f'<div class="gr-tree" data-search-exclude>{tree}</div>')


def bound_chart(*results: Result) -> Html:
    """The bound against the cuts."""
    return figures(bound_svg(*results, alone=False))


def figures(*svgs: str) -> Html:
    """Pictures side by side, as far as they fit."""
    return Html(f'<div class="figures" data-search-exclude>{"".join(svgs)}</div>')


def playground_address(method: str, **fields: object) -> str:
    """The address of the playground with these fields filled in, ready for an attribute."""
    return escape(
        f"{SITE_ROOT}/playground/#{urlencode({'v': LINK_VERSION, 'method': method, **fields})}"
    )


def playground_link(method: str, example: str = "paper", text: str = "", **options: object) -> Html:
    """A button that opens the playground on an example, or on the problem with this text."""
    address = playground_address(method, **options, problem=text or example_text(example))
    words = "Make the steps yourself" if "mode" in options else "Try it in the playground"
    return Html(f'<p><a class="md-button" href="{address}">{words}</a></p>')


def practise(given: Problem | str, method: str = "textbook", **fields: object) -> Html:
    """A link from an exercise to the playground, with its problem, or its tableau as text.

    A method that has no practice is stepped through. A `cut` is checked, and a `family` separated.
    """
    mode = "practise" if method in PRACTISED else "solve"
    mode = "check" if "cut" in fields else "separate" if "family" in fields else mode
    if isinstance(given, str):
        mode, fields = "tableau", fields | {"tableau": given}
    else:
        fields |= {"problem": str(given)}
    address = playground_address(method, mode=mode, **fields)
    return Html(f'<p class="practise"><a href="{address}">{INVITATIONS[mode]}</a></p>')


def on_one_line(text: str) -> str:
    """Text for an attribute or a text area."""
    return escape(text).replace("\n", "&#10;")


def example_options() -> str:
    """The playground's menu of examples, each of which carries its text."""
    return "".join(
        f'<option data-text="{on_one_line(example_text(name))}">{name}</option>'
        for name in example_names()
    )


def shell(command: str, lines: int | None = None, save: str = "", echo: bool = False) -> str:
    """A `gomory-ref` command and what it prints, when run beside the example files.

    `save` is an example that the reader must save first. `echo` shows standard error too.
    """
    output, errors = io.StringIO(), io.StringIO()
    with chdir(Path(examples.__file__).parent), redirect_stdout(output), redirect_stderr(errors):
        code = main(shlex.split(command)[1:])
    if code == 2:
        raise AssertionError(errors.getvalue())
    shown = output.getvalue().splitlines()
    shown[lines or len(shown) :] = ["…"] if lines else []
    if echo:
        shown = [errors.getvalue(), *shown]
    if save:
        command = f"gomory-ref examples {save} > {save}.txt\n{command}"
    return "\n".join(["```shell", command, "```", "", "```{.text .no-copy .output}", *shown, "```"])


def reading_limits() -> str:
    """The table of what a file may hold."""
    rows = {
        "bytes in a file, also after unpacking": limits.MAX_BYTES,
        "numbers, names and signs, or cells": limits.MAX_TOKENS,
        "mentions of variables (a row of typed text counts twice)": limits.MAX_ENTRIES,
        "variables": limits.MAX_VARIABLES,
        "constraints": limits.MAX_CONSTRAINTS,
        "digits in a number": limits.MAX_DIGITS,
        "size of an exponent": limits.MAX_EXPONENT,
        "characters in a name": limits.MAX_NAME_LENGTH,
        "nested parentheses": limits.MAX_NESTING,
    }
    return "\n".join(
        ["| what | at most |\n|---|--:|", *(f"| {k} | {v:,} |" for k, v in rows.items())]
    )
