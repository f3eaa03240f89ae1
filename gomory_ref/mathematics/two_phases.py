"""The two-phase start: artificial variables give a first basis, and phase 1 gets rid of them."""

from collections.abc import Collection, Sequence

from gomory_ref.mathematics.determinant import tableau_from_rows
from gomory_ref.mathematics.observer import Infeasible, Observer
from gomory_ref.mathematics.row_tableau import RowTableau, exchange, from_equations
from gomory_ref.mathematics.rows import Number
from gomory_ref.mathematics.tableau import Tableau
from gomory_ref.mathematics.textbook_simplex import textbook_primal

__all__: list[str] = []

ARTIFICIALS_REMAIN = "phase 1 cannot bring the artificial variables to 0"


class ArtificialsRemain(Infeasible):
    """The optimum of phase 1 is the proof."""


def with_artificials(start: RowTableau, equations: Collection[str] = ()) -> RowTableau:
    r"""The first tableau of phase 1, whose objective is minus the sum of the artificial variables.

    $$w = -\sum_i a_i \to \max$$

    A row whose right-hand side is negative is negated, and an artificial variable becomes its
    basic one. Each equation gets an artificial variable too. `equations` names those rows by
    their slacks, which get no column. The row of $w$ is minus the sum of the rows that have an
    artificial variable, which writes $w$ in the non-basic variables.
    Here 2x₁ + x₂ ≥ 4, x₁ ≤ 3 and x₁ + 3x₂ = 6:

    >>> from gomory_ref.mathematics.row_tableau import in_rows
    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> start = in_rows(first_tableau([1, 1], [[-2, -1], [1, 0], [1, 3]], [-4, 3, 6]))
    >>> with_artificials(start, equations=["x5"])
        x1  x2  x3  x4  a1  a2  rhs
     w  -3  -4   1   0   0   0  -10
    a1   2   1  -1   0   1   0    4
    x4   1   0   0   1   0   0    3
    a2   1   3   0   0   0   1    6

    A right-hand side of 0 needs no artificial variable, unless its row is an equation, which is
    then not negated. Here x₁ ≥ 0, 2x₁ = 0 and 3x₁ ≥ 1:

    >>> with_artificials(in_rows(first_tableau([1], [[-1], [2], [-3]], [0, 0, -1])), ["x3"])
        x1  x2  x4  a1  a2  rhs
     w  -5   0   1   0   0   -1
    x2  -1   1   0   0   0    0
    a1   2   0   0   1   0    0
    a2   3   0  -1   0   1    1
    """
    rhs = dict(zip(start.basis, start.column()))
    lacking = [name for name in start.basis if rhs[name] < 0 or name in equations]
    artificial = {name: unused(f"a{i}", start.tableau) for i, name in enumerate(lacking, 1)}
    variables = [name for name in start.variables if name not in equations]
    rows: dict[str, list[Number]] = {}
    for name in start.basis:
        row = [a for x, a in zip(start.variables, start.row(name)) if x not in equations]
        rows[name] = [-a if rhs[name] < 0 else a for a in [*row, rhs[name]]]
    w = [-sum(rows[name][j] for name in lacking) for j in range(len(variables) + 1)]
    # The artificial variables are basic, so their columns are never read.
    basis = [artificial.get(name, name) for name in start.basis]
    variables += artificial.values()
    return from_equations([w, *rows.values()], variables, basis, unused("w", start.tableau))


def phase_one(table: RowTableau, start: RowTableau, run: Observer) -> RowTableau:
    """From the first tableau of phase 1 to that of phase 2, which has the objective of `start`.

    >>> from gomory_ref.mathematics.row_tableau import in_rows
    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> def feasible(c, A, b, equations=()):
    ...     start = in_rows(first_tableau(c, A, b))
    ...     try:
    ...         print(phase_one(with_artificials(start, equations), start, Observer()))
    ...     except Infeasible as reason:
    ...         print(reason)
    >>> feasible([1, 1], [[-2, -1], [1, 0], [1, 3]], [-4, 3, 6], equations=["x5"])
        x1  x2    x3  x4   rhs
    x0   0   0  -2/5   0  14/5
    x1   1   0  -3/5   0   6/5
    x4   0   0   3/5   1   9/5
    x2   0   1   1/5   0   8/5

    If w stays below 0 there is no feasible point, as with 2 ≤ x₁ ≤ 1:

    >>> feasible([1], [[-1], [1]], [-2, 1])
    phase 1 cannot bring the artificial variables to 0

    An artificial variable may end at 0 but still be basic, as with -x₁ - x₂ = 0. The leftmost
    ordinary variable with a non-zero entry in its row then replaces it. If there is none, the
    row follows from the others, and is dropped:

    >>> feasible([1, 3], [[-1, -1]], [0], equations=["x3"])
        x1  x2  rhs
    x0   0  -2    0
    x1   1   1    0
    >>> feasible([3], [[1], [2]], [1, 2], equations=["x2", "x3"])
        x1  rhs
    x0   0    3
    x1   1    1
    """
    table = textbook_primal(table, run)
    if table.tableau.columns[0][0] < 0:
        raise ArtificialsRemain(ARTIFICIALS_REMAIN)
    real = [name for name in table.variables if name in start.variables]
    for name in table.basis:
        if name not in real and (others := [x for x, a in zip(real, table.row(name)) if a]):
            table = exchange(table, name, others[0], "artificial", run)
    run.on_note("The artificial variables are 0, so phase 1 has found a vertex.", table.tableau)
    tableau = with_objective(table.tableau, start.tableau, real)
    return RowTableau(tableau, tuple(name for name in table.basis if name in real))


def with_objective(tableau: Tableau, start: Tableau, kept: Sequence[str]) -> Tableau:
    """The rows and columns of the `kept` variables, under the objective of `start`.

    That objective is written in the variables that are non-basic in `start`, so their rows are
    substituted. With x₁ = 5/2 - x₂/2, the objective 1 + 3x₁ is 17/2 - 3x₂/2:

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> tableau = first_tableau([0], [[2]], [5]).pivot(2, 1)
    >>> with_objective(tableau, first_tableau([3], [[2]], [5], constant=1), ["x1", "x2"]).row(0)
    (17/2, 3/2)
    """
    columns = [j for j, name in enumerate(tableau.nonbasic, 1) if name in kept]
    entries = zip(*map(tableau.column, [0, *columns]))
    rows = {name: row for name, row in zip(tableau.labels, entries) if name in kept}
    constant, *costs = start.row(0)
    objective = [constant] + [0] * len(columns)
    for name, cost in zip(start.nonbasic, costs):
        objective = [total - cost * a for total, a in zip(objective, rows[name])]
    nonbasic = [tableau.nonbasic[j - 1] for j in columns]
    return tableau_from_rows([objective, *rows.values()], [start.labels[0], *rows], nonbasic)


def unused(label: str, tableau: Tableau) -> str:
    """A made-up name, primed until it is none of the tableau's.

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> unused("w", first_tableau([1], [], [])), unused("x1", first_tableau([1], [], []))
    ('w', 'x1′')
    """
    return unused(f"{label}′", tableau) if label in tableau.labels else label
