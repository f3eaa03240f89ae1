"""What every family of cuts is given, and how it says that it cannot answer."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from gomory_ref.mathematics.faces import axis_directions
from gomory_ref.mathematics.families.reasons import Valid, given
from gomory_ref.mathematics.observer import Observer
from gomory_ref.mathematics.rows import Number, Row

__all__: list[str] = []


class Region(NamedTuple):
    """The rows and bounds of a problem in its own variables, and which of those are integers."""

    rows: Sequence[Valid]
    """The constraints as a·x ≤ b. An equation is two of them."""
    lower: Sequence[Valid | None]
    """Each variable's bound -x ≤ -l, if it has one. An integer variable's is an integer."""
    upper: Sequence[Valid | None]
    """Each variable's bound x ≤ u, likewise."""
    integer: Sequence[bool]
    run: Observer = Observer()
    """Is told of the work that a family does between cuts, and so can stop it at a time limit."""

    def inequalities(self) -> list[Valid]:
        """The bounds, and then the rows.

        >>> region_from([[2]], [5]).inequalities()
        [(-1)·x ≤ 0, (2)·x ≤ 5]
        """
        return [*filter(None, [*self.lower, *self.upper]), *self.rows]


class Point(NamedTuple):
    """A point to cut off. The `tight` rows are independent, and their slacks are non-basic."""

    x: Row
    tight: Sequence[Valid] = ()


Family = Callable[[Region, Point], Iterator[Valid]]
"""Yields the cuts of one kind that the point violates."""


class DoesNotApply(Exception):
    """The family has nothing to work on in this region or at this point. The message says why."""


class TooLarge(Exception):
    """An exact separation stopped at its limit. The cuts that it had yielded are still valid."""


def fractional_variables(region: Region, point: Point) -> list[int]:
    """The integer variables whose values are not integers.

    >>> from gomory_ref.mathematics.rows import fractions
    >>> region = region_from([[1, 1, 1]], [9], integer=[True, True, False])
    >>> fractional_variables(region, Point(fractions("3 1/2 1/2")))
    [1]
    """
    return [k for k, x_k in enumerate(point.x) if region.integer[k] and x_k % 1]


def region_from(
    A: Sequence[Row], b: Row, upper: Number | None = None, integer: Sequence[bool] | None = None
) -> Region:
    """The region Ax ≤ b with 0 ≤ x ≤ `upper`. Unless told otherwise, x is all integers.

    >>> region = region_from([[2, 7], [14, 5]], [39, 35], upper=9)
    >>> region.rows[1], region.lower[0], region.upper[1], region.integer
    ((14, 5)·x ≤ 35, (-1, 0)·x ≤ 0, (0, 1)·x ≤ 9, [True, True])
    """
    n = len(A[0])
    units = axis_directions(n)
    return Region(
        [given(a, b_i) for a, b_i in zip(A, b, strict=True)],
        [given([-a for a in unit], 0) for unit in units],
        [None if upper is None else given(unit, upper) for unit in units],
        integer or [True] * n,
    )
