"""Reading the problem that a command was given."""

import os
import re
import shlex
from argparse import Namespace

from gomory_ref.cli.terminal import tell
from gomory_ref.errors import InputError
from gomory_ref.examples import example_names
from gomory_ref.formats.echo import read_as
from gomory_ref.formats.loading import contents, interpret
from gomory_ref.formats.messages import quote
from gomory_ref.problem import Problem

__all__: list[str] = []

# A sense or a relation, in a text that does not end as a file's name does.
LIKE_A_PROBLEM = re.compile(r"(?is)(?!.*\.[a-z]{2,4}$)(\s*(max|min)(imi[sz]e)?[\s:]|.*[<>=≤≥])")


def load(options: Namespace) -> Problem:
    """Read the problem, and say how: what a person wrote is shown back, with what was assumed."""
    if not os.path.lexists(options.file):
        refuse_stand_in(options.file, options.words)
    reading = interpret(*contents(options.file), options.encoding, options.strict)
    if reading.is_own_format:
        tell("read as:")
        for line in read_as(reading.problem).split("\n"):
            tell(f"  {line}")
    for note in reading.problem.notes:
        tell(f"{'warning' if note in reading.warnings else 'note'}: {note}")
    return reading.problem


def refuse_stand_in(file: str, words: list[str]) -> None:
    """If an example's name or a problem stands in place of a file, say what to type instead."""
    if words.count(file) != 1:  # There is no telling which word to replace.
        return
    if any(file in (name, name.partition(".")[0]) for name in example_names()):
        meant, source = "the example", f"gomory-ref examples {file}"
    elif LIKE_A_PROBLEM.match(file):
        # A message has one line, so it cannot repeat a text that has several.
        meant, source = "a problem", f"echo {shlex.quote(file if file.isprintable() else '...')}"
    else:
        return
    place = words.index(file)
    command = shlex.join(["gomory-ref", *words[:place], "-", *words[place + 1 :]])
    raise InputError(f"there is no file {quote(file)}. To give {meant}, type: {source} | {command}")
