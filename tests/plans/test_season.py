"""Day types, staffed hours, movements behind trains, and a train's key."""

import datetime as dt

import pytest

from dispatch.formats.validation import DocumentError, parse_document
from dispatch.planning.days import parse_days
from tests.books.steps import findings
from tests.support.railway import DAY, ONE, THREE, TWO, line, ok, refused, train, warned

SUNDAY, MONDAY, NEXT = "2027-06-06", "2027-06-07", "2027-06-13"
TYPES = [{"code": "Grön", "days": DAY}, {"code": "L", "days": f"{SUNDAY}, {NEXT}", "name": "Lilla"}]
TRAINS = ONE | {"days": "Grön"}, TWO | {"days": "L"}, THREE | {"days": "grön, L"}


def running(r, *dates):
    return ["".join(sorted(run["train"] for run in r.tl.all("runs/", date=date))) for date in dates]


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("L", [6, 13]),
        ("lördag", [5, 12]),
        ("M-F", [7, 8, 9, 10, 11]),
        ("F L", [6, 8, 13]),
        ("Röd dag och 1", [5, 9]),
        ("Dagl utom L, F, Röd dag", [7, 9, 10, 11, 12]),
        ("L 2027-06-10..2027-06-30", [13]),
        ("1; 2027-06-11", [9, 11]),
        ("L utom 2027-06-13", [6]),
    ],
)
def test_a_code_stands_where_a_weekday_could(text, days):
    types = ("L", f"{SUNDAY}, {NEXT}"), ("F", "2027-06-08"), ("Röd dag", DAY), ("1", "2027-06-09")
    assert [date.day for date in parse_days(text, types).dates(dt.date(2027, 6, 5), dt.date(2027, 6, 13))] == days


@pytest.mark.parametrize(
    ("change", "path"),
    [
        ({"day_types": [*TYPES, {"code": "Röd", "days": "S"}]}, "day_types[2].days"),
        ({"day_types": [*TYPES, {"code": "GRÖN", "days": MONDAY}]}, "day_types[2].code"),
        ({"day_types": [*TYPES, {"code": "utom", "days": MONDAY}]}, "day_types[2].code"),
        ({"day_types": TYPES[1:]}, "trains[0].days"),
        ({"trains": [*TRAINS, ONE | {"days": "lördag"}]}, "trains[3].number"),
        (
            {"standing_possessions": [{"from": "A", "to": "B", "start": "9:01", "end": "9:20", "behind": 9}]},
            "standing_possessions[0].behind",
        ),
    ],
)
def test_a_document_that_contradicts_itself_says_where(change, path):
    with pytest.raises(DocumentError) as error:
        parse_document(line(*TRAINS, day_types=TYPES) | change)
    assert error.value.problems[0][0] == path


def test_one_order_changes_one_days_type(railway):
    r = railway(*TRAINS, day_types=TYPES)
    assert running(r, DAY, SUNDAY, MONDAY) == ["13", "23", ""]
    assert "I dag: Grön" in r.page(r.tl, "desk/").text
    order = ok(r.tl.post("calendar/", {"date": SUNDAY, "day_type": "grön"}))
    assert "Går: tåg 1. Går inte: tåg 2." in order["text"]
    assert {receipt.get("station") for receipt in order["receipts"]} >= set("ABCD")
    assert running(r, DAY, SUNDAY, NEXT) == ["13", "13", "23"]
    ok(r.tl.post("calendar/", {"date": SUNDAY}))
    assert ok(r.tl.get("calendar/"))["next_traffic_day"] == NEXT
    assert r.tl.post("calendar/", {"date": MONDAY, "day_type": "Blå"}).status_code == 400
    assert r.tl.post("calendar/", {"date": "2027-06-04", "day_type": "L"}).status_code == 409
    r.clock(f"{MONDAY}T08:00")
    assert f"Nästa trafikdag: sön {NEXT} (Lilla)" in r.page(r.tl, "desk/").text


def test_a_day_that_is_being_worked_keeps_its_trains_safe(railway):
    r = railway(*TRAINS, day_types=TYPES, start="08:30")
    r.send("1", "A", "B")
    refused(r.tl.post("calendar/", {"date": DAY, "day_type": "L"}), "train_under_way")
    assert running(r, DAY) == ["13"]


def test_todays_type_is_changed_before_the_first_train_and_the_day_is_worked(railway):
    r = railway(*TRAINS, day_types=TYPES, start="07:00")
    ok(r.tl.post("calendar/", {"date": DAY, "day_type": "L"}))
    r.clock("08:45")
    leg = ok(r.grant("2", "D", "C"))
    refused(r.step(leg, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(ok(r.step(leg, "out")), "in"))
    r.run("2", "CBA")
    assert r.grant("1", "A", "B").status_code in (400, 409)
    assert findings(r) == []


def test_day_types_are_edited_in_a_draft_and_by_order_without_changing_the_past(railway):
    r = railway(*TRAINS, THREE | {"number": "5", "days": "M"}, day_types=TYPES, date=MONDAY)
    published = r.tl.all("plans/")[0]["id"]
    by_order = {"action": "set_day_type", "effective": "2027-06-08"}
    path = f"plans/{published}/timetable-orders/"
    assert r.tl.post(path, by_order | {"code": "M", "days": "2027-07-01"}).status_code == 400
    ok(r.tl.post(path, by_order | {"code": "L", "days": "2027-06-20"}))
    assert running(r, SUNDAY, NEXT, "2027-06-20") == ["23", "", "23"]

    draft = f"plans/{ok(r.tl.post('plans/', {'name': 'Höst', 'copy_of': published}))['id']}/"
    ok(r.tl.post(draft + "day-types/", {"code": "Gul"}))
    plan = ok(r.tl.post(draft + "calendar/", {"date": "2027-06-20", "day_type": "Gul"}))["plan"]
    assert [each["days"] for each in plan["day_types"]] == [DAY, SUNDAY, "2027-06-20"]
    ok(r.tl.post(draft + "trains/", {"train": train("7", "A 15:00, B 15:15", days="Gul")}))
    assert r.tl.post(draft + "day-types/remove/", {"code": "Gul"}).status_code == 400
    unknown = {"action": "add_train", "effective": NEXT, "train": train("7", "A 15:00, B 15:15", days="Gul")}
    assert r.tl.post(path, unknown).status_code == 400
    assert ok(r.tl.post(draft + "footnotes/", {"letter": "b", "text": "Buffé"}))["plan"]["footnotes"] == {"b": "Buffé"}


def test_the_checks_go_by_staffed_hours_and_name_the_day_type(railway):
    r = railway(ONE | {"days": "Grön L"}, TWO | {"days": "Grön L"}, day_types=TYPES, unstaffed="B", start="08:00")
    hours = ok(r.tl.post("network/stations/B/change/", {"staffed_hours": "Grön 9-17; L 10.00–15"}))["staffed_hours"]
    assert hours[1] == {"days": "L", "from": "10:00", "to": "15:00"}
    found = r.tl.all(f"plans/{r.tl.all('plans/')[0]['id']}/checks/")
    assert [(each["kind"], each["days"]) for each in found] == [("meet_at_unstaffed_station", "L")]
    for wrong in ("Blå 9-17", "9-", "17-9", [{"from": "9"}]):
        assert r.tl.post("network/stations/B/change/", {"staffed_hours": wrong}).status_code == 400

    empty = ok(r.tl.post("plans/", {"name": "Utan dagtyper"}))["id"]
    assert len(parse_document(ok(r.tl.get("export/railway.json", plan=empty))).stations[1].staffed_hours) == 1

    # The plan opens nothing.
    r.clock("08:50")
    assert "Björke ska vara bevakad från 09:00" in r.page(r.tl, "desk/").text
    r.clock("09:10")
    assert not ok(r.tl.get("state/"))["stations"][1]["staffed"]


def test_trains_that_follow_closely_need_the_station_between_staffed_just_then(railway):
    r = railway(train("1", "A 09:00, B 09:15, C 09:30"), train("3", "A 09:16, B 09:31, C 09:46"))
    assert r.tl.all("conflicts/", date=DAY) == []
    ok(r.tl.post("network/stations/B/change/", {"staffed_hours": "12-17"}))
    assert [each["kind"] for each in r.tl.all("conflicts/", date=DAY)] == ["following"]


def test_a_halt_is_never_staffed(railway):
    r = railway(THREE)
    assert r.tl.post("network/stations/B/change/", {"halt": True}).status_code == 400
    assert not ok(r.tl.post("network/stations/", {"name": "H", "after": "A", "before": "B", "halt": True}))["staffed"]
    refused(r.tl.post("duties/", {"station": "H", "by_telephone": "Någon", "staffed": True}), "wrong_state")


def test_the_days_movements_behind_trains_are_taken_up_together(railway):
    def watch(behind, start, end):
        return {"kind": "vehicles", "from": "A", "to": "B", "start": start, "end": end, "behind": behind}

    five = train("5", "A 15:00, B 15:15", days="S")
    plans = [watch("1", "09:01", "09:20"), watch("3", "12:01", "12:20"), watch("5", "15:01", "15:20")]
    r = railway(ONE, THREE, five, standing_possessions=plans)
    assert r.tl.all(f"plans/{r.tl.all('plans/')[0]['id']}/checks/") == []
    waiting = r.tl.all("standing-possessions/")
    assert [each["behind"] for each in waiting] == ["1", "3"]
    first = ok(
        r.tl.post("standing-possessions/", {"key": waiting[0]["key"], "supervisor": r.tsm.name, "together": True})
    )
    assert [(p["state"], p["behind"]) for p in r.tl.all("possessions/")] == [("granted", "1"), ("granted", "3")]
    r.sign_all()
    r.clock("09:00")
    assert r.possession(first, "start").status_code == 409
    r.send("1", "A", "B")
    ok(r.possession(first, "passed", r.tsm))
    ok(r.possession(first, "start"))
    assert findings(r) == []


def test_a_train_is_reminded_of_its_key_and_is_not_in_until_that_is_back(railway):
    r = railway(
        THREE | {"key": "K16"},
        keys=[{"number": "K16", "station": "A"}],
        start="12:00",
        sections="AB BC CD",
        unstaffed="BC",
    )
    leg = ok(r.grant("3", "A", "D"))
    assert "key_not_taken" in warned(ok(r.at["A"].post(f"clearances/{leg['id']}/out/?preview=true")))
    assert "Nyckel K16 till tåg 3" in r.page(r.at["A"], "terminal/").text
    ok(r.at["A"].post(f"keys/{r.tl.all('keys/')[0]['id']}/issue/", {"train": "3", "holder": "Föraren"}))
    assert warned(ok(r.step(leg, "out"))) == set()
    refused(r.step(leg, "in"), "key_out")
