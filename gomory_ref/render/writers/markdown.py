"""Blocks as Markdown, with pipe tables and no extension for mathematics."""

import re
from collections.abc import Iterable

from gomory_ref.render.blocks import Block, Grid, Heading, Line, Tree
from gomory_ref.render.writers.document import Writer
from gomory_ref.render.writers.text import plain

__all__: list[str] = []

# What some dialect takes for a list's number, code, a definition, a title, a rule or a fence.
BLOCK_START = re.compile(
    r"\(?(\d+|[a-z]|[ivxlc]+)[.)]( |$)|[ :%]|[-+=!?/]{2}|[-+=] *$", re.IGNORECASE
)


def write_markdown(blocks: Iterable[Block]) -> str:
    """The blocks, with a blank line between them."""
    return MarkdownWriter().write(blocks)


class MarkdownWriter(Writer):
    """Writes Markdown."""

    def block(self, block: Block) -> str:
        if isinstance(block, Heading):
            return f"## {escaped([block.text])}"
        if isinstance(block, Grid):
            return markdown_grid(block)
        if isinstance(block, Tree):
            return "\n".join(f"{'    ' * depth}- {whole_line(line)}" for depth, line in block.lines)
        return "  \n".join("> " * block.formula + whole_line(line) for line in block.lines)


def escaped(line: Line) -> str:
    r"""A line in which nothing is markup. Entities serve where not all dialects take a backslash.

    >>> print(escaped(["*a|b* <i> $x$"]))
    \*a&#124;b\* &#60;i&#62; &#36;x&#36;
    """
    text = re.sub(r"[\\`*_\[\]{}#]|^[-+](?= )", r"\\\g<0>", plain(line))
    return re.sub(r"[&<>|$~@]|:(?=\S)|(?<=www)\.", lambda match: f"&#{ord(match[0])};", text)


def whole_line(line: Line) -> str:
    """An escaped line that begins no block of its own.

    >>> whole_line(["1. x"]), whole_line(["1.5 x"])
    ('&#49;. x', '1.5 x')
    """
    text = escaped(line)
    return f"&#{ord(text[0])};{text[1:]}" if BLOCK_START.match(text) else text


def markdown_grid(grid: Grid) -> str:
    """A table with its pivot in bold, and a last column that names the marked rows."""
    header, *rows = [[escaped(cell) for cell in row] for row in (grid.header, *grid.rows)]
    if grid.pivot:
        r, p = grid.pivot
        rows[r][p] = f"**\\[{rows[r][p]}\\]**"
    rule = [":--", *["--:"] * (len(header) - 1)]
    if grid.is_marked:
        header, rule = [*header, ""], [*rule, ":--"]
        rows = [[*row, grid.remark(i) and f"← {grid.remark(i)}"] for i, row in enumerate(rows)]
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, rule, *rows))
