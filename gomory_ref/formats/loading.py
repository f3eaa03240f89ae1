"""From a file or a text to a problem, with all that there is to say about how it was read."""

import os
import sys
from dataclasses import dataclass

from gomory_ref.formats.decoding import decode
from gomory_ref.formats.detection import ALGEBRAIC, OWN_READERS, Reader, choose_reader
from gomory_ref.formats.echo import left_out_note
from gomory_ref.formats.limits import MAX_BYTES
from gomory_ref.formats.markup.comments import uncommented
from gomory_ref.formats.messages import FormatError, refuse_warnings
from gomory_ref.formats.model import Model
from gomory_ref.formats.oversize import refuse_oversized
from gomory_ref.formats.programs import refuse_program
from gomory_ref.formats.tables.grid import find_delimiter
from gomory_ref.problem import Problem

__all__: list[str] = []


@dataclass(frozen=True)
class Reading:
    """A problem, those of its notes that are doubts, and whether it was typed text or a table."""

    problem: Problem
    warnings: list[str]
    is_own_format: bool
    text: str
    left_out: list[tuple[int, int]]
    """Where the text has something that is no part of the problem."""
    left_out_note: str
    """The note that lists those pieces, if there is one."""


def contents(path: str | os.PathLike[str]) -> tuple[str | bytes, str]:
    """What a file holds, or for `"-"` standard input, and what messages call it."""
    source = "standard input" if path == "-" else os.fsdecode(path)
    try:
        if path == "-":
            data = getattr(sys.stdin, "buffer", sys.stdin).read(MAX_BYTES + 1)
        else:
            with open(path, "rb") as file:
                data = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise FormatError(f"the file cannot be read ({reason})", source=source) from None
    return data, source


def interpret(
    data: str | bytes, source: str, encoding: str | None, strict: bool = False
) -> Reading:
    """Read a problem in whichever format it is. If `strict`, a warning is an error."""
    model = Model(source)
    guess = None
    try:
        text, guess = decode(data, encoding)
        content = text if find_delimiter(text) else uncommented(text)
        reader = choose_reader(content)
        if reader in ALGEBRAIC:
            refuse_oversized(content, ALGEBRAIC[reader])
        run_reader(reader, content, model)
        if left_out := left_out_note(text, model.left_out):
            model.notes.insert(0, left_out)
        if guess:
            guess.review(model)
        problem = model.problem()
    except FormatError as error:
        cause = guess.explain(error.cause) if guess else error.cause
        raise FormatError(cause, error.line, source) from None
    except MemoryError:
        raise FormatError("there is not enough memory to read it", source=source) from None
    if strict:
        refuse_warnings(model.warnings, source)
    spans = sorted((start, end) for start, end, _ in model.left_out)
    return Reading(problem, model.warnings, reader in OWN_READERS.values(), text, spans, left_out)


def run_reader(reader: Reader, text: str, model: Model) -> None:
    """Read a text into the model. If our own formats balk at it, it may be a program."""
    if reader not in OWN_READERS.values():
        reader(text, model)
        return
    try:
        reader(text, model)
    except FormatError:
        refuse_program(text)
        raise
    if any(model.warnings or not omission.is_plain for omission in model.left_out):
        refuse_program(text)
