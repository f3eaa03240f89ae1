"""The playground, used as a reader would."""

import gzip
import json
import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from gomory_ref import METHODS, examples, parse
from gomory_ref.cli import main
from gomory_ref.examples import example_text
from gomory_ref.experiment import paper_problem
from gomory_ref.proofs import verify
from tests.site.access import serious_faults
from tests.site.playing import (
    CELLS,
    downloaded,
    follow_own_link,
    keeper,  # noqa: F401
    shared_python,  # noqa: F401
    shown_rows,
    solve,
    start_own_python,
    visit,
)

PAPER = f"{examples.__path__[0]}/paper.txt"


def command_line(capsys, *arguments):
    assert main(["solve", PAPER, "--steps", *arguments]) == 0
    return capsys.readouterr().out


def test_every_method_has_the_command_lines_steps(page, capsys):
    visit(page, v=2, layout="column", problem=example_text("paper"))
    for method in METHODS:
        solve(page, method=method)
        expect(page.locator("#pg-answer")).to_contain_text(f"Method: {method},")
        expect(page.locator("#pg-answer")).to_contain_text("Objective: 172")
        steps = json.loads(command_line(capsys, "--method", method, "--json"))["steps"]
        for number, step in enumerate(steps, 1):
            # After a comma comes what became of a node, which the page may hold back.
            title = f"Step {number} of {len(steps)}: {step['title'].partition(',')[0]}"
            expect(page.locator("#pg-stepper .step-title")).to_contain_text(title)
            expect(page.locator("#pg-frame svg:visible").first).to_be_visible()
            for _ in range(page.locator(".gr-part").count() - 1):
                page.keyboard.press("ArrowRight")
            if "rows" in step:  # The last part has the whole tableau.
                rows = shown_rows(page)
                shown = {name: [a.replace("−", "-") for a in row[:3]] for name, *row in rows}
                assert shown == step["rows"]
            page.keyboard.press("ArrowRight")
        for kind, button in [("markdown", "Markdown"), ("latex", "LaTeX")]:
            expected = command_line(
                capsys, "--method", method, "--format", kind, "--layout", "column"
            )
            assert downloaded(page, button) == expected
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_typo_a_typed_problem_a_comparison_and_a_file(page):
    typo = "max 5a + 8b\na + b <= 6\n5a + 9b <= 4 5"
    visit(page)
    solve(page, typo)
    expect(page.locator("#pg-error")).to_contain_text("line 3")
    expect(page.locator("#pg-text")).to_have_value(typo)
    expect(page.locator("#pg-result")).to_be_hidden()
    assert serious_faults(page) == []

    solve(page, typo.replace("4 5", "45"))
    expect(page.locator("#pg-answer")).to_contain_text("Objective: 40")
    expect(page.locator("#pg-error")).to_be_hidden()
    expect(page.locator("#pg-left-out")).to_be_hidden()
    solve(page, "max 5a + 8b\n1) a + b <= 6 # <img src=x>\n2) 5a + 9b <= 45")
    expect(page.locator("#pg-struck del")).to_have_text(["1)", "# <img src=x>", "2)"])
    assert serious_faults(page) == []
    page.click("#pg-compare-tab")
    expect(page.locator("#pg-compare tbody tr")).to_have_count(len(METHODS))
    rows = page.locator("#pg-compare tbody tr").evaluate_all(CELLS)
    assert [row[:3] for row in rows] == [[method, "optimal", "40"] for method in METHODS]

    content = gzip.compress("max стол\n2 стол <= 7".encode("utf-16"))
    page.set_input_files("#pg-file", {"name": "a.gz", "mimeType": "text/plain", "buffer": content})
    expect(page.locator("#pg-text")).to_have_value("max стол\n2 стол <= 7")
    solve(page)
    expect(page.locator("#pg-answer")).to_contain_text("Objective: 3")


# A long run begins again without a trace. This worker is always ended at just that moment.
CANNOT_PAUSE = """delete WebAssembly.Suspending;
const post = postMessage;
self.postMessage = (message) => {
  post(message);
  if (message.progress) post({ progress: { ...message.progress, pivots: 0 } });
};"""


@pytest.mark.parametrize("can_pause", [True, False])
def test_stop_keeps_the_steps(page, can_pause):
    start_own_python(page)
    if not can_pause:

        def without_pausing(route):
            route.fulfill(body=CANNOT_PAUSE + route.fetch().text(), content_type="text/javascript")

        page.route("**/playground-worker.js", without_pausing)
    visit(page)
    solve(page, str(paper_problem(60, 0)), "cyclic")
    expect(page.locator("#pg-progress")).to_contain_text(re.compile(r"bound \d"))
    page.click("#pg-stop")
    expect(page.locator("#pg-status")).to_contain_text("Stopped with no answer")
    assert ("It had reached" in page.text_content("#pg-status")) != can_pause
    expect(page.locator("#pg-answer")).to_contain_text("Status: limit")
    page.get_by_label("Step", exact=True).fill("1")
    expect(page.locator("#pg-stepper .step-title")).to_contain_text("Step 2 of")


def test_step_through_thousands(page):
    visit(page)
    solve(page, str(paper_problem(10, 1)), "cyclic")
    expect(page.locator("#pg-answer")).to_contain_text("Status: optimal")
    slider = page.get_by_label("Step", exact=True)
    count = int(slider.get_attribute("max")) + 1
    assert count > 1000
    slider.press("End")
    expect(page.locator("#pg-stepper .step-title")).to_contain_text(f"Step {count} of {count}")
    assert page.locator("#pg-frame .gr-frame").count() == 1


def test_links(page):
    text = "max größe + y  # 100% & more\n2 größe + 2y <= 7"
    page.goto("learn/all-integer/")
    page.get_by_text("Try it in the playground").click()
    expect(page.locator("#pg-answer")).to_contain_text("all-integer, with 4 cuts")

    page.fill("#pg-text", text)
    page.select_option("#pg-method", "martin")
    follow_own_link(page)
    expect(page.locator("#pg-answer")).to_contain_text("Method: martin,")
    expect(page.locator("#pg-text")).to_have_value(text)

    # A link of version 1, as readers have stored it. It must open in every release.
    page.goto("playground/#v=1&method=modified&mu_cap=0&problem=max+x%0A2x+%3C%3D+9")
    expect(page.locator("#pg-answer")).to_contain_text("Objective: 4")
    expect(page.locator("[name=mu_cap]")).to_have_value("0")
    page.goto("playground/#v=99&problem=max+y")
    expect(page.locator("#pg-error")).to_contain_text("format version 99")
    expect(page.locator("#pg-text")).to_have_value("max y")


def test_names_stay_text(page):
    name = "<img src=x onerror=window.ran=1>"
    table = f",{name},$\\bad{{x}}$,,\nmax,79,14,,\nr,2,7,<=,39\ns,14,5,<=,35"
    visit(page, v=1, method="cyclic", problem=table)
    expect(page.locator("#pg-answer")).to_contain_text(name)
    expect(page.locator("#pg-frame svg")).to_contain_text(name)
    page.goto("playground/#" + urlencode({"v": 1, "method": name, "problem": name}))
    expect(page.locator("#pg-error")).to_contain_text(name)
    assert page.locator("#pg :is(img, mjx-container)").count() == 0
    assert page.evaluate("window.ran") is None


def test_on_a_laptop_the_tableau_is_in_sight_and_any_example_solves(page):
    page.set_viewport_size({"width": 1280, "height": 640})
    visit(page)
    page.select_option("#pg-example", "mixed.txt")
    for method, used in [("cyclic", "branch-and-cut"), ("textbook", "mixed-integer")]:
        solve(page, method=method)
        expect(page.locator("#pg-answer")).to_contain_text(f"so {used} was used")
        expect(page.locator("#pg-method")).to_have_value(used)
    expect(page.locator("#pg-frame table").first).to_be_in_viewport(ratio=1)
    expect(page.locator("#pg-echo")).to_contain_text("continuous y")
    assert serious_faults(page) == []


def test_named_rows_a_layout_and_a_proof(page):
    visit(page)
    page.select_option("#pg-example", "paper.txt")
    page.click("#pg-options summary")
    page.select_option("[name=layout]", "dictionary")
    page.fill("[name=rows]", "x0")
    assert "#v=2&" in follow_own_link(page)
    page.get_by_label("Step", exact=True).fill("1")
    expect(page.locator("#pg-frame .gr-source").first).to_contain_text("x0 =")
    proof = downloaded(page, "Proof (VIPR)")
    assert verify(proof, parse(example_text("paper"))).status == "accepted"


def test_back_keeps_the_text(page):
    typed = "max a\n2a <= 7"
    visit(page, v=1, method="martin", problem="max x\n2x <= 9")
    page.fill("#pg-text", typed)
    page.goto("playground/#v=1&method=cyclic&problem=max+y%0A2y+%3C%3D+5")
    expect(page.locator("#pg-answer")).to_contain_text("Objective: 2")
    page.go_back()
    expect(page.locator("#pg-text")).to_have_value(typed)
    page.goto("homework/")
    page.go_back()
    expect(page.locator("#pg-text")).to_have_value(typed)
    expect(page.locator("#pg-answer")).to_contain_text("Objective: 3")


def test_practice(page):
    feedback = page.locator("#pg-feedback")

    def pivot(row, column):
        page.get_by_label(f"in row {row}, column {column}").click()

    def cut(text):
        page.fill("#pg-cut", text)
        page.press("#pg-cut", "Enter")

    problem = "max 5x1 + 8x2\nx1 + x2 <= 6\n5x1 + 9x2 <= 45"
    page.goto("playground/#" + urlencode({"v": 2, "mode": "practise", "problem": problem}))
    pivot("x3", "x2")
    expect(feedback).to_contain_text("The ratio test fails")
    pivot("x3", "x1")
    expect(feedback).to_contain_text("That is legal")
    page.click("#pg-undo")
    expect(feedback).to_be_empty()
    for _ in range(3):
        page.click("#pg-hint")
    expect(page.locator("#pg-hints")).to_contain_text("Pivot in row x4, column x2")
    assert serious_faults(page) == []
    pivot("x4", "x2")
    expect(feedback).to_contain_text("Right: x2 enters")
    page.click("#pg-show")
    page.get_by_label("Cut from row x2").click()
    expect(page.locator("#pg-prompt")).to_contain_text("fractional cut of row x2")
    cut("1/4 x3 + 1/4 x4 >= 3/4")
    expect(feedback).to_contain_text("Mind the sign")
    assert serious_faults(page) == []
    cut("3/4 x3 + 1/4 x4 >= 3/4")
    pivot("s1", "x3")
    expect(page.locator("#pg-prompt")).to_contain_text("the optimum is 40")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_check_a_cut_and_paste_a_tableau(page):
    output = page.locator("#pg-document")
    visit(page, v=1, problem=example_text("paper"))
    page.get_by_label("Check a cut").check()
    page.fill("[name=cut]", "x1 + x2 <= 3")
    page.click("#pg-solve")
    expect(output).to_contain_text("Not valid")
    page.fill("[name=cut]", "x1 <= 2")
    page.press("[name=cut]", "Enter")
    expect(output).to_contain_text("It is the fractional cut")
    expect(output.locator("svg .gr-removed")).to_be_visible()
    assert serious_faults(page) == []

    page.get_by_label("From a tableau").check()
    output = page.locator("#pg-answer")
    expect(output).to_contain_text("Objective: 172")
    page.fill("#pg-tableau", "x1\tx2\tb\nx1\t1\t0.333\t2.5\nz\t0\t1\t7.5")
    page.click("#pg-solve")
    expect(page.locator("#pg-notes")).to_contain_text("0.333 is taken as 1/3")
    expect(output).to_contain_text("Status: infeasible")
    assert serious_faults(page) == []
    page.click("#pg-practise-tableau")
    expect(page.locator("#pg-prompt")).to_contain_text("Choose a source row")
