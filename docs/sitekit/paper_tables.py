"""The tables of the worked example and of the notes on the paper."""

from fractions import Fraction

from gomory_ref import Problem, Result, Tableau, parse, solve
from gomory_ref.errata import printed_transforms, restarts_from_nowhere
from gomory_ref.exact import Row, Vector
from gomory_ref.experiment import paper_problem
from gomory_ref.methods.auxiliary import Depth
from gomory_ref.methods.euclid import martin_cut, transforms
from gomory_ref.methods.row_search import (
    candidate,
    denominators,
    row_search,
    skipped_transforms,
    transform_count,
    walked_transforms,
)
from gomory_ref.paper import problem_6, tableau_7
from gomory_ref.render.blocks import Grid, Line, Name, Piece, grid
from gomory_ref.render.narration.layouts import tableau_grid
from gomory_ref.render.narration.moves import moves
from gomory_ref.render.narration.phrases import inequality, vector
from gomory_ref.render.narration.sources import explain_depth, search_grid
from gomory_ref.render.writers.html import write_html
from gomory_ref.steps import Cut, Pivot
from sitekit.template import Html
from sitekit.widgets import run

PAPER_M = 20
"""The least M that gives the paper's count of all-integer cuts."""
PRINTED_CUTS = {"cyclic": 5, "modified": 3, "all-integer": 4, "martin": 2}
"""The counts of cuts that the paper prints for example (6)."""

DIET_LP = parse("min 5x + 4y; 4x + 2y >= 9; 2x + 5y >= 11; x, y >= 0; continuous x, y")
RESTART = Problem([8, 9], A_ub=[[1, 4], [5, 4]], b_ub=[7, 17], sense="max")


def as_in_paper(method: str) -> Result:
    """A run on example (6) under the paper's conditions."""
    return run(method, M=PAPER_M) if method == "all-integer" else run(method)


def cuts_of(result: Result) -> list[Cut]:
    """The cuts of a traced run."""
    return [step for step in result.steps if isinstance(step, Cut)]


def pivots_of(result: Result) -> list[Pivot]:
    """The pivots of a traced run."""
    return [step for step in result.steps if isinstance(step, Pivot)]


def tableau_after(result: Result, pivots: int) -> Tableau:
    """The tableau after so many pivots."""
    return pivots_of(result)[pivots - 1].after


def pivot_table(result: Result, number: int) -> Grid:
    """The tableau on which a pivot is made, with its marks."""
    move = [move for move in moves(result.steps) if move.pivot][number - 1]
    assert move.tableau
    return tableau_grid(move.tableau, move.pivot, getattr(move.step, "source", None))


def chosen_row(tableau: Tableau) -> int:
    """The row that the row search takes."""
    return row_search(tableau, len(tableau.labels))[0].k


def cut_counts() -> Grid:
    """Each method's work on example (6), beside the paper's count."""
    results = {method: as_in_paper(method) for method in PRINTED_CUTS}
    return Grid(
        [[cell] for cell in ("method", "cuts", "in the paper", "pivots", "optimum", "at")],
        [
            [
                [name],
                [r.cuts],
                [PRINTED_CUTS[name]],
                [r.pivots],
                [r.objective or 0],
                vector(r.x or ()),
            ]
            for name, r in results.items()
        ],
    )


def cut_table(result: Result) -> Grid:
    """Each cut of a run: its source row, its row, and its meaning."""
    rows: list[list[Line]] = [
        [
            [Name(cut.tableau.labels[-1])],
            [Name(cut.tableau.labels[cut.source or 0])],
            vector(cut.row),
            inequality(cut.inequality),
        ]
        for cut in cuts_of(result)
    ]
    return Grid([["cut"], ["from"], ["row"], ["that is"]], rows)


def auxiliary_of(cut: Cut) -> Html:
    """The auxiliary problem behind a cut of the modified algorithm."""
    assert isinstance(cut.work, Depth)
    return Html(write_html(explain_depth(cut.tableau, cut.source or 0, cut.work)))


def search_table(tableau: Tableau) -> Grid:
    """The row search in a tableau."""
    return search_grid(tableau, row_search(tableau, len(tableau.labels)))


def transform_5_table(tableau: Tableau, k: int) -> Grid:
    """Transform (5) on row `k`, as in the paper's Tables 1 and 2. Fractions stay unreduced."""
    alpha = candidate(tableau, k).alpha
    first = tableau.D + alpha * skipped_transforms(alpha, tableau.D)
    remainders = list(denominators(alpha, first))
    entries = [f"{alpha}/{c}".replace("-", "−") for c in [first, *remainders[:-1]]]
    rows: list[list[Piece]] = [[Name("a"), *entries], [Name("c"), *remainders]]
    return grid([Name("l"), *range(1, len(remainders) + 1)], rows)


def transform_4_table(tableau: Tableau, k: int) -> Grid:
    """Every quantity of transform (4) on row `k`, stage by stage."""
    _, p, alpha, _ = candidate(tableau, k)
    rows: list[list[Line]] = []
    for number, stage in enumerate(transforms(tableau.row(k), p, tableau.D), 1):
        c = stage.c[p]
        g: Line = [Fraction(c - alpha, stage.D * c)] if c else []
        rows.append([[number], vector(stage.row), vector(stage.b), vector(stage.c), [stage.D], g])
    return Grid([[Name(letter)] for letter in "labcDg"], rows)


def misprint_table() -> Grid:
    """Row 0 of tableau (7) under both forms of (4), the cuts, and their slack at the optimum."""
    tableau = tableau_7()
    row, p = tableau.row(0), candidate(tableau, 0).p
    right = [stage.row for stage in transforms(row, p, tableau.D)]
    printed = list(printed_transforms(row, p, tableau.D))
    final = tableau_after(run("cyclic"), 0)
    optimum = dict(zip(final.labels, final.column(0)))

    def slack(cut: Row) -> Line:
        return [cut[0] - sum(a * optimum[name] for a, name in zip(cut[1:], tableau.nonbasic))]

    cuts: list[Vector] = [martin_cut(row, stages[-1], p) for stages in (right, printed)]
    rows: list[list[Line]] = [
        [[f"stage {i}"], vector(a), vector(b)] for i, (a, b) in enumerate(zip(right, printed), 1)
    ]
    rows += [[["cut"], *map(vector, cuts)], [["slack at the optimum"], *map(slack, cuts)]]
    return Grid([[""], ["corrected"], ["as printed"]], rows)


def count_table(*pairs: tuple[int, int]) -> Grid:
    """h = λ + v beside the direct count, for some α and |D|."""
    rows = []
    for alpha, D in pairs:
        lam, direct = skipped_transforms(alpha, D), len(list(denominators(alpha, D)))
        rows.append(
            [
                alpha,
                D,
                lam,
                D + alpha * lam,
                walked_transforms(alpha, D),
                transform_count(alpha, D),
                direct,
            ]
        )
    return grid(["α", "|D|", "λ", "c⁽⁰⁾", "v", "h", "direct count"], rows)


def bound_table(*bounds: int) -> Grid:
    """The all-integer algorithm's cuts on example (6), for each M."""
    counts = [solve(problem_6(), "all-integer", M=M).cuts for M in bounds]
    return grid([Name("M"), *(f"{M:,}" for M in bounds)], [["cuts", *counts]])


def literal_optima(count: int) -> int:
    """How many random problems have x = 0 as an optimum if the generator's sign is as printed."""
    problems = (paper_problem(6, index) for index in range(count))
    flipped = (
        Problem.from_parts("max", [-c for c in p.c], p.variables, p.constraints) for p in problems
    )
    return sum(solve(problem).objective == 0 for problem in flipped)


def general_restarts(count: int) -> int:
    """On how many random 6×6 problems Martin's step 1 starts neither primal nor dual feasible."""
    return sum(restarts_from_nowhere(run("martin", paper_problem(6, i))) for i in range(count))
