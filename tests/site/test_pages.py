"""Every page, as a reader gets it."""

import io
import json
import re
import shutil
import subprocess
import sys
import tarfile
import zipfile
from html.parser import HTMLParser
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from playwright.sync_api import expect
from sitekit import DOCS, downloads, measured

from tests.site.access import serious_faults

SOURCES = sorted([*DOCS.rglob("*.md"), *DOCS.glob("notebooks/*.py")])
PAGES = [f"{path.relative_to(DOCS).with_suffix('').as_posix()}/" for path in SOURCES]

# The text of a page without its code and its typeset mathematics.
PROSE = """() => {
  const copy = document.querySelector("article").cloneNode(true);
  const other = "pre, code, mjx-container, script, style, textarea, .clipboard-copy-txt";
  copy.querySelectorAll(other).forEach((element) => element.remove());
  return copy.textContent;
}"""


# Each displayed formula that is clipped, or fits only in type too small to read.
ILLEGIBLE = """() => [...document.querySelectorAll(":has(> mjx-container[display])")]
  .filter((box) => box.scrollWidth > box.clientWidth + 1 || parseFloat(box.style.fontSize) < 65)
  .map((box) => box.textContent)"""


def visit(page, path):
    """Open a page, wait for its mathematics, and unfold everything."""
    page.goto(path.replace("index/", "./"))
    if page.evaluate("'MathJax' in window"):
        page.wait_for_function("MathJax.startup?.promise")
        page.evaluate("MathJax.startup.promise.then(() => true)")
    page.evaluate("document.querySelectorAll('details').forEach((box) => (box.open = true))")
    for _ in range(3):
        page.evaluate("new Promise(requestAnimationFrame)")


@pytest.mark.parametrize("path", PAGES)
def test_a_page_is_whole_and_fits_a_phone(page, path):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    visit(page, path)
    assert page.locator("[data-mjx-error], mjx-merror").count() == 0
    assert page.locator(".arithmatex:not(:has(mjx-container))").count() == 0
    assert re.findall(r".*(?:\$|\\[a-z(\[]|\{=|HELD\d|%SITE|>>>).*", page.evaluate(PROSE)) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert page.evaluate(ILLEGIBLE) == []
    assert page.locator("svg.gr-picture:not(:has(> title))").count() == 0
    assert path == "playground/" or not any("/runtime/" in url for url in requests)
    assert serious_faults(page) == []


def test_a_wide_screen_with_a_marked_tableau_and_open_search_is_accessible(page_with_search):
    page = page_with_search
    page.set_viewport_size({"width": 1300, "height": 900})
    visit(page, "learn/cyclic/")
    page.get_by_label("Next step").first.click()
    assert serious_faults(page) == []
    page.get_by_placeholder("Search").press_sequentially("cut", delay=50)
    expect(page.locator(".md-search-result__item").first).to_be_visible()
    assert serious_faults(page) == []


def test_a_fault_in_one_theme_alone_is_noticed(page):
    visit(page, "install/")
    page.add_style_tag(content="h1 { color: #222 !important; }")
    assert {fault.split(" at ")[0] for fault in serious_faults(page)} == {"slate: color-contrast"}


class Links(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.targets, self.anchors = [], set()
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.anchors.add(attributes.get("id"))
        self.targets += filter(None, [attributes.get("href"), attributes.get("src")])


def test_every_link_leads_somewhere_inside_the_site(site):
    pages = {path: Links(path) for path in site.rglob("index.html")}
    assert len(pages) == len(PAGES)
    broken = []
    for path, links in pages.items():
        for target in links.targets:
            parts = urlsplit(urljoin(path.as_uri(), target))
            if parts.scheme == "file":
                file = site / unquote(parts.path)
                file = file / "index.html" if file.is_dir() else file
                anchor = "" if parts.fragment.startswith("v=") else unquote(parts.fragment)
                is_inside = file.is_relative_to(site) and file.exists()
                if not is_inside or (anchor and anchor not in pages[file].anchors):
                    broken.append((path, target))
    assert broken == []


@pytest.mark.parametrize(
    ("query", "wanted"),
    [
        ("Martin", "learn/martin/"),
        ("cut (3)", "learn/cyclic/"),
        ("ЦА", "learn/glossary/"),
        ("GMI", "learn/mixed-integer/"),
        ("Chvatal", "learn/chvatal-gomory/"),
        ("Chvátal", "learn/chvatal-gomory/"),
        ("fathom", "learn/glossary/"),
    ],
)
def test_search(page_with_search, query, wanted):
    page = page_with_search
    page.set_viewport_size({"width": 1300, "height": 2000})
    page.goto("./")
    page.get_by_placeholder("Search").press_sequentially(query, delay=50)
    best = page.locator(".md-search-result__item:nth-child(-n+3)")
    expect(best.locator(f"a[href*='{wanted}']").first).to_be_attached()


STEPPED = [x.stem for x in DOCS.glob("learn/*.md") if "\n{= stepper(" in x.read_text("utf-8")]


def test_a_chapter_steps_by_button_and_by_key(page):
    page.goto("learn/cyclic/")
    title, shown = page.locator(".step-controls p").first, page.locator(".gr-part:visible")
    for _ in range(3):
        page.get_by_label("Next step").first.click()
    seen = []
    while "Step 2" in (text := title.text_content()):
        picture = page.locator(".stepper svg:visible title").text_content()
        marks = (
            shown.locator(mark).all_text_contents() for mark in ("tr.gr-source th", ".gr-pivot")
        )
        seen.append(
            (text.partition(" · ")[2], "new cut" in picture, "s1" in shown.text_content(), *marks)
        )
        page.keyboard.press("ArrowRight")
    # Nothing is shown before the part that works it out.
    assert seen == [
        ("the tableau", False, False, [], []),
        ("the row", False, False, ["x0"], []),
        ("the split", False, False, [], []),
        ("the cut", False, True, [], []),
        ("in your variables", True, False, [], []),
        ("as a rounding", True, False, [], []),
        ("the new tableau", True, True, [], []),
        ("the ratio test", True, True, [], []),
        ("the pivot", True, True, ["x0"], ["−9/14"]),
    ]
    page.keyboard.press("ArrowLeft")
    expect(title).to_have_text(re.compile("Step 2 .* the pivot"))


def test_a_teacher_can_ask_what_becomes_of_a_node(page):
    page.goto("learn/branch-and-bound/")
    box = page.locator(".stepper").first
    title, step = box.locator(".step-controls p"), box.locator("section:visible")
    while "node 1 ·" not in title.text_content():
        box.get_by_label("Next step").click()
    assert "branch" not in (title.inner_text() + step.inner_text()).lower()
    expect(step.locator(".gr-question:visible")).to_have_text("What becomes of the node?")
    box.get_by_label("Next step").click()
    expect(step.locator(".gr-tree:visible")).to_contain_text("branched")
    expect(step.locator(".gr-part:visible")).to_contain_text("Branch on it")


@pytest.mark.parametrize("chapter", STEPPED)
def test_every_part_fits_a_projector_in_legible_type(page, chapter):
    page.set_viewport_size({"width": 1366, "height": 768})
    page.goto(f"learn/{chapter}/")
    box = page.locator(".stepper").first
    box.get_by_role("button", name="Full screen").click()
    expect(box.get_by_role("button", name="Leave full screen")).to_be_visible()
    parts = box.evaluate("""(box) => {
        const next = box.querySelector(".primary"), found = [];
        for (let isLast; !isLast; next.click()) {
            isLast = next.ariaDisabled === "true";
            const part = box.querySelector("section:not([hidden]) .gr-part:not([hidden])");
            const wide = [...part.querySelectorAll(".gr-scroll")];
            const overflow = Math.max(
                box.scrollHeight - box.clientHeight,
                ...wide.map((table) => table.scrollWidth - table.clientWidth),
            );
            const size = parseFloat(getComputedStyle(part).fontSize);
            found.push([box.querySelector(".step-title").textContent, overflow, size]);
        }
        return found;
    }""")
    assert len(parts) > 5 and not [part for part in parts if part[1] > 0 or part[2] < 16]


def test_a_handout_leaves_out_the_solutions_and_the_steps(page):
    def sheets():
        return len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4")))

    page.goto("learn/ten-minutes/")
    whole = sheets()
    page.evaluate("window.print = () => {}")
    page.get_by_role("button", name="Print as a handout").click()
    page.emulate_media(media="print")
    expect(page.locator("details:visible, .gr-part:visible")).to_have_count(0)
    expect(page.locator("#exercises")).to_be_visible()
    assert sheets() <= 6 < whole


def test_a_printed_chapter_has_every_step(page):
    page.goto("learn/cyclic/")
    steps = page.locator(".stepper").first.locator("> section")
    expect(steps.filter(visible=True)).to_have_count(1)
    page.emulate_media(media="print")
    assert steps.locator(".step-title:visible").count() == steps.count() > 1
    expect(page.get_by_label("Next step").first).to_be_hidden()
    cut = steps.nth(1)
    tableau, formulas = cut.locator(".gr-board:visible"), cut.locator(".gr-formula:visible")
    assert tableau.bounding_box()["y"] < formulas.first.bounding_box()["y"]
    assert formulas.nth(0).inner_text() != formulas.nth(1).inner_text()


def test_a_stepper_fills_a_projector_and_obeys_a_clicker(page):
    page.set_viewport_size({"width": 1920, "height": 1080})
    page.goto("learn/cyclic/")
    box = page.locator(".stepper").first
    picture = box.locator("svg:visible")
    before = picture.bounding_box()["width"]
    box.get_by_role("button", name="Full screen").click()
    expect(box.get_by_role("button", name="Leave full screen")).to_be_visible()
    page.keyboard.press("PageDown")
    page.keyboard.press("PageDown")
    expect(box.locator(".step-controls")).to_contain_text("the pivot")
    assert picture.bounding_box()["width"] > 1.5 * before
    expect(picture).to_be_in_viewport(ratio=1)
    expect(box.locator("td.gr-pivot:visible")).to_be_in_viewport()


def test_the_worked_example_shows_the_papers_figures(page):
    page.goto("paper/example/")
    rows = page.locator(".gr-grid tr").evaluate_all(
        "rows => rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(' '))"
    )
    assert set(rows) >= {
        "x0 395/2 79/14 199/14",
        "x3 126/5 −7/5 88/5",
        "a 79/14 79/9 79/7 79/2 79/1",
        "a −7/5 −7/3 −7/2 −7/1",
    }
    counts = [row.split()[:2] for row in rows[-4:]]
    assert counts == [["cyclic", "5"], ["modified", "3"], ["all-integer", "4"], ["martin", "2"]]


def test_the_experiment_opens_with_its_findings_and_keeps_its_anchors(site):
    path = site / "paper" / "experiment" / "index.html"
    opening = path.read_text(encoding="utf-8").partition('<h2 id="the-verdicts"')[0]
    assert "4,500 random problems" in opening and 'class="gr-picture"' in opening
    assert ("the stored records of one full run" in opening) != measured.IS_FULL
    released = """the-sample the-verdicts how-a-verdict-is-reached table-3-mean-time-and-its-spread
        table-4-the-worst-case-and-who-wins-how-often what-the-paper-leaves-out profiles-and-tails
        the-row-search the-cap-on-mu the-bound-m run-it-yourself the-definitions"""
    assert set(released.split()) <= Links(path).anchors


def test_a_notebook_first_installs_the_served_wheel(site, page, address):
    assert len(list(site.glob("downloads/*.ipynb"))) == len(list(DOCS.glob("notebooks/*.py")))
    page.goto("notebooks/your_own_rule/")
    with page.expect_download() as download:
        page.locator("a[download][href^='blob:']").click()
    assert download.value.suggested_filename == "your_own_rule.ipynb"
    first = json.loads(download.value.path().read_bytes())["cells"][0]
    assert first["cell_type"] == "code"
    assert first["source"] == [f"%pip install --quiet {address}downloads/{downloads.WHEEL}"]
    assert zipfile.ZipFile(site / "downloads" / downloads.WHEEL).read("gomory_ref/__init__.py")


def test_the_served_archive_passes_its_doctests(page, address, tmp_path):
    page.goto("install/")
    expect(page.locator(".install code")).to_contain_text(address)
    install, run_doctests = page.locator(".install code").inner_text().strip().splitlines()
    with tarfile.open(fileobj=io.BytesIO(page.request.get(install.split()[-1]).body())) as tar:
        tar.extractall(tmp_path, filter="data")
    (source,) = tmp_path.iterdir()
    # Only the package, so that no setting of the project's helps the doctests along.
    installed = shutil.copytree(source / "gomory_ref", tmp_path / "installed" / "gomory_ref")
    command = [sys.executable, *run_doctests.split()[1:]]
    run = subprocess.run(command, cwd=installed.parent, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout[-2000:]
