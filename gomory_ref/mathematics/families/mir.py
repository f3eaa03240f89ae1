"""Mixed-integer rounding (MIR) cuts, each from one row of the problem and the variables' bounds."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from operator import itemgetter

from gomory_ref.mathematics.faces import left_side
from gomory_ref.mathematics.families.gmi import best_split
from gomory_ref.mathematics.families.reasons import Multiples, Valid
from gomory_ref.mathematics.families.region import Point, Region
from gomory_ref.mathematics.families.split import intersection_cut
from gomory_ref.mathematics.mixed_cut import mixed_integer_cut
from gomory_ref.mathematics.rows import Number, Row, Vector, show

__all__: list[str] = []


def mixed_integer_rounding(a: Row, b: Number, integer: Sequence[bool]) -> tuple[Vector, Number]:
    r"""The MIR inequality of $a \cdot x \le b$ with $x \ge 0$: its coefficients and right side.

    $$\begin{gathered} \sum_j \alpha_j\,x_j \le \lfloor b \rfloor, \qquad
      f_0 = \{b\}, \quad f_j = \{a_j\} \\
      \alpha_j = \begin{cases}
        \lfloor a_j \rfloor + \frac{\max(f_j - f_0,\ 0)}{1 - f_0} & x_j \text{ integer} \\
        \frac{\min(a_j,\ 0)}{1 - f_0} & x_j \text{ continuous}
      \end{cases} \end{gathered}$$

    With a continuous slack $w$ the row is an equation, whose GMI cut is
    $\sum \gamma_j x_j + w \ge f_0$. Take that from the equation. Then $w$ cancels, and what is
    left is $\alpha_j = a_j - \gamma_j$, which is how the code computes it.

    >>> from gomory_ref.mathematics.rows import fractions
    >>> a, b = fractions("10/3 1 11/4 -1"), Fraction(21, 2)
    >>> mixed_integer_rounding(a, b, integer=[True, True, True, False])
    ((3, 1, 5/2, -2), 10)

    A continuous variable with a positive coefficient drops out. The fraction of -1/4 is 3/4.

    >>> mixed_integer_rounding(fractions("3/2 -1/4"), Fraction(-3, 4), integer=[False, True])
    ((0, -1/3), -1)
    """
    minus_gamma = mixed_integer_cut([b, *a], integer)[1:]
    return Vector(a_j + entry for a_j, entry in zip(a, minus_gamma)), b // 1


def mir_cuts(region: Region, point: Point) -> Iterator[Valid]:
    """For each row, the deepest MIR cut that `mir_attempts` finds, if it finds any.

    >>> from gomory_ref.mathematics.families.region import region_from
    >>> from gomory_ref.mathematics.rows import fractions
    >>> region = region_from([[2, 7], [14, 5]], [39, 35])
    >>> [cut] = mir_cuts(region, Point(fractions("5/2 0")))
    >>> cut, cut.remark
    ((1, 0)·x ≤ 2, 'Divide the constraint by 14, and take its MIR cut.')

    The point need not be a vertex. It decides whether the divisor 4 or 3 cuts deeper:

    >>> list(mir_cuts(region_from([[4, 3]], [5]), Point(fractions("6/5 1/20"))))
    [(1, 2/3)·x ≤ 1]
    >>> list(mir_cuts(region_from([[4, 3]], [5]), Point(fractions("1/5 7/5"))))
    [(1, 1)·x ≤ 1]

    Measured from its upper bound, a variable gives a cut that the lower bound does not:

    >>> region = region_from([[2, 3]], [4], upper=1, integer=[True, False])
    >>> list(mir_cuts(region, Point(fractions("1/2 1"))))
    [(1, 3)·x ≤ 3]

    The row's own slack counts as continuous, whatever its variables are:

    >>> list(mir_cuts(region_from([[Fraction(1, 2)]], [Fraction(3, 4)]), Point(fractions("3/2"))))
    [(1)·x ≤ 1]
    """
    for row in region.rows:
        if best := max(mir_attempts(row, region, point.x), key=itemgetter(0), default=None):
            _, delta, source, integer = best
            cut = intersection_cut(best_split(source, integer))
            yield replace(
                cut, remark=f"Divide the constraint by {show(delta)}, and take its MIR cut."
            )


def mir_attempts(
    row: Valid, region: Region, x: Row
) -> Iterator[tuple[Number, Number, Multiples, list[bool]]]:
    """Ways to cut off x by one row: the squared depth, the divisor, and what `best_split` takes.

    The formula needs variables that are not negative, so each $x_j$ gives way to the slack $t_j$
    of one of its bounds. The divisors tried are the coefficients of the integer $t_j$ that are not
    0 at the point. This is a heuristic, and may miss a violated MIR cut.

    >>> from gomory_ref.mathematics.families.region import region_from
    >>> from gomory_ref.mathematics.rows import fractions
    >>> def attempts(region, x):
    ...     for depth, delta, *_ in mir_attempts(region.rows[0], region, fractions(x)):
    ...         print(depth, delta)
    >>> attempts(region_from([[4, 3]], [5]), "1 1/3")
    1/18 3
    4/117 4

    A variable that is continuous, or at its bound, offers no divisor. A cut that the point only
    touches does not count, and a negative coefficient offers its size.

    >>> attempts(region_from([[4, 3]], [5], integer=[True, False]), "6/5 1/20")
    1/25 4
    >>> attempts(region_from([[4, 3]], [5], integer=[True, False]), "1 1/3")
    >>> attempts(region_from([[4, 3]], [5]), "5/4 0")
    9/208 4
    >>> attempts(region_from([[-4, -3]], [-5]), "5/4 0")
    9/32 4

    A variable with no bound may stay as it is, if it is an integer with a whole coefficient:

    >>> free = region_from([[4, 2]], [5])._replace(lower=[None, None])
    >>> attempts(free, "1 1/2")
    1/20 2
    >>> attempts(free._replace(integer=[False, True]), "0 5/2")
    """
    used = [j for j, a_j in enumerate(row.a) if a_j]
    integer = [region.integer[j] for j in used]
    for bounds in bounds_to_try(region, x, used):
        measured = [(j, bound) for j, bound in zip(used, bounds) if bound]
        free = [j for j, bound in zip(used, bounds) if not bound]
        # The slack of the bound σ·x_j ≤ β is t_j = β - σ·x_j.
        a = {j: -bound.a[j] * row.a[j] for j, bound in measured} | {j: row.a[j] for j in free}
        t = {j: bound.b - bound.a[j] * x[j] for j, bound in measured} | {j: x[j] for j in free}
        b = row.b + sum(a[j] * bound.b for j, bound in measured)
        for delta in sorted({abs(a[j]) for j in used if region.integer[j] and t[j]}):
            if any(a[j] % delta or not region.integer[j] for j in free):
                continue
            divided = [Fraction(a[j], delta) for j in used]
            alpha, beta = mixed_integer_rounding(divided, Fraction(b, delta), integer)
            if (violation := left_side(alpha, [t[j] for j in used]) - beta) > 0:
                source = [(Fraction(a[j], delta), bound) for j, bound in measured]
                kinds = [False, *(region.integer[j] for j, _ in measured)]
                depth = Fraction(violation**2, left_side(alpha, alpha))
                yield depth, delta, [(Fraction(1, delta), row), *source], kinds


def bounds_to_try(region: Region, x: Row, used: Sequence[int]) -> list[tuple[Valid | None, ...]]:
    """A bound for each variable in use: all the nearer ones, all the lower, or all the upper.

    >>> from gomory_ref.mathematics.families.region import region_from
    >>> from gomory_ref.mathematics.families.reasons import given
    >>> lower = [given([-1, 0], -2), given([0, -1], -2)]
    >>> region = region_from([[1, 1]], [20], upper=8)._replace(lower=lower)
    >>> for bounds in bounds_to_try(region, [5, 6], used=[0, 1]):
    ...     print(bounds)
    ((-1, 0)·x ≤ -2, (0, 1)·x ≤ 8)
    ((-1, 0)·x ≤ -2, (0, -1)·x ≤ -2)
    ((1, 0)·x ≤ 8, (0, 1)·x ≤ 8)

    A variable with one bound always takes that, and no choice comes twice:

    >>> region = region._replace(lower=[lower[0], None], upper=[None, region.upper[1]])
    >>> bounds_to_try(region, [5, 6], used=[0, 1])
    [((-1, 0)·x ≤ -2, (0, 1)·x ≤ 8)]
    """
    choices = []
    for j in used:
        lower, upper = region.lower[j] or region.upper[j], region.upper[j] or region.lower[j]
        is_high = lower and upper and 2 * x[j] > upper.b - lower.b
        choices.append((upper if is_high else lower, lower, upper))
    return [*dict.fromkeys(zip(*choices))]
