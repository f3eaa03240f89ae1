"""The playground's files and its HTML."""

import json
from hashlib import sha256
from html import escape
from string import Template
from textwrap import dedent

from gomory_ref.mathematics.families.table import FAMILIES
from gomory_ref.paper import tableau_7
from gomory_ref.playground import Playground
from gomory_ref.playground.sheets import MOST_EXERCISES
from gomory_ref.render import to_text
from gomory_ref.solver import REGISTRY, TREE_OPTIONS
from sitekit import DOCS
from sitekit.npm import Unavailable
from sitekit.runtime import VERSION, runtime_files, wheel
from sitekit.template import SITE_ROOT, Html
from sitekit.widgets import example_options, on_one_line

FIRST_METHOD = "textbook"
FIRST_PROBLEM = """\
max x1 + 3x2
subject to
  x1 + 2x2 <= 11
  -x1 + 2x2 <= 8
  x1, x2 >= 0
int x1, x2"""
METHOD_WORDS = {
    "textbook": "Gomory's fractional cuts",
    "mixed-integer": "Gomory's GMI cuts",
    "branch-and-bound": "a tree of LPs",
    "branch-and-cut": "the fast solver",
    "cyclic": "Gomory's, sure to end",
    "modified": "cyclic, with deeper cuts",
    "all-integer": "no fractions at all",
    "martin": "repeated cuts, best row",
    "martin-classic": "repeated cuts, first row",
}
"""A few words for each method, in the order of the menu. A method that has none comes last."""


def playground(required: bool) -> tuple[Html, dict[str, bytes]]:
    """The page's body and the files it loads. Unless `required`, it may be only an apology."""
    try:
        runtime = runtime_files()
    except Unavailable as reason:
        if required:
            raise
        return Html(
            '<div class="admonition warning"><p class="admonition-title">The playground is not '
            f"in this build</p><p>Its runtime could not be fetched: {escape(str(reason))}. "
            "Build the site again with a network connection, or use the command line.</p></div>"
        ), {}
    name, content = wheel()
    # Addresses change with their content, so that no browser mixes two releases.
    folder, wheel_path = f"runtime/{VERSION}/", f"runtime/{sha256(content).hexdigest()[:12]}/{name}"
    body = Template((DOCS / "sitekit" / "playground.html").read_text(encoding="utf-8")).substitute(
        root=SITE_ROOT,
        runtime=folder,
        wheel=wheel_path,
        # The scripts are imported, which reports no progress.
        size=len(content) + sum(len(data) for n, data in runtime.items() if not n.endswith(".mjs")),
        first_problem=on_one_line(FIRST_PROBLEM),
        first_run=json.dumps(first_run()).replace("<", r"\u003c"),
        examples=example_options(),
        methods="".join(map(method_option, METHOD_WORDS | REGISTRY)),
        most_exercises=MOST_EXERCISES,
        tree_options=" ".join(TREE_OPTIONS),
        families="".join(f"<option>{family}</option>" for family in FAMILIES),
        tableau=on_one_line(dedent(to_text(tableau_7(), layout="row"))),
    )
    return Html(body), {wheel_path: content, **{folder + n: data for n, data in runtime.items()}}


def first_run() -> dict[str, object]:
    """The package's replies for what a new visitor sees, to be shown while Python loads."""
    actions = Playground(lambda *_: False).actions
    settings = {"text": FIRST_PROBLEM, "method": FIRST_METHOD, "options": {}, "layout": ""}
    reply = actions["solve"](**settings)
    frames = [actions["frame"](index) for index in range(reply["steps"])]
    return {"request": {"action": "solve", **settings}, "reply": reply, "frames": frames}


def method_option(method: str) -> str:
    """A method's line in the menu, which carries the names of its options."""
    words = f"{method}: {METHOD_WORDS[method]}" if method in METHOD_WORDS else method
    options, selected = " ".join(REGISTRY[method].options), " selected" * (method == FIRST_METHOD)
    return f'<option value="{method}" data-options="{options}"{selected}>{escape(words)}</option>'
