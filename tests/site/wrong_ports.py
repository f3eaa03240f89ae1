"""Readings of the paper's methods that a port might take, each as an edit to our source."""

import ast
import inspect
import textwrap
from contextlib import contextmanager

from gomory_ref.driver import conclude
from gomory_ref.mathematics.all_integer import (
    all_integer_algorithm,
    all_integer_lambda,
    dual_feasible_start,
)
from gomory_ref.mathematics.auxiliary import mu_star
from gomory_ref.mathematics.cyclic import first_fractional_row, gomory_cut
from gomory_ref.mathematics.martin import martin_algorithm
from gomory_ref.mathematics.relaxation import proximity_bound, relax, with_tie_break
from gomory_ref.mathematics.row_search import row_search
from gomory_ref.mathematics.simplex import (
    dual_pivot_column,
    dual_pivot_row,
    dual_simplex,
    find_feasible,
    optimise,
    primal_pivot_column,
    primal_pivot_row,
    primal_simplex,
)
from gomory_ref.methods.all_integer import bounding_row
from gomory_ref.methods.modified import modified
from gomory_ref.relaxation import relaxed
from tests.mutation import install

STEEPEST, ROW_OF_VARIABLE = "key=lambda j: A[j][k]", "tableau.labels.index(tableau.nonbasic[j - 1])"
NEGATIVE, STALLS = "tableau.negative_columns()", "A[0][r] == 0"
BLAND_TO_THE_END = f"""*entering, run)
        while "bland" in entering and (J := [j for j in {NEGATIVE} if tableau.row(0)[j]]):
            tableau = primal_pivot(tableau, 0, min(J, key=lambda j: {ROW_OF_VARIABLE}), "", run)"""
MOST_NEGATIVE = "A_0 = tableau.columns[0]; k = A_0.index(min(A_0[1:]), 1); divisor = all"

# By the name of the case that must catch them: what the port does, and the edit that does it.
WRONG_PORTS = {
    "example (6)": {
        "never cuts from row 0": (first_fractional_row, "if a %", "if i and a %"),
        "cuts from the most negative row": (all_integer_algorithm, "divisor = all", MOST_NEGATIVE),
    },
    "negative entries": {
        "tests only the costs' ratios": (dual_pivot_column, "(A[j],", "(A[j][:1],"),
    },
    "return to step 1": {
        "optimises after each cut": (martin_algorithm, "while candidates", "if candidates"),
        "takes the last of two rows with one h": (row_search, "row.h", "(row.h, -row.k)"),
    },
    "three variables": {"rounds towards zero": (gomory_cut, "a % one", "abs(a) % one")},
    "infeasible origin": {
        "has no general start": (optimise, "find_feasible(tableau, run)", "tableau")
    },
    "degenerate": {"lacks Bland's rule": (primal_pivot_column, STALLS, "False")},
    "no integer point": {
        "lets the raised row lose a tie": (primal_pivot_row, " < abs(", " - (r == k) < abs("),
    },
    "ties among optima": {
        "has no lexicographic phase": (primal_pivot_column, NEGATIVE, "[]"),
        "takes the least column": (primal_pivot_column, STEEPEST, f"{STEEPEST} or A[j]"),
        "takes the rightmost": (primal_pivot_column, STEEPEST, "key=lambda j: (A[j][k], -j)"),
        "takes the first variable": (
            primal_pivot_column,
            "A[j][k])",
            f"(A[j][k], {ROW_OF_VARIABLE}))",
        ),
        "tests only row 0": (optimise, NEGATIVE, "min(tableau.row(0)[1:]) < 0"),
    },
    "two rows block": {"takes the last": (primal_pivot_row, " < abs(", " - (r != k) < abs(")},
    "three negative rows": {
        "raises the most negative": (find_feasible, "first_negative_row", "dual_pivot_row"),
    },
    "degenerate start": {"lacks the rule there": (primal_pivot_column, STALLS, f"k == {STALLS}")},
    "degenerate optimum": {
        "lacks the rule there": (primal_pivot_column, STALLS, f"{STALLS} != A[p][k]"),
    },
    "Bland's order": {
        "goes by columns": (primal_pivot_column, ROW_OF_VARIABLE, "j"),
        "takes any negative column": (
            primal_pivot_column,
            "min(J,",
            f"min(J if k else {NEGATIVE},",
        ),
    },
    "after Bland's rule": {"keeps to it": (primal_simplex, "*entering, run)", BLAND_TO_THE_END)},
    "covering": {
        "never starts with the dual method": (optimise, NEGATIVE, "True"),
        "takes the first negative row": (dual_simplex, "dual_pivot_row", "first_negative_row"),
        "takes the last of two": (dual_pivot_row, "min(negative,", "min(negative[::-1],"),
    },
    "unbounded optima": {
        "puts the row last": (with_tie_break, "at=1", "at=None"),
        "leaves n out of M": (with_tie_break, "n * reach", "reach"),
        "starts again": (relax, "with_tie_break(ray.tableau", "with_tie_break(tableau"),
        "multiplies all lengths": (proximity_bound, "lengths[:n]", "lengths"),
        "rounds a length up": (proximity_bound, "in row)) + 1", "in row) - 1) + 1"),
    },
    "unbounded objective": {
        "makes no second run": (
            conclude,
            "run.has_objective = False",
            'return "unbounded", "", None',
        ),
    },
    "deep cut": {f"has the cap {cap}": (modified, "= 3", f"= {cap}") for cap in (2, 4, None)},
    "cap of 0": {"takes it for no cap": (mu_star, "cap is None", "not cap")},
    "tie in the start": {
        "takes the rightmost": (primal_pivot_column, STEEPEST, "key=lambda j: (A[j][k], k and -j)"),
    },
    "no cap": {"keeps the cap": (modified, "cap = None", "cap = 3")},
    "default M": {
        "has another": (bounding_row, "= largest_sum(", "= 1 + largest_sum("),
        "rounds λ up": (all_integer_lambda, "Fraction(u, v * tableau.D)", "-(-u // v)"),
    },
    "M with no largest sum": {
        "rounds the sum up": (bounding_row, "total // 1", "-(-total // 1)"),
        "puts the row last": (bounding_row, "form.proximity, 1", "form.proximity, None"),
        "always pivots on it": (dual_feasible_start, NEGATIVE, "range(1, len(row))"),
    },
    "given M with no largest sum": {
        "puts the row last": (bounding_row, "given, at", "given, None")
    },
    "least objective": {"goes on": (all_integer_algorithm, "columns[0][0] < least", "D < 0")},
    "rows of cuts": {"searches them": (martin_algorithm, "(tableau, rows)", "(tableau, None)")},
    "last row": {
        "stops short": (martin_algorithm, "tableau.labels)", '{*tableau.labels} - {"t"})'),
    },
    "the floor": {"is lower by 1": (relaxed, "run.floor = ", "run.floor = -1 + ")},
}


@contextmanager
def edited(function, old, new):
    """For a while, a function with one piece of its source replaced."""
    before, _, after = textwrap.dedent(inspect.getsource(function)).rpartition(old)
    assert before, f"{function.__name__} no longer says {old}"
    original = function.__code__, function.__defaults__
    install(function, ast.parse(before + new + after).body[0])
    try:
        yield
    finally:
        function.__code__, function.__defaults__ = original
