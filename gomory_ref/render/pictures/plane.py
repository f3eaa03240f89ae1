"""Exact geometry in the plane, for the pictures."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from math import ceil, floor
from typing import NamedTuple

from gomory_ref.exact import Number
from gomory_ref.form import Inequality
from gomory_ref.problem import SIGNS_OF_RELATION, Problem

__all__: list[str] = []

Point = tuple[Number, Number]
Polygon = list[Point]


class HalfPlane(NamedTuple):
    """The points with `a x + b y <= c`."""

    a: Number
    b: Number
    c: Number

    def excess(self, point: Point) -> Number:
        """Positive outside, and zero on the edge."""
        return self.a * point[0] + self.b * point[1] - self.c

    def opposite(self) -> "HalfPlane":
        """The other side of the same edge."""
        return HalfPlane(-self.a, -self.b, -self.c)


class Window(NamedTuple):
    """A rectangle, by its lowest and its highest corner."""

    low: Point
    high: Point

    @property
    def size(self) -> Point:
        """The width and the height."""
        return self.high[0] - self.low[0], self.high[1] - self.low[1]

    @property
    def frame(self) -> Polygon:
        """The four corners."""
        return [self.low, (self.high[0], self.low[1]), self.high, (self.low[0], self.high[1])]

    @property
    def sides(self) -> list[HalfPlane]:
        """The rectangle as half-planes."""
        return [
            *(HalfPlane(-1, 0, -self.low[0]), HalfPlane(1, 0, self.high[0])),
            *(HalfPlane(0, -1, -self.low[1]), HalfPlane(0, 1, self.high[1])),
        ]

    def shows(self, point: Point) -> bool:
        """Whether a point is inside."""
        return all(low <= a <= high for a, low, high in zip(point, self.low, self.high))

    def widened(self, margin: Number) -> "Window":
        """The rectangle with a margin on every side."""
        (left, bottom), (right, top) = self
        return Window((left - margin, bottom - margin), (right + margin, top + margin))


def half_planes(problem: Problem) -> Iterator[HalfPlane]:
    """The constraints and bounds of a problem with two variables."""
    for row in problem.constraints:
        for sign in SIGNS_OF_RELATION[row.relation]:
            yield HalfPlane(sign * row.terms.get(0, 0), sign * row.terms.get(1, 0), sign * row.rhs)
    for variable, (a, b) in zip(problem.variables, [(1, 0), (0, 1)]):
        if variable.lower is not None:
            yield HalfPlane(-a, -b, -variable.lower)
        if variable.upper is not None:
            yield HalfPlane(a, b, variable.upper)


def around(points: Iterable[Point]) -> Window:
    """The least rectangle that holds the points."""
    xs, ys = zip(*points)
    return Window((min(xs), min(ys)), (max(xs), max(ys)))


def clip(polygon: Polygon, planes: Iterable[HalfPlane]) -> Polygon:
    """The part of a convex polygon that lies in all the half-planes.

    >>> sorted(clip(Window((0, 0), (2, 2)).frame, [HalfPlane(1, 1, 2)]))
    [(0, 0), (0, 2), (2, 0)]
    """
    for plane in planes:
        kept = []
        for p, q in zip(polygon, polygon[1:] + polygon[:1]):
            u, v = plane.excess(p), plane.excess(q)
            if u <= 0:
                kept.append(p)
            if u * v < 0:
                t = Fraction(u, u - v)
                kept.append((p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])))
        polygon = list(dict.fromkeys(kept))
    return polygon


def chord(polygon: Polygon, plane: HalfPlane) -> Polygon:
    """The part of a convex polygon that lies on a half-plane's edge."""
    return clip(polygon, [plane, plane.opposite()]) if plane.a or plane.b else []


def convex_hull(points: Iterable[Point]) -> Polygon:
    """The corners of the convex hull, anticlockwise, by Andrew's monotone chain.

    >>> convex_hull([(0, 0), (1, 0), (2, 0), (1, 1), (0, 2)])
    [(0, 0), (2, 0), (0, 2)]
    """

    def turns_left(p: Point, q: Point, r: Point) -> bool:
        return (q[0] - p[0]) * (r[1] - p[1]) > (q[1] - p[1]) * (r[0] - p[0])

    def chain(ordered: Polygon) -> Polygon:
        kept: Polygon = []
        for point in ordered:
            while len(kept) > 1 and not turns_left(kept[-2], kept[-1], point):
                kept.pop()
            kept.append(point)
        return kept[:-1]

    ordered = sorted(set(points))
    return chain(ordered) + chain(ordered[::-1]) or ordered


def slices(region: Polygon, axis: int, levels: Iterable[int] | None = None) -> Iterator[Polygon]:
    """The ends of the region's slice at each integer on an axis, or at the given ones."""
    if region:
        low, high = around(region)
        for level in levels or range(ceil(low[axis]), floor(high[axis]) + 1):
            if ends := chord(region, HalfPlane(1 - axis, axis, level)):
                yield list(around(ends))


def quadrants(cuts: Iterable[Inequality]) -> list[tuple[int, int]]:
    """The signs of x and y in each part of the plane where all the cuts are straight.

    A term in x⁻ bends a cut where x changes sign. A sign of 0 means that none bends there.
    """
    bent = [any(parts) for parts in zip((0, 0), *(cut.negative_parts for cut in cuts))]
    return [(s, t) for s in ((1, -1) if bent[0] else (0,)) for t in ((1, -1) if bent[1] else (0,))]


def within(signs: tuple[int, int]) -> list[HalfPlane]:
    """The part of the plane with these signs."""
    return [HalfPlane(-signs[0], 0, 0), HalfPlane(0, -signs[1], 0)]


def straightened(cut: Inequality, signs: tuple[int, int]) -> HalfPlane:
    """A cut in the part of the plane with these signs."""
    a, b = (c - d * (sign < 0) for c, d, sign in zip(cut.coefficients, cut.negative_parts, signs))
    return HalfPlane(a, b, cut.rhs)
