"""Text, Markdown, LaTeX, HTML and pictures: true to the steps, and names stay text."""

import random
import re
import shutil
import subprocess
from fractions import Fraction
from html.parser import HTMLParser
from xml.etree import ElementTree

import markdown
import pytest
from markdown_it import MarkdownIt

from gomory_ref import METHODS, InputError, Problem, solve
from gomory_ref.experiment import paper_problem
from gomory_ref.paper import problem_6, tableau_7
from gomory_ref.render import region_svg, to_html, to_latex, to_markdown, to_text
from gomory_ref.render.blocks import Paragraph, Tree, formula
from gomory_ref.render.charts import bound_history, bound_svg
from gomory_ref.render.frames import Frames
from gomory_ref.render.narration.explain import arithmetic
from gomory_ref.render.narration.layouts import View
from gomory_ref.render.narration.moves import moves_of
from gomory_ref.render.narration.parts import QUESTIONS, parts_of
from gomory_ref.render.pictures.plane import convex_hull
from gomory_ref.render.pictures.scene import Scene
from gomory_ref.render.writers.markdown import write_markdown
from gomory_ref.render.writers.text import width
from gomory_ref.solver import takes
from tests.oracles import integer_points, random_problem
from tests.tools import skip_outside_ci

AWKWARD_NAMES = [
    ["<img src=x onerror=1>", "a&amp;b</svg>"],
    [r"\input{x}%#", "$a^b_c$~"],
    ["[a](b) *c* `d`", "a|b <http://c> - #"],
    ["стол", "桌子 größe"],
    ["1. x", "    2) y"],
    ['"x"\x1b[2J\n', "x" * 200],
]


def named(names):
    return Problem([79, 14], [[2, 7], [14, 5]], [39, 35], sense="max", names=names)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(html)

    def handle_starttag(self, tag, _):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


def test_a_cut_is_shown_with_its_source_row_and_pivot():
    assert (
        "  x0  395/2  79/14  199/14\n"
        "  x1    5/2   1/14    5/14   <- source row\n"
        "  x2      0      0      -1\n"
        "  x3     34   -1/7    44/7\n"
        "  x4      0     -1       0\n"
        "  s1   -1/2  -1/14  [-5/14]  <- pivot row\n"
    ) in to_text(solve(problem_6(), "martin", trace=True))


def test_wide_letters_keep_a_table_aligned():
    lines = to_text(solve(named(["桌子", "y"]), "cyclic", trace=True).steps[0].tableau).splitlines()
    assert len(set(map(width, lines))) == 1


def test_things_display_in_jupyter():
    assert "395/2" in Page(tableau_7()._repr_html_()).text
    assert "Maximise 79 x1" in Page(problem_6()._repr_html_()).text
    assert "Objective: 172" in Page(solve(problem_6())._repr_html_()).text


@pytest.mark.parametrize("names", AWKWARD_NAMES[:-1])
@pytest.mark.parametrize("method", METHODS)
def test_names_stay_text(names, method):
    plain, result = (solve(named(n), method, trace=True) for n in (["x1", "x2"], names))
    for write in (to_html, lambda r: markdown.markdown(to_markdown(r), extensions=["tables"])):
        page = Page(write(result))
        assert page.tags == Page(write(plain)).tags
        assert all(name in page.text for name in names)
    assert set(names) <= set(ElementTree.fromstring(region_svg(result)).itertext())


BLOCK_STARTS = "1. x|12) x|1.|- x|+ x|* x|-|+|---|- - -|===|=|___|# x|> x|    x|  - x|```|~~~|<p>|"
BLOCK_STARTS += "[a]: b|: x|!!! note"


@pytest.mark.parametrize("text", BLOCK_STARTS.split("|"))
def test_no_text_begins_a_block_of_markdown(text):
    def written(text):
        lines = [[text], ["a"], [text]]
        return write_markdown([Paragraph(lines), formula(*lines), Tree([(0, [text])], "")])

    for to_page in (
        MarkdownIt().render,
        markdown.Markdown(extensions=["extra", "admonition"]).convert,
    ):
        page = to_page(written(text))
        assert re.findall("<.*?>", page) == re.findall("<.*?>", to_page(written("a")))
        assert Page(page).text.count(text.strip()) == 5


def test_control_characters_are_escaped():
    result = solve(named(AWKWARD_NAMES[-1]), trace=True)
    for write in (to_text, to_markdown, to_html, to_latex, region_svg):
        assert "\x1b" not in write(result)


LATEX_CASES = {
    **{method: (problem_6(), method) for method in METHODS},
    **{f"names {i}": (named(names), "auto") for i, names in enumerate(AWKWARD_NAMES)},
    "free and shifted": (
        Problem([1, 1], [[2, 3], [3, -2]], [7, 4], bounds=[(None, None), (-2, 9)], sense="max"),
        "modified",
    ),
    "wide and tall": (paper_problem(20, 0), "auto"),
    "long numbers": (Problem([1], [[3]], [10**400], sense="max"), "cyclic"),
}


def compiled(text, tmp_path):
    if not shutil.which("pdflatex"):
        skip_outside_ci("pdflatex is not installed")
    (tmp_path / "steps.tex").write_text(text, encoding="utf-8")
    command = [
        "pdflatex",
        "-no-shell-escape",
        "-halt-on-error",
        "-interaction=nonstopmode",
        "steps",
    ]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-2000:]
    return run.stdout


@pytest.mark.parametrize("case", LATEX_CASES)
def test_the_latex_compiles(case, tmp_path):
    result = solve(*LATEX_CASES[case], trace=True, max_pivots=12)
    layout = ["column", "row", "dictionary"][list(LATEX_CASES).index(case) % 3]
    assert "Output written" in compiled(to_latex(result, layout), tmp_path)


@pytest.mark.parametrize("layout", ["column", "row"])
def test_latex_splits_a_wide_tableau_and_does_not_shrink_it(layout, tmp_path):
    tableau = solve(paper_problem(14, 0), "cyclic", trace=True, max_pivots=12).steps[-1].tableau
    shout = r"\renewcommand{\fit}[1]{\sbox0{#1}\typeout{WIDTH \the\wd0}x}\begin{document}"
    log = compiled(to_latex(tableau, layout).replace(r"\begin{document}", shout), tmp_path)
    widths = [*map(float, re.findall(r"WIDTH ([\d.]+)pt", log))]
    assert len(widths) > 1 and max(widths) < 1.1 * 460


def plane_problems(count, **options):
    problems = (random_problem(random.Random(seed), 2, **options) for seed in range(count))
    return [problem for problem in problems if len(problem.variables) == 2]


@pytest.mark.parametrize("method", METHODS)
def test_every_step_of_any_problem_can_be_shown(method):
    shown = 0
    for problem in [*plane_problems(30, continuous=0.2), *plane_problems(40, box=0)]:
        if takes(method, problem):
            result = solve(problem, method, trace=True, max_pivots=8)
            frames = Frames(result)
            for index in range(len(frames)):
                svg = re.search("<svg.*?</svg>", frames.html(index), re.DOTALL)[0]
                assert ElementTree.fromstring(svg)[0].text.startswith("The region")
                shown += 1
            assert f"Status: {result.status}" in to_text(result)
    assert shown > 40


def test_the_drawn_hull_is_that_of_the_integer_points():
    for problem in plane_problems(80):
        assert set(Scene(solve(problem), []).hull) == set(convex_hull(integer_points(problem)))


@pytest.mark.parametrize("size", [10**3, 10**30, 10**400])
def test_a_huge_region_is_shown_around_its_optimum(size):
    result = solve(Problem([2, 3], [[3, 5], [5, 2]], [size, size], sense="max"), trace=True)
    scene = Scene(result, [])
    assert all(low < a < high < low + 40 for low, a, high in zip(scene.low, result.x, scene.high))
    assert len(region_svg(result)) < 50_000


def test_the_window_follows_an_answer_that_is_far_from_every_vertex():
    problem = Problem(
        [2, 3], [[2, 3], [5, -4]], [700001, 1000003], bounds=(None, None), sense="max"
    )
    result = solve(problem, "modified")
    scene = Scene(result, [])
    assert all(low < a < high < low + 40 for low, a, high in zip(scene.low, result.x, scene.high))
    assert scene.hull


@pytest.mark.parametrize("method", METHODS)
def test_the_charted_bound_is_valid_and_only_tightens(method):
    for index in range(10):
        result = solve(paper_problem(4, index), method, trace=True)
        bounds = [bound for _, bound in bound_history(result)]
        assert bounds == sorted(bounds, reverse=True)
        assert bounds[-1] >= result.objective


def test_the_chart_is_svg_with_a_text_alternative():
    result = solve(problem_6(), "cyclic", trace=True)
    assert bound_history(result)[:2] == [(0, Fraction(395, 2)), (1, Fraction(1738, 9))]
    assert "from 395/2 to 172 after 5 cuts" in ElementTree.fromstring(bound_svg(result))[0].text


def test_pictures_say_what_they_need():
    with pytest.raises(InputError, match="trace=True"):
        region_svg(solve(problem_6()))
    with pytest.raises(InputError, match="two variables, and there are 3"):
        region_svg(solve(paper_problem(3, 0), trace=True))
    with pytest.raises(InputError, match="no step 99"):
        region_svg(solve(problem_6(), trace=True), step=99)
    with pytest.raises(InputError, match="no bound"):
        bound_svg(solve(Problem([1], sense="max"), trace=True))


@pytest.mark.parametrize("method", METHODS)
def test_the_parts_of_a_step_lose_none_of_its_arithmetic(method):
    divided = 0
    for problem in [*plane_problems(40, continuous=0.1), problem_6()]:
        if takes(method, problem):
            for move in moves_of(solve(problem, method, trace=True, max_pivots=8)):
                if len(parts := parts_of(move, "row")) > 1:
                    view = View(move.tableau, "row", move.order, move.minimum)
                    shown = [block for part in parts for block in part.blocks]
                    assert all(block in shown for block in arithmetic(move, view))
                    assert not parts[0].tableau.is_marked
                    titles = [part.title for part in parts]
                    assert len({*titles}) == len(titles)
                    assert {*titles} <= {*QUESTIONS, "the tableau", "the new tableau"}
                    divided += 1
    assert divided > 5
