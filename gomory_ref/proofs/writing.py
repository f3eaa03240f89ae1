"""The text of a VIPR file."""

from collections.abc import Iterator
from math import gcd

from gomory_ref.mathematics.rows import Row, show
from gomory_ref.proofs.lines import Terms, quotient
from gomory_ref.proofs.listing import Entry
from gomory_ref.proofs.names import word
from gomory_ref.proofs.premises import Premises, plain

__all__: list[str] = []

LETTERS = {"<=": "L", ">=": "G", "=": "E"}


def vipr(premises: Premises, listed: list[Entry], x: Row | None, comment: str) -> str:
    """The certificate that `x` is optimal or, with no `x`, that there is no feasible point."""
    return "\n".join([*sections(premises, listed, x, comment), ""])


def sections(premises: Premises, listed: list[Entry], x: Row | None, comment: str) -> Iterator[str]:
    """The lines of the file."""
    problem, stated = premises.problem, len(premises.bounds) + len(premises.rows)
    objective = plain(enumerate(problem.c))
    yield f"% {comment}"
    if problem.constant:
        yield f"% The objective's constant, {show(problem.constant)}, is left out."
    if any(word(name) != name for name in problem.names):
        yield "% In a name, \\u0020 and the like stand for characters that the format cannot hold."
    yield from ["VER 1.0", f"VAR {len(problem.names)}", " ".join(map(word, problem.names))]
    yield from [f"INT {len(premises.integers)}", " ".join(map(str, sorted(premises.integers)))]
    yield from [f"OBJ {problem.sense}", pairs(objective), f"CON {stated} {len(premises.bounds)}"]
    yield from (constraint(entry, pairs(entry.terms)) for entry in listed[:stated])
    if x is None:
        yield from ["RTP infeas", "SOL 0"]
    else:
        optimum = show(problem.value(x) - problem.constant)
        yield f"RTP range {optimum} {optimum}"
        yield from ["SOL 1", f"optimum {pairs(plain(enumerate(x)))}"]
    yield f"DER {len(listed) - stated}"
    for entry in listed[stated:]:
        left = "OBJ" if entry.terms == objective and x is not None else pairs(entry.terms)
        if entry.rule in ("lin", "rnd"):
            parts = zip(entry.uses, entry.weights)
            why = [counted([f"{i} {ratio(weight, entry.divisor)}" for i, weight in parts])]
        else:
            why = [*map(str, entry.uses)]
        yield f"{constraint(entry, left)}  {{ {' '.join([entry.rule, *why])} }} -1"


def constraint(entry: Entry, left: str) -> str:
    """A row in the format's order: name, sense, right side, left side."""
    return f"{entry.name} {LETTERS[entry.relation]} {show(entry.rhs)}  {left}"


def pairs(terms: Terms) -> str:
    """A sparse vector: its length, then each index and value."""
    return counted([f"{j} {ratio(*terms[j].as_integer_ratio())}" for j in sorted(terms)])


def counted(items: list[str]) -> str:
    """Items after their number."""
    return "  ".join([str(len(items)), *items])


def ratio(top: int, bottom: int) -> str:
    """A fraction in its lowest terms. This is the writer's inner loop, so it avoids `Fraction`.

    >>> ratio(-6, 4), ratio(8, 4), len(ratio(10**5000, 3))
    ('-3/2', '2', 5003)
    """
    common = gcd(top, bottom)
    try:
        return f"{top // common}" if common == bottom else f"{top // common}/{bottom // common}"
    except ValueError:  # Too many digits for str().
        return show(quotient(top, bottom))
