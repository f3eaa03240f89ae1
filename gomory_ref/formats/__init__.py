"""Read and write problems as typed text, LP or MPS files, or tables, with every number exact.

    bytes → decoding → text → detection → one reader → Model → Problem

The readers are in `typed`, `tables` and `solvers`, and what they share is in `syntax`,
`markup` and `vocabulary`. The way out is `writers`.
"""

import gzip
import os
import sys
import warnings
from pathlib import Path

from gomory_ref.errors import InputError, file_errors
from gomory_ref.formats.loading import Reading, contents, interpret
from gomory_ref.formats.messages import FormatError, FormatWarning
from gomory_ref.formats.writers import as_text, format_of
from gomory_ref.problem import Problem

__all__ = ["FormatError", "FormatWarning", "parse", "read", "write"]


def read(
    path: str | os.PathLike[str], *, encoding: str | None = None, strict: bool = False
) -> Problem:
    """Read a problem from a file. Its content tells the format, and whether it is gzipped.

    Args:
        path: The file, or `"-"` for standard input.
        encoding: The code page, such as `"cp1251"`, of a file that is not Unicode.
        strict: Make every warning an error.

    Raises:
        FormatError: The file cannot be opened, or does not state a linear problem.
    """
    return _with_warnings(interpret(*contents(path), encoding, strict))


def parse(
    data: str | bytes, source: str = "", *, encoding: str | None = None, strict: bool = False
) -> Problem:
    """Read a problem from text, or from the bytes of a file.

    Whatever had to be assumed is in the problem's `notes`. The doubtful assumptions are also
    issued as a `FormatWarning`.

    Args:
        data: The problem, in any format that `read` knows.
        source: What messages call the data, such as a file's name.
        encoding: The code page, such as `"cp1251"`, of bytes that are not Unicode.
        strict: Make every warning an error.

    Raises:
        FormatError: The data does not state a linear problem.

    >>> problem = parse("max 79x1 + 14x2; 2x1 + 7x2 ≤ 39; 14x1 + 5x2 ≤ 35; x1, x2 ≥ 0")
    >>> problem
    <Problem: max, 2 variables, 2 constraints>
    >>> problem.notes
    ('No integrality is declared, so all variables are taken as integers.',)
    """
    return _with_warnings(interpret(data, source, encoding, strict))


def write(problem: Problem, path: str | os.PathLike[str], *, format: str | None = None) -> None:
    r"""Write a problem as typed text, CPLEX LP or MPS. A name that ends in `.gz` is gzipped.

    Typed text holds any problem as it is. The solvers' formats hold only decimals, so a row with
    a number such as 1/3 is scaled. A `FormatWarning` tells of any greater change, and of
    what other solvers are known to misread.

    Args:
        problem: The problem.
        path: The file, or `"-"` for standard output.
        format: `"text"`, `"lp"` or `"mps"`. By default the ending tells: `.txt`, `.lp` or `.mps`.

    Raises:
        InputError: The format is unknown, or the file cannot be written.

    >>> write(parse("max 3x; x/3 <= 5/2; x >= 0"), "-", format="lp")
    Maximize
     obj: + 3 x
    Subject To
     c1: + x <= 7.5
    Generals
     x
    End
    """
    if not isinstance(problem, Problem):
        raise InputError(f"problem is a {type(problem).__name__}; it must be a Problem")
    name = os.fsdecode(path)
    text, changes = as_text(problem, format or format_of(name))
    for sentence in changes:
        warnings.warn(sentence, FormatWarning, stacklevel=2)
    if name == "-":
        sys.stdout.write(text)
        return
    data = text.encode()
    with file_errors(name):
        Path(name).write_bytes(
            gzip.compress(data, mtime=0) if name.lower().endswith(".gz") else data
        )


def _with_warnings(reading: Reading) -> Problem:
    for sentence in reading.warnings:
        warnings.warn(sentence, FormatWarning, stacklevel=3)
    return reading.problem
