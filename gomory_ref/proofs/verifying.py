"""The checker's verdict, and whether a certificate is about a given problem."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from io import BytesIO
from os import PathLike
from typing import BinaryIO, Literal, NamedTuple

from gomory_ref.errors import InputError
from gomory_ref.mathematics.rows import Number, show
from gomory_ref.problem import Problem
from gomory_ref.proofs.checker import Certificate, Failure
from gomory_ref.proofs.names import word

__all__: list[str] = []

HalfSpace = tuple[frozenset[tuple[int, Fraction]], Fraction]


class Verdict(NamedTuple):
    """What the checker found."""

    status: Literal["accepted", "rejected", "unreadable"]
    message: str
    """What has been proved, or the first thing that is wrong."""
    line: int | None = None
    """The line of the file at fault."""
    infeasible: bool = False
    lower: Fraction | None = None
    """The proved range of the optimum, as in the certificate: with no objective constant."""
    upper: Fraction | None = None
    derivations: int = 0


def verify(proof: str | bytes | PathLike[str], problem: Problem | None = None) -> Verdict:
    """Check a VIPR certificate, given as its text, a `Path`, or a name that ends in .vipr.

    With a `problem`, the certificate must have just its variables, objective, rows and bounds.

    >>> head = "VER 1.0 VAR 1 x INT 1 0 OBJ max 1 0 1 CON 1 0 half L 7 1 0 2"
    >>> verify(head + " RTP range 3 3 SOL 1 best 1 0 3 DER 1 cut L 3 OBJ { rnd 1 0 1/2 } -1")[:2]
    ('accepted', 'the maximum is 3')
    >>> verify(head + " RTP range 3 3 SOL 1 best 1 0 3 DER 1 cut L 3 OBJ { lin 1 0 1/2 } -1")[:2]
    ('rejected', "line 1: 'cut': it does not follow by lin")
    """
    if not isinstance(proof, str | bytes | PathLike):
        raise InputError(f"verify needs a certificate's text or Path, not {proof!r:.60}")
    if not isinstance(problem, Problem | None):
        raise InputError(f"verify needs a Problem, not {problem!r:.60}; read(path) gives one")
    if isinstance(proof, str) and ("\n" in proof or not proof.endswith(".vipr")):
        proof = proof.encode(errors="replace")
    try:
        with BytesIO(proof) if isinstance(proof, bytes) else open(proof, "rb") as file:
            return verdict_on(file, problem)
    except OSError as error:
        return Verdict("unreadable", f"{proof!s}: {error.strerror or error}")


def verdict_on(file: BinaryIO, problem: Problem | None) -> Verdict:
    """Check an open file."""
    try:
        proof = Certificate(file)
    except Failure as failure:
        status, line, reason = failure.args
        return Verdict(status, f"line {line}: {reason}", line)
    except MemoryError:
        return Verdict("unreadable", "the memory ran out")
    message = proof.theorem
    if problem is not None:
        for line, difference in differences(proof, problem):
            place = f"line {line}: " if line else ""
            return Verdict("rejected", f"{place}it is about another problem: {difference}", line)
        if problem.constant and not proof.infeasible:
            message += f", before the objective's constant {show(problem.constant)} is added"
    lower, upper = (None if end is None else Fraction(end) for end in (proof.lower, proof.upper))
    derivations = len(proof.rows) - len(proof.stated)
    return Verdict("accepted", message, None, proof.infeasible, lower, upper, derivations)


def differences(proof: Certificate, problem: Problem) -> Iterator[tuple[int | None, str]]:
    """How the certificate's problem differs from this one, and in which line if in any one.

    Variables are matched by name if the names are the same, and otherwise by position. The order
    and scale of rows are free, and an equation is as good as its two inequalities.
    """
    names = [word(name) for name in problem.names]
    if len(proof.names) != len(names):
        yield None, f"it has {len(proof.names)} variables, not {len(names)}"
        return
    order = proof.names if sorted(proof.names) == sorted(names) else names
    position = {name: j for j, name in enumerate(order)}
    place = [position[name] for name in names]
    for j, name, variable in zip(place, names, problem.variables):
        if variable.integer != (j in proof.integers):
            yield None, f"{name} should be {'an integer' if variable.integer else 'continuous'}"
    if (proof.better == 1) != (problem.sense == "max"):
        yield None, f"its sense should be {problem.sense}"
    if proof.objective != {j: c for j, c in zip(place, problem.c) if c}:
        yield None, "its objective differs"

    wanted = {
        half: name
        for name, terms, sense, rhs in stated_rows(problem)
        for half in half_spaces(((place[j], a) for j, a in terms.items()), sense, rhs)
    }
    found: set[HalfSpace] = set()
    seen = set()  # Rows that say OBJ share their terms, so a short file can repeat a long row.
    for row, (name, line) in zip(proof.stated, proof.places):
        if (key := (id(row.terms), row.sense, row.rhs)) in seen:
            continue
        seen.add(key)
        found |= (halves := half_spaces(row.terms.items(), row.sense, row.rhs))
        if not halves <= wanted.keys():
            yield line, f"{name!r:.60} is none of the problem's rows or bounds"
    yield from ((None, f"it lacks {name}") for half, name in wanted.items() if half not in found)


def stated_rows(problem: Problem) -> Iterator[tuple[str, Mapping[int, Number], int, Number]]:
    """Each bound and row, with the checker's senses. The prover's list is not trusted for this."""
    for j, variable in enumerate(problem.variables):
        for end, sense, bound in ("lower", 1, variable.lower), ("upper", -1, variable.upper):
            if bound is not None:
                yield f"the {end} bound of {word(variable.name)}", {j: 1}, sense, bound
    for i, row in enumerate(problem.constraints, 1):
        sense = {"<=": -1, "=": 0, ">=": 1}[row.relation]
        yield f"the row {word(row.name) or i}", row.terms, sense, row.rhs


def half_spaces(terms: Iterable[tuple[int, Number]], sense: int, rhs: Number) -> set[HalfSpace]:
    """A row as one or two inequalities with ≥, whose first coefficient is ±1."""
    terms = sorted((j, a) for j, a in terms if a)
    size = abs(Fraction(terms[0][1] if terms else 1))
    return {
        (frozenset((j, sign * a / size) for j, a in terms), sign * rhs / size)
        for sign in ([sense] if sense else [1, -1])
    }
