"""Gomory's all-integer algorithm: ПЦА in the paper, which cites it without stating it."""

from fractions import Fraction
from typing import NamedTuple

from gomory_ref.mathematics.observer import Infeasible, NegativeRow, Observer, pivot
from gomory_ref.mathematics.relaxation import largest_sum
from gomory_ref.mathematics.rows import Number, Row, Vector, show
from gomory_ref.mathematics.simplex import first_negative_row
from gomory_ref.mathematics.tableau import Tableau

__all__: list[str] = []


class Divisor(NamedTuple):
    """The pivot column, the divisor λ, and each column's μ (`None` where it is unbounded)."""

    p: int
    lam: Fraction
    multiples: dict[int, int | None]


def all_integer_algorithm(
    tableau: Tableau, run: Observer, M: int | None = None, at: int | None = None
) -> Tableau:
    r"""The dual simplex method on cuts whose pivot is -1, so that no fraction ever arises.

    It starts from a first tableau. The source row is the first negative one, and a cut's row is
    not kept. There is no integer point if a cut takes $x_0$ below
    $a_{00} + M \min(0, c_1, \dots, c_n)$, the least value that $M$ allows.

    `M` is an upper bound on the sum of the variables. It gets a row of its own, which goes last
    unless `at` says where. In an unbounded region `M` must be given. There `solve` passes `at=1`,
    and as `M` the sum at the relaxation's optimum, rounded down, plus $n$ times the proximity
    bound. The number of cuts depends on M, and the M below gives the paper's.

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> start, run = first_tableau([79, 14], [[2, 7], [14, 5]], [39, 35]), Observer()
    >>> all_integer_algorithm(start, run, M=20).column(0), run.cuts
    ((172, 2, 1, 28, 2, 17), 4)

    By default M is the largest sum in the LP relaxation, rounded down. One LP finds it, here 5:

    >>> run = Observer()
    >>> all_integer_algorithm(start, run).column(0), run.cuts
    ((172, 2, 1, 28, 2, 2), 2)

    The optimum may equal the least value that M allows. If x₀ falls below that, the problem is
    infeasible:

    >>> all_integer_algorithm(first_tableau([-2], [[-1]], [-3]), run, M=3).column(0)
    (-6, 3, 0, 0)
    >>> try:
    ...     all_integer_algorithm(first_tableau([-1], [[-1]], [-4]), run, M=3)
    ... except Infeasible as reason:
    ...     print(reason)
    the bound fell below the least value that an optimum could have

    It is also infeasible if a source row has no negative entry:

    >>> try:
    ...     all_integer_algorithm(first_tableau([-1], [[1]], [-1]), run, M=3)
    ... except Infeasible as reason:
    ...     print(reason)
    x2 is negative and nothing can raise it
    """
    M = largest_sum(tableau, Observer()) if M is None else M
    least = least_objective(tableau, M)
    tableau = dual_feasible_start(tableau, M, run, at)
    run.on_bound(tableau)
    while (k := first_negative_row(tableau)) is not None:
        divisor = all_integer_lambda(tableau, k)
        if divisor is None:
            raise NegativeRow(label=tableau.labels[k])
        cut = all_integer_cut(tableau.numerators(k), divisor.lam)
        slack = run.on_cut(tableau, cut, k, divisor)
        tableau = pivot(tableau, slack, cut, divisor.p, "all-integer", run)
        run.on_bound(tableau)
        if tableau.columns[0][0] < least:
            raise Infeasible("the bound fell below the least value that an optimum could have")
    return tableau


def all_integer_cut(row: Row, lam: Number) -> Vector:
    r"""The all-integer cut from a source row.

    $$s = \Big\lfloor \frac{a_{k0}}{\lambda} \Big\rfloor
        + \sum_{j=1}^{n} \Big\lfloor \frac{a_{kj}}{\lambda} \Big\rfloor (-x_{N_j}), \qquad s \ge 0$$

    Divide $\sum a_{kj} x_{N_j} \le a_{k0}$ by $\lambda > 0$. Rounding the left side down
    keeps it true. The left side is then an integer, so the right can be rounded down too.
    With $\lambda = u / v$ no fraction is needed:

    $$\Big\lfloor \frac{a_{kj}}{\lambda} \Big\rfloor = \Big\lfloor \frac{a_{kj}\,v}{u} \Big\rfloor$$

    The first source row of example (6), with M = 20:

    >>> all_integer_cut((-1, -2, 5), lam=2)
    (-1, -1, 2)

    λ need not be an integer. Divided by 3/2 this row is (-8/3, -2, -2/3, 0, 10/3):

    >>> all_integer_cut((-4, -3, -1, 0, 5), lam=Fraction(3, 2))
    (-3, -2, -1, 0, 3)
    """
    u, v = lam.numerator, lam.denominator
    return Vector([a * v // u for a in row])


def all_integer_lambda(tableau: Tableau, k: int) -> Divisor | None:
    r"""The least $\lambda$ that makes the pivot $-1$ and keeps every column positive.

    $$p = \operatorname*{arg\,lexmin}_{j \,:\, a_{kj} < 0} A_j, \qquad
      \lambda = \max_{j \,:\, a_{kj} < 0} \frac{-a_{kj}}{\mu_j}, \qquad \mu_p = 1$$

    The pivot adds $\lfloor a_{kj} / \lambda \rfloor A_p$ to $A_j$, so where $a_{kj} < 0$ it
    subtracts a multiple of $A_p$. Column $j$ stays lexicographically positive if that multiple is
    at most $\mu_j$, which needs $\lambda \ge -a_{kj} / \mu_j$. An unbounded $\mu_j$ sets no limit.
    The result is `None` if no $a_{kj}$ is negative. The largest ratio so far is kept as $u / v$,
    and compared without dividing:

    $$\frac{-a_{kj}}{\mu_j} > \frac{u}{v} \iff -a_{kj}\,v > u\,\mu_j$$

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> start = first_tableau([79, 14], [[2, 7], [14, 5]], [39, 35])
    >>> tableau = dual_feasible_start(start, 20, Observer())
    >>> tableau.row(3), all_integer_lambda(tableau, 3)
    ((-1, -2, 5), Divisor(p=1, lam=Fraction(2, 1), multiples={1: 1}))

    With the reduced costs 5 and 2, column 2 can be subtracted twice from column 1. So μ₁ = 2,
    and λ = max(7/2, 3/1):

    >>> all_integer_lambda(first_tableau([-5, -2], [[-7, -3]], [-9]), 3)
    Divisor(p=2, lam=Fraction(7, 2), multiples={1: 2, 2: 1})
    >>> all_integer_lambda(first_tableau([-5, -2], [[-7, -4]], [-9]), 3).lam
    Fraction(4, 1)

    Here column 1 has its first non-zero entry in row 0, and column 2 lower down. So μ₁ is
    unbounded, and sets no limit:

    >>> tableau = dual_feasible_start(first_tableau([-1, 0], [[-2, 1]], [2]), 5, Observer())
    >>> tableau.row(3), all_integer_lambda(tableau, 3)
    ((-3, -3, -1), Divisor(p=2, lam=Fraction(1, 1), multiples={1: None, 2: 1}))

    A column whose entry is 0 takes no part, though it is the least:

    >>> all_integer_lambda(first_tableau([-5, -2], [[-1, 0]], [-9]), 3)
    Divisor(p=1, lam=Fraction(1, 1), multiples={1: 1})
    >>> print(all_integer_lambda(first_tableau([-5, -2], [[1, 0]], [-9]), 3))
    None

    The formula holds for fractions too. Here row 1 is (3/2, -1/2):

    >>> all_integer_lambda(first_tableau([-1], [[-2]], [-3]).pivot(2, 1), 1).lam
    Fraction(1, 2)
    """
    A = tableau.columns
    J = [j for j in range(1, len(A)) if A[j][k] < 0]
    if not J:
        return None
    p = min(J, key=A.__getitem__)
    mu = {j: 1 if j == p else column_multiple(A[j], A[p]) for j in J}
    u, v = 0, 1
    for j, mu_j in mu.items():
        if mu_j is not None and -A[j][k] * v > u * mu_j:
            u, v = -A[j][k], mu_j
    return Divisor(p, Fraction(u, v * tableau.D), mu)  # A holds numerators over D.


def column_multiple(column: Row, pivot_column: Row) -> int | None:
    r"""How often the pivot column can be subtracted from a larger one that must stay positive.

    $$\mu_j = \max\{\, \mu \in \mathbb{Z} \mid A_j \succ \mu A_p \,\}$$

    Let $i$ be the first row in which either column is not zero. If $a_{ip} = 0$, any number will
    do, and the result is `None`. Otherwise divide the two entries of row $i$. If that leaves a
    remainder, the quotient is the answer. If not, the rows below decide whether it is one too many:

    $$q = \Big\lfloor \frac{a_{ij}}{a_{ip}} \Big\rfloor, \qquad
      \mu_j = \begin{cases} q & A_j \succ q A_p \\ q - 1 & \text{otherwise} \end{cases}$$

    >>> column_multiple([79, 1, 0], [65, 1, -1])
    1

    With no remainder the entries below decide: (4, 3) ≻ 2·(2, 1), but (4, 1) is not.

    >>> column_multiple([0, 4, 3], [0, 2, 1]), column_multiple([0, 4, 1], [0, 2, 1])
    (2, 1)

    If the column has a non-zero entry above the pivot column's first, there is no limit:

    >>> print(column_multiple([1, 0], [0, 1]))
    None
    """
    for a_ij, a_ip in zip(column, pivot_column):
        if a_ip:
            q, remainder = divmod(a_ij, a_ip)
            return q if remainder or list(column) > [q * a for a in pivot_column] else q - 1
        if a_ij:
            break
    return None


def dual_feasible_start(tableau: Tableau, M: int, run: Observer, at: int | None = None) -> Tableau:
    r"""A dual feasible all-integer tableau, from a first tableau by way of a bounding row.

    $$t = M - \sum_{j=1}^{n} x_j \ge 0$$

    If any column is lexicographically negative, pivot in this row on the least one. That
    subtracts it from all others and negates it, so all are then positive. The pivot is 1, so the
    entries stay integers. It counts as a pivot, and not as a cut.

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> dual_feasible_start(first_tableau([79, 14], [[2, 7], [14, 5]], [39, 35]), 20, Observer())
           1   -t  -x2
    x0  1580   79   65
    x1    20    1    1
    x2     0    0   -1
    x3    -1   -2    5
    x4  -245  -14   -9
     t     0   -1    0

    If every column is positive already, no pivot is made:

    >>> dual_feasible_start(first_tableau([-1], [], []), 20, Observer()).column(0)
    (0, 0, 20)
    """
    row = [M] + [1] * len(tableau.nonbasic)
    label = run.on_variable("t", row)
    tableau = tableau.with_row(label, row, at)
    text = f"Start from form (1) with a row that bounds the variables' sum by {show(M)}."
    run.on_note(text, tableau)
    if negative := tableau.negative_columns():
        p = min(negative, key=tableau.columns.__getitem__)
        tableau = pivot(tableau, label, row, p, "start", run)
    return tableau


def least_objective(tableau: Tableau, M: int) -> int:
    """The least x₀ in a first tableau while the variables add up to at most M.

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> least_objective(first_tableau([5, -2, -3], [], [], constant=1), M=10)
    -29
    >>> least_objective(first_tableau([5], [], []), M=10)
    0
    """
    constant, *costs = tableau.numerators(0)
    return constant - M * max([0, *costs])


def plainly_bounded(tableau: Tableau, M: int) -> bool:
    """Whether the origin is feasible and the sum of all rows shows Σ x ≤ M, with no LP.

    The rows of example (6) add up to 16x₁ + 12x₂ ≤ 74, so x₁ + x₂ ≤ 74/12:

    >>> from gomory_ref.mathematics.tableau import first_tableau
    >>> start = first_tableau([79, 14], [[2, 7], [14, 5]], [39, 35])
    >>> plainly_bounded(start, M=6), plainly_bounded(start, M=5)
    (True, False)

    The LP is needed if the sum does not bound some variable, or if a right side is negative:

    >>> plainly_bounded(first_tableau([1, 1], [[1, 0]], [0]), M=9)
    False
    >>> plainly_bounded(first_tableau([1], [[1]], [-1]), M=9)
    False
    """
    total, *weights = (sum(column[len(tableau.columns) :]) for column in tableau.columns)
    return tableau.is_primal_feasible() and all(total < (M + 1) * a for a in weights)
