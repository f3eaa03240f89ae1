"""What an LP over known lines proves. The search solves it, with no integer variable."""

from collections.abc import Iterable, Sequence
from contextlib import suppress

from gomory_ref.form import cleared
from gomory_ref.mathematics.branching.events import ImprovingRay
from gomory_ref.mathematics.branching.method import best_point
from gomory_ref.mathematics.branching.node import NOTHING
from gomory_ref.mathematics.branching.program import IntegerProgram, Limits, SparseRow
from gomory_ref.mathematics.observer import Infeasible
from gomory_ref.methods.branching.ledger import PivotCounter
from gomory_ref.proofs.branching import Prover, SearchProof
from gomory_ref.proofs.lines import Line, Terms
from gomory_ref.proofs.premises import Facts
from gomory_ref.proofs.variables import substitute
from gomory_ref.run import Run

__all__: list[str] = []


class LinearProver(Prover, PivotCounter):
    """Proves an LP's answer, and keeps the time limit."""


def lp_bound(known: Iterable[Line], terms: Terms, run: Run) -> Line | None:
    """The least upper bound on a multiple of terms·x, or an absurdity. `None` if there is none."""
    with suppress(ImprovingRay):
        return solved(Facts(known), terms, run)
    return None


def lp_ray(known: Iterable[Line], terms: Terms, run: Run) -> Sequence[int] | None:
    """A direction that keeps all the lines true and raises terms·x, if there is one."""
    try:
        solved(Facts(known), terms, run)
    except ImprovingRay as unbounded:
        return unbounded.ray
    return None


def solved(facts: Facts, terms: Terms, run: Run) -> Line:
    """The line that the LP's dual values give. The run lends only its clock."""
    program = linear_program(facts, terms, len(run.form.problem.c))
    prover = LinearProver(run.clock())
    prover.proof = proof = SearchProof(program)
    with suppress(Infeasible):
        best_point(program, prover, NOTHING)
    assert proof.conclusion
    substitute(proof.conclusion, [], facts)
    return proof.conclusion


def linear_program(facts: Facts, terms: Terms, n: int) -> IntegerProgram:
    """Maximise terms·x over the facts. Those that can be bounds are, which keeps the LP small."""
    lower: Limits = [None] * n
    upper: Limits = [None] * n
    rows = []
    for line in facts:
        rhs, *coefficients = cleared([line.rhs, *line.terms.values()])
        if coefficients in ([1], [-1]):
            [j], [side] = line.terms, coefficients
            own, other = (upper, lower[j]) if side == 1 else (lower, upper[j])
            if other is None or side * other <= rhs:
                own[j] = side * rhs
                continue
        if not (rhs >= 0 and not coefficients):
            rows.append(SparseRow(dict(zip(line.terms, coefficients)), rhs))
    costs = cleared([terms.get(j, 0) for j in range(n)])
    return IntegerProgram(costs, rows, lower, upper, [False] * n)
