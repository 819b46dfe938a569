import pytest

from tests.support.railway import THREE, ok, refused, train

AB = {"from": "A", "to": "B"}
SLOW = {**AB, "speed": 15, "cause": "Solkurva"}


def ordered(r, date, form="S10"):
    standing = [o for o in r.tl.all("orders/", date=date) if o["form"] == form and o["state"] != "withdrawn"]
    return sorted(receipt["train"] for order in standing for receipt in order["receipts"] if "train" in receipt)


def test_the_red_button_offers_the_posts_own_sections_and_the_trains_telephone(railway):
    r = railway(THREE, start="12:00")
    crew = r.crew("3", telephone="070-174 06 05")
    r.send("3", "A", "B")
    at_a = r.page(r.at["A"], "panel/obstruction/", post="terminal").text
    assert "Träd över spåret" in at_a and "tel:0701740605" in at_a and "Carlsro" not in at_a
    assert r.page(r.tl, "panel/obstruction/", post="desk").text.count("Linjen ofarbar</button>") == 3
    assert "Tåget har delat sig" in r.page(crew, "panel/obstruction/", post="crew").text
    assert r.hire("gäst", "viewer").post("obstructions/", {**AB, "cause": "Träd"}).status_code == 403


def test_a_stopped_train_is_fetched_by_an_assisting_movement(railway):
    r = railway(THREE, train("4", "B 12:40, A 12:55"), start="12:00")
    crew = r.crew("3")
    assert crew.post("mishaps/", {"train": "3", "kind": "stopped"}).status_code == 400
    r.send("3", "A", "B")
    stopped = ok(crew.post("mishaps/", {"train": "3", "kind": "stopped", "km": 3.2}))
    assert "train_endangered" not in r.alarms()
    assert "Sänd hjälp" in r.page(r.tl, "desk/").text
    refused(r.possession(r.request("vehicles", "B", "A", "12:10", "13:00"), "grant"), "train_in_the_way")
    wish = r.request("vehicles", "B", "A", "12:10", "13:00", assists=stopped["id"], passengers=True)
    help_ = ok(r.possession(wish, "grant"))
    r.sign(help_["order"])
    assert r.crew_orders("S11") == {"3"}
    refused(r.possession(help_, "start"), "receipt_missing")
    r.sign_all()
    ok(r.possession(help_, "start"))
    refused(r.tl.post(f"obstructions/{stopped['id']}/lift/"), "wrong_state")
    ok(r.tl.post("positions/", {"train": "3", "station": "B", "reason": "Inbogserat"}))
    assert "train_endangered" not in r.alarms()
    ok(r.possession(help_, "clear"))
    ok(r.possession(help_, "end"))
    refused(r.grant("4", "B", "A"), "section_blocked")
    ok(r.tl.post(f"obstructions/{stopped['id']}/lift/"))
    ok(r.grant("4", "B", "A"))


def test_wagons_left_behind_block_the_section_after_the_train_is_in(railway):
    r = railway(THREE, train("4", "B 12:40, A 12:55"), start="12:00")
    r.run("3", "AB")
    following = r.send("4", "B", "A")
    ok(r.at["B"].post("mishaps/", {"train": "3", "kind": "parted"}))
    assert [a["clearance"] for a in r.tl.all("alarms/") if a["kind"] == "train_endangered"] == [following["id"]]


def test_a_derailment_closes_both_tracks_and_a_stop_only_its_own(railway):
    r = railway(THREE, train("4", "B 12:05, A 12:20"), double="AB", start="12:00")
    r.send("3", "A", "B")
    ok(r.tl.post("mishaps/", {"train": "3", "kind": "stopped"}))
    other = ok(r.grant("4", "B", "A"))
    ok(r.tl.post("mishaps/", {"train": "3", "kind": "derailed"}))
    refused(r.step(other, "out"), "section_blocked")


def test_a_train_found_on_the_line_blocks_it(railway):
    r = railway(THREE, train("4", "B 12:40, A 12:55"), start="12:00")
    ok(r.tl.post("positions/", {"train": "3", "station": "A", "on_the_line": True, "reason": "Gick utan klart"}))
    refused(r.grant("4", "B", "A"), "section_occupied")


def test_a_restriction_reaches_later_extras_later_days_and_vehicle_movements(railway):
    r = railway(THREE)
    restriction = ok(r.at["A"].post("restrictions/", {**SLOW, "km_from": 2.5, "km_to": 3}))
    assert "km 2,5–3 mellan Alvik och Björke" in r.orders("S10")[0]["text"]
    ok(r.order("S4", train=train("91", "B 14:00, A 14:15")))
    assert ordered(r, r.date) == ["3", "91"]
    r.granted("vehicles", "A", "B", "10:00", "11:00")
    assert r.orders("S10")[-1]["receipts"][0]["person"] == r.tsm.name
    r.clock("2027-06-06T06:00")
    assert ordered(r, "2027-06-06") == ["3"]
    ok(r.tl.post(f"restrictions/{restriction['id']}/lift/"))
    assert ordered(r, "2027-06-06") == []


def test_a_train_that_is_already_out_must_be_rung(railway):
    r = railway(THREE, unstaffed="B", start="12:00")
    r.crew("3", telephone="070-174 06 05")
    out = r.send("3", "A", "C")
    ok(r.tl.post("restrictions/", {**SLOW, "from": "C"}))
    assert "train_not_warned" in r.alarms()
    assert "tel:0701740605" in r.page(r.at["A"], "terminal/").text
    ok(r.at["A"].post(f"clearances/{out['id']}/warned/", {"received_by": "Föraren"}))
    assert "train_not_warned" not in r.alarms()


@pytest.mark.clause("saf-1915 22:4/no-leave")
def test_planned_class_b_work_concerns_the_trains_of_its_time_until_it_is_lifted(railway):
    r = railway(train("1", "A 09:00, B 09:15"), THREE, train("5", "A 15:00, B 15:15"), rulebook="saf-1915")
    planned = {**SLOW, "start": r.instant("11:00"), "end": r.instant("14:00")}
    assert r.tsm.post("restrictions/", planned).status_code == 403
    assert r.tl.post("restrictions/", {**planned, "end": r.instant("10:00")}).status_code == 400
    work = ok(r.tsm.post("restrictions/", {**planned, "class_b": True}))
    assert ordered(r, r.date) == ["3"]
    late = ok(r.grant("1", "A", "B"))
    r.clock("11:00")
    refused(r.step(late, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(late, "out"))
    ok(r.step(late, "in"))
    r.clock("14:55")
    assert "restriction_due" in r.alarms()
    last = ok(r.grant("5", "A", "B"))
    refused(r.step(last, "out"), "receipt_missing")
    ok(r.tsm.post(f"restrictions/{work['id']}/lift/"))
    ok(r.step(last, "out"))
    assert r.alarms() <= {"train_not_left"}


@pytest.mark.clause("sao-1968 28:5/four-weeks")
def test_orders_go_on_for_four_weeks_although_it_is_in_the_line_description(railway):
    r = railway(THREE)
    restriction = ok(r.tl.post("restrictions/", SLOW))
    ok(r.tl.post(f"restrictions/{restriction['id']}/described/"))
    r.clock("2027-07-02T06:00")
    assert ordered(r, "2027-07-02") == ["3"]
    r.clock("2027-07-03T06:00")
    assert ordered(r, "2027-07-03") == []


@pytest.mark.clause("sao-1968 26:1/trains")
def test_a_failed_crossing_is_an_s10_until_guarded_and_then_an_s11(railway):
    r = railway(THREE)
    fault = ok(r.hire("vakt", "keeper").post("crossing-faults/", {**AB, "crossing": "Kvarnvägen"}))
    r.sign_all()
    ok(r.at["A"].post(f"restrictions/{fault['id']}/guard/", {"guard": "Banvakten"}))
    assert (ordered(r, r.date), ordered(r, r.date, "S11")) == (["3"], ["3"])
    r.sign_all()
    assert (ordered(r, r.date), ordered(r, r.date, "S11")) == ([], ["3"])
    ok(r.at["A"].post(f"restrictions/{fault['id']}/guard/"))
    refused(r.step(ok(r.grant("3", "A", "B")), "out"), "receipt_missing")
    r.sign_all()
    assert (ordered(r, r.date), ordered(r, r.date, "S11")) == (["3"], [])
