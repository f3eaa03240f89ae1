"""The playground's Python half, without a browser."""

import json
import re
import shutil
import subprocess
from xml.etree.ElementTree import fromstring

import pytest

from gomory_ref import METHODS, Problem, parse, solve
from gomory_ref.playground import Playground
from gomory_ref.playground.copying import copy_table
from gomory_ref.render.blocks import Grid
from gomory_ref.render.report import blocks_of
from gomory_ref.render.writers.html import html_grid
from gomory_ref.render.writers.latex import latex_table
from gomory_ref.render.writers.markdown import markdown_grid
from gomory_ref.teaching import check
from tests.tools import skip_outside_ci

SHEET = {"method": "all-integer", "options": {}, "layout": "", "seed": "1", "count": "1", "key": ""}


def ask(action, **arguments):
    request = json.dumps({"action": action, **arguments})
    return json.loads(Playground(lambda *_: False).handle(request))


def grids(layout):
    names = [r"<b>\input{x}|$&", "стол"]
    problem = Problem([5, 8], [[1, 1], [5, 9]], [6, 45], sense="max", names=names)
    blocks = blocks_of(solve(problem, "textbook", trace=True), layout)
    return [block for block in blocks if isinstance(block, Grid)]


@pytest.mark.parametrize("layout", ["row,c-z,bottom", "column", "dictionary"])
def test_a_copied_table_is_the_one_that_was_shown(layout):
    assert any(grid.pivot and grid.source is not None for grid in grids(layout))
    for grid in grids(layout):
        html = re.search("<table.*</table>", html_grid(grid))[0]
        assert copy_table(html, "markdown")["text"] == markdown_grid(grid) + "\n"
        assert copy_table(html, "latex")["text"] == latex_table(grid) + "\n"


def test_copied_latex_needs_no_package(tmp_path):
    if not shutil.which("pdflatex"):
        skip_outside_ci("pdflatex is not installed")
    tables = "\n\n".join(latex_table(x) for name in ("row", "dictionary") for x in grids(name))
    document = f"\\documentclass{{article}}\\begin{{document}}\n{tables}\n\\end{{document}}"
    (tmp_path / "a.tex").write_text(document, encoding="utf-8")
    command = ["pdflatex", "-halt-on-error", "-interaction=batchmode", "a.tex"]
    assert subprocess.run(command, cwd=tmp_path, capture_output=True).returncode == 0


@pytest.mark.parametrize("method", METHODS)
def test_every_method_has_exercises(method):
    text = ask("exercise", method=method, options={"rows": "x9", "M": "1"}, seed=3)["text"]
    assert solve(parse(text), method).status == "optimal"


def test_a_sheet_has_its_key_only_if_asked():
    for key, wanted in [("", (True, True)), ("no", (True, False)), ("only", (False, True))]:
        for text in ask("sheet", **SHEET | {"key": key}).values():
            assert ("Exercise 1" in text, "Solution 1" in text) == wanted
    full, short = (ask("sheet", **SHEET | {"key": key})["html"] for key in ("", "short"))
    assert "Solution 1" in short and len(short) < len(full)


@pytest.mark.parametrize("wrong", [{"count": "0"}, {"count": "21"}, {"seed": "-1"}, {"seed": ""}])
def test_a_bad_sheet_is_refused(wrong):
    assert repr(*wrong.values()) in ask("sheet", **SHEET | wrong)["error"]


@pytest.mark.parametrize(
    ("text", "inequality", "removes"),
    [
        ("max x + y; 2x + 2y <= 7", "x + y <= 3", True),
        ("max x + y; 2x + 2y <= 7", "x + y <= 9", False),
        ("max x + y; 2x + 2y <= 7", "0x >= 1", True),
        ("max x + y; x - y <= 1", "x - y <= 2", False),
        ("max x + y; x - y <= 1; x, y free", "y <= 2", True),
        ("max x + y; x + y <= -1", "x <= 2", False),
    ],
)
def test_a_checked_cut_is_drawn(text, inequality, removes):
    html = ask("check", text=text, inequality=inequality)["html"]
    picture = fromstring(re.search("<svg.*</svg>", html, re.DOTALL)[0])
    assert any(part.get("class") == "gr-removed" for part in picture.iter()) == removes
    assert ("is lost" in "".join(picture.itertext())) == ("Not valid" in html)


def test_three_variables_have_a_verdict_and_no_picture():
    html = ask("check", text="max x + y + z; 2x + 2y + 2z <= 7", inequality="x <= 3")["html"]
    assert "Valid" in html and "<svg" not in html


@pytest.mark.parametrize(
    ("number", "note"),
    [
        ("0.67", "0.67 is taken as exactly 67/100. If it stands for 2/3, type that fraction."),
        ("0,66", "0,66 is taken as exactly 33/50. If it stands for 2/3, type that fraction."),
        (
            "1.357",
            "1.357 is taken as exactly 1357/1000. If it stands for 19/14, type that fraction.",
        ),
        ("0.45", "0.45 is taken as exactly 9/20. If it is rounded, type the fraction."),
        *((exact, "") for exact in ("0.75", "0.125", "2.50", "2/3", "6.75e1")),
    ],
)
def test_check_says_how_a_decimal_is_taken(number, note):
    verdict = check(parse("max x; 2x <= 7; x >= 0; int x"), f"x <= {number} # not 0.33")
    assert verdict.as_json()["notes"] == ((note,) if note else ())
    assert ("is taken as exactly" in str(verdict)) == bool(note)
