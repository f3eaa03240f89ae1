import pytest

from gomory_ref import FormatWarning, parse
from tests.formats.helpers import domains, objective, quietly, refused, rows, strictly, warned


def mps(tail="", head="NAME", kind="L", columns=" x cost 1 cap 2", rhs=" rhs cap 8"):
    return f"{head}\nROWS\n N cost\n {kind} cap\nCOLUMNS\n{columns}\nRHS\n{rhs}\n{tail}\nENDATA"


MARKED = " M 'MARKER' 'INTORG'\n x cost 1 cap 2\n M 'MARKER' 'INTEND'"


@pytest.mark.parametrize(
    ("kind", "width", "lower", "upper"),
    [
        ("G", 3, 8, 11),
        ("G", -3, 8, 11),
        ("L", 3, 5, 8),
        ("L", -3, 5, 8),
        ("E", 3, 8, 11),
        ("E", -3, 5, 8),
    ],
)
def test_ranges(kind, width, lower, upper):
    problem = strictly(mps(f"RANGES\n r cap {width}", kind=kind))
    assert rows(problem) == [f"2 x >= {lower}", f"2 x <= {upper}"]


@pytest.mark.parametrize(
    ("bounds", "expected"),
    [
        ("UP b x 4", "0..4"),
        ("UP x 4", "0..4"),
        ("LO b x -1.5", "-3/2.."),
        ("FX b x 2", "2..2"),
        ("FR b x", ".."),
        ("FR b x 0", ".."),
        ("MI x", ".."),
        ("MI b x\n UP b x -3", "..-3"),
        ("UP b x 4\n PL b x", "0.."),
        ("BV b x", "0..1 int"),
        ("BV x 1", "0..1 int"),
        ("LI b x 2", "2.. int"),
        ("UI b x 10E20", "0.. int"),
        ("LO b x -Inf", ".."),
    ],
)
def test_bounds(bounds, expected):
    assert domains(strictly(mps(f"BOUNDS\n {bounds}"))) == [f"x {expected}"]


@pytest.mark.parametrize(
    "head", ["OBJSENSE\n MAX\nNAME a", "* remark\n\nNAME\nOBJSENSE MAXIMIZE", "NAME\nOBJSENSE\nMAX"]
)
def test_sense(head):
    assert strictly(mps(head=head)).sense == "max"


def test_markers():
    assert domains(warned(mps(columns=MARKED), "0 or 1")) == ["x 0..1 int"]
    assert domains(strictly(mps("BOUNDS\n LO b x 0", columns=MARKED))) == ["x 0.. int"]
    assert domains(strictly(mps("BOUNDS\n MI b x", columns=MARKED))) == ["x .. int"]
    unclosed = MARKED.rpartition("\n")[0] + "\n 007 cap 1"
    problem = strictly(mps("BOUNDS\n BV b x\n BV b 007", columns=unclosed))
    assert domains(problem) == ["x 0..1 int", "007 0..1 int"]


def test_where_solvers_disagree():
    assert objective(warned(mps(rhs=" *rhs* cost 25"), "subtracted")) == "min x - 25"
    assert warned(mps(head="*SENSE:Maximize\nNAME"), "*SENSE").sense == "max"
    assert warned(mps(head="*<meta origsense='MAX'>\nNAME"), "negated").sense == "min"
    assert domains(warned(mps("BOUNDS\n UP b x -1"), "negative upper")) == ["x ..-1"]
    assert rows(warned(mps(columns=" x cap 1 cap 2"), "added")) == ["3 x <= 8"]


@pytest.mark.filterwarnings("ignore::gomory_ref.FormatWarning")
@pytest.mark.parametrize(
    ("head", "cost", "meant"),
    [
        ("*SENSE:Maximize", "3.000000000000e+00", "max 3 x"),  # PuLP 3
        ("*SENSE:Maximize", "-3.000000000000e-01", "max -3/10 x"),
        ("*SENSE:Maximize\n* was 6.000000000000e0", "3.000000000000e+00", "max 3 x"),
        ("*SENSE:Maximize", "-3.000000000000e0", "max 3 x"),  # PuLP 4
        ("*SENSE:Maximize", "-3.000000000000e-1", "max 3/10 x"),
        ("*SENSE:Minimize", "3.000000000000e0", "min 3 x"),
        ("OBJSENSE\n MAX", "3.000000000000e0", "max 3 x"),
    ],
)
def test_the_objective_that_pulp_was_given(head, cost, meant):
    assert objective(quietly(mps(head=f"{head}\nNAME", columns=f" x cost {cost} cap 2"))) == meant


@pytest.mark.filterwarnings("ignore:.*SENSE comment")
def test_pulp_files_whose_version_cannot_be_told():
    text = mps(head="*SENSE:Maximize\nNAME", columns=" x cost -3.000000000000e-10 cap 2")
    with pytest.warns(FormatWarning, match="[Ii]f PuLP 4 wrote this file"):
        assert parse(text).c[0] < 0


def test_what_is_ignored():
    assert rows(warned(mps(columns=" x cap 1 cup 2"), "'cup'")) == ["x <= 8"]
    assert rows(warned(mps(" other cap 9"), "'other'")) == ["2 x <= 8"]
    assert objective(warned(mps(kind="N", rhs=""), "'cap'")) == "min x"
    assert objective(warned(mps(head="OBJNAME cap", kind="N", rhs=""), "'cost'")) == "min 2 x"


def test_old_spellings():
    problem = strictly(mps(columns=" x cap 1.5D1 $ remark", rhs=" cap .1"))
    assert rows(problem) == ["15 x <= 1/10"]


CARDS = """NAME          CARDS
ROWS
 N  cost      $ in cents
 L  cap
COLUMNS
    x         cost                 1
              cap                  2   $ the same column
RHS
              cap                  8
BOUNDS
 UP BND       x                    3   $ at most
ENDATA"""


def test_punched_cards():
    numbered = "\n".join(f"{line:72}CARD{i:04}" for i, line in enumerate(CARDS.split("\n")))
    for problem in [strictly(CARDS), strictly(numbered), warned(CARDS + "\nThe end.", "ENDATA")]:
        assert (rows(problem), domains(problem)) == (["2 x <= 8"], ["x 0..3"])


def test_a_range_on_the_objective_is_ignored():
    assert rows(warned(mps("RANGES\n r cost 1"), "free row")) == ["2 x <= 8"]


def test_fixed_columns_allow_spaces_in_names():
    problem = strictly(
        """NAME          OLD PLAN
ROWS
 N  NET COST
 G  MIN OAK
COLUMNS
    DESK 1    NET COST           2.5   MIN OAK              3
RHS
              MIN OAK              7
BOUNDS
 UP           DESK 1               4
ENDATA"""
    )
    assert (rows(problem), domains(problem)) == (['3 "DESK 1" >= 7'], ["DESK 1 0..4"])
    assert problem.constraints[0].name == "MIN OAK"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (mps().removesuffix("ENDATA"), 8, "cut short"),
        (mps() + "\nBOUNDS", 11, "after ENDATA"),
        (mps("QUADOBJ\n x x 2"), 10, "quadratic"),
        (mps("QCMATRIX cap\n x x 2"), 10, "quadratic"),
        (mps("SOS\n S1 SOS s1 1"), 10, "SOS"),
        (mps("BOUNDS\n SC b x 4"), 10, "semi-continuous"),
        (mps("BOUNDS\n UP b y 4"), 10, "'y'"),
        (mps("BOUNDS\n UP b x"), 10, "number"),
        (mps("BOUNDS\n XX b x 4"), 10, "'XX'"),
        (mps("BONDS"), 9, "'BONDS'"),
        (mps(" rhs cap 9"), 9, "two values"),
        (mps(rhs=" rhs cup 8"), 8, "'cup'"),
        (mps(columns=" x cost 1,5"), 6, "'1,5'"),
        (mps(columns=" x cost 1 cap"), 6, "pairs"),
        (mps(kind="X"), 4, "type"),
        (mps(head="OBJSENSE\n MOX"), 2, "'MOX'"),
    ],
)
def test_mistakes(text, line, words):
    refused(text, line, words)
