"""The primal and dual simplex methods by the textbook's rules, which can cycle."""

from gomory_ref.mathematics.observer import NegativeRow, Observer
from gomory_ref.mathematics.row_tableau import RowTableau, exchange
from gomory_ref.mathematics.simplex import Ray
from gomory_ref.mathematics.tableau import Tableau
from gomory_ref.mathematics.textbook_rules import (
    dual_entering_column,
    dual_leaving_row,
    entering_column,
    leaving_row,
)

__all__: list[str] = []


class Stalled(Exception):
    """The textbook's rules cycle or tail off. The lexicographic ones can go on from `tableau`."""

    def __init__(self, reason: str, tableau: Tableau) -> None:
        super().__init__(reason)
        self.tableau = tableau


def textbook_primal(table: RowTableau, run: Observer) -> RowTableau:
    """From a feasible tableau, pivot until no reduced cost is negative.

    >>> from gomory_ref.mathematics.row_tableau import from_equations, in_rows
    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> def primal(table):
    ...     try:
    ...         table = textbook_primal(table, Observer())
    ...         print(table.basis, table.column())
    ...     except (Ray, Stalled) as reason:
    ...         print(reason)
    >>> primal(in_rows(first_tableau([79, 14], [[2, 7], [14, 5]], [39, 35])))
    ('x3', 'x1') (34, 5/2)

    A column with no positive entry is a ray:

    >>> primal(in_rows(first_tableau([1, 2, 0], [[1, -1, 1]], [3])))
    x2 can grow without limit

    At a degenerate vertex the rules can cycle. Six pivots lead back to this tableau:

    >>> from gomory_ref.mathematics.rows import fractions
    >>> rows = "-10 57 9 24 0 0 0", "1/2 -11/2 -5/2 9 1 0 0", "1/2 -3/2 -1/2 1 0 1 0"
    >>> primal(from_equations([*map(fractions, rows)], variables="abcdef", basis="ef"))
    A basis has come round again.
    """
    seen: set[frozenset[str]] = set()
    while (p := entering_column(table.costs())) is not None:
        remember_basis(table, seen)
        entering = table.variables[p]
        r = leaving_row(table.column(), table.column(entering))
        if r is None:
            raise Ray(table.tableau, table.tableau.nonbasic.index(entering) + 1)
        table = exchange(table, table.basis[r], entering, "textbook-primal", run)
    return table


def textbook_dual(table: RowTableau, run: Observer) -> RowTableau:
    """From a tableau with no negative reduced cost, pivot until no right-hand side is negative.

    In min 2x₁ + 3x₂ with x₁ + 2x₂ ≥ 3, the ratio 3/2 beats 2/1:

    >>> from gomory_ref.mathematics.row_tableau import in_rows
    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> textbook_dual(in_rows(first_tableau([-2, -3], [[-1, -2]], [-3])), Observer())
         x1  x2    x3   rhs
    x0  1/2   0   3/2  -9/2
    x2  1/2   1  -1/2   3/2

    With x₁ ≥ 1 and x₂ ≥ 2 it takes two pivots, and each variable stays in the row that it took:

    >>> start = in_rows(first_tableau([-1, -1], [[-1, 0], [0, -1]], [-1, -2]))
    >>> table = textbook_dual(start, Observer())
    >>> table.basis, table.column()
    (('x1', 'x2'), (1, 2))

    A negative row with no negative entry proves that there is no feasible point:

    >>> try:
    ...     textbook_dual(in_rows(first_tableau([-1], [[1]], [-1])), Observer())
    ... except NegativeRow as reason:
    ...     print(reason)
    x2 is negative and nothing can raise it
    """
    seen: set[frozenset[str]] = set()
    run.on_bound(table.tableau)
    while (r := dual_leaving_row(table.column())) is not None:
        remember_basis(table, seen)
        leaving = table.basis[r]
        p = dual_entering_column(table.costs(), table.row(leaving))
        if p is None:
            raise NegativeRow(label=leaving)
        table = exchange(table, leaving, table.variables[p], "textbook-dual", run)
        run.on_bound(table.tableau)
    return table


def remember_basis(table: RowTableau, seen: set[frozenset[str]]) -> None:
    """Add a basis to those seen. If it is among them, the rules may go round for ever."""
    if frozenset(table.basis) in seen:
        raise Stalled("A basis has come round again.", table.tableau)
    seen.add(frozenset(table.basis))
