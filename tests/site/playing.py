"""What the playground's tests share."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.tools import skip_outside_ci

CELLS = "rows => rows.map((row) => [...row.cells].map((cell) => cell.textContent))"
WORKER = "assets/playground-worker.js"

# Python takes many seconds to start. So one tab keeps the real worker, and lets it load only once.
KEEPER = """(address) => {
  const worker = new Worker(address, { type: "module" }), tabs = new BroadcastChannel("python");
  let hasStarted = false;
  worker.onmessage = ({ data }) => tabs.postMessage(data);
  tabs.onmessage = ({ data }) => {
    if (hasStarted && data.request?.runtime) tabs.postMessage({ id: data.id, reply: {} });
    else worker.postMessage(data);
    hasStarted = true;
  };
}"""
# A test's own worker only passes messages on, and drops late replies to an earlier page.
RELAY = """
const keeper = new BroadcastChannel("python"), me = crypto.randomUUID();
onmessage = ({ data }) => keeper.postMessage({ ...data, id: [me, data.id] });
keeper.onmessage = ({ data }) => {
  if (!data.id || data.id[0] === me) postMessage({ ...data, id: data.id?.[1] });
};"""


@pytest.fixture(scope="module")
def keeper(window, site, address):
    if not (site / "runtime").exists():
        skip_outside_ci("the playground's runtime could not be fetched")
    with window.new_page() as tab:
        tab.goto("assets/logo.svg")  # Anything of the same origin.
        tab.evaluate(KEEPER, address + WORKER)
        yield


@pytest.fixture(autouse=True)
def shared_python(keeper, page):
    page.route(WORKER, lambda route: route.fulfill(body=RELAY, content_type="text/javascript"))


def start_own_python(page):
    """For a test of how Python starts, or is ended."""
    page.unroute(WORKER)


def visit(page, **link):
    """Open the playground, at a link with these fields if there are any, and wait for Python."""
    page.goto(f"playground/#{urlencode(link)}" if link else "playground/")
    expect(page.locator("#pg-output > :visible")).to_have_count(1)
    expect(page.locator("#pg-busy")).to_be_hidden()


def solve(page, text=None, method=None):
    if text:
        page.fill("#pg-text", text)
    if method:
        page.select_option("#pg-method", method)
    page.click("#pg-solve")


def shown_rows(page, place="#pg-frame"):
    """The cells of the first table on show."""
    return page.locator(f"{place} table:visible").first.locator("tbody tr").evaluate_all(CELLS)


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button, exact=True).click()
    return download.value.path().read_text(encoding="utf-8")


def follow_own_link(page):
    """Copy the link, and open it afresh."""
    page.click("#pg-share")
    link = page.url
    page.goto("about:blank")
    page.goto(link)
    return link
