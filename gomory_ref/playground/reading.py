"""What the reader typed or opened, and how it was read."""

from base64 import b64decode
from typing import Any

from gomory_ref.errors import InputError
from gomory_ref.formats import echo
from gomory_ref.formats.decoding import decode
from gomory_ref.formats.loading import interpret
from gomory_ref.problem import Problem
from gomory_ref.teaching import read_tableau

__all__: list[str] = []

Reply = dict[str, Any]
SECONDS = 10  # For each run that reports no progress, and so cannot be asked to stop.


def open_file(data: str) -> Reply:
    """The text of a file, whose bytes come in base 64."""
    text, guess = decode(b64decode(data), None)
    doubt = "The file is not Unicode, so its code page was guessed. Check the names."
    return {"text": text, "note": doubt if guess else ""}


def read_as(text: str, is_tableau: bool) -> Reply:
    """How a text was read, what had to be assumed and what was left out, in plain text."""
    if is_tableau:
        tableau = read_tableau(text)
        return {"text": str(tableau), "notes": tableau.warnings, "struck": []}
    reading = interpret(text, "", None)
    return {
        "text": echo.read_as(reading.problem),
        "notes": [note for note in reading.problem.notes if note != reading.left_out_note],
        "struck": echo.struck_through(reading.text, reading.left_out),
    }


def read_problem(text: str) -> Problem:
    """Read a problem. Its warnings are among its notes, which the page shows."""
    return interpret(text, "", None).problem


def method_options(fields: dict[str, str]) -> dict[str, Any]:
    """The options of `solve`, from what was typed into the page. An empty field is the default."""
    options: dict[str, Any] = {name: text.strip() for name, text in fields.items() if text.strip()}
    for name in options.keys() & {"mu_cap", "M"}:
        text = options[name]
        if text.isdecimal() and len(text) < 100:
            options[name] = int(text)
        elif name == "mu_cap" and text.lower() == "none":
            options[name] = None
        else:
            raise InputError(f"{name} is {text!r:.40}; it must be a whole number")
    for name in options.keys() & {"round_bounds", "both_children"}:
        options[name] = options[name] == "yes"
    return options
