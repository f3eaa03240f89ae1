"""From the last line of a proof to the list of its lines, in the order and signs of a file."""

from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from gomory_ref.mathematics.rows import Number
from gomory_ref.proofs.lines import Line, Terms, in_integers, in_order, negated, quotient
from gomory_ref.proofs.names import word
from gomory_ref.proofs.premises import Premises

__all__: list[str] = []


class Entry(NamedTuple):
    """A line as the file has it. A multiplier is negative where it turns a row round."""

    name: str
    terms: Terms
    relation: str
    rhs: Number
    rule: str
    uses: list[int]
    weights: list[int]
    """The multipliers of the rows that it uses, times `divisor`."""
    divisor: int


class Sum(NamedTuple):
    """A line's premises, each once, with their multipliers times a divisor."""

    weights: dict[Line, int]
    divisor: int = 1


def entries(premises: Premises, last: Line) -> list[Entry]:
    """The stated bounds and rows, and then the lines that `last` rests on, in order."""
    last, reason_for = original(last), cache(reason)
    derived = in_order(last, lambda line: reason_for(line).weights)
    lines = dict.fromkeys([*premises.bounds, *premises.rows, *derived])
    numbers = {line: number for number, line in enumerate(lines)}
    signs = {line: sign(line, premises) for line in lines}
    if not (last.terms or last.is_absurd):  # An objective of 0 is bounded from its own side too.
        signs[last] = premises.sense
    listed: dict[str, Entry] = {}
    for line, number in numbers.items():
        assert line.rule not in ("rnd", "asm") or line.terms.keys() <= premises.integers
        name, way = word(line.name) if line.name else f"{line.rule}{number}", signs[line]
        while name in listed:
            name += f"_{number}"
        terms, relation = (line.terms, line.relation) if way == 1 else (negated(line.terms), ">=")
        if line.rule == "uns":
            uses, weights, divisor = [numbers[original(p)] for p in line.premises], [], 1
        else:
            parts, divisor = reason_for(line)
            order = sorted(parts, key=numbers.__getitem__)
            uses, weights = [numbers[p] for p in order], [way * signs[p] * parts[p] for p in order]
        listed[name] = Entry(
            name, terms, relation, way * line.rhs, line.rule, uses, weights, divisor
        )
    return [*listed.values()]


def reason(line: Line) -> Sum:
    """What the file gives as a line's reason."""
    if line.rule == "uns":
        return Sum(dict.fromkeys(map(original, line.premises), 1))
    parts = direct_sum(line)
    # A sum of equations is an equation, and the format rounds only inequalities.
    if line.rule == "rnd" and all(premise.relation == "=" for premise in parts.weights):
        rhs = Fraction(sum(p.rhs * weight for p, weight in parts.weights.items()), parts.divisor)
        return Sum({replace(line, rule="lin", rhs=rhs, name=""): 1})
    return parts


def direct_sum(line: Line) -> Sum:
    """A line's sum, in which a mere multiple of another line gives way to that line."""
    parts: dict[Line, Number] = {}
    for premise, weight in zip(line.premises, line.weights):
        times: Number = weight
        while premise.rule == "lin" and len(premise.premises) == 1:
            times = quotient(times * premise.weights[0], premise.divisor)
            premise = premise.premises[0]
        if premise.premises or premise.rule != "lin":  # An empty sum adds nothing.
            parts[premise] = parts.get(premise, 0) + times
    lines, weights, common = in_integers(parts.items())
    top, bottom = line.divisor.as_integer_ratio()
    return Sum({p: weight * bottom for p, weight in zip(lines, weights)}, common * top)


def original(line: Line) -> Line:
    """The derived line that this one only repeats, or else itself."""
    while line.rule == "lin" and len(line.premises) == 1:
        [premise] = line.premises
        if premise.rule == "stated" or premise.terms != line.terms or not line.terms:
            break
        line = premise
    return line


def sign(line: Line, premises: Premises) -> int:
    """-1 for a line that reads better with ≥. The two cases of a split get the same left side."""
    if line.rule == "stated" or not line.terms:
        return -1 if line.is_absurd and line.rule != "stated" else 1
    first = min(line.terms)
    objective = premises.problem.c[first] if line.terms.keys() == premises.gain.keys() else 1
    return 1 if (line.terms[first] > 0) == (objective > 0) else -1
