"""The MPS format, free and fixed."""

import math
import re
from collections.abc import Callable, Iterator
from fractions import Fraction

from gomory_ref.formats import limits
from gomory_ref.formats.messages import FormatError, listing, quote
from gomory_ref.formats.model import Model
from gomory_ref.formats.oversize import refuse_oversized_mps
from gomory_ref.formats.solvers.mps_parts import (
    BOUND_TYPES,
    BOUND_TYPES_WITHOUT_VALUE,
    CARD_NUMBER,
    Row,
    apply_bound,
    fixed_fields,
)
from gomory_ref.formats.syntax import numerals
from gomory_ref.formats.syntax.numerals import HUGE, infinite_from, modest
from gomory_ref.problem import Relation, Sense

__all__: list[str] = []

ROW_TYPES: dict[str, Relation | None] = {"N": None, "L": "<=", "G": ">=", "E": "="}
UNSUPPORTED = {
    **dict.fromkeys(["QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"], "quadratic terms"),
    **dict.fromkeys(["SOS", "SETS"], "special ordered sets (SOS)"),
    "CSECTION": "cones",
    "INDICATORS": "indicator constraints",
    "GENCONS": "general constraints",
    "PWLOBJ": "piecewise-linear objectives",
    "USERCUTS": "user cuts",
}
HEADINGS_WITH_VALUE = ("NAME", "OBJSENSE", "OBJSENS", "OBJNAME", "QSECTION", "QCMATRIX", "CSECTION")
PULP_MAXIMIZE = re.compile(r"^\*SENSE:Maximize", re.MULTILINE)
PULP_NUMBER = re.compile(r"\.[0-9]{12}e")
PULP_4_NUMBER = re.compile(r"\.[0-9]{12}e([0-9]|-[0-9]\b)")
PULP_3_NUMBER = re.compile(r"\.[0-9]{12}e(\+|-0)")
LP_SOLVE_MAXIMIZE = re.compile(r"^\*<meta origsense='MAX'>", re.MULTILINE)


def read_mps(text: str, model: Model) -> None:
    """Read an MPS file. Only the fixed format allows spaces in names, and only then is it needed.

    >>> model = Model()
    >>> read_mps('''
    ... ROWS
    ...  N cost
    ...  G need
    ... COLUMNS
    ...  x cost 3 need 2
    ... RHS
    ...  rhs need 5
    ... ENDATA''', model)
    >>> model.problem()
    <Problem: min, 1 variables, 1 constraints>
    """
    refuse_oversized_mps(text)
    try:
        MpsReader(model).read(text, str.split)
    except FormatError as free_error:
        if isinstance(free_error, limits.PastLimit):
            raise
        model.clear()
        try:
            MpsReader(model).read(CARD_NUMBER.sub(r"\1", text), fixed_fields)
            model.note("The file is read in fixed columns, where names may contain spaces.")
        except FormatError as fixed_error:
            # The reading that came further is the one that the file's writer meant.
            raise max(free_error, fixed_error, key=lambda error: error.line or math.inf) from None


class MpsReader:
    """Reads line after line, with one method for each section."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.line = 0
        self.section = ""
        self.rows: dict[str, Row] = {}
        self.sense: Sense | None = None
        self.is_negated = False  # Whether the file holds minus the objective.
        self.objective_name = ""
        self.vectors: dict[str, str] = {}  # the first RHS, RANGES and BOUNDS vector's name
        self.within_markers = False
        self.continues = False  # whether the line leaves the column's name blank
        self.column_name = ""
        self.sections: dict[str, Callable[[list[str]], None]] = {
            "NAME": self.read_stray_line,
            "OBJSENSE": self.read_sense,
            "OBJSENS": self.read_sense,
            "OBJNAME": self.read_objective_name,
            "ROWS": self.read_row,
            "LAZYCONS": self.read_row,
            "COLUMNS": self.read_column,
            "RHS": self.read_row_values,
            "RANGES": self.read_row_values,
            "BOUNDS": self.read_bound,
            "ENDATA": self.read_stray_line,
        }

    def error(self, cause: str) -> FormatError:
        """An error on the current line."""
        return FormatError(cause, self.line)

    def read(self, text: str, split: Callable[[str], list[str]]) -> None:
        """Read the whole file, cutting each data line into fields with `split`."""
        for self.line, content in enumerate(text.rstrip().split("\n"), start=1):
            if content.strip() and not content.startswith("*") and not self.read_heading(content):
                if self.section in UNSUPPORTED:
                    raise self.error(f"{UNSUPPORTED[self.section]} are not supported")
                if fields := split(content):
                    self.continues = not content[:14].strip(" ")
                    self.sections.get(self.section, self.read_stray_line)(fields)
        if self.section != "ENDATA":
            raise self.error("this MPS file has no ENDATA line, so it may have been cut short")
        if not self.sense and PULP_MAXIMIZE.search(text):
            self.follow_pulp(text)
        if not self.sense and LP_SOLVE_MAXIMIZE.search(text):
            self.model.warn(
                "lp_solve negated this objective to minimise it, so its value is negated"
            )
        self.settle_bounds()
        self.add_objective()
        for name, row in self.rows.items():
            for relation, rhs in row.limits(row.relation) if row.relation else []:
                self.model.add_row(row.terms, relation, rhs, name, row.line)
        self.model.assume_continuous("MPS format")

    def follow_pulp(self, text: str) -> None:
        """Maximise, as PuLP's comment says. Only the exponents tell which version wrote it."""
        self.sense = "max"
        self.model.warn("only PuLP's *SENSE comment says to maximise, and it is followed")
        like_3, like_4 = (len(number.findall(text)) for number in (PULP_3_NUMBER, PULP_4_NUMBER))
        if like_4 > like_3:
            self.is_negated = True
            self.model.warn("PuLP 4 negated this objective, and that is undone")
        elif like_4 == like_3 and PULP_NUMBER.search(text):
            self.model.warn(
                "if PuLP 4 wrote this file, the objective has the wrong sign; "
                "write it again with writeMPS(..., with_objsense=True)"
            )

    def read_heading(self, content: str) -> bool:
        """Start a new section, if this line is a heading."""
        first, *rest = content.split()
        word = first.upper()
        takes_value = word in HEADINGS_WITH_VALUE and (
            not self.rows or (content.startswith(word) and (len(rest) == 1 or word in UNSUPPORTED))
        )
        if self.section == "ENDATA" or (rest and not takes_value):
            return False
        if word not in self.sections and word not in UNSUPPORTED:
            if not rest and not self.section.startswith("OBJ"):
                raise self.error(f"{quote(first)} is not an MPS section or a whole line of data")
            return False
        self.section = word
        if rest and word.startswith("OBJ"):
            self.sections[word](rest)
        return True

    def read_stray_line(self, fields: list[str]) -> None:
        """Refuse data before ROWS, and a section after ENDATA, where remarks may stand."""
        if self.section == "ENDATA" and fields[0] not in (*self.sections, *UNSUPPORTED):
            self.model.warn("the text after ENDATA is ignored")
            return
        place = "after ENDATA" if self.section == "ENDATA" else "before ROWS"
        raise self.error(f"{quote(' '.join(fields))} stands {place}")

    def read_sense(self, fields: list[str]) -> None:
        """Read `MAX` or `MIN`."""
        word = " ".join(fields)
        if not re.fullmatch(r"(max|min)(imi[sz]e)?", word, re.IGNORECASE):
            raise self.error(f"expected MAX or MIN but found {quote(word)}")
        self.sense = "max" if word.lower().startswith("max") else "min"

    def read_objective_name(self, fields: list[str]) -> None:
        """Read the name of the free row that is the objective."""
        self.objective_name = " ".join(fields)

    def read_row(self, fields: list[str]) -> None:
        """Read `type row`."""
        fields = self.without_comment(fields)
        if len(fields) != 2 or fields[0].upper() not in ROW_TYPES:
            raise self.error("expected a row's type (N, L, G or E) and its name")
        if fields[1] in self.rows:
            raise self.error(f"the row {quote(fields[1])} is declared twice")
        limits.check(len(self.rows), limits.MAX_CONSTRAINTS, "constraints", self.line)
        self.rows[fields[1]] = Row(ROW_TYPES[fields[0].upper()], self.line)

    def read_column(self, fields: list[str]) -> None:
        """Read `column row value [row value]`, or a marker around integer columns."""
        words = [text.strip("'\"‘’").upper() for text in fields[-2:]]
        if words[0] == "MARKER" and fields[-2] not in self.rows:
            if words[-1] not in ("INTORG", "INTEND"):
                raise self.error(f"the marker {quote(words[-1])} is not supported")
            self.within_markers = words[-1] == "INTORG"
            return
        if self.continues and self.column_name and len(self.without_comment(fields)) % 2 == 0:
            fields = [self.column_name, *fields]
        self.column_name = fields[0]
        column = self.model.column(fields[0], self.line)
        column.integer = column.integer or self.within_markers
        for name, text in self.pairs(self.without_comment(fields)[1:]):
            value = numerals.number(text, self.line)
            if name not in self.rows:
                self.model.warn(f"the row {quote(name)} is not in ROWS and is ignored", self.line)
                continue
            terms = self.rows[name].terms
            if column.name in terms:
                doubt = f"{quote(column.name)} has a second entry in row {quote(name)}"
                self.model.warn(f"{doubt}, and the two are added (solvers disagree)", self.line)
                value = modest(value + terms[column.name], self.line)
            terms[column.name] = value

    def read_row_values(self, fields: list[str]) -> None:
        """Read `[vector] row value [row value]` in RHS or RANGES."""
        fields = self.without_comment(fields)
        vector = fields.pop(0) if len(fields) % 2 else ""
        for name, text in self.pairs(fields):
            value = infinite_from(HUGE, numerals.limit(text, self.line))
            if name not in self.rows:
                raise self.error(f"the row {quote(name)} is not declared in ROWS")
            if self.section == "RANGES" and not self.rows[name].relation:
                self.model.warn(f"the range of the free row {quote(name)} is ignored", self.line)
                continue
            values = self.rows[name].values
            if self.is_first_vector(vector) and values.setdefault(self.section, value) != value:
                raise self.error(f"the row {quote(name)} has two values in {self.section}")

    def read_bound(self, fields: list[str]) -> None:
        """Read `type [vector] column [value]`."""
        kind, *rest = self.without_comment(fields)
        kind = kind.upper()
        if kind in ("SC", "SI"):
            raise self.error("semi-continuous variables are not supported")
        if kind not in BOUND_TYPES and kind not in BOUND_TYPES_WITHOUT_VALUE:
            raise self.error(f"{quote(kind)} is not a type of bound")
        # Both the vector's name and a needless value may be there or not.
        has_value = kind in BOUND_TYPES or len(rest) == 3
        if len(rest) == 2 and not self.model.knows(rest[1], self.line):
            has_value = has_value or self.model.knows(rest[0], self.line)
        value = numerals.limit(rest.pop(), self.line) if has_value and rest else Fraction(0)
        if len(rest) not in (1, 2):
            raise self.error("expected a bound's type, the vector's name, a column and a value")
        if not self.model.knows(rest[-1], self.line):
            raise self.error(f"the column {quote(rest[-1])} is not in COLUMNS")
        if self.is_first_vector(rest[0] if len(rest) == 2 else ""):
            column = self.model.column(rest[-1], self.line)
            apply_bound(column, kind, self.model.solver_bound(value, self.line))

    def without_comment(self, fields: list[str]) -> list[str]:
        """A dollar sign where a row's name could stand starts a comment."""
        for i, text in enumerate(fields):
            if (
                i >= 2
                and text.startswith("$")
                and text not in self.rows
                and text not in self.model.columns
            ):
                return fields[:i]
        return fields

    def pairs(self, fields: list[str]) -> Iterator[tuple[str, str]]:
        """The one or two pairs of row and number on a line. Fortran writes 1e3 as 1D3."""
        if len(fields) not in (2, 4):
            raise self.error("expected a name and then one or two pairs of a row and a number")
        for name, text in zip(fields[::2], fields[1::2]):
            yield name, re.sub(r"(?<=[\d.])[dD](?=[\d+-])", "e", text)

    def is_first_vector(self, name: str) -> bool:
        """A section may hold several vectors, for several runs. The first is the problem's."""
        if not name or self.vectors.setdefault(self.section, name) == name:
            return True
        self.model.warn(
            f"only the first {self.section} vector is used, not {quote(name)}", self.line
        )
        return False

    def settle_bounds(self) -> None:
        """Apply the two default bounds on which solvers disagree."""
        columns = self.model.columns.values()
        if bare := [c for c in columns if c.integer and c.lower is None and c.upper is None]:
            for column in bare:
                column.make_binary()
            self.model.warn(
                "integer variables without bounds are taken as 0 or 1, as HiGHS and SCIP take "
                f"them, though other solvers set no upper bound: {listing([c.name for c in bare])}"
            )
        if negative := [c for c in columns if c.lower is None and (c.upper or 0) < 0]:
            for column in negative:
                column.lower = -math.inf
            self.model.warn(
                "a negative upper bound on its own removes the lower bound, though some solvers "
                f"keep it at 0: {listing([c.name for c in negative])}"
            )

    def add_objective(self) -> None:
        """The objective is the first free row, unless OBJNAME chooses another."""
        free = [name for name, row in self.rows.items() if not row.relation]
        if self.objective_name and self.objective_name not in free:
            raise FormatError(f"OBJNAME names {quote(self.objective_name)}, which is no N row")
        if not free:
            self.model.warn("there is no N row, so the objective is 0")
            return
        name = self.objective_name or free[0]
        if others := [other for other in free if other != name]:
            self.model.warn(f"N rows other than the objective are ignored: {listing(others)}")
        row = self.rows[name]
        rhs = row.values.get("RHS", Fraction(0))
        if not isinstance(rhs, Fraction):
            raise FormatError("the objective's constant is infinite", row.line)
        if rhs:
            self.model.warn(
                "the objective's right-hand side is subtracted from it, as HiGHS and SCIP do, "
                "though GLPK adds it"
            )
        sign = -1 if self.is_negated else 1
        terms = {name: sign * a for name, a in row.terms.items()}
        self.model.set_objective(self.sense or "min", terms, -sign * rhs, row.line)
