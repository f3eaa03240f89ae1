"""Check a VIPR certificate, version 1.0 or 1.1: python check_vipr.py PROOF

The exit code is 0 if it is accepted, 1 if it is rejected, and 2 if it is unreadable or beyond
the limits below. This file needs only Python 3.11, and shares no code with any solver.
"""

import re
import sys
from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from math import lcm
from typing import BinaryIO, NamedTuple

MAX_BYTES = 200_000_000
MAX_DIGITS = 20_000  # Of a number, and of the common denominator of a row or a sum.
MAX_OPERATIONS = 200_000_000  # Terms multiplied or named by OBJ, and assumptions handed on.
MAX_ASSUMPTIONS = 5_000_000  # Kept with all the rows together, beyond one for each byte read.

NUMBER = re.compile(r"[+-]?([0-9]+(/0*[1-9][0-9]*|\.[0-9]*)?|\.[0-9]+)")
# A comment, or the mark that exact SCIP puts after some derivations.
IGNORED = re.compile(rb"(?<!\S)%.*|(?<=\})(\s+-?[0-9]+)\s+global\s*$")
Number = int | Fraction
Terms = dict[int, Number]


class Failure(Exception):
    """Its arguments are "rejected" or "unreadable", the line of the file, and the reason."""


class Row(NamedTuple):
    """terms·x ≤, = or ≥ rhs for a sense of -1, 0 or 1. It holds wherever its assumptions do."""

    terms: Terms
    sense: int
    rhs: Number
    assumptions: frozenset[int] = frozenset()

    def allows(self, left: Number) -> bool:
        return left == self.rhs or self.sense * (left - self.rhs) > 0

    def implies(self, other: "Row") -> bool:
        """Whether this row says the same as the other or more, or is absurd, like 0 ≥ 1."""
        alike = self.terms == other.terms and self.sense in (0, other.sense)
        return (alike and other.allows(self.rhs)) or not (self.terms or self.allows(0))


class Reader:
    """The words and numbers of a file, within the limits."""

    def __init__(self, file: BinaryIO) -> None:
        self.line, self.size, self.operations, self.words = 1, 0, 0, self.split(file)

    def expect(self, condition: object, reason: str, word: str = "") -> None:
        if not condition:
            raise Failure("unreadable", self.line, reason + f", not {word!r:.40}" * bool(word))

    def split(self, file: BinaryIO) -> Iterator[str]:
        for line, text in enumerate(iter(lambda: file.readline(MAX_BYTES + 1), b""), 1):
            self.line, self.size = line, self.size + len(text)
            self.expect(self.size <= MAX_BYTES, "the file is beyond the limit on its size")
            yield from (word.decode(errors="replace") for word in IGNORED.sub(rb"\1", text).split())

    def word(self, *choices: str) -> str:
        self.expect(word := next(self.words, ""), "the file ends too soon")
        self.expect(not choices or word in choices, f"expected {' or '.join(choices)}", word)
        return word

    def whole(self, word: str = "") -> int:
        word = word or self.word()
        self.expect(re.fullmatch("-?[0-9]{1,18}", word), "expected a count or an index", word)
        return int(word)

    def count(self, heading: str = "") -> int:
        if heading:
            self.word(heading)
        self.expect((count := self.whole()) >= 0, "a count is negative")
        return count

    def spend(self, operations: int) -> None:
        self.operations += operations
        self.expect(self.operations <= MAX_OPERATIONS, "the work is beyond the limit")

    def number(self, word: str) -> Number:
        self.expect(len(word) <= MAX_DIGITS, "a number is beyond the limit on digits")
        self.expect(NUMBER.fullmatch(word), "expected a number", word)
        top, _, bottom = word.partition("/")  # Unlike int(), Decimal reads any number of digits.
        value = Fraction(int(Decimal(top)), int(Decimal(bottom))) if bottom else Decimal(top)
        return int(value) if value == int(value) else Fraction(value)

    def pairs(self, count: int) -> Terms:
        pairs = {self.whole(): self.number(self.word()) for _ in range(count)}
        self.expect(len(pairs) == count, "the count is wrong, or an index comes twice")
        return {index: value for index, value in pairs.items() if value}

    def denominator(self, numbers: Iterable[Number]) -> int:
        common = 1
        for denominator in {number.denominator for number in numbers}:
            common = lcm(common, denominator)
            self.expect(common.bit_length() * 0.3 < MAX_DIGITS, "a denominator is beyond the limit")
        return common


class Certificate(Reader):
    """A certificate that has been read and checked. Anything else raises `Failure`."""

    def __init__(self, file: BinaryIO) -> None:
        super().__init__(file)
        self.places: list[tuple[str, int]] = []  # The name and line of each row or point so far.
        self.word("VER"), self.word("1.0", "1.1")
        self.names = [self.word() for _ in range(self.count("VAR"))]
        self.integers = set(self.terms({self.whole(): 1 for _ in range(self.count("INT"))}))
        self.word("OBJ")
        self.better = 1 if self.word("min", "max") == "max" else -1
        self.objective = self.terms(self.pairs(self.whole()))
        self.step = self.better if self.is_integer(self.objective) else 0  # The least improvement.
        count, _bounds = self.count("CON"), self.count()
        self.stated = [self.row() for _ in range(count)]
        self.rows = self.stated.copy()
        goal, kept = self.claim(), 0
        for _ in range(self.count("DER")):
            self.rows.append(self.derived(self.row()))
            kept += len(self.rows[-1].assumptions)
            self.expect(kept <= MAX_ASSUMPTIONS + self.size, "the assumptions are beyond the limit")
        self.expect(not next(self.words, ""), "there are more derivations than DER announces")
        if goal:
            self.require(self.rows and self.rows[-1].implies(goal), "the claim is not reached")
            self.require(not self.rows[-1].assumptions, "an assumption is left open")

    def require(self, condition: object, reason: str) -> None:
        if not condition:
            raise Failure("rejected", self.places[-1][1], f"{self.places[-1][0]!r:.60}: {reason}")

    def terms(self, terms: Terms) -> Terms:
        self.expect(all(0 <= j < len(self.names) for j in terms), "there is no such variable")
        self.denominator(terms.values())
        return terms

    def row(self) -> Row:
        self.places.append((self.word(), self.line))
        sense, rhs = "LEG".index(self.word(*"LEG")) - 1, self.number(self.word())
        if (size := self.word()) == "OBJ":
            self.spend(len(self.objective))
            return Row(self.objective, sense, rhs)
        return Row(self.terms(self.pairs(self.whole(size))), sense, rhs)

    def is_integer(self, terms: Terms) -> bool:
        return all(j in self.integers and a.denominator == 1 for j, a in terms.items())

    def claim(self) -> Row | None:
        """Check the points against the claim, and return what is left to derive."""
        place = self.word("RTP"), self.line
        self.infeasible = self.word("infeas", "range") == "infeas"
        low, high = ("-inf", "inf") if self.infeasible else (self.word(), self.word())
        self.lower = None if low == "-inf" else self.number(low)
        self.upper = None if high == "inf" else self.number(high)
        points = self.count("SOL")
        self.spend(points * sum(1 + len(row.terms) for row in self.stated))
        values = [self.better * self.point() for _ in range(points)]
        self.best = [self.better * max(values)] if values else []  # The best objective, if any.
        self.places.append(place)
        if self.infeasible:
            self.theorem = "the problem is infeasible"
            self.require(not self.best, "a feasible point is given")
            return Row({}, 1, 1)
        span = low if self.lower == self.upper is not None else f"in [{low}, {high}], if it exists"
        self.theorem = f"the {'maximum' if self.better == 1 else 'minimum'} is {span}"
        reached, bound = [self.lower, self.upper][:: self.better]
        attained = reached is None or any(self.better * (v - reached) >= 0 for v in self.best)
        self.require(attained, "no point attains it")
        goal = None if bound is None else Row(self.objective, -self.better, bound)
        self.require(not goal or all(map(goal.allows, self.best)), "a point beats the bound")
        return goal

    def point(self) -> Number:
        """Check that a point is feasible, and return its objective."""
        self.places.append((self.word(), self.line))
        x = self.terms(self.pairs(self.whole()))
        self.require(
            self.is_integer({j: x[j] for j in x.keys() & self.integers}), "it is fractional"
        )
        for i, row in enumerate(self.stated):
            left = sum(a * x.get(j, 0) for j, a in row.terms.items())
            self.require(row.allows(left), f"it violates {self.places[i][0]!r:.60}")
        return sum(self.objective.get(j, 0) * value for j, value in x.items())

    def earlier(self, index: int) -> Row:
        self.require(0 <= index < len(self.rows), f"row {index} is not an earlier one")
        self.spend(1 + len(self.rows[index].terms) + len(self.rows[index].assumptions))
        return self.rows[index]

    def derived(self, row: Row) -> Row:
        """Check a row against its reason, and return it with the assumptions that it rests on."""
        self.word("{")
        match rule := self.word("asm", "lin", "rnd", "uns", "sol"):
            case "asm":
                reason = row._replace(assumptions=frozenset([len(self.rows)]))
            case "uns":
                reason = self.both_cases(row, *[self.whole() for _ in range(4)])
            case "sol":  # Only better points matter, for `claim` has checked those given.
                self.require(self.best, "there is no point to improve on")
                reason = Row(self.objective, self.better, self.best[0] + self.step)
            case _:
                reason = self.combination(rounded=rule == "rnd")
        self.require(reason.implies(row), f"it does not follow by {rule}")
        self.word("}"), self.whole()  # The index of the row's last use is only a hint.
        return row._replace(assumptions=reason.assumptions)

    def combination(self, rounded: bool) -> Row:
        """Rows that point the same way add up. An integer left side lets the right be rounded."""
        size = self.word()
        self.expect(size not in ("weak", "incomplete"), "it is incomplete; viprcomp completes it")
        parts = [(self.earlier(i), times) for i, times in self.pairs(self.whole(size)).items()]
        senses = {row.sense if times > 0 else -row.sense for row, times in parts} - {0}
        self.require(len(senses) <= 1, "a multiplier has the wrong sign")
        self.denominator(a for row, _ in parts for a in (row.rhs, *row.terms.values()))
        common = self.denominator(times for _, times in parts)  # Integers add up much faster.
        total: Terms = {-1: 0}  # The right side is kept as term -1.
        for row, times in parts:
            weight = times.numerator * (common // times.denominator)
            for j, a in (*row.terms.items(), (-1, row.rhs)):
                total[j] = total.get(j, 0) + weight * a
        sense, rhs = sum(senses), Fraction(total.pop(-1), common)
        terms: Terms = {j: Fraction(a, common) for j, a in total.items() if a}
        if rounded:
            self.require(terms.keys() <= self.integers, "it rounds on a continuous variable")
            self.require(self.is_integer(terms), "it rounds with a fractional coefficient")
            rhs += sense * (-sense * rhs % 1)
        return Row(terms, sense, rhs, frozenset().union(*(row.assumptions for row, _ in parts)))

    def both_cases(self, row: Row, i: int, case_i: int, k: int, case_k: int) -> Row:
        """What holds if an integer is at most β, and also if it is at least β + 1, holds."""
        low, high = sorted(map(self.earlier, [case_i, case_k]), key=lambda case: case.sense)
        sides = (low.sense, high.sense, low.rhs + 1, low.terms) == (-1, 1, high.rhs, high.terms)
        whole = self.is_integer(low.terms) and low.rhs.denominator == 1
        self.require(sides and whole, "its two cases do not cover every integer point")
        first, second = self.earlier(i), self.earlier(k)
        self.require(first.implies(row) and second.implies(row), "one case does not give it")
        still_open = (first.assumptions - {case_i}) | (second.assumptions - {case_k})
        return row._replace(assumptions=still_open)


if __name__ == "__main__":
    try:
        with open(sys.argv[1] if len(sys.argv) == 2 else "", "rb") as proof:
            print(f"accepted: {Certificate(proof).theorem}")
    except Failure as failure:
        print("{}: line {}: {}".format(*failure.args))
        sys.exit(1 if failure.args[0] == "rejected" else 2)
    except (OSError, MemoryError) as error:
        print(f"unreadable: {str(error) or 'out of memory'}\n\n{__doc__}")
        sys.exit(2)
