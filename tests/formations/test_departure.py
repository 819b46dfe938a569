"""What a saved check means for a train's leaving, at any station and whether or not the railway requires one."""

import pytest

from dispatch.simulation import living
from tests.support.railway import THREE, Person, ok, refused, train, warned

ENGINE = {"kind": "locomotive", "axles": 3, "braked": True, "weight": 30, "brake_weight": 24}
BRAKED = {"kind": "goods", "axles": 2, "braked": True, "weight": 12, "brake_weight": 12}
UNBRAKED = {"kind": "goods", "axles": 2, "weight": 20}
SOUND, SLOW = [ENGINE, BRAKED], [ENGINE, {**BRAKED, "max_speed": 30}]
GOODS = {**THREE, "speed": 50, "brake_group": "G", "brake_percentage": 25}


def save(r, vehicles, at="A", **more):
    return ok(r.at[at].post("formations/", {"train": "3", "vehicles": vehicles, **more}))


def then(r, checked, step):
    return ok(r.tl.post(f"formations/{checked['id']}/{step}/"))


@pytest.mark.clause("sao-1968 45:4/failed")
@pytest.mark.parametrize("book", ["sao-1968", "saf-1915", "toj-1950"])
def test_a_train_that_failed_leaves_no_station_until_it_has_passed(railway, book):
    r = railway({**GOODS, "speed": 40}, start="12:00", rulebook=book)
    for a, b in ("AB", "BC"):
        save(r, [ENGINE, *[UNBRAKED] * 10], a, gradient=10, brake_percentage=None)
        clearance = ok(r.grant("3", a, b))
        assert "§" in refused(r.step(clearance, "out"), "formation_unchecked")["rule"]
        assert "håller kvar tåg 3" in r.page(r.at[a], "terminal/").text
        assert "får inte framföras" in r.page(r.at[a], "formation/", train="3").text
        save(r, SOUND, a, gradient=10)
        assert "formation_unchecked" not in warned(ok(r.step(clearance, "out")))
        ok(r.step(clearance, "in"))


@pytest.mark.clause("sao-1968 45:4/failed")
def test_a_check_that_lacks_a_figure_only_warns(railway):
    r = railway(THREE, start="12:00")
    assert save(r, SOUND, speed=40)["verdict"]["max_speed"] is None
    assert "formation_unchecked" in warned(r.send("3", "A", "B"))


@pytest.mark.clause("sao-1968 45:3/recorded", "sao-1968 45:4/required")
def test_a_required_check_holds_at_the_origin_and_wherever_the_train_is_changed(railway):
    r = railway(GOODS, start="12:00", formation_required=True)
    for a, b, vehicles in (("A", "B", SOUND), ("B", "C", [*SOUND, BRAKED])):
        clearance = ok(r.grant("3", a, b))
        save(r, vehicles, a, brake_percentage=25)
        refused(r.step(clearance, "out"), "formation_unchecked")
        assert then(r, save(r, vehicles, a, brake_tested=False), "brake-test")["brake_tested_by"] == "tl"
        ok(r.step(clearance, "out"))
        ok(r.step(clearance, "in"))
    r.run("3", "CD")


CALLS_FOR = {
    "sao-1968 40:1/order": ("S11", SOUND, {"brake_group": "P"}),
    "sao-1968 40:2/order": ("S10", SOUND, {"brake_percentage": 90, "reduced_speed": 30, "reduced_percentage": 50}),
    "sao-1968 41:1/order": ("S10", [ENGINE, *[{**BRAKED, "axles": 71}] * 2], {}),
    "sao-1968 42/order": ("S10", [ENGINE, {**BRAKED, "kind": "passenger", "weight": 401, "brake_weight": 200}], {}),
    "sao-1968 43:6/order": ("S10", SLOW, {}),
    "sao-1968 43:10/order": ("S11", [ENGINE, {**UNBRAKED, "cargo": ["explosive_b"], "roller_bearings": True}], {}),
    "sao-1968 44:1/order": ("S11", SOUND, {"crew_changed": True, "guard": False}),
    "sao-1968 44:3/order": ("S11", [{**ENGINE, "one_man": True}, BRAKED], {"crew_changed": True}),
    "saf-1915 33:4/order": ("S10", [ENGINE, *[UNBRAKED] * 8, BRAKED, BRAKED], {"gradient": 12}),
    "toj-1950 68:2/order": ("S10", [ENGINE, {**BRAKED, "wheel_flat_cm": 5}], {}),
}


@pytest.mark.parametrize(
    ("book", "form", "vehicles", "more"),
    [pytest.param(name.split()[0], *case, marks=pytest.mark.clause(name), id=name) for name, case in CALLS_FOR.items()],
)
def test_the_train_waits_for_the_order_that_its_check_calls_for(railway, book, form, vehicles, more):
    r = railway(GOODS, start="12:00", rulebook=book)
    r.run("3", "AB")
    checked, clearance = save(r, vehicles, "B", **more), ok(r.grant("3", "B", "C"))
    refused(r.step(clearance, "out"), "receipt_missing")
    then(r, checked, "orders")
    assert [order["form"] for order in r.orders()] == [form]
    assert r.journal("order_issued")[0]["stations"] == ["B", "C", "D"]
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(clearance, "out"))


def test_a_relaxed_railway_warns_of_the_missing_order(railway):
    r = railway(GOODS, start="12:00", discipline="relaxed")
    save(r, SLOW)
    assert "receipt_missing" in warned(r.send("3", "A", "B"))


def test_simulated_staff_give_the_order_and_go_on(railway):
    r = railway({**GOODS, "calls": train("3", "A 12:00, B 12:05")["calls"]}, sections="AB", start="11:58")
    save(r, SLOW)
    for code in r.at:
        ok(r.tl.post("simulated-posts/", {"post": "station", "station": code}))
    for time in ("11:59", "12:01", "12:03"):
        r.clock(time)
        living.tick()
    assert r.crew_orders("S10") == {"3"} and r.journal("train_out")


@pytest.mark.clause("sao-1968 44:3/handle-at-origin", "sao-1968 44:3/handle-on-the-way")
def test_a_failed_handle_keeps_a_train_at_its_origin_and_slows_it_later(railway):
    r = railway(GOODS, start="12:00")
    alone, clearance = [{**ENGINE, "traction": "diesel", "one_man": True}, BRAKED], ok(r.grant("3", "A", "B"))
    checked = save(r, alone, dead_mans_handle=False)
    assert "44:3" in refused(r.step(clearance, "out"), "formation_unchecked")["rule"]
    anyone = Person(r.http, "/api/v1/", "", r.tsm.token)
    assert ok(anyone.post("formation-checks/", checked["formation"])) == checked["verdict"]
    save(r, alone, dead_mans_handle=False, second_man=True)
    ok(r.step(clearance, "out"))
    later = [save(r, alone, "B", dead_mans_handle=False, second_man=helped) for helped in (False, True)]
    assert [each["verdict"]["max_speed"] for each in later] == [40, 50]


@pytest.mark.clause("sao-1968 43:5/long-flat")
def test_a_long_wheel_flat_goes_no_further_than_the_nearest_staffed_station(railway):
    r = railway(GOODS, start="12:00")
    clearance = r.send("3", "A", "B")
    assert then(r, save(r, [ENGINE, {**BRAKED, "wheel_flat_cm": 10}]), "orders")["verdict"]["max_speed"] == 15
    ok(r.step(clearance, "in"))
    r.sign_all()
    clearance = ok(r.grant("3", "B", "C"))
    assert "43:5" in refused(r.step(clearance, "out"), "formation_unchecked")["rule"]
    save(r, [ENGINE], "B")
    r.sign_all()
    ok(r.step(clearance, "out"))


def test_a_banker_that_was_ordered_before_the_train_was_made_up_must_be_withdrawn(railway):
    r = railway(GOODS, start="12:00")
    banker = ok(r.tl.post("bankers/", {"from": "A", "to": "B", "train": "3", "may_be_pushed": True}))
    save(r, [*SOUND, {**UNBRAKED, "bar_coupled": True}])
    r.sign_all()
    clearance = ok(r.grant("3", "A", "B"))
    refused(r.step(clearance, "out"), "banker_forbidden")
    ok(r.tl.post(f"bankers/{banker['id']}/withdraw/"))
    r.sign_all()
    ok(r.step(clearance, "out"))


@pytest.mark.clause("toj-1950 43:6/tankers", "toj-1950 68:2/tell")
def test_the_run_says_whether_it_is_an_extra_and_the_journal_tells_of_a_long_flat(railway):
    r = railway(GOODS, rulebook="toj-1950")
    acid = {"vehicles": [ENGINE, {**BRAKED, "cargo": ["acid"], "roller_bearings": True, "permit": True}]}
    assert r.tl.post("formations/", {"train": "3", **acid, "escorted": True, "extra": True}).status_code == 400
    ok(r.order("S4", train=train("101", "A 10:00, B 10:15", speed=30, brake_percentage=25)))
    assert ok(r.tl.post("formations/", {"train": "101", **acid, "escorted": True}))["verdict"]["ok"]
    save(r, [ENGINE, {**BRAKED, "wheel_flat_cm": 10}])
    assert "9 cm" in r.journal("formation_checked")[-1]["text"]
