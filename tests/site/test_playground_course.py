"""The playground in a course: a first visit, sheets, copied tableaux, conventions and trees."""

import re
from dataclasses import replace
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect
from sitekit.playground import FIRST_PROBLEM

import gomory_ref
from gomory_ref import parse
from gomory_ref.examples import example_text
from gomory_ref.proofs import verify
from gomory_ref.teaching import cut, exercises
from gomory_ref.teaching.exercise import suits_hand_work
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

PROBLEM = "max 5x1 + 8x2\nx1 + x2 <= 6\n5x1 + 9x2 <= 45"
TABLEAU = "x1 = 5/2 - 1/2 x2\nz = 15/2 - 3/2 x2"


def hold_python(page, **link):
    """Open the playground while a part of Python is held back. Return what lets it through."""
    held = []
    start_own_python(page)
    page.route("**/python_stdlib.zip", lambda route: held.append(route))
    page.goto(f"playground/#{urlencode(link)}" if link else "playground/")
    expect(page.locator("#pg-progress")).to_have_text(re.compile(r"^[78]\d%$"))
    return lambda: held[0].continue_()


def test_a_new_visitor_has_the_steps_while_python_loads(page):
    title = page.locator(".step-title")
    page.set_viewport_size({"width": 1366, "height": 768})
    release = hold_python(page)
    expect(page.locator("#pg-answer")).to_contain_text("Method: textbook, with 1 cut")
    expect(page.locator("#pg-text")).to_have_value(FIRST_PROBLEM)
    assert 0.7 < float(page.get_attribute("#pg-busy", "value")) < 0.9
    for part in ("#pg-solve", "#pg-busy", "#pg-frame table", "#pg-frame svg"):
        expect(page.locator(part).first).to_be_in_viewport(ratio=1)
    page.get_by_label("Step", exact=True).press("End")
    expect(title).to_contain_text("the result")
    prepared = page.inner_html("#pg-frame")
    assert serious_faults(page) == []

    release()
    expect(page.locator("#pg-status")).to_have_text("Ready.")
    assert "Objective: 15" in downloaded(page, "Markdown")
    solve(page)
    expect(page.locator("#pg-status")).to_have_text("Done.")
    page.get_by_label("Step", exact=True).press("End")
    expect(title).to_contain_text("the result")
    assert page.inner_html("#pg-frame") == prepared

    page.select_option("#pg-example", "paper.txt")
    expect(page.locator("#pg-answer")).to_contain_text("Objective: 172")
    expect(page.locator("#pg-answer")).to_be_visible()


def test_a_choice_made_during_the_work_is_followed(page):
    release = hold_python(page, v=3, mode="sheet", method="textbook", seed=7, count=1)
    page.select_option("[name=key]", "no")
    release()
    expect(page.locator("#pg-pages")).to_contain_text("Exercise 1")
    expect(page.locator("#pg-pages")).not_to_contain_text("Answer key")


def test_a_new_exercise_does_not_replace_what_was_typed_since(page):
    release = hold_python(page)
    page.click("#pg-exercise")
    page.fill("#pg-text", PROBLEM)
    release()
    expect(page.locator("#pg-status")).to_contain_text("it is kept")
    expect(page.locator("#pg-text")).to_have_value(PROBLEM)


def test_a_new_layout_does_not_cancel_what_was_asked_for(page):
    release = hold_python(page)
    page.click("#pg-exercise")
    page.click("#pg-options summary")
    page.select_option("[name=layout]", "column")
    release()
    expect(page.locator("#pg-status")).to_contain_text("Work it by hand")
    page.get_by_label("Practise", exact=True).check()
    expect(page.locator("#pg-board thead")).not_to_contain_text("basis")
    expect(page.locator("#pg-busy")).to_be_hidden()
    page.evaluate("""() => {
        document.getElementById("pg-show").click();
        const menu = document.querySelector("[name=layout]");
        menu.value = "row";
        menu.dispatchEvent(new Event("change", { bubbles: true }));
    }""")
    expect(page.locator("#pg-board thead")).to_contain_text("basis")


def test_stop_also_ends_a_task_that_waits_for_python(page):
    hold_python(page)
    page.get_by_label("Practise", exact=True).check()
    page.click("#pg-stop")
    expect(page.locator("#pg-status")).to_have_text("Stopped.")


def test_released_links_keep_their_method_and_layout(page):
    for link, method, corner in [
        ({"v": 1}, "branch-and-cut", ""),
        ({"v": 1, "method": "cyclic"}, "cyclic", ""),
        ({"v": 2, "method": "textbook"}, "textbook", "basis"),
        ({"v": 2, "method": "martin", "layout": "row"}, "martin", "basis"),
    ]:
        visit(page, **link, problem=FIRST_PROBLEM)
        expect(page.locator("#pg-answer")).to_contain_text(f"Method: {method},")
        expect(page.locator("#pg-frame thead tr > *").first).to_have_text(corner)
        page.click("#pg-share")
        assert f"method={method}" in page.url and "#v=3" not in page.url


def test_a_link_keeps_its_step_until_the_problem_changes(page):
    title = page.locator(".step-title")
    visit(page, v=2, method="textbook", problem=PROBLEM)
    page.get_by_label("Step", exact=True).fill("2")
    expect(title).to_contain_text("Step 3 of 4")
    page.get_by_label("Next step").click()
    assert re.search("#v=3&.*&step=3&part=2$", follow_own_link(page))
    expect(title).to_have_text("Step 3 of 4: cut s1 · the row")
    page.fill("#pg-text", FIRST_PROBLEM)
    page.get_by_label("Next step").click()
    page.click("#pg-share")
    assert "step=" not in page.url
    for step, shown in [("99", "Step 4 of 4"), ("-1", "Step 1 of 4")]:
        visit(page, v=3, method="textbook", problem=PROBLEM, step=step)
        expect(title).to_contain_text(shown)


def test_tableaux_are_copied_in_every_layout_and_in_practice(page):
    def copied(name):
        page.get_by_role("button", name=f"Copy the tableau as {name}").click()
        expect(page.get_by_text(f"The {name} is copied.")).to_be_visible()
        return page.evaluate("navigator.clipboard.readText()")

    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    for layout, row in [
        ("row", "| x4 | 5 | 9 | 0 | 1 | 45 |"),
        ("column", "| x4 | 45 | 5 | 9 |"),
        ("dictionary", r"| x4 = | 45 | \- 5 x1 | \- 9 x2 |"),
    ]:
        visit(page, v=2, method="textbook", layout=layout, problem=PROBLEM)
        expect(page.locator("[name=layout]")).to_have_value(layout)
        assert row in copied("Markdown")
    page.get_by_label("Next step").click()
    expect(page.locator("#pg-frame table:visible")).to_have_count(2)
    expect(page.locator(".pg-copy:visible")).to_have_count(1)  # The ratio test is no tableau.
    page.get_by_label("Practise", exact=True).check()
    assert r"\textit{x}$_{0}$ & $-5$ & $-8$ & $0$" in copied("LaTeX")
    page.evaluate("delete Navigator.prototype.clipboard")
    assert "| x0 | -5 | -8 |" in downloaded(page, "Copy the tableau as Markdown")


@pytest.mark.parametrize("method", ["textbook", "branch-and-bound"])
def test_a_new_exercise_and_a_sheet(page, method):
    visit(page, v=3, method=method, problem=PROBLEM)
    page.click("#pg-exercise")
    expect(page.locator("#pg-status")).to_contain_text("Work it by hand")
    expect(page.locator("#pg-result")).to_be_hidden()
    problem = parse(page.input_value("#pg-text"))
    assert suits_hand_work(gomory_ref.solve(problem, method, trace=True))
    page.get_by_label("Practise", exact=True).check()
    expect(page.locator("#pg-practice")).to_be_visible()
    page.click("#pg-exercise")
    expect(page.locator("#pg-text")).not_to_have_value(str(problem))
    expect(page.locator("#pg-practice")).to_be_visible()

    rule = {"row_rule": "first"} if method == "textbook" else {"side": "up"}
    sheet = replace(exercises(7, 2, method, **rule), layout="dictionary")
    visit(page, v=3, mode="sheet", method=method, seed=7, count=2, layout="dictionary", **rule)
    expect(page.locator("#pg-pages")).to_contain_text("Answer key")
    assert downloaded(page, "LaTeX") == sheet.to_latex() + "\n"
    assert serious_faults(page) == []
    page.select_option("[name=key]", "no")
    expect(page.locator("#pg-pages")).not_to_contain_text("Answer key")
    assert downloaded(page, "Markdown") == sheet.sheet.to_markdown() + "\n"
    page.evaluate("addEventListener('beforeprint', () => (window.isPrinted = true))")
    page.click("#pg-print")
    page.wait_for_function("window.isPrinted")
    page.emulate_media(media="print")
    assert page.inner_text("article").strip() == page.inner_text("#pg-pages").strip()


def test_a_tableau_has_steps_downloads_and_takes_a_constraint(page):
    visit(page, v=2, mode="tableau", tableau=TABLEAU)
    expect(page.locator("#pg-answer")).to_contain_text("Objective: 6")
    expect(page.get_by_role("tab")).to_have_text(["Steps", "The cut of each row"])
    assert downloaded(page, "LaTeX") == cut(TABLEAU).to_latex() + "\n"
    assert verify(downloaded(page, "Proof (VIPR)")).lower == 6
    page.click("#pg-cuts-tab")
    expect(page.locator("#pg-cuts")).to_contain_text("The fractional cut of row x1")
    page.fill("[name=add]", "x1 <= 9/4")
    solve(page)
    expect(page.locator("#pg-answer")).to_contain_text("Objective: 27/4")
    assert "add=x1" in follow_own_link(page)
    expect(page.locator(".step-title")).to_contain_text("Step 1 of 3")
    page.fill("[name=add]", "")
    page.fill("#pg-tableau", "x1 + 1/2 x2 = 5/2")
    solve(page)
    expect(page.locator("#pg-document")).to_contain_text("The fractional cut of row x1")


def test_the_conventions_for_the_objectives_row(page):
    visit(page, v=2, method="textbook", problem="min 2x + 3y\nx + y <= 4")
    expect(page.locator("[name=costs]")).to_be_hidden()
    page.click("#pg-options summary")
    for name, value, corner in [
        ("place", "bottom", "x0"),
        ("minimum", "min", "zj − cj"),
        ("costs", "c-z", "−z"),
    ]:
        page.select_option(f"[name={name}]", value)
        expect(page.locator("#pg-frame tbody tr:last-child th").first).to_have_text(corner)
    follow_own_link(page)
    expect(page.locator("#pg-status")).to_have_text("Done.")
    assert shown_rows(page)[-1] == ["−z", "2", "3", "0", "0"]
    page.select_option("[name=layout]", "column")  # It has none of these conventions.
    expect(page.locator("#pg-frame thead").first).to_have_text("1−x−y")
    expect(page.locator("[name=costs]")).to_be_hidden()


def test_branch_and_bound_follows_its_options_and_can_be_practised(page):
    options = {"node_order": "breadth", "side": "up", "branch_rule": "largest"}
    visit(page, v=3, method="branch-and-bound", problem=PROBLEM, round_bounds="no", **options)
    page.click("#pg-tree-tab")
    expect(page.locator("#pg-tree svg")).to_be_visible()
    result = gomory_ref.solve(parse(PROBLEM), "branch-and-bound", round_bounds=False, **options)
    nodes = page.locator("#pg-tree tbody tr").evaluate_all(CELLS)
    assert len(nodes) == result.nodes and [row[2] for row in nodes[1:3]] == ["x2 ≥ 4", "x2 ≤ 3"]
    assert serious_faults(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 390

    page.get_by_label("Practise", exact=True).check()
    feedback = page.locator("#pg-feedback")
    for choice, tone, words in [
        ("It is an integer point", "wrong", "is not an integer"),
        ("Branch on x2", "right", "is fractional"),
        ("Node 1 with x2 ≤ 3", "right", "By the rule, this is next: Node 1 with x2 ≥ 4"),
    ]:
        page.locator("#pg-choices button", has_text=choice).click()
        expect(feedback).to_contain_text(words)
        expect(feedback).to_have_attribute("data-tone", tone)
    assert serious_faults(page) == []


def test_find_cuts(page):
    output = page.locator("#pg-document")
    visit(page, v=3, mode="separate", family="cover", problem=example_text("projects"))
    expect(output.locator("table").first.locator("tbody")).to_contain_text("cover")
    expect(output).not_to_contain_text("clique")
    page.select_option("[name=family]", "")
    page.select_option("#pg-example", "paper.txt")
    expect(output.locator("svg")).to_be_visible()
    assert serious_faults(page) == []
    page.fill("[name=at]", "x1=2, x2=1")
    solve(page)
    expect(output).to_contain_text("no valid cut removes it")
    assert "#v=3&" in follow_own_link(page)


def test_a_slip_that_is_valid_is_not_green(page):
    visit(page, v=2, mode="practise", problem="max 5x1 + 8x2\n2x1 + 4x2 <= 25\n5x1 - x2 <= 24")
    for _ in range(2):
        page.click("#pg-show")
        expect(page.locator("#pg-busy")).to_be_hidden()
    page.fill("#pg-cut", "5/22 x3 + 1/11 x4 >= 1/2")
    page.press("#pg-cut", "Enter")
    expect(page.locator("#pg-feedback")).to_have_text(re.compile("^Mind the sign"))
    expect(page.locator("#pg-feedback")).to_have_attribute("data-tone", "open")
