"""Sequences in which one of the books' procedures meets another part of the work."""

import pytest

from tests.books.steps import AB, BC, built, findings, order, standing
from tests.support.railway import THREE, ok, refused, train, warned

LATE, FOUR = train("1", "A 09:00, B 09:15-09:16, C 09:30"), train("4", "C 11:00, B 11:15-11:16, A 11:30")
ON_TRACK_1 = {**THREE, "calls": [{**call, "track": "1"} for call in THREE["calls"]]}
ELECTRIC = train("1", "A 09:00, B 09:15-11:20, C 11:35", traction="electric")


def set_back(r, out, **body):
    return r.tl.post(f"clearances/{out['id']}/set-back/", body)


def strike(r, kind):
    return ok(r.tl.post(f"journal/{r.journal(kind)[-1]['seq']}/correct/", {"text": "Fel"}))


def in_station(r, code, start, end, track):
    return ok(r.possession(r.request("work", code, code, start, end, track=track), "grant"))


def begun(r, possession):
    r.sign(possession["order"])
    return ok(r.possession(possession, "start"))


def give_key(r, number):
    key = ok(r.tl.post("keys/", {"number": "K16", "station": "A"}))
    return ok(r.at["A"].post(f"keys/{key['id']}/issue/", {"holder": "Berg", "train": number}))


@pytest.mark.parametrize("run_up", [False, True])
def test_a_train_that_has_set_back_must_be_seen_to_pass_again(railway, run_up):
    r = railway(THREE, start="11:55")
    work = ok(r.possession(r.request("work", "A", "B", "12:02", "13:00", behind="3"), "grant"))
    r.sign_all()
    r.clock("12:02")
    out = r.send("3", "A", "B")
    ok(r.tsm.post(f"possessions/{work['id']}/passed/"))
    back = ok(set_back(r, out, run_up=run_up))
    if not run_up:
        ok(r.step(back, "in"))
        r.send("3", "A", "B")
    assert "has passed" in refused(r.possession(work, "start"), "section_occupied")["detail"]
    ok(r.tsm.post(f"possessions/{work['id']}/passed/"))
    ok(r.possession(work, "start"))
    assert findings(r) == []


def test_a_train_that_sets_back_with_a_key_is_not_in_until_the_key_is(railway):
    r = railway(THREE, start="12:00")
    key = give_key(r, "3")
    back = ok(set_back(r, r.send("3", "A", "B")))
    refused(r.step(back, "in"), "key_out")
    ok(r.at["A"].post(f"keys/{key['id']}/return/"))
    ok(r.step(back, "in"))
    assert findings(r) == []


def test_no_shunting_goes_out_behind_a_train_with_a_key(railway):
    r = railway(THREE, start="12:00")
    give_key(r, "3")
    r.send("3", "A", "B")
    refused(r.at["A"].post("shuntings/", {**AB, "leader": "Lind", "minutes": 5}), "section_occupied")


def test_a_following_train_sets_back_from_behind_one_that_has_failed(railway):
    r = railway(THREE, train("5", "A 12:10, B 12:25"), rulebook="signals-1800s", start="12:00")
    first = r.send("3", "A", "B")
    r.clock("12:10")
    second = r.send("5", "A", "B")
    mishap = ok(r.at["A"].post("mishaps/", {"train": "3", "kind": "stopped"}))
    refused(set_back(r, first), "section_occupied")
    back = ok(set_back(r, second))
    ok(r.step(back, "in"))
    ok(r.tl.post(f"obstructions/{mishap['id']}/lift/"))
    ok(r.step(first, "in"))
    r.run("5", "AB")
    assert findings(r) == []


def test_two_following_trains_set_back_one_after_the_other(railway):
    r = railway(THREE, train("5", "A 12:10, B 12:25"), rulebook="signals-1800s", start="12:00")
    first = r.send("3", "A", "B")
    r.clock("12:10")
    back = ok(set_back(r, r.send("5", "A", "B")))
    refused(set_back(r, first), "section_occupied")
    ok(r.step(back, "in"))
    ok(r.step(ok(set_back(r, first)), "in"))
    assert (r.alarms(), findings(r)) == (set(), [])


@pytest.mark.parametrize("returns", [False, True])
def test_a_banked_train_sets_back_and_goes_again(railway, returns):
    r = railway(THREE, start="12:00")
    more = {"returns": True, "km": 4, "track": "2"} if returns else {}
    banker = ok(r.tl.post("bankers/", {**AB, "train": "3", "may_be_pushed": True, **more}))
    r.sign_all()
    out = r.send("3", "A", "B")
    if returns:
        refused(set_back(r, out), "section_blocked")
        ok(r.at["A"].post(f"bankers/{banker['id']}/back/"))
    ok(r.step(ok(set_back(r, out)), "in"))
    r.run("3", "ABC")
    assert findings(r) == []


def test_a_train_that_has_set_back_is_cancelled_where_it_stands(railway):
    r = railway(THREE, start="12:00", unstaffed="C")
    r.run("3", "AB")
    back = ok(set_back(r, r.send("3", "B", "D")))
    refused(r.at["B"].post("stations/B/staffing/", {"staffed": False}), "section_occupied")
    ok(r.step(back, "in"))
    ok(r.order("S5", action="cancel", train="3"))
    r.sign_all()
    assert (r.alarms(), findings(r)) == (set(), [])


def test_a_new_meet_for_tomorrow_is_between_tomorrows_trains(railway):
    r = railway(LATE, FOUR, start="08:30")
    r.date = "2027-06-06"
    ok(r.move("4", "1", "B", new=True))
    r.sign_all()
    r.clock("11:00")
    r.run("4", "CB")
    r.run("1", "AB")
    r.run("4", "BA")


def test_a_new_meet_across_midnight_is_with_the_train_of_that_night(railway):
    r = railway(train("1", "A 22:00, B 22:15, C 22:30"), train("4", "C 00:30, B 00:45, A 01:00"), start="12:00")
    ok(r.move("1", "4", "B", new=True))
    assert r.orders("hold")[0]["last_date"] == "2027-06-06"


@pytest.mark.parametrize("signed", [False, True])
@pytest.mark.parametrize("station", ["", "B"])
def test_a_new_meet_goes_with_a_cancellation_and_leaves_no_train_waiting(railway, signed, station):
    r = railway(LATE, FOUR, start="10:55")
    ok(r.move("4", "1", "B", new=True))
    if signed:
        r.sign_all()
    ok(r.order("S5", action="cancel", train="1", station=station))
    r.sign_all()
    if station:
        r.run("1", "AB")
    r.run("4", "CBA")
    assert findings(r) == []


def test_a_cancelled_train_that_is_faster_than_the_book_can_run_after_all(railway):
    r = railway({**THREE, "speed": 60}, rulebook="saf-1915")
    ok(r.order("S5", action="cancel", train="3"))
    r.sign_all()
    assert "too_fast" in warned(ok(r.order("S5", action="run", train="3")))


def test_two_possessions_on_one_station_track_need_a_head_and_hear_of_each_other(railway):
    r = railway(THREE, start="10:00")
    foreman = r.hire("bas", "supervisor")
    begun(r, in_station(r, "B", "10:00", "11:00", "1"))
    in_station(r, "B", "10:00", "11:00", "2")
    vehicles = r.request("vehicles", "B", "B", "10:00", "11:00", track="1", supervisor=foreman.name)
    refused(r.possession(vehicles, "grant"), "head_supervisor_needed")
    text = order(r, ok(r.possession(vehicles, "grant", head_supervisor=r.tsm.name))["order"])["text"]
    assert "På sträckan finns också" in text
    r.sign_all()
    ok(r.possession(vehicles, "start"))
    assert findings(r) == []


def test_vehicles_inside_a_station_get_its_restriction(railway):
    r = railway(THREE, start="10:00")
    ok(r.tl.post("restrictions/", {"station": "B", "speed": 5, "cause": "Växel 2"}))
    vehicles = r.granted("vehicles", "B", "B", "10:00", "11:00")
    r.sign(vehicles["order"])
    refused(r.possession(vehicles, "start"), "receipt_missing")


def test_a_train_that_comes_into_a_station_tracks_granted_time_warns(railway):
    r = railway(ON_TRACK_1, rulebook="saf-1915", start="11:00")
    in_station(r, "B", "12:30", "13:30", "1")
    in_station(r, "C", "12:00", "13:30", "2")
    change = {"train": "3", "station": "C", "track": "2"}
    assert warned(ok(r.at["C"].post("track-changes/", change))) == {"possession_stands"}
    r.sign_all()
    r.clock("12:25")
    assert warned(ok(r.grant("3", "A", "B"))) == {"possession_stands"}


def current_off(r, a, b):
    s2 = ok(r.possession(r.request("current", a, b, "09:30", "10:30", control_centre=r.tl.name), "grant"))
    r.sign_all()
    return ok(r.possession(s2, "start"))


@pytest.mark.parametrize("signed", [False, True])
def test_word_that_the_current_is_back_is_taken_back_with_its_report(railway, signed):
    r = railway(document=built(ELECTRIC, each_section={"electrified": True}), start="09:00")
    r.run("1", "AB")
    ok(r.possession(current_off(r, "B", "C"), "clear"))
    if signed:
        r.sign_all()
    strike(r, "possession_clear")
    r.sign_all()
    assert [each["text"] for each in standing(r, "notice") if not each["withdrawal"]] == []


def test_no_crew_hears_that_the_current_is_back_while_another_s2_keeps_it_off(railway):
    r = railway(document=built(ELECTRIC, each_section={"electrified": True}), start="09:00")
    r.run("1", "AB")
    first, second = current_off(r, "B", "C"), current_off(r, "B", "C")
    ok(r.possession(first, "clear"))
    assert r.orders("notice") == []
    ok(r.possession(second, "clear"))
    assert r.crew_orders("notice") == {"1"}


def test_the_guards_change_of_track_outlives_a_cancellation_that_is_taken_back(railway):
    r = railway(THREE, rulebook="saf-1915", start="11:00")
    ok(r.crew("3", post="guard").post("track-changes/", {"train": "3", "station": "C", "track": "2"}))
    ok(r.order("S5", action="cancel", train="3"))
    r.sign_all()
    ok(r.order("S5", action="run", train="3"))
    assert "driver" in {receipt.get("post") for each in standing(r, "S11") for receipt in each["receipts"]}


def test_a_change_of_book_changes_the_words_of_what_is_open(railway):
    r = railway(THREE, rulebook="saf-1915")
    r.request("work", "A", "B", "10:00", "11:00")
    ok(r.tl.post("settings/", {"rulebook": "sao-1968"}))
    assert "A-arbete" in r.page(r.tl, "desk/").text


@pytest.mark.parametrize("book", ["saf-1915", "sao-early"])
def test_every_view_shows_the_procedures_at_once_in_the_books_words(railway, book):
    others = train("7", "C 12:10, D 12:20"), train("8", "D 13:00, C 13:15, B 13:30")
    r = railway(THREE, *others, rulebook=book, start="12:00", double="BC")
    give_key(r, "3")
    ok(set_back(r, r.send("3", "A", "B")))
    ok(r.move("7", "3", "C", new=True))
    ok(r.tl.post("single-lines/", {**BC, "cause": "Räl", "start": r.instant("12:40"), "meets_bind": True}))
    restriction = ok(r.tl.post("restrictions/", {"station": "C", "speed": 10, "cause": "Växel", "km_from": 16}))
    ok(r.tl.post("crossing-faults/", {"station": "D", "crossing": "Torget"}))
    work = begun(r, in_station(r, "B", "12:00", "13:00", "2"))
    relief = r.hire("avlosare", "station_master")
    texts = [relief.post("duties/", {"station": code}).text for code in "ABCD"]
    paths = ["state/", "alarms/", "journal/", "restrictions/", "possessions/", "forecast/", "meets/", "runs/"]
    answers = [r.tl.get(path) for path in (*paths, "print/situation/", "print/orders/", "print/graph/")]
    answers += [r.page(r.tl, path) for path in ("desk/", "orders/", "journal/")]
    answers += [r.page(person, "terminal/") for person in r.at.values()]
    answers += [r.page(r.tsm, "field/"), r.page(r.crew("3"), "crew/")]
    answers += [r.page(r.tl, "panel/train/", train=number) for number in "378"]
    keys = f"possession-{work['id']}", f"restriction-{restriction['id']}"
    answers += [r.page(r.tl, "panel/item/", key=key) for key in keys]
    answers.append(r.tl.post("proposals/", {"date": r.date}))
    assert [(each.request["PATH_INFO"], each.status_code) for each in answers if each.status_code > 201] == []
    texts += [each.text for each in answers if "pdf" not in each["Content-Type"]]
    for word in ("⟨", "andisposition", "A-arbete"):
        assert [text[max(0, text.find(word) - 60) :][:120] for text in texts if word in text] == []
    assert findings(r) == []


def test_a_possession_in_a_station_does_not_start_beside_one_that_has_overrun(railway):
    r = railway(THREE, start="09:00")
    begun(r, in_station(r, "B", "09:00", "10:00", "1"))
    foreman = r.hire("bas", "supervisor")
    second = r.request("vehicles", "B", "B", "10:00", "11:00", track="1", supervisor=foreman.name)
    ok(r.possession(second, "grant"))
    r.sign_all()
    r.clock("10:05")
    r.sign_all()
    refused(r.possession(second, "start"), "head_supervisor_needed")
    ok(r.possession(second, "start", head_supervisor=foreman.name))


def test_wagons_that_were_not_left_on_a_spur_after_all_need_no_order(railway):
    document = built(sections="AB BC CD BE")
    document["sections"][-1]["spur"] = True
    r = railway(document=document)
    trip = ok(r.at["B"].post("shuntings/", {"from": "B", "to": "E", "leader": "Lind", "minutes": 30}))
    ok(r.at["B"].post(f"shuntings/{trip['id']}/end/", {"wagons_left": "2 vagnar"}))
    strike(r, "shunting_ended")
    assert standing(r, "S11") == []


@pytest.mark.parametrize("book", ["sao-1968", "saf-1915", "toj-1950", "signals-1800s"])
@pytest.mark.parametrize(("held", "advancing", "station"), [("1", "4", "B"), ("1", "4", "A"), ("4", "1", "C")])
def test_a_new_meet_is_kept_whichever_train_is_held_and_wherever(railway, book, held, advancing, station):
    r = railway(LATE, FOUR, start="11:00", rulebook=book)
    ok(r.move(held, advancing, station, new=True))
    r.sign_all()
    assert r.meets() == {(station, "1", "4")} and r.crew_orders("S9") == {"1", "4"}
    ways = {"1": "ABC", "4": "CBA"}
    r.run(held, ways[held].partition(station)[0] + station)
    onward = station + ways[held].partition(station)[2]
    refused(r.grant(held, *onward[:2]), "meet_pending")
    r.run(advancing, ways[advancing])
    r.run(held, onward)
    assert findings(r) == []


def test_a_new_meet_whose_station_closes_can_be_undone(railway):
    r = railway(LATE, FOUR, start="10:55")
    change = ok(r.move("4", "1", "B", new=True))
    ok(r.at["B"].post("stations/B/staffing/", {"staffed": False}))
    refused(r.grant("4", "C", "A"), "meet_at_unstaffed_station")
    r.sign_all()
    ok(r.tl.post(f"meet-changes/{change['id']}/undo/"))
    r.sign_all()
    r.run("4", "CA")
    r.run("1", "AC")
    assert findings(r) == []


def test_a_new_meet_is_back_when_its_cancelled_train_runs_after_all(railway):
    r = railway(LATE, FOUR, start="08:30")
    change = ok(r.move("4", "1", "B", new=True))
    r.sign_all()
    for action in ("cancel", "run"):
        ok(r.order("S5", action=action, train="1"))
        r.sign_all()
    assert r.meets() and "möter tåg 1 i Björke" in standing(r, "S9")[-1]["text"]
    ok(r.tl.post(f"meet-changes/{change['id']}/undo/"))
    r.sign_all()
    assert r.meets() == set()
    assert [each["text"] for each in standing(r, "S9") if not each["withdrawal"] and "möter tåg" in each["text"]] == []
    r.run("4", "CBA")
    assert findings(r) == []


def test_a_restriction_in_an_unstaffed_station_reaches_extras_and_is_lifted_by_a_neighbour(railway):
    r = railway(THREE, unstaffed="B", start="09:00")
    restriction = ok(r.at["A"].post("restrictions/", {"station": "B", "speed": 10, "cause": "Växel"}))
    ok(r.order("S4", train=train("102", "C 10:00, A 10:30")))
    assert r.crew_orders("S10") == {"3", "102"}
    assert r.at["D"].post(f"restrictions/{restriction['id']}/lift/").status_code == 403
    ok(r.at["C"].post(f"restrictions/{restriction['id']}/lift/"))
    r.run("3", "ACD")
    assert findings(r) == []


def test_a_restriction_in_a_station_holds_the_train_that_stands_there(railway):
    r = railway(THREE, start="12:00")
    r.run("3", "AB")
    grant = ok(r.grant("3", "B", "C"))
    ok(r.at["B"].post("restrictions/", {"station": "B", "speed": 10, "cause": "Växel"}))
    refused(r.step(grant, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(grant, "out"))
    assert (r.alarms(), findings(r)) == (set(), [])


def test_a_station_masters_order_holds_a_train_at_its_origin(railway):
    r = railway(THREE, start="11:50")
    ok(r.at["A"].post("orders/", {"form": "S11", "train": "3", "text": "Stanna vid km 4"}))
    refused(r.step(ok(r.grant("3", "A", "B")), "out"), "receipt_missing")
    assert findings(r) == []


def test_meets_that_bind_are_told_to_the_crew_that_a_later_extra_meets(railway):
    r = railway(train("2", "B 11:05, A 11:20"), double="AB", start="10:00")
    ok(r.tl.post("single-lines/", {**AB, "cause": "Rälsbyte", "meets_bind": True}))
    r.sign_all()
    ok(r.order("S4", train=train("101", "A 11:00, B 11:15")))
    r.clock("10:01")
    told = [each["text"].splitlines()[-1] for each in r.orders("S7")[2:]]
    assert sorted(told) == ["Tåget möter tåg 101 i Björke.", "Tåget möter tåg 2 i Björke."]
    r.sign_all()
    r.run("101", "AB")
    r.run("2", "BA")
    assert findings(r) == []
