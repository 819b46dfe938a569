"""Setting back, what is left on the line, keys, and the steps of a possession that the books add."""

import pytest

from tests.books.steps import AB, BC, built, findings, keeper_at_km_4, notice, order, standing
from tests.support.railway import THREE, ok, refused, train, warned


def set_back(r, out, **body):
    return r.at["A"].post(f"clearances/{out['id']}/set-back/", body)


@pytest.mark.clause("saf-1915 48:2/setting-back")
@pytest.mark.parametrize("double", ["", "AB"])
def test_a_train_sets_back_from_an_obstruction_and_keeps_its_track_until_it_is_in(railway, double):
    r = railway(THREE, train("5", "A 12:30, B 12:45"), rulebook="saf-1915", start="12:00", double=double)
    out = r.send("3", "A", "B")
    ok(r.grant("3", "B", "C"))
    tree = ok(r.tl.post("obstructions/", {**AB, "cause": "Träd"}))
    assert r.at["B"].post(f"clearances/{out['id']}/set-back/").status_code == 403
    back = ok(set_back(r, out))
    assert (back["from"], back["to"], back["state"], warned(back)) == ("B", "A", "out", {"section_blocked"})
    assert "train_endangered" not in r.alarms()
    assert [each["id"] for each in r.tl.all("clearances/") if each["state"] in ("granted", "out")] == [back["id"]]
    ok(r.tl.post(f"obstructions/{tree['id']}/lift/"))
    refused(r.grant("5", "A", "B"), "section_occupied")
    refused(r.step(out, "in"), "wrong_state")
    ok(r.step(back, "in"))
    r.run("3", "ABC")
    assert findings(r) == []


@pytest.mark.clause("saf-1915 48:4/fresh-run")
@pytest.mark.parametrize("run_up", [False, True])
def test_no_train_sets_back_into_what_was_let_in_behind_it(railway, run_up):
    r = railway(THREE, rulebook="saf-1915", start="11:55")
    work = ok(r.possession(r.request("work", "A", "B", "12:02", "13:00", behind="3"), "grant"))
    r.sign_all()
    r.clock("12:02")
    out = r.send("3", "A", "B")
    assert ok(set_back(r, out, run_up=True))["id"] == out["id"]
    ok(r.tsm.post(f"possessions/{work['id']}/passed/"))
    ok(r.possession(work, "start"))
    refused(set_back(r, out, run_up=run_up), "section_blocked")
    assert findings(r) == []


def test_a_train_that_is_being_helped_does_not_set_back(railway):
    r = railway(THREE, start="12:00")
    out = r.send("3", "A", "B")
    mishap = ok(r.at["A"].post("mishaps/", {"train": "3", "kind": "stopped"}))
    ok(r.possession(r.request("vehicles", "A", "B", "12:00", "13:00", assists=mishap["id"]), "grant"))
    refused(set_back(r, out), "section_blocked")


@pytest.mark.clause("saf-1915 50/where")
def test_what_a_train_has_left_blocks_the_section_that_has_the_kilometre(railway):
    r = railway(THREE, train("5", "A 12:20, B 12:35"), rulebook="saf-1915", start="12:00")
    r.run("3", "AB")
    r.send("3", "B", "C")
    assert ok(r.at["B"].post("mishaps/", {"train": "3", "kind": "parted", "km": 4}))["route"] == ["A", "B"]
    refused(r.grant("5", "A", "B"), "section_blocked")
    assert findings(r) == []


def test_an_obstruction_whose_stations_and_kilometre_disagree_blocks_both_places(railway):
    r = railway(THREE)
    assert warned(ok(r.tl.post("obstructions/", {**AB, "cause": "Ras", "km": 12}))) == {"other_place"}
    assert [each["route"] for each in r.tl.all("obstructions/")] == [["A", "B"], ["B", "C"]]


@pytest.mark.clause("saf-1915 22:6/caution-instead", "sao-early 18:11/with-caution", "sao-early 18:5/place")
@pytest.mark.parametrize("book", ["saf-1915", "sao-early"])
def test_a_line_handed_back_with_a_restriction_has_it_before_the_block_is_lifted(railway, book):
    r = railway(train("4", "B 12:00, A 12:15"), rulebook=book, start="10:00")
    work = ok(r.possession(r.request("work", "A", "B", "10:00", "11:00", km_from=4.2, km_to=4.6), "grant"))
    assert "Plats: km 4,2–4,6" in order(r, work["order"])["text"]
    r.sign_all()
    ok(r.possession(work, "start"))
    ok(r.possession(work, "clear", speed=15))
    assert "Sth 15 km/tim km 4,6–4,2 mellan Björke och Alvik" in r.orders("S10")[0]["text"]
    ok(r.possession(work, "end"))
    refused(r.step(grant := ok(r.grant("4", "B", "A")), "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(grant, "out"))
    assert findings(r) == []


@pytest.mark.clause("sao-early 18:5/until-train")
def test_a_possession_until_a_train_ends_by_the_margin_before_it(railway):
    r = railway(THREE, rulebook="sao-early")
    body = {"kind": "work", **BC, "start": r.instant("10:00")}
    work = ok(r.possession(ok(r.tsm.post("possessions/", body | {"until_train": "3"})), "grant"))
    assert work["end"].startswith(r.instant("12:11")) and "klar före tåg 3" in order(r, work["order"])["text"]
    assert [r.tsm.post("possessions/", body | more).status_code for more in ({}, {"until_train": "9"})] == [400, 400]


@pytest.mark.clause("sao-early 18:12/before-start", "saf-1915 63:d/granted")
@pytest.mark.parametrize("book", ["sao-early", "saf-1915"])
def test_a_late_train_into_the_granted_time_warns_both_stations(railway, book):
    r = railway(train("1", "A 09:00, B 09:15"), rulebook=book, start="09:20")
    r.granted("work", "A", "B", "09:30", "11:00")
    r.sign_all()
    r.clock("10:00")
    grant = ok(r.grant("1", "A", "B"))
    assert warned(grant) == warned(ok(r.step(grant, "out"))) == {"possession_stands"}


@pytest.mark.clause(
    "sao-1968 29:4/uncoupling", "sao-1968 29:10/left-on-the-line", "toj-1950 32/wagons-left", "toj-1950 32/fetching"
)
@pytest.mark.parametrize("book", ["sao-1968", "toj-1950"])
def test_wagons_are_uncoupled_on_the_line_left_locked_and_fetched(railway, book):
    r = railway(THREE, train("5", "A 15:00, B 15:15"), rulebook=book, start="11:55")
    left = ok(r.possession(r.request("vehicles", "A", "B", "12:02", "13:00", behind="3", uncoupled=True), "grant"))
    r.sign_all()
    r.clock("12:02")
    refused(r.possession(left, "start"), "section_occupied")
    out = r.send("3", "A", "B")
    ok(r.possession(left, "start"))
    ok(r.step(out, "in"))
    assert r.possession(left, "clear", wagons_left="2 grusvagnar").status_code == 400
    ok(r.possession(left, "clear", wagons_left="2 grusvagnar", km_from=3.5))
    ok(r.possession(left, "end"))
    refused(r.grant("5", "A", "B"), "section_blocked")
    assert "Hämta vagnarna" in r.page(r.tl, "desk/").text

    wagons = r.tl.all("obstructions/")[0]["id"]
    fetch = ok(r.possession(r.request("vehicles", "A", "B", "12:02", "14:00", assists=wagons), "grant"))
    assert "2 grusvagnar, km 3,5" in order(r, fetch["order"])["text"]
    r.sign_all()
    for step in ("start", "clear", "end"):
        ok(r.possession(fetch, step))
    ok(r.tl.post(f"obstructions/{wagons}/lift/"))
    r.run("5", "AB")
    assert findings(r) == []


@pytest.mark.clause("sao-1968 35:9/key")
def test_a_train_with_a_key_is_not_in_until_the_key_is_and_nothing_follows_it(railway):
    r = railway(THREE, start="11:55")
    key = ok(r.tl.post("keys/", {"number": "K16", "station": "A"}))
    elsewhere = ok(r.tl.post("keys/", {"number": "K17", "station": "C"}))
    refused(r.at["C"].post(f"keys/{elsewhere['id']}/issue/", {"holder": "Berg", "train": "3"}), "train_not_here")
    ok(r.at["A"].post(f"keys/{key['id']}/issue/", {"holder": "Berg", "train": "3"}))
    work = ok(r.possession(r.request("work", "A", "B", "12:02", "13:00", behind="3"), "grant"))
    r.sign_all()
    out = r.send("3", "A", "B")
    ok(r.tsm.post(f"possessions/{work['id']}/passed/"))
    refused(r.possession(work, "start"), "section_occupied")
    assert refused(r.step(out, "in"), "key_out")["rule"] == "Säo 1968 § 35:9"
    assert "Nyckel K16 är återlämnad" in r.page(r.at["B"], "terminal/").text
    assert ok(r.at["B"].post(f"keys/{key['id']}/return/"))["train"] is None
    ok(r.step(out, "in"))
    assert findings(r) == []


@pytest.mark.clause("sao-1968 29:3/consultation", "sao-1968 30:3/consultation")
@pytest.mark.parametrize("kind", ["work", "current"])
def test_the_journal_tells_of_a_consultation_only_if_there_was_one(railway, kind):
    r = railway(document=built(each_section={"electrified": True}))
    more = {"control_centre": r.tl.name} if kind == "current" else {}
    first, second, third, fourth = (r.request(kind, "A", "B", f"{h}:00", f"{h}:30", **more) for h in (14, 15, 16, 17))
    ok(r.possession(third, "consult", who=r.at["B"]))
    ok(r.possession(fourth, "consult", who=r.at["A"]))
    bodies = (first, {}), (second, {"consulted": "Lind"}), (third, {}), (fourth, {})
    answers = [ok(r.possession(each, "grant", who=r.at["A"], **body)) for each, body in bodies]
    assert [warned(answer) for answer in answers] == [{"consult"}, set(), set(), {"consult"}]
    said = ["efter samråd" in entry["text"] for entry in r.journal("possession_granted")]
    assert said == [False, True, True, False]


@pytest.mark.clause("sao-1968 30:4/electric-crews", "sao-1968 30:5/crews")
def test_the_current_goes_off_after_the_electric_crew_has_signed_and_it_hears_when_it_is_back(railway):
    electric = train("1", "A 09:00, B 09:15-11:20, C 11:35", traction="electric")
    r = railway(document=built(electric, each_section={"electrified": True}), start="09:00")
    r.run("1", "AB")
    s2 = ok(r.possession(r.request("current", "B", "C", "09:30", "10:30", control_centre=r.tl.name), "grant"))
    r.sign(s2["order"], only=lambda receipt: "train" not in receipt)
    assert "train 1" in refused(r.possession(s2, "start"), "receipt_missing")["detail"]
    r.sign_all()
    for step in ("start", "clear", "end"):
        ok(r.possession(s2, step))
    assert r.crew_orders("notice") == {"1"} and "tillkopplad igen" in r.at["B"].all("s3/", station="B")[-1]["text"]
    r.clock("11:20")
    r.run("1", "BC")
    assert (r.alarms(), standing(r, "notice"), findings(r)) == (set(), [], [])


@pytest.mark.clause("toj-1950 32/closings", "toj-1950 32/outside-traffic", "toj-1950 32/keeper-not-told")
@pytest.mark.parametrize("who_signs", ["keeper", "supervisor"])
def test_vehicles_wait_for_the_keepers_receipt_or_for_an_s10_that_he_has_not_been_told(railway, who_signs):
    r = railway(THREE, rulebook="toj-1950", start="10:00")
    keeper = keeper_at_km_4(r)
    vehicles = r.granted("vehicles", "A", "B", "10:00", "11:00")
    assert "som ansvarar för vägkorsningarna" in order(r, vehicles["order"])["text"]
    assert "Vagnuttagning Alvik–Björke 10:00–11:00" in notice(keeper)
    r.sign(vehicles["order"], only=lambda receipt: receipt.get("person") != keeper.name)
    refused(r.possession(vehicles, "start"), "receipt_missing")
    r.sign(vehicles["order"] if who_signs == "keeper" else r.orders("S10")[0]["id"])
    ok(r.possession(vehicles, "start"))
    assert len(standing(r, "S10")) == (who_signs == "supervisor")


@pytest.mark.clause("sao-1968 34:3/train-order")
def test_the_keeper_hears_when_a_train_goes_before_one_that_was_booked_first(railway):
    r = railway(train("1", "A 09:00, B 09:15"), train("3", "A 09:06, B 09:21"), start="09:06")
    keeper = keeper_at_km_4(r)
    assert "Intet" in notice(keeper)
    ok(r.grant("3", "A", "B"))
    assert "Tåg 3 kommer före tåg 1" in r.orders("notice")[-1]["text"]
