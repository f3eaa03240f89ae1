"""Rounds of cuts at the root: which cuts to keep, and when to stop."""

from fractions import Fraction

from gomory_ref.mathematics.branching.cuts import Vertex
from gomory_ref.mathematics.branching.events import LOWER, UPPER, Equality
from gomory_ref.mathematics.branching.node import Node, Search
from gomory_ref.mathematics.branching.program import Coefficients
from gomory_ref.mathematics.branching.sources import row_sources, tableau_source
from gomory_ref.mathematics.branching.tuning import (
    CUTS_PER_ROUND,
    LEAST_CLOSED,
    LEAST_PROGRESS,
    MOST_ROUNDS,
    MOST_TERMS,
)

__all__: list[str] = []


def cut_rounds(root: Node, search: Search) -> None:
    """Cut until a round, from the third on, adds little, or the gain is small for the gap."""
    originals, bounds = [*root.domain.index.rows], [root.bound()]
    gap = search.gap(bounds[0])
    for rounds in range(1, MOST_ROUNDS + 1):
        if not search.fractional(root.lp) or not cut_round(root, search, originals):
            return
        bounds.append(root.bound())
        gain = bounds[0] - bounds[-1]
        if rounds >= 3:
            last, last_three = (1000 * (bounds[k] - bounds[-1]) // (gain or 1) for k in (-2, -4))
            # A round that gains nothing may have moved to another LP optimum, so then judge three.
            if (last or last_three) <= LEAST_PROGRESS:
                return
        if 100 * gain < LEAST_CLOSED * (rounds - 1) * gap:
            return


def cut_round(node: Node, search: Search, originals: list[int]) -> bool:
    """Add the deepest cuts, solve again, and drop those that are slack. False if there is none."""
    run, lp, vertex = search.run, node.lp, Vertex(node, search)
    sources: list[tuple[Vertex, Equality]] = []
    longest = max((len(search.rows[i].terms) for i in originals), default=0)
    if search.use.rounding_cuts:
        views = [vertex, vertex.leaning(LOWER), vertex.leaning(UPPER)]
        sources += row_sources(views, originals)
    if search.use.tableau_cuts and (search.is_thorough or not sources):  # They cost more.
        rows = [tableau_source(lp, j) for j in search.fractional(lp)]
        short = sorted(rows, key=lambda source: len(source.terms))[:CUTS_PER_ROUND]
        sources += [(vertex, source) for source in short if len(source.terms) <= 3 * MOST_TERMS]

    found = []
    for first, source in sources:
        run.on_work(len(source.terms))
        cuts = [(*cut, view) for view in first.spellings(source) if (cut := view.gmi_cut(source))]
        if cuts:
            row, scale, view = min(cuts, key=lambda cut: len(cut[0].terms))
            if len(row.terms) <= MOST_TERMS + (source.variable is None) * longest:
                depth = Fraction(vertex.excess(row) ** 2, overlap(row.terms, row.terms) or 1)
                found.append((depth, row, view, source, scale))

    chosen: list[int] = []
    for _, row, view, source, scale in sorted(found, key=lambda cut: cut[0], reverse=True):
        others = (search.rows[i].terms for i in chosen)
        if len(chosen) < CUTS_PER_ROUND and not any(is_parallel(row.terms, t) for t in others):
            why = view.two_cases(source, scale) if run.wants_reasons else None
            chosen.append(search.add_row(row, why))
            run.on_cut(lp, chosen[-1], row, source)
    if chosen:
        search.use_rows(node, [*node.domain.index.rows, *chosen])
        search.solve(node, run)
        tight = {v - search.n for v in node.lp.columns} & node.domain.index.rows.keys()
        search.use_rows(node, sorted({*originals, *tight}))
        run.on_bound(*node.lp.cost[-2:])
    return bool(chosen)


def overlap(first: Coefficients, second: Coefficients) -> int:
    """The inner product of two sparse rows."""
    return sum([first[j] * second[j] for j in first.keys() & second.keys()])


def is_parallel(first: Coefficients, second: Coefficients) -> bool:
    """Whether two cuts point nearly the same way: the squared cosine is above 4/5.

    >>> is_parallel({0: 3, 1: 4}, {0: 4, 1: 3}), is_parallel({0: 3, 1: 4}, {0: 5})
    (True, False)
    """
    product = overlap(first, second)
    return product > 0 and 5 * product**2 > 4 * overlap(first, first) * overlap(second, second)
