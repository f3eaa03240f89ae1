"""Changes of variables that keep integers integer: Euclid's algorithm on columns, and LLL."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from operator import mul
from typing import NamedTuple

from gomory_ref.mathematics.rows import Number

__all__: list[str] = []

# Is often told roughly how much work was done, so that a limit can stop it.
Check = Callable[[int], None]


class Direction(NamedTuple):
    """A new variable y, and how it is related to the old ones, x."""

    column: list[Number]  # Its coefficient in each row.
    move: list[Number]  # The change in x for one unit of y.
    form: list[Number]  # y is form·x.
    integer: bool


def subtract(direction: Direction, multiple: Number, other: Direction) -> None:
    """Take a multiple of one direction from another, in place. The other variable makes up for it.

    With the row 7x₁ + 3x₂, this leaves y₁ + 3y₂, where y₁ = x₁ and y₂ = 2x₁ + x₂:

    >>> first, second = Direction([7], [1, 0], [1, 0], True), Direction([3], [0, 1], [0, 1], True)
    >>> subtract(first, 2, second)
    >>> first.column, first.move, second.form
    ([1], [1, -2], [2, 1])
    """
    if multiple:
        direction.column[:] = [a - multiple * b for a, b in zip(direction.column, other.column)]
        direction.move[:] = [a - multiple * b for a, b in zip(direction.move, other.move)]
        other.form[:] = [a + multiple * b for a, b in zip(other.form, direction.form)]


def echelon(
    rows: Sequence[Sequence[int]], integer: Sequence[bool], check: Check = lambda _: None
) -> list[Direction]:
    """New variables with independent columns that reach the same values of the rows.

    Any multiple of a continuous column may be taken from another column. Of an integer
    column only whole multiples may, which is Euclid's algorithm. Columns that end as zero go,
    and the continuous ones come first. The strip 1 ≤ 3x₁ - 3x₂ ≤ 2 needs only x₁ - x₂:

    >>> [(d.column, d.form) for d in echelon([[2, 3, -3], [-1, -3, 3]], [True, True])]
    [([3, -3], [1, -1])]
    """
    waiting, done = [], []
    for j, whole in enumerate(integer):
        unit: list[Number] = [int(k == j) for k in range(len(integer))]
        waiting.append(Direction([row[j + 1] for row in rows], unit, unit.copy(), whole))
    for whole in (False, True):
        for i in range(len(rows)):
            while leaders := [d for d in waiting if d.integer == whole and d.column[i]]:
                check(len(waiting) * len(rows))
                leader = min(leaders, key=lambda d: d.column[i] ** 2)
                others = [d for d in waiting if d is not leader]
                for d in others:
                    ratio = Fraction(d.column[i], leader.column[i])
                    subtract(d, ratio // 1 if whole else ratio, leader)
                if not any(d.column[i] for d in others):
                    done.append(leader)
                    waiting = others
    return done


def shorten(basis: list[Direction], weights: Sequence[int], check: Check = lambda _: None) -> None:
    r"""Reduce a basis in place, by the algorithm of Lenstra, Lenstra and Lovász (LLL).

    $$\begin{gathered} |\mu_{kj}| \le \tfrac12 \quad (j < k) \\
      \|b_k^*\|^2 \ge \big(\tfrac34 - \mu_{k,k-1}^2\big)\,\|b_{k-1}^*\|^2 \end{gathered}$$

    The vector $b_k$ is a direction's column, with each entry times its weight, which must make it
    an integer. Its part at right angles to the earlier ones is $b_k^* = b_k - \sum_j \mu_{kj}
    b_j^*$. Taking whole multiples of earlier directions from $b_k$ gives the first condition, and
    where the second fails, $b_k$ and $b_{k-1}$ change places. In the end the directions are short
    and nearly at right angles, with the longest last. Continuous ones stay in front.

    To stay in integers, the code keeps $d_k = \|b_0^*\|^2 \cdots \|b_{k-1}^*\|^2$ and
    $\lambda_{kj} = d_{j+1}\,\mu_{kj}$. Every division is then exact.

    Give 1009x₁ - 997x₂ a large weight, and x₁ and x₂ small ones. The short direction is the step
    from one solution of an equation with that left side to the next, and the last variable is the
    left side itself:

    >>> basis = echelon([[0, 1, 0], [0, 0, 1], [1, 1009, -997]], [True, True])
    >>> shorten(basis, weights=[1, 1, 10_000])
    >>> basis[0].move, basis[1].form
    ([997, 1009], [1009, -997])
    """
    d, lam = gram_schmidt([[*map(int, map(mul, b.column, weights))] for b in basis], check)
    first = sum(not b.integer for b in basis)

    def reduce(k: int, j: int) -> None:
        if nearest := (2 * lam[k][j] + d[j + 1]) // (2 * d[j + 1]):
            subtract(basis[k], nearest, basis[j])
            lam[k][: j + 1] = [a - nearest * b for a, b in zip(lam[k], [*lam[j], d[j + 1]])]

    def exchange(k: int) -> None:
        basis[k - 1], basis[k] = basis[k], basis[k - 1]
        shared = lam[k][k - 1]
        lam[k - 1], lam[k] = lam[k][:-1], [*lam[k - 1], shared]
        for later in lam[k + 1 :]:
            a, b = later[k - 1 : k + 1]
            later[k - 1] = (d[k - 1] * b + shared * a) // d[k]
            later[k] = (d[k + 1] * a - shared * b) // d[k]
        d[k] = (d[k - 1] * d[k + 1] + shared**2) // d[k]

    k = first + 1
    while k < len(basis):
        check(len(basis) * (1 + d[k].bit_length() // 64))
        reduce(k, k - 1)
        if 4 * (d[k - 1] * d[k + 1] + lam[k][k - 1] ** 2) < 3 * d[k] ** 2:
            exchange(k)
            k = max(k - 1, first + 1)
        else:
            for j in reversed(range(first, k - 1)):
                reduce(k, j)
            k += 1


def gram_schmidt(vectors: list[list[int]], check: Check) -> tuple[list[int], list[list[int]]]:
    """The integers d and λ of `shorten`, for independent vectors.

    Here ‖b₀‖² = 25 and μ₁₀ = 10/25, which leaves ‖b₁*‖² = 1:

    >>> gram_schmidt([[3, 4], [2, 1]], lambda _: None)
    ([1, 25, 25], [[], [10]])
    """
    d: list[int] = [1]
    lam: list[list[int]] = []
    for k, vector in enumerate(vectors):
        check(k * k)
        lam.append([])
        for j in range(k + 1):
            product = sum(map(mul, vector, vectors[j]))
            for i in range(j):
                product = (d[i + 1] * product - lam[k][i] * lam[j][i]) // d[i]
            (lam[k] if j < k else d).append(product)
    return d, lam
