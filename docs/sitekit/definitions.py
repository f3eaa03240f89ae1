"""The package's source as pieces of text, each knowing the names it uses."""

import ast
import doctest
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from sitekit import ROOT

PACKAGE = "gomory_ref"
PACKAGE_IMPORT = re.compile(rf"^ *>>> from ({PACKAGE}[\w.]*) import (.*)\n", re.MULTILINE)
FRONT_DOOR = re.compile(r"checked\((\w+)\.(\w+)")

Detail = Literal["summary", "first example", "whole"]
"""How much of a docstring to keep."""


@dataclass(eq=False)
class Module:
    """One source file."""

    name: str
    title: str
    lines: list[str]
    definitions: dict[str, ast.stmt] = field(default_factory=dict)
    imports: dict[str, tuple[str, str]] = field(default_factory=dict)
    """For each imported name, its module and its name there, which is "" for a whole module."""
    needs: set[str] = field(default_factory=set)
    """The modules that must run before it."""

    def span(self, node: ast.stmt) -> range:
        """A statement's lines, with the decorators and comments above it and a docstring below."""
        start = min(n.lineno for n in [node, *getattr(node, "decorator_list", [])]) - 1
        while self.lines[start - 1].lstrip().startswith("#"):
            start -= 1
        end = node.end_lineno or start
        below = re.match(r' *""".*?"""', "\n".join(self.lines[end:]), re.DOTALL)
        return range(start, end + (len(below[0].splitlines()) if below else 0))

    def text(self, lines: range, detail: Detail) -> str:
        """Some lines, with the first docstring cut down and no import of the package in it."""
        source = PACKAGE_IMPORT.sub("", "\n".join(self.lines[i] for i in lines))
        docstring = re.compile(r'(?<=:\n)( +)r?""".*?"""', re.DOTALL)
        return docstring.sub(lambda match: shortened(match[0], match[1], detail), source, count=1)


def shortened(docstring: str, indent: str, detail: Detail) -> str:
    """A docstring, with its quotes, cut off after its first paragraph or its first doctest."""
    if detail == "summary" and "\n\n" in docstring:
        return docstring.partition("\n\n")[0] + '"""'
    if detail == "first example" and (first := re.match(r"(?s).*?>>> .*?\n(?=\n)", docstring)):
        return f'{first[0]}{indent}"""'
    return docstring


@cache
def module(name: str) -> Module:
    """Parse a module of the package. A checked front door counts as the function behind it."""
    path = ROOT.joinpath(*name.split("."))
    path = path / "__init__.py" if path.is_dir() else path.with_suffix(".py")
    source = path.read_text(encoding="utf-8")
    tree = ast.parse(source)
    parsed = Module(name, ast.get_docstring(tree) or "", source.splitlines())
    for origin, names in PACKAGE_IMPORT.findall(source):
        parsed.imports |= {name: (origin, name) for name in names.split(", ")}
    for node in tree.body:
        match node:
            case ast.ImportFrom(module=str(origin), names=aliases):
                parsed.imports |= {a.asname or a.name: (origin, a.name) for a in aliases}
                parsed.needs.add(origin)
            case ast.Import(names=aliases):
                parsed.imports |= {alias.name: (alias.name, "") for alias in aliases}
            case ast.FunctionDef(name=defined) | ast.ClassDef(name=defined):
                parsed.definitions[defined] = node
            case ast.Assign(targets=[target]) | ast.AnnAssign(target=target):
                for defined in (n.id for n in ast.walk(target) if isinstance(n, ast.Name)):
                    if door := FRONT_DOOR.search(ast.unparse(node)):
                        parsed.imports[defined] = ".".join(parsed.imports[door[1]]), door[2]
                    else:
                        parsed.definitions.setdefault(defined, node)
    return parsed


def nodes(text: str) -> Iterator[ast.AST]:
    """Everything in a piece of source, the code of its doctests included."""
    code = f"if True:\n{text}" if text.startswith(" ") else text
    for child in ast.walk(ast.parse(code)):
        yield child
        if isinstance(child, ast.Constant) and isinstance(child.value, str):
            for example in doctest.DocTestParser().get_examples(child.value):
                yield from ast.walk(ast.parse(example.source))


def lines_of_code(source: str) -> int:
    """How many lines are neither docstring, comment nor blank."""
    lines: list[str] = source.splitlines()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            for i in range(node.lineno - 1, node.end_lineno or 0):
                lines[i] = ""
    return sum(line.strip()[:1] not in ("", "#") for line in lines)
