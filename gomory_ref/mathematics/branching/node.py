"""A subproblem of the search, and what all subproblems share."""

from dataclasses import dataclass
from math import gcd
from operator import mul, ne
from typing import NamedTuple

from gomory_ref.mathematics.branching.dictionary import Dictionary, best_corner
from gomory_ref.mathematics.branching.domain import Domain, RowIndex, new_domain
from gomory_ref.mathematics.branching.dual import always, bounded_dual_simplex, pruned
from gomory_ref.mathematics.branching.events import (
    Bound,
    DeadEnd,
    Disjunction,
    Reason,
    SearchObserver,
)
from gomory_ref.mathematics.branching.program import Coefficients, IntegerProgram, SparseRow
from gomory_ref.mathematics.branching.tuning import PRECISION
from gomory_ref.mathematics.rows import Row

__all__: list[str] = []


class Ingredients(NamedTuple):
    """The parts of the method that can be left out without changing an answer."""

    rounding_cuts: bool = True
    tableau_cuts: bool = True
    tightening: bool = True
    heuristic: bool = True
    fixing: bool = True


EVERYTHING = Ingredients()
NOTHING = Ingredients(False, False, False, False, False)


def estimate(top: int, bottom: int) -> int:
    """A fraction times `PRECISION`, rounded up.

    >>> estimate(2, 3)
    666667
    """
    return -(-top * PRECISION // bottom)


@dataclass(slots=True)
class Node:
    """Bounds, and a dual feasible dictionary. Until it is visited, both are its parent's."""

    domain: Domain
    lp: Dictionary
    parent: int | None = None
    branch: Bound | None = None
    depth: int = 0
    number: int = 0

    def bound(self) -> int:
        """The LP bound, times `PRECISION` and rounded up."""
        return estimate(*self.lp.cost[-2:])

    def child(self, branch: Bound | None) -> "Node":
        """The part of this node that is within one more bound."""
        return Node(self.domain, self.lp, self.number, branch, self.depth + 1)


@dataclass(slots=True)
class Schedule:
    """When a heuristic runs next. Each time that it fails, it waits longer."""

    growth: int  # In hundredths.
    due: int = 0
    pause: int = 0

    def postpone(self, nodes: int, has_failed: bool) -> None:
        """Note a run at this count of nodes."""
        self.pause = self.pause * has_failed * (100 + self.growth) // 100 + 5
        self.due = nodes + self.pause


class Search:
    """The problem with the rows derived so far, the incumbent, and what branches have cost."""

    def __init__(self, program: IntegerProgram, run: SearchObserver, use: Ingredients) -> None:
        self.program, self.run, self.use = program, run, use
        self.n, self.integer, self.rows = len(program.costs), program.integer, [*program.rows]
        self.nodes, self.is_thorough = 0, False
        self.is_ordered = False  # Whether to branch on the last variable that is fractional.
        self.rounding, self.nearby = Schedule(growth=20), Schedule(growth=100)
        self.best: Row | None = None
        # The objective that a better point needs: numerator, denominator, and 1 to exceed it.
        self.needed: tuple[int, int, int] | None = None
        # For a variable and a side: the objective lost for each unit moved, and how often.
        self.losses: dict[tuple[int, int], tuple[int, int]] = {}

    def is_whole(self, terms: Coefficients) -> bool:
        """Whether terms·x is an integer at every feasible point."""
        return all(map(self.integer.__getitem__, terms))

    def margin(self, top: int, bottom: int) -> int:
        """How far the objective top/bottom may fall and still beat the incumbent, times bottom."""
        if self.needed is None:
            return 0
        least, denominator, strictly = self.needed
        return (top * denominator - least * bottom - strictly) // denominator

    def is_promising(self, top: int, bottom: int) -> bool:
        """Whether a bound leaves room for a point that beats the incumbent."""
        if self.needed is None:
            return True
        least, denominator, strictly = self.needed
        return top * denominator - least * bottom >= strictly

    def gap(self, bound: int) -> int:
        """How far an estimate is above what a better point needs. 0 with no incumbent."""
        return 0 if self.needed is None else bound - estimate(*self.needed[:2])

    def offer(self, x: Row, how: str) -> None:
        """Keep a feasible point if it beats the incumbent."""
        costs = self.program.costs
        value = sum(map(mul, costs, x))
        if self.is_promising(value.numerator, value.denominator):
            if all(whole for c, whole in zip(costs, self.integer) if c):
                self.needed = value.numerator + (gcd(*costs) or 1), 1, 0
            else:
                self.needed = value.numerator, value.denominator, 1
            self.best = x
            self.run.on_incumbent(x, value, how)

    def fractional(self, lp: Dictionary) -> list[int]:
        """The integer variables whose values are not integers."""
        n, integer = self.n, self.integer
        return [j for j, row in lp.rows.items() if j < n and integer[j] and row[-2] % row[-1]]

    def add_row(self, row: SparseRow, why: Reason | Disjunction | None) -> int:
        """Give a derived row its number."""
        self.rows.append(row)
        if why is not None and self.run.wants_reasons:
            self.run.on_row(len(self.rows) - 1, row, why)
        return len(self.rows) - 1

    def use_rows(self, node: Node, numbers: list[int]) -> None:
        """Make these the rows of a node, and of the nodes below it."""
        index = RowIndex({i: self.rows[i] for i in numbers}, self.integer, node.domain.fixed())
        node.domain = new_domain(index, node.domain.lower, node.domain.upper)
        node.domain.add_sides(self.rows)

    def enter(self, node: Node) -> None:
        """Give a node its number, and begin the work on it."""
        node.number = self.nodes = self.nodes + 1
        self.run.on_node(node.number, node.parent, node.branch)

    def close(self, node: Node, end: DeadEnd, is_solved: bool = False) -> None:
        """Report that a node holds no better point."""
        if self.run.wants_reasons:
            self.run.on_close(end.reason())
        self.run.on_leave(end.outcome, node.lp, is_solved, end.reason)

    def solve(self, node: Node, run: SearchObserver, most: int | None = None) -> None:
        """Give a node its own bounds, propagate them, and solve its LP relaxation."""
        node.domain = domain = node.domain.copy()
        run.on_work(self.n)
        if node.branch is not None:
            domain.restrict(*node.branch)
        run.on_narrow("branch", domain.lower, domain.upper, node.lp)
        if not self.is_promising(*node.lp.cost[-2:]):
            raise pruned(node.lp, self.n)
        fresh = None
        if self.use.tightening:
            domain.propagate(run)
            run.on_narrow("rows", domain.lower, domain.upper, node.lp)
            # Each fixed basic variable takes a pivot. If fewer are free, start afresh instead.
            lower, upper = domain.lower, domain.upper
            stuck = sum([lower[j] == upper[j] for j in node.lp.rows])
            if stuck and stuck >= sum(map(ne, lower[: self.n], upper)):
                fresh = best_corner(self.program.costs, lower, upper, node.lp.keep_from)
        node.lp = fresh or node.lp.narrowed(domain.lower, domain.upper)
        # Plain branch-and-bound solves each relaxation to the end, as one would by hand.
        promising = self.is_promising if any(self.use) else always
        bounded_dual_simplex(node.lp, domain, promising, run, most)
