"""The minimal files, the formula files and the test vectors."""

import itertools
import json
import random
import runpy
import subprocess
import sys
from fractions import Fraction
from functools import partial
from importlib import import_module

import numpy as np
import pytest
from sitekit import copies
from sitekit.definitions import lines_of_code
from sitekit.minimal import ALGORITHMS
from sitekit.single_file import single_file
from sitekit.spec import answer, encoded, run_vector
from sitekit.spec_runs import PAPER_METHODS

from gomory_ref import METHODS, Problem, Tableau, solve
from gomory_ref.mathematics.families.table import FAMILIES
from gomory_ref.mathematics.rows import fractions
from tests.oracles import highs_answer
from tests.site.wrong_ports import WRONG_PORTS, edited

RUN_DOCTESTS = """
import doctest, importlib, pathlib, sys
sys.path.insert(0, "")
for path in pathlib.Path().glob("*.py"):
    failed, tried = doctest.testmod(importlib.import_module(path.stem))
    assert tried and not failed, path
"""


@pytest.fixture(scope="module")
def downloads(tmp_path_factory):
    root = tmp_path_factory.mktemp("copies")
    for address, text in copies.files().items():
        (root / address).parent.mkdir(parents=True, exist_ok=True)
        (root / address).write_text(text, encoding="utf-8")
    return root


@pytest.fixture(params=ALGORITHMS)
def maximise(request, downloads):
    return runpy.run_path(downloads / "minimal" / f"{request.param}.py")["maximise"]


@pytest.mark.parametrize(("folder", "least"), [("minimal", 5), ("formulas", 25)])
def test_the_doctests_pass_with_nothing_installed(downloads, folder, least):
    assert len(list((downloads / folder).glob("*.py"))) >= least
    command = [sys.executable, "-I", "-S", "-c", RUN_DOCTESTS]
    run = subprocess.run(command, cwd=downloads / folder, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout + run.stderr


@pytest.mark.parametrize("name", ALGORITHMS)
def test_a_minimal_file_stays_short(downloads, name):
    text = (downloads / "minimal" / f"{name}.py").read_text(encoding="utf-8")
    # Branch-and-bound has the textbook's simplex method, and the lexicographic one to fall back on.
    assert lines_of_code(text) <= {"cyclic": 210, "branch_and_bound": 400}.get(name, 320)
    assert max(map(len, text.splitlines())) <= 100 and "gomory_ref" not in text


def test_maximise_agrees_with_enumeration(maximise):
    rng, infeasible = random.Random(0), 0

    def dot(row, x):
        return sum(a * b for a, b in zip(row, x))

    for _ in range(200):
        n = rng.randint(1, 3)
        c, *A = ([rng.randint(-6, 9) for _ in range(n)] for _ in range(4))
        A, b = [*A, [2] * n], [*(rng.randint(-6, 20) for _ in A), 13]
        box = itertools.product(range(7), repeat=n)
        points = [x for x in box if all(dot(row, x) <= side for row, side in zip(A, b))]
        if points:
            x = maximise(c, A, b)
            assert x in points and dot(c, x) == max(dot(c, point) for point in points)
        else:
            infeasible += 1
            with pytest.raises(ValueError, match="infeasible"):
                maximise(c, A, b)
    assert 20 < infeasible < 100


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (([1, 1], [[1, -1]], [3]), "unbounded"),
        (([-1, 0], [[2, -2], [-2, 2]], [1, -1]), "unbounded"),
        (([1.5], [[1]], [3]), "c must hold integers"),
        (([1], [[Fraction(1, 2)]], [3]), r"A\[0\] must hold integers"),
        (([1], [1], [3]), r"A\[0\] must hold integers"),
        (([1], [[1]], ["3"]), "b must hold integers"),
        (([1, 1], [[1]], [3]), "1 rows of 2 entries"),
        (([1], [[1]], [3, 4]), "2 rows of 1 entries"),
    ],
)
def test_maximise_names_what_is_wrong(maximise, data, words):
    with pytest.raises(ValueError, match=words):
        maximise(*data)


def test_maximise_does_not_overflow_on_numpy_integers(maximise):
    assert maximise(np.array([2**62]), np.array([[2**61]]), np.array([2**62 + 5])) == (2,)


@pytest.fixture(scope="module")
def vectors(downloads):
    return json.loads((downloads / "spec.json").read_text(encoding="utf-8"))


def decoded(value):
    if isinstance(value, dict) and "labels" in value:
        columns = [[Fraction(a) * int(value["D"]) for a in c] for c in zip(*value["rows"])]
        return Tableau(columns, value["D"], value["labels"], value["nonbasic"])
    return list(value.values()) if isinstance(value, dict) else value


def test_the_formulas_replay(vectors):
    homes = ["all_integer", "auxiliary", "cyclic", "euclid", "modified", "row_search"]
    functions = {"pivot": lambda tableau, r, p: tableau.pivot(r, p)}
    for home in ["simplex", "methods.branching.mixed_cut", *(f"methods.{name}" for name in homes)]:
        module = import_module(f"gomory_ref.{home}")
        functions |= {name: getattr(module, name) for name in module.__all__}
    assert vectors["version"] == 1 and len(vectors["formulas"]) >= 20
    for name, cases in vectors["formulas"].items():
        for case in cases:
            arguments = {key: decoded(value) for key, value in case["input"].items()}
            assert encoded(functions[name](**arguments)) == case["output"], name
    first = {"input": {"row": ["395/2", "79/14", "199/14"]}, "output": ["-1/2", "-9/14", "-3/14"]}
    assert first in vectors["formulas"]["gomory_cut"]
    for name in ("dual_pivot_row", "mu_star"):
        assert {case["output"] is None for case in vectors["formulas"][name]} == {True, False}
    rules = {case["output"][1] for case in vectors["formulas"]["primal_pivot_column"]}
    assert rules == {"primal", "feasibility", "bland"}


def test_each_rule_of_branching_has_a_tree_of_its_own(vectors):
    trees = [str(run["tree"]) for run in vectors["runs"] if run["problem"]["c"] == ["3", "2", "2"]]
    assert len(set(trees)) == len(trees) == 10


def as_numbers(value):
    if isinstance(value, dict) and "labels" in value:
        return decoded(value)
    if isinstance(value, list | dict):
        items = map(as_numbers, value.values() if isinstance(value, dict) else value)
        return dict(zip(value, items)) if isinstance(value, dict) else [*items]
    if not isinstance(value, str) or value[-1].isalpha():
        return value
    return Fraction(value) if "/" in value else int(value)


def test_the_other_formulas_replay_in_their_own_files(vectors, downloads):
    assert len(vectors["other_formulas"]) >= 15
    for name, cases in vectors["other_formulas"].items():
        function = copied(downloads, name)[name]
        outputs = [encoded(function(**as_numbers(case["input"]))) for case in cases]
        assert outputs == [case["output"] for case in cases], name
        assert len({*map(str, outputs)}) > 1, name


def test_the_separations_have_valid_cuts_of_every_family(vectors):
    families = set()
    for entry in as_numbers([entry | {"name": None} for entry in vectors["separations"]]):
        _, A, b, upper, integer = entry["problem"].values()
        for cut in entry["cuts"]:
            families.add(cut["family"])
            left = Problem(cut["a"], A, b, bounds=(0, upper), integrality=integer, sense="max")
            assert highs_answer(left)[1] - 1e-6 <= cut["b"] < left.value(entry["x"])
    assert families == set(FAMILIES)


def replays(run):
    problem, trace = Problem(*run["problem"].values(), sense="max"), "steps" in run
    limit = int(run["pivots"]) + 50  # A wrong port might never end.
    result = solve(problem, run["method"], trace=trace, max_pivots=limit, **run["options"])
    return encoded(run_vector(result) if trace else answer(result)).items() <= run.items()


def test_the_runs_replay(vectors):
    assert {run["method"] for run in vectors["runs"]} == set(METHODS)
    assert {run["status"] for run in vectors["runs"]} == {"optimal", "infeasible", "unbounded"}
    assert all(map(replays, vectors["runs"] + vectors["long_runs"]))


@pytest.mark.parametrize(
    ("name", "fault"), [(name, fault) for name, faults in WRONG_PORTS.items() for fault in faults]
)
def test_a_wrong_port_fails_the_run_that_pins_its_rule(vectors, name, fault):
    runs = [run for run in vectors["runs"] + vectors["long_runs"] if run["name"] == name]
    with edited(*WRONG_PORTS[name][fault]):
        assert not all(replays(run) for run in runs if run["method"] in PAPER_METHODS)


ROW, NUMERATORS, LAST = fractions("5/2 1/14 5/14"), [35, 1, 5], fractions("2 0 1")
CUT, FLOATS = fractions("-1/2 -1/14 -5/14"), [5 / 2, 1 / 14, 5 / 14]


def copied(downloads, name):
    """What a formula's own file defines."""
    return runpy.run_path(downloads / "formulas" / f"{name}.py")


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("gomory_cut", {}),
        ("deepened_cut", {"mu": 1}),
        ("mixed_integer_cut", {"integer": [True, False]}),
        ("martin_cut", {"last": LAST, "p": 2}),
        ("martin_cut", {"last": [2, 0, 1], "p": 2}),
        ("martin_cut", {"last": LAST, "p": 2, "D_h": 5}),
        ("martin_cut", {"last": [10, 0, 5], "p": 2, "D_h": 5}),
    ],
)
def test_a_copied_cut_is_right_with_or_without_the_denominator(downloads, name, arguments):
    cut = partial(copied(downloads, name)[name], **arguments)
    expected = (CUT[0] - arguments.get("mu", 0), *CUT[1:])
    assert cut(ROW) == cut(ROW, D=14) == expected
    assert cut(NUMERATORS, D=14) == tuple(14 * a for a in expected)
    with pytest.raises(TypeError, match="float"):
        cut(FLOATS, D=14)


@pytest.mark.parametrize("name", ["auxiliary_problem", "first_transform", "transforms"])
def test_a_copy_that_needs_the_denominator_takes_exact_rows_only(downloads, name):
    formula = partial(copied(downloads, name)[name], **({"p": 2} if name == "transforms" else {}))
    assert list(formula(ROW, D=14)) == list(formula(NUMERATORS, D=14))
    with pytest.raises(ValueError, match="denominator"):
        list(formula(ROW, D=7))
    with pytest.raises(TypeError, match="float"):
        list(formula(FLOATS, D=14))


def test_a_copy_of_martins_cut_does_not_round(downloads):
    with pytest.raises(ValueError, match="D_h"):
        copied(downloads, "martin_cut")["martin_cut"](NUMERATORS, [10, 0, 5], p=2, D=14)


def test_the_copied_tableau_does_not_round(downloads):
    first_tableau = copied(downloads, "pivot")["first_tableau"]
    tableau = first_tableau([79, 14], [[2, 7], [14, 5]], [39, 35]).pivot(4, 1)
    assert tableau.pivot_on("s", CUT, 2).row(0) == fractions("888/5 14/5 199/5")
    for entry in (Fraction(1, 2), 0.5):
        with pytest.raises(TypeError):
            first_tableau([1], [[entry]], [3])


@pytest.mark.parametrize("name", ["leaving_row", "dual_entering_column"])
def test_a_copied_ratio_test_refuses_lines_that_do_not_match(downloads, name):
    with pytest.raises(ValueError, match="shorter"):
        copied(downloads, name)[name]([0, 39, 35], [2, -14])


def test_a_constant_is_copied_with_its_explanation():
    assert '\nNEARBY_NODES = 100\n"""The search near' in single_file("branch-and-cut")
