"""The `gomory-ref` command."""

import sys
from argparse import Namespace
from collections.abc import Sequence

from gomory_ref.cli.parser import parser
from gomory_ref.cli.terminal import BAD_INPUT, LIMIT, discard_output, prepare_streams, tell
from gomory_ref.errors import InputError

__all__ = ["main"]


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command. The exit code is 0 for an answer, 2 for bad input and 3 for a limit."""
    words = list(sys.argv[1:] if arguments is None else arguments) or ["--help"]
    try:
        try:
            given = Namespace(words=words, ascii_signs=prepare_streams())
            options = parser().parse_args(words, given)
            code: int = options.command(options)
        finally:
            sys.stdout.flush()
    except InputError as error:
        tell(f"error: {error}")
        return BAD_INPUT
    except KeyboardInterrupt:
        tell("interrupted")
        return LIMIT
    except MemoryError:
        tell("error: out of memory")
        return LIMIT
    except BrokenPipeError:  # As when the output goes to `head`.
        discard_output()
        return 0
    except OSError as error:  # As when the disk is full.
        discard_output()
        tell(f"error: {error.filename or 'the output is incomplete'}: {error.strerror or error}")
        return BAD_INPUT
    return code
