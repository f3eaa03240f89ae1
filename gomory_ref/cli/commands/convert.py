"""Write a problem as typed text, CPLEX LP or MPS.

Every number is exact: a row is scaled where a decimal cannot hold it.
"""

import warnings
from argparse import ArgumentParser, Namespace

from gomory_ref.cli.options import add_reading
from gomory_ref.cli.reading import load
from gomory_ref.cli.terminal import tell
from gomory_ref.formats import FormatWarning, write
from gomory_ref.formats.writers import FORMATS, format_of

__all__: list[str] = []

EXAMPLES = ["convert paper.txt paper.lp", "convert trucks.mps - --to lp"]


def add_arguments(parser: ArgumentParser) -> None:
    """The command's grammar."""
    add = parser.add_argument
    add("file", metavar="IN", help="typed text, LP, MPS or CSV; - is standard input")
    add("out", metavar="OUT", help="a .txt, .lp or .mps file, maybe .gz; - is standard output")
    add("--to", choices=FORMATS, help="the format to write (default: by the ending of OUT)")
    add_reading(parser)


def run(options: Namespace) -> int:
    """Read the problem and write it, saying what the format made it change."""
    format = options.to or format_of(options.out)
    problem = load(options)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", FormatWarning)
        write(problem, options.out, format=format)
    for warning in caught:
        tell(f"warning: {warning.message}")
    return 0
