"""Possessions and switching off the overhead line (Säo 1968 §§ 29, 30)."""

import pytest

from tests.support.railway import THREE, line, ok, refused, train


def order_of(r, possession):
    return ok(r.tl.get(f"orders/{possession['order']}/"))


def addressees(order):
    return {x.get("station") or x.get("person") or x["train"] for x in order["receipts"]}


def waits_for_each(r, possession, names):
    """Signs for everyone else first. The start is refused until the last of the names has signed."""
    r.sign(possession["order"], lambda x: (x.get("station") or x.get("person")) not in names)
    for name in names:
        refused(r.possession(possession, "start"), "receipt_missing")
        assert r.sign(possession["order"], lambda x, name=name: name in (x.get("station"), x.get("person"))) == 1
    return ok(r.possession(possession, "start"))


@pytest.fixture
def wired(railway):
    electric = train("1", "A 12:00, B 12:15", traction="electric")
    document = line(electric, train("6", "C 10:30, D 10:45", traction="electric"))
    for section in document["sections"]:
        section["electrified"] = True
    r = railway(document=document, start="10:00")
    r.centre, r.safety_man = r.hire("driftcentral", "viewer"), r.hire("elskydd", "supervisor")
    r.named = {"control_centre": r.centre.name, "safety_man": r.safety_man.name}
    return r


@pytest.mark.clause("sao-1968 29:1/granted-first", "sao-1968 29:4/stations", "sao-1968 29:4/supervisor-and-driver")
@pytest.mark.clause("sao-1968 29:4/block", "sao-1968 29:5/s1-first", "sao-1968 29:6/report", "sao-1968 29:6/lift")
@pytest.mark.clause("sao-1968 29:13/leave-to-enter")
def test_from_request_to_lifted_block(railway):
    r = railway(THREE, start="10:00")
    driver = r.hire("förare", "crew")
    wish = r.request("vehicles", "A", "C", "10:00", "11:00", driver=driver.name)
    refused(r.possession(wish, "start"), "wrong_state")
    movement = ok(r.possession(wish, "grant"))
    assert addressees(order_of(r, movement)) == {"A", "B", "C", r.tsm.name, driver.name}
    assert "Infart" in order_of(r, movement)["text"]
    assert r.possession(movement, "start", r.at["D"]).status_code == 403
    waits_for_each(r, movement, ["A", "C", r.tsm.name, driver.name, "B"])
    refused(r.grant("3", "A", "B"), "section_blocked")
    assert ok(r.possession(movement, "admit", r.at["C"], station="C"))["admitted_to"] == "C"
    assert r.journal("possession_admitted")

    r.clock("11:01")
    assert "clear_report_overdue" in r.alarms()
    refused(r.possession(movement, "end"), "wrong_state")
    assert r.possession(movement, "clear", r.at["C"]).status_code == 400
    ok(r.possession(movement, "clear", r.at["C"], reported_by="Berg"))
    refused(r.grant("3", "A", "B"), "section_blocked")
    assert r.possession(movement, "end", r.tsm).status_code == 403
    ok(r.possession(movement, "end", r.at["C"]))
    ok(r.grant("3", "A", "B"))


@pytest.mark.clause("sao-1968 29:4/supervisor-and-driver", "sao-1968 29:5/s1-first")
@pytest.mark.parametrize("last", ["tsm", "förare"])
def test_the_supervisor_and_the_driver_each_hold_the_start(railway, last):
    r = railway(THREE, start="10:00")
    driver = r.hire("förare", "crew")
    movement = ok(r.possession(r.request("vehicles", "A", "B", "10:00", "11:00", driver=driver.name), "grant"))
    waits_for_each(r, movement, [f"{r.slug}-{last}"])


@pytest.mark.clause("sao-1968 29:2/waiver", "sao-1968 29:3/who-grants")
def test_who_grants_and_who_waives(railway):
    r = railway(THREE, start="10:00")
    assert r.possession(r.request("work", "A", "C", "10:00", "10:20"), "grant", r.at["A"]).status_code == 403
    one = r.request("work", "A", "B", "10:00", "10:20")
    assert r.possession(one, "grant", r.at["C"]).status_code == 403
    ok(r.possession(one, "grant", r.at["A"]))
    tight = r.request("work", "A", "B", "11:00", "11:58")
    refused(r.possession(tight, "grant", r.at["A"], waiver="Bråttom"), "margin_too_short")
    assert "Bråttom" in order_of(r, ok(r.possession(tight, "grant", waiver="Bråttom")))["text"]
    refused(r.possession(r.request("work", "B", "C", "12:00", "12:20"), "grant", waiver="Ändå"), "train_in_the_way")


@pytest.mark.clause("sao-1968 29:1/banker")
def test_nothing_starts_behind_a_banked_train(railway):
    r = railway(THREE, start="12:00")
    earlier = ok(r.possession(r.request("work", "A", "B", "12:05", "12:30", behind="3"), "grant"))
    driver = r.hire("pålok", "crew").name
    ok(r.tl.post("bankers/", {"train": "3", "from": "A", "to": "B", "may_be_pushed": True, "driver": driver}))
    later = r.request("work", "A", "B", "12:05", "12:30", behind="3")
    refused(r.possession(later, "grant"), "train_has_banker")
    r.sign_all()
    out = r.send("3", "A", "B")
    ok(r.possession(earlier, "passed", r.tsm))
    refused(r.possession(earlier, "start"), "train_has_banker")
    ok(r.step(out, "in"))
    ok(r.possession(earlier, "start"))


@pytest.mark.clause("sao-1968 29:1/two-movements", "sao-1968 29:7/head", "sao-1968 29:7/told-of-others")
def test_sharing_a_section(railway):
    r = railway(THREE, start="10:00")
    other = r.hire("annan", "supervisor")
    first = r.granted("vehicles", "A", "B", "10:00", "11:00")
    wish = r.request("vehicles", "A", "B", "10:00", "11:00", supervisor=other.name)
    refused(r.possession(wish, "grant"), "head_supervisor_needed")
    second = ok(r.possession(wish, "grant", head_supervisor=other.name))
    assert "tsm" in order_of(r, second)["text"]
    third = r.request("vehicles", "A", "B", "10:30", "11:00")
    refused(r.possession(third, "grant", head_supervisor=other.name), "too_many_vehicle_movements")
    for each in (first, second):
        r.sign(each["order"])
    ok(r.possession(first, "start"))
    assert [addressees(order) for order in r.orders("S10") if "annan" in order["text"]] == [{r.tsm.name}]
    refused(r.possession(second, "start"), "receipt_missing")
    r.sign_all()
    ok(r.possession(second, "start"))
    r.granted("work", "A", "B", "10:30", "11:00", head_supervisor=other.name)


@pytest.mark.clause(
    "sao-1968 29:9/passengers", "sao-1968 29:11/speed", "sao-1968 29:11/on-sight", "sao-1968 29:16/on-sight"
)
@pytest.mark.parametrize(("gauge", "speed"), [("standard", 40), ("narrow", 30)])
def test_what_the_s1_says_of_speed_and_passengers(railway, gauge, speed):
    r = railway(THREE, gauge=gauge, start="12:00")

    def text(kind, *place, head=None, **more):
        granted = r.possession(r.request(kind, *place, **more), "grant", **({"head_supervisor": head} if head else {}))
        return order_of(r, ok(granted))["text"]

    alone = text("vehicles", "C", "D", "14:00", "15:00")
    assert f"{speed} km/tim" in alone and "siktsträckan" not in alone
    assert "siktsträckan" in text("vehicles", "C", "D", "14:00", "15:00", head=r.tsm.name)
    assert "siktsträckan" in text("trolley", "C", "D", "16:00", "17:00")
    assert "siktsträckan" in text("vehicles", "B", "C", "12:20", "13:00", behind="3")
    refused(r.possession(r.request("vehicles", "A", "B", "14:00", "15:00", passengers=True), "grant"), "no_passengers")
    r.sign_all()
    r.send("3", "A", "B")
    stopped = ok(r.tl.post("mishaps/", {"train": "3", "kind": "stopped"}))
    assert "siktsträckan" in text("vehicles", "A", "B", "12:10", "13:00", assists=stopped["id"], passengers=True)


@pytest.mark.clause("sao-1968 29:18/leave-to-enter")
def test_a_trolley_is_given_leave_to_enter(railway):
    r = railway(THREE, start="10:00")
    trolley = r.started("trolley", "A", "B", "10:00", "11:00")
    assert "Infart" in order_of(r, trolley)["text"]
    assert ok(r.possession(trolley, "admit", r.at["B"], station="B"))["admitted_to"] == "B"


@pytest.mark.clause("sao-1968 29:2/current-names", "sao-1968 29:4/control-centre")
def test_a_possession_with_the_current_off_waits_for_the_control_centre(wired):
    r = wired
    body = {"kind": "work", "from": "A", "to": "B", "start": r.instant("10:00"), "end": r.instant("11:00")}
    for name, value in r.named.items():
        assert r.tsm.post("possessions/", {**body, name: value}).status_code == 400
    work = ok(r.possession(r.request("work", "A", "B", "10:00", "11:00", **r.named), "grant"))
    waits_for_each(r, work, [r.centre.name])


@pytest.mark.clause("sao-1968 30:1/waiver", "sao-1968 30:2/named", "sao-1968 30:3/who-grants", "sao-1968 30:4/receipts")
@pytest.mark.clause("sao-1968 30:5/report")
def test_an_s2_from_request_to_current_on(wired):
    r = wired
    tight = r.request("current", "A", "B", "11:30", "11:58", **r.named)
    refused(r.possession(tight, "grant", r.at["A"], waiver="Bråttom"), "margin_too_short")
    assert "Bråttom" in order_of(r, ok(r.possession(tight, "grant", waiver="Bråttom")))["text"]
    ok(r.possession(r.request("current", "A", "B", "14:00", "15:00", **r.named), "grant", r.at["A"]))
    ok(r.possession(r.request("current", "B", "B", "16:00", "17:00", **r.named), "grant", r.at["B"]))
    wish = r.request("current", "A", "C", "10:00", "10:20", **r.named)
    assert r.possession(wish, "grant", r.at["A"]).status_code == 403
    off = ok(r.possession(wish, "grant"))
    assert "elskydd" in order_of(r, off)["text"]
    waits_for_each(r, off, ["A", "B", "C", r.centre.name, r.safety_man.name])
    refused(r.possession(off, "end"), "wrong_state")
    ok(r.possession(off, "clear", r.safety_man))
    assert {"A", "B", "C"} <= set(r.journal("possession_clear")[0]["stations"])
    refused(r.grant("1", "A", "B"), "section_blocked")
    ok(r.possession(off, "end"))
    ok(r.grant("1", "A", "B"))
