"""A run's steps, grouped into the moves that a reader follows one at a time."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from gomory_ref.form import Form, standard_form
from gomory_ref.methods.textbook import Arranged
from gomory_ref.methods.tree.steps import AddedRow, EndedNode
from gomory_ref.render.narration.conventions import Minimum
from gomory_ref.render.narration.layouts import Order
from gomory_ref.render.narration.meanings import Meanings
from gomory_ref.result import Result
from gomory_ref.steps import Bounds, Cut, Incumbent, Note, ObjectiveDropped, Pivot, Step, Visit
from gomory_ref.tableau import Tableau

__all__: list[str] = []


class LastTableau(Note):
    """What the last pivot led to."""


class Ending(NamedTuple):
    """How a run ended, and whether it was a search, whose last tableau proves nothing."""

    status: str
    reason: str = ""
    searched: bool = False
    cause: Exception | None = None

    @classmethod
    def of(cls, result: Result) -> "Ending":
        """The ending of the run that gave this result."""
        return cls(result.status, result.reason, result.nodes > 0, result.cause)


@dataclass(frozen=True)
class Move:
    """One step, with the notes that lead up to it. A cut comes with the pivot on it."""

    step: Step
    notes: tuple[str, ...] = ()
    pivot: Pivot | None = None
    order: Order | None = None
    meanings: Meanings | None = None
    """With a cut: what its variables stand for, if the problem is known."""
    ending: Ending | None = None
    minimum: Minimum | None = None
    """The objective, if the user minimises it."""

    @property
    def tableau(self) -> Tableau | None:
        """The tableau at the start of the move."""
        return None if isinstance(self.step, Incumbent) else self.step.tableau

    @property
    def shown_tableau(self) -> Tableau | None:
        """The tableau to display. New bounds leave it as it was, so they come without it."""
        return None if isinstance(self.step, Bounds) else self.tableau


class Grouper:
    """Turns steps into moves as they come. It holds back one move, and keeps no others."""

    def __init__(self, form: Form | None = None, minimum: Minimum | None = None) -> None:
        self.meanings = Meanings.of(form) if form else None
        self.minimum = Minimum.of(form) if form else minimum
        self.order = Order()
        self.held: Move | None = None
        self.tableau: Tableau | None = None
        self.unseen = False
        """Whether no move has shown the tableau that the last pivot led to."""

    def add(self, step: Step) -> Iterator[Move]:
        """The moves that this step completes."""
        if isinstance(step, ObjectiveDropped):
            step = replace(step, tableau=self.tableau)  # The one that shows the ray.
        if isinstance(step, EndedNode) and step.tableau is None:
            # An infeasible node ends with the tableau that shows it to be so.
            step = replace(step, tableau=self.tableau, basis=(*self.order.basis,))
        move, held = self.move(step), self.held
        if held and isinstance(held.step, Note) and leads_to(held.step, step):
            move = replace(move, notes=(*held.notes, held.step.text))
        elif held and isinstance(step, Pivot) and is_pivot_on(held.step, step):
            move = replace(held, pivot=step)
        elif held:
            yield held
        self.held = None if move.pivot else move
        if move.pivot:
            yield move

    def finish(self, result: Result | None = None) -> Iterator[Move]:
        """The last move. After a pivot it is one more, to show what that led to."""
        if self.unseen:
            self.held = self.move(LastTableau("This is the last tableau.", self.tableau))
        if self.held:
            yield replace(self.held, ending=Ending.of(result) if result else None)

    def move(self, step: Step) -> Move:
        """A step as a move of its own. This follows the order of the rows and their meanings."""
        self.unseen = isinstance(step, Pivot)
        if isinstance(step, Incumbent) or (tableau := step.tableau) is None:
            return Move(step)
        if isinstance(step, Arranged):
            self.order = Order(step.basis)
        elif self.tableau and not set(tableau.nonbasic) <= set(self.tableau.nonbasic):
            self.order = Order()  # A new start, or another node.
        order = self.order = self.order.of(tableau)
        source, self.tableau = step.source if isinstance(step, Cut) else None, tableau
        self.meanings = self.meanings and self.meanings.following(tableau, source)
        if isinstance(step, Pivot):
            self.tableau, self.order = step.after, order.after(step)
            return Move(step, pivot=step, order=order, minimum=self.minimum)
        return Move(step, order=order, meanings=self.meanings, minimum=self.minimum)


def moves(
    steps: Iterable[Step],
    form: Form | None = None,
    result: Result | None = None,
    minimum: Minimum | None = None,
) -> list[Move]:
    """Group the steps. Given the form, cuts know their variables; given the result, how it ends.

    >>> from gomory_ref import solve
    >>> from gomory_ref.paper import problem_6
    >>> [type(m.step).__name__ for m in moves(solve(problem_6(), "martin", trace=True).steps)]
    ['Pivot', 'Cut', 'Cut', 'LastTableau']
    """
    grouper = Grouper(form, minimum)
    return [*(move for step in steps for move in grouper.add(step)), *grouper.finish(result)]


def moves_of(result: Result) -> list[Move]:
    """The moves of a traced run, with all that can be said of them."""
    return moves(result.steps, standard_form(result.problem), result)


def leads_to(note: Note, step: Step) -> bool:
    """Whether a step shows the note's tableau anyway. The end of a node is a move of its own."""
    apart = isinstance(note, Visit | AddedRow | ObjectiveDropped)
    return not apart and not isinstance(step, Bounds | Incumbent) and note.tableau == step.tableau


def is_pivot_on(cut: Step, pivot: Pivot) -> bool:
    """Whether the pivot is in the row of this cut or constraint, just after it was added."""
    return (
        isinstance(cut, Cut | AddedRow)
        and cut.tableau is not None
        and cut.tableau.labels[-1] == pivot.tableau.labels[pivot.row]
        and (cut.tableau.labels, cut.tableau.nonbasic)
        == (pivot.tableau.labels, pivot.tableau.nonbasic)
    )
