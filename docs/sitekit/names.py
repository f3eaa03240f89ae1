"""The names that a page's expressions may use."""

from importlib import import_module
from pkgutil import iter_modules
from typing import Any

import sitekit
from gomory_ref import mathematics
from sitekit.formulas import modules_of_mathematics

# Modules are known by their last name, as in `formula(cyclic.gomory_cut)`.
MODULES = [
    *("errata", "form", "paper", "relaxation", "render.charts", "simplex", "solver"),
    *(f"methods.{name}" for name in ("all_integer", "auxiliary", "cyclic", "euclid", "martin")),
    *("methods.modified", "methods.row_search", "methods.tree.root"),
    *(f"methods.branching.{name}" for name in ("mixed_cut", "presolve", "search")),
    *(f"experiment.{name}" for name in ("generator", "statistics", "tables")),
]
# Everything in these is known by its own name.
HELPERS = [
    "gomory_ref",
    "gomory_ref.exact",
    "gomory_ref.render",
    "gomory_ref.render.blocks",
    *(f"sitekit.{name}" for name in ("formulas", "paper_tables", "widgets")),
]


def page_names() -> dict[str, Any]:
    """A fresh namespace."""
    names: dict[str, Any] = {}
    for helper in HELPERS:
        names |= vars(import_module(helper))
    # So is each module of sitekit, unless a helper has its name.
    kit = {m.name: import_module(f"sitekit.{m.name}") for m in iter_modules(sitekit.__path__)}
    modules = {name.split(".")[-1]: import_module(f"gomory_ref.{name}") for name in MODULES}
    modules_of_mathematics()  # Loaded, they are attributes: `mathematics.cyclic.gomory_cut`.
    return kit | names | modules | {"mathematics": mathematics}
