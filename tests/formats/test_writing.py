"""What is written must be the same problem: to us exactly, and to HiGHS and GLPK in its optimum."""

import gzip
import math
import random
import re
import shutil
import subprocess
from dataclasses import replace
from fractions import Fraction

import highspy
import pulp
import pytest

from gomory_ref import InputError, Problem, solve
from gomory_ref.cli import main
from gomory_ref.formats import FormatWarning, read, write
from gomory_ref.formats.writers import as_text
from gomory_ref.problem import Constraint, Variable
from tests.formats.helpers import EXAMPLES, quietly
from tests.oracles import highs_answer, random_problem
from tests.tools import skip_outside_ci

pytestmark = pytest.mark.filterwarnings("ignore::gomory_ref.formats.FormatWarning")

WORDS = """
    x x1 x2 x_1 x_{1} X1 х1 x₁ xi xj xn x11 x12 x_1_2 x[1,2] x(1) x' y e E e1 f a i j t Z N z
    max Min maxZ Zmax min_1 st s.t s.a sa end int free inf infinity nan all in and or to sum no the
    number variables hours entier целые и 整数 桌子 x和 变量1 größe obj c1 RHS SET 2y 7 1e3 a-b a+b
    a<=b ,<=, a;b a:b #a /* a\\b " ' $a$ \\le **a** `a` &lt; <b> − ² 😀 _ __a__ .
    caf\u00e9 cafe\u0301
"""
NAMES = [*WORDS.split(), "a b", " a", "a end gin b", "a\nb", "\0", "\x1b[2J", "\u200b", "\ud800"]


def any_problem(rng, numbers=(0, 0, 1, 1, -1, 2, 7, Fraction(1, 3), Fraction(-5, 2), 10**31)):
    def number():
        return Fraction(rng.choice(numbers))

    def bound(usual):
        return rng.choice([usual, usual, None, number()])

    names = rng.sample(rng.choice([NAMES, NAMES[:28], ["x1", "x2", "x3", "x4"]]), rng.randint(1, 4))
    variables = [
        Variable(name, bound(Fraction(0)), bound(None), rng.random() < 0.7) for name in names
    ]
    rows = [
        Constraint(
            {j: number() for j in rng.sample(range(len(names)), rng.randint(0, len(names)))},
            rng.choice(["<=", "<=", ">=", "="]),
            number(),
            rng.choice(["", rng.choice(NAMES)]),
        )
        for _ in range(rng.randint(0, 4))
    ]
    sense = rng.choice(["max", "min"])
    return Problem.from_parts(sense, [number() for _ in names], variables, rows, number())


def test_any_printed_problem_reads_back():
    rng = random.Random(1)
    for _ in range(1000):
        problem = any_problem(rng)
        assert quietly(str(problem)) == problem, str(problem)


def test_typed_text_holds_any_problem(tmp_path):
    rng = random.Random(2)
    for _ in range(300):
        write(problem := any_problem(rng), path := tmp_path / "problem.txt")
        assert read(path) == problem, path.read_text()


def test_rows_keep_their_names(tmp_path):
    problem = quietly('max x + y\nLabor hours: x + y <= 4\n"max": x - y <= 1\nx + 2y <= 9')
    write(problem, path := tmp_path / "problem.txt")
    assert [row.name for row in read(path).constraints] == ["Labor hours", "max", ""]


def awkward_problem(rng):
    """A problem with thirds and sevenths everywhere, and with names that no solver takes."""
    problem = random_problem(rng, variables=4, rows=3, box=rng.choice([0, 4]), continuous=0.3)
    thirds = [Fraction(1, rng.choice([1, 1, 3, 7, 8])) for _ in range(4)]
    variables = [
        replace(v, name=name, upper=v.upper and v.upper + thirds[0])
        for v, name in zip(problem.variables, rng.sample(NAMES, 4))
    ]
    rows = [
        Constraint(
            {j: a * thirds[j] for j, a in row.terms.items()},
            row.relation,
            row.rhs,
            rng.choice(NAMES),
        )
        for row in problem.constraints
    ]
    costs = [cost * thirds[1] for cost in problem.c]
    return Problem.from_parts(problem.sense, costs, variables, rows, problem.constant)


@pytest.mark.parametrize("ending", ["lp", "mps"])
def test_highs_and_we_find_the_same_optimum_in_the_file(tmp_path, ending):
    rng, optimal = random.Random(3), 0
    for _ in range(60):
        write(problem := awkward_problem(rng), path := tmp_path / f"problem.{ending}")
        before, after = solve(problem), solve(read(path))
        assert (before.status, before.objective) == (after.status, after.objective)
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("mip_rel_gap", 0)
        highs.setOptionValue("threads", 1)
        assert highs.readModel(str(path)) == highspy.HighsStatus.kOk, path.read_text()
        if before.status == "optimal":
            highs.run()
            assert highs.getObjectiveValue() == pytest.approx(float(before.objective), abs=1e-5)
            optimal += 1
    assert optimal > 10


def glpk_optimum(problem, path):
    if not shutil.which("glpsol"):
        skip_outside_ci("GLPK is not installed")
    write(problem, path)
    flag, report = {".lp": "--lp", ".mps": "--freemps"}[path.suffix], path.with_name("report")
    command = ["glpsol", flag, path, "--tmlim", "5", "-o", report]
    subprocess.run(command, check=True, capture_output=True)
    return float(re.search(r"Objective: +obj = (\S+)", report.read_text())[1])


@pytest.mark.parametrize("ending", ["lp", "mps"])
def test_glpk_finds_it_too(tmp_path, ending):
    rng, optimal = random.Random(4), 0
    for _ in range(60):
        problem = awkward_problem(rng)
        problem.constant, problem.sense = Fraction(0), "min"  # GLPK has no OBJSENSE
        status, objective = highs_answer(problem)
        if status == "optimal" and problem.constraints:
            found = glpk_optimum(problem, path := tmp_path / f"problem.{ending}")
            assert found == pytest.approx(objective, abs=1e-5), path.read_text()
            optimal += 1
    assert optimal > 10


@pytest.mark.parametrize("ending", ["txt", "lp", "mps", "LP.gz"])
def test_a_problem_in_decimals_comes_back_as_it_was(tmp_path, ending):
    rng = random.Random(5)
    problems = [quietly(text) for text in EXAMPLES.values()]
    problems += [quietly("min 0.001x - y + 2.5; x + y >= -1.25; x free; -3 <= y <= 7; int y")]
    problems += [Problem([rng.randint(-9, 9) for _ in range(60)], [[1] * 60], [9], sense="max")]
    for problem in problems:
        write(problem, path := tmp_path / f"problem.{ending}")
        assert read(path) == problem
    assert ending != "LP.gz" or gzip.decompress(path.read_bytes()).startswith(b"Maximize")


@pytest.mark.parametrize("ending", ["lp", "mps"])
def test_numbers_that_would_mean_infinity(tmp_path, ending):
    problem = Problem([1, 1], [[1, 0]], [10**35 + 1], bounds=[(0, None), (0, 10**25)], sense="max")
    write(problem, path := tmp_path / f"problem.{ending}")
    assert solve(read(path)).objective == 10**35 + 1 + 10**25


def test_changes_are_said(tmp_path):
    with pytest.warns(FormatWarning, match="stands for it"):
        write(quietly("max x/3; x <= 2"), tmp_path / "a.lp")
    with pytest.warns(FormatWarning, match="replaced: 'стол'"):
        write(quietly("max стол; стол <= 2"), tmp_path / "a.lp")


@pytest.mark.parametrize("integer", [False, True])
def test_pulp_reads_the_bounds_that_we_wrote(tmp_path, integer):
    bounds = [(low, high) for low in (None, -3, 0, 2) for high in (None, 5)] + [(None, -2), (-7, 0)]
    n = len(bounds)
    problem = Problem(
        [1] * n, [[1] * n], [9], bounds=bounds, integrality=[integer] * n, sense="min"
    )
    write(problem, path := tmp_path / "problem.mps")
    variables, _ = pulp.LpProblem.fromMPS(str(path))
    found = [(variables[x].lowBound, variables[x].upBound) for x in problem.names]
    no_bound = {-math.inf: None, math.inf: None}  # PuLP 4 writes it so.
    assert [tuple(no_bound.get(a, a) for a in pair) for pair in found] == bounds
    assert read(path) == problem


PRIMES = [3, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59]


@pytest.mark.parametrize("ending", ["lp", "mps"])
@pytest.mark.parametrize("n", [6, 9, 12, 15])
def test_a_row_with_many_denominators_is_exact_and_glpk_solves_it(tmp_path, ending, n):
    rng = random.Random(n)
    weights = [Fraction(rng.randint(1, p - 1), p) for p in rng.sample(PRIMES, n)]
    costs = [-rng.randint(1, 9) for _ in weights]
    problem = Problem(costs, [weights], [2], bounds=(0, 3), sense="min")
    path = tmp_path / f"problem.{ending}"
    assert glpk_optimum(problem, path) == solve(problem).objective
    (row,) = read(path).constraints
    assert [2 * a / row.rhs for a in row.terms.values()] == weights


def test_a_row_of_tiny_fractions_is_not_left_tiny(tmp_path):
    unit = Fraction(1, 10**12 + 7)
    problem = Problem([-1, -1], [[2 * unit, 3 * unit]], [7 * unit], bounds=(0, 20), sense="min")
    assert glpk_optimum(problem, tmp_path / "problem.lp") == -3


@pytest.mark.parametrize(
    ("text", "format", "words"),
    [
        ("max x; x <= 2", "mps", ["CBC and PuLP ignore"]),
        ("max x; x <= 2", "lp", []),
        ("min x + 1; x <= 2", "mps", ["GLPK and lp_solve give"]),
        ("min x + 1; x <= 2", "lp", ["CBC drops"]),
        ("min x + 1/3; x <= 2", "mps", ["stands for it"]),  # The constant has gone into a row.
        (f"min x3; mix: {' + '.join(f'x{p}/{p}' for p in PRIMES)} >= 5", "mps", ["in 'mix'."]),
        (f"min {10**15} x; x + y <= {10**400}; 0 <= y <= {10**19}", "lp", ["'obj', 'c1', 'y'."]),
        (f"min x; x/{2**70} + y <= 1", "lp", ["in 'c1'."]),
        (f"min 0.1x; {10**15 - 1} x + 0.3333333333333333 y <= 1", "lp", []),
        (f"max {10**20} x + 1; x <= 2", "text", []),
    ],
)
def test_what_solvers_misread_is_said(text, format, words):
    said = as_text(quietly(text), format)[1]
    assert len(said) == len(words) and all(map(str.__contains__, said, words)), said


def test_what_cannot_be_written(tmp_path):
    problem = quietly(EXAMPLES["paper.txt"])
    for arguments, options, words in [
        ((problem, tmp_path / "a.csv"), {}, "end the name in"),
        ((problem, tmp_path / "a.lp"), {"format": "csv"}, "one of text, lp, mps"),
        ((problem, tmp_path / "missing" / "a.lp"), {}, "No such file"),
        ((tmp_path / "a.lp", problem), {}, "must be a Problem"),
    ]:
        with pytest.raises(InputError, match=words):
            write(*arguments, **options)
    assert not list(tmp_path.iterdir())


def test_convert(tmp_path, capsys):
    (source := tmp_path / "in.txt").write_text("max 3x\n2x <= 7 hours")
    assert main(["convert", str(source), str(tmp_path / "out.mps")]) == 0
    said = capsys.readouterr()
    assert said.out == "" and said.err.startswith("read as:\n  max 3 x\n")
    assert "warning: Line 2: 'hours'" in said.err
    assert main(["convert", str(tmp_path / "out.mps"), "-", "--to", "lp"]) == 0
    said = capsys.readouterr()
    assert (quietly(said.out), said.err) == (quietly(source.read_text()), "")
    assert main(["convert", str(source), str(tmp_path / "out.xlsx")]) == 2
