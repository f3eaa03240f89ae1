"""What is read is what was meant, or the reader says that it cannot tell."""

import random
import re
from contextlib import suppress

import pytest

from gomory_ref.cli import main
from gomory_ref.formats import FormatError, FormatWarning, parse, read, write
from gomory_ref.formats.decoding import tidy
from gomory_ref.formats.loading import interpret
from gomory_ref.formats.markup.translation import Translation
from gomory_ref.formats.model import Model
from gomory_ref.formats.typed.reader import passages_of, trees_of
from gomory_ref.teaching.typed_cut import read_cut
from tests.formats.helpers import WORKSHOP, domains, numbered, quietly, refused, rows, strictly
from tests.formats.notation import written_problem
from tests.formats.samples import DOUBTFUL, PASTED

GOAL = "max 5x + 4y\n"
PLAIN = "max 5x + 4y\n6x + 4y <= 25\nx + 2y <= 7"


def test_no_problem_is_misread_and_nine_in_ten_are_read():
    rng, accepted = random.Random(1), 0
    for _ in range(1000):
        problem, text = written_problem(rng)
        with suppress(FormatError):
            assert quietly(text) == problem, text
            accepted += 1
    assert accepted >= 900


def test_each_digit_counts_or_is_shown_as_left_out():
    rng, counted, shown = random.Random(2), 0, 0
    for text in [*PASTED, *DOUBTFUL, *(written_problem(rng)[1] for _ in range(150))]:
        with suppress(FormatError):
            before = interpret(text, "", None)
            for digit in rng.sample([*re.finditer("[0-9]", before.text)], 5):
                i = digit.start()
                if any(start <= i < end for start, end in before.left_out):
                    shown += 1
                    assert before.problem.notes[0].startswith("Left out"), text
                    continue
                other = rng.choice("23456789".replace(digit[0], ""))
                with suppress(FormatError):
                    after = interpret(before.text[:i] + other + before.text[i + 1 :], "", None)
                    # A range of an index that repeats the default can only change a warning.
                    assert (after.problem, after.warnings) != (before.problem, before.warnings), (
                        text,
                        i,
                    )
                    counted += 1
    assert counted > 500 and shown > 50


def test_each_token_is_in_one_node():
    for text in [*PASTED, *DOUBTFUL]:
        if not text.startswith("|"):
            for passage, nodes in trees_of(passages_of(Translation(tidy(text)), Model())):
                held = [i for node in nodes for i in range(node.start, node.end)]
                assert held == [*range(len(passage.tokens))], text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(9-4)x + (8 - 6)y <= 50(1-0.1)", ["5 x + 2 y <= 45"]),
        ("(1.5) x + y <= 8(5)", ["3/2 x + y <= 40"]),
        ("(2)x + y <= 7\n(3)x + y <= 2(3)(4)", ["2 x + y <= 7", "3 x + y <= 24"]),
        ("(1)x + (3)y <= 7\n(2)x + (5)y <= 9", ["x + 3 y <= 7", "2 x + 5 y <= 9"]),
        ("(3)(x) + [2](x + y) <= 4 (10 - 2)", ["5 x + 2 y <= 32"]),
        ("(10-4) x + y <= 4\n(10-5) x + y <= 4", ["6 x + y <= 4", "5 x + y <= 4"]),
        ("(1) (2.5) x + y <= 7\n(2) x + y <= 3(3)", ["5/2 x + y <= 7", "x + y <= 9"]),
        ("x + y <= 7(2) (1)\nx - y <= 9 (2)", ["x + y <= 14", "x - y <= 9"]),
        ("[1] x + y <= 7  [2] x - y <= 9", ["x + y <= 7", "x - y <= 9"]),
        ("(0.1) x + y <= 7\n(0.2) x + y <= 9", ["1/10 x + y <= 7", "1/5 x + y <= 9"]),
        ("(1)x + y <= 7\n(2)x <= 9\n(3)y <= 2", ["x + y <= 7", "x <= 9", "y <= 2"]),
        ("（1）x + y <= 7\n（2）x <= 9", ["x + y <= 7", "x <= 9"]),
        ("(1.1) x + y <= 7\n(1.2) x <= 9", ["x + y <= 7", "x <= 9"]),
        ("x + y <= 7 (P)\nx <= 9 (K)", ["x + y <= 7", "x <= 9"]),
        ("x = 0, 1 - y >= 0", ["x = 0", "-y >= -1"]),
        ("x = 1, 2(x + y) <= 9", ["x = 1", "2 x + 2 y <= 9"]),
        ("x + y <= 9 load\nload, x binary", ["x + y - 9 load <= 0"]),
        ("2½x + y/½ <= 3/\\frac{1}{2}", ["5/2 x + 2 y <= 6"]),
        ("x + y <= 9 y 3x + y <= 22", ["x + y <= 9", "3 x + y <= 22"]),
        (
            "x + y <= 9 \\text{// a} \\\\ x <= 2 // b \\\\ y <= 3",
            ["x + y <= 9", "x <= 2", "y <= 3"],
        ),
    ],
)
def test_arithmetic_comes_first(text, expected):
    assert rows(strictly(GOAL + text)) == expected


def test_a_set_after_a_sign_is_no_factor():
    assert domains(strictly(f"{PLAIN}\nx, y >= 0 {{0,1}}")) == ["x 0..1 int", "y 0..1 int"]


def test_variables_in_brackets_of_their_own():
    assert (
        numbered(strictly("max Z = 5(x) + (8/2) (y)\n6 (x) + 4 (y) <= 25\nx + 2y <= 7")) == WORKSHOP
    )


def test_a_row_has_one_number():
    text = GOAL + "x <= 3 ... (1)\nx + y <= 7 (2) ... (2)"
    assert rows(quietly(text)) == ["x <= 3", "x + y <= 14"]


def test_a_letter_that_is_also_a_word_is_a_variable_if_it_is_declared():
    problem = strictly("max x + \\frac{6}{2}(y) + 2×0.5(a)\nx <= 3\ny ∈ {0, 1}\na, x ∈ {0, 1}")
    assert str(problem).startswith("max x + 3 y + a\n")


def test_constants_that_count_on_are_no_list():
    assert rows(quietly(GOAL + "1 - y >= 0\n2 - x - y >= 0")) == ["-y >= -1", "-x - y >= -2"]


@pytest.mark.parametrize("values", ["0,1", "0, 1", "(0,1)", "{0,1}", "0/1", "0-1"])
def test_a_set_is_no_decimal(values):
    assert domains(strictly(f"{PLAIN}\nx = {values}"))[0] == "x 0..1 int"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x + y <= 7 (2)", "'x + y <= 14' or as 'x + y <= 7'"),
        ("(5) x + y <= 7\n(6) x <= 3", "'5 x + y <= 7' or as 'x + y <= 7'"),
        ("x + y <= 7 (x)", "can be read as"),
        ("(1.5) x + y <= 7\n(1.6) x <= 3", "can be read as"),
        ("(2.4) x <= 1\n(2.1) 2x + y <= 4\n(2.2) 3x <= 12", "can be read as"),
        ("x + y <= 2400 (40*60)", "the working"),
        ("x, y >= 0 (0/1)", "expected"),
        ("x + y <= 100 (0.1)\nx <= 100 (0.2)", "can be read as"),
        ("x + y <= 6 (2,1)\nx <= 3 (2,2)", "can be read as"),
        ("x + y <= 3(2)\nx <= 6 (1)", "can be read as"),
        ("1 500x + y <= 7000\n2 500x + y <= 3000", "thousands"),
        ("2 500x + y <= 3000\n1 000x + y <= 7000", "'500'"),
        ("x + y <= 0.(3)", "as a fraction"),
        ("x, y ∈ Z_{>=2}", "expected one of"),
        ("x + y ~= 4", "'~'"),
        ("x >= 1 | y >= 1", "'|'"),
        ("or\nx >= 1", "all constraints must hold"),
        ("if x: y >= 1", "'if'"),
        *(
            (f"x + y <= {size}", "magnitude")
            for size in [
                "3 million",
                "$3M",
                "40k",
                "3 (in thousands)",
                "3 ($000s)",
                "3万元",
                "2 тыс.",
                "25 (x100)",
                "6 (000)",
                "12,000k",
                "2 (mill.)",
                "25 T€",
            ]
        ),
        ("Budget (in 1000s): x + y <= 3", "magnitude"),
        ("x + y <= 100(1 - 20%)", "percent"),
        ("x + y \\le 20% of it", "percent"),
        ("| x - y | <= 2 | y |", "absolute"),
        ("Show that the cut x <= 3 is valid.", "may be a constraint"),
        ("The optimal solution is x = 4.", "may be a constraint"),
        ("x <= 4 when y >= 1", "'when'"),
        ("x + y <= 8 hours * 5", "'*'"),
        ("x:2 + y <= 4", "':'"),
        ("x(2) + y <= 4", "a product"),
        ("x + y <= 4 (2 per day) y", "'per'"),
        ("x + y <= 4 integer", "which variables"),
        ("x₁ + y ⩽ ＊", "after '⩽' but found '＊'"),
    ],
)
def test_what_cannot_be_told_is_refused(text, words):
    refused(GOAL + text, 2, words)


@pytest.mark.parametrize(
    ("objective", "words"),
    [
        ("max floor(x/2 + y)", "a function or a factor"),
        ("max c x + y", "a function or a factor"),
        ("2F = 5x + 4y -> max", "a sign or a factor"),
    ],
)
def test_nothing_that_scales_the_objective_is_passed_over(objective, words):
    refused(objective + "\nx + y <= 4", 1, words)


@pytest.mark.parametrize(
    ("text", "expected", "words"),
    [
        (f"Notes:\n- two products\n{GOAL}- x + y <= 1", ["-x + y <= 1"], "minus sign"),
        (f"{GOAL}- x + y <= 1\nx <= 3\n- Solve it", ["-x + y <= 1", "x <= 3"], "minus sign"),
        ("max 5h + 4m\nh + m <= 10 h", ["-9 h + m <= 0"], "its unit"),
        (f"{GOAL}x + y <= 4 (x even)", ["x + y <= 4"], "x even"),
        (f"{GOAL}x + y <= 12,000 dollars", ["x + y <= 12000"], "'dollars'"),
        (f"{GOAL}x + y <= 12 000 dollars", ["x + y <= 12000"], "'dollars'"),
        (f"{GOAL}x + y <= 40 + 5 hours", ["x + y <= 45"], "'hours'"),
        (f"{GOAL}(3.1) x + y <= 4", ["31/10 x + y <= 4"], "as a factor"),
        (f"{GOAL}x + y <= 2,5 hours", ["x + y <= 5/2"], "'hours'"),
        (f"{GOAL}x + y <= 4 (min 2 of each)", ["x + y <= 4"], "min 2"),
        (f"0/1 Knapsack:\n{GOAL}x + y <= 4", ["x + y <= 4"], "no variable binary"),
        (f"Solve this binary program:\n{GOAL}x + y <= 4", ["x + y <= 4"], "no variable binary"),
        (f"{GOAL}1 - 2x + y <= 4\n2 - x <= 5", ["2 x + y <= 4", "x <= 5"], "a list's numbers"),
        ("Mill,x,y,,\n,5,4,max,\n7,6,4,<=,24", ["7 Mill + 6 x + 4 y <= 24"], "as a variable"),
        (f"x may not exceed 3.\n{GOAL}x + y <= 4", ["x + y <= 4"], "exceed"),
        (f"{GOAL}x + y <= 4\nx >= 0; y >= 0, integers", ["x + y <= 4"], "'x', 'y'"),
    ],
)
def test_a_doubt_is_a_warning(text, expected, words):
    with pytest.warns(FormatWarning) as warned:
        assert rows(parse(text)) == expected
    assert any(words in str(warning.message) for warning in warned)


@pytest.mark.parametrize("names", ["x_{1..3}", r"x_{1,\dots,3}", "x(1-3)", "x1, ..."])
def test_a_range_of_indices(names):
    problem = quietly(f"max x1 + x2 + x3\nx1 + x2 + x3 <= 2\n{names} binary")
    assert domains(problem) == [f"x{j} 0..1 int" for j in (1, 2, 3)]


@pytest.mark.filterwarnings("ignore:CBC and PuLP")
@pytest.mark.parametrize("name", ["b_eq", "LpVariable", "R1000", "c000"])
def test_no_name_makes_our_own_file_a_program_or_a_magnitude(name, tmp_path):
    problem = parse(f'max "{name}" + a\n"{name}": "{name}" + a = 2\nint "{name}", a')
    for suffix in (".txt", ".lp", ".mps"):
        write(problem, path := tmp_path / f"plan{suffix}")
        assert rows(read(path, strict=True)) == rows(problem)


def test_an_answer_on_its_own_lines_is_no_constraint():
    refused(f"{PLAIN}\nAnswer:\nx = 3", 5, "part of an answer")


def test_lost_subscripts():
    refused("max 2y + 7y\n3y + y <= 9", 1, "subscripts")
    assert strictly("max 9x + 8y - 4x - 4y\n2x + 4x + 4y <= 25\nx + 2y <= 7") == strictly(PLAIN)


@pytest.mark.parametrize("mark", ["# ", "#", "  // ", "% ", " * "])
def test_a_problem_in_a_comment(mark):
    commented = "\n".join(mark + line for line in PLAIN.split("\n"))
    assert numbered(strictly(commented)) == WORKSHOP
    assert numbered(strictly(f"/**\n{commented}\n */")) == WORKSHOP


def test_a_heading_among_commented_rows_is_no_objective():
    refused("# max 5x + 4y\n# x + y <= 4\nx, y >= 0", 3, "no objective")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("f = [-5 -4];\nx = intlinprog(f, 1:2, A, b)", "MATLAB"),
        ("import numpy as np\nc = np.array([5, 4])", "gomory_ref.Problem"),
        ("p = LpProblem('a', LpMaximize)\np += 5*x", "writeLP"),
        ("var x >= 0;\nmaximize z: 5*x;\ns.t. c: x <= 4;", "glpsol"),
        ("var x;\nmaximize z: 5*x;\nsubject to c: x <= 4;", "AMPL"),
        ("p += 5*x\np += x <= 4", "writeLP"),
        ("obj.. z =e= 5*x;\nc.. x =l= 4;", "GAMS"),
        ("MAX = 5*x;\nx <= 4;\n@GIN(x);", "LINGO"),
    ],
)
def test_a_program_is_told_the_way_in(text, words):
    with pytest.raises(FormatError, match=words):
        parse(text)


def test_what_is_left_out_is_shown_as_it_was_typed():
    text = "Plan B\nmax 5x₁ + 4x₂ # aim\n① 6x₁ + 4x₂ ≤ 25 \\text{(wood)}\nc2: x₁ + 2x₂ ≤ 7 \\tag{3}"
    reading = interpret(text, "", None)
    pieces = [text[start:end] for start, end in reading.left_out]
    assert pieces == ["Plan B", "# aim", "①", "(wood)", "c2:", "\\tag{3}"]
    assert re.findall("'(.*?)'", reading.problem.notes[0]) == [p for p in pieces if p != "# aim"]


def test_a_stored_label_stays_a_label_when_the_vocabulary_grows():
    stored = "max x\nsubject to\n  intero: x <= 3\n  million: x <= 4\n  x >= 0\ncontinuous x"
    problem = strictly("# gomory-ref text version 2\n" + stored)
    assert [row.name for row in problem.constraints] == ["intero", "million"]


def test_strict_reading(tmp_path, capsys):
    (path := tmp_path / "plan.txt").write_text(PLAIN + " hours")
    assert parse(PLAIN, strict=True) == quietly(path.read_text())
    refused(path.read_text(), 3, "'hours'", strict=True)
    for command in [["solve", path], ["check", path, "x <= 4"], ["convert", path, "-"]]:
        assert main([*map(str, command)]) == 0
        assert main([*map(str, command), "--strict"]) == 2
        assert "line 3: strict" in capsys.readouterr().err
    assert [main(["cut", "x + 0.333y = 5/2", *flag]) for flag in ([], ["--strict"])] == [0, 2]


def test_a_cut_is_read_by_the_same_grammar():
    assert str(read_cut("(2)x + 2½y <= 3(4) (cut)", ["x", "y"])) == "2 x + 5/2 y <= 12"
    assert str(read_cut("3 >= x", ["x"])) == "-x >= -3"
    for text in ["x <= 1,250", "x <= 3 (thousand)", "(2) x <= 3", "x <= 3 (or x >= 5)"]:
        with pytest.raises(FormatError):
            read_cut(text, ["x"])
