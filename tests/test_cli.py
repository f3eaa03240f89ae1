"""The command line, down to a real installation."""

import io
import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
from pathlib import Path
from pkgutil import iter_modules

import pytest

from gomory_ref import METHODS, __version__
from gomory_ref.cli import commands, main
from gomory_ref.examples import example_names, example_text
from gomory_ref.experiment import paper_problem

ROOT = Path(__file__).parents[1]
COMMAND = [sys.executable, "-m", "gomory_ref"]


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in example_names():
        Path(name).write_text(example_text(name), encoding="utf-8")

    def run(line):
        try:
            code = main(shlex.split(line))
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    return run


def test_json(cli):
    code, out, err = cli("solve paper.txt --method martin --json")
    expected = {"status": "optimal", "objective": "172", "x": {"x1": "2", "x2": "1"}}
    assert json.loads(out).items() >= (expected | {"bound": "172", "cuts": 2, "pivots": 3}).items()
    assert code == 0 and err.startswith("read as:")


def test_infeasible_is_an_answer_and_a_limit_is_not(cli):
    code, out, _ = cli("solve parity.txt --json")
    assert (code, json.loads(out)["status"], json.loads(out)["objective"]) == (
        0,
        "infeasible",
        None,
    )
    code, out, _ = cli("solve paper.txt --method cyclic --max-pivots 2")
    assert code == 3 and "Bound: 193" in out


def test_the_methods_own_options(cli):
    assert "4 cuts" in cli("solve paper.txt --method all-integer --sum-bound 20")[1]
    assert "5 cuts" in cli("solve paper.txt --method modified --mu-cap 0")[1]
    cuts = {
        m: r["cuts"]
        for m, r in json.loads(cli("compare paper.txt --json --sum-bound 20")[1]).items()
    }
    assert [cuts[method] for method in METHODS[:4]] == [5, 3, 4, 2]


def test_compare_passes_over_methods_that_do_not_apply(cli):
    code, out, _ = cli("compare mixed.txt")
    assert (code, out.count("integers only"), out.count("optimal")) == (0, 6, 3)


@pytest.mark.parametrize(
    ("file", "words"), [("paper.txt", "5 cuts"), ("workshop.csv", "The bound")]
)
def test_plot(cli, file, words):
    assert cli(f"plot {file} -o out.svg")[0] == 0
    assert words in Path("out.svg").read_text(encoding="utf-8")


def test_help_and_version(cli):
    assert cli("--version")[1] == f"gomory-ref {__version__}\n"
    assert cli("") == cli("--help") and cli("")[1].startswith("usage: gomory-ref")


@pytest.fixture
def shell(cli, tmp_path, monkeypatch):
    """Runs a line with a pipe or a redirection, in a folder that starts empty."""
    (tmp_path / "empty").mkdir()
    monkeypatch.chdir(tmp_path / "empty")

    def run(line):
        source, _, line = line.rpartition(" | ")
        if source:
            text = shlex.split(source)[1] if source.startswith("echo") else run(source)[1]
            monkeypatch.setattr(sys, "stdin", io.StringIO(text))
        line, _, file = line.removeprefix("gomory-ref ").partition(" > ")
        code, out, err = cli(line)
        if file:
            Path(file).write_text(out, encoding="utf-8")
        return code, out, err

    return run


@pytest.mark.parametrize("command", ["", *(m.name for m in iter_modules(commands.__path__))])
def test_the_examples_in_the_help_work_as_typed(shell, command):
    lines = shell(f"{command} --help")[1].partition("examples:\n")[2].splitlines()[:-2]
    assert any(line.startswith(f"  gomory-ref {command}") for line in lines)
    for line in lines:
        code, _, err = shell(line.strip().replace("--count 50", "--count 1"))  # To be quick.
        assert code == 0, (line, err)


@pytest.mark.parametrize("file", ["paper", "paper.txt", '"max 79x1 + 14x2; 14x1 + 5x2 <= 35"'])
@pytest.mark.parametrize(
    "line",
    [
        "solve --method martin {} --json",
        "compare {}",
        "check {} 'x1 <= 2'",
        "separate {}",
        "plot {} -o out.svg",
        "convert {} out.lp",
        "verify out.vipr {}",
    ],
)
def test_what_to_type_instead_of_an_example_or_a_problem(shell, line, file):
    def mended(line):
        code, out, err = shell(line.format(file))
        assert (code, out) == (2, "") and err.startswith("error: there is no file")
        return shell(err.strip().partition("type: ")[2])

    assert mended("solve {} --proof out.vipr")[0] == mended(line)[0] == 0


def test_a_file_comes_before_an_example_of_its_name(cli):
    Path("diet").write_text("max x; x <= 77")
    assert "Objective: 77" in cli("solve diet")[1]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("--", "COMMAND"),
        ("solve n=5.lp", "n=5.lp: the file cannot be read"),
        ("solve 'maxflow model'", "maxflow model: the file cannot be read"),
        ("solve --proof diet diet", "diet: the file cannot be read"),
        ("solve 'max x\nx <= 1'", "echo ... | gomory-ref solve -"),
        ("solve missing.txt", "missing.txt: the file cannot be read"),
        ("solve typo.txt", "typo.txt, line 2"),
        ("solve .", "cannot be read"),
        ("solve mixed.txt --method cyclic", "continuous: y"),
        ("solve paper.txt --method best", "invalid choice"),
        ("solve paper.txt --time-limit nan", "--time-limit"),
        ("solve paper.txt --max-pivots -1", "--max-pivots"),
        ("solve paper.txt --mu-cap 2", "no option mu_cap"),
        ("solve paper.txt --encoding klingon", "klingon"),
        ("solve paper.txt --json --format latex", "together"),
        ("plot paper.txt -o paper.txt", "must end in .svg"),
        ("plot paper.txt -o nowhere/a.svg", "nowhere"),
        ("plot workshop.csv -o a.svg --kind region", "two variables"),
        ("examples nothing", "there is no example"),
        ("experiment --methods best", "there is no method"),
        ("experiment --count 1 -o paper.txt", "not the header"),
        ("experiment --count 1 -o a --csv a", "overwrite"),
    ],
)
def test_bad_input(cli, line, words):
    Path("typo.txt").write_text("max x\n2x <= 4 5")
    code, out, err = cli(line)
    assert (code, out) == (2, "")
    assert words in err
    assert Path("paper.txt").read_text(encoding="utf-8") == example_text("paper")


def test_experiment(cli):
    code, out, _ = cli("experiment --sizes 3 4 --count 3 --workers 2 --csv runs.csv")
    assert code == 0 and "Table 4" in out
    assert len(Path("runs.csv").read_text().splitlines()) == 1 + 2 * 3 * 6


def test_standard_input_and_notes():
    run = subprocess.run(
        [*COMMAND, "solve", "-", "--json"],
        input="max стол\n2 стол ≤ 7".encode(),
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
    )
    assert json.loads(run.stdout)["x"] == {"стол": "3"}
    assert b"note: No integrality is declared" in run.stderr


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_prints_the_bound(tmp_path):
    (path := tmp_path / "long.txt").write_text(str(paper_problem(40, 0)))
    command = [*COMMAND, "solve", path, "--method", "cyclic", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert any(b"pivots, bound" in line for line in process.stderr)
        process.send_signal(signal.SIGINT)
        answer = json.load(process.stdout)
    assert (process.returncode, answer["status"]) == (3, "limit")
    assert int(answer["bound"]) > 0


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_runs_outside_the_checkout(tmp_path, source):
    def run(*command, **options):
        return subprocess.run(command, check=True, stdout=subprocess.PIPE, **options).stdout

    project, target = tmp_path / "project", tmp_path / "installed"
    shutil.copytree(ROOT / "gomory_ref", project / "gomory_ref")
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, project)
    if source == "wheel":
        run(sys.executable, "-m", "build", "--wheel", "--no-isolation", project)
        (what,) = project.glob("dist/*.whl")
    else:
        settings = ["-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
        for arguments in (["init", "-q"], ["add", "."], ["commit", "-m", "Copy"]):
            run("git", *settings, *arguments, cwd=project)
        what = f"git+{project.as_uri()}"
    offline = ["--no-deps", "--no-build-isolation", "--no-index"]
    run(sys.executable, "-m", "pip", "install", *offline, "--target", target, what)

    there = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}}
    where = run(sys.executable, "-c", "import gomory_ref; print(gomory_ref.__file__)", **there)
    assert Path(where.decode()).is_relative_to(target)
    example = run(target / "bin" / "gomory-ref", "examples", "paper", **there)
    assert b"Objective: 172" in run(
        target / "bin" / "gomory-ref", "solve", "-", input=example, **there
    )
