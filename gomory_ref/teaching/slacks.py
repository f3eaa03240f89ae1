"""What the names in a typed cut stand for: the problem's variables, and slack variables."""

from collections.abc import Collection, Iterator
from functools import partial
from math import inf
from typing import NamedTuple

from gomory_ref.driver import conclude
from gomory_ref.errors import InputError
from gomory_ref.exact import Row, Vector, dot
from gomory_ref.form import Form, standard_form
from gomory_ref.formats.messages import quote
from gomory_ref.implied import with_implied_integers
from gomory_ref.mathematics.tableau import Tableau
from gomory_ref.mathematics.textbook_rules import ROW_RULES
from gomory_ref.render.blocks import Line, Name, joined
from gomory_ref.run import LimitReached, Relay, Run
from gomory_ref.solver import DEFAULT_METHOD, REGISTRY, takes
from gomory_ref.steps import Cut, Step
from gomory_ref.teaching.typed_cut import TypedCut, read_cut, slack_in_tableau
from gomory_ref.teaching.validity import is_same_cut

__all__: list[str] = []

MOST_EARLIER_CUTS, MOST_CUTS, PIVOTS_FOR_THEM = 9, 200, 200
BOOKS = "the constraints and then the cuts, as in books"


class Reading(NamedTuple):
    """A cut, with one meaning for each of its names that is no variable of the problem."""

    cut: TypedCut
    slacks: dict[str, Vector]
    """Each such name, as a coefficient for each variable and then a constant."""
    naming: str
    """Whose names s1, s2, … are taken to be, in words. Empty if the cut has none of them."""

    def in_variables(self, names: Collection[str]) -> Vector:
        """The cut as a·x + constant <= sign · rhs: each of a, and then the constant."""
        terms, sign, _ = self.cut
        own = [*(terms.get(name, 0) for name in names), 0]
        return Vector(
            sign * (c + dot((terms[name], row[j]) for name, row in self.slacks.items()))
            for j, c in enumerate(own)
        )


def numbered_slacks(form: Form) -> list[str]:
    """The names s1, s2, … that a cut may use, unless the problem does."""
    names = (f"s{k}" for k in range(1, len(form.rows) + MOST_EARLIER_CUTS + 1))
    return [name for name in names if name not in (*form.labels, *form.problem.names)]


def read_with(form: Form, text: str, made_up: list[str]) -> TypedCut:
    """A cut in the problem's variables, the form's, and these."""
    return read_cut(
        text, [*dict.fromkeys([*form.problem.names, *form.labels[1:], *made_up])], made_up
    )


def usual_readings(form: Form, text: str, deadline: float = inf) -> Iterator[Reading]:
    """The likelier reading of a cut, and then the other one if there is one.

    In books s1, s2, … are the slacks of the inequalities, and then of the cuts. In our tableaux
    they are those of the cuts alone, and that is the only reading where x3 or x4 is used:

    >>> from gomory_ref.paper import form_6
    >>> [reading.slacks for reading in usual_readings(form_6(), "s1 >= 1")]
    [{'s1': (-2, -7, 39)}, {'s1': (-1, 0, 2)}]
    >>> [reading.slacks for reading in usual_readings(form_6(), "x4 + s1 >= 1")]
    [{'x4': (-14, -5, 35), 's1': (-1, 0, 2)}]
    """
    numbered = numbered_slacks(form)
    cut = read_with(form, text, numbered)
    numbers = {name: int(name[1:]) for name in numbered if name in cut.terms}
    slacks, fixed = form.labels[len(form.parts) + 1 :], equation_slacks(form)
    rows = [(form, row) for name, row in zip(slacks, form.rows) if name not in fixed]
    is_books = not set(slacks) & set(cut.terms)
    if max(numbers.values(), default=0) > len(rows) * is_books:
        deadline = inf  # Without the cuts there would be no reading at all.
    method = "textbook" if takes("textbook", form.problem) else "mixed-integer"
    cuts = slacks_of_cuts(form, method, max(numbers.values()), deadline) if numbers else []
    namings = {BOOKS: rows + cuts} if is_books else {}
    namings[f"the cuts of {method}"] = cuts
    for k, (naming, meanings) in enumerate(namings.items()):
        if not (missing := [name for name, i in numbers.items() if i > len(meanings)]):
            given = {name: meanings[i - 1] for name, i in numbers.items()}
            yield Reading(cut, definitions(form, cut.terms, given), naming * bool(numbers))
        elif k == 0:
            raise InputError(
                f"{quote(missing[0])} is the slack of no constraint, and of no earlier cut"
            )


def readings_in(tableau: Tableau, form: Form, text: str) -> list[tuple[Vector, Line]]:
    """A cut as a row of a tableau on show: by the tableau's own names, and by those of books.

    Each reading that is possible comes with what it assumes, unless there is no doubt.

    >>> from gomory_ref.paper import form_6, tableau_7
    >>> from gomory_ref.render.writers.text import plain
    >>> [(row, plain(words)) for row, words in readings_in(tableau_7(), form_6(), "s2 >= 1")]
    [((-1, -1, 0), 'As in books, s2 is taken as x4.')]
    """
    fixed, taken = equation_slacks(form), {*form.labels, *form.problem.names}
    slacks = [x for x in tableau.labels[len(form.parts) + 1 :] if x not in fixed]
    in_books = {f"s{k}": x for k, x in enumerate(slacks, 1) if f"s{k}" not in taken}
    readings: list[tuple[Vector, Line]] = []
    faults: list[InputError] = []
    for aliases in ({}, in_books):
        try:
            row, cut = slack_in_tableau(text, tableau, form, aliases)
        except InputError as error:
            faults.append(error)
            continue
        if aliases and any(x in slacks and x not in aliases for x in cut.terms):
            continue  # Whoever writes x3 for a slack does not number them as books do.
        meant = joined(
            [Name(x), " is taken as ", Name(aliases[x])] for x in cut.terms if x in aliases
        )
        if not readings or readings[0][0] != row:
            readings.append((row, ["As in books, ", *meant, "."] if meant else []))
    if not readings:
        raise faults[0]
    if len(readings) > 1:
        readings[0] = readings[0][0], ["The slacks' names are taken as the tableau has them."]
    return readings


def printed_reading(form: Form, text: str, deadline: float) -> Reading | None:
    """The reading under which the inequality is a cut that one of our methods prints, if any."""
    run = Run(form)
    made_up = [run.label(name) for name in ["t", *(f"s{k}" for k in range(1, MOST_CUTS + 1))]]
    try:
        cut = read_with(form, text, made_up)
    except InputError:  # `usual_readings` says why, and lists fewer names.
        return None
    used = [name for name in made_up if name in cut.terms and name not in form.problem.names]
    # The cuts at the root of branch-and-bound are those of other methods.
    cutting = [method for method in REGISTRY if method != "branch-and-bound"]
    methods = [method for method in cutting if used and takes(method, form.problem)]
    faults: list[InputError] = []
    for method in methods:
        for rule in ROW_RULES if "row_rule" in REGISTRY[method].options else [""]:
            try:
                if found := among_cuts(form, cut, used, method, rule, deadline):
                    return found
            except InputError as error:  # By this method it depends on half of a free variable.
                faults.append(error)
    if faults:
        raise faults[0]
    return None


def among_cuts(
    form: Form, cut: TypedCut, used: list[str], method: str, rule: str, deadline: float
) -> Reading | None:
    """Follow a method until it makes this cut, or has dropped one of the slacks that it uses."""
    found: list[Reading] = []
    # The methods with a row rule drop no slack, but a cut nearly always uses a recent one. So they
    # are followed only some way beyond the newest, and less far where pivots are slow.
    newest = max(int(name.strip("st′") or 0) for name in used)
    last_cut = newest + max(MOST_EARLIER_CUTS, MOST_CUTS // (len(form.rows) + 1))
    naming = f"the cuts of {method}" + f" by the row rule {rule}" * (rule not in ("", "largest"))

    def look_at(step: Step) -> None:
        if not isinstance(step, Cut) or not all(name in run.meanings for name in used):
            return
        given = {name: (run.form, run.meanings[name]) for name in used}
        reading = Reading(cut, definitions(run.form, cut.terms, given), naming)
        *a, constant = reading.in_variables(form.problem.names)
        made = step.inequality
        is_same = is_same_cut([cut.sign * cut.rhs - constant, *a], [made.rhs, *made.coefficients])
        if is_same and not any(made.negative_parts):
            found.append(reading)
        is_gone = not set(used) <= {*step.tableau.labels, *step.tableau.nonbasic}
        is_stale = rule and run.cuts > last_cut
        if found or is_stale or (is_gone and method != DEFAULT_METHOD):
            raise LimitReached

    run = Run(form_for(method, form), PIVOTS_FOR_THEM, deadline, steps=Relay(look_at, keep=True))
    conclude(partial(REGISTRY[method].function, **({"row_rule": rule} if rule else {})), run)
    return next(iter(found), None)


def form_for(method: str, form: Form) -> Form:
    """The form that a method works on. One for integers counts the implied ones, as in `solve`."""
    return form if REGISTRY[method].mixed else standard_form(with_implied_integers(form.problem))


def definitions(
    form: Form, used: Collection[str], given: dict[str, tuple[Form, Row]]
) -> dict[str, Vector]:
    """What each name stands for: its `given` row of some form, or else its row of this one."""
    tableau, known = form.tableau(), {}
    for name in used:
        if name not in form.problem.names:
            own, row = given.get(name) or (form, tableau.row(form.labels.index(name)))
            if any(row[plus + 1] + row[minus + 1] for plus, minus in own.twins()):
                raise InputError(f"{quote(name)} depends on one half of a free variable")
            known[name] = in_variables(row, own)
    return known


def in_variables(row: Row, form: Form) -> Vector:
    """A row of the first tableau, as a coefficient for each of the variables, and a constant."""
    a = {part.variable: -part.sign * entry for part, entry in zip(form.parts, row[1:])}
    return Vector([*a.values(), row[0] - dot(zip(a.values(), form.origin))])


def slacks_of_cuts(form: Form, method: str, count: int, deadline: float) -> list[tuple[Form, Row]]:
    """The slacks of the first cuts that a method makes, as rows of its first tableau."""

    def stop_at_count(_: Step) -> None:
        if run.label(f"s{count}") in run.meanings:
            raise LimitReached

    steps = Relay(stop_at_count, keep=True)
    run = Run(form_for(method, form), PIVOTS_FOR_THEM, deadline, steps=steps)
    conclude(REGISTRY[method].function, run)
    return [(run.form, run.meanings[run.label(f"s{k + 1}")]) for k in range(run.cuts)]


def equation_slacks(form: Form) -> set[str]:
    """The two slacks that form (1) has for each equation. They are 0 at every feasible point."""
    relations = [row.relation for row in form.problem.constraints]
    is_equation = [flag for r in relations for flag in ([True, True] if r == "=" else [False])]
    return {label for label, flag in zip(form.labels[len(form.parts) + 1 :], is_equation) if flag}
