"""A banker may drop off on the line, so the train must pass without it."""

import pytest

from dispatch.rules.formation import Formation, why_no_banker
from tests.rules.formation_trains import BRAKED, ENGINE, UNBRAKED, coach, engine, outcome, railcar, verdict, wagon

BANKER = engine(banker=True, weight=80, brake_weight=80, brake_type="G")


@pytest.mark.clause("sao-1968 43:1/banker")
@pytest.mark.parametrize(
    ("book", "wagons", "train", "code"),
    [
        ("sao-1968", [UNBRAKED] * 3, {"brake_percentage": 50}, "too_few_brakes"),
        ("sao-1968", [wagon(braked=False, weight=91)], {}, "unbraked_tail"),
        ("sao-1968", [UNBRAKED], {"speed": 100}, "unbraked_tail"),
        ("sao-1968", [coach(braked=False)], {}, "unbraked_passengers"),
        ("sao-1968", [wagon(braked=False, piped=False)], {"guard": False}, "not_piped"),
        ("sao-1968", [wagon(wheelbase_m=4)], {"speed": 80}, "vehicle_speed"),
        ("sao-1968", [wagon(brake_type="P"), wagon(transporter=True, brake_type="P", weight=200)], {}, None),
        ("toj-1950", [UNBRAKED] * 3, {"brake_percentage": 50}, "too_few_brakes"),
        ("toj-1950", [wagon(axles=15, piped=False)], {}, "not_piped"),
        ("saf-1915", [*[BRAKED] * 3, wagon(axles=7, braked=False)], {"purpose": "works"}, "unbraked_tail"),
    ],
)
def test_a_banker_changes_neither_the_findings_nor_the_figures(book, wagons, train, code):
    alone, banked = verdict(book, ENGINE, *wagons, **train), verdict(book, ENGINE, *wagons, BANKER, **train)
    assert [finding.code for finding in banked.findings] == ([code] if code else [])
    for name in ("findings", "orders", "train_weight", "brake_weight", "brake_group"):
        assert getattr(banked, name) == getattr(alone, name)


@pytest.mark.clause("sao-1968 43:7/place")
@pytest.mark.parametrize("vehicles", [[BANKER], [BANKER, BRAKED], [ENGINE, BANKER, UNBRAKED]])
def test_a_banker_runs_last_behind_a_train_with_its_own_engine(vehicles):
    assert outcome(verdict("sao-1968", *vehicles)) == "None locomotive_place@43:7"


@pytest.mark.parametrize(
    ("book", "vehicles", "rules"),
    [
        ("sao-1968", [ENGINE, BRAKED], []),
        ("sao-1968", [ENGINE, wagon(bar_coupled=True)], ["37:3"]),
        ("sao-early", [ENGINE, wagon(cargo=("long_rails",)), BRAKED], ["37:3"]),
        ("sao-1968", [railcar(), coach(class_y=True)], ["37:3"]),
        ("toj-1950", [ENGINE, railcar(working=False), BANKER], ["37:3"]),
        ("toj-1950", [ENGINE, wagon(transporter=True)], ["överföringsvagnar"]),
        ("saf-1915", [ENGINE, BRAKED], ["35"]),
    ],
)
def test_what_forbids_a_banker(book, vehicles, rules):
    found = why_no_banker(Formation(book, 30, tuple(vehicles)))
    assert [(why.code, why.rule.place) for why in found] == [("banker_forbidden", rule) for rule in rules]
