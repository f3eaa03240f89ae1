"""Branch-and-cut against HiGHS, enumeration and the public files."""

import os
import random
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

import pytest

from gomory_ref import InputError, Problem, Tableau, parse, read, solve
from gomory_ref.driver import drive
from gomory_ref.examples import example_text
from gomory_ref.experiment.generator import paper_problem
from gomory_ref.form import standard_form
from gomory_ref.mathematics.branching import choice, dual, method, tree
from gomory_ref.mathematics.branching.events import Bound, ImprovingRay, Reason
from gomory_ref.mathematics.branching.method import QUICK_WORK, search_to_the_end
from gomory_ref.mathematics.branching.program import IntegerProgram, SparseRow
from gomory_ref.methods.branching import search
from gomory_ref.methods.branching.context import Ingredients
from gomory_ref.methods.branching.layout import Layout
from gomory_ref.methods.branching.mixed_cut import mixed_integer_cut
from gomory_ref.methods.branching.presolve import Box, divided_by_gcd, limit, tighten
from gomory_ref.methods.cyclic import gomory_cut
from gomory_ref.run import Infeasible
from gomory_ref.steps import Cut, Incumbent, Note, Pivot, Visit
from tests.audit import Audit
from tests.families import (
    fixed_charge,
    knapsack,
    mixed_integer,
    mixed_signs,
    set_cover,
    sparse_model,
)
from tests.oracles import best_value, highs_answer, integer_points, random_problem
from tests.shared_problems import PROBLEMS, cases

pytestmark = pytest.mark.filterwarnings("ignore::gomory_ref.FormatWarning")
FREE = (None, None)
PROBLEMS_TO_TRY = int(os.environ.get("GOMORY_REF_TRIES", 400))


def assert_agrees_with_highs(problem, result):
    status, objective = highs_answer(problem, seconds=1.0, presolve="off")
    if status != "limit":
        expected = (status, pytest.approx(objective, abs=1e-4))
        assert (result.status, result.objective) == expected, str(problem)
    return status


@pytest.mark.parametrize("entry", cases("files.json"))
def test_public_files(entry):
    result = solve(read(PROBLEMS / entry["file"]))
    expected = pytest.approx(entry["objective"] and float(entry["objective"]), abs=1e-5)
    assert (result.status, result.objective) == (entry["status"], expected)


def assorted(seed):
    rng = random.Random(seed)
    return [
        lambda: random_problem(rng, 5, 5, box=0, continuous=0.3),
        lambda: random_problem(rng, 5, 5, box=4, continuous=0.3),
        lambda: sparse_model(8, seed),
        lambda: sparse_model(16, seed),
        lambda: rng.choice([fixed_charge, mixed_integer])(3, seed),
    ][seed % 5]()


def hurry(monkeypatch, seed):
    """Small problems end in the quick search, so shorten it to reach what comes after."""
    monkeypatch.setattr(method, "QUICK_WORK", [0, 60, QUICK_WORK][seed % 3])
    monkeypatch.setattr(tree, "MOST_BYTES", [10**8, 5000][seed % 2])
    monkeypatch.setattr(dual, "STALLED_PIVOTS", -1000 if seed % 7 == 0 else 100)
    monkeypatch.setattr(choice, "HALVING_DEPTH", -1000 if seed % 11 == 0 else 50)
    ending = only_in_new_variables if seed % 4 == 0 else search_to_the_end
    monkeypatch.setattr(method, "search_to_the_end", ending)


def only_in_new_variables(first_tree, root):
    assert method.settled_in_new_variables(first_tree, 10**6, first_tree.search.run)


def test_random_mixed_problems(monkeypatch):
    statuses = set()
    for seed in range(PROBLEMS_TO_TRY):
        hurry(monkeypatch, seed)
        problem = assorted(seed)
        result = solve(problem, max_pivots=20_000)
        assert result.status != "limit", seed
        statuses.add(assert_agrees_with_highs(problem, result))
    assert statuses >= {"optimal", "infeasible", "unbounded"}


def test_small_problems_against_enumeration(monkeypatch):
    for seed in range(PROBLEMS_TO_TRY // 2):
        hurry(monkeypatch, seed)
        problem = random_problem(random.Random(seed), 3, 4, box=3)
        assert solve(problem).objective == best_value(problem, integer_points(problem, 4)), seed


def test_every_deduction_follows_from_its_reason(monkeypatch):
    seen = Counter()
    for seed in range(PROBLEMS_TO_TRY):
        hurry(monkeypatch, seed)
        program = Layout(standard_form(assorted(seed))).program
        audit = Audit(program)
        try:
            with suppress(Infeasible):
                method.best_point(program, audit)
        except ImprovingRay as end:
            assert audit.improves_for_ever(end.ray), seed
        else:
            assert audit.is_complete(), seed
        seen += audit.seen
    assert seen.keys() >= {"propagation", "fixing", "Reason", "Disjunction", "restart"}
    assert seen["new variables"]


def test_the_audit_refuses_a_bound_that_does_not_follow():
    audit = Audit(IntegerProgram([1], [SparseRow({0: 2}, 5)], [0], [None], [True]))
    audit.on_node(1, None, None)
    audit.on_tighten(Bound(0, 1, 2), Reason({0: 1}))
    with pytest.raises(AssertionError):
        audit.on_tighten(Bound(0, 1, 1), Reason({0: 1}))
    assert not audit.is_complete()


def test_a_trace_shows_true_tableaux_and_changes_nothing(monkeypatch):
    pivots = 0
    for seed in range(60):
        hurry(monkeypatch, seed)
        plain, traced = (solve(assorted(seed), trace=trace) for trace in (False, True))
        assert (plain.x, plain.pivots, plain.cuts) == (traced.x, traced.pivots, traced.cuts)
        assert sum(isinstance(step, Visit) for step in traced.steps) >= traced.nodes - 1
        for step in traced.steps:
            if isinstance(step, Pivot):
                rows = map(step.tableau.row, range(len(step.tableau.labels)))
                anew = Tableau.from_rows([*rows]).pivot(step.row, step.column)
                assert all(anew.row(i) == step.after.row(i) for i in range(len(step.after.labels)))
                assert step.tableau.row(step.row)[0] < 0
                pivots += 1
    assert pivots > 200


def test_plain_branch_and_bound_makes_the_tree_of_a_hand_calculation():
    problem = Problem([5, 8], [[1, 1], [5, 9]], [6, 45], sense="max")
    steps = drive(search.branch_and_bound, "", problem, trace=True).steps
    visits = [step for step in steps if isinstance(step, Visit)]
    assert {(str(v.branch), v.bound, v.point) for v in visits} == {
        ("None", Fraction(165, 4), (Fraction(9, 4), Fraction(15, 4))),
        ("x2 <= 3", 39, (3, 3)),
        ("-x2 <= -4", 41, (Fraction(9, 5), 4)),
        ("-x1 <= -2", None, None),
        ("x1 <= 1", Fraction(365, 9), (1, Fraction(40, 9))),
        ("x2 <= 4", 37, (1, 4)),
        ("-x2 <= -5", 40, (0, 5)),
    }
    assert [v.bound for v in visits if v.outcome == "branched"] == [
        Fraction(165, 4),
        41,
        Fraction(365, 9),
    ]
    assert all(v.parent < v.node for v in visits[1:])


def test_the_example_called_branching_cuts_and_branches():
    result = solve(parse(example_text("branching")))
    assert result.cuts and result.nodes > 1


def test_huge_numbers_stay_exact():
    big = 10**400
    problem = Problem([big + 1, big], [[2 * big, 2 * big + 1]], [7 * big], sense="max")
    assert solve(problem).x == (3, 0)


def test_tighten_shrinks_the_box_and_keeps_the_rows_that_matter():
    box, rows = Box([0, 0], [100, 9]), [limit("a", [199, 2, 1]), limit("b", [500, 1, 1])]
    assert tighten(box, rows, {0}, [True, True]) == rows[:1]
    assert box == ([0, 0], [99, 9])
    with pytest.raises(Infeasible, match="row c"):
        tighten(box, [limit("c", [-1, 1, 1])], {1}, [True, True])


@pytest.mark.parametrize(
    "call",
    [
        lambda: divided_by_gcd([1, Fraction(1, 2)]),
        lambda: limit("a", []),
        lambda: tighten(Box([0], [1]), [limit("a", [1, 1, 1])], {0}, [True]),
        lambda: tighten(Box([2], [1]), [], {0}, [True]),
        lambda: tighten(Box([0], [1]), [], {1}, [True]),
        lambda: mixed_integer_cut([1, 2, 3], [True]),
    ],
)
def test_the_front_doors_refuse_what_they_cannot_take(call):
    with pytest.raises(InputError):
        call()


@pytest.mark.parametrize(
    ("family", "size"),
    [(paper_problem, 12), (knapsack, 25), (set_cover, 30), (mixed_signs, 7), (mixed_integer, 10)],
)
def test_families(family, size):
    for index in range(6):
        problem = family(size, index)
        assert assert_agrees_with_highs(problem, solve(problem)) in ("optimal", "limit")


@pytest.mark.parametrize("left_out", Ingredients._fields)
def test_no_ingredient_changes_an_answer(left_out):
    def without(form, run):
        return search.branch_and_cut(form, run, Ingredients(**{left_out: False}))

    for index in range(10):
        for problem in (paper_problem(8, index), mixed_integer(6, index)):
            assert drive(without, "", problem).objective == solve(problem).objective


def equation(row, rhs, c=None, bounds=FREE, sense="min"):
    return Problem(c or [0] * len(row), A_eq=[row], b_eq=[rhs], bounds=bounds, sense=sense)


# Plain branching never ends on most of these.
OPEN_REGIONS = {
    "a strip between lattice lines": (
        Problem([0, 0], [[-3, 3], [3, -3]], [-1, 2], bounds=FREE, sense="max"),
        ("infeasible", None),
    ),
    "even equals odd": (equation([2, 2], 1), ("infeasible", None)),
    "parity hidden in two rows": (
        Problem([1, 0, 0], A_eq=[[1, -2, 0], [1, 0, -2]], b_eq=[0, 1], sense="min"),
        ("infeasible", None),
    ),
    "a prism over an empty triangle": (
        Problem(
            [0, 0, 0], [[-3, 1, 2], [1, -3, 2], [2, 3, -5]], [-1, 0, 3], bounds=FREE, sense="min"
        ),
        ("infeasible", None),
    ),
    "a strip made by a continuous variable": (
        Problem(
            [0, 0, 0],
            A_eq=[[3, -3, -1]],
            b_eq=[0],
            bounds=[FREE, FREE, (1, 2)],
            integrality=[1, 1, 0],
            sense="max",
        ),
        ("infeasible", None),
    ),
    "a distant first point": (
        equation([1009, -997], 1, c=[1, 0], bounds=(0, None)),
        ("optimal", pow(1009, -1, 997)),
    ),
    "a sparse ray": (equation([100003, -99991], 1, c=[1, 0], sense="max"), ("unbounded", None)),
}


@pytest.mark.parametrize("name", OPEN_REGIONS)
def test_open_regions_end(name):
    problem, expected = OPEN_REGIONS[name]
    result = solve(problem, max_pivots=5000)
    assert (result.status, result.objective) == expected


def test_the_change_of_variables_is_reached():
    steps = [s for problem, _ in OPEN_REGIONS.values() for s in solve(problem, trace=True).steps]
    assert any(isinstance(step, Note) and "new variables" in step.text for step in steps)


def test_a_poor_first_point_does_not_stall_the_search(monkeypatch):
    monkeypatch.setattr(method, "QUICK_WORK", 50)
    for index in range(30):
        boxed = mixed_integer(7, index)
        opened = [replace(v, lower=None) for v in boxed.variables]
        problem = Problem.from_parts("max", map(abs, boxed.c), opened, boxed.constraints[:4])
        result = solve(problem, max_pivots=20_000)
        assert result.status != "limit"
        assert_agrees_with_highs(problem, result)


def test_a_limit_gives_the_best_point_the_bound_and_the_gap():
    stopped = 0
    for index in range(10):
        problem = knapsack(30, index)
        optimum = solve(problem).objective
        for most in (5, 20, 80):
            result = solve(problem, max_pivots=most)
            if result.status == "limit" and result.x is not None:
                assert problem.is_feasible(result.x)
                assert result.objective <= optimum <= result.bound
                assert result.gap == result.bound - result.objective
                stopped += 1
    assert stopped > 5


def test_a_pure_lp_needs_no_cut():
    result = solve(Problem([79, 14], [[2, 7], [14, 5]], [39, 35], integrality=0, sense="max"))
    assert (result.objective, result.cuts, result.nodes) == (Fraction(395, 2), 0, 1)


def test_cuts_keep_every_point_that_beats_the_best_so_far():
    checked = 0
    for index in range(40):
        result = solve(mixed_integer(5, index), trace=True)
        for step in result.steps:
            if isinstance(step, Incumbent) and step.objective == result.objective:
                break
            if isinstance(step, Cut):
                assert step.inequality.holds(result.x)
                checked += 1
    assert checked > 20


def test_the_mixed_cut_is_valid_and_no_weaker_than_cut_3():
    rng = random.Random(0)
    for _ in range(300):
        row = [Fraction(rng.randint(-30, 30), 7) for _ in range(4)]
        if row[0].denominator == 1 or row[3] == 0:
            continue
        pure = mixed_integer_cut(row, [True] * 3)
        assert all(a >= b for a, b in zip(pure, gomory_cut(row)))
        cut = mixed_integer_cut(row, [True, True, False])
        for x_k, x_1, x_2 in ((k, i, j) for k in range(-4, 5) for i in range(3) for j in range(3)):
            y = (row[0] - row[1] * x_1 - row[2] * x_2 - x_k) / row[3]
            assert y < 0 or cut[0] - cut[1] * x_1 - cut[2] * x_2 - cut[3] * y >= 0
