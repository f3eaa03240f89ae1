"""The checker, on certificates that were written by hand: it must be sound above all."""

import ast
import random
import subprocess
import sys
from fractions import Fraction
from io import BytesIO
from itertools import product
from pathlib import Path
from unittest.mock import Mock

import pytest

from gomory_ref import parse
from gomory_ref.proofs import checker, verify, verifying

PROBLEM = "max x + y; 2x + 2y <= 7; 2x - 2y = 0; x, y >= 0; int x, y"
# x ≤ 1 gives x + y ≤ 2, and x ≥ 2 contradicts the rounded row.
PROOF = """\
% A comment
VER 1.1
VAR 2
x y
INT 2
0 1
OBJ max
2 0 1 1 1
CON 4 2
x0 G 0  1 0 1
y0 G 0  1 1 1
room L 7  2 0 2 1 2
same E 0  2 0 2 1 -2
RTP range 2 2
SOL 1
best 2 0 1 1 1
DER 6
cut L 3 OBJ { rnd 1 2 0.5 } 8 % and a comment
low L 1  1 0 1 { asm } -1 global
high G 2  1 0 1 { asm } -1
left L 2 OBJ { lin 2 5 2 3 -1/2 } -1
right G 1 0
  { lin 3 4 -1 3 -1/2 6 2 } -1
end L 2 OBJ { uns 7 5 8 6 } -1
"""


def changed(*edits):
    text = PROOF
    for old, new in zip(edits[::2], edits[1::2]):
        assert text.count(old) == 1
        text = text.replace(old, new)
    return text


@pytest.mark.parametrize("text", [PROOF, PROOF.replace("\n", "\r\n"), changed("1.1", "1.0")])
def test_a_valid_proof(text):
    assert verify(text, parse(PROBLEM)) == ("accepted", "the maximum is 2", None, False, 2, 2, 6)


def test_a_file_by_its_name(tmp_path):
    (path := tmp_path / "my proof.vipr").write_text(PROOF)
    assert verify(path) == verify(str(path)) == verify(PROOF)


TAMPERED = {
    "a multiplier": (["2 0.5", "2 0.4"], 18, "fractional coefficient"),
    "a multiplier in a sum": (["5 2 3", "5 3 3"], 21, "does not follow"),
    "a sign": (["6 2 }", "6 -2 }"], 22, "wrong sign"),
    "all signs": (["2 0.5", "2 -0.5"], 18, "does not follow"),
    "a sense": (["cut L", "cut G"], 18, "does not follow"),
    "an equation claimed": (["cut L", "cut E"], 18, "does not follow"),
    "a right-hand side": (["cut L 3", "cut L 2"], 18, "does not follow"),
    "a row's right-hand side": (["room L 7", "room L 8"], 18, "does not follow"),
    "no rounding": (["rnd", "lin"], 18, "does not follow"),
    "a continuous variable": (["INT 2\n0 1", "INT 1\n0"], 18, "continuous"),
    "a missing branch": (["uns 7 5 8 6", "uns 7 5 7 5"], 24, "do not cover"),
    "one branch twice": (["uns 7 5 8 6", "uns 7 5 7 6"], 24, "left open"),
    "branches crossed": (["uns 7 5 8 6", "uns 7 6 8 5"], 24, "left open"),
    "a gap between branches": (["high G 2", "high G 3"], 24, "do not cover"),
    "a fractional split": (
        ["low L 1", "low L 3/4", "high G 2", "high G 7/4", "right G 1", "right G 1/2"],
        24,
        "do not cover",
    ),
    "an assumption left open": (["uns 7 5 8 6", "lin 1 7 1"], 24, "left open"),
    "the claim assumed": (["uns 7 5 8 6", "asm"], 24, "left open"),
    "a branch too weak": (["left L 2", "left L 3"], 24, "one case"),
    "a forward reference": (["rnd 1 2", "rnd 1 9"], 18, "not an earlier"),
    "a reference to itself": (["rnd 1 2 0.5", "rnd 1 4 1"], 18, "not an earlier"),
    "a reference from the end": (["rnd 1 2", "rnd 1 -2"], 18, "not an earlier"),
    "a dropped row": (["CON 4", "CON 3", "y0 G 0  1 1 1\n", ""], 17, "does not follow"),
    "a weak end": (["end L 2", "end L 3"], 24, "not reached"),
    "an infeasible point": (["best 2 0 1 1 1", "best 1 0 2"], 16, "violates 'same'"),
    "a fractional point": (["best 2 0 1 1 1", "best 2 0 3/2 1 3/2"], 16, "fractional"),
    "a poor point": (["best 2 0 1 1 1", "best 0"], 14, "attains"),
    "no point": (["SOL 1\nbest 2 0 1 1 1", "SOL 0"], 14, "attains"),
    "a lower claim": (["range 2 2", "range 1 1"], 14, "beats"),
    "infeasibility": (["range 2 2", "infeas"], 14, "feasible point"),
}


@pytest.mark.parametrize(("edits", "line", "reason"), TAMPERED.values(), ids=TAMPERED)
def test_tampering_is_rejected_at_its_line(edits, line, reason):
    verdict = verify(changed(*edits))
    assert (verdict.status, verdict.line) == ("rejected", line) and reason in verdict.message


def test_no_split_on_a_continuous_variable():
    text = """VER 1.0 VAR 1 x INT {} OBJ min 0 CON 1 0 half E 1 1 0 2 RTP infeas SOL 0 DER 5
    a L 0 1 0 1 {{ asm }} -1  b G 1 1 0 1 {{ asm }} -1  c G 1 0 {{ lin 2 0 1 1 -2 }} -1
    d G 1 0 {{ lin 2 0 -1 2 2 }} -1  e G 1 0 {{ uns 3 1 4 2 }} -1"""
    assert verify(text.format("1 0")).message == "the problem is infeasible"
    assert "do not cover" in verify(text.format("0")).message


@pytest.mark.parametrize(
    ("integers", "claim", "points", "status"),
    [
        ("1 0", "1 1", "1 p 1 0 1", "accepted"),
        ("0", "1 1", "1 p 1 0 1", "rejected"),  # Only an integer objective improves by 1.
        ("1 0", "1 inf", "0", "rejected"),
        ("1 0", "5 inf", "1 p 1 0 1", "rejected"),  # The absurdity does not rule out p itself.
    ],
)
def test_the_cutoff_by_a_known_point(integers, claim, points, status):
    text = f"""VER 1.1 VAR 1 x INT {integers} OBJ min 1 0 1 CON 1 0 half G 1 1 0 2
    RTP range {claim} SOL {points} DER 2 better L 0 OBJ {{ sol }} -1
    none G 1 0 {{ lin 2 0 1 1 -2 }} -1"""
    assert verify(text).status == status


def test_a_range_is_not_called_an_optimum():
    verdict = verify(changed("range 2 2", "range -inf 3"))
    assert verdict[:2] == ("accepted", "the maximum is in [-inf, 3], if it exists")
    assert (verdict.lower, verdict.upper) == (None, 3)


@pytest.mark.parametrize(
    "text",
    [
        "",
        b"\x1f\x8b\xff\x00",
        PROBLEM,
        PROOF[:-12],
        PROOF + "more",
        changed("1.1", "2.0"),
        changed("0.5", "1/0"),
        changed("0.5", "5e-1"),
        changed("0.5", "٥"),
        changed("VAR 2", "VAR 99999999999999999"),
        changed("INT 2\n0 1", "INT 2\n0 2"),
        changed("x0 G 0  1 0 1", "x0 G 0  1 -1 1"),
        changed("x0 G 0  1 0 1", "x0 G 0  2 0 1 0 1"),
        changed("lin 2 5 2", "lin weak { 0 } 2 5 2"),
    ],
)
def test_unreadable(text):
    assert verify(text).status == "unreadable"


@pytest.mark.parametrize(
    ("limit", "size"), [("MAX_BYTES", 200), ("MAX_DIGITS", 3), ("MAX_OPERATIONS", 20)]
)
def test_limits(monkeypatch, limit, size):
    monkeypatch.setattr(checker, limit, size)
    verdict = verify(PROOF)
    assert verdict.status == "unreadable" and "limit" in verdict.message


@pytest.mark.parametrize("place", range(6))
def test_a_negative_count(place):
    text = "VER 1.0 VAR {}\nINT {}\nOBJ min 0 CON {}\n{}\nRTP range -inf inf SOL {}\nDER {}"
    assert verify(text.format(*[0] * 6)).status == "accepted"
    verdict = verify(text.format(*(-(i == place) for i in range(6))))
    assert verdict[:2] == ("unreadable", f"line {place + 1}: a count is negative")


def about_a_sum(n, stated=(), derived=()):
    """A certificate that claims nothing of the sum of n variables."""
    head = f"VER 1.0 VAR {n} {'x ' * n} INT 0 OBJ min {n} {' '.join(f'{j} 1' for j in range(n))}"
    middle = f"RTP range -inf inf SOL 1 zero 0 DER {len(derived)}"
    return "\n".join([f"{head} CON {len(stated)} 0", *stated, middle, *derived])


@pytest.mark.parametrize("rule", ["sol", "asm"])
def test_a_row_that_names_the_objective_is_work(monkeypatch, rule):
    monkeypatch.setattr(checker, "MAX_OPERATIONS", 1000)
    lines = [f"a L 0 OBJ {{ {rule} }} -1"] * 11
    assert verify(about_a_sum(100, derived=lines[:10])).status == "accepted"
    assert (
        verify(about_a_sum(100, derived=lines)).message == "line 13: the work is beyond the limit"
    )


def test_too_many_points_are_refused_before_one_is_checked():
    n = 20_000
    text = about_a_sum(n, [f"a G 0 1 {j} 1" for j in range(n)])
    verdict = verify(text.replace("SOL 1 zero 0", f"SOL {n} negative 1 0 -1"))
    assert verdict.message == f"line {n + 2}: the work is beyond the limit"


def test_a_repeated_row_is_compared_with_the_problem_once(monkeypatch):
    problem = parse("min x + y; x + y <= 5; x, y free; continuous x, y")
    monkeypatch.setattr(verifying, "half_spaces", spy := Mock(wraps=verifying.half_spaces))
    assert verify(about_a_sum(2, ["a L 5 OBJ"] * 50), problem).status == "accepted"
    assert spy.call_count == 2
    assert verify(about_a_sum(2, ["a L 5 OBJ", "b L 4 OBJ"]), problem).line == 3


def test_assumptions_cannot_fill_the_memory(monkeypatch):
    def chain(length):
        lines = ["a L 0 0 { asm } -1"]
        for i in range(0, 2 * length, 2):
            lines += ["a L 0 0 { asm } -1", f"both L 0 0 {{ lin 2 {i} 1 {i + 1} 1 }} -1"]
        return verify(about_a_sum(1, derived=lines))

    monkeypatch.setattr(checker, "MAX_ASSUMPTIONS", 0)  # This leaves one for each byte.
    assert chain(50).status == "accepted"
    assert chain(200).message.endswith("the assumptions are beyond the limit")


def test_a_sum_cannot_grow_without_limit(monkeypatch):
    monkeypatch.setattr(checker, "MAX_DIGITS", 10)
    text = changed("rnd 1 2 0.5", "rnd 3 0 -1/99991 1 -1/99989 2 1/99971")
    assert "a denominator is beyond" in verify(text).message


@pytest.mark.parametrize(
    ("old", "new", "difference"),
    [
        ("max", "min", "sense"),
        ("max x", "max 2x", "objective"),
        ("<= 7", "<= 8", "'room' is none of"),
        ("= 0; x", "<= 0; x", "'same' is none of"),
        ("; int", "; x <= 9; int", "lacks"),
        ("; int", "; x + 3y <= 9; int", "lacks the row"),
        ("x, y >= 0", "x >= 0; y free", "'y0' is none of"),
        ("int x, y", "int x; continuous y", "y should be continuous"),
        ("int x, y", "int x, y, z; z + x >= 0", "2 variables, not 3"),
    ],
)
def test_a_proof_about_another_problem(old, new, difference):
    verdict = verify(PROOF, parse(PROBLEM.replace(old, new)))
    assert verdict.status == "rejected" and difference in verdict.message


def test_order_and_scale_are_free_but_names_count():
    assert verify(PROOF, parse("max y + x; y - x = 0; x + y <= 3.5; int y, x")).status == "accepted"
    lopsided = changed("CON 4", "CON 5", "RTP", "more L 9 1 0 1 RTP", "range 2 2", "range 2 inf")
    lopsided = lopsided[: lopsided.index("DER")] + "DER 0"
    assert verify(lopsided, parse(f"{PROBLEM}; x <= 9")).status == "accepted"
    swapped = lopsided.replace("x y", "y x")
    assert verify(swapped, parse(f"{PROBLEM}; x <= 9")).status == "rejected"


def test_whatever_is_accepted_is_true():
    """Change words at random. Each accepted line must hold at every point of a grid."""
    rng, words, accepted = random.Random(0), PROOF.replace("\n", " \n ").split(" "), 0
    grid = [Fraction(k, 2) for k in range(-2, 9)]
    numbers, senses = ["-1", "0", "1", "2", "3", "5", "6", "7", "1/2"], ["L", "G", "E"]
    for _ in range(1500):
        mutant = words.copy()
        for i in rng.sample(range(len(words)), 8):
            for kind in numbers, senses, ["lin", "rnd"]:
                mutant[i] = (
                    rng.choice(kind) if mutant[i] in kind and rng.random() < 0.5 else mutant[i]
                )
        if mutant == words or verify(text := " ".join(mutant)).status != "accepted":
            continue
        accepted += 1
        proof = checker.Certificate(BytesIO(text.encode()))
        axes = [[a for a in grid if a % 1 == 0 or j not in proof.integers] for j in (0, 1)]
        for x in product(*axes):
            holds = [r.allows(sum(a * x[j] for j, a in r.terms.items())) for r in proof.rows]
            if all(holds[: len(proof.stated)]):
                for row, true in zip(proof.rows, holds):
                    assert true or not all(holds[i] for i in row.assumptions), text
    assert accepted > 30


def test_it_stands_alone(tmp_path):
    source = Path(checker.__file__).read_text(encoding="utf-8")
    imports = [n for n in ast.walk(ast.parse(source)) if isinstance(n, ast.Import | ast.ImportFrom)]
    modules = {getattr(node, "module", node.names[0].name).split(".")[0] for node in imports}
    assert modules <= sys.stdlib_module_names
    (tmp_path / "check_vipr.py").write_text(source, encoding="utf-8")
    for text, code, start in [
        (PROOF, 0, "accepted: the maximum is 2"),
        (changed("cut L 3", "cut L 2"), 1, "rejected: line 18"),
        (PROBLEM, 2, "unreadable: line 1"),
    ]:
        (tmp_path / "p.vipr").write_text(text, encoding="utf-8")
        command = [sys.executable, "-I", "-S", "check_vipr.py", "p.vipr"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == code and done.stdout.startswith(start)
