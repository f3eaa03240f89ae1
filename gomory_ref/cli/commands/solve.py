"""Solve a problem."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from functools import partial

from gomory_ref.cli.options import add_layout, add_method, add_output, add_problem, solve_as_asked
from gomory_ref.cli.output import StepPrinter
from gomory_ref.cli.proving import ProofWriter, add_proof
from gomory_ref.cli.reading import load
from gomory_ref.cli.terminal import LIMIT
from gomory_ref.errors import InputError
from gomory_ref.render.report import default_layout
from gomory_ref.solver import DEFAULT_METHOD
from gomory_ref.steps import Step

__all__: list[str] = []

EXAMPLES = [
    "solve paper.txt",
    "solve paper.txt --method textbook --steps",
    "solve paper.txt --method branch-and-bound --tree --node-order best",
    "solve diet.txt --method textbook --start dual --layout row,c-z,bottom,min",
    "solve paper.txt --method cyclic --steps --layout dictionary --compact",
    "solve paper.txt --method martin --steps --format latex > steps.tex",
    "solve paper.txt --proof paper.vipr",
    "solve trucks.mps --json --time-limit 60",
]
ADVICE = (
    f"hint: cuts alone can creep. The default method, {DEFAULT_METHOD}, is often far quicker: "
    "leave out --method."
)
SEARCHES = {
    "auto": "",
    DEFAULT_METHOD: "",
    "branch-and-bound": f"hint: for the default method, {DEFAULT_METHOD}, leave out --method.",
}
"""The methods that branch, and the advice for a run of each that ends at a limit."""


def add_arguments(parser: ArgumentParser) -> None:
    """The command's grammar."""
    add_method(parser, "auto", f"auto, which is {DEFAULT_METHOD}")
    about = "show every tableau, pivot and cut as it is made, with the arithmetic"
    parser.add_argument("--steps", action="store_true", help=about)
    about = "show the search tree and the table of its nodes, without the tableaux"
    parser.add_argument("--tree", action="store_true", help=about)
    add_layout(parser)
    add_output(parser)
    add_problem(parser)
    add_proof(parser)


def run(options: Namespace) -> int:
    """Print the answer, and before it the steps if asked. Asking how to show them is asking."""
    if options.json and options.format != "text":
        raise InputError(f"--json and --format {options.format} cannot be used together")
    problem, method = load(options), options.method
    printer = StepPrinter(problem, options.layout or default_layout(method), options)
    if options.tree and method not in SEARCHES:
        raise InputError(
            f"{method} does not branch, so it has no tree; use --method branch-and-bound"
        )
    on_step: Callable[[Step], None] | None = printer.keep_node if options.tree else None
    if options.steps or options.layout or options.compact:
        on_step = printer
    advice = SEARCHES.get(method, ADVICE)
    run_with = partial(solve_as_asked, problem, method, options, on_step=on_step, advice=advice)
    if options.proof is not None:
        prover = ProofWriter(options)
        printer.finish(run_with(solver=prover), prover.remark(), prover.data())
        return prover.save()
    result = run_with()
    printer.finish(result)
    return LIMIT if result.status == "limit" else 0
