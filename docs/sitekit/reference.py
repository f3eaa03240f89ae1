"""The reference of the mathematics: which page shows each module, and the way to it."""

import re
from collections.abc import Mapping

from sitekit import DOCS
from sitekit.definitions import module
from sitekit.formulas import modules_of_mathematics

PREFIX = "gomory_ref.mathematics."
# Each page of `reference/mathematics/`, with a folder of the mathematics and modules in it.
# A module that is not named here is shown on the last page of its folder.
PAGES = {
    "tableau": ("", "rows tableau observer determinant"),
    "simplex": ("", "simplex relaxation reoptimisation"),
    "cyclic": ("", "cyclic auxiliary modified maximise"),
    "all-integer": ("", "all_integer"),
    "martin": ("", "euclid martin row_search"),
    "textbook-simplex": ("", "row_tableau textbook_rules textbook_simplex two_phases"),
    "textbook-cuts": ("", "textbook mixed_cut mixed_integer"),
    "branch-and-bound": ("", "branch_rules branch_and_bound root_cuts"),
    "search": ("branching.", "method program tree node choice incumbent tuning"),
    "bounds": ("branching.", "domain events"),
    "dual-simplex": ("branching.", "dictionary dual"),
    "root": ("branching.", "strengthen cuts sources separation reformulation lattice"),
    "families": ("families.", "reasons region table vertex gomory"),
    "two-cases": ("families.", "split gmi mir lift_and_project"),
    "covers": ("families.", "knapsack cover lifting cover_reason"),
    "structure": ("families.", "clique zero_half"),
    "polyhedra": ("", "faces closure corner"),
}

# Entries of branch-and-cut, each with the earlier names whose addresses lead to it.
FORMER_NAMES = {
    "tuning": """choice.HALVING_DEPTH choice.RELIABLE cuts.COEFFICIENT_SIZES cuts.KEPT_DEPTH
        dictionary.SMALL domain.SCANS_PER_ROW domain.WORTH_TAKING dual.ROWS_AT_ONCE
        dual.STALLED_PIVOTS method.FEW_VARIABLES method.QUICK_WORK method.WORTHWHILE_GAIN
        node.PRECISION separation.CUTS_PER_ROUND separation.MOST_ROUNDS separation.MOST_TERMS
        sources.MOST_DIVISORS sources.MOST_ROWS_IN_A_SUM tree.DIVE_LOSS tree.MOST_BYTES
        tree.NEARBY_NODES tree.NODES_PER_DIVE""",
    "reformulation": """open_region open_region.CLOSING open_region.Solver open_region.inner_ray
        open_region.is_open open_region.region open_region.solve_closed""",
    "method.settled_in_new_variables": "method.settled_if_open",
    "events.SearchObserver.in_new_variables": """events.SearchObserver.may_change_variables
        events.SearchObserver.on_unprovable""",
}


def modules_by_page() -> dict[str, list[str]]:
    """Every module of the mathematics, under the page that shows it."""
    pages = {
        page: [PREFIX + folder + name for name in names.split()]
        for page, (folder, names) in PAGES.items()
    }
    last_page = {PREFIX + folder: page for page, (folder, _) in PAGES.items()}
    for name in (home.__name__ for home in modules_of_mathematics()):
        if not any(name in listed for listed in pages.values()):
            pages[last_page[max(filter(name.startswith, last_page), key=len)]].append(name)
    return pages


def entries(page: str) -> str:
    """The reference's entry for each module of a page."""
    options = "    options: {inherited_members: false}"
    return "\n\n".join(f"::: {name}\n{options}" for name in modules_by_page()[page])


def contents() -> str:
    """A link to each page, with a line for each of its modules."""
    lines = []
    for page, names in modules_by_page().items():
        path = f"mathematics/{page}.md"
        title = (DOCS / "reference" / path).read_text(encoding="utf-8").partition("\n")[0]
        lines += ["", f"**[{title.removeprefix('# ')}]({path})**", ""]
        for name in names:
            summary = " ".join(module(name).title.partition("\n\n")[0].split())
            lines.append(f"- [`{name.removeprefix(PREFIX)}`]({path}#{name}) · {summary}")
    return "\n".join(lines)


def former_names(name: str) -> list[str]:
    """The earlier names of an entry."""
    folder = f"{PREFIX}branching."
    return [folder + old for old in FORMER_NAMES.get(name.removeprefix(folder), "").split()]


def forwarding(html_by_page: Mapping[str, str | None]) -> str:
    """A link to each entry, under the entry's own anchor, for the addresses of the undivided page.

    `moved.js` follows the link that the address names. Without scripts, that one link is shown.
    """
    links = (
        f'<a id="{anchor}" href="{page}/#{name}">Go to {name.removeprefix(PREFIX)}</a>'
        for page, html in html_by_page.items()
        for name in re.findall(rf' id="({re.escape(PREFIX)}[\w.]+)"', html or "")
        for anchor in [name, *former_names(name)]
    )
    return f'<p class="moved" data-search-exclude>{"".join(links)}</p>'
