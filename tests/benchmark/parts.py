"""The parts of the benchmark. Each returns the tables for its section of the page."""

from gomory_ref import solve
from gomory_ref.experiment import Config, paper_problem
from gomory_ref.experiment.config import method_and_options
from gomory_ref.experiment.tables import figure
from gomory_ref.mathematics.branching.node import Ingredients
from gomory_ref.render.blocks import grid
from tests.benchmark.clock import ours, stop_after, timed
from tests.benchmark.exact_peers import parma, z3_optimize
from tests.benchmark.proofs import proofs
from tests.benchmark.public import MIPLIB_SECONDS, course, miplib, public
from tests.benchmark.race import race
from tests.benchmark.solvers import highs, ours_without, pypi_gomory, scip
from tests.families import (
    equality_knapsack,
    equation,
    fixed_charge,
    knapsack,
    mixed_integer,
    mixed_signs,
    set_cover,
)

PEERS = {"HiGHS": highs, "SCIP": scip}
# The family, its size, and how many.
FAMILIES = {
    "paper 6×6": (paper_problem, 6, 500),
    "paper 10×10": (paper_problem, 10, 300),
    "paper 20×20": (paper_problem, 20, 200),
    "paper 40×40": (paper_problem, 40, 50),
    "knapsack, 30 items": (knapsack, 30, 100),
    "knapsack, 100 items": (knapsack, 100, 25),
    "set cover, 40 sets": (set_cover, 40, 100),
    "mixed signs 8×8": (mixed_signs, 8, 100),
    "mixed signs 15×15": (mixed_signs, 15, 25),
    "mixed-integer 12×12": (mixed_integer, 12, 100),
    "fixed charge 6×6": (fixed_charge, 6, 10),
}


def sample(family, size, count):
    return [family(size, index) for index in range(count)]


def by_size(solvers, sizes, count):
    """A race on the paper's problems of each size, and its table."""
    scores = {size: race(solvers, sample(paper_problem, size, count)) for size in sizes}
    header = [f"mean ms of {count}", *(f"{size}×{size}" for size in sizes)]
    return scores, header, [[name, *(str(s[name]) for s in scores.values())] for name in solvers]


def ratios(scores, first, second):
    pairs = [(s[first], s[second]) for s in scores.values()]
    cells = (f"{'≤ ' * bool(b.unfinished)}{a.seconds / b.seconds:.2g}" for a, b in pairs)
    return [f"{first} / {second}", *cells]


def families():
    rows = []
    for name, (family, size, count) in FAMILIES.items():
        scores = race({"ours": ours("auto"), **PEERS}, sample(family, size, count))
        ratio = scores["ours"].seconds / min(scores[peer].seconds for peer in PEERS)
        rows.append([name, count, *map(str, scores.values()), figure(ratio)])
    yield grid(["mean ms", "problems", "ours", *PEERS, "ratio"], rows)


def equations():
    """The peers' floats cannot be trusted with these, so the race is with the paper's method."""
    solvers = {"default": ours("auto", seconds=2), "cyclic": ours("cyclic", seconds=2)}
    rows = []
    for name, family in {"equation": equation, "equality knapsack": equality_knapsack}.items():
        for size in 2, 5, 10:
            scores = race(solvers, sample(family, size, 10))
            rows.append([f"{name}, {size} variables", *map(str, scores.values())])
    yield grid(["mean ms of 10", *solvers], rows)


def exact():
    solvers = {"ours": ours("auto"), "PPL": parma, "Z3": z3_optimize}
    scores, header, rows = by_size(solvers, (6, 10, 20), 20)
    yield grid(header, [*rows, ratios(scores, "ours", "PPL"), ratios(scores, "ours", "Z3")])


def ingredients():
    samples = {
        name: sample(*FAMILIES[name][:2], count=25)
        for name in ("paper 20×20", "knapsack, 30 items", "mixed-integer 12×12")
    }
    samples["fixed charge 6×6"] = sample(fixed_charge, 6, 3)
    samples |= {name: [public(name)] for name in ("p0033", "lseu")}
    choices = {"nothing": (), **{name.replace("_", " "): (name,) for name in Ingredients._fields}}
    choices |= {"all cuts": ("rounding_cuts", "tableau_cuts"), "everything": Ingredients._fields}
    solvers = {name: ours_without(*out, seconds=5) for name, out in choices.items()}
    rows = [[name, *map(str, race(solvers, some).values())] for name, some in samples.items()]
    yield grid(["mean ms without", *solvers], rows)


def methods():
    config, solvers = Config(), {}
    for name in config.methods:
        method, options = method_and_options(name)
        solvers[name] = ours(method, max_pivots=config.limit(name), **options)
    scores, header, rows = by_size(solvers | PEERS, (6, 8, 10), 100)
    pairs = ("cyclic", "HiGHS"), ("modified", "cyclic")
    yield grid(header, [*rows, *(ratios(scores, *pair) for pair in pairs)])
    yield grid(*by_size({"cyclic": ours("cyclic"), "gomory": pypi_gomory, **PEERS}, (3, 6), 10)[1:])

    rows = []
    for name in ("stein15", "stein27", "p0033", "p0040", "bm23"):
        problem, progress = public(name), stop_after(MIPLIB_SECONDS)
        seconds, result = timed(lambda p=problem, f=progress: solve(p, "cyclic", progress=f))
        optimum = highs(problem).objective
        assert result.status == "limit" or abs(result.objective - optimum) < 1e-6
        bound = f"{result.bound} of {round(optimum)}"
        rows.append([name, figure(seconds), f"{result.cuts:,}", bound, result.status])
    yield grid(["cyclic", "seconds", "cuts", "bound", "status"], rows)


PARTS = {
    part.__name__: part
    for part in (families, equations, exact, course, miplib, ingredients, proofs, methods)
}
