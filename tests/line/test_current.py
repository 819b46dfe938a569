import pytest

from tests.support.railway import line, ok, refused, train, warned


@pytest.fixture
def r(railway):
    document = line(
        train("1", "A 12:00, B 12:15", traction="electric"),
        train("3", "A 10:20, B 10:35", traction="diesel"),
        train("5", "A 13:00, B 13:15"),
        train("6", "B 10:30, C 10:45", traction="electric"),
        sections="AB BC",
    )
    document["sections"][0]["electrified"] = True
    r = railway(document=document, start="10:00")
    r.centre, r.safety_man = r.hire("driftcentral", "viewer"), r.hire("elskydd", "supervisor")
    r.named = {"control_centre": r.centre.name, "safety_man": r.safety_man.name}
    return r


@pytest.mark.clause("sao-1968 30:1/margin", "sao-1968 30:4/dead-line")
def test_s2_keeps_only_electric_trains_out(r):
    refused(r.possession(r.request("current", "A", "B", "10:00", "11:56", **r.named), "grant"), "margin_too_short")
    off = ok(r.possession(r.request("current", "A", "B", "10:00", "11:55", **r.named), "grant"))
    assert r.crew_orders("S2") == {"6"}
    r.sign(off["order"], only=lambda receipt: receipt.get("person") != r.centre.name)
    assert "30:4" in refused(r.possession(off, "start"), "receipt_missing")["rule"]
    r.sign_all()
    diesel = r.send("3", "A", "B")
    ok(r.possession(off, "start"))
    ok(r.step(diesel, "in"))
    assert "train_endangered" not in r.alarms()
    assert "§ 30" in refused(r.grant("1", "A", "B"), "section_blocked")["rule"]
    refused(r.grant("5", "A", "B"), "section_blocked")
    refused(r.order("S4", train=train("91", "B 10:40, A 10:55", traction="electric")), "possession_in_the_way")
    ok(r.order("S4", train=train("91", "B 10:40, A 10:55", traction="steam")))
    assert "Ledningen är tillkopplad" in r.page(r.safety_man, "field/").text
    ok(r.possession(off, "clear", r.safety_man))
    ok(r.possession(off, "end"))
    ok(r.grant("1", "A", "B"))


def test_the_current_stays_on_while_an_electric_train_holds_the_section(r):
    off = ok(r.possession(r.request("current", "A", "B", "10:00", "11:00", **r.named), "grant"))
    r.sign_all()
    ok(r.grant("1", "A", "B"))
    refused(r.possession(off, "start"), "section_occupied")


@pytest.mark.clause("sao-1968 29:6/current")
def test_a_possession_is_not_clear_while_the_current_is_off(r):
    work = ok(r.possession(r.request("work", "A", "B", "10:40", "11:00", **r.named), "grant"))
    assert {r.centre.name, r.safety_man.name} < {receipt.get("person") for receipt in r.orders("S1")[0]["receipts"]}
    r.sign_all()
    ok(r.possession(work, "start"))
    refused(r.possession(work, "clear"), "current_off")
    assert r.possession(work, "current-on", r.tsm).status_code == 400
    ok(r.possession(work, "current-on", r.tsm, reported_by="Elskyddsmannen"))
    ok(r.possession(work, "clear"))


def test_an_s2_for_one_station_keeps_electric_trains_from_coming_and_going(r):
    master = r.at["B"]
    assert "Frånkoppling på stationen" in r.page(master, "panel/station/", code="B", post="terminal").text
    refused(r.possession(r.request("current", "B", "B", "10:00", "10:26", **r.named), "grant"), "margin_too_short")
    off = ok(r.possession(r.request("current", "B", "B", "10:00", "10:25", **r.named), "grant", master))
    [order] = r.orders("S2")
    assert order["text"].startswith("Frånkoppling Björke 2027")
    assert [receipt["station"] for receipt in order["receipts"] if "station" in receipt] == ["B"]
    r.sign_all()
    ok(r.possession(off, "start"))
    refused(r.grant("1", "A", "B"), "section_blocked")
    refused(r.grant("6", "B", "C"), "section_blocked")
    r.run("3", "AB")
    shunting = ok(master.post("shuntings/", {"from": "B", "to": "A", "leader": "Växlaren", "minutes": 5}))
    assert "current_off" in warned(shunting)
    for path in ("graph/", "state/", "forecast/", "print/situation/"):
        assert r.tl.get(path).status_code == 200, path
    ok(r.possession(off, "clear", r.safety_man))
    ok(r.possession(off, "end"))
    ok(r.grant("6", "B", "C"))


def test_current_off_needs_a_wire_and_both_names(r):
    body = {"kind": "work", "from": "A", "to": "B", "start": r.instant("10:40"), "end": r.instant("11:00")}
    for wrong in ({"safety_man": r.tsm.name}, {"control_centre": r.centre.name}, {**r.named, "from": "C"}):
        assert r.tsm.post("possessions/", body | wrong).status_code == 400
