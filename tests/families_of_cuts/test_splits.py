"""The Gomory, GMI, MIR and lift-and-project families, against enumeration and known values."""

import io
import random
from collections import Counter
from contextlib import suppress
from fractions import Fraction

import pytest

from gomory_ref import Constraint, Problem, solve
from gomory_ref.form import standard_form
from gomory_ref.mathematics.families.gmi import best_split, gmi_cuts
from gomory_ref.mathematics.families.lift_and_project import cut_generating_lp
from gomory_ref.mathematics.families.mir import mir_cuts, mixed_integer_rounding
from gomory_ref.mathematics.families.reasons import given, summed, two_cases
from gomory_ref.mathematics.families.region import (
    DoesNotApply,
    Point,
    fractional_variables,
    region_from,
)
from gomory_ref.mathematics.families.split import intersection_cut
from gomory_ref.mathematics.families.table import FAMILIES
from gomory_ref.mathematics.families.vertex import has_integer_slack, tableau_rows
from gomory_ref.mathematics.mixed_cut import mixed_integer_cut
from gomory_ref.mathematics.rows import fractions
from gomory_ref.proofs.checker import Certificate
from gomory_ref.proofs.listing import entries
from gomory_ref.proofs.premises import Facts, Premises
from gomory_ref.proofs.reasons import line_of
from gomory_ref.proofs.writing import vipr
from gomory_ref.run import Infeasible, Run, Unbounded
from gomory_ref.separation import (
    nearer_a_vertex,
    optimal_vertex,
    point_in,
    region_of,
    with_whole_bounds,
)
from tests.families_of_cuts.audit import audit, awkward_region, dot, feasible_corners
from tests.oracles import random_problem

OURS = ["gomory", "gmi", "mir", "lift-and-project"]


def cuts_of(name, region, point):
    with suppress(DoesNotApply):
        yield from FAMILIES[name].cuts(region, point)


def at_a_vertex(region, x):
    point = point_in(region, x)
    while x := nearer_a_vertex(region, point):
        point = point_in(region, x)
    return point


def awkward_cases(count, most=4):
    """A region, and a point that is a vertex two times in three."""
    for seed in range(count):
        region, x = awkward_region(random.Random(f"splits/{seed}"), most)
        yield region, (at_a_vertex if seed % 3 else point_in)(region, x)


def optimal_cases(count):
    """A problem in general form, its region, and its LP optimum."""
    for seed in range(count):
        problem = random_problem(random.Random(seed), continuous=seed % 2 * 0.4)
        form = standard_form(with_whole_bounds(problem))
        region = region_of(form.problem)
        with suppress(Infeasible, Unbounded):
            yield form.problem, region, optimal_vertex(region, Run(form))


def test_every_cut_removes_the_point_and_no_feasible_one():
    counts = Counter()
    for region, point in [*awkward_cases(900), *(case[1:] for case in optimal_cases(600))]:
        cuts = [(name, cut) for name in OURS for cut in cuts_of(name, region, point)]
        corners = [*feasible_corners(region)] if cuts else []
        for name, cut in cuts:
            audit(region, cut)
            assert dot(cut.a, point.x) > cut.b
            assert all(dot(cut.a, x) <= cut.b for x in corners)
            counts[name] += bool(corners)
    assert min(counts[name] for name in OURS) > 300, counts


def test_every_fractional_variable_of_a_vertex_gets_its_cuts():
    seen = 0
    for _, region, point in optimal_cases(400):
        assert len(point.tight) == len(point.x)
        count = len(fractional_variables(region, point))
        for name in OURS if all(region.integer) else OURS[1:]:
            assert name == "mir" or len([*cuts_of(name, region, point)]) == count
        seen += count
    assert seen > 100


def test_cuts_may_be_made_from_cuts():
    seen = 0
    for problem, region, point in optimal_cases(200):
        grown = region._replace(rows=[*region.rows, *gmi_cuts(region, point)])
        rows = [Constraint(dict(enumerate(r.a)), "<=", r.b) for r in grown.rows]
        form = standard_form(Problem.from_parts(problem.sense, problem.c, problem.variables, rows))
        with suppress(Infeasible):
            point = optimal_vertex(grown, Run(form))
            for cut in (cut for name in OURS for cut in cuts_of(name, grown, point)):
                audit(region, cut)
                assert cut.violation(point.x) > 0
                seen += 1
    assert seen > 20


def test_the_gmi_cut_is_that_of_the_formula():
    seen = 0
    for _, region, point in optimal_cases(400):
        for (k, source), cut in zip(tableau_rows(region, point), gmi_cuts(region, point)):
            entries, rows = zip(*source)
            integer = [has_integer_slack(row, region.integer) for row in rows]
            f_0, *gamma = (-a for a in mixed_integer_cut([point.x[k], *entries], integer))
            total = summed(zip(gamma, rows))
            assert (cut.a, cut.b) == (total.a, total.b - f_0)
            seen += 1
    assert seen > 100


def test_the_mir_formula_is_the_textbooks_and_is_what_the_two_cases_give():
    rng = random.Random(0)
    for _ in range(300):
        *a, b = (Fraction(rng.randint(-20, 20), rng.randint(1, 6)) for _ in range(4))
        integer, f_0 = [rng.random() < 0.6 for _ in a], b % 1
        expected = tuple(
            a_j // 1 + max(a_j % 1 - f_0, 0) / (1 - f_0) if whole else min(a_j, 0) / (1 - f_0)
            for a_j, whole in zip(a, integer)
        )
        assert mixed_integer_rounding(a, b, integer) == (expected, b // 1)
        region = region_from([a], [b])
        source = [(1, region.rows[0]), *zip(a, region.lower)]
        cut = intersection_cut(best_split(source, [False, *integer]))
        assert (cut.a, cut.b) == (expected, b // 1)


def test_the_mir_family_finds_the_known_cut():
    a, integer = fractions("10/3 1 11/4 -1"), [True, True, True, False]
    region = region_from([a], [Fraction(21, 2)], integer=integer)
    [cut] = mir_cuts(region, Point(fractions("0 21/2 0 0")))
    assert (cut.a, cut.b) == (fractions("3 1 5/2 -2"), 10)


def is_between_the_cases(rows, below, above, x):
    """Whether x = y + z, with y in λ times the one case and z in 1 - λ times the other."""
    A = [[*row.a, -row.b] for row in (below, *rows)]
    A += [[*(-a for a in row.a), row.b] for row in (above, *rows)]
    b = [0] * (len(rows) + 1) + [row.b - dot(row.a, x) for row in (above, *rows)]
    bounds = [(None, None)] * len(x) + [(0, 1)]
    lp = Problem([0] * len(bounds), A, b, bounds=bounds, integrality=0, sense="max")
    return solve(lp).status == "optimal"


def test_the_lp_finds_a_cut_just_when_the_split_has_one():
    outcomes = Counter()
    for region, point in awkward_cases(350, most=3):
        for k in fractional_variables(region, point):
            x, rows = point.x, region.inequalities()
            cases = two_cases([int(j == k) for j in range(len(x))], x[k] // 1)
            is_cut_off = cut_generating_lp(rows, *cases, x).violation(x) > 0
            assert is_cut_off != is_between_the_cases(rows, *cases, x)
            outcomes[is_cut_off] += 1
    assert min(outcomes[True], outcomes[False]) > 30


def is_proved(problem, cut):
    """Whether the checker accepts the cut's lines as a bound on its own left side."""
    aim = Problem.from_parts("max", cut.a, problem.variables, problem.constraints)
    premises = Premises(aim)
    line = line_of(cut, Facts(premises.lines))
    text = vipr(premises, entries(premises, line), None, "")
    if not line.is_absurd:
        text = text.replace("RTP infeas", f"RTP range -inf {cut.b}")
    return Certificate(io.BytesIO(text.encode())).theorem


def as_problem(region):
    bounds = [(lo and -lo.b, hi and hi.b) for lo, hi in zip(region.lower, region.upper)]
    # Wider by a half, an integer variable's bound has to be rounded in the proof.
    for j, (low, high) in enumerate(bounds):
        if region.integer[j] and high is not None and j % 2:
            bounds[j] = low, high + Fraction(1, 2)
    A, b = [row.a for row in region.rows], [row.b for row in region.rows]
    return Problem([0] * len(bounds), A, b, bounds=bounds, integrality=region.integer, sense="max")


@pytest.mark.parametrize("name", FAMILIES)
def test_the_checker_accepts_the_cuts_of_every_family(name):
    seen = 0
    for region, point in awkward_cases(300, most=5 if name not in OURS else 3):
        problem = as_problem(region)
        region = region_of(problem)
        for cut in cuts_of(name, region, point_in(region, point.x)):
            assert is_proved(problem, cut)
            seen += 1
    assert seen > 20


def test_a_long_chain_of_reasons_is_proved_without_recursion_and_each_step_once():
    cut = given([2], 5)
    for _ in range(3000):
        cut = summed([(Fraction(1, 2), cut), (Fraction(1, 2), cut)])
    known, lines = Facts(Premises(Problem([1], [[2]], [5], sense="max")).lines), {}
    line = line_of(cut, known, lines)
    assert (line.terms, line.rhs, len(lines)) == ({0: 2}, 5, 3001)
    assert line_of(cut, known, lines) is line
