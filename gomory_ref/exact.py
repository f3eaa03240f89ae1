"""Exact numbers: taking them in from any library, and writing sums of them out."""

from collections.abc import Iterable, Iterator
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from math import lcm
from numbers import Rational

from gomory_ref.errors import InputError
from gomory_ref.mathematics.rows import Number, Row, Vector, show

__all__ = ["Number", "Row", "Vector", "exact", "show"]

# Ten to a larger power takes too long to write out, and is surely a mistake.
MAX_EXPONENT = 100_000


def exact(value: object, place: str = "value") -> Fraction:
    """Take a number exactly. A float means the decimal it prints as.

    >>> exact(0.1), exact("2/6"), exact("1e-3")
    (Fraction(1, 10), Fraction(1, 3), Fraction(1, 1000))
    """
    if isinstance(value, int | Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    text = {"True": "1", "False": "0"}.get(str(value), str(value))  # NumPy's booleans
    try:
        top, bottom = map(Decimal, text.split("/") if "/" in text else (text, "1"))
        if not (top.is_finite() and bottom.is_finite() and bottom):
            raise InvalidOperation
    except (InvalidOperation, ValueError):
        raise InputError(f"{place} is {value!r:.60}, which is not a finite number") from None
    if max(abs(top.adjusted()), abs(bottom.adjusted())) > MAX_EXPONENT:
        raise InputError(f"{place} has an exponent beyond ±{MAX_EXPONENT}")
    return Fraction(top) / Fraction(bottom)


def dot(pairs: Iterable[tuple[Number, Number]]) -> Fraction:
    """A sum of products. It reduces the fraction once, which is much quicker than at each term.

    >>> dot([(Fraction(1, 2), 3), (2, Fraction(1, 3))])
    Fraction(13, 6)
    """
    top, bottom = 0, 1
    for a, b in pairs:
        if product := a.numerator * b.numerator:
            below = a.denominator * b.denominator
            common = lcm(bottom, below)
            top, bottom = top * (common // bottom) + product * (common // below), common
    return Fraction(top, bottom)


def signed_terms(
    terms: Iterable[tuple[str, Number]], constant: Number = 0
) -> Iterator[tuple[str, Number | None, str]]:
    """The sign, size and name of each term as a sum writes it: no zero term, and no factor 1."""
    signs = "", "-"
    for name, a in [*terms, ("", constant)]:
        if a:
            yield signs[a < 0], None if name and a in (1, -1) else max(a, -a), name
            signs = " + ", " - "


def show_sum(terms: Iterable[tuple[str, Number]], constant: Number = 0) -> str:
    """Write a linear expression from its names and coefficients.

    >>> show_sum([("x", Fraction(1, 2)), ("y", -1), ("z", 0)], constant=3)
    '1/2 x - y + 3'
    """
    return (
        "".join(
            sign + (name if size is None else f"{show(size)} {name}".rstrip())
            for sign, size, name in signed_terms(terms, constant)
        )
        or "0"
    )
