"""The stored records: one command renews them, and a build notices when they are stale."""

import gzip
from dataclasses import replace

import pytest
from sitekit import DOCS, measured, study
from sitekit.names import page_names
from sitekit.template import fill

from gomory_ref.experiment import Config, load, run_experiment
from gomory_ref.experiment.timing import here
from gomory_ref.experiment.verdicts import Finding, Verdict
from tests.experiment import untimed

TINY = Config(sizes=(2, 3), count=measured.RERUN + 1)
checked = measured.checked.__wrapped__


@pytest.fixture
def records(monkeypatch, tmp_path):
    """A tiny experiment in place of the real ones, with times that no run would take."""
    monkeypatch.setattr(measured, "FOLDER", tmp_path)
    monkeypatch.setattr(measured, "EXPERIMENTS", {"main": TINY})
    monkeypatch.setattr(measured, "IS_FULL", False)
    return [record._replace(seconds=99) for record in run_experiment(TINY)]


def test_renewal_stores_a_results_file_in_order(records, tmp_path):
    measured.renew()
    (plain := tmp_path / "plain").write_bytes(gzip.decompress(measured.file("main").read_bytes()))
    origin, shown = checked("main")
    assert load(plain) == (TINY, shown)
    assert (origin, untimed(shown)) == (here(), untimed(records))


@pytest.mark.parametrize("is_full", [False, True])
def test_only_a_full_build_shows_its_own_times(records, monkeypatch, is_full):
    measured.store("main", records)
    monkeypatch.setattr(measured, "IS_FULL", is_full)
    _, shown = checked("main")
    assert untimed(shown) == untimed(records)
    assert {record.seconds == 99 for record in shown} == {not is_full}


@pytest.mark.parametrize(
    "change", [{"status": "limit"}, {"cuts": 999}, {"pivots": 999}, {"objective": "-1"}]
)
def test_a_run_that_differs_from_its_record_stops_the_build(records, change):
    last = (TINY.sizes[-1], measured.RERUN - 1, TINY.methods[-1])
    measured.store("main", [r._replace(**change) if r[:3] == last else r for r in records])
    with pytest.raises(measured.Stale, match="but the code gives"):
        checked("main")


def test_a_full_build_checks_every_record(records, monkeypatch):
    measured.store("main", [*records[:-1], records[-1]._replace(pivots=999)])
    checked("main")
    monkeypatch.setattr(measured, "IS_FULL", True)
    with pytest.raises(measured.Stale, match="pivots=999"):
        checked("main")


@pytest.mark.parametrize(("kept", "config"), [(-1, TINY), (None, replace(TINY, max_pivots=999))])
def test_too_few_records_or_another_experiment_stop_the_build(records, kept, config):
    measured.store("main", records[:kept])
    measured.EXPERIMENTS["main"] = config
    with pytest.raises(measured.Stale, match="another experiment"):
        checked("main")


@pytest.mark.parametrize("outcome", ["holds", "fails", "undecided"])
def test_the_opening_follows_the_verdicts_whatever_they_are(monkeypatch, outcome):
    monkeypatch.setattr(measured, "run_experiment", lambda _: [])  # The build makes that rerun.
    monkeypatch.setattr(study, "judged", lambda _: [Verdict("", [Finding(outcome, "")])] * 5)
    page = (DOCS / "paper" / "experiment.md").read_text(encoding="utf-8")
    opening, _ = fill(page.partition("{= study.share_charts")[0], page_names())
    assert opening.count(f"{outcome}**") == 4
