"""The tableau of the bounded simplex method, in which a pivot touches only the rows it changes."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import compress
from math import gcd, lcm

from gomory_ref.mathematics.branching.program import Coefficients, Limits
from gomory_ref.mathematics.branching.tuning import SMALL
from gomory_ref.mathematics.rows import Number

__all__: list[str] = []


@dataclass(slots=True)
class Dictionary:
    r"""The objective and the basic variables, in terms of the non-basic ones.

    $$d_i\,v_i = a_{i0} - \sum_k a_{ik}\,t_k, \qquad t_k \ge 0$$

    Variables 0 to n - 1 are the problem's, and variable n + i is the left side of its row i.
    Each non-basic variable stands at one of its bounds, and $t_k$ is its distance from there, so
    a bound needs no row. A row is the list $[a_{i1}, a_{i2}, \dots, a_{i0}, d_i]$.
    A constraint has a row only while it is needed, and a fixed variable has no column.
    """

    cost: list[int]  # The objective's row.
    rows: dict[int, list[int]]  # Those of the basic variables.
    columns: list[int]  # The non-basic variables.
    signs: list[int]  # 1 for a column that is measured upwards, and -1 for downwards.
    at: dict[int, int]  # Where each non-basic or fixed variable stands, unless that is 0.
    keep_from: int  # Variables from this one on keep their columns even if they are fixed.
    D: int = 1  # The absolute product of all pivots: a common denominator of the rows.

    def narrowed(self, lower: Limits, upper: Limits) -> "Dictionary":
        """A dual feasible copy for new bounds: each column at the bound that its cost prefers."""
        rows = {v: row.copy() for v, row in self.rows.items()}
        cost, at, fixed = self.cost.copy(), self.at.copy(), []
        lp = Dictionary(cost, rows, self.columns[:], self.signs[:], at, self.keep_from, self.D)
        for k, (v, sign) in enumerate(zip(lp.columns, lp.signs)):
            near, far = (lower[v], upper[v]) if sign > 0 else (upper[v], lower[v])
            if far is not None and (cost[k] < 0 or near is None):
                lp.flip(k, far)
            elif near is not None and near != at.get(v, 0):
                lp.move(k, near)
            if near == far and near is not None and v < lp.keep_from:
                fixed.append(k)
        if fixed:
            lp.drop(fixed)
        return lp

    def move(self, k: int, value: int) -> None:
        """Put the variable of column `k` at another value."""
        v = self.columns[k]
        distance = self.signs[k] * (value - self.at.pop(v, 0))
        if value:
            self.at[v] = value
        for row in (self.cost, *self.rows.values()):
            if row[k]:
                row[-2] -= row[k] * distance

    def flip(self, k: int, value: int) -> None:
        """Move a column's variable, and measure it in the other direction from there."""
        self.move(k, value)
        self.signs[k] *= -1
        for row in (self.cost, *self.rows.values()):
            row[k] = -row[k]

    def drop(self, columns: Sequence[int]) -> None:
        """Remove columns, given in rising order, whose variables will never move again."""
        lines = self.cost, self.columns, self.signs, *self.rows.values()
        for k in reversed(columns):
            for line in lines:
                del line[k]

    def express(self, terms: Coefficients) -> list[int]:
        """The row of terms·x."""
        basic = [(a, self.rows[j]) for j, a in terms.items() if j in self.rows]
        d = lcm(*[row[-1] for _, row in basic])
        total = [-d * sign * terms.get(v, 0) for v, sign in zip(self.columns, self.signs)]
        total += d * sum([terms[j] * self.at[j] for j in terms.keys() & self.at.keys()]), 0
        for a, row in basic:
            multiple = a * d // row[-1]
            total = [b + multiple * c for b, c in zip(total, row)]
        total[-1] = d
        return total

    def pivot(self, v: int, target: int, q: int) -> None:
        r"""Make `v` non-basic at the bound `target`, in exchange for the variable of column `q`.

        Solve the row of `v` for $t_q$, and substitute in the rows that hold $t_q$. Since each row
        has its own denominator, the others stay as they are. In max 3x with 2x ≤ 5 and x ≤ 4:

        >>> lp = first_dictionary([3]).narrowed([0], [4])
        >>> lp.rows[1] = lp.express({0: 2})
        >>> lp.cost, lp.rows
        ([3, 12, 1], {1: [2, 8, 1]})
        >>> lp.pivot(1, target=5, q=0)
        >>> lp.cost, lp.rows
        ([3, 15, 2], {0: [1, 5, 2]})
        """
        row, entering, sign = in_lowest_terms(self.rows.pop(v)), self.columns[q], self.signs[q]
        d, p = row[-1], abs(row[q])
        self.D = D = self.D * p // d
        # p t_q is the row `step`, once column q stands for the distance of v from its target.
        step = row.copy() if row[q] > 0 else [-a for a in row]
        self.columns[q], self.signs[q] = v, -1 if row[q] > 0 else 1
        step[-2] += self.signs[q] * d * target
        step[q], step[-1] = p - d, 0  # With p added, the substitution clears t_q too.
        entries = list(compress(enumerate(step), step))
        for other in (self.cost, *self.rows.values()):
            if factor := other[q]:
                common = gcd(factor, p)
                scale, factor = p // common, factor // common
                if scale == 1:
                    for k, b in entries:
                        other[k] -= factor * b
                else:  # D is a denominator of the result, so this much of the new one must cancel.
                    spare = other[-1] * scale // gcd(other[-1] * scale, D)
                    pairs = zip(other, step)
                    other[:] = [
                        (a * scale - factor * b) // spare if a or b else 0 for a, b in pairs
                    ]
                if other[-1] > SMALL and gcd(other[-1], other[-2], other[q]) > SMALL:
                    in_lowest_terms(other)
        step[q] = -d
        solved = step if sign > 0 else [-a for a in step]
        solved[-2] += p * self.at.pop(entering, 0)
        solved[-1] = p
        self.rows[entering] = solved
        if target:
            self.at[v] = target

    def point(self, n: int) -> tuple[Coefficients, int]:
        """The first `n` variables that are not 0, as numerators over one denominator."""
        basic = [(j, row) for j, row in self.rows.items() if j < n and row[-2]]
        d = lcm(*[row[-1] for _, row in basic])
        x = {j: a * d for j, a in self.at.items() if j < n}
        for j, row in basic:
            x[j] = row[-2] * (d // row[-1])
        return x, d

    def values(self, n: int) -> list[Number]:
        """The first `n` variables."""
        x, d = self.point(n)
        numerators = (x.get(j, 0) for j in range(n))
        return [Fraction(a, d) if a % d else a // d for a in numerators]


def best_corner(
    costs: Sequence[int], lower: Limits, upper: Limits, keep_from: int = 0
) -> Dictionary | None:
    """Each variable at the bound that its cost prefers, if it has it, and no constraint yet.

    >>> lp = best_corner([79, -14], lower=[0, 1], upper=[2, None])
    >>> lp.at, lp.signs, lp.cost
    ({0: 2, 1: 1}, [-1, 1], [79, 14, 144, 1])
    >>> best_corner([79], lower=[0], upper=[None]) is None
    True
    """
    lp, value = Dictionary([], {}, [], [], {}, keep_from), 0
    for j, (c, low, high) in enumerate(zip(costs, lower, upper)):
        sign, at = (-1, high) if c > 0 or (c == 0 and low is None) else (1, low)
        if at:
            lp.at[j], value = at, value + c * at
        elif at is None and c:
            return None
        if at is None or low != high or j >= keep_from:
            lp.columns.append(j)
            lp.signs.append(sign)
            lp.cost.append(abs(c))
    lp.cost += value, 1
    return lp


def first_dictionary(costs: Sequence[int]) -> Dictionary:
    """Every variable non-basic at 0, as in the paper's first tableau."""
    n = len(costs)
    return Dictionary([*(-c for c in costs), 0, 1], {}, [*range(n)], [1] * n, {}, keep_from=0)


def in_lowest_terms(row: list[int]) -> list[int]:
    """Divide a row, with its denominator, by their common divisor, in place.

    >>> in_lowest_terms([6, -9, 12])
    [2, -3, 4]
    """
    if row[-1] > 1 and (divisor := gcd(row[-1], *row)) > 1:
        row[:] = [a and a // divisor for a in row]
    return row
