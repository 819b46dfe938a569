"""Stations on the telephone, stations that crews work, and signing for several posts."""

from tests.books.steps import findings
from tests.support.railway import ONE, THREE, TWO, line, ok, refused, train, warned
from tests.telephone.alone import accepting, alone, crew_worked


def test_an_order_is_signed_once_for_ones_own_posts_and_read_back_by_the_others(railway):
    r = alone(railway, THREE, by_telephone="C")
    order = {"id": r.granted("work", "A", "D", "15:00", "16:00")["order"]}
    ok(r.tsm.post("own-receipts/", {"orders": [order["id"]]}))
    signed = ok(r.tl.post("own-receipts/", {"orders": [order["id"]]}))["receipts"]
    (left,) = [receipt for receipt in ok(r.tl.get(f"orders/{order['id']}/"))["receipts"] if not receipt["signed_at"]]
    assert (len(signed), left["station"]) == (3, "C")
    assert r.tl.post("own-receipts/", {"orders": [order["id"]]}).status_code == 403
    assert "Repeterad: Tkl Carlsro, Carlsro" in r.page(r.tl, "desk/").text
    ok(r.tl.post(f"receipts/{left['id']}/sign/"))
    text = r.journal("receipt_signed")[-1]["text"]
    assert "Tkl Carlsro" in text and "tl" in text and "telefon" in text


def test_a_neighbour_enters_the_steps_of_a_station_on_the_telephone(railway):
    r = railway(THREE, start="12:00", unstaffed="B")
    ok(accepting(r.at["A"], "duties/", {"station": "B", "by_telephone": "Vakten", "staffed": True}))
    r.at["B"] = r.at["A"]
    r.run("3", "ABC")
    assert ["Vakten" in entry["text"] for entry in r.journal("train_in")] == [True, False]
    assert r.tsm.post("duties/", {"station": "B", "by_telephone": "Vakten"}).status_code == 403


def test_the_grants_for_a_meet_of_crews_say_who_enters_first(railway):
    r = crew_worked(railway, ONE, TWO, start="09:00")
    r.run("2", "DC")
    first, second = r.send("1", "A", "B"), r.send("2", "C", "B")
    one, two = (entry["text"] for entry in r.journal("clearance_granted")[1:])
    assert "går in först" in one and "Stanna utanför Björke tills tåg 1" in two
    assert "Stanna utanför" in r.page(r.crew("2"), "crew/").text
    # A true report always leads on.
    assert "out_of_order" in warned(ok(r.step(second, "in")))
    ok(r.step(first, "in"))
    r.run("1", "BCD")
    r.run("2", "BA")
    assert findings(r) == []


def test_crews_do_not_meet_on_one_track_or_fill_more_tracks_than_there_are(railway):
    document = line(ONE, TWO, unstaffed="ABCD")
    for station in document["stations"]:
        station |= {"crew_reports": True, "tracks": ["1"] if station["code"] == "B" else ["1", "2"]}
    r = railway(document=document, start="09:00")
    r.at = dict.fromkeys("ABCD", r.tl)
    r.run("2", "DC")
    r.send("1", "A", "B")
    assert r.grant("2", "C", "B").status_code == 409

    five = train("5", "A 09:17, B 09:32")
    r = crew_worked(railway, ONE, TWO, five, start="09:00")
    r.run("2", "DCB")
    r.run("1", "AB")
    refused(r.grant("5", "A", "B"), "station_full")


def test_a_master_takes_over_from_the_crews_and_hands_back(railway):
    r = crew_worked(railway, THREE, start="12:00")
    crew, leg = r.crew("3"), r.send("3", "A", "B")
    master = r.hire("tkl", "station_master")
    ok(accepting(master, "duties/", {"station": "B", "staffed": True}))
    assert [who.post(f"clearances/{leg['id']}/in/").status_code for who in (crew, r.tl, master)] == [403, 403, 200]
    ok(master.post("stations/B/staffing/", {"staffed": False}))
    r.run("3", "BC")
    assert findings(r) == []


def test_the_desk_names_a_crew_that_has_no_account_and_rings_it_in_danger(railway):
    r = crew_worked(railway, ONE, THREE, start="09:00")
    named = {"train": "1", "name": "Föraren", "telephone": "070-12", "more_trains": ["3"]}
    assert r.tsm.post("crews/", named).status_code == 403
    ok(r.tl.post("crews/", named))
    assert [(c["train"], c["name"], c["person"]) for c in r.tl.all("crews/")] == [(n, "Föraren", "") for n in "13"]
    r.send("1", "A", "B")
    ok(r.tl.post("obstructions/", {"from": "A", "to": "B", "cause": "Träd"}))
    assert 'href="tel:07012"' in r.page(r.tl, "desk/").text


def test_crew_reports_survives_the_railway_document(railway):
    r = crew_worked(railway, THREE, codes="BC")
    stations = ok(r.tl.get("export/railway.json"))["stations"]
    assert [station.get("crew_reports", False) for station in stations] == [False, True, True, False]
