"""Run the benchmark, and with --write put its tables on the benchmarks page."""

import argparse
import re
from importlib.metadata import version
from pathlib import Path

from gomory_ref.experiment.store import machine
from gomory_ref.render import to_markdown, to_text
from tests.benchmark.parts import PARTS

PAGE = Path(__file__).parents[2] / "docs" / "benchmarks.md"
FLOATING_POINT = ("highspy", "pyscipopt")
PACKAGES = {
    "exact": ("pplpy", "z3-solver"),
    "methods": (*FLOATING_POINT, "gomory"),
    "equations": (),
    "ingredients": (),
    "proofs": (),
}


def write(name, tables):
    peers = [f"{package} {version(package)}" for package in PACKAGES.get(name, FLOATING_POINT)]
    source = (
        f"<small>`python -m tests.benchmark {name}` on {'; '.join([machine(), *peers])}.</small>"
    )
    section = "\n\n".join([f"<!-- {name} -->", *map(to_markdown, tables), source, "<!-- end -->"])
    pattern = re.compile(f"<!-- {name} -->.*?<!-- end -->", re.DOTALL)
    text, found = pattern.subn(lambda _: section, PAGE.read_text(encoding="utf-8"))
    assert found == 1, f"the page has no section for {name}"
    PAGE.write_text(text, encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmark", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)}, or all")
    parser.add_argument("--write", action="store_true", help="update docs/benchmarks.md")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"there is no part {', '.join(unknown)}")
    for name in options.parts or PARTS:
        tables = list(PARTS[name]())
        print(f"# {name}", *map(to_text, tables), sep="\n\n", end="\n\n", flush=True)
        if options.write:
            write(name, tables)


if __name__ == "__main__":
    main()
