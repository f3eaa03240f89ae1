"""The bridge between MkDocs and `sitekit`."""

import logging
import os
import re
import sys
from concurrent.futures import Future
from importlib.resources import files as package_files
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url
from sitekit import DOCS, ahead, copies, downloads, measured, reference
from sitekit.formulas import with_copies
from sitekit.names import page_names
from sitekit.playground import playground
from sitekit.template import check_doctests, fill, restore

from gomory_ref.render.writers.html import STYLE

log = logging.getLogger("mkdocs.hooks")
names = page_names()
held: dict[str, list[str]] = {}
started: dict[str, Future[tuple[str, list[str]]]] = {}
has_built = False
# For a quick preview: only the files whose path contains one of these words are computed.
ONLY = os.environ.get("GOMORY_REF_PAGES", "").split()
# A search finds the chapters first, and the reference when it is asked for a name. A page takes
# the first weight that fits. The reference's is so small because each of its names is a heading.
SEARCH_WEIGHTS = {
    "learn/ten-minutes": 5,
    "learn/glossary": 4,
    "learn/": 2,
    "notebooks/": 0.3,
    "reference/": 0.003,
    "": 1,
}
# Lunr, the search's engine, keeps its words in a graph and merges nodes that print alike. It prints
# letters and node numbers with nothing between them, so words with digits get mixed up, and a
# search that meets one finds nothing: https://github.com/olivernn/lunr.js/issues/503
UNAMBIGUOUS_LUNR = """
lunr.TokenSet.prototype.toString = function () {
  const edges = Object.keys(this.edges).sort().map((letter) => [letter, this.edges[letter].id]);
  return JSON.stringify([this.final, edges]);
};
"""
# What mkdocstrings writes for a field, or a special method, that has no docstring.
BARE_MEMBER = re.compile(
    r'<div class="doc doc-object doc-\w+">\s*<h4 id="([^"]+)"[^>]*>\s*(<code.*</code>)'
    r'\s*<a .*</h4>\s*<div class="doc doc-contents ">\s*'
    r'(?:<details class="mkdocstrings-source">(?s:(?!</details>).)*</details>\s*)?'
    r"</div>\s*</div>\s*"
)


def is_chosen(path: str) -> bool:
    """Whether this build computes a file."""
    return not ONLY or any(word in path for word in ONLY)


def on_config(config: MkDocsConfig) -> None:
    """Before a rebuild by `mkdocs serve`, import the package afresh, or its values would be old."""
    global has_built
    if has_built:
        for name in [n for n in sys.modules if n.split(".")[0] in ("gomory_ref", "sitekit")]:
            del sys.modules[name]
        if str(DOCS) not in sys.path:
            sys.path.append(str(DOCS))
        exec(compile((DOCS / "hooks.py").read_bytes(), __file__, "exec"), globals())
    has_built = True
    notebooks = config.plugins["mkdocs-jupyter"].config
    # Any other version puts a loader of MathJax on every page. Before 0.27 this is no option.
    notebooks["mathjax_version"] = 2
    if ONLY:
        config.validation.links.anchors = config.validation.links.not_found = logging.DEBUG
        notebooks["execute"] = any(is_chosen(p.as_posix()) for p in DOCS.glob("notebooks/*.py"))


def on_files(files: Files, config: MkDocsConfig) -> Files:
    """Start on the slow pages, mend the search, and add the files that are made at build time."""
    for path in filter(is_chosen, ahead.SLOW_PAGES):
        if file := files.get_file_from_path(path):  # It goes last, so that no page waits for it.
            files.remove(file)
            files.append(file)
    started.update(ahead.start(filter(is_chosen, ahead.SLOW_PAGES)))
    (searcher,) = (file for file in files.javascript_files() if "/workers/search." in file.src_uri)
    searcher.content_string += UNAMBIGUOUS_LUNR
    required = measured.IS_FULL or bool(os.environ.get("CI"))
    names["playground"], runtime = playground(required=required)
    if not runtime:
        log.info("The playground's runtime could not be fetched; its page says so.")
    generated: dict[str, str | bytes] = {
        **runtime,
        "assets/tableau.css": STYLE,
        "assets/mathjax.js": (
            package_files("mathjax") / "static/mathjax/es5/tex-svg-full.js"
        ).read_bytes(),
    }
    if is_chosen("downloads"):
        offered: dict[str, str | bytes] = {
            **downloads.packages(),
            **downloads.notebooks(),
            **copies.files(),
        }
        generated |= {f"downloads/{name}": content for name, content in offered.items()}
    for name, content in generated.items():
        files.append(
            File.generated(config, name, content=content, inclusion=InclusionLevel.INCLUDED)
        )
    return files


def on_page_markdown(markdown: str, page: Page, **_: Any) -> str:
    """Weigh a page for the search, check its doctests, and compute its expressions."""
    weight = next(w for start, w in SEARCH_WEIGHTS.items() if page.file.src_uri.startswith(start))
    search = page.meta.setdefault("search", {})
    search["boost"] = weight * search.get("boost", 1)
    if not page.file.src_uri.endswith(".md"):
        return markdown
    if not is_chosen(page.file.src_uri):
        markdown = f"# {page.title}\n\nThis preview leaves the page out."
    check_doctests(markdown, page.file.src_uri, {})
    filling = started.pop(markdown, None)
    markdown, held[page.file.src_uri] = filling.result() if filling else fill(markdown, names)
    return markdown


def in_one_line(members: re.Match[str]) -> str:
    """Neighbouring members of a class that have only a name and a type, as a list."""
    items = (f'<li id="{name}">{code}</li>' for name, code in BARE_MEMBER.findall(members[0]))
    return f'<ul class="members">{"".join(items)}</ul>'


def on_page_content(html: str, page: Page, **_: Any) -> str:
    """Put the computed HTML in, or tidy a notebook."""
    root = get_relative_url(".", page.url).rstrip("/")
    if page.file.src_uri.startswith("reference/"):
        html = re.sub(f"(?:{BARE_MEMBER.pattern})+", in_one_line, html)
    if page.file.src_uri in held:
        return restore(with_copies(html), held[page.file.src_uri], root)
    # mkdocs-jupyter adds a MathJax of its own, and mermaid from a CDN.
    scripts = re.compile(r"<script\b.*?</script>", re.DOTALL)
    html = scripts.sub(
        lambda s: "" if re.search('mermaid|[Mm]ath[Jj]ax|src=""', s[0]) else s[0], html
    )
    name = f"{page.file.name}.ipynb"
    link = f'<a class="md-button" href="{root}/downloads/{name}" download>Download .ipynb</a>'
    return f'<p class="download">{link}</p>{html}'


def on_env(env: object, files: Files, **_: Any) -> None:
    """Once every page is converted, let the mathematics' first page forward to all the entries."""
    pages = {file.src_uri: file.page for file in files.documentation_pages() if file.page}
    first = pages["reference/mathematics.md"]
    parts = {name: pages[f"reference/mathematics/{name}.md"].content for name in reference.PAGES}
    first.content = f"{first.content}{reference.forwarding(parts)}"
