from accounts.models import User
from tests.support.railway import THREE, ok, train


def test_a_reopened_station_sees_the_train_that_runs_through_it(railway):
    r = railway(THREE, start="11:58")
    ok(r.at["B"].post("stations/B/staffing/", {"staffed": False}))
    r.send("3", "A", "C")
    seen = ok(r.at["B"].get("stations/B/reopen/"))["digest"]
    ok(r.at["B"].post("stations/B/reopen/", {"seen": seen}))
    assert "Går igenom utan tåganmälan här" in r.page(r.at["B"], "terminal/").text


def test_a_receipt_taken_by_telephone_shows_whose_it_is(railway, client):
    r = railway(THREE)
    order = ok(r.tl.get(f"orders/{r.granted('work', 'A', 'B', '10:00', '10:30')['order']}/"))
    receipt = next(each for each in order["receipts"] if each.get("station") == "B")
    client.force_login(User.objects.get(username=r.tl.name), "django.contrib.auth.backends.ModelBackend")
    address = {"path": f"receipts/{receipt['id']}/telephone/"}
    page = client.get(f"/r/{r.slug}/form/", address, headers={"Accept-Language": "sv"})
    assert "Till Björke\nA-arbete" in page.text


def test_a_meet_is_ticked_off_once_the_other_train_is_in(railway):
    r = railway(start="08:58")
    r.run("1", "AB")
    assert "möter tåg 2 i Björke" in r.page(r.at["B"], "terminal/").text
    r.run("2", "DCB")
    page = r.page(r.at["B"], "terminal/").text
    assert "mötande tåg 2 är inne" in page
    assert "möter tåg 2" not in page


def test_a_meet_is_not_offered_at_places_that_the_late_train_has_left(railway):
    r = railway(
        train("1", "A 09:00, B 09:10, C 09:20-09:25, D 09:35"), train("2", "D 09:10, C 09:22, B 09:35, A 09:45")
    )
    r.run("1", "AB")
    panel = r.page(r.tl, "panel/meet/?train=1&other=2&post=desk").text
    assert "Flytta till Björke" in panel
    assert "Flytta till Alvik" not in panel


def test_the_latest_entries_are_the_station_s_own_and_show_corrections(railway):
    r = railway(start="08:58")
    sent = r.send("1", "A", "B")
    r.send("2", "D", "C")
    ok(r.at["A"].post(f"clearances/{sent['id']}/correct/", {"reason": "Står kvar"}))
    latest = r.page(r.at["A"], "terminal/").text.partition('id="recent"')[2]
    assert "<s>Tåg 1 ut</s>" in latest
    assert "Tåg 2 ut" not in latest
