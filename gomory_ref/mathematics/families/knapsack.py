"""A row as a knapsack: positive weights on literals, each of which is 0 or 1."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from gomory_ref.mathematics.families.reasons import Valid, rounded_down, summed, two_cases
from gomory_ref.mathematics.families.region import Region
from gomory_ref.mathematics.families.vertex import without_fractions
from gomory_ref.mathematics.rows import Number, Row, show

__all__: list[str] = []


class BinaryLiteral(NamedTuple):
    """For an integer x with just two values l and u, either z = x - l or z = u - x.

    The bounds of x say that 0 ≤ z ≤ 1. Here x₂ is 3 or 4:

    >>> from gomory_ref.mathematics.families.reasons import given
    >>> z = BinaryLiteral(1, given([0, -1], -3), given([0, 1], 4))
    >>> z.name(), z.value([9, 4]), z.complement().name(), z.complement().value([9, 4])
    ('({1} − 3)', 1, '(4 − {1})', 0)

    And here it is -1 or 0:

    >>> z = BinaryLiteral(1, given([0, -1], 1), given([0, 1], 0))
    >>> z.name(), z.complement().name()
    ('({1} + 1)', '(0 − {1})')
    """

    j: int
    at_least_0: Valid
    at_most_1: Valid

    def complement(self) -> "BinaryLiteral":
        """The literal 1 - z."""
        return BinaryLiteral(self.j, self.at_most_1, self.at_least_0)

    def value(self, x: Row) -> Number:
        """What z is at a point: the slack of the bound z ≥ 0."""
        a: Number = self.at_least_0.a[self.j]
        return self.at_least_0.b - a * x[self.j]

    def name(self) -> str:
        """How a remark writes z."""
        x, b = f"{{{self.j}}}", self.at_least_0.b
        if self.at_least_0.a[self.j] == 1:
            return f"({show(b).replace('-', '−')} − {x})"
        return f"({x} {'−' if b < 0 else '+'} {show(max(b, -b))})" if b else x


class KnapsackRow(NamedTuple):
    """The inequality `row`, read as Σ w·z ≤ capacity. Each item has a weight and a literal."""

    row: Valid
    literals: Sequence[BinaryLiteral]
    weights: Sequence[int]
    capacity: int


def binary_variables(region: Region) -> dict[int, BinaryLiteral]:
    """The integer variables that have just two values, by their bounds or by a single row.

    With x ≥ 0, the row 2x₁ + x₂ + 3x₃ + 2x₄ ≤ 2 says that x₁ ≤ 1. It says the same of x₄, which is
    continuous here. A bound that would first have to be rounded, like that of x₃, is not used.

    >>> from gomory_ref.mathematics.families.region import region_from
    >>> region = region_from([[2, 1, 3, 2]], [2], integer=[True, True, True, False])
    >>> [z[1:] for z in binary_variables(region).values()]
    [((-1, 0, 0, 0)·x ≤ 0, (1, 0, 0, 0)·x ≤ 1)]

    With 0 ≤ x ≤ 5, the row -2x₁ + 4x₂ - 4x₃ ≤ -26 says that x₂ ≤ 1 and x₃ ≥ 4:

    >>> for z in binary_variables(region_from([[-2, 4, -4]], [-26], upper=5)).values():
    ...     print(*z)
    1 (0, -1, 0)·x ≤ 0 (0, 1, 0)·x ≤ 1
    2 (0, 0, -1)·x ≤ -4 (0, 0, 1)·x ≤ 5

    The row x₁ - x₂ ≤ 1 says nothing if x₂ has no upper bound. Then x₂ ≤ 1 makes x₂ binary:

    >>> region = region_from([[1, -1], [0, 1]], [1, 1])
    >>> [(z.j, z.at_most_1) for z in binary_variables(region).values()]
    [(1, (0, 1)·x ≤ 1)]
    """
    binary = {
        j: BinaryLiteral(j, lower, upper)
        for j, (lower, upper) in enumerate(zip(region.lower, region.upper))
        if region.integer[j] and lower and upper and lower.b + upper.b == 1
    }
    for row in region.rows:
        used = {j: region.lower[j] if a > 0 else region.upper[j] for j, a in enumerate(row.a) if a}
        least = {j: bound for j, bound in used.items() if bound}  # Where each term is least.
        room = row.b + sum(abs(row.a[j]) * bound.b for j, bound in least.items())
        for j, near in least.items() if len(least) == len(used) else ():
            if region.integer[j] and j not in binary and room == abs(row.a[j]):
                others = [(abs(row.a[i]), bound) for i, bound in least.items() if i != j]
                far = divided_and_rounded([(1, row), *others], abs(row.a[j]))
                binary[j] = BinaryLiteral(j, *((near, far) if row.a[j] > 0 else (far, near)))
    return dict(sorted(binary.items()))


def knapsack_rows(region: Region) -> list[KnapsackRow]:
    r"""The rows that forbid some choices of their binary variables, but not all, as knapsacks.

    $$a_j\,x_j = \begin{cases} a_j\,l_j + a_j\,(x_j - l_j) & a_j > 0 \\
      a_j\,u_j + |a_j|\,(u_j - x_j) & a_j < 0 \end{cases}$$

    Either way a positive weight stands before a literal, and the constant goes to the right.

    >>> from gomory_ref.mathematics.families.region import region_from
    >>> [knapsack] = knapsack_rows(region_from([[3, 0, -4, 1]], [1], upper=1))
    >>> knapsack.weights, knapsack.capacity, knapsack.row.remark
    ([3, 4, 1], 5, 'As a knapsack, the row is 3·{0} + 4·(1 − {2}) + {3} ≤ 5.')

    Of these rows the first forbids nothing, and the last everything:

    >>> region = region_from([[2, 3]] * 4, [5, 4, 0, -1], upper=1)
    >>> [knapsack.capacity for knapsack in knapsack_rows(region)]
    [4, 0]

    A variable that is continuous, or has more values than two, is no item:

    >>> knapsack_rows(region_from([[2, 3]], [1], upper=1, integer=[False, True]))[0].weights
    [3]
    >>> [knapsack_rows(region_from([[2, -3]], [1], upper)) for upper in (2, None)]
    [[], []]
    """
    binary = binary_variables(region)
    knapsacks, kept = [], [j in binary for j in range(len(region.integer))]
    for row in filter(None, (row_in_integers(region, row, kept) for row in region.rows)):
        literals = [z if row.a[j] > 0 else z.complement() for j, z in binary.items() if row.a[j]]
        weights = [int(abs(row.a[z.j])) for z in literals]
        capacity = int(row.b + sum(w * z.at_least_0.b for w, z in zip(weights, literals)))
        if 0 <= capacity < sum(weights):
            left = " + ".join(
                z.name() if w == 1 else f"{show(w)}·{z.name()}" for w, z in zip(weights, literals)
            )
            row = replace(row, remark=f"As a knapsack, the row is {left} ≤ {show(capacity)}.")
            knapsacks.append(KnapsackRow(row, literals, weights, capacity))
    return knapsacks


def row_in_integers(region: Region, row: Valid, kept: Sequence[bool]) -> Valid | None:
    r"""A row in the `kept` variables alone, and multiplied so that it has no fractions.

    $$a_j\,x_j \ge \begin{cases} a_j\,l_j & a_j > 0 \\ a_j\,u_j & a_j < 0 \end{cases}$$

    Each other term is replaced by the least that it can be, so the row still holds.

    >>> from gomory_ref.mathematics.families.region import region_from
    >>> from gomory_ref.mathematics.rows import fractions
    >>> region = region_from([fractions("1/2 1/7 -1/5")], fractions("1/3"), upper=10)
    >>> row_in_integers(region, region.rows[0], kept=[True, False, False])
    (3, 0, 0)·x ≤ 14

    A fraction on the right alone counts too:

    >>> region = region_from([[1]], fractions("3/2"))
    >>> row_in_integers(region, region.rows[0], kept=[True])
    (2)·x ≤ 3

    A term that has no least value leaves nothing to say. One that is 0 needs no bound:

    >>> region = region_from([[2, -1], [2, 0]], [3, 3])
    >>> [row_in_integers(region, row, kept=[True, False]) for row in region.rows]
    [None, (2, 0)·x ≤ 3]
    """
    parts: list[tuple[Number, Valid]] = [(1, row)]
    for j, a in enumerate(row.a):
        if a and not kept[j]:
            if (bound := region.lower[j] if a > 0 else region.upper[j]) is None:
                return None
            parts.append((abs(a), bound))
    return without_fractions(summed(parts))


def literal_bound(c: Number, z: BinaryLiteral) -> tuple[Number, Valid]:
    """A multiplier and a bound that add c·z to a sum's left side, and max(c, 0) to its right."""
    return (c, z.at_most_1) if c > 0 else (-c, z.at_least_0)


def with_weights(knapsack: KnapsackRow, new: Mapping[int, int]) -> Valid:
    """The knapsack with new weights, 0 where none is given. Raising one raises the capacity too.

    >>> from gomory_ref.mathematics.families.region import region_from
    >>> [knapsack] = knapsack_rows(region_from([[5, 4, 3]], [8], upper=1))
    >>> with_weights(knapsack, {0: 2, 1: 5})
    (2, 5, 0)·x ≤ 9
    """
    items = enumerate(zip(knapsack.weights, knapsack.literals))
    bounds = (literal_bound(new.get(i, 0) - w, z) for i, (w, z) in items)
    return summed([(1, knapsack.row), *bounds])


def divided_and_rounded(parts: Iterable[tuple[Number, Valid]], divisor: Number) -> Valid:
    """Add up inequalities, divide by a common divisor of the left side, and round the right."""
    return rounded_down(summed((Fraction(u, divisor), row) for u, row in parts))


def literal_cases(terms: Sequence[tuple[int, BinaryLiteral]], v: int) -> tuple[Valid, Valid]:
    """The split into Σ c·z ≤ v - 1 and Σ c·z ≥ v, in the problem's own variables.

    Either 3x₁ + 2(1 - x₂) ≤ 3, or it is at least 4:

    >>> from gomory_ref.mathematics.families.region import region_from
    >>> [knapsack] = knapsack_rows(region_from([[1, -1, 0]], [0], upper=1))
    >>> literal_cases([*zip([3, 2], knapsack.literals)], 4)
    ((3, -2, 0)·x ≤ 1, (-3, 2, 0)·x ≤ -2)
    """
    pi, pi_0 = [0 for _ in terms[0][1].at_most_1.a], v - 1
    for c, z in terms:
        pi[z.j] += c * int(z.at_most_1.a[z.j])
        pi_0 -= c * int(z.at_least_0.b)
    return two_cases(pi, pi_0)
