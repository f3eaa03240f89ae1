"""Seeded families of problems that are unlike the paper's."""

import random
from fractions import Fraction
from math import ceil, floor, gcd

from gomory_ref import Constraint, Problem, Variable


def knapsack(items, index):
    """One 0-1 knapsack whose values are weakly correlated with its weights."""
    rng = random.Random(f"knapsack/{items}/{index}")
    weights = [rng.randint(10, 100) for _ in range(items)]
    values = [max(1, weight + rng.randint(-10, 10)) for weight in weights]
    return Problem(values, [weights], [sum(weights) // 2], bounds=(0, 1), sense="max")


def set_cover(sets, index):
    """As many elements as sets, each in about a fifth of them."""
    rng = random.Random(f"cover/{sets}/{index}")
    covers = [rng.sample(range(sets), max(2, sets // 5)) for _ in range(sets)]
    rows = [[-(j in cover) for j in range(sets)] for cover in covers]
    costs = [rng.randint(1, 20) for _ in range(sets)]
    return Problem(costs, rows, [-1] * sets, bounds=(0, 1), sense="min")


def mixed_signs(size, index, integrality=1):
    """General integers from -10 to 10, coefficients of both signs, and a planted point."""
    rng = random.Random(f"signs/{size}/{index}")
    planted = [rng.randint(-5, 5) for _ in range(size)]
    rows = [[rng.randint(-20, 20) for _ in range(size)] for _ in range(size)]
    sides = [sum(a * x for a, x in zip(row, planted)) + rng.randint(0, 40) for row in rows]
    costs = [rng.randint(-20, 20) for _ in range(size)]
    return Problem(costs, rows, sides, bounds=(-10, 10), integrality=integrality, sense="max")


def mixed_integer(size, index):
    """The same, with every other variable continuous."""
    return mixed_signs(size, index, [j % 2 for j in range(size)])


def sparse_model(size, index):
    """Short rows of every kind about a planted point, which makes many vertices degenerate.

    Variables are binary, general, continuous or free. Some problems are infeasible or unbounded.
    """
    rng = random.Random(f"sparse/{size}/{index}")
    n, mixed, opened = rng.randint(2, size), rng.choice([0, 0.4]), rng.choice([0, 0, 0.2, 0.7])
    largest, offset = rng.choice([1, 3, 9, 40]), rng.choice([0, 0, 1, 2])
    variables, planted, rows = [], [], []
    for j in range(n):
        lower, upper = rng.choice(
            [(0, 1), (0, 1), (0, 6), (-4, 9), (Fraction(-1, 2), Fraction(7, 3))]
        )
        planted.append(rng.randint(ceil(lower), floor(upper)))
        lower = None if rng.random() < opened / 2 else lower
        upper = None if rng.random() < opened else upper
        variables.append(Variable(f"v{j}", lower, upper, rng.random() >= mixed))
    for _ in range(rng.randint(1, n + 2)):
        chosen = rng.sample(range(n), rng.randint(1, min(n, 6)))
        terms = {j: rng.choice([-1, 1]) * rng.randint(1, largest) for j in chosen}
        relation, sign = rng.choice([("<=", 1), ("<=", 1), (">=", -1), (">=", -1), ("=", 1)])
        gap = Fraction(rng.randint(0, offset * largest), 2) * (
            relation != "=" or rng.random() < 0.2
        )
        rhs = sum(a * planted[j] for j, a in terms.items()) + sign * gap
        rows.append(Constraint(terms, relation, rhs))
    spread = rng.choice([0, 1, 20, 20])
    costs = [rng.randint(-spread, spread) for _ in range(n)]
    return Problem.from_parts(rng.choice(["max", "min"]), costs, variables, rows)


def fixed_charge(size, index):
    """Transport from `size` plants to as many towns, with a charge for each route that is used."""
    rng = random.Random(f"charge/{size}/{index}")
    routes, demands = size * size, [rng.randint(3, 20) for _ in range(size)]
    variables = [Variable(f"x{k}", integer=False) for k in range(routes)]
    variables += [Variable(f"y{k}", 0, 1) for k in range(routes)]
    rows = [Constraint({k: 1, routes + k: -100}, "<=", 0) for k in range(routes)]
    for i, demand in enumerate(demands):
        rows.append(Constraint(dict.fromkeys(range(i, routes, size), 1), "=", demand))
        rows.append(Constraint({i * size + k: 1 for k in range(size)}, "<=", max(demands) - i % 2))
    costs = [rng.randint(1, 5) for _ in range(routes)] + [
        rng.randint(10, 60) for _ in range(routes)
    ]
    return Problem.from_parts("min", costs, variables, rows)


def equation(size, index):
    """One equation with six-digit coefficients of both signs, and costs to minimise."""
    rng = random.Random(f"equation/{size}/{index}")
    row = [(-1) ** j * rng.randint(10**5, 10**6) for j in range(size)]
    costs = [rng.randint(1, 9) for _ in range(size)]
    return Problem(costs, A_eq=[row], b_eq=[gcd(*row) * rng.randint(1, 999)], sense="min")


def equality_knapsack(size, index):
    """Weights that are nearly multiples of one number, as in Aardal and Lenstra's hard problems."""
    rng = random.Random(f"equality/{size}/{index}")
    unit = rng.randint(10_000, 20_000)
    weights = [rng.randint(1, 10) * unit + rng.randint(-10, 10) for _ in range(size)]
    costs = [rng.randint(-2000, 12_000) for _ in range(size)]
    total = sum(weight * rng.randint(0, 200) for weight in weights)
    return Problem(costs, A_eq=[weights], b_eq=[total], sense="min")
