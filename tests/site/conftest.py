"""The built site, served under a sub-path, and a Chromium that watches for faults."""

import json
import os
import shutil
import subprocess
import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from filelock import FileLock
from playwright.sync_api import expect, sync_playwright
from sitekit import ROOT

from tests.tools import skip_outside_ci

SUB_PATH = "some/course"
SEARCH_INDEX = "search/search_index.json"
QUIET_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]
PATIENCE = 120_000  # Milliseconds. Only a failure waits so long, and a busy machine needs room.
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="session")
def site(tmp_path_factory, worker_id):
    """The first process that needs the site builds it for all."""
    own = tmp_path_factory.getbasetemp()
    shared = own if worker_id == "master" else own.parent
    folder, done = shared / "server" / SUB_PATH, shared / "site.done"
    command = [sys.executable, "-m", "mkdocs", "build", "--site-dir", folder]
    if not os.environ.get("GOMORY_REF_PAGES"):  # A preview's links lead to pages it left out.
        command.append("--strict")
    with FileLock(shared / "site.lock"):
        if not done.exists():
            build = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
            assert build.returncode == 0, build.stderr
            done.touch()
    return folder


@pytest.fixture(scope="session")
def address(site):
    class Handler(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    handler = partial(Handler, directory=site.parents[1])
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{SUB_PATH}/"
        server.shutdown()


@pytest.fixture(scope="package")
def browser():
    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        skip_outside_ci("no Chromium is on the PATH; install it, or set CHROMIUM to its path")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET_FLAGS)


@pytest.fixture(scope="package")
def faults():
    """Each error, failed request and outside request since the last test."""
    return []


@pytest.fixture(scope="package")
def window(browser, address, faults):
    """One window at phone width for all tests, since Chromium takes seconds to open another."""
    context = browser.new_context(viewport={"width": 390, "height": 800}, base_url=address)
    context.set_default_timeout(PATIENCE)

    def refuse(route):
        faults.append(f"outside request: {route.request.url}")
        route.abort()

    context.route(lambda url: not url.startswith((address, "blob:")), refuse)
    context.on("response", lambda r: r.status >= 400 and faults.append(f"{r.status}: {r.url}"))
    context.on("console", lambda m: m.type == "error" and faults.append(m.text))
    context.on("weberror", lambda error: faults.append(str(error.error)))
    context.new_page()  # The window would close with its last tab.
    return context


@pytest.fixture
def page_with_search(window, faults):
    """A new tab. The test fails on any fault."""
    with window.new_page() as page:
        yield page
    window.clear_permissions()
    found, faults[:] = faults[:], []
    assert not found


@pytest.fixture
def page(page_with_search, site):
    """The same with nothing to search, or each page that it opens would index the whole site."""
    empty = json.loads((site / SEARCH_INDEX).read_bytes()) | {"docs": []}
    page_with_search.route(SEARCH_INDEX, lambda route: route.fulfill(json=empty))
    return page_with_search
