"""The root node, and stronger forms of its rows, which keep the same integer points."""

from fractions import Fraction
from math import gcd

from gomory_ref.mathematics.branching.dictionary import first_dictionary
from gomory_ref.mathematics.branching.domain import Domain, RowIndex, new_domain
from gomory_ref.mathematics.branching.dual import dual_start
from gomory_ref.mathematics.branching.events import DeadEnd, Disjunction, Reason
from gomory_ref.mathematics.branching.node import Node, Search
from gomory_ref.mathematics.branching.program import SparseRow
from gomory_ref.mathematics.rows import Vector

__all__: list[str] = []


def root_node(search: Search) -> Node | None:
    """The whole problem with a dual feasible start, or `None` if it is plainly infeasible."""
    program, run = search.program, search.run
    index = RowIndex(dict(enumerate(program.rows)), program.integer)
    root = Node(new_domain(index, program.lower, program.upper), first_dictionary(program.costs))
    root.domain.add_sides(program.rows)
    search.enter(root)
    try:
        if search.use.tightening:
            divide_rows(root, search)
            root.domain.propagate(run)
            run.on_narrow("rows", root.domain.lower, root.domain.upper, root.lp)
        root.lp = dual_start(program.costs, root.domain, run)
    except DeadEnd as end:
        search.close(root, end)
        return None
    return root


def divided_by_gcd(row: list[int]) -> Vector:
    r"""A row on integer variables, divided by the common divisor of its coefficients.

    $$\sum_j \frac{a_j}{g}\,x_j \le \Big\lfloor \frac{b}{g} \Big\rfloor, \qquad
      g = \gcd(a_1, \dots, a_n)$$

    The left side is an integer, so this is a Chvátal–Gomory cut. The row is b and then the
    coefficients. The two halves of $2x + 2y = 1$ come out as a contradiction:

    >>> divided_by_gcd([1, 2, 2]), divided_by_gcd([-1, -2, -2])
    ((0, 1, 1), (-1, -1, -1))
    """
    b, *a = row
    g = gcd(*a) or 1
    return Vector([b // g, *(a_j // g for a_j in a)])


def divide_rows(node: Node, search: Search) -> None:
    """Put in place of each row its quotient by its gcd, where that rounds the right side."""
    numbers = []
    for i, (terms, rhs, equal) in node.domain.index.rows.items():
        divisor = gcd(*terms.values()) or 1
        if rhs % divisor == 0 or not search.is_whole(terms):
            numbers.append(i)
            continue
        for sign in (1, -1) if equal else (1,):
            side, *coefficients = divided_by_gcd([sign * a for a in (rhs, *terms.values())])
            row = SparseRow(dict(zip(terms, coefficients)), side)
            numbers.append(search.add_row(row, Reason({i: Fraction(sign, divisor)})))
            search.run.on_replace(i, numbers[-1], row, "Divide row {} by its gcd")
    if len(search.rows) > len(search.program.rows):
        search.use_rows(node, sorted(numbers))


def most_excess(row: SparseRow, domain: Domain) -> int | None:
    """The most by which terms·x exceeds the right side within the bounds, if there is a most."""
    total = -row.rhs
    for j, a in row.terms.items():
        if (worst := domain.upper[j] if a > 0 else domain.lower[j]) is None:
            return None
        total += a * worst
    return total


def with_smaller_coefficients(
    i: int, row: SparseRow, excess: int, domain: Domain
) -> tuple[SparseRow, Disjunction] | None:
    r"""Coefficient tightening: no integer variable needs more weight than the row's excess.

    $$\begin{gathered} e = \max\ a \cdot x - b, \qquad J = \{\, j : |a_j| > e \,\} \\
      a'_j = \operatorname{sgn}(a_j)\,e \quad (j \in J), \qquad
      b' = b + \sum_{j \in J} (a'_j - a_j)\,w_j \end{gathered}$$

    The row is $a \cdot x \le b$. Its excess $e$ is the most by which a point within the bounds can
    violate it, and must be positive. That happens when each variable is at the bound $w_j$: the
    upper one if $a_j > 0$, and otherwise the lower one. $J$ holds only integer variables that are
    not fixed, and the result is `None` if it is empty.

    The new row allows the same integer points. If a variable of $J$ is a unit or more from $w_j$,
    both rows hold whatever the others do. If none is, the two rows say the same.
    With x ≤ 7 and y ≤ 1, the "big M" of x ≤ 100y comes down to 7:

    >>> row = SparseRow({0: 1, 1: -100}, 0)
    >>> domain = new_domain(RowIndex({0: row}, [False, True]), [0, 0], [7, 1])
    >>> with_smaller_coefficients(0, row, excess=7, domain=domain)[0]
    SparseRow(terms={0: 1, 1: -7}, rhs=0, equal=False)

    There w is 0 for y, so b stays. With x, y ≤ 1, 3x + 2y ≤ 4 becomes x + y ≤ 1:

    >>> row = SparseRow({0: 3, 1: 2}, 4)
    >>> domain = new_domain(RowIndex({0: row}, [True, True]), [0, 0], [1, 1])
    >>> with_smaller_coefficients(0, row, excess=1, domain=domain)[0]
    SparseRow(terms={0: 1, 1: 1}, rhs=1, equal=False)
    """
    lower, upper, integer = domain.lower, domain.upper, domain.index.integer
    a, b, e = row.terms, row.rhs, excess
    J = [j for j in a if abs(a[j]) > e and integer[j] and lower[j] != upper[j]]
    if not J:
        return None
    sgn = {j: 1 if a[j] > 0 else -1 for j in J}
    w = {j: (upper[j] if a[j] > 0 else lower[j]) or 0 for j in J}
    new_a = a | {j: sgn[j] * e for j in J}
    new_b = b + sum((new_a[j] - a[j]) * w[j] for j in J)
    # The two cases, for a proof.
    corner = sum(sgn[j] * w[j] for j in J)
    stepped, unmoved = Reason({}, side=e), Reason({i: 1}, side=max(abs(a[j]) for j in J) - e)
    return SparseRow(new_a, new_b), Disjunction(sgn, corner - 1, stepped, unmoved)


def stronger(i: int, row: SparseRow, domain: Domain) -> tuple[SparseRow, Disjunction] | None:
    """A row with smaller coefficients, if it is an inequality that has room for that."""
    excess = None if row.equal else most_excess(row, domain)
    if excess is None or excess <= 0:
        return None
    return with_smaller_coefficients(i, row, excess, domain)


def tighten_coefficients(node: Node, search: Search) -> None:
    """Drop the rows that the bounds imply, and shrink the coefficients that are too large."""
    numbers = []
    for i, row in node.domain.index.rows.items():
        if found := stronger(i, row, node.domain):
            numbers.append(search.add_row(*found))
            search.run.on_replace(i, numbers[-1], found[0], "Tighten the coefficients of row {}")
        elif row.equal or (excess := most_excess(row, node.domain)) is None or excess > 0:
            numbers.append(i)
    search.use_rows(node, sorted(numbers))
