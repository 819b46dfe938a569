"""A train is somewhere: it keeps its place until it leaves or is stabled, and is recorded wherever it is found."""

from tests.claims.steps import changed, claims, found, granted, sending, starting
from tests.support.railway import ok, refused, train

TO_THE_HALT, BACK = train("5", "A 09:00, B 09:15"), train("6", "B 09:45, A 10:00")
THROUGH = train("2", "C 11:00, A 11:30")
HALT = {"sections": "AB BC", "unstaffed": "B"}


def report(who, path, number="5"):
    return who.post(path, {"train": number})


def test_in_clear_lets_others_by_and_is_for_those_who_can_know(railway):
    r = railway(TO_THE_HALT, THROUGH, sections="AB BC CD", unstaffed="B", start="09:00")
    crew, other_crew = r.crew("5"), r.crew("2")
    out = r.send("5", "A", "B")
    refused(report(r.tl, "in-clear/"), "wrong_state")
    refused(report(r.tl, "stablings/"), "wrong_state")
    ok(r.step(out, "in"))
    assert "in clear" in refused(r.grant("2", "C", "A"), "train_at_unstaffed_station")["detail"]
    for stranger in (other_crew, r.tsm, r.at["D"]):
        assert report(stranger, "in-clear/").status_code == report(stranger, "stablings/").status_code == 403
    ok(report(crew, "in-clear/"))
    refused(report(r.at["C"], "in-clear/"), "wrong_state")
    r.run("2", "CA")
    assert [claim["in_clear"] for claim in r.tl.all("claims/")] == [True]
    ok(found(r, "5", "B"))
    assert [claim["in_clear"] for claim in r.tl.all("claims/")] == [False]


def test_at_a_halt_with_one_track_a_train_must_go_on_or_be_put_away(railway):
    r = railway(document=changed("stations", 1, {"tracks": ["1"]}, TO_THE_HALT, THROUGH, **HALT), start="09:00")
    r.run("5", "AB")
    refused(report(r.tl, "in-clear/"), "no_track_in_clear")
    r.clock("2027-06-06T08:00")
    r.date = "2027-06-06"
    refused(r.grant("2", "C", "A"), "train_at_unstaffed_station")
    ok(report(r.at["A"], "stablings/"))
    ok(r.grant("2", "C", "A"))


def test_the_returning_run_takes_the_place_over_with_no_further_report(railway):
    r = railway(TO_THE_HALT, BACK, THROUGH, **HALT, start="09:00")
    r.run("5", "AB")
    r.clock("09:50")
    assert claims(r) == ["train 5 standing B"]
    r.run("6", "BA")
    assert claims(r) == []
    r.run("2", "CA")
    assert not r.journal("refused") and not r.journal("warning")


def test_an_out_that_is_taken_back_leaves_the_train_at_the_halt(railway):
    r = railway(TO_THE_HALT, BACK, THROUGH, **HALT, start="09:00")
    r.run("5", "AB")
    out = r.send("6", "B", "A")
    ok(r.tl.post(f"clearances/{out['id']}/correct/", {"reason": "Fel tåg"}))
    ok(r.step(out, "revoke"))
    refused(r.grant("2", "C", "A"), "train_at_unstaffed_station")


def test_a_stabled_train_holds_its_place_again_once_it_is_asked_for(railway):
    r = railway(train("1", "A 08:00, B 08:15-12:00, C 12:15"), sections="AB BC", start="09:00")
    vehicles = granted(r, "vehicles", "A", "C", times=("12:30", "13:00"))
    r.run("1", "AB")
    refused(report(r.at["B"], "in-clear/", "1"), "wrong_state")
    refused(starting(r, vehicles), "locomotive_in_the_way")
    ok(report(r.at["B"], "stablings/", "1"))
    assert claims(r) == []
    ok(r.ask("1", "B", "C"))
    assert claims(r) == ["train 1 standing B"]


def test_a_train_beyond_its_terminus_blocks_every_way_on_until_it_is_known_which(railway):
    r = railway(TO_THE_HALT, train("4", "D 12:00, B 12:15"), sections="AB BC BD", start="09:00")
    r.run("5", "AB")
    ok(found(r, "5", "B", on_the_line=True))
    assert claims(r) == ["train 5 moving BC", "train 5 moving BD"]
    refused(r.grant("4", "D", "B"), "section_occupied")
    assert found(r, "5", "C", on_the_line=True, towards="D").status_code == 400
    ok(found(r, "5", "B", on_the_line=True, towards="C"))
    r.run("4", "DB")
    [out] = [clearance for clearance in r.tl.all("clearances/") if clearance["state"] == "out"]
    ok(r.step(out, "in"))
    assert claims(r) == ["train 5 standing C"]
    ok(report(r.at["C"], "stablings/"))
    assert (claims(r), r.alarms()) == ([], set())


def test_a_train_found_off_its_route_goes_on_once_it_is_recorded_back(railway):
    r = railway(train("1", "A 09:00, B 09:15-09:16, C 09:30"), sections="AB BC BD", start="09:00")
    r.run("1", "AB")
    ok(found(r, "1", "D"))
    assert claims(r) == ["train 1 standing D"]
    grant = ok(r.grant("1", "B", "C"))
    refused(r.step(grant, "out"), "train_not_here")
    ok(found(r, "1", "B"))
    r.run("1", "BC")
    assert claims(r) == []


def test_a_direction_puts_an_out_and_back_train_on_the_right_side(railway):
    r = railway(train("5", "A 09:00, B 09:15, C 09:30-09:40, B 09:55, A 10:10"), sections="AB BC", start="09:00")
    r.run("5", "ABC")
    ok(found(r, "5", "B", on_the_line=True, towards="C"))
    assert claims(r) == ["train 5 moving BC"]
    ok(found(r, "5", "B", on_the_line=True, towards="A"))
    assert claims(r) == ["train 5 moving BA"]
    ok(found(r, "5", "A"))
    assert claims(r) == []


def test_a_train_that_is_found_against_another_is_never_refused(railway):
    r = railway(TO_THE_HALT, train("4", "B 12:00, A 12:15"), sections="AB", start="08:30")
    ok(r.order("S5", action="cancel", train="5"))
    r.sign_all()
    out = r.send("4", "B", "A")
    ok(found(r, "5", "A", on_the_line=True))
    assert [alarm["kind"] for alarm in r.tl.all("alarms/")] == ["train_endangered"] * 2
    ok(found(r, "5", "A"))
    assert not r.alarms()
    ok(r.step(out, "in"))


def test_wagons_left_block_the_way_that_a_corrected_train_came_by(railway):
    r = railway(train("1", "A 09:00, B 09:15-09:16, C 09:30"), sections="AB BC", start="09:00")
    r.run("1", "AB")
    ok(found(r, "1", "C"))
    ok(r.tl.post("mishaps/", {"train": "1", "kind": "wagons_left"}))
    assert claims(r) == ["obstruction standing BC"]


def test_after_midnight_a_number_without_a_date_is_the_run_under_way(railway):
    r = railway(train("9", "A 23:40, B 23:55-24:10, C 24:25"), sections="AB BC", start="23:40")
    r.run("9", "AB")
    r.clock("2027-06-06T00:05")
    order = ok(r.tl.post("orders/", {"form": "S10", "train": "9", "text": "Sth 20."}))
    assert [(receipt["date"], receipt["deliver_at"]) for receipt in order["receipts"]] == [(r.date, "B")]
    grant = ok(r.at["C"].post("clearances/", {"train": "9", "from": "B", "to": "C", "grant": True}))
    assert grant["date"] == r.date
    refused(r.step(grant, "out"), "receipt_missing")
    r.sign(order["id"])
    ok(r.step(ok(r.step(grant, "out")), "in"))
    assert ok(r.at["A"].post("clearances/", {"train": "9", "from": "A", "to": "B"}))["date"] == "2027-06-06"


def test_a_relaxed_railway_only_warns_of_a_train_at_a_halt(railway):
    r = railway(TO_THE_HALT, THROUGH, **HALT, discipline="relaxed", start="09:00")
    r.run("5", "AB")
    answer = ok(sending(r, "2", "C", "A"))
    assert "train_at_unstaffed_station" in {warning["code"] for warning in answer["warnings"]}
    assert not r.alarms()


def test_asking_for_the_returning_run_leaves_the_train_in_clear(railway):
    r = railway(TO_THE_HALT, BACK, train("2", "C 09:20, A 09:40"), **HALT, start="09:20")
    r.run("5", "AB")
    ok(report(r.tl, "in-clear/"))
    out = r.send("2", "C", "A")
    ok(r.at["A"].post("clearances/", {"train": "6", "from": "B", "to": "A"}))
    assert not r.alarms()
    assert [claim["in_clear"] for claim in r.tl.all("claims/") if claim["state"] == "standing"] == [True]
    ok(r.step(out, "in"))
    r.run("6", "BA")
    assert claims(r) == []


def test_the_morning_run_takes_over_the_train_that_stood_overnight(railway):
    r = railway(train("5", "A 21:00, B 21:15"), train("6", "B 06:00, A 06:15"), **HALT, start="06:00")
    r.run("6", "BA")
    r.run("5", "AB")
    r.date = "2027-06-06"
    r.clock("06:00")
    assert claims(r) == ["train 5 standing B"]
    r.run("6", "BA")
    assert claims(r) == []
