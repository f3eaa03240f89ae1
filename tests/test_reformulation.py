"""The search in new variables: problems on which branching creeps, their answers and proofs."""

import random
from fractions import Fraction
from operator import mul
from pathlib import Path
from unittest.mock import Mock

import pytest
import sympy

from gomory_ref import Problem, parse, solve
from gomory_ref.mathematics.branching import method
from gomory_ref.mathematics.branching.events import SearchObserver
from gomory_ref.mathematics.branching.lattice import echelon, shorten
from gomory_ref.mathematics.branching.reformulation import Reformulation
from gomory_ref.run import LimitReached
from tests.families import equality_knapsack, equation
from tests.oracles import best_value, integer_points, random_problem
from tests.proofs.test_proving import checked, with_hidden_integers
from tests.test_branch_and_cut import assorted, only_in_new_variables
from tests.test_cli import cli

__all__ = ["cli"]

pytestmark = pytest.mark.filterwarnings("ignore::gomory_ref.FormatWarning")


def proved_quickly(problem):
    """The answer, from a run of few pivots whose own proof the checker accepts."""
    proof = checked(problem, max_pivots=10_000)
    assert proof.method == "branch-and-cut"
    return proof.result


@pytest.mark.parametrize(
    ("a", "b"), [(1000000007, 618033989), (832040, 514229), (10**40 + 1, 3**80)]
)
def test_a_modular_inverse(a, b):
    problem = parse(f"min x; {a}x - {b}y = 1; int x, y")
    assert proved_quickly(problem).objective == pow(a, -1, b)


def test_the_same_with_a_continuous_slack():
    a, b = 1000000007, 618033989
    problem = parse(f"min x; {a}x - {b}y + s = 3; 0 <= s <= 2.5; int x, y")
    assert proved_quickly(problem).objective == min(r * pow(a, -1, b) % b for r in (1, 2, 3))


@pytest.mark.parametrize(("rhs", "status"), [(89643481, "infeasible"), (89643482, "optimal")])
def test_a_frobenius_number(rhs, status):
    """Aardal and Lenstra's cuww1: the largest number that these weights cannot make."""
    weights = [12223, 12224, 36674, 61119, 85569]
    assert (
        proved_quickly(Problem([0] * 5, A_eq=[weights], b_eq=[rhs], sense="min")).status == status
    )


@pytest.mark.parametrize("family", [equation, equality_knapsack])
@pytest.mark.parametrize("size", [2, 4, 7])
def test_equations(family, size):
    for index in range(3):
        proved_quickly(family(size, index))


def test_a_thin_cone_with_no_equation():
    """The simplest fraction between 1000/1001 and 1001/1002 is their mediant."""
    problem = parse("min x + y; 1001x - 1000y >= 1; 1002x - 1001y <= -1; int x, y")
    assert proved_quickly(problem).x == (2001, 2003)


A, B = 1000000007, 618033989
SWITCHED = {
    f"min x; {A}x - {B}y - {10**10}z <= 1; {A}x - {B}y >= 1; z = 2w; z <= 1; int x, y, z, w": (
        pow(A, -1, B)
    ),
    f"min x + {10**10}z; {A}x - {B}y - {10**10}z <= 1; {A}x - {B}y >= 1; int x, y, z": pow(
        A, -1, B
    ),
    f"min x + u; {A}x - {B}y + {10**10}z >= 1; {A}x - {B}y <= 1; {B}u - {A}v <= 1;"
    f"{B}u - {A}v - {10**10}z >= {1 - 10**10}; int x, y, u, v; bin z": (
        min(pow(A, -1, B), pow(B, -1, A))
    ),
}


@pytest.mark.parametrize("text", SWITCHED)
def test_an_equation_that_a_variable_switches_on(text):
    assert proved_quickly(parse(text)).objective == SWITCHED[text]


def test_two_equations_that_share_a_continuous_variable():
    """Without x4 they are one equation in integers, which the cyclic algorithm settles."""
    first, second = [5927, -6, 18, 3, 724], [621034301, -243074385, 986327264, -844136581, 26]
    mixed = Problem(
        [2, 6, 5, 0],
        A_eq=[first[:4], second[:4]],
        b_eq=[724, 26],
        bounds=[(0, None)] * 3 + [(None, None)],
        integrality=[1, 1, 1, 0],
        sense="min",
    )
    *row, _, rhs = (first[3] * b - second[3] * a for a, b in zip(first, second))
    pure = Problem([2, 6, 5], A_eq=[row], b_eq=[rhs], sense="min")
    assert proved_quickly(mixed).objective == solve(pure, "cyclic").objective


def test_a_single_row_soon_gets_new_variables():
    weights = [6482419, 6482425, 6482425, 6482488, 6482475, 6482424, 6482474]
    values = [6482420, 6482424, 6482426, 6482488, 6482475, 6482423, 6482475]
    problem = Problem(values, [weights], [7173120850], sense="max")
    result = proved_quickly(problem)
    assert result.objective == solve(problem, "all-integer").objective and result.nodes < 200


@pytest.mark.parametrize(
    ("text", "is_whole"),
    [(f"min x; {A}x - {B}y = 1", False), ("max 5x + 8y; x + y <= 6; 5x + 9y <= 45", True)],
)
def test_a_tree_says_when_branches_are_missing(cli, text, is_whole):
    Path("problem.txt").write_text(f"{text}; int x, y")
    out = cli("solve problem.txt --tree")[1]
    assert "The tree" in out and ("Some branches are missing" not in out) == is_whole


def test_a_run_that_is_stopped_among_new_variables_keeps_its_point(monkeypatch):
    def stop(*_):
        raise LimitReached("enough")

    # The first search's observer has its own method, so this stops only the one in new variables.
    monkeypatch.setattr(SearchObserver, "on_incumbent", stop)
    stopped = solve(parse(f"min x; {A}x - {B}y = 1; int x, y"))
    assert stopped.status == "limit" and A * stopped.x[0] - B * stopped.x[1] == 1


def test_a_pivot_limit_stops_the_reduction_of_long_numbers(changes):
    rng = random.Random(0)
    weights = [rng.getrandbits(3000) for _ in range(12)]
    problem = Problem(
        [0] * 12, A_eq=[weights], b_eq=[sum(weights) // 2], bounds=(0, 1), sense="max"
    )
    assert solve(problem, max_pivots=100).reason == "the work allowed by 100 pivots was used up"


@pytest.fixture
def changes(monkeypatch):
    """Sends every search that goes beyond its root to new variables, and counts those."""

    def ending(tree, root):
        made.append(tree)
        only_in_new_variables(tree, root)

    made = []
    monkeypatch.setattr(method, "quick_nodes", lambda *_: 0)
    monkeypatch.setattr(method, "FEW_VARIABLES", 0)
    monkeypatch.setattr(method, "restarted", lambda *_: None)
    monkeypatch.setattr(method, "search_to_the_end", ending)
    return made


def test_new_variables_against_enumeration(changes):
    rng = random.Random(0)
    for _ in range(150):
        c, row, other = ([rng.randint(-30, 30) for _ in range(3)] for _ in range(3))
        b, width = rng.randint(-30, 30), rng.choice([0, 2, 20])
        A = [row, [-a for a in row], other]
        problem = Problem(c, A, [b + width, -b, 10], bounds=(-3, 3), sense="max")
        assert solve(problem).objective == best_value(problem, integer_points(problem, 3)), problem
    assert len(changes) > 50


def test_every_search_in_new_variables_has_a_proof(changes):
    for seed in range(200):
        rng = random.Random(seed)
        hidden = with_hidden_integers(random_problem(rng, 4, 4, box=0, continuous=0.3), rng)
        for problem in assorted(seed), hidden:
            proof = checked(problem, max_pivots=20_000)
            assert proof.method == "branch-and-cut" or proof.result.status == "unbounded", seed
    assert len(changes) > 50


def test_halves_have_proofs_too(changes, monkeypatch):
    """A search in new variables gets only its root, so nearly everything is left to its halves."""
    monkeypatch.setattr(method, "NODES_PER_NEW_NODE", 10**9)
    monkeypatch.setattr(method, "cost_of_change", lambda _: 0)
    splits = Mock(wraps=Reformulation.halves)
    monkeypatch.setattr(Reformulation, "halves", lambda self: splits(self))
    for seed in range(120):
        rng = random.Random(seed)
        problem = random_problem(rng, 4, 4, box=rng.choice([0, 9]), continuous=0.3 * (seed % 2))
        for given in problem, with_hidden_integers(problem, rng), equation(3, seed % 4):
            checked(given)
    assert splits.call_count > 50


def test_a_shortened_basis_is_reduced_and_spans_the_same_lattice():
    rng = random.Random(0)
    for _ in range(30):
        n = rng.randint(2, 5)
        rows = [[0, *(rng.randint(-999, 999) for _ in range(n))] for _ in range(n + 1)]
        weights = [rng.choice([1, 7, 10**4]) for _ in rows]
        basis = echelon(rows, [True] * n)
        shorten(basis, weights)
        moves, forms = sympy.Matrix([d.move for d in basis]), sympy.Matrix([d.form for d in basis])
        assert forms * moves.T == sympy.eye(n) and all(a.is_integer for a in [*moves, *forms])
        assert all(d.column == [sum(map(mul, row[1:], d.move)) for row in rows] for d in basis)

        b = [sympy.Matrix([*map(mul, d.column, weights)]) for d in basis]
        star = sympy.GramSchmidt(b)
        squares = [v.dot(v) for v in star]
        for k in range(1, n):
            mu = [b[k].dot(star[j]) / squares[j] for j in range(k)]
            assert max(map(abs, mu)) <= Fraction(1, 2)
            assert squares[k] >= (Fraction(3, 4) - mu[-1] ** 2) * squares[k - 1]
