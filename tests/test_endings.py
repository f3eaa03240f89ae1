"""What is said of a run's end goes by what ended it, whatever the words."""

import copy
import pickle
import weakref

import pytest

from gomory_ref import METHODS, Problem, driver, solve
from gomory_ref.mathematics import two_phases
from gomory_ref.mathematics.observer import NegativeRow
from gomory_ref.paper import problem_6
from gomory_ref.playground import solving
from gomory_ref.render import to_text
from gomory_ref.render.charts import bound_history
from gomory_ref.run import Interrupted, LimitReached
from gomory_ref.teaching import check

HOPELESS = Problem([1], [[1]], [-1], sense="min")


def told(problem, method):
    return " ".join(to_text(solve(problem, method, trace=True)).split())


@pytest.mark.parametrize(("sense", "row"), [("max", "x2"), ("min", "x3")])
def test_the_row_shown_is_the_one_that_the_method_found(monkeypatch, sense, row):
    """The primal start takes the first negative row, and the dual one the most negative."""
    problem = Problem([1], [[1], [1]], [-1, -2], sense=sense)
    assert solve(problem, "cyclic").reason == f"{row} is negative and nothing can raise it"
    monkeypatch.setattr(NegativeRow, "__str__", lambda _: "other words")
    text = told(problem, "cyclic")
    assert f"{row} is negative, and no non-basic variable can raise it" in text
    assert text.count("can raise it") == 1


def test_the_end_of_phase_one_in_other_words(monkeypatch):
    monkeypatch.setattr(two_phases, "ARTIFICIALS_REMAIN", "other words")
    assert "The artificial variables cannot all be 0" in told(HOPELESS, "textbook")


def test_the_ray_in_other_words(monkeypatch):
    monkeypatch.setattr(driver, "OBJECTIVE_DROPPED", "Other words.")
    problem = Problem([1, 1], [[2, -2]], [1], sense="max")
    text = told(problem, "cyclic")
    assert text.index("this is a ray") < text.index("Other words.")
    assert bound_history(solve(problem, "cyclic", trace=True)) == []


@pytest.mark.parametrize("method", METHODS)
def test_an_interruption_is_told_from_a_limit(method):
    assert type(solve(problem_6(), method, progress=lambda _: True).cause) is Interrupted
    assert type(solve(problem_6(), method, max_pivots=0).cause) is LimitReached
    assert solve(problem_6(), method).cause is None


def test_an_exception_holds_its_whole_sentence():
    error = NegativeRow(label="x2")
    for other in error, pickle.loads(pickle.dumps(error)):
        assert (other.args, other.label) == (("x2 is negative and nothing can raise it",), "x2")


@pytest.mark.parametrize(
    ("problem", "limit", "status"),
    [
        (HOPELESS, None, "infeasible"),
        (Problem([1], [[1], [-1]], [1, -2], sense="max"), None, "infeasible"),
        (Problem([1], [[-1]], [1], sense="max"), None, "unbounded"),
        (problem_6(), 0, "limit"),
    ],
)
def test_check_says_how_the_relaxation_ended(problem, limit, status):
    assert check(problem, "x1 <= 0", max_pivots=limit).relaxation.status == status


def test_the_playground_knows_of_a_stop_just_after_a_long_run_begins_again(monkeypatch):
    def has_begun_again(line, pivots):
        counts.append(pivots)
        return pivots < max(counts)

    counts = []
    monkeypatch.setattr(solving, "MOST_TRACED_PIVOTS", 50)
    monkeypatch.setattr("gomory_ref.run.SECONDS_BETWEEN_REPORTS", 0)
    text = "max x + y; 2x - 2y = 1; int x, y"
    assert solving.Solver(has_begun_again).solve(text, "branch-and-bound", {})["is_interrupted"]


def test_a_copy_of_a_result_tells_the_same():
    result = solve(HOPELESS, "cyclic", trace=True)
    for other in copy.deepcopy(result), pickle.loads(pickle.dumps(result)):
        assert type(other.reason) is str
        assert other == result and to_text(other) == to_text(result)


def test_a_result_does_not_keep_the_memory_of_its_run():
    def method(form, run):
        table = {"large"}
        references.append(weakref.ref(table))
        raise LimitReached("enough")

    references = []
    result = solve(problem_6(), method)
    assert (result.reason, references[0]()) == ("enough", None)
