"""The command line's grammar and its help, gathered from `commands`."""

from argparse import ArgumentParser, RawDescriptionHelpFormatter
from importlib import import_module
from pkgutil import iter_modules

from gomory_ref import __version__
from gomory_ref.cli import commands
from gomory_ref.examples import example_names

__all__: list[str] = []

FIRST = ["examples", "solve"]  # What a newcomer needs leads the help.
EXIT_CODES = "exit codes: 0 an answer (infeasible and unbounded too), 2 bad input, 3 a limit"


def parser() -> ArgumentParser:
    """The parser of the whole command."""
    names = dict.fromkeys([*FIRST, *(found.name for found in iter_modules(commands.__path__))])
    modules = {name: import_module(f"{commands.__name__}.{name}") for name in names}
    main = ArgumentParser(
        prog="gomory-ref",
        description="Solve integer programs exactly by cutting planes, and see every step.",
        epilog=epilog([line for module in modules.values() for line in module.EXAMPLES]),
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    main.add_argument("--version", action="version", version=f"gomory-ref {__version__}")
    choices = main.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, module in modules.items():
        about = (module.__doc__ or "").partition("\n")[0]
        command = choices.add_parser(
            name,
            help=about[:1].lower() + about[1:].rstrip("."),
            description=module.__doc__,
            epilog=epilog(module.EXAMPLES),
            formatter_class=RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        command.set_defaults(command=module.run)
        module.add_arguments(command)
    return main


def epilog(examples: list[str]) -> str:
    """The end of a help text. Its first examples save the files that the others need."""
    needed = [name for name in example_names() if name in " ".join(examples).split()]
    saving = [f"examples {name.partition('.')[0]} > {name}" for name in needed]
    lines = dict.fromkeys([*saving, *examples])
    return "\n".join(["examples:", *(f"  gomory-ref {line}" for line in lines), "", EXIT_CODES])
