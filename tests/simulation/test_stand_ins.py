"""Posts left to the simulator, and taken back."""

from dispatch.models.railways import Railway
from dispatch.simulation import living
from tests.support.railway import THREE, ok, refused
from tests.support.server import eventually
from tests.telephone.alone import crew_worked


def leave(person, post, **more):
    return person.post("simulated-posts/", {"post": post, **more})


def at(r, time):
    r.clock(time)
    living.tick()


def test_a_simulated_station_works_with_a_person_and_is_taken_back_with_what_is_open(railway):
    r = railway()
    assert leave(r.at["A"], "station", station="B").status_code == 403
    ok(leave(r.at["B"], "station", station="B"))
    question = ok(r.ask("1", "A", "B"))
    at(r, "09:00")
    ok(r.step(question, "out"))
    at(r, "09:14")
    assert not r.journal("train_in"), "it cannot be there yet"
    assert [entry["simulated"] for entry in r.journal("clearance_granted")] == [True]
    assert "simulerad" in r.page(r.at["A"], "terminal/").text

    shown = r.at["B"].post("simulated-posts/take-back/", {"post": "station", "station": "B"})
    refused(shown, "handover_needed")
    assert [item["id"] for item in shown.json()["open"]] == [question["id"]]
    ok(r.at["B"].post("simulated-posts/take-back/", {"post": "station", "station": "B", "accept": shown.json()["seq"]}))
    at(r, "09:30")
    assert not r.journal("train_in")


def test_a_person_who_says_no_is_not_asked_again_at_once(railway):
    r = railway()
    ok(leave(r.tl, "station", station="A"))
    at(r, "08:59")
    [question] = r.tl.all("clearances/")
    ok(r.step(question, "refuse"))
    at(r, "09:02")
    assert len(r.journal("clearance_requested")) == 1
    at(r, "09:05")
    assert len(r.journal("clearance_requested")) == 2


def test_the_simulator_works_a_supervisors_possession_until_it_is_taken_back(railway):
    r = railway()
    ok(leave(r.tsm, "person"))
    for post, more in (("dispatcher", {}), ("station", {"station": "A"}), ("station", {"station": "B"})):
        ok(leave(r.tl, post, **more))
    work, hopeless = (r.request("work", "A", "B", "10:00", end) for end in ("11:00", "12:10"))
    at(r, "08:30")
    assert ok(r.tl.get(f"possessions/{hopeless['id']}/"))["state"] == "refused"
    assert all(entry["simulated"] for entry in r.journal("receipt_signed"))
    assert "Simulatorn sköter din post" in r.page(r.tsm, "field/").text
    assert "Ta över posten" in r.page(r.tsm, "simulated-staff/").text

    ok(r.order("S5", action="cancel", train="1"))
    at(r, "10:00")
    ok(r.tsm.post("simulated-posts/take-back/", {"post": "person"}))
    at(r, "11:00")
    assert ok(r.tl.get(f"possessions/{work['id']}/"))["state"] == "started"
    ok(r.possession(work, "clear"))
    living.tick()
    assert ok(r.tl.get(f"possessions/{work['id']}/"))["state"] == "ended"


def test_simulated_crews_sign_only_for_trains_without_a_person(railway):
    r = railway()
    r.crew("1")
    ok(leave(r.tl, "crew"))
    orders = [ok(r.order("S11", train=train, text="Stanna i Björke.")) for train in "12"]
    at(r, "08:55")
    assert [ok(r.tl.get(f"orders/{order['id']}/"))["state"] for order in orders] == ["issued", "complete"]


def test_simulated_staff_exist_only_with_an_own_clock(railway, django_assert_num_queries):
    r = railway()
    with django_assert_num_queries(1):
        living.tick()
    ok(leave(r.tl, "station", station="A"))
    Railway.objects.update(clock="wall")
    refused(leave(r.tl, "station", station="B"), "wrong_state")
    living.tick()
    assert not [post for post in r.tl.all("simulated-posts/") if post["simulated"]]


def test_a_real_worker_drives_the_simulated_staff(served_railway):
    r = served_railway(start="09:00")
    for code in "AB":
        ok(leave(r.tl, "station", station=code))
    assert eventually(lambda: r.journal("train_out"))[0]["simulated"]
    assert ok(r.tl.post("simulated-posts/end/"))["posts"] == 2


def test_a_day_is_replayed_from_its_journal(railway):
    r = railway(start="09:00")
    r.run("1", "AB")
    r.clock("2027-06-06T09:00")
    day = ok(r.tsm.get("replay/", date=r.date))
    moves = [(step["kind"], step["time"], step["data"]["to"]) for step in day["steps"] if step["trains"] == ["1"]]
    assert moves == [("clearance_granted", 540, "B"), ("train_out", 540, "B"), ("train_in", 540, "B")]
    assert not any("actual" in train for train in day["trains"])
    assert "/replay/" in r.page(r.tl, "desk/").text


def test_simulated_crews_ask_and_report_and_a_person_who_is_dispatcher_grants(railway):
    r = crew_worked(railway, THREE, start="11:50")
    ok(leave(r.tl, "crew"))
    at(r, "12:00")
    (question,) = r.tl.all("clearances/")
    assert question["state"] == "requested"
    ok(r.step(question, "grant"))
    at(r, "12:01")
    at(r, "12:30")
    kinds = ("clearance_requested", "clearance_granted", "train_out", "train_in")
    assert [r.journal(kind)[0]["simulated"] for kind in kinds] == [True, False, True, True]
    assert len(r.journal("clearance_granted")) == 1


def test_the_simulated_dispatcher_takes_the_steps_of_crews_and_has_orders_read_back(railway):
    r = crew_worked(railway, THREE, start="11:50")
    ok(r.order("S10", train="3", station="A", text="Varsamt."))
    ok(leave(r.tl, "dispatcher"))
    at(r, "12:00")
    assert "telefon" in r.journal("receipt_signed")[0]["text"]
    assert len(r.journal("train_out")) == 1
