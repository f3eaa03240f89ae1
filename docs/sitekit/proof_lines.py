"""Proofs as a reader checks them with a pencil: every line with ≤, and no negative multiplier."""

from collections import Counter
from fractions import Fraction

from gomory_ref import Problem
from gomory_ref.exact import Number
from gomory_ref.paper import problem_6
from gomory_ref.proofs import Proof, checker, cutting, prove, proving, verify
from gomory_ref.proofs.listing import Entry
from gomory_ref.render.blocks import Grid, Line, Piece, grid, joined, linear
from sitekit.paper_tables import PAPER_M, PRINTED_CUTS

__all__ = ["checker", "cutting", "proving"]  # The chapter quotes their limits.


def proof(method: str, problem: Problem | None = None) -> Proof:
    """A proof that the checker has accepted, by default of example (6) as the paper runs it."""
    options = {"M": PAPER_M} if method == "all-integer" and problem is None else {}
    problem = problem or problem_6()
    found = prove(problem, method, **options)  # type: ignore[arg-type]
    assert found.method == method and verify(found.vipr or "", problem).status == "accepted"
    return found


def way(entry: Entry) -> int:
    """The sign that turns a line into one with ≤."""
    return -1 if entry.relation == ">=" else 1


def line(found: Proof, number: int, rhs: Number | None = None) -> Line:
    """A line as an inequality, or its left side with another right side."""
    entry, names = found.entries[number], found.result.problem.names
    left = linear((names[j], way(entry) * a) for j, a in sorted(entry.terms.items()))
    relation = " = " if entry.relation == "=" else " ≤ "
    return [*left, relation, way(entry) * entry.rhs if rhs is None else rhs]


def multipliers(found: Proof, number: int) -> dict[int, Fraction]:
    """The multiplier of each line in a sum."""
    entry = found.entries[number]
    return {
        i: Fraction(way(entry) * way(found.entries[i]) * weight, entry.divisor)
        for i, weight in zip(entry.uses, entry.weights)
    }


def total(found: Proof, number: int) -> Fraction:
    """The right side of a sum, before any rounding."""
    parts = ((found.entries[i], times) for i, times in multipliers(found, number).items())
    return Fraction(sum(times * way(entry) * entry.rhs for entry, times in parts))


def recipe(found: Proof, number: int) -> Line:
    """Which lines to multiply and add."""
    return joined(([a, f"×[{i}]"] for i, a in multipliers(found, number).items()), " + ")


def because(found: Proof, number: int) -> Line:
    """A line's reason."""
    entry = found.entries[number]
    if entry.rule in ("stated", "asm"):
        return ["given" if entry.rule == "stated" else "suppose so"]
    if entry.rule == "uns":
        return ["[{}] if [{}], [{}] if [{}]".format(*entry.uses)]
    return recipe(found, number)


def table(found: Proof) -> Grid:
    """The lines that a proof uses, numbered as in its file."""
    used = {i for entry in found.entries for i in entry.uses} | {len(found.entries) - 1}
    rows: list[list[Line]] = []
    for i in sorted(used):
        before = [total(found, i)] if found.entries[i].rule == "rnd" else []
        rows.append([[f"[{i}]"], line(found, i), because(found, i), before])
    return Grid([["line"], ["says"], ["because"], ["rounded from"]], rows)


def lengths() -> Grid:
    """The proofs of example (6) by the paper's four methods."""
    rows: list[list[Piece]] = []
    for method in PRINTED_CUTS:
        found = proof(method)
        count = Counter(entry.rule for entry in found.entries)
        kinds = [count[rule] for rule in ("rnd", "lin", "asm", "uns")]
        rows.append([method, found.result.cuts, found.lines, *kinds])
    return grid(["method", "cuts", "derived lines", "rnd", "lin", "asm", "uns"], rows)


def listing(text: str | None) -> str:
    """A file or a message, as a block of code."""
    return f"```text\n{(text or '').strip()}\n```"
