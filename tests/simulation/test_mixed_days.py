"""Days on generated railways, with every kind of body and disturbance."""

import pytest

from dispatch.judge import audit
from dispatch.models.railways import Railway
from dispatch.rules.books import BOOKS
from dispatch.simulation import generated, outings, procedures, upsets
from dispatch.simulation.proof import Chance, simulate
from dispatch.simulation.witness import Reader


def railway_of(seed):
    return generated.document(seed).model_copy(update={"rulebook": sorted(BOOKS)[seed % len(BOOKS)]})


@pytest.mark.parametrize("seed", [3, 6, 7, 10, 12, 16, 19])
def test_a_mixed_day_comes_to_its_end_without_an_accident(db, seed):
    report = simulate(railway_of(seed), seed=seed)
    assert report.findings == []
    assert report.passed and report.closed


def test_seeds_in_a_row_have_every_feature_and_each_gives_one_railway():
    seeds = range(20, 20 + len(generated.FEATURES))
    assert set().union(*map(generated.features, seeds)) == set(generated.FEATURES)
    assert generated.document(20) == generated.document(20) != generated.document(21)


@pytest.mark.parametrize("seed", [0, 2, 5, 6])
def test_a_generated_timetable_can_be_worked_as_it_stands(db, monkeypatch, seed):
    monkeypatch.setattr(Chance, "of", lambda *args: [])
    report = simulate(generated.document(seed), mixed=False)
    assert (report.findings, report.refusals, report.passed) == ([], 0, True)


def test_a_busy_day_has_everything_and_is_judged_alike_afterwards(db, monkeypatch):
    for module in (outings, upsets):
        monkeypatch.setattr(module, "KINDS", dict.fromkeys(module.KINDS, 0.6))
    monkeypatch.setattr(procedures, "KINDS", {})
    report = simulate(railway_of(11), seed=11)
    railway = Railway.objects.get()
    assert set(railway.entries.values_list("kind", flat=True)) >= {
        *("banker_ended", "shunting_ended", "party_told", "station_work_ended", "possession_ended"),
        *("single_line_ended", "crossing_guarded", "run_cancelled", "staffing_changed", "line_changed"),
        *("position_corrected", "report_corrected", "entry_corrected"),
    }
    assert railway.possessions.exclude(assists=None).exists()
    afterwards = [finding for finding in audit(Reader(railway)) if not finding.reported]
    assert len(afterwards) == report.violations
