"""The dispatcher's duty, a train that does not leave, and the end of the day."""

from tests.support.railway import ONE, THREE, TWO, ok, refused
from tests.telephone.alone import accepting


def test_the_next_dispatcher_accepts_what_is_open_as_it_stands(railway):
    r = railway(THREE, start="12:00")
    first = ok(r.tl.post("desk-duties/"))
    relief, leg = r.hire("tl2", "dispatcher"), r.send("3", "A", "B")
    shown = relief.post("desk-duties/")
    refused(shown, "handover_needed")
    assert any("3" in item["text"] for item in shown.json()["open"])
    ok(r.step(leg, "in"))
    refused(relief.post("desk-duties/", {"accept": shown.json()["seq"]}), "handover_needed")
    ok(accepting(relief, "desk-duties/"))
    assert ok(r.tl.get(f"desk-duties/{first['id']}/"))["ended_at"]


def test_a_train_that_has_not_left_raises_an_alarm_until_something_is_said_of_it(railway):
    r = railway(THREE, start="11:55")
    r.clock("12:10")
    assert r.alarms() == set()
    r.clock("14:30")
    assert r.alarms() == {"train_not_left"}
    ok(r.tl.post("delays/", {"train": "3", "station": "A", "minutes": 170}))
    assert r.alarms() == set()


def test_closing_leaves_nothing_stale_and_frees_nothing(railway):
    r = railway(ONE, TWO, THREE, start="08:45")
    r.run("2", "DC")
    ok(accepting(r.tl, "duties/", {"station": "A", "by_telephone": "Vakten"}))
    ok(r.grant("1", "A", "B"))
    ok(r.order("S11", train="3", text="Stanna vid kiosken"))
    r.granted("work", "C", "D", "15:00", "16:00")
    ok(r.tl.post("obstructions/", {"from": "C", "to": "D", "cause": "Träd"}))
    r.clock("18:00")
    assert ok(accepting(r.tl, "day/close/"))["cancelled"] == ["1", "3"]
    assert [p["state"] for p in r.tl.all("possessions/")] == ["withdrawn"]
    assert r.alarms() == set()
    assert {duty["station"] for duty in r.tl.all("duties/")} == set("BCD")

    r.date = "2027-06-12"
    r.clock("08:40")
    assert r.alarms() == set()
    assert "Stanna vid kiosken" not in r.page(r.tl, "desk/").text
    refused(r.grant("2", "D", "C"), "section_blocked")


def test_a_day_is_not_closed_over_a_gang_that_is_out_nor_before_it_has_begun(railway):
    r = railway(THREE, start="14:00")
    r.started("work", "A", "B", "14:00", "15:00")
    refused(accepting(r.tl, "day/close/"), "open_items", "line_in_use")
    assert r.tl.post("day/close/", {"date": "2027-06-06"}).status_code == 400
