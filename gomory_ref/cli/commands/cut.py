"""Cut from a given tableau or row and go on to the optimum, or add a constraint to it."""

import os
import re
from argparse import ArgumentParser, Namespace
from dataclasses import replace

from gomory_ref.cli.documents import print_answer
from gomory_ref.cli.options import add_layout, add_limits, add_output, add_row_choice
from gomory_ref.cli.terminal import LIMIT, tell
from gomory_ref.formats.decoding import decode
from gomory_ref.formats.loading import contents

__all__: list[str] = []

EXAMPLES = [
    'cut "x1 + 1/14 x4 + 5/14 x2 = 5/2"',
    'cut "x + 3/2 y - 3/2 s = 5/4" --continuous y,s',
    'cut "x1 + 1/2 x3 = 5/2; x2 + 1/3 x4 = 4/3; max z = 9 - x3 - x4" --rows x2',
    'cut "x1 + 1/2 x2 = 5/2; max z = 15/2 - 3/2 x2" --add "x1 <= 2"',
]


def add_arguments(parser: ArgumentParser) -> None:
    """The command's grammar."""
    add = parser.add_argument
    about = "a file with a grid or equations; - for standard input; or the row itself, in quotes"
    add("tableau", metavar="TABLEAU", help=about)
    about = "the variables that need not be integers, slacks too: y,s1"
    add("--continuous", action="append", default=[], metavar="LIST", help=about)
    add("--mixed", action="store_true", help="make mixed-integer cuts even if all are integers")
    add("--sense", choices=["max", "min"], help="if the tableau does not say")
    add("--cuts-only", action="store_true", help="do not go on to the optimum")
    about = "make no cuts, but add this constraint and reoptimise by the dual simplex method"
    add("--add", action="append", default=[], metavar="CONSTRAINT", help=about)
    add_row_choice(parser)
    add_layout(parser)
    add_output(parser)
    add_limits(parser)
    # So that "-x1=1/2-x2" is an argument, as a negative number is, and not an unknown option.
    parser._negative_number_matcher = re.compile("-[^-].*[=≤≥]")


def run(options: Namespace) -> int:
    """Say how the tableau was read, and print its cuts."""
    from gomory_ref.teaching import cut, read_tableau

    text = decode(given_text(options.tableau), options.encoding)[0]
    tableau = read_tableau(text, ",".join(options.continuous), options.sense, strict=options.strict)
    for line in ["read as:", *(f"  {line}" for line in str(tableau).split("\n"))]:
        tell(line)
    for warning in tableau.warnings:
        tell(f"warning: {warning}")
    names = "mixed", "add", "row_rule", "rows", "max_pivots", "time_limit"
    given = {name: getattr(options, name) for name in names if name in options}
    cuts = cut(tableau, go_on=not options.cuts_only, **given)
    print_answer(replace(cuts, layout=options.layout or "row", compact=options.compact), options)
    return LIMIT if cuts.result and cuts.result.status == "limit" else 0


def given_text(argument: str) -> str | bytes:
    """The argument itself if it can be a tableau and is no file. Otherwise that file's bytes."""
    if re.search("[=\n]", argument) and not os.path.exists(argument):
        return argument
    return contents(argument)[0]
