"""Write a problem as typed text, CPLEX LP or MPS, with every number exact."""

import re
from collections.abc import Iterator

from gomory_ref.errors import InputError
from gomory_ref.formats.messages import listing
from gomory_ref.formats.vocabulary import VOCABULARY
from gomory_ref.formats.writers.cplex import cplex_text
from gomory_ref.formats.writers.decimal_form import beyond_floats, decimal_form
from gomory_ref.formats.writers.mps import mps_text
from gomory_ref.problem import Problem
from gomory_ref.statement import quoted, statement

__all__: list[str] = []

FORMATS = ("text", "lp", "mps")
ENDINGS = {"txt": "text", "text": "text", "lp": "lp", "mps": "mps"}


def format_of(path: str) -> str:
    """The format that a file's name asks for. Standard output gets typed text.

    >>> format_of("plan.MPS.gz"), format_of("-")
    ('mps', 'text')
    """
    ending = ".txt" if path == "-" else path.lower().removesuffix(".gz")
    if (ending := ending.rpartition(".")[2] if "." in ending else "") not in ENDINGS:
        raise InputError(f"{path}: end the name in .txt, .lp or .mps, or say which format to write")
    return ENDINGS[ending]


def label(name: str) -> str:
    """A row's name in typed text, in quotation marks unless it is a single ordinary word."""
    is_word = re.fullmatch("[A-Za-z][A-Za-z0-9]*|", name) and not VOCABULARY.meaning(name)
    return name if is_word else quoted(name)


def as_text(problem: Problem, format: str) -> tuple[str, list[str]]:
    """The text of the file, and a sentence for each forced change or likely misreading."""
    if format not in FORMATS:
        raise InputError(f"format is {format!r}; it must be one of {', '.join(FORMATS)}")
    if not problem.variables:
        raise InputError("a problem without variables cannot be written")
    if format == "text":
        labels = [label(row.name) for row in problem.constraints]
        parts = problem.sense, problem.c, problem.constant, problem.variables, problem.constraints
        return f"# gomory-ref text version 2\n{statement(*parts, labels)}\n", []
    portable, changes = decimal_form(problem)
    text = (cplex_text if format == "lp" else mps_text)(portable)
    return text, [*changes, *misreadings(portable, format)]


def misreadings(problem: Problem, format: str) -> Iterator[str]:
    """What other solvers get wrong in the file of a problem in decimal form."""
    if format == "mps" and problem.sense == "max":
        yield "CBC and PuLP ignore an MPS file's OBJSENSE and minimise, and GLPK cannot read it."
    if format == "mps" and problem.constant:
        yield (
            "GLPK and lp_solve give the objective's constant in an MPS file the opposite sign, "
            "and PuLP drops it or refuses the file."
        )
    if format == "lp" and problem.constant:
        yield "CBC drops the objective's constant in an LP file, and GLPK cannot read it."
    if names := beyond_floats(problem):
        yield (
            "Solvers may fail or answer wrongly, for a float holds about 15 digits and there are "
            f"longer numbers in {listing(names)}."
        )
