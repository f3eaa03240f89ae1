"""The proof that plain branch-and-bound makes: its cuts, an LP for each leaf, and the branches."""

from collections.abc import Mapping, Sequence
from functools import cache

from gomory_ref.mathematics.families.reasons import Valid
from gomory_ref.mathematics.rows import Number
from gomory_ref.proofs.cutting import CuttingProof, Witness
from gomory_ref.proofs.lines import Line, split, unsplit
from gomory_ref.proofs.premises import Facts, Premises
from gomory_ref.proofs.reasons import line_of

__all__: list[str] = []

Path = Sequence[tuple[str, int, int]]


class TreeProof(CuttingProof):
    """Where cuts alone conclude by one LP, a tree needs one for each node that was pruned."""

    def __init__(self, run: Witness, premises: Premises, optimum: Number | None) -> None:
        super().__init__(run, premises, optimum)
        self.final = [*run.made]
        self.needed = set(self.final)
        facts, shared = Facts(premises.lines), dict[Valid, Line]()
        self.cuts = [line_of(cut, facts, shared) for cut in run.with_reasons]

    def by_lp(self, known: list[Line], signs: Mapping[int, Line]) -> Line:
        """Close each leaf under its branches, and join siblings until the root is reached."""
        positions = {name: j for j, name in enumerate(self.premises.problem.names)}

        @cache
        def cases(variable: str, floor: int) -> tuple[Line, Line]:
            return split({positions[variable]: 1}, floor)

        def assumption(variable: str, sign: int, value: int) -> Line:
            return cases(variable, value)[0] if sign > 0 else cases(variable, value - 1)[1]

        # By its parent's path, a node that is proved and waits for its sibling.
        proved: dict[Path, tuple[Line, Line]] = {}
        for path in self.run.leaves:
            self.run.check_clock()
            branches = (assumption(*branch) for branch in path)
            line = super().by_lp([*known, *self.cuts, *branches], signs)
            while path and path[:-1] in proved:
                line = unsplit(*proved.pop(path[:-1]), line, assumption(*path[-1]))
                path = path[:-1]
            if not path:
                return line
            proved[path[:-1]] = line, assumption(*path[-1])
        raise AssertionError("a search that has ended leaves no node open")
