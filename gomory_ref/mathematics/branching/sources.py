"""Where to look for cuts: in the rows of the tableau, and in sums of the problem's own rows."""

from collections.abc import Iterator, Sequence
from operator import mul

from gomory_ref.mathematics.branching.cuts import Vertex
from gomory_ref.mathematics.branching.dictionary import Dictionary
from gomory_ref.mathematics.branching.events import Equality
from gomory_ref.mathematics.branching.program import Coefficients, combined
from gomory_ref.mathematics.branching.tuning import MOST_DIVISORS, MOST_ROWS_IN_A_SUM
from gomory_ref.mathematics.mixed_cut import gmi_weights

__all__: list[str] = []


def tableau_source(lp: Dictionary, j: int) -> Equality:
    """The row of the basic variable `j`, as an equation in the variables themselves.

    Here 2x = 5 - t, where t is the distance of variable 1 below 5. So 2x is variable 1:

    >>> tableau_source(Dictionary([3, 15, 2], {0: [1, 5, 2]}, [1], [-1], {1: 5}, 0), 0)
    Equality(terms={1: -1, 0: 2}, rhs=0, divisor=2, variable=0)
    """
    *entries, value, d = lp.rows[j]
    terms = {v: a * sign for v, sign, a in zip(lp.columns, lp.signs, entries) if a}
    rhs = value + sum([a * lp.at.get(v, 0) for v, a in terms.items()])
    return Equality(terms | {j: d}, rhs, d, j)


def row_sources(views: Sequence[Vertex], numbers: list[int]) -> Iterator[tuple[Vertex, Equality]]:
    """Rows, and sums of rows, that give mixed-integer rounding (MIR) cuts.

    A continuous variable that is far from its bounds spoils a cut. So it is cancelled by a row
    that is tighter than its bound: a link such as x ≤ 40y, or else a longer row.
    """
    n, anchors, search = views[0].n, views[0].anchors, views[0].search
    rows = {n + i: search.rows[i].terms | {n + i: -1} for i in numbers}
    links: dict[int, int] = {}
    longer: dict[int, list[int]] = {}
    for v, terms in rows.items():
        continuous = [j for j in terms if j < n and not search.integer[j] and j in anchors]
        for j in continuous:
            lead = abs(terms[j]) * anchors[j].distance - anchors[v].distance
            if lead > 0 and len(terms) == 3 and len(continuous) == 1:
                links[j] = v
            elif lead > 0:
                longer.setdefault(j, []).append(v)

    for start, terms in rows.items():
        if anchors[start].distance > views[0].d * max(map(abs, terms.values())):
            continue
        for _ in range(MOST_ROWS_IN_A_SUM):
            linked = terms
            for j in [j for j in terms if j in links and links[j] not in terms]:
                linked = cancelled(linked, j, rows[links[j]])
            search.run.on_work(len(linked))
            if found := deepest(linked, views):
                yield found
                break
            options = [
                (abs(terms[j]) * anchors[j].distance, -len(rows[v]), j, v)
                for j in terms
                for v in longer.get(j, ())
                if v not in terms and j not in links
            ]
            if not options:
                break
            *_, j, v = max(options)
            terms = cancelled(terms, j, rows[v])


def cancelled(terms: Coefficients, j: int, other: Coefficients) -> Coefficients:
    """A sum of multiples of two equations that has no variable `j`.

    >>> cancelled({0: 3, 1: 2}, 1, {1: 1, 2: -40})
    {0: 3, 2: 80}
    """
    return combined([(other[j], terms), (-terms[j], other)])


def deepest(terms: Coefficients, views: Sequence[Vertex]) -> tuple[Vertex, Equality] | None:
    """The view and the divisor that make the deepest cut of terms·v = 0, if any makes a cut.

    The divisors tried are the coefficients of the integer variables that are not at a bound, and
    then a half, a quarter and an eighth of the best one.
    """
    n, anchors = views[0].n, views[0].anchors
    inside = [
        j for j in terms if j < n and j in anchors and anchors[j].whole and anchors[j].distance
    ]
    divisors = sorted({abs(terms[j]) for j in inside})[-MOST_DIVISORS:]
    distinct = {tuple(view.anchors[j].sign for j in inside): view for view in views}
    tries = [(view, Equality(terms, 0, a)) for view in distinct.values() for a in divisors]
    best = max(tries, key=depth, default=None)
    if best is None or not depth(best):
        return None
    view, source = best
    finer = [source._replace(terms=combined([(times, terms)])) for times in (1, 2, 4, 8)]
    return max(((view, source) for source in finer), key=depth)


def depth(attempt: tuple[Vertex, Equality]) -> int:
    """A whole number that grows with the distance from the point to a source's cut, or 0."""
    view, (terms, rhs, divisor, _) = attempt
    moving, row = view.measured(terms, rhs)
    anchors, f_0 = [view.anchors[v] for v in moving], row[0] % divisor
    if not f_0:
        return 0
    weights = gmi_weights(row, [a.whole for a in anchors], divisor)
    excess = f_0 * (divisor - f_0) * view.d - sum(map(mul, weights, [a.distance for a in anchors]))
    if excess <= 0:
        return 0
    # Written in the problem's variables, the cut loses the multiple of the row that clears a slack.
    slacks = [(w, a) for v, w, a in zip(moving, weights, row[1:]) if v >= view.n]
    top, bottom = slacks[0] if slacks else (0, 1)
    length = sum([(w * bottom - top * a) ** 2 for w, a in zip(weights, row[1:])])
    return 1 + ((excess * bottom) ** 2 << 20) // (length or 1)
