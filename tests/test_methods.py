"""Every method against enumeration, HiGHS and the public problems."""

import random
from functools import cache
from itertools import product

import pytest

from gomory_ref import METHODS, Problem, read, solve
from gomory_ref.solver import takes
from gomory_ref.steps import Cut, Pivot
from tests.oracles import best_value, highs_answer, integer_points, random_problem
from tests.shared_problems import PROBLEMS, cases

FINITE = ("auto", "cyclic", "modified", "textbook")
MAY_STOP = ("all-integer", "martin", "martin-classic", "mixed-integer")


@cache
def enumerated():
    problems = [random_problem(random.Random(seed)) for seed in range(400)]
    return [(problem, integer_points(problem, radius=4)) for problem in problems]


@pytest.mark.parametrize("method", METHODS)
def test_answers_agree_with_enumeration(method):
    statuses = set()
    for problem, points in enumerated():
        result = solve(problem, method)
        statuses.add(result.status)
        assert result.objective == best_value(problem, points), str(problem)
        assert result.x in points if points else result.status == "infeasible"
    assert statuses == {"optimal", "infeasible"}


@pytest.mark.parametrize("method", METHODS)
def test_each_cut_keeps_every_integer_point(method):
    checked = 0
    for problem, points in enumerated():
        options = {"cuts": 2} if method == "branch-and-bound" else {}
        result = solve(problem, method, trace=True, **options)
        cuts = [step for step in result.steps if isinstance(step, Cut)]
        assert len(cuts) == result.cuts
        assert sum(isinstance(step, Pivot) for step in result.steps) == result.pivots
        # With a free variable a cut may lean on the bounding row, which keeps these points too.
        assert all(cut.inequality.holds(x) for cut in cuts for x in points), str(problem)
        checked += len(cuts) * bool(points)
    assert checked > 20


@pytest.mark.parametrize("method", METHODS)
def test_a_stopped_run_has_a_valid_bound(method):
    bounds = 0
    for (problem, points), limit in product(enumerated(), (1, 2, 3)):
        result = solve(problem, method, max_pivots=limit)
        if result.status == "limit" and result.bound is not None and points:
            sign = 1 if problem.sense == "max" else -1
            assert sign * result.bound >= sign * best_value(problem, points), str(problem)
            bounds += 1
    assert bounds > 3


@cache
def open_regions():
    problems = [random_problem(random.Random(seed), 4, box=0) for seed in range(300)]
    answers = [highs_answer(problem, seconds=1.0, presolve="off") for problem in problems]
    return [
        (problem, *answer) for problem, answer in zip(problems, answers) if answer[0] != "limit"
    ]


@pytest.mark.parametrize("method", METHODS)
def test_unbounded_regions_agree_with_highs(method):
    assert {status for _, status, _ in open_regions()} == {"optimal", "infeasible", "unbounded"}
    answered = 0
    for problem, status, objective in open_regions():
        result = solve(problem, method, max_pivots=2000)
        if result.status != "limit" or method not in (*MAY_STOP, "branch-and-bound"):
            assert (result.status, result.objective) == (status, pytest.approx(objective))
            answered += 1
    assert answered > 0.9 * len(open_regions())


FREE = (None, None)
SPECIAL = {
    "no rows, bounded": (Problem([2], bounds=(-3, "7/2"), sense="max"), "optimal", 6),
    "no rows, unbounded": (Problem([1, -1], sense="max"), "unbounded", None),
    "no variables": (Problem([], sense="min", constant="1/3"), "optimal", "1/3"),
    "crossed bounds": (Problem([1], bounds=(3, 2), sense="min"), "infeasible", None),
    "no integer in the bounds": (Problem([1], bounds=(0.2, 0.8), sense="min"), "infeasible", None),
    "an empty false row": (Problem([1], [[0]], [-1], sense="min"), "infeasible", None),
    "an open strip": (
        Problem([1, 0], [[-3, 3], [3, -3]], [-1, 2], bounds=FREE, sense="max"),
        "infeasible",
        None,
    ),
    "an open optimal face": (Problem([1, -1], [[2, -2]], [7], sense="max"), "optimal", 3),
    "an optimum far away": (
        Problem([1, 0], A_eq=[[1, -(10**12)]], b_eq=[7], bounds=[(8, None), FREE], sense="min"),
        "optimal",
        10**12 + 7,
    ),
    "thousands of digits": (
        Problem([1], [[3]], [3 * 10**5000 + 2], sense="max"),
        "optimal",
        "1e5000",
    ),
}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", SPECIAL)
def test_special_problems(name, method):
    problem, status, objective = SPECIAL[name]
    result = solve(problem, method, trace=True, max_pivots=2000)
    if (name, method) == ("an open strip", "branch-and-bound"):
        status = "limit"  # Plain branching follows the strip for ever.
    expected = objective and Problem([objective], sense="max").c[0]
    assert (result.status, result.objective) == (status, expected)


@pytest.mark.parametrize("method", FINITE + MAY_STOP)
@pytest.mark.parametrize("entry", cases("small.json"))
def test_public_small_problems(entry, method):
    signs = {"<=": [1], ">=": [-1], "=": [1, -1]}
    rows = [
        ([sign * a for a in row], sign * b)
        for row, relation, b in zip(entry["A"], entry["rel"], entry["b"])
        for sign in signs[relation]
    ]
    result = solve(Problem(entry["c"], *zip(*rows), sense=entry["sense"]), method)
    if result.status != "limit" or method in FINITE:
        assert (result.status, result.objective) == (entry["status"], entry["objective"])


def is_for_cyclic(entry):
    too_long = entry["file"] in ("miplib/stein27.mps", "miplib/lseu.mps")
    return not entry["continuous"] and not too_long


@pytest.mark.filterwarnings("ignore::gomory_ref.FormatWarning")
@pytest.mark.parametrize("entry", cases("files.json", is_for_cyclic))
def test_the_cyclic_method_proves_public_files(entry):
    result = solve(read(PROBLEMS / entry["file"]), "cyclic")
    assert (result.status, result.objective) == (entry["status"], entry["objective"])


@pytest.mark.parametrize("method", METHODS)
def test_a_written_out_slack_counts_as_an_integer(method):
    problem = Problem([3, 0], A_eq=[[2, 1]], b_eq=[7], integrality=[1, 0], sense="max")
    assert takes(method, problem) and solve(problem, method).x == (3, 1)
