import pytest

from tests.orders.trains import FAST, LONG, SLOW, at, by_stations, signers, standing, to_crew, unsigned
from tests.support.railway import ONE, TWO, ok, refused, train, warned


def test_the_preview_names_what_will_follow_and_changes_nothing(railway):
    r = railway(ONE, TWO)
    body = {"date": r.date, "held": "2", "advancing": "1", "station": "C"}
    [hold] = ok(r.tl.post("meet-changes/?preview=true", body))["orders"]
    assert "verkställighetsorder till Björke; mötesorder till tåg 2 (Dunker), 1 (Alvik)" in hold["text"]
    ok(r.tl.post("meet-changes/", body))
    assert [order["number"] for order in r.orders()] == [1]


def test_a_second_move_does_not_wait_for_a_hold_that_it_has_made_needless(railway):
    r = railway(ONE, TWO)
    r.run("1", "AB")
    ok(r.move("2", "1", "C"))
    ok(r.at["C"].post("stations/C/staffing/", {"staffed": False}))
    assert "kan inte kvittera" in r.page(r.tl, "desk/").text
    ok(r.move("2", "1", "D"))
    r.sign_all(lambda receipt: receipt.get("station") != "C")
    assert r.meets() == {("D", "1", "2")}
    assert standing(r, "1") == ["Tåg 1 möter tåg 2 i Dunker i stället för i Björke."]
    assert unsigned(r) == []
    r.run("1", "BD")


def test_holds_signed_out_of_order_leave_the_crews_with_the_last_place(railway):
    r = railway(ONE, TWO)
    ok(r.move("2", "1", "D"))
    back = ok(r.move("1", "2", "C"))
    r.sign(back["hold_order"])
    assert r.orders("release") == []
    r.sign_all()
    assert r.meets() == {("C", "1", "2")}
    assert standing(r, "2") == ["Tåg 2 möter tåg 1 i Carlsro i stället för i Dunker."]
    r.run("1", "ABC")
    refused(r.grant("1", "C", "D"), "meet_pending")
    r.run("2", "DCBA")


def test_moving_back_takes_away_a_release_that_is_not_yet_signed(railway):
    r = railway(ONE, TWO)
    r.run("1", "AB")
    first = ok(r.move("2", "1", "C"))
    r.sign(first["hold_order"])
    back = ok(r.tl.post(f"meet-changes/{first['id']}/undo/"))
    refused(r.tl.post(f"meet-changes/{first['id']}/undo/"), "wrong_state")
    r.sign(back["hold_order"])
    assert [order["state"] for order in r.orders("release")] == ["withdrawn", "issued"]
    refused(r.grant("1", "B", "C"), "meet_pending")
    r.sign_all()
    assert r.meets() == {("B", "1", "2")}
    r.run("2", "DCB")
    r.run("1", "BCD")


def test_no_move_builds_on_a_hold_that_is_being_withdrawn(railway):
    r = railway(ONE, TWO)
    ok(r.move("2", "1", "C"))
    ok(r.move("1", "2", "B"))
    refused(r.move("2", "1", "D"), "wrong_state")
    ok(r.at["C"].post("stations/C/staffing/", {"staffed": False}))
    r.sign_all(lambda receipt: receipt.get("station") != "C")
    assert r.tl.all("meet-changes/")[0]["state"] == "undone"
    ok(r.move("2", "1", "D"))


@pytest.mark.parametrize(("held", "advancing", "station"), [("2", "1", "A"), ("2", "3", "C"), ("9", "1", "C")])
def test_no_such_meet(railway, held, advancing, station):
    refused(railway().move(held, advancing, station), "no_such_meet")


@pytest.mark.parametrize("date", ["2027-06-05", "2027-06-06"])
def test_a_meet_of_two_dates_moves_by_either(railway, date):
    late = train("1", "A 23:50, B 24:05-24:30, C 24:45")
    r = railway(late, train("2", "C 00:10, B 00:25-00:26, A 00:41"), sections="AB BC", start="23:45")
    r.run("1", "AB")
    ok(r.move("2", "1", "C", date=date))
    r.date = "2027-06-06"
    r.sign_all()
    r.date = "2027-06-05"
    r.sign_all()
    r.run("1", "BC")


@pytest.mark.parametrize(("late", "other", "station"), [("5", "7", "B"), ("7", "5", "D")])
def test_an_overtaking_moves_either_way(railway, late, other, station):
    r = railway(SLOW, FAST, sections=LONG)
    ok(r.move(late, other, station))
    r.sign_all()
    assert r.meets("overtaking") == {(station, "5", "7")}
    before, after = "ABCDE"[: "ABCDE".index(station) + 1], "ABCDE"["ABCDE".index(station) :]
    r.run("5", before)
    refused(r.grant("5", *after[:2]), "meet_pending")
    r.run("7", "ABCDE")
    r.run("5", after)


def test_a_move_that_would_close_a_circle_is_refused(railway):
    opposing = train("6", "E 09:14, D 09:24-09:25, C 09:42-09:44, B 09:59-10:00, A 10:15")
    r = railway(SLOW, FAST, opposing, sections=LONG)
    assert (
        "7 väntar på 6"
        in refused(
            r.tl.post("meet-changes/", {"held": "6", "advancing": "5", "station": "D"}, **{"Accept-Language": "sv"}),
            "deadlock",
        )["detail"]
    )


def test_the_desk_shows_a_circle_that_an_extra_closes_and_the_way_out(railway):
    r = railway(SLOW, train("6", "E 09:14, D 09:24-09:25, C 09:42-09:44, B 09:59-10:00, A 10:15"), sections=LONG)
    ok(r.move("6", "5", "D"))
    assert "deadlock" in warned(ok(r.order("S4", train=FAST)))
    r.sign_all()
    desk = r.page(r.tl, "desk/").text
    assert "Tågen väntar på varandra" in desk
    assert "Flytta till Dunker (7/6)" in desk
    ok(r.move("6", "7", "D"))
    r.sign_all()
    assert "Tågen väntar på varandra" not in r.page(r.tl, "desk/").text
    r.run("5", "ABC")
    r.run("7", "ABCD")
    r.run("5", "CD")


def test_the_desk_shows_a_grant_that_keeps_out_the_train_waited_for(railway):
    r = railway(ONE, TWO)
    early = ok(r.grant("1", "C", "D"))
    ok(r.move("2", "1", "C"))
    r.sign_all()
    refused(r.grant("2", "D", "C"), "section_occupied")
    assert "Tåg 1 väntar på tåg 2, men har klart Carlsro–Dunker" in r.page(r.tl, "desk/").text
    assert f"clearances/{early['id']}/revoke/" in r.page(r.at["D"], "terminal/").text
    ok(r.step(early, "revoke"))
    assert "men har klart" not in r.page(r.tl, "desk/").text


def test_relaxed_discipline_lets_a_meet_move_to_an_unstaffed_station(railway):
    r = railway(ONE, TWO, unstaffed="C", discipline="relaxed")
    assert "meet_at_unstaffed_station" in warned(ok(r.move("2", "1", "C")))
    r.sign_all()
    assert r.meets() == {("C", "1", "2")}


def test_a_railcar_that_runs_through_is_told_before_the_release(railway):
    railcar = {**TWO, "traction": "railcar", "calls": [dict(call) for call in TWO["calls"]]}
    railcar["calls"][1]["stop"] = "pass"
    r = railway(ONE, railcar, rulebook="toj-1950")
    change = ok(r.move("2", "1", "C"))
    r.sign_all(by_stations)
    assert r.orders("release") == []
    ok(r.tl.post(f"meet-changes/{change['id']}/undo/"))
    r.sign_all()
    assert r.orders("release") == []
    assert "ligger kvar i Björke" in standing(r, "2")[0]
    ok(r.move("2", "1", "C"))
    r.sign_all()
    assert r.meets() == {("C", "1", "2")}


@pytest.mark.clause(
    "saf-1915 55/late-guard",
    "saf-1915 56:1/signatures",
    "saf-1915 56:2/meet",
    "saf-1915 56:2/track",
    "saf-1915 56:4/junction",
)
def test_the_guard_moves_a_meet_and_the_junction_is_told(railway):
    r = railway(ONE, TWO, rulebook="saf-1915", sections="AB BC CD CE")
    late, other = r.crew("2"), r.crew("1")
    assert r.move("2", "1", "D", who=other, driver="Alm").status_code == 403
    assert r.move("2", "1", "D", who=late).status_code == 400
    assert r.move("2", "1", "D", who=late, driver="Alm", track="9").status_code == 400
    assert "381h" in r.page(late, "panel/meet/", train="2", other="1").text
    ok(r.move("2", "1", "D", who=late, form="381h", guard="Lind", driver="Alm", track="2"))
    r.sign_all(at("D"))
    assert standing(r, "1", "381h") == [
        "Tågbefälhavaren tåg 1, Björke.\nTåg 1 skall framgå till Dunker och där möta 2.\n"
        "Tåg 1 skall i Dunker ingå å spår nr 2.\nLind, tågbefälhavare\nAlm, förare"
    ]
    assert signers(r.orders("notice")[0]) == {"C", "D"}
    r.sign_all()
    assert [(c["train"], c["station"], c["track"]) for c in r.tl.all("track-changes/")] == [("1", "D", "2")]


@pytest.mark.parametrize(
    ("rulebook", "station", "stated"), [("saf-1915", "C", True), ("saf-1915", "D", False), ("sao-1968", "C", False)]
)
@pytest.mark.clause("saf-1915 57/first-in")
def test_under_saf_the_late_train_enters_first_unless_it_starts_there(railway, rulebook, station, stated):
    r = railway(ONE, TWO, rulebook=rulebook)
    ok(r.move("2", "1", station))
    r.sign_all()
    told = r.orders("hold") + r.orders("S9")
    assert ["Tåg 2 tas in först" in order["text"] for order in told] == [stated] * 3


@pytest.mark.parametrize(
    ("late", "other", "station", "words"),
    [
        ("5", "7", "B", "Tågbefälhavaren tåg 7, Alvik.\nTåg 7 skall förbigå 5 i Björke."),
        ("7", "5", "D", "Tågbefälhavaren tåg 7, Carlsro.\nTåg 5 framföres till Dunker, där det skall förbigås av 7."),
    ],
)
@pytest.mark.clause("saf-1915 55/overtaking", "saf-1915 56:2/overtaking")
def test_the_overtaken_trains_guard_decides(railway, late, other, station, words):
    r = railway(SLOW, FAST, sections=LONG, rulebook="saf-1915")
    assert r.move(late, other, station, who=r.crew("7"), driver="Alm").status_code == 403
    ok(r.move(late, other, station, who=r.crew("5"), driver="Alm"))
    r.sign_all()
    assert to_crew(r, "7", "381h")[0]["text"].startswith(words)


def test_under_other_books_a_guard_moves_nothing(railway):
    r = railway(ONE, TWO)
    assert r.move("2", "1", "C", who=r.crew("2"), driver="Alm").status_code == 403
    assert r.move("2", "1", "C", guard="Lind", driver="Alm").status_code == 400
