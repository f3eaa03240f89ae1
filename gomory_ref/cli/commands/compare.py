"""Run all methods side by side."""

import json
from argparse import ArgumentParser, Namespace

from gomory_ref.cli.options import add_output, add_problem, solve_as_asked
from gomory_ref.cli.output import print_blocks
from gomory_ref.cli.reading import load
from gomory_ref.cli.terminal import LIMIT
from gomory_ref.render import comparison
from gomory_ref.render.data import as_json
from gomory_ref.result import Result
from gomory_ref.run import Interrupted
from gomory_ref.solver import solve_by_each

__all__: list[str] = []

EXAMPLES = ["compare paper.txt"]
SECONDS = 10


def add_arguments(parser: ArgumentParser) -> None:
    """The command's grammar."""
    add_output(parser)
    add_problem(parser, seconds=SECONDS)


def run(options: Namespace) -> int:
    """Run every method that can take the problem. Ctrl-C ends the comparison where it is."""
    problem = load(options)
    results, seconds = solve_by_each(
        problem, lambda method: solve_as_asked(problem, method, options, only_own_options=True)
    )
    finished = {name: r for name, r in results.items() if isinstance(r, Result)}
    interrupted = any(isinstance(r.cause, Interrupted) for r in finished.values())
    if options.json:
        print(json.dumps({name: as_json(result) for name, result in finished.items()}, indent=2))
    else:
        print_blocks([comparison(results, seconds)], options)
    return LIMIT if interrupted or all(r.status == "limit" for r in finished.values()) else 0
