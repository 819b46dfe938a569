import pytest

from dispatch.rules.causes import CAUSES
from tests.orders.trains import EXTRA, standing
from tests.support.railway import THREE, ok, refused, warned

FIELDS = {
    "from": "C",
    "to": "B",
    "speed": 20,
    "place": "km 9",
    "crossing": "Kyrkvägen {x}",
    "axles": 72,
    "vehicle": "Q 12",
    "brake_group": "G",
    "transport_class": "B",
    "crewing": "utan biträde",
}


def test_each_cause_has_its_own_fields(railway):
    r = railway(THREE, order_giving="B")
    for key, cause in CAUSES.items():
        assert r.order(cause.form, cause=key, train="3").status_code == 400
        order = ok(r.order(cause.form, cause=key, train="3", **FIELDS))
        assert all(str(value) in order["text"] for name, value in FIELDS.items() if cause.has(name))
        assert order["receipts"][0]["deliver_at"] == ("B" if cause.has("span") else "A")
    listed = r.page(r.tl, "panel/crew-order/", train="3").text
    assert all(cause.title.sv in listed for cause in CAUSES.values())


def test_a_replaced_order_stands_until_the_new_one_is_signed(railway):
    r = railway(THREE)
    first = ok(r.order("S10", train="3", text="Sth 20"))
    r.sign_all()
    ok(r.tl.post(f"orders/{first['id']}/replace/", {"text": "Sth 30"}))
    refused(r.tl.post(f"orders/{first['id']}/withdraw/"), "wrong_state")
    assert len(standing(r, "3", "S10")) == 2
    refused(r.step(ok(r.grant("3", "A", "B")), "out"), "receipt_missing")
    r.sign_all()
    assert standing(r, "3", "S10") == ["Tåg 3: Sth 30"]
    assert "Tåg 3: Sth 30\nErsätter S10 nr 1." in [order["text"] for order in r.orders("S10")]


def test_an_emergency_order_is_reported_upward_and_lifts_no_block(railway):
    r = railway(THREE)
    manager = r.hire("chef", "viewer")
    ok(r.tl.post("obstructions/", {"from": "A", "to": "B", "cause": "Ras"}))
    body = {"cause": "emergency", "train": "3", "text": "Skjut tåget", "rule": "Säf § 39", "reason": "Skogsbrand"}
    assert r.order("S11", **body).status_code == 400
    assert r.order("S11", **body, superior=r.tl.name).status_code == 400
    assert "Skogsbrand" in ok(r.order("S11", **body, superior=manager.name))["text"]
    assert r.orders("notice")[0]["receipts"][0]["person"] == manager.name
    r.sign_all()
    assert len(r.journal("rules_departed")) == 1
    refused(r.grant("3", "A", "B"), "section_blocked")


@pytest.mark.clause("sao-1968 21:2/names", "sao-1968 21:4/read-back")
def test_a_receipt_by_telephone_has_the_read_back_and_both_names(railway):
    r = railway(THREE, start="11:56")
    [receipt] = ok(r.order("S11", train="3", text="Stanna vid Tallen"))["receipts"]
    assert r.alarms() == {"receipt_overdue"}
    path, body = f"receipts/{receipt['id']}/telephone/", {"received_by": "Alm", "read_back": True}
    assert r.at["B"].post(path, body).status_code == 403
    assert r.tl.post(path, body | {"read_back": False}).status_code == 400
    signed = ok(r.tl.post(path, body))
    assert (signed["signed_by"], signed["received_by"], signed["by_telephone"]) == ("tl", "Alm", True)
    assert r.alarms() == set()
    refused(r.tl.post(path, body), "wrong_state")


def test_the_s3_sounds_until_the_station_has_seen_it(railway):
    r = railway(THREE, order_giving="C", start="05:00")

    def sounds(code):
        return f'data-key="s3-{code}" data-sounds' in r.page(r.at[code], "terminal/").text

    ok(r.order("S10", train="3", text="Sth 20", station="C"))
    assert (sounds("A"), sounds("C")) == (False, True)
    assert r.at["A"].post("s3/note/", {"station": "C"}).status_code == 403
    ok(r.at["C"].post("s3/note/", {"station": "C"}))
    assert not sounds("C")
    assert [row["signed_at"] for row in r.tl.all("s3/", station="C")] == [None]
    ok(r.at["C"].post("stations/C/staffing/", {"staffed": False}))
    assert sounds("A")


def test_an_order_left_behind_on_a_relaxed_railway_follows_the_train(railway):
    r = railway(THREE, discipline="relaxed", start="12:00")
    ok(r.order("S10", train="3", text="Sth 20"))
    out = r.send("3", "A", "B")
    assert "receipt_missing" in warned(out)
    assert [row["train"] for row in r.tl.all("s3/", station="B")] == ["3"]
    ok(r.step(out, "in"))
    r.clock("12:50")
    r.run("3", "BCD")
    assert r.alarms() == set()


def test_the_crews_page_offers_trains_and_then_shows_its_own(railway):
    r = railway()
    crew = r.hire("tps", "crew")
    assert r.page(crew).url.endswith("/crew/")
    assert "Dunker–Alvik" in r.page(crew, "crew/").text
    ok(crew.post("crews/", {"train": "1"}))
    ok(r.order("S11", train="1", text="<b>Kor</b> på linjen"))
    ok(r.move("2", "1", "C"))
    page = r.page(crew, "crew/").text
    assert "&lt;b&gt;Kor&lt;/b&gt; på linjen" in page
    assert "möter tåg 2 i Björke" in page
    assert "möter tåg 2 i Carlsro" not in page


def test_an_unknown_cause_is_not_taken_as_free_text(railway):
    r = railway()
    for cause in ("solkurva", "emergency", ["x"]):
        answer = r.order("S10", train="3", cause=cause, text="Sth 15")
        assert (answer.status_code, answer.json()["errors"][0]["field"]) == (400, "cause")
    assert not r.orders()


def test_a_withdrawn_order_lists_no_receipt_that_cannot_be_signed(railway):
    r = railway()
    order = ok(r.order("S10", train="3", text="Sth 15"))
    assert order["lapsed"] == []
    ok(r.order("S5", action="cancel", train="3"))
    now = ok(r.tl.get(f"orders/{order['id']}/"))
    assert (now["state"], now["receipts"], now["lapsed"]) == ("withdrawn", [], order["receipts"])
    refused(r.at["A"].post(f"receipts/{now['lapsed'][0]['id']}/sign/", {"received_by": "Föraren"}), "wrong_state")


def test_withdrawing_an_unsigned_replacement_names_the_order_that_goes_with_it(railway):
    r = railway(THREE)
    first = ok(r.order("S10", train="3", text="Sth 20"))
    r.sign_all()
    second = ok(r.tl.post(f"orders/{first['id']}/replace/", {"text": "Sth 30"}))
    assert ok(r.tl.post(f"orders/{second['id']}/withdraw/"))["text"].endswith("S10 nr 1 återkallas också.")


def test_missing_receipts_are_one_ground_for_each_order_or_station(railway):
    r = railway(THREE, start="11:40")
    ok(r.order("S4", train=EXTRA))
    ok(r.order("S10", train="102", text="Sth 20"))
    reasons = r.step(ok(r.grant("102", "D", "C")), "out").json()["reasons"]
    crew, stations = (reason["detail"] for reason in reasons)
    assert "S4 no. 1, S10 no. 1. Deliver them at Dunker" in crew
    assert "not signed by Dunker, Carlsro, Björke, Alvik." in stations


def test_nobody_is_chased_about_a_train_that_never_ran(railway):
    r = railway(THREE, start="11:56")
    ok(r.order("S10", train="3", text="Sth 20"))
    assert r.alarms() == {"receipt_overdue"}
    r.clock("2027-06-06T06:00")
    assert r.alarms() == set()
    refused(r.step(ok(r.grant("3", "A", "B")), "out"), "receipt_missing")


@pytest.mark.parametrize(
    ("call", "place"),
    [
        ({"departure": "12:15"}, "A"),
        ({"arrival": "12:15", "departure": "12:16"}, "B"),
        ({"arrival": "12:15", "departure": "12:15"}, "A"),
        ({"arrival": "12:15", "departure": "12:15", "stop": "stop"}, "B"),
        ({"arrival": "12:15", "departure": "12:16", "stop": "request"}, "A"),
    ],
)
def test_an_order_is_left_only_where_the_train_is_sure_to_stand(railway, call, place):
    first, _, *rest = THREE["calls"]
    r = railway({**THREE, "calls": [first, {"station": "B", **call}, *rest]}, order_giving="B")
    assert ok(r.order("S10", train="3", text="Sth 20", station="C"))["receipts"][0]["deliver_at"] == place
