"""Editing the line and the settings never alters a past day, an issued order or a train under way."""

import pytest

from tests.support.railway import DAY, ok, refused, train, warned

TOMORROW = "2027-06-06"
HALT = {"name": "Hult", "km": 3, "after": "A", "before": "B", "staffed": False}
DOUBLE = {"from": "B", "to": "A", "tracks": 2}


def stops(r, number, date):
    [run] = [run for run in r.tl.all("runs/", date=date) if run["train"] == number]
    return [stop["station"] for stop in run["stops"]]


def sections(r):
    return {(s["from"], s["to"]): s for s in ok(r.tl.get("network/"))["sections"]}


def test_a_station_divides_a_section_and_leaves_it_whole_again(railway):
    r = railway()
    keeper = r.hire("vakt", "keeper")
    ok(r.tl.post("network/sections/change/", {"from": "A", "to": "B", "gradient": 12.5, "speed": 40}))
    crossing = {"name": "Byvägen", "km": 5, "kind": "keeper", "keeper": keeper.name, "busy": True}
    ok(r.tl.post("network/crossings/", {"from": "B", "to": "A", **crossing}))
    ok(r.tl.post("network/stations/", HALT))
    assert stops(r, "1", DAY) == ["A", "Hult", "B", "C", "D"]
    assert [s["code"] for s in ok(r.tl.get("network/"))["stations"]] == ["A", "Hult", "B", "C", "D"]
    assert (sections(r)["A", "Hult"]["crossings"], sections(r)["Hult", "B"]["crossings"]) == ([], [crossing])

    ok(r.tl.post("network/stations/Hult/remove/"))
    whole = sections(r)["A", "B"]
    assert (whole["gradient"], whole["speed"], whole["crossings"]) == (12.5, 40, [crossing])
    assert ok(r.tl.post("network/crossings/remove/", {"from": "A", "to": "B", "name": "Byvägen"}))["crossings"] == []
    r.run("1", "AB")


def test_only_what_is_given_changes(railway):
    r = railway()
    r.send("1", "A", "B")
    change = "network/stations/B/change/"
    ok(r.tl.post(change, {"tracks": ["1", "2", "3"], "track_lengths": ["1=240", "3 = 90"], "order_giving": True}))
    station = ok(r.tl.post(change, {"tracks": ["1", "2"], "km": None}))
    assert (station["name"], station["km"], station["order_giving"]) == ("Björke", None, True)
    assert station["track_lengths"] == {"1": 240}


@pytest.mark.parametrize(
    "occupy",
    [
        lambda r: ok(r.grant("1", "A", "B")),
        lambda r: ok(r.tl.post("obstructions/", {"from": "A", "to": "B", "cause": "Träd"})),
        lambda r: r.granted("work", "A", "B", "10:00", "11:00"),
        lambda r: ok(r.tl.post("restrictions/", {"from": "A", "to": "B", "speed": 10, "cause": "Solkurva"})),
        lambda r: ok(r.at["A"].post("parties/", {"kind": "gang", "from": "A", "to": "B", "minutes": 9, "name": "Lag"})),
    ],
    ids=["held", "blocked", "booked", "restricted", "gang"],
)
def test_a_section_in_use_keeps_its_tracks(railway, occupy):
    r = railway()
    occupy(r)
    before = sections(r)
    refused(r.tl.post("network/stations/", HALT), "line_in_use")
    refused(r.tl.post("network/sections/change/", DOUBLE), "line_in_use")
    assert sections(r) == before
    ok(r.tl.post("network/stations/", {"name": "Ekeby", "after": "D"}))


def test_single_line_working_and_work_at_a_station_keep_their_tracks(railway):
    r = railway(double="AB")
    ok(r.tl.post("single-lines/", {"from": "A", "to": "B", "cause": "Spårbyte"}))
    refused(r.tl.post("network/sections/change/", DOUBLE | {"tracks": 1}), "line_in_use")
    ok(r.at["C"].post("station-works/", {"station": "C", "kind": "impassable", "track": "2", "purpose": "Rälsbrott"}))
    refused(r.tl.post("network/stations/C/change/", {"tracks": ["1", "II"]}), "line_in_use")
    ok(r.tl.post("network/stations/C/change/", {"tracks": ["1", "2", "3"]}))


def test_no_branch_opens_into_a_held_stretch_at_an_unstaffed_station(railway):
    r = railway(train("1", "A 09:00, C 09:30"), unstaffed="B")
    r.send("1", "A", "C")
    refused(r.tl.post("network/stations/", {"name": "Gren", "after": "B"}), "line_in_use")


def test_a_run_with_a_report_or_an_order_keeps_its_route(railway):
    r = railway()
    r.run("1", "AB")
    refused(r.tl.post("network/stations/", HALT), "run_on_the_line")
    refused(r.tl.post("network/sections/change/", {"from": "C", "to": "D", "tracks": 2}), "run_on_the_line")
    ok(r.tl.post("network/sections/change/", DOUBLE))

    r = railway()
    ok(r.order("S11", train="3", text="Ta med posten", date=TOMORROW))
    assert TOMORROW in refused(r.tl.post("network/stations/", HALT), "run_on_the_line")["detail"]


def test_a_past_day_keeps_the_line_that_it_had(railway):
    r = railway()
    r.run("3", "ABCD")
    r.clock(f"{TOMORROW}T07:00")
    before = ok(r.tl.get("graph/", date=DAY))
    ok(r.tl.post("network/stations/", HALT))
    ok(r.tl.post("network/sections/change/", {"from": "B", "to": "C", "tracks": 2}))
    assert ok(r.tl.get("graph/", date=DAY)) == before
    assert stops(r, "3", TOMORROW) == ["A", "Hult", "B", "C", "D"]
    # Its record counts the old stops, so it can no longer be worked.
    refused(r.grant("3", "C", "D"), "train_not_running")


def test_the_timetable_keeps_what_it_needs(railway):
    r = railway(train("1", "A 09:00, D 09:50"), unstaffed="BC")
    refused(r.tl.post("network/sections/remove/", {"from": "B", "to": "C"}), "timetable_needs_it")
    refused(r.tl.post("network/sections/", {"from": "A", "to": "D"}), "timetable_diverted")
    refused(r.tl.post("network/stations/D/remove/"), "line_in_use")
    ok(r.tl.post("network/stations/B/remove/"))
    assert stops(r, "1", DAY) == ["A", "C", "D"]


def test_staffing_changes_at_once_only_where_nobody_works(railway):
    r = railway(unstaffed="C")
    assert warned(ok(r.tl.post("network/stations/B/change/", {"staffed": False}))) == {"staffing_unchanged"}
    ok(r.tl.post("network/stations/C/change/", {"staffed": True}))
    assert [station["staffed"] for station in ok(r.tl.get("state/"))["stations"]] == [True] * 4


def test_bad_input_names_its_field(railway):
    r = railway()
    for path, body, field in [
        ("network/stations/", {"name": "Ny", "code": "A"}, "code"),
        ("network/stations/", {"name": "Ny", "after": "A", "before": "C"}, "before"),
        ("network/stations/A/change/", {"tracks": ["1", "1"]}, "tracks"),
        ("network/stations/A/change/", {"track_lengths": {"7": 100}}, "track_lengths"),
        ("network/stations/A/change/", {"track_lengths": "lång"}, "track_lengths"),
        ("network/sections/", {"from": "B", "to": "A"}, "to"),
        ("network/crossings/", {"from": "A", "to": "B", "name": "Väg", "keeper": "ingen"}, "keeper"),
        ("settings/figures/", {"margin_work": 4}, "margin_work"),
        ("settings/figures/", {"train_overdue": 31}, "train_overdue"),
    ]:
        assert r.tl.post(path, body).json()["errors"][0]["field"] == field
    for path, body in [("network/stations/", HALT), ("network/sections/change/", DOUBLE), ("settings/", {"name": "X"})]:
        assert r.at["A"].post(path, body).status_code == 403


def test_own_figures_bind_and_give_way_to_a_stricter_book(railway):
    r = railway()
    ok(r.tl.post("settings/figures/", {"margin_work": 8, "margin_trolley": 30, "train_overdue": 10}))
    refused(r.possession(r.request("work", "A", "B", "11:00", "11:54"), "grant"), "margin_too_short")
    ok(r.tl.post("settings/figures/", {"train_overdue": None}))
    assert ok(r.tl.post("settings/", {"rulebook": "saf-1915"}))["figures"] == {"margin_trolley": 30}


def test_the_book_and_the_clock_stay_while_a_train_is_out(railway):
    r = railway()
    out = r.send("1", "A", "B")
    for change in ({"rulebook": "signals-1800s"}, {"clock": "wall"}):
        refused(r.tl.post("settings/", change), "line_in_use")
    assert ok(r.tl.post("settings/", {"name": "Nya banan", "rulebook": "sao-1968"}))["name"] == "Nya banan"
    ok(r.step(out, "in"))
    ok(r.tl.post("settings/", {"clock": "wall"}))
    refused(r.tl.post("clock/", {"rate": 0}), "wrong_state")


def test_the_time_zone_changes_only_until_the_railway_is_worked(railway):
    r = railway()
    assert r.tl.all("runs/", date=DAY)[0]["stops"][0]["departure"].endswith("+02:00")
    assert r.tl.post("settings/", {"time_zone": "Norden"}).json()["errors"][0]["field"] == "time_zone"
    ok(r.tl.post("settings/", {"time_zone": "Europe/London"}))
    [first] = [run for run in r.tl.all("runs/", date=DAY) if run["train"] == "1"]
    assert first["stops"][0]["departure"] == f"{DAY}T09:00:00+01:00"
    r.run("1", "AB")
    refused(r.tl.post("settings/", {"time_zone": "Europe/Oslo"}), "wrong_state")


def test_the_office_pages_are_the_offices(railway):
    r = railway()
    ok(r.tl.post("network/stations/A/change/", {"name": "<b>Alvik</b>"}))
    for path, words in {
        "settings": "Regelbok",
        "line": "&lt;b&gt;Alvik",
        "people": r.tsm.name,
        "files": "GTFS",
    }.items():
        assert words in r.page(r.tl, f"office/{path}/").text
        assert r.page(r.tsm, f"office/{path}/").status_code == 404
