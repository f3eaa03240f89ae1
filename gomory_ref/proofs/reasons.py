"""A cut of any family as lines of a proof. Its reason has the proof's own rules, step for step."""

from gomory_ref.mathematics.families.reasons import (
    Given,
    Rounding,
    Sum,
    TwoCases,
    Valid,
    derivation,
    premises_of,
)
from gomory_ref.proofs.lines import Line, added, assumed, rounded, unsplit, weakened
from gomory_ref.proofs.premises import Facts, plain

__all__: list[str] = []


def line_of(valid: Valid, known: Facts, lines: dict[Valid, Line] | None = None) -> Line:
    """The line that says the same as an inequality, or an absurd one that was met on the way.

    `known` justifies the rows that are given. Pass the same `lines` for several cuts, and the
    steps that they share are written once.

    >>> from gomory_ref.mathematics.families.reasons import given, rounded_down, summed
    >>> from fractions import Fraction
    >>> cut = rounded_down(summed([(Fraction(1, 2), given([2, 4], 7))]))
    >>> line = line_of(cut, Facts([Line({0: 2, 1: 4}, 7, "stated")]))
    >>> line.terms, line.rhs, line.rule
    ({0: 1, 1: 2}, 3, 'rnd')
    """
    lines = {} if lines is None else lines
    for step in derivation(valid, lines):
        line = one_step(step, known, [lines[premise] for premise in premises_of(step)])
        lines[step] = line if line.is_absurd else weakened(line, step.b)
    return lines[valid]


def one_step(step: Valid, known: Facts, premises: list[Line]) -> Line:
    """The line of a step, from those of its premises."""
    absurd = next((line for line in premises if line.is_absurd), None)
    match step.reason:
        case Given():
            return known.justify(plain(enumerate(step.a)), step.b)
        case Sum(parts):
            return absurd or added(zip(premises, (u for u, _ in parts)))
        case Rounding():
            return absurd or rounded(premises[0])
        case TwoCases():
            below, if_below, above, if_above = premises
            return unsplit(if_below, below, if_above, above)
    return assumed(plain(enumerate(step.a)), step.b)
