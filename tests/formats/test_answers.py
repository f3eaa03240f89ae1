"""What is read must have the optimum that others found for it."""

import json
import random
import re
from fractions import Fraction
from operator import eq, ge, le
from pathlib import Path

import pulp
import pytest

from gomory_ref.cli import main
from gomory_ref.formats import read
from gomory_ref.formats.loading import contents, interpret
from tests.formats.helpers import EXAMPLES, strictly
from tests.oracles import highs_answer, highs_model, random_problem
from tests.shared_problems import PROBLEMS, cases
from tests.tools import skip_outside_ci

pytestmark = [
    pytest.mark.filterwarnings("ignore::gomory_ref.formats.FormatWarning"),
    pytest.mark.filterwarnings("ignore::DeprecationWarning"),
]


def assert_answer(problem, status, objective):
    expected = None if objective is None else pytest.approx(float(objective), abs=1e-5)
    assert highs_answer(problem) == (status, expected), problem


@pytest.mark.parametrize("entry", cases("files.json"))
def test_public_files(entry):
    problem = read(PROBLEMS / entry["file"])
    assert sum(not variable.integer for variable in problem.variables) == entry["continuous"]
    assert_answer(problem, entry["status"], entry["objective"])


@pytest.mark.parametrize("entry", cases("pasted.json"))
def test_pasted_problems(entry):
    reading = interpret(*contents(PROBLEMS / entry["file"]), None)
    if entry["may_ask"] and reading.warnings:
        for warning in map(str, reading.warnings):  # It must say where the doubt is.
            quoted = re.findall("'(.+?)'", warning)
            assert quoted or warning.startswith("Line ")
            assert all(piece in reading.text for piece in quoted)
    else:
        assert_answer(reading.problem, "optimal", Fraction(entry["objective"]))


@pytest.mark.parametrize("entry", cases("misread.json"))
def test_inputs_that_invite_a_misreading(entry, capsys):
    code = main([entry["command"], str(PROBLEMS / entry["file"]), "--json"])
    out, err = capsys.readouterr()
    answer = json.loads(out) if code == 0 else {}
    if answer.get("result", answer).get("objective", "none") != entry["objective"]:
        assert entry["enough"] != "answer"
        assert code == 2 or (entry["enough"] == "warning" and "warning" in err)
        assert any(word in err for word in entry["says"])


GLPK_EXAMPLES = Path("/usr/share/doc/glpk-utils/examples")
GLPK_ANSWERS = {"alloy": 2149.247891, "furnace": 2141.923551, "icecream": 962.8214691}


@pytest.mark.parametrize("name", GLPK_ANSWERS)
def test_glpks_own_files(name):
    if not GLPK_EXAMPLES.exists():
        skip_outside_ci("glpk-utils is not installed")
    assert_answer(read(GLPK_EXAMPLES / f"{name}.mps"), "optimal", GLPK_ANSWERS[name])


ANSWERS = {
    "branching.txt": 24,
    "diet.txt": 17,
    "knapsack.lp": 19,
    "mixed.txt": 15,
    "paper.txt": 172,
    "parity.txt": None,
    "projects.txt": 30,
    "trucks.mps": 28,
    "workshop.csv": 33,
}


@pytest.mark.parametrize("name", sorted(EXAMPLES))
def test_examples(name):
    status = "infeasible" if ANSWERS[name] is None else "optimal"
    assert_answer(strictly(EXAMPLES[name]), status, ANSWERS[name])


def write_with_highs(problem, path):
    highs_model(problem).writeModel(str(path))


def write_with_pulp(problem, path):
    model = pulp.LpProblem("random", pulp.LpMaximize if problem.sense == "max" else pulp.LpMinimize)
    x = [
        model.add_variable(
            v.name,
            *(None if bound is None else float(bound) for bound in (v.lower, v.upper)),
            "Integer" if v.integer else "Continuous",
        )
        for v in problem.variables
    ]
    model += pulp.lpSum(float(c) * x[j] for j, c in enumerate(problem.c))
    for row in problem.constraints:
        left = pulp.lpSum(float(a) * x[j] for j, a in row.terms.items())
        model += {"<=": le, ">=": ge, "=": eq}[row.relation](left, float(row.rhs))
    (model.writeLP if path.suffix == ".lp" else model.writeMPS)(str(path))


@pytest.mark.parametrize("ending", ["lp", "mps"])
@pytest.mark.parametrize("write", [write_with_highs, write_with_pulp])
def test_random_models_written_by_others(tmp_path, write, ending):
    rng = random.Random(1)
    for _ in range(60):
        problem = random_problem(rng, variables=5, rows=4, continuous=0.3)
        if write is write_with_pulp:
            problem.constant = 0  # PuLP does not write it
        write(problem, path := tmp_path / f"model.{ending}")
        assert_answer(read(path), *highs_answer(problem))
