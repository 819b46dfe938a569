"""Leave to share a place holds only where it was given."""

import pytest

from tests.hazards.steps import banker, found, signed_for
from tests.support.railway import ok, refused, train


@pytest.mark.parametrize(
    ("calls", "lap", "layout"),
    [
        ("A 09:00, B 09:15-09:20, A 09:35-09:40, B 09:55", "ABA", {"double": "AB"}),
        ("A 09:00, B 09:10, C 09:20, A 09:35-09:40, B 09:55", "ABCA", {"sections": "AB BC CA"}),
    ],
)
def test_a_train_that_comes_round_again_waits_for_its_own_banker(railway, calls, lap, layout):
    r = railway(train("1", calls), start="09:00", **layout)
    returning = banker(r, returns=True)
    r.run("1", lap)
    refused(r.grant("1", "A", "B"), "section_blocked")
    ok(r.at["A"].post(f"bankers/{returning['id']}/back/"))
    r.send("1", "A", "B")


def test_a_run_is_not_sent_through_the_train_that_it_was_to_be_made_of(railway):
    trains = train("5", "A 09:00, B 09:10, C 09:20"), train("6", "C 11:00, B 11:10, D 11:20")
    r = railway(*trains, sections="AB BC BD", unstaffed="B", start="09:00")
    ok(r.order("S5", action="cancel", train="5", station="B"))
    r.sign_all(lambda receipt: "train" in receipt)
    r.run("5", "AB")
    r.clock("11:00")
    refused(r.grant("6", "C", "D"), "train_at_unstaffed_station")


def test_no_train_follows_one_that_has_run_past_its_last_station(railway):
    trains = train("1", "A 09:00, B 09:15"), train("3", "B 10:00, C 10:15")
    r = railway(*trains, rulebook="signals-1800s", start="09:00")
    r.run("1", "AB")
    found(r, "1", "B", on_the_line=True)
    refused(r.grant("3", "B", "C"), "section_occupied")


def test_vehicles_are_not_let_into_a_station_whose_tracks_are_all_closed(railway):
    r = railway(train("1", "A 15:00, B 15:15"), start="09:00")
    vehicles = signed_for(r, "vehicles", "A", "B", "09:00", "10:00")
    ok(r.possession(vehicles, "start"))
    work = ok(r.at["B"].post("station-works/", {"station": "B", "kind": "work", "minutes": 30}))
    refused(r.possession(vehicles, "admit", r.at["B"], station="B"), "track_closed")
    ok(r.possession(vehicles, "admit", r.at["A"], station="A"))
    ok(r.at["B"].post(f"station-works/{work['id']}/end/"))
    ok(r.possession(vehicles, "admit", r.at["B"], station="B"))


def test_help_is_told_how_to_get_past_a_train_that_waits_at_the_obstruction(railway):
    r = railway(train("1", "A 09:00, B 09:15"), start="09:00")
    r.send("1", "A", "B")
    tree = ok(r.tl.post("obstructions/", {"from": "A", "to": "B", "cause": "Träd"}))
    gang = signed_for(r, "work", "A", "B", "09:00", "10:00", assists=tree["id"])
    assert "have it set back" in r.possession(gang, "start").json()["detail"]
    found(r, "1", "A")
    ok(r.possession(gang, "start"))
