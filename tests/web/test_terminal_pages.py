from accounts.models import User
from tests.support.railway import THREE, ok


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
