"""The proof that a run of cuts makes: its cuts in order, and one LP over the last of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from gomory_ref.mathematics.families.reasons import Valid
from gomory_ref.mathematics.rows import Number, Row
from gomory_ref.mathematics.tableau import Tableau as BareTableau
from gomory_ref.methods.tree.families import FamilyCut
from gomory_ref.proofs.cuts import SourceRow, derived
from gomory_ref.proofs.linear import lp_bound
from gomory_ref.proofs.lines import Line, Unprovable, added, content, split, unsplit, weakened
from gomory_ref.proofs.premises import Premises
from gomory_ref.proofs.variables import Translation, Variables
from gomory_ref.run import Run

__all__: list[str] = []

MAX_SIGN_CASES = 64
MAX_CASES = 50_000  # Of all μ* cuts together, and links in all of Martin's chains.

PROXIMITY = "it rests on the proximity theorem"
HALVES = "its cuts rest on the two halves of a free variable"


class Made(NamedTuple):
    """A cut, by the row that it was made from."""

    source: str
    nonbasic: tuple[str, ...]
    row: Sequence[int]
    D: int
    work: object


@dataclass
class Witness(Run):
    """A run that notes what a proof will need. Nothing is derived until there is an answer."""

    made: dict[str, Made] = field(default_factory=dict)
    bounding: dict[str, Row] = field(default_factory=dict)
    """The row t = M - Σ x_j, if one was added."""
    last: BareTableau | None = None
    with_reasons: list[Valid] = field(default_factory=list)
    """The cuts of the families, which bring their own derivations."""
    leaves: list[Sequence[tuple[str, int, int]]] = field(default_factory=list)
    """The branches that lead to each node that plain branch-and-bound pruned."""

    def on_pivot(
        self,
        before: BareTableau,
        label: str,
        row: Sequence[int],
        p: int,
        rule: str,
        after: BareTableau,
    ) -> None:
        super().on_pivot(before, label, row, p, rule, after)
        self.last = after

    def on_cut(
        self,
        tableau: BareTableau,
        row: Sequence[int],
        source: int | None,
        work: object,
        meaning: Row | None = None,
    ) -> str:
        label = super().on_cut(tableau, row, source, work, meaning)
        if isinstance(work, FamilyCut):
            self.with_reasons.append(work.valid)
        elif source is not None:
            basic, numerators = tableau.labels[source], tableau.numerators(source)
            self.made[label] = Made(basic, tableau.nonbasic, numerators, tableau.D, work)
        return label

    def on_variable(self, label: str, row: Row) -> str:
        label = super().on_variable(label, row)
        self.bounding[label] = row
        return label

    def on_leaf(self, path: Sequence[tuple[str, int, int]]) -> None:
        self.leaves.append(path)


class CuttingProof:
    """Derives that no point gains more than `optimum` or, if that is `None`, that there is none."""

    def __init__(self, run: Witness, premises: Premises, optimum: Number | None) -> None:
        self.run, self.premises, self.optimum = run, premises, optimum
        self.cases = self.sign_cases = 0
        self.translation = Translation(run.form, premises)
        parts = self.translation.parts
        self.signs = {p: split(parts[p].terms, parts[p].rhs) for p, _ in run.form.twins()}

        # The last tableau's verdict rests on its non-basic variables, and on a negative one.
        self.final = list(run.last.nonbasic) if run.last else []
        if optimum is None:
            values = zip(run.last.labels, run.last.columns[0]) if run.last else []
            self.final += [x for x, a in values if a < 0] + [*run.made][-1:] + [*run.bounding]
        self.final = [x for x in self.final if x in run.made or x in run.bounding]
        self.needed = set(self.final)
        for label, cut in reversed(run.made.items()):
            if label in self.needed:
                self.needed |= {cut.source, *(x for x, a in zip(cut.nonbasic, cut.row[1:]) if a)}

    def conclusion(self) -> Line:
        """The last line of the proof."""
        return self.by_signs({}, None)

    def by_signs(self, known: Mapping[int, int], line: Line | None) -> Line:
        """Assume that free variables are not negative. Where that matters, try the other sign.

        `known` maps the position of x⁺ to 0 where x ≥ 0, and to 1 where x ≤ -1.
        """
        line = line or self.given(known)
        for p, (plus, minus) in self.signs.items():
            if p not in known and plus in line.assumptions:
                self.sign_cases += 1
                if not self.run.form.parts[p].integer or self.sign_cases >= MAX_SIGN_CASES:
                    raise Unprovable(HALVES)
                first = self.by_signs({**known, p: 0}, line)
                return unsplit(first, plus, self.by_signs({**known, p: 1}, None), minus)
        return line

    def given(self, negative: Mapping[int, int]) -> Line:
        """The conclusion for one choice of the free variables' signs."""
        signs = {}
        for p, cases in self.signs.items():
            half = p + negative.get(p, 0)
            signs[half] = weakened(cases[half - p], self.translation.parts[half].rhs)
        variables = Variables(self.translation, signs)
        bounds = [line for line in variables.parts if not line.assumptions]
        known = [*self.premises.lines, *bounds]
        label = next((label for label in self.run.bounding if label in self.needed), None)
        if label is None:
            return self.by_cuts(variables, known, signs)

        # The bounding row is no row of the problem. An LP derives it if the region is bounded.
        terms, rhs = variables.meaning(self.run.bounding[label])
        line = lp_bound([*known, *signs.values()], terms, self.run)
        if line and line.is_absurd:
            return line
        line = self.premises.tightened(line) if line else None
        if line and (line := added([(line, content(terms))])).rhs <= rhs:
            variables[label] = weakened(line, rhs)
            return self.by_cuts(variables, known, signs)
        # Otherwise it is one case of two, and an LP must show that nothing good lies beyond it.
        if not terms.keys() <= self.premises.integers:
            raise Unprovable(PROXIMITY)
        within, beyond = split(terms, rhs)
        variables[label] = within
        line = self.by_cuts(variables, known, signs)
        if within not in line.assumptions:
            return line
        return unsplit(line, within, self.by_lp([*known, beyond], signs), beyond)

    def by_cuts(self, variables: Variables, known: list[Line], signs: Mapping[int, Line]) -> Line:
        """Derive the cuts that the last tableau rests on, and conclude from those in it."""
        for label, cut in self.run.made.items():
            if label in self.needed:
                self.run.check_clock()
                columns = zip(cut.nonbasic, cut.row[1:])
                nonbasic = [variables[x] if a else Line({}, 0, "lin") for x, a in columns]
                narrow = len(nonbasic) < len(variables.parts)
                equations = self.translation.all_equations if narrow else None
                row = SourceRow(variables[cut.source], nonbasic, cut.row, cut.D, equations)
                variables[label] = derived(row, cut.work, self.spend)
                variables[label].name = f"cut_{label}"
        return self.by_lp([*known, *(variables[label] for label in self.final)], signs)

    def by_lp(self, known: list[Line], signs: Mapping[int, Line]) -> Line:
        """The conclusion by one LP. It uses the signs only if it must, for they make more cases."""
        for extra in [[], [*signs.values()]][: 1 + bool(signs)]:
            line = lp_bound([*known, *extra], self.premises.gain, self.run)
            if line and self.premises.settles(line := self.premises.tightened(line), self.optimum):
                return line
        raise Unprovable(PROXIMITY)

    def spend(self, cases: int) -> None:
        """Count cases, and give up if there are too many."""
        self.run.check_clock()
        self.cases += cases
        if self.cases > MAX_CASES:
            raise Unprovable(f"its cuts need more than {MAX_CASES:,} cases and roundings")
