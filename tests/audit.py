"""An observer that checks each deduction of branch-and-cut against the reason it is given."""

from collections import Counter, defaultdict
from fractions import Fraction
from math import floor, gcd

from gomory_ref.mathematics.branching.events import Disjunction, SearchObserver


class Audit(SearchObserver):
    wants_reasons = True

    def __init__(self, program, is_substitute=False):
        self.program, self.rows, self.best = program, dict(enumerate(program.rows)), None
        self.boxes, self.known_rows, self.below = {}, {}, defaultdict(dict)
        self.closed, self.splits, self.seen = set(), {}, Counter()
        self.substitutes, self.is_substitute = {}, is_substitute

    def is_whole(self, terms):
        return all(self.program.integer[j] for j, a in terms.items() if a)

    def most(self, wanted, reason, side=None):
        """The bound on wanted·x that a reason gives, and whether it is strict."""
        parts, strict = [], False
        for i, multiplier in reason.rows.items():
            assert i in self.known and (multiplier >= 0 or self.rows[i].equal)
            parts.append((multiplier, *self.rows[i][:2]))
        assert reason.objective >= 0 and reason.side >= 0
        if reason.side:
            parts.append((reason.side, *side))
        if reason.objective:
            costs = dict(enumerate(self.program.costs))
            strict = not self.is_whole(costs)
            needed = self.best + (0 if strict else gcd(*costs.values()) or 1)
            parts.append((reason.objective, {j: -c for j, c in costs.items()}, -needed))
        left, rhs = defaultdict(Fraction, wanted), Fraction()
        for multiplier, terms, b in parts:
            rhs += multiplier * b
            for j, a in terms.items():
                left[j] -= multiplier * a
        rhs += sum(a * self.box[j, 1 if a > 0 else -1] for j, a in left.items() if a)
        return rhs, strict

    def coefficient(self, j, reason):
        rows = sum(m * self.rows[i].terms.get(j, 0) for i, m in reason.rows.items())
        return rows - reason.objective * self.program.costs[j]

    def on_node(self, number, parent, branch):
        if parent is None:
            sides = {-1: self.program.lower, 1: self.program.upper}
            self.box = {(j, side): a for side in sides for j, a in enumerate(sides[side])}
            self.known = set(self.rows)
        else:
            self.box, self.known = dict(self.boxes[parent]), self.known_rows[parent]
            self.below[parent][branch] = number
        if branch is not None:
            self.box[branch.variable, branch.side] = branch.value
        self.node, self.boxes[number], self.known_rows[number] = number, self.box, self.known
        self.seen["restart"] += parent is not None and branch is None

    def on_tighten(self, bound, reason):
        j, side, value = bound
        size = side * self.coefficient(j, reason)
        rhs, strict = self.most({j: side * size}, reason)
        assert size > 0 and (self.program.integer[j] or not reason.objective)
        limit = rhs / size
        if self.program.integer[j]:
            limit = floor(limit) - (strict and limit.denominator == 1)
        assert limit <= side * value
        self.box[j, side] = value
        self.seen["fixing" if reason.objective else "propagation"] += 1

    def on_row(self, number, row, why):
        cases = [(why, None)]
        if isinstance(why, Disjunction):
            assert self.is_whole(why.terms)
            assert all(type(a) is int for a in (why.rhs, *why.terms.values()))
            above = {j: -a for j, a in why.terms.items()}, -why.rhs - 1
            cases = [(why.below, why[:2]), (why.above, above)]
        for reason, side in cases:
            rhs, _ = self.most(row.terms, reason, side)
            assert not reason.objective and not row.equal
            assert (floor(rhs) if self.is_whole(row.terms) else rhs) <= row.rhs
        self.rows[number] = row
        self.known = self.known_rows[self.node] = self.known | {number}
        self.seen[type(why).__name__] += 1

    def on_incumbent(self, x, value, how):
        costs, rows, lower, upper, integer = self.program
        for terms, rhs, equal in rows:
            left = sum(a * x[j] for j, a in terms.items())
            assert left == rhs if equal else left <= rhs
        for a, low, high, whole in zip(x, lower, upper, integer, strict=True):
            assert (low is None or low <= a) and (high is None or a <= high)
            assert a.denominator == 1 or not whole
        assert value == sum(c * a for c, a in zip(costs, x))
        self.best = value

    def on_close(self, reason):
        rhs, strict = self.most({}, reason)
        assert rhs < 0 or (strict and rhs == 0)
        self.closed.add(self.node)

    def on_split(self, variable, value):
        assert self.program.integer[variable]
        self.splits[self.node] = (variable, 1, value), (variable, -1, value + 1)

    def in_new_variables(self, program, forms, cases):
        for form, whole in zip(forms, program.integer, strict=True):
            assert not whole or self.is_whole(dict(enumerate(form)))
            assert not whole or all(a % 1 == 0 for a in form)
        self.substitutes[str(cases)] = substitute = Audit(program, is_substitute=True)
        self.seen["new variables"] += 1
        return substitute

    def improves_for_ever(self, ray):
        costs, rows, lower, upper, _ = self.program
        rates = [(sum(a * ray[j] for j, a in terms.items()), equal) for terms, _, equal in rows]
        return (
            sum(c * a for c, a in zip(costs, ray)) > 0
            and all(rate == 0 if equal else rate <= 0 for rate, equal in rates)
            and all(a >= 0 or low is None for a, low in zip(ray, lower))
            and all(a <= 0 or high is None for a, high in zip(ray, upper))
        )

    def is_complete(self):
        """Whether the closed nodes cover the whole problem."""
        proved = set(self.closed)
        for number in sorted(self.splits, reverse=True):
            below = self.below[number]
            if below.get(None) in proved or all(
                below.get(b) in proved for b in self.splits[number]
            ):
                proved.add(number)
        substitutes = self.substitutes.values()
        if len(substitutes) == 1 + self.is_substitute and all(s.is_complete() for s in substitutes):
            return True
        return 1 in proved
