"""The dual and primal simplex methods, both lexicographic and neither able to cycle.

They maximise x₀, then among ties the variable of row 1, then that of row 2, and so on.
A tableau is optimal when no variable is negative and no column is lexicographically negative.
"""

from collections.abc import Sequence

from gomory_ref.mathematics.observer import NegativeRow, Observer, Unbounded, pivot
from gomory_ref.mathematics.rows import Number, Row
from gomory_ref.mathematics.tableau import Tableau

__all__: list[str] = []


class Ray(Unbounded):
    """The variable of `column` can grow for ever, and the point rises lexicographically."""

    def __init__(self, tableau: Tableau, column: int) -> None:
        super().__init__(f"{tableau.nonbasic[column - 1]} can grow without limit")
        self.tableau, self.column = tableau, column


def optimise(tableau: Tableau, run: Observer) -> Tableau:
    """Find the lexicographic optimum from any tableau, feasible or not.

    Here dual feasible means that every column is lexicographically positive: it is not enough
    that row 0 has no negative entry. Only such a tableau goes straight to the dual method.

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> optimise(first_tableau([79, 14], [[2, 7], [14, 5]], [39, 35]), Observer()).column(0)
    (395/2, 5/2, 0, 34, 0)

    A dual feasible start needs only the dual method: min x₁ with 2x₁ ≥ 3.

    >>> optimise(first_tableau([-1], [[-2]], [-3]), Observer()).column(0)
    (-3/2, 3/2, 0)

    If the start is neither primal nor dual feasible, a feasible point is found first. This is
    max x₁ with 1 ≤ x₁ ≤ 3:

    >>> optimise(first_tableau([1], [[-1], [1]], [-1, 3]), Observer()).column(0)
    (3, 3, 2, 0)
    """
    if tableau.negative_columns():
        tableau = primal_simplex(find_feasible(tableau, run), run)
    return dual_simplex(tableau, run)


def dual_simplex(tableau: Tableau, run: Observer) -> Tableau:
    """Remove negative variables, the most negative first, keeping every column positive.

    A tie goes to the first row. Each pivot subtracts a positive multiple of a
    lexicographically positive column from column 0. So column 0 falls strictly, and no
    tableau can come twice. Here x₁ ≤ 2 is added to tableau (7):

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> tableau = first_tableau([79, 14], [[2, 7], [14, 5], [1, 0]], [39, 35, 2]).pivot(4, 1)
    >>> dual_simplex(tableau, Observer()).column(0)
    (888/5, 2, 7/5, 126/5, 0, 0)

    Here x₂ = x₁ - 1, x₃ = 2x₁ - 2 and x₄ = 2x₁ - 2 are all negative. The last two tie for the
    most negative, so the rule takes the first of them, x₃:

    >>> dual_simplex(first_tableau([-1], [[-1], [-2], [-2]], [-1, -2, -2]), Observer()).nonbasic
    ('x3',)

    Raising one variable can make another negative. With 3x₁ + x₂ ≥ 3 and x₂ ≥ 4, starting where
    x₁ = 1 - x₂/3, the first pivot leaves x₁ at -1/3, and the second raises it to 0:

    >>> tableau = first_tableau([-2, -1], [[-3, -1], [0, -1]], [-3, -4]).pivot(3, 1)
    >>> dual_simplex(tableau, Observer()).column(0)
    (-4, 0, 4, 1, 0)

    The objective's row is never the pivot row, however negative it is:

    >>> dual_simplex(first_tableau([-1], [[-1]], [-1], constant=-1), Observer()).column(0)
    (-2, 1, 0)

    A negative variable that no column raises proves that there is no feasible point:

    >>> try:
    ...     dual_simplex(first_tableau([-1], [[1]], [-1]), Observer())
    ... except NegativeRow as reason:
    ...     print(reason)
    x2 is negative and nothing can raise it
    """
    run.on_bound(tableau)
    while (r := dual_pivot_row(tableau)) is not None:
        tableau = dual_pivot(tableau, tableau.labels[r], tableau.numerators(r), run, "dual")
        run.on_bound(tableau)
    return tableau


def dual_pivot_row(tableau: Tableau) -> int | None:
    r"""The row that leaves in the dual method: the most negative, and the first if they tie.

    $$r = \operatorname*{arg\,min}_{i \ge 1 \,:\, a_{i0} < 0} a_{i0}$$

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> dual_pivot_row(first_tableau([-1], [[-1], [-2], [-2]], [-1, -2, -2]))
    3

    The result is `None` if no variable is negative. The objective does not count:

    >>> print(dual_pivot_row(first_tableau([-1], [[1]], [0], constant=-5)))
    None
    """
    A_0 = tableau.columns[0]
    negative = [i for i in range(1, len(A_0)) if A_0[i] < 0]
    return min(negative, key=lambda i: A_0[i]) if negative else None


def dual_pivot(
    tableau: Tableau, label: str, row: Sequence[int], run: Observer, rule: str
) -> Tableau:
    """Pivot on a row whose variable is negative."""
    p = dual_pivot_column(tableau, row)
    if p is None:
        raise NegativeRow(label=label)
    return pivot(tableau, label, row, p, rule, run)


def dual_pivot_column(tableau: Tableau, row: Row) -> int | None:
    r"""The dual ratio test, for a row in fractions or as numerators.

    $$p = \operatorname*{arg\,lexmin}_{j \,:\, a_{rj} < 0} \frac{A_j}{|a_{rj}|}$$

    The pivot turns $A_j$ into $|a_{rj}|\,(A_j / |a_{rj}| - A_p / |a_{rp}|)$, which is
    lexicographically positive just because $p$ gives the least ratio. Columns are linearly
    independent, so there is never a tie. The result is `None` if no $a_{rj}$ is negative.
    `precedes` compares two ratios without dividing:

    $$\frac{A_j}{|a_{rj}|} \prec \frac{A_p}{|a_{rp}|} \iff |a_{rp}|\,A_j \prec |a_{rj}|\,A_p$$

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> tableau = first_tableau([79, 14], [[2, 7], [14, 5]], [39, 35]).pivot(4, 1)
    >>> tableau.numerators(0), dual_pivot_column(tableau, [-7, -9, -3])
    ([2765, 79, 199], 1)

    Here the reduced costs are 2 and 3. The larger one wins, as its ratio 3/2 is less than 2/1:

    >>> costs = first_tableau([-2, -3], [], [])
    >>> dual_pivot_column(costs, [-1, -1, -2])
    2

    Where the ratios in row 0 tie, the next row decides. In row x₁ they are -1/2 and 0/3:

    >>> dual_pivot_column(costs, [-1, -2, -3])
    1

    Only negative entries take part:

    >>> dual_pivot_column(costs, [-1, 0, -1]), dual_pivot_column(costs, [-1, 0, 1])
    (2, None)
    """
    A, a_r, p = tableau.columns, row, None
    for j in range(1, len(a_r)):
        if a_r[j] < 0 and (p is None or precedes(A[j], -a_r[j], A[p], -a_r[p])):
            p = j
    return p


def precedes(first: Row, a: Number, second: Row, b: Number) -> bool:
    """Whether `first / a` is lexicographically less than `second / b`, for positive a and b.

    >>> precedes([2, 1], 2, [1, 1], 1), precedes([1, 1], 1, [2, 1], 2), precedes([2], 2, [1], 1)
    (True, False, False)
    """
    for u, v in zip(first, second):
        if difference := u * b - v * a:
            return difference < 0
    return False


def primal_simplex(tableau: Tableau, run: Observer) -> Tableau:
    """Remove lexicographically negative columns, keeping every variable non-negative.

    Those that raise x₀ go first, but the method does not stop when x₀ is optimal.
    `primal_pivot_column` chooses each column, by Bland's rule where the point would not move.

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> primal_simplex(first_tableau([79, 14], [[2, 7], [14, 5]], [39, 35]), Observer()).row(0)
    (395/2, 79/14, 199/14)

    Among optimal points the lexicographically largest wins, here x₁ = 2 and not x₁ = 0:

    >>> primal_simplex(first_tableau([0, 1], [[1, 0], [0, 1]], [2, 3]), Observer()).column(0)
    (3, 2, 3, 0, 0)

    But a column that raises x₀ goes first. Here only x₂ does, so it is the only candidate even
    when it cannot move and Bland's rule takes over:

    >>> primal_simplex(first_tableau([0, 1], [[1, 1], [1, 0]], [0, 0]), Observer()).nonbasic
    ('x1', 'x3')

    If a variable can grow and no other falls to zero, its column is a ray. Here both columns are
    rays, and the one that raises x₀ is reported:

    >>> try:
    ...     primal_simplex(first_tableau([0, 1], [], []), Observer())
    ... except Ray as reason:
    ...     print(reason)
    x2 can grow without limit
    """
    while entering := primal_pivot_column(tableau):
        tableau = primal_pivot(tableau, 0, *entering, run)
    return tableau


def find_feasible(tableau: Tableau, run: Observer) -> Tableau:
    """The general start: raise the first negative variable, as if it were the objective.

    This is a phase 1 without artificial variables. No pivot makes a non-negative variable
    negative, so each variable that reaches zero leaves one fewer to be raised.
    Here x₂ ≥ 1 is added to example (6):

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> start = first_tableau([79, 14], [[2, 7], [14, 5], [0, -1]], [39, 35, -1])
    >>> find_feasible(start, Observer()).column(0)
    (14, 0, 1, 32, 30, 0)

    With x₁ + 2x₂ ≥ 4 and x₂ ≤ 1, x₂ enters first, since it raises the negative slack faster. It
    stops at 1, and then x₁ enters:

    >>> find_feasible(first_tableau([0, 0], [[-1, -2], [0, 1]], [-4, 1]), Observer()).column(0)
    (0, 2, 1, 0, 0)

    No column raises x₂ = -1 - 0x₁:

    >>> try:
    ...     find_feasible(first_tableau([1], [[0]], [-1]), Observer())
    ... except NegativeRow as reason:
    ...     print(reason)
    x2 is negative and nothing can raise it
    """
    while (k := first_negative_row(tableau)) is not None:
        if not (entering := primal_pivot_column(tableau, k)):
            raise NegativeRow(label=tableau.labels[k])
        tableau = primal_pivot(tableau, k, *entering, run)
    return tableau


def first_negative_row(tableau: Tableau) -> int | None:
    """The first variable that is negative, or `None`. The objective does not count.

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> first_negative_row(first_tableau([1], [[1], [1]], [-1, -5], constant=-9))
    2
    """
    return next((i for i, a in enumerate(tableau.columns[0]) if i and a < 0), None)


def primal_pivot(tableau: Tableau, k: int, p: int, rule: str, run: Observer) -> Tableau:
    """Raise the variable of row `k` by column `p`, as far as the ratio test allows."""
    r = primal_pivot_row(tableau, p, k)
    if r is None:
        raise Ray(tableau, p)
    return pivot(tableau, tableau.labels[r], tableau.numerators(r), p, rule, run)


def primal_pivot_column(tableau: Tableau, k: int = 0) -> tuple[int, str] | None:
    r"""The column that enters to raise row `k`, and the name of the rule that chose it.

    $$p = \operatorname*{arg\,min}_{j \in J} a_{kj}, \qquad J = \{\, j \ge 1 \mid a_{kj} < 0 \,\}$$

    A tie goes to the leftmost. Once $x_0$ is optimal, $J$ is the lexicographically negative
    columns instead. They all have 0 in row 0, so they tie. The result is `None` if $J$ is empty.

    If a pivot in column $p$ would not move the point, Bland's rule chooses instead. Of the columns
    in $J$, it takes the one whose variable has the first row. This prevents cycling: no pivot in
    a cycle moves the point, so all of them would be chosen by Bland's rule, which cannot cycle.

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> primal_pivot_column(first_tableau([79, 14], [[2, 7], [14, 5]], [39, 35]))
    (1, 'primal')

    The most negative reduced cost enters, and the leftmost if two are equal:

    >>> primal_pivot_column(first_tableau([1, 2, 2], [[1, 1, 1]], [1]))
    (2, 'primal')

    With x₂ ≤ 0, a pivot for x₂ would not move the point. So Bland's rule chooses, and takes x₁:

    >>> primal_pivot_column(first_tableau([1, 2], [[0, 1]], [0]))
    (1, 'bland')

    Bland's rule goes by the variables, and not by the places of their columns:

    >>> tableau = first_tableau([-1, 1], [[1, 1]], [0]).pivot(3, 1)
    >>> tableau.nonbasic, tableau.row(0), primal_pivot_column(tableau)
    (('x3', 'x2'), (0, -1, -2), (2, 'bland'))

    With no objective the columns tie. To raise row 3, which is x₁ + 2x₂ ≥ 4, x₂ is faster:

    >>> tableau = first_tableau([0, 0], [[-1, -2]], [-4])
    >>> primal_pivot_column(tableau), primal_pivot_column(tableau, k=3)
    ((1, 'primal'), (2, 'feasibility'))
    """
    A = tableau.columns
    J = [j for j in range(1, len(A)) if A[j][k] < 0]
    if not J and k == 0:
        J = tableau.negative_columns()
    if not J:
        return None
    p = min(J, key=lambda j: A[j][k])
    r = primal_pivot_row(tableau, p, k)
    if r is not None and A[0][r] == 0:
        return min(J, key=lambda j: tableau.labels.index(tableau.nonbasic[j - 1])), "bland"
    return p, "feasibility" if k else "primal"


def primal_pivot_row(tableau: Tableau, p: int, k: int = 0) -> int | None:
    r"""The primal ratio test: the first variable to reach zero as that of column `p` grows.

    $$r = \operatorname*{arg\,min}_{i \ge 1 \,:\, a_{i0} \ge 0,\ a_{ip} > 0}
      \frac{a_{i0}}{a_{ip}}$$

    A row that takes part in this minimum is said to block. A tie goes to the first row, and the
    result is `None` if no row blocks. In the general start the negative variable of row `k` is
    being raised, so $a_{kp} < 0$. The move then also ends when that variable reaches zero, and row
    `k` wins a tie. Row $i$ is compared with the best so far without dividing:

    $$\frac{a_{i0}}{a_{ip}} < \frac{a_{r0}}{a_{rp}} \iff a_{i0}\,|a_{rp}| < |a_{r0}|\,a_{ip}$$

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> primal_pivot_row(first_tableau([79, 14], [[2, 7], [14, 5]], [39, 35]), p=1)
    4

    The ratios 4/2 and 2/1 tie, so the first row wins. A ratio of zero beats both:

    >>> primal_pivot_row(first_tableau([1], [[2], [1]], [4, 2]), p=1)
    2
    >>> primal_pivot_row(first_tableau([1], [[2], [1], [5]], [4, 2, 0]), p=1)
    4

    A row does not block if its entry is zero or negative, or if its variable is already negative:

    >>> print(primal_pivot_row(first_tableau([1], [[0], [-1], [1]], [0, 1, -1]), p=1))
    None

    The problem's own variables block like any other, but the objective never does:

    >>> tableau = first_tableau([2, 1], [[1, 1]], [3]).pivot(3, 1)
    >>> tableau.column(2), primal_pivot_row(tableau, p=2)
    ((1, 1, -1, 0), 1)
    >>> primal_pivot_row(first_tableau([-1], [[-1]], [-3]), p=1, k=2)
    2

    Row 3 is negative and reaches zero at x₁ = 2. Row 2 blocks at x₁ = 2 in the first case, which
    is a tie, and at x₁ = 1 in the second:

    >>> primal_pivot_row(first_tableau([1], [[1], [-3]], [2, -6]), p=1, k=3)
    3
    >>> primal_pivot_row(first_tableau([1], [[1], [-3]], [1, -6]), p=1, k=3)
    2
    """
    A_0, A_p, r = tableau.columns[0], tableau.columns[p], k or None
    for i in range(1, len(A_0)):
        blocks = A_0[i] >= 0 and A_p[i] > 0
        if blocks and (r is None or A_0[i] * abs(A_p[r]) < abs(A_0[r]) * A_p[i]):
            r = i
    return r
