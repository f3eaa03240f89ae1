"""Lists, arrays, data frames and matrices of other libraries, as lists of exact numbers.

Each is known by its attributes, so none of those libraries is imported.
"""

from collections.abc import Mapping, Set
from fractions import Fraction
from typing import Any

from gomory_ref.errors import InputError
from gomory_ref.exact import exact
from gomory_ref.mathematics.rows import Row, Vector, show

__all__: list[str] = []


def is_list(value: Any) -> bool:
    """Whether `value` holds items in an order. A NumPy scalar has no dimensions."""
    if isinstance(value, list | tuple):
        return True
    unordered = isinstance(value, str | bytes | Mapping | Set)
    has_items = hasattr(value, "__iter__") or hasattr(value, "tolist")
    return has_items and not unordered and getattr(value, "ndim", 1) > 0


def items_of(values: Any) -> list[Any]:
    """The entries of a vector or the rows of a matrix, which plain iteration may not give."""
    if isinstance(values, list | tuple):
        return list(values)
    if hasattr(values, "iloc") and values.ndim == 2:  # By columns, so that each keeps its type.
        return list(zip(*(items_of(values.iloc[:, j]) for j in range(values.shape[1]))))
    for conversion in ("to_numpy", "toarray", "getA"):  # Series, sparse matrices, np.matrix
        if hasattr(values, conversion):
            return list(getattr(values, conversion)())
    is_sympy = hasattr(values, "tolist") and not hasattr(values, "dtype")
    return list(values.tolist() if is_sympy else values)


def as_list(values: Any, place: str, length: int | None = None) -> list[Any]:
    """The items of a list, tuple or array, whose length is checked if given."""
    if not is_list(values):
        raise InputError(f"{place} must be a list, not {values!r:.60}")
    items = items_of(values)
    if length is not None and len(items) != length:
        raise InputError(f"{place} has {len(items)} entries where {length} are needed")
    return items


def as_entries(values: Any, place: str, length: int | None = None) -> list[Any]:
    """The entries of a vector, which may be a matrix of one row or one column."""
    shape = getattr(values, "shape", ())
    if len(shape) == 2 and 1 in shape:
        values = [a for row in items_of(values) for a in items_of(row)]
    return as_list(values, place, length)


def as_vector(values: Any, place: str, length: int | None = None) -> list[Fraction]:
    """A list of exact numbers."""
    entries = enumerate(as_entries(values, place, length))
    return [a if type(a) is Fraction else exact(a, f"{place}[{j}]") for j, a in entries]


def as_row(values: Any, place: str, length: int | None = None) -> Row:
    """A row as the mathematics takes it: all `Fraction`s, or all plain integers.

    Whole numbers are numerators, unless they are a row as `Tableau.row` gives it.
    """
    row = as_vector(values, place, length)
    if not row:
        raise InputError(f"{place} is empty")
    as_given = isinstance(values, Vector) and all(type(a) is Fraction for a in values)
    return row if as_given or any(a.denominator > 1 for a in row) else [int(a) for a in row]


def as_whole(value: Any, place: str, least: int | None = None, most: int | None = None) -> int:
    """A plain integer within the given limits."""
    number = exact(value, place)
    if number % 1 or (least is not None and number < least) or (most is not None and number > most):
        limits = f" from {least}" * (least is not None) + f" to {most}" * (most is not None)
        raise InputError(f"{place} is {show(number):.60}; it must be a whole number{limits}")
    return int(number)
