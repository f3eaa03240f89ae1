"""How a problem was read, for its writer to check."""

import re

from gomory_ref.formats.decoding import line_at
from gomory_ref.formats.messages import quote
from gomory_ref.formats.model import Omission
from gomory_ref.problem import Problem

__all__: list[str] = []

MOST_LINES = 24
FIRST_AND_LAST = 6, 4
WIDEST = 160
MOST_LEFT_OUT = 30


def read_as(problem: Problem) -> str:
    """The problem as typed text or, if that is long, its size with its first and last lines.

    >>> print(read_as(Problem([1], [[k] for k in range(1, 31)], [50] * 30, sense="max")))
    1 variable (1 integer), 30 constraints:
    max x1
    subject to
      x1 <= 50
      2 x1 <= 50
      3 x1 <= 50
      4 x1 <= 50
      [24 more lines]
      29 x1 <= 50
      30 x1 <= 50
      x1 >= 0
    int x1
    """
    lines = str(problem).split("\n")
    if len(lines) <= MOST_LINES and max(map(len, lines)) <= WIDEST:
        return "\n".join(lines)
    if len(lines) > MOST_LINES:
        first, last = FIRST_AND_LAST
        lines[first:-last] = [f"  [{len(lines) - first - last:,} more lines]"]
    n, m = len(problem.variables), len(problem.constraints)
    integers = sum(variable.integer for variable in problem.variables)
    size = f"{counted(n, 'variable')} ({integers:,} integer), {counted(m, 'constraint')}:"
    return "\n".join([size, *map(shortened, lines)])


def left_out_note(text: str, omissions: list[Omission]) -> str:
    """What a text has beside the problem. A comment or a label is listed only if it has a digit.

    >>> left_out_note("x <= 4 (wood) # a", [Omission(7, 13, False), Omission(14, 17, True)])
    "Left out: '(wood)' (line 1)."
    """
    pieces = [
        (start, piece)
        for start, end, is_plain in sorted(omissions)
        if re.search(r"\d" if is_plain else r"\S", piece := " ".join(text[start:end].split()))
        and not re.match(r"# *gomory-ref text version", piece)
    ]
    shown = [
        f"{quote(piece, WIDEST)} (line {line_at(text, at)})" for at, piece in pieces[:MOST_LEFT_OUT]
    ]
    more = f" and {len(pieces) - len(shown):,} more" if pieces[len(shown) :] else ""
    return f"Left out: {', '.join(shown)}{more}." if pieces else ""


def struck_through(text: str, left_out: list[tuple[int, int]]) -> list[str]:
    r"""The lines that lose something, in pieces that are by turns kept and left out.

    >>> struck_through("max x\n1) x <= 4 (wood)\nint x", [(6, 8), (16, 22)])
    ['', '1)', ' x <= 4 ', '(wood)', '\n']
    """
    pieces, done = list[str](), 0
    for start, end in [*left_out, (len(text), len(text))]:
        kept = text[done:start]
        if "\n" in kept:  # Whole lines that lose nothing are not shown.
            rest_of_line, *_, start_of_line = kept.split("\n")
            kept = (f"{rest_of_line}\n" if pieces else "") + (start_of_line if start < end else "")
        pieces += [kept, text[max(start, done) : end]]
        done = max(done, end)
    return pieces[:-1] if left_out else []


def counted(count: int, noun: str) -> str:
    """A number and its noun."""
    return f"{count:,} {noun}{'s' * (count != 1)}"


def shortened(line: str) -> str:
    """A line, without its middle if it is long."""
    if len(line) <= WIDEST:
        return line
    return f"{line[:60].rpartition(' ')[0]} [...] {line[-30:].partition(' ')[2]}"
