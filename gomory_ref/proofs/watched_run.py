"""One run that is watched for its proof."""

from typing import Any, cast

from gomory_ref.driver import Method, drive
from gomory_ref.exact import Vector
from gomory_ref.form import Form
from gomory_ref.mathematics.branching.node import EVERYTHING
from gomory_ref.methods.branching.ledger import Ledger
from gomory_ref.methods.branching.tracer import Tracer
from gomory_ref.proofs.branching import Prover, SearchProof, restated
from gomory_ref.proofs.cutting import CuttingProof, Witness
from gomory_ref.proofs.lines import Line, Unprovable, added, content, weakened
from gomory_ref.proofs.premises import Premises
from gomory_ref.proofs.tree import TreeProof
from gomory_ref.proofs.variables import Translation
from gomory_ref.run import Run
from gomory_ref.solver import DEFAULT_METHOD, prepared

__all__: list[str] = []


class ProvingLedger(Prover, Ledger):
    """Keeps a search's books, and proves its answer."""


class ProvingTracer(Prover, Tracer):
    """The same, with the steps."""


class WatchedRun:
    """Runs a method as `solve` would, and keeps what it takes to prove its `result`."""

    def __init__(
        self,
        premises: Premises,
        method: str | Method,
        options: dict[str, object],
        **settings: Any,
    ) -> None:
        self.premises = premises
        self.search_proof: SearchProof | None = None
        self.is_built_in = isinstance(method, str)
        limits = settings.pop("max_pivots"), settings["time_limit"]
        self.method, name, problem, pivots = prepared(premises.problem, method, *limits, options)
        if self.is_built_in and name == DEFAULT_METHOD:
            self.method = self.search
        self.result = drive(
            self.call, name, problem, max_pivots=pivots, new_run=Witness, **settings
        )

    def call(self, form: Form, run: Run) -> Vector:
        """Call the method. Its last point is a feasible one even if the problem is unbounded."""
        self.run = cast(Witness, run)
        self.point = self.method(form, run)
        return self.point

    def search(self, form: Form, run: Run) -> Vector:
        """Branch-and-cut, under an observer that also proves."""
        prover = (ProvingLedger if run.steps is None else ProvingTracer)(form, run)
        prover.proof = self.search_proof = SearchProof(prover.layout.program)
        return prover.optimum(EVERYTHING)

    def conclusion(self) -> Line:
        """The last line of the proof of an optimal or infeasible result."""
        premises, value = self.premises, self.result.objective
        optimum = None if value is None else premises.sense * (value - premises.problem.constant)
        if optimum is not None and not premises.gain:
            return added([])
        if not self.is_built_in:
            raise Unprovable("its steps are not known to be valid")
        if self.search_proof is None:
            kind = TreeProof if self.run.leaves else CuttingProof
            line = kind(self.run, premises, optimum).conclusion()
        else:
            line = restated(self.search_proof, Translation(self.run.form, premises))
        assert premises.settles(line, optimum) and not line.assumptions
        if optimum is None:
            return line
        if line.terms != premises.gain:  # The file bounds the objective in the user's own scale.
            line = added([(line, content(premises.gain))], content(line.terms))
        assert line.terms == premises.gain
        return weakened(line, optimum)
