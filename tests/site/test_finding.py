"""Finding the way: released addresses, the pages of the reference, and the search."""

import re
from types import ModuleType

import pytest
from playwright.sync_api import expect
from sitekit import reference
from sitekit.formulas import modules_of_mathematics

from tests.site.addresses import ANY_ELEMENT, addresses, released

CUT = "gomory_ref.mathematics.cyclic.gomory_cut"


def test_every_released_address_still_leads_somewhere(site):
    assert sorted(released() - addresses(site, ANY_ELEMENT)) == []


def test_each_module_of_the_mathematics_is_on_one_page(site):
    shown = [a.partition("#")[2] for a in addresses(site) if a.startswith("reference/mathematics/")]
    assert [m.__name__ for m in modules_of_mathematics() if shown.count(m.__name__) != 1] == []


@pytest.mark.parametrize(
    ("name", "wanted"), [("new", "polyhedra"), ("families.new", "structure"), ("a.b", "polyhedra")]
)
def test_a_new_module_gets_a_page(monkeypatch, name, wanted):
    new = ModuleType(reference.PREFIX + name)
    monkeypatch.setattr(reference, "modules_of_mathematics", lambda: [new])
    assert reference.modules_by_page()[wanted][-1] == new.__name__


@pytest.mark.parametrize("name", [CUT, "gomory_ref.mathematics.euclid.Stage.D"])
def test_an_address_on_the_undivided_page_is_forwarded(page, name):
    page.goto("install/")
    page.goto(f"reference/mathematics/#{name}")
    page.wait_for_url(re.compile(rf"/mathematics/\w+/#{name}$"))
    expect(page.locator(f"[id='{name}']")).to_be_in_viewport()
    page.go_back()
    expect(page).to_have_url(re.compile("/install/$"))


def test_without_scripts_such_an_address_shows_one_link(browser, address):
    with browser.new_context(java_script_enabled=False, base_url=address) as context:
        page = context.new_page()
        page.goto(f"reference/mathematics/#{CUT}")
        expect(page.locator(".moved a:visible")).to_be_in_viewport()
        page.locator(".moved a:visible").click()
        expect(page.locator("h3:target")).to_contain_text("gomory_cut")


def test_no_entry_of_the_reference_is_empty(site):
    # What follows a heading, up to its source or its members, and without a class's bases.
    entry = r'id="([^"]+)" class="doc doc-heading">.*?<div class="doc doc-contents[^>]*>(.*?)'
    end = r'(?=<details class="mkdocstrings-source"|<div class="doc |</div>)'
    texts = {
        name: re.sub(r'(?s)<p class="doc doc-class-bases">.*?</p>|<[^>]*>', "", html).strip()
        for path in site.glob("reference/**/index.html")
        for name, html in re.findall(entry + end, path.read_text(encoding="utf-8"), re.DOTALL)
    }
    assert "fraction" in texts["gomory_ref.exact.Number"]
    assert [name for name, text in texts.items() if not text] == []


FIRST_FOUND = {
    "negative fractional part": "learn/ten-minutes/",
    "how to choose the source row": "learn/ten-minutes/",
    "LP relaxation": "learn/ten-minutes/",
    "dual simplex": "learn/simplex/",
    "mixed integer cut": "learn/mixed-integer/",
    "branch and bound": "learn/branch-and-bound/",
    "knapsack cover": "learn/structure/",
    "facet": "learn/strength/",
    "InputError": "reference/solving/",
    "to_latex": "reference/",
}


@pytest.mark.parametrize("query", FIRST_FOUND)
def test_a_question_finds_its_chapter_first_and_a_name_its_entry(page_with_search, query):
    page = page_with_search
    page.set_viewport_size({"width": 1300, "height": 900})
    page.goto("install/")
    page.get_by_placeholder("Search").fill(query)
    page.keyboard.press("End")  # Material looks at the box when a key comes up.
    first = page.locator(".md-search-result__link").first
    expect(first).to_have_attribute("href", re.compile(FIRST_FOUND[query]))


def test_the_search_tells_words_with_digits_apart(page):
    with page.expect_worker() as started:
        page.goto("install/")
    expect(page.locator(".md-search-result__meta")).to_have_text("Type to start searching")
    words = ["a2", "a3", "b" + "2" * 400]  # "2 and 3 lead to node 3" is not "2 leads to node 333".
    stored = """(words) => {
      lunr.TokenSet._nextId = 1;
      return lunr.TokenSet.fromArray(words).toArray();
    }"""
    assert sorted(started.value.evaluate(stored, words)) == words
