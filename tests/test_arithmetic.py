"""The arithmetic that the steps show, read back from the printed text and worked again."""

import random
import re
from collections import Counter
from fractions import Fraction
from functools import cache
from math import prod

import pytest

from gomory_ref import METHODS, InputError, parse, solve
from gomory_ref.experiment import paper_problem
from gomory_ref.paper import problem_6, tableau_7
from gomory_ref.render import to_html, to_latex, to_markdown, to_text
from gomory_ref.render.blocks import Grid, Paragraph
from gomory_ref.render.narration.explain import explain
from gomory_ref.render.narration.moves import moves_of
from gomory_ref.render.writers.text import plain
from gomory_ref.solver import takes
from gomory_ref.steps import Cut
from tests.oracles import random_problem
from tests.test_textbook import homework

CUTTING = [method for method in METHODS if method != "branch-and-cut"]
LAYOUTS = ["column", "row", "dictionary"]


@cache
def runs(method):
    problems = [homework(seed)[0] for seed in range(60)] + [paper_problem(3, i) for i in range(10)]
    problems += [random_problem(random.Random(seed), continuous=0.1) for seed in range(30)]
    options = {"cuts": 2} if method == "branch-and-bound" else {}
    return [
        solve(p, method, trace=True, max_pivots=14, **options) for p in problems if takes(method, p)
    ]


def cells(grid):
    return [[plain(cell) for cell in row] for row in (grid.header, *grid.rows)]


def tables(blocks, *header):
    found = [cells(block) for block in blocks if isinstance(block, Grid)]
    return [rows for top, *rows in found if top[: len(header)] == list(header)]


def words(blocks):
    return "\n".join(plain(x) for b in blocks if isinstance(b, Paragraph) for x in b.lines)


def terms(text):
    """A printed sum, as its coefficients. The constant's name is ""."""
    total = Counter()
    for sign, size, name in re.findall(r"(-?) ?([\d/]*) ?([a-z][\w′⁺⁻()*]*)?", text):
        if size or name:
            total[name] += Fraction(sign + (size or "1"))
    return total


def difference(relation):
    """A printed relation, as a sum that is 0, or at most 0."""
    left, sign, right = re.split("([≤≥=])", relation)
    total = terms(right if sign == "≥" else left)
    total.subtract(terms(left if sign == "≥" else right))
    return {name: a for name, a in total.items() if a}


def combination(multiples):
    total = Counter()
    for factor, row in multiples:
        total.update({name: factor * a for name, a in row.items()})
    return {name: a for name, a in total.items() if a}


def direction(row):
    size = max(map(abs, row.values()), default=1)
    return {name: a / size for name, a in row.items()}


def equations_shown(grid, layout):
    header, *rows = cells(grid)
    if layout == "dictionary":
        return [difference(" ".join(row)) for row in rows]
    if layout == "row":
        entries = [{**dict(zip(header[1:-1], row[1:])), "": -Fraction(row[-1])} for row in rows]
        for row, line in zip(rows[:1], entries):
            line[row[0]] = 1
        return [combination([(1, {x: Fraction(a) for x, a in row.items()})]) for row in entries]
    sides = (
        [(1, {row[0]: 1}), *((-Fraction(a), terms(top)) for a, top in zip(row[1:], header[1:]))]
        for row in rows
    )
    return [row for row in map(combination, sides) if row]


@pytest.mark.parametrize("method", METHODS)
def test_the_three_layouts_say_the_same(method):
    count = 0
    for move in (move for result in runs(method)[::4] for move in moves_of(result)):
        if move.shown_tableau:
            grids = [[b for b in explain(move, x, True) if isinstance(b, Grid)] for x in LAYOUTS]
            said = [equations_shown(grid, x) for (grid,), x in zip(grids, LAYOUTS)]
            column, row, dictionary = ({frozenset(e.items()) for e in rows} for rows in said)
            assert column == row == dictionary
            count += 1
    assert count > 20


def test_the_row_layout_is_the_sheet_of_a_calculation_by_hand():
    count = 0
    for problem, sheet in map(homework, range(150)):
        sheet.solve()
        shown = [m for m in moves_of(solve(problem, "textbook", trace=True)) if m.pivot]
        for move, (names, basis, rows, r, p) in zip(shown, sheet.history):
            (grid,) = (block for block in explain(move, "row", True) if isinstance(block, Grid))
            header, *lines = cells(grid)
            assert (header[1:-1], [line[0] for line in lines[1:]]) == (names, basis)
            assert ([[*map(Fraction, line[1:])] for line in lines], grid.pivot) == (
                rows,
                (r, p + 1),
            )
            count += 1
    assert count > 150


@pytest.mark.parametrize("method", [method for method in METHODS if method != "all-integer"])
def test_the_ratios_are_right_and_the_least_wins(method):
    count = 0
    for move in (move for result in runs(method) for move in moves_of(result) if move.pivot):
        blocks, pivot = list(explain(move, "row")), move.pivot
        winners = pivot.tableau.labels[pivot.row], pivot.tableau.nonbasic[pivot.column - 1]
        primal = tables(blocks, "row", "value", "falls by")
        for rows in primal or tables(blocks, "column", "reduced cost", "raises by"):
            ratios = {name: Fraction(ratio) for name, *_, ratio in rows}
            assert ratios == {name: Fraction(a) / Fraction(b) for name, a, b, _ in rows}
            least = [name for name in ratios if ratios[name] == min(ratios.values())]
            assert winners[not primal] in least
            assert len(least) == 1 or " tie" in words(blocks) or method not in CUTTING
            count += 1
    assert count > 50


def test_the_all_integer_ratios_are_right_and_the_largest_is_the_divisor():
    count = 0
    for move in (move for result in runs("all-integer") for move in moves_of(result)):
        if isinstance(move.step, Cut):
            blocks, pivot = list(explain(move, "row")), move.pivot
            (rows,) = tables(blocks, "column", "reduced cost", "entry", "μ")
            costs = {name: Fraction(cost) for name, cost, *_ in rows}
            least = min(costs.values())
            assert not pivot or costs[pivot.tableau.nonbasic[pivot.column - 1]] == least
            for name, _, entry, mu, ratio in rows:
                if mu == "∞":
                    assert least == Fraction(ratio) == 0
                else:
                    assert int(mu) * least <= costs[name] <= (int(mu) + 1) * least
                    assert Fraction(ratio) == -Fraction(entry) / int(mu) > 0
            assert f"λ = {max(Fraction(ratio) for *_, ratio in rows)}." in words(blocks)
            count += len(rows) > 1
    assert count > 50


@pytest.mark.parametrize("method", CUTTING)
def test_a_cut_follows_from_the_arithmetic_shown(method):
    seen = Counter()
    for result in runs(method):
        for move in (move for move in moves_of(result) if isinstance(move.step, Cut)):
            blocks = list(explain(move, "row"))
            text, seen["cut"] = words(blocks), seen["cut"] + 1
            for *_, whole, floor, fraction in tables(blocks, ""):
                for a, b, c in zip(
                    *([*map(Fraction, row[1:])] for row in (whole, floor, fraction))
                ):
                    assert a == b + c and b.denominator == 1 and 0 <= c < 1
            if "Substitute" in text and all(v.lower == 0 for v in result.problem.variables):
                expanded, own = re.search(r"variables:\n(.*)\nthat is, (.*)", text).groups()
                opened = re.sub(r"(-?) ?([\d/]*) ?\((.*?)\)", multiplied_out, expanded)
                assert direction(difference(opened)) == direction(difference(own))
                seen["substituted"] += 1
            for rows in tables(blocks, "from", "multiplier"):
                total, cut = map(
                    difference, re.search(r"rounded down:\n(.*), so (.*)", text).groups()
                )
                assert all(Fraction(u) > 0 for _, u, _ in rows)
                assert combination((Fraction(u), difference(row)) for _, u, row in rows) == total
                assert all(a.denominator == 1 for name, a in total.items() if name)
                assert cut == combination([(1, {**total, "": -(-total.get("", 0) // 1)})])
                if "equations hold" not in text and all(
                    v.lower == 0 for v in result.problem.variables
                ):
                    assert direction(cut) == direction(
                        difference(re.search("new cut, (.*).", text)[1])
                    )
                seen["rounded"] += 1
    assert min(seen["substituted"], seen["rounded"]) > 10
    assert seen["rounded"] == seen["cut"] or method not in ("cyclic", "textbook", "all-integer")


def multiplied_out(match):
    factor = Fraction(match[1] + (match[2] or "1"))
    return "".join(f" + {factor * a} {name}" for name, a in terms(match[3]).items()) + " "


@pytest.mark.parametrize("method", METHODS)
def test_every_run_says_why_it_ends(method):
    expected = {
        "optimal": "is optimal",
        "infeasible": "problem is infeasible",
        "unbounded": "problem is unbounded",
        "limit": "no optimum proved",
    }
    for result in runs(method):
        for move in moves_of(result)[-1:]:
            assert expected[result.status] in words(explain(move, "row")), str(result.problem)


@pytest.mark.parametrize(
    ("text", "method", "proof"),
    [
        ("max x; 3x >= 1; 3x <= 2", "textbook", "x2 = -1 - 3 s1 ≤ -1"),
        ("max x; x >= 2; x <= 1", "textbook", "w = -1 - x2 - x3 ≤ -1"),
        ("max x + y; x - y <= 3", "textbook", "x0 = 3 + 2 y\n  x = 3 + y"),
    ],
)
def test_the_proof_of_an_ending(text, method, proof):
    assert proof in to_text(solve(parse(f"{text}; x >= 0"), method, trace=True), width=200)


def test_the_coefficients_of_a_mixed_cut_are_those_of_its_row():
    kinds = Counter()
    problems = (random_problem(random.Random(seed), 4, continuous=0.3) for seed in range(120))
    for problem in problems:
        for move in moves_of(solve(problem, "mixed-integer", trace=True, max_pivots=12)):
            for rows in tables(list(explain(move)), "column", "kind"):
                cut = dict(zip(move.step.tableau.nonbasic, move.step.row[1:]))
                for name, kind, *_, working in rows:
                    *factors, value = map(Fraction, re.split(" [×=] ", working))
                    assert value == -cut[name] and (not factors or prod(factors) == value)
                    kinds[kind, bool(factors)] += 1
    assert len(kinds) == 4


def test_the_compact_form_has_the_tableaux_and_no_arithmetic():
    result = solve(problem_6(), "textbook", trace=True)
    for write in to_text, to_markdown, to_latex, to_html:
        compact, full = write(result, compact=True), write(result)
        assert compact.count("basis") >= 4 and compact.count("source row") == 2
        assert "floor" in full and "floor" not in compact and "ratio" not in compact


def test_a_layout_must_be_one_of_the_three():
    with pytest.raises(InputError, match="column, row, dictionary"):
        to_text(tableau_7(), layout="rows")
