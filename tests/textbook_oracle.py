"""The textbook's method as a student does it, on lists of fractions, with no code of ours."""

from fractions import Fraction


class Sheet:
    """A row tableau: `rows[0]` is the objective, and each row ends in its right-hand side."""

    def __init__(self, c, A, relations, b):
        """max c·x. A row is negated first if that spares it an artificial variable, or if b < 0."""
        n, self.history, self.cuts = len(c), [], 0
        self.names, self.basis, equations = [f"x{j + 1}" for j in range(n)], [], []
        artificial, number = [], n + 1
        for row, relation, rhs in zip(A, relations, b):
            terms = dict(zip(self.names, row))
            if relation != "=":
                self.names.append(f"x{number}")
                terms[f"x{number}"] = 1 if relation == "<=" else -1
            if rhs < 0 or (rhs == 0 and relation == ">="):
                terms, rhs = {name: -a for name, a in terms.items()}, -rhs
            if terms.get(f"x{number}") == 1:
                self.basis.append(f"x{number}")
            else:
                artificial.append(f"a{len(artificial) + 1}")
                self.basis.append(artificial[-1])
            equations.append(({**terms, self.basis[-1]: 1}, rhs))
            number += 1 + (relation == "=")
        self.names += artificial
        self.rows = [[], *([Fraction(t.get(x, 0)) for x in self.names] + [r] for t, r in equations)]
        self.c, self.artificial = dict(zip(self.names, c)), artificial

    def set_objective(self, costs):
        self.rows[0] = [-Fraction(costs.get(name, 0)) for name in self.names] + [0]
        for name, row in zip(self.basis, self.rows[1:]):
            self.rows[0] = [a + costs.get(name, 0) * b for a, b in zip(self.rows[0], row)]

    def pivot(self, r, p):
        self.history.append((list(self.names), list(self.basis), list(self.rows), r, p))
        line = [a / self.rows[r][p] for a in self.rows[r]]
        self.rows = [[a - row[p] * b for a, b in zip(row, line)] for row in self.rows]
        self.rows[r], self.basis[r - 1] = line, self.names[p]

    def primal(self):
        while (least := min(self.rows[0][:-1])) < 0:
            p = self.rows[0].index(least)
            ratios = [(row[-1] / row[p], i) for i, row in enumerate(self.rows) if i and row[p] > 0]
            if not ratios:
                return False
            self.pivot(min(ratios)[1], p)
        return True

    def dual(self):
        while (worst := min((row[-1], i) for i, row in enumerate(self.rows) if i))[0] < 0:
            row = self.rows[worst[1]][:-1]
            ratios = [(self.rows[0][j] / -a, j) for j, a in enumerate(row) if a < 0]
            if not ratios:
                return False
            self.pivot(worst[1], min(ratios)[1])
        return True

    def phase_one(self):
        self.set_objective(dict.fromkeys(self.artificial, -1))
        self.primal()
        if self.rows[0][-1] < 0:
            return False
        real = len(self.names) - len(self.artificial)
        for r, name in enumerate(self.basis, 1):
            if name in self.artificial and any(self.rows[r][:real]):
                self.pivot(r, next(j for j, a in enumerate(self.rows[r]) if a))
        kept = [row for x, row in zip(["", *self.basis], self.rows) if x not in self.artificial]
        self.rows, self.names = [row[:real] + row[-1:] for row in kept], self.names[:real]
        self.basis = [name for name in self.basis if name not in self.artificial]
        return True

    def solve(self, rule="largest", most=40):
        if not self.phase_one():
            return "infeasible"
        self.set_objective(self.c)
        if not self.primal():
            return "unbounded"
        score = {"first": lambda f: 0, "half": lambda f: abs(f - Fraction(1, 2))}
        while True:
            parts = [(row[-1] % 1, i) for i, row in enumerate(self.rows)][rule != "objective" :]
            ranked = [(score.get(rule, lambda f: -f)(f), i) for f, i in parts if f]
            if not ranked:
                return "optimal"
            if self.cuts == most:
                return "stalled"
            self.cuts += 1
            cut = [-(a % 1) for a in self.rows[min(ranked)[1]]]
            self.rows = [[*row[:-1], Fraction(row is cut), row[-1]] for row in [*self.rows, cut]]
            self.names.append(f"s{self.cuts}")
            self.basis.append(f"s{self.cuts}")
            if not self.dual():
                return "infeasible"
