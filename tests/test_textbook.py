"""The textbook and mixed-integer methods: against a calculation by hand, books and HiGHS."""

import random
from collections import Counter
from fractions import Fraction
from itertools import count

import pytest

from gomory_ref import Constraint, InputError, Problem, Variable, parse, solve
from gomory_ref.experiment import paper_problem
from gomory_ref.mathematics import mixed_integer, textbook_simplex
from gomory_ref.paper import problem_6
from gomory_ref.steps import Cut, Note, Pivot
from tests.oracles import highs_answer, random_problem
from tests.shared_problems import cases
from tests.textbook_oracle import Sheet


def steps_of(result, kind):
    return [step for step in result.steps if isinstance(step, kind)]


def notes(result):
    return " ".join(note.text for note in steps_of(result, Note))


def homework(seed):
    """Small numbers, so that ties and degenerate vertices are common."""
    rng = random.Random(seed)
    n, m = rng.randint(2, 4), rng.randint(1, 4)
    c = [rng.randint(-3, 6) for _ in range(n)]
    A = [[rng.choice([0, -1, rng.randint(-2, 6), rng.randint(1, 6)]) for _ in c] for _ in range(m)]
    relations = rng.choices(["<=", ">=", "="], [4, 2, 2], k=m)
    b = [rng.choice([0, rng.randint(-3, 12), rng.randint(5, 25)]) for _ in range(m)]
    rows = [Constraint(dict(enumerate(a)), *rest) for a, *rest in zip(A, relations, b)]
    variables = [Variable(f"x{j + 1}") for j in range(n)]
    return Problem.from_parts("max", c, variables, rows), Sheet(c, A, relations, b)


@pytest.mark.parametrize("rule", ["largest", "first", "half", "objective"])
def test_every_pivot_is_the_one_made_by_hand(rule):
    seen = Counter()
    for seed in range(300):
        problem, sheet = homework(seed)
        status = sheet.solve(rule)
        result = solve(problem, "textbook", trace=True, row_rule=rule)
        made = [
            (step.tableau.labels[step.row], step.tableau.nonbasic[step.column - 1])
            for step in steps_of(result, Pivot)
        ]
        expected = [(basis[r - 1], names[p]) for names, basis, _, r, p in sheet.history]
        assert made[: len(expected)] == expected, seed
        if status in ("optimal", "infeasible"):
            assert (result.status, result.pivots, result.cuts) == (status, len(made), sheet.cuts)
            assert made == expected
        seen.update([status, *{step.rule for step in steps_of(result, Pivot)}])
    assert min(seen[x] for x in ("optimal", "infeasible", "unbounded", "artificial")) > 1


@pytest.mark.parametrize("entry", cases("textbook.json"))
def test_the_published_cuts(entry):
    result = solve(Problem(entry["c"], entry["A"], entry["b"], sense="max"), "textbook", trace=True)
    cuts = [cut.inequality for cut in steps_of(result, Cut)]
    assert [{"a": list(cut.coefficients), "b": cut.rhs} for cut in cuts] == entry["cuts"]
    assert result.objective == entry["objective"]


def sources(problem, method="textbook", **options):
    cuts = steps_of(solve(problem, method, trace=True, **options), Cut)
    return [cut.tableau.labels[cut.source] for cut in cuts]


@pytest.mark.parametrize("rows", [["x0", "x1"], "x0, x1", [0, 2], ["z", "2"], iter([0, "x1"])])
def test_the_reader_names_the_source_rows(rows):
    assert sources(problem_6(), rows=rows)[:2] == ["x0", "x1"]


def test_a_shifted_variable_is_named_as_the_reader_knows_it():
    shifted = Problem([7, 9], [[-1, 3], [7, 1]], [6, 35], bounds=(1, None), sense="max")
    assert sources(shifted)[0] == "x2′"
    assert sources(shifted, rows=["x1"])[0] == "x1′"


def test_rows_that_are_left_over_are_mentioned():
    result = solve(problem_6(), "textbook", trace=True, rows=["x1", "x2", "x3"])
    assert "not used: x3" in notes(result)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"rows": ["x3"]}, r"cut 1 cannot come from the row x3; .* x1 = 5/2 \(row 2\)"),
        ({"rows": ["x1", 9]}, "cut 2 cannot come from the row 9"),
        ({"rows": [1.5]}, "names or numbers"),
        ({"row_rule": "best"}, "largest, first, half, objective"),
    ],
)
def test_a_wrong_choice_of_rows_is_refused(options, words):
    with pytest.raises(InputError, match=words):
        solve(problem_6(), "textbook", **options)


def test_a_creeping_run_says_so_and_is_finished():
    problem = paper_problem(6, 1)
    result = solve(problem, "textbook", trace=True)
    assert "Cut 40 has not reached" in notes(result) and "lexicographic" in notes(result)
    assert result.objective == solve(problem).objective


@pytest.mark.parametrize("method", ["textbook", "mixed-integer"])
def test_the_lexicographic_rules_can_take_over_at_any_pivot(method, monkeypatch):
    def stall(table, _):
        if next(countdown) == 0:
            raise textbook_simplex.Stalled("A basis has come round again.", table.tableau)

    monkeypatch.setattr(textbook_simplex, "remember_basis", stall)
    seen = Counter()
    for seed in range(120):
        problem, countdown = homework(seed)[0], count(seed % 3, -1)
        result, expected = solve(problem, method, trace=True), solve(problem)
        assert (result.status, result.objective) == (expected.status, expected.objective)
        seen.update(words for words in ("come round", "start again") if words in notes(result))
    assert seen["come round"] - 10 > seen["start again"] > 10


def test_a_mixed_run_drops_cuts_that_have_grown_too_long(monkeypatch):
    monkeypatch.setattr(mixed_integer, "MOST_DIGITS", 30)
    problem = paper_problem(4, 6)
    result = solve(problem, "mixed-integer", trace=True)
    assert "too long" in notes(result) and result.objective == solve(problem).objective
    monkeypatch.setattr(mixed_integer, "MOST_DIGITS", 1)
    assert "grown past" in solve(problem, "mixed-integer").reason


def test_the_mixed_cut_treats_each_kind_of_variable_in_its_own_way():
    # The source row is x + 1/7 x3 + 2/7 x4 = 20/7. Both slacks are continuous, as y is.
    problem = parse("max 4x - y; 7x - 2y <= 14; y <= 3; 2x - 2y <= 3; x, y >= 0; int x")
    result = solve(problem, "mixed-integer", trace=True)
    (cut,) = steps_of(result, Cut)
    entries = dict(zip(["", *cut.tableau.nonbasic], cut.row))
    assert entries == {"": Fraction(-6, 7), "x3": Fraction(-1, 7), "x4": Fraction(-2, 7)}
    assert (str(cut.inequality), result.x) == ("x <= 2", (2, Fraction(1, 2)))


@pytest.mark.parametrize("box", [4, 0])
def test_mixed_problems_agree_with_highs(box):
    seen = Counter()
    for seed in range(250):
        problem = random_problem(random.Random(seed), 4, 4, box, continuous=0.4)
        result = solve(problem, "mixed-integer", max_pivots=150)
        status, objective = highs_answer(problem, seconds=1.0, presolve="off")
        if "limit" not in (status, result.status):
            assert (result.status, result.objective) == (status, pytest.approx(objective, abs=1e-4))
        seen.update([result.status] + ["cut"] * bool(result.cuts))
    assert seen["limit"] < 5 and min(seen[x] for x in ("optimal", "infeasible", "cut")) > 20


def test_a_mixed_run_that_cannot_end_stops_by_itself():
    # The example of Cook, Kannan and Schrijver: no finite number of such cuts proves y <= 0.
    problem = parse("max y; y <= a; y <= b; a + b + y <= 2; a, b, y >= 0; int a, b")
    result = solve(problem, "mixed-integer")
    assert result.status == "limit" and 0 < result.bound < Fraction(1, 2)
