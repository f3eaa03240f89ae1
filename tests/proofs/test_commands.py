"""`solve --proof` and `verify`, as a user types them."""

import io
import json
from pathlib import Path

import pytest

from gomory_ref.proofs import cutting
from tests.test_cli import cli

__all__ = ["cli"]

# An unbounded region, which the search settles by a change of variables.
OPEN = "min x; x + y - 2z = 0; x - y - 2w = 1; x, y, z, w free; int x, y, z, w"


def test_solve_and_verify(cli):
    code, out, err = cli("solve paper.txt --proof p.vipr")
    assert (code, out) == cli("solve paper.txt")[:2] and "p.vipr" in err
    assert cli("verify p.vipr paper.txt")[:2] == (0, "accepted: the maximum is 172\n")
    code, _, err = cli("verify p.vipr")
    assert code == 0 and "add FILE" in err
    code, out, _ = cli("verify p.vipr mixed.txt")
    assert code == 1 and "another problem" in out


def test_json_and_steps(cli):
    code, out, _ = cli("solve parity.txt --method cyclic --steps --json --proof p.vipr")
    answer = json.loads(out)
    assert code == 0 and answer["steps"] and answer["proof"]["file"] == "p.vipr"
    verdict = json.loads(cli("verify p.vipr parity.txt --json")[1])
    assert (verdict["status"], verdict["infeasible"]) == ("accepted", True)
    assert verdict["derivations"] == answer["proof"]["derivations"]


def test_rejected_and_unreadable(cli, monkeypatch):
    cli("solve paper.txt --method martin --proof p.vipr")
    forged = Path("p.vipr").read_text().replace("cut_s2 L 7", "cut_s2 L 6")
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(forged.encode())))
    assert cli("verify -")[:2] == (1, "rejected: line 19: 'cut_s2': it does not follow by rnd\n")
    for line in (
        "verify paper.txt",
        "verify absent",
        "verify .",
        "verify p.vipr absent",
        "verify - -",
    ):
        code, out, err = cli(line)
        assert (code, out) == (2, "") and err.startswith("error: ")


@pytest.mark.parametrize("place", ["paper.txt", "absent/p.vipr", ".", "-"])
def test_a_bad_place_is_refused_before_the_run(cli, place):
    before = Path("paper.txt").read_text()
    assert cli(f"solve paper.txt --proof {place}")[:2] == (2, "")
    assert Path("paper.txt").read_text() == before


def test_an_unbounded_problem_gets_a_point_and_a_ray(cli):
    Path("u.txt").write_text("max x + y; 2x - 3y = 1; x, y >= 0; int x, y")
    code, out, _ = cli("solve u.txt --proof p.vipr --json")
    point, ray = ([*map(int, json.loads(out)["proof"][key].values())] for key in ("point", "ray"))
    assert code == 0 and not Path("p.vipr").exists()
    assert (2 * point[0] - 3 * point[1], 2 * ray[0] - 3 * ray[1]) == (1, 0) and min(ray) > 0
    assert "plus the ray" in cli("solve u.txt --proof p.vipr")[1]


def test_a_change_of_variables_needs_no_second_run(cli):
    Path("open.txt").write_text(OPEN)
    code, _, err = cli("solve open.txt --proof p.vipr")
    assert code == 0 and "cannot be written" not in err and cli("verify p.vipr open.txt")[0] == 0


def test_a_second_run_and_no_proof_at_all(cli, monkeypatch):
    monkeypatch.setattr(cutting, "MAX_CASES", 0)
    Path("far.txt").write_text("min x; 1000000007x - 618033989y = 1; int x, y")
    code, _, err = cli("solve far.txt --method modified --proof p.vipr")
    assert code == 0 and "cannot be written" in err and cli("verify p.vipr far.txt")[0] == 0
    code, out, err = cli("solve far.txt --method modified --max-pivots 40 --proof q.vipr")
    assert code == 3 and "optimal" in out and "cannot be written" in err and "40 pivots" in err
    assert not Path("q.vipr").exists()


def test_a_limit_leaves_an_older_file_alone_and_says_so(cli):
    Path("p.vipr").write_text("older")
    code, _, err = cli("solve paper.txt --method cyclic --max-pivots 2 --proof p.vipr")
    assert code == 3 and "not from this run" in err and Path("p.vipr").read_text() == "older"
