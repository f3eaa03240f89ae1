"""Check a proof of optimality or infeasibility in the VIPR format.

Here the exit code is 0 if the proof is accepted, 1 if it is rejected, and 2 if it is unreadable.
"""

import json
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from gomory_ref.cli.options import add_reading
from gomory_ref.cli.reading import load
from gomory_ref.cli.terminal import BAD_INPUT, tell
from gomory_ref.errors import InputError
from gomory_ref.exact import show

__all__: list[str] = []

EXAMPLES = ["solve paper.txt --proof paper.vipr", "verify paper.vipr paper.txt"]

EXIT_CODES = {"accepted": 0, "rejected": 1, "unreadable": BAD_INPUT}


def add_arguments(parser: ArgumentParser) -> None:
    """The command's grammar."""
    add = parser.add_argument
    add("proof", metavar="PROOF", help="a file from solve --proof or another solver; - is stdin")
    add("file", metavar="FILE", nargs="?", help="the problem that the proof must be about")
    add_reading(parser)
    add("--json", action="store_true", help="print JSON, with numbers as strings")


def run(options: Namespace) -> int:
    """Print the verdict."""
    from gomory_ref.proofs.verifying import verdict_on, verify

    if options.proof == options.file == "-":
        raise InputError("PROOF and FILE cannot both be standard input")
    problem = None if options.file is None else load(options)
    if options.proof == "-":
        verdict = verdict_on(sys.stdin.buffer, problem)
    else:
        verdict = verify(Path(options.proof), problem)
    if options.json:
        ends = {"lower": verdict.lower, "upper": verdict.upper}
        shown = {name: None if end is None else show(end) for name, end in ends.items()}
        print(json.dumps(verdict._asdict() | shown, indent=2))
    elif verdict.status == "unreadable":
        tell(f"error: unreadable: {verdict.message}")
    else:
        print(f"{verdict.status}: {verdict.message}")
        if verdict.status == "accepted" and problem is None:
            tell("note: that is about the problem inside the proof; add FILE to compare with yours")
    return EXIT_CODES[verdict.status]
