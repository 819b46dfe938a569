"""Keepers: their notices, their page, and the train's order when they were not reached (Säo 1968 § 34:3–6)."""

import pytest

from dispatch.models.people import Membership
from tests.support.railway import ONE, THREE, TWO, line, ok, refused, train

EXTRA = train("901", "A 10:10, B 10:25-10:26, C 10:42")


@pytest.fixture
def kept(railway):
    """A railway with a kept crossing a quarter of the way from B to C."""

    def make(*trains, kind="keeper", hired=True, **more):
        document = line(*trains, **more)
        crossing = {"name": "Byvägen", "km": 10, "kind": kind, "keeper": f"{document['slug']}-vakt"}
        document["sections"][1]["crossings"] = [crossing]
        r = railway(document=document, start="2027-06-04T23:00")
        r.keeper = r.hire("vakt", "keeper") if hired else None
        r.clock("08:30")
        return r

    return make


def notice(r):
    return r.orders("notice")[-1]


def not_the_keeper(receipt):
    return "person" not in receipt


def delay(r, minutes):
    ok(r.tl.post("delays/", {"train": "3", "station": "A", "minutes": minutes}))


def cautions(r):
    return [((o["receipts"] or o["lapsed"])[0]["train"], o["state"]) for o in r.orders("S10")]


@pytest.mark.clause("sao-1968 34:3/notices", "sao-1968 34:4/daily", "sao-1968 34:4/fetch")
def test_the_daily_notice_says_nothing_or_what_is_known(kept):
    r = kept()
    assert notice(r)["text"].endswith("\nIntet.")
    assert [receipt["person"] for receipt in notice(r)["receipts"]] == [r.keeper.name]
    r.run("1", "AB")
    ok(r.tl.post("orders/", {"form": "S4", "date": "2027-06-06", "train": EXTRA}))
    assert len(r.orders("notice")) == 1 and not r.alarms() and not cautions(r)
    r.date = "2027-06-06"
    r.clock("00:01")
    assert "Extratåg 901 Björke–Carlsro 10:26–10:42." in notice(r)["text"]
    assert ok(r.keeper.post(f"keepers/{r.keeper.name}/notice/"))["id"] == notice(r)["id"]
    assert r.tsm.post(f"keepers/{r.keeper.name}/notice/").status_code == 403


@pytest.mark.clause("sao-1968 34:4/daily")
def test_at_a_set_hour_the_daily_notice_covers_the_next_day(kept):
    r = kept(THREE, figures={"daily_notice": 6 * 60})
    ok(r.tl.post("orders/", {"form": "S4", "date": "2027-06-06", "train": EXTRA}))
    r.clock("17:59")
    morning = notice(r)
    assert "901" not in morning["text"]
    r.clock("18:00")
    evening = notice(r)
    assert "Extratåg 901 Björke–Carlsro 2027-06-06 10:26–10:42." in evening["text"]
    r.sign_all()
    r.date = "2027-06-06"
    r.clock("10:00")
    r.sign_all(not_the_keeper)
    r.run("901", "ABC")
    assert notice(r)["id"] == evening["id"] and not cautions(r)
    assert "Extratåg 901" in r.page(r.keeper, "keeper/").text


def test_a_keeper_who_has_left_the_staff_is_sent_nothing(kept):
    r = kept(THREE, figures={"daily_notice": 60})
    Membership.objects.filter(user__username=r.keeper.name).delete()
    sent = len(r.orders("notice"))
    r.clock("23:00")
    assert len(r.orders("notice")) == sent


def test_a_train_that_has_passed_leaves_the_keepers_list_but_keeps_its_section(kept):
    r = kept(THREE, unstaffed="C")
    path, body = f"keepers/{r.keeper.name}/passed/", {"crossing": "Byvägen", "train": "3"}
    r.run("3", "AB")
    refused(r.keeper.post(path, body), "wrong_state")
    r.send("3", "B", "D")
    assert 'data-train="3"' in r.page(r.keeper, "keeper/").text
    assert r.tl.post(path, body).status_code == 403
    assert ok(r.keeper.post(path, body))["passed"]
    assert 'data-train="3"' not in r.page(r.keeper, "keeper/").text
    assert [section["state"] for section in ok(r.tl.get("state/"))["sections"]] == ["free", "occupied", "occupied"]


@pytest.mark.clause("sao-1968 34:3/notices", "sao-1968 34:3/delays", "sao-1968 34:5/later")
def test_later_notices_carry_delays_cancellations_and_moved_meets(kept):
    r = kept()
    for minutes, notices in ((10, 1), (11, 2), (21, 2), (22, 3)):
        delay(r, minutes)
        assert len(r.orders("notice")) == notices
    assert [order["state"] for order in r.orders("notice")] == ["withdrawn", "withdrawn", "issued"]
    r.sign_all()
    ok(r.move("2", "1", "C"))
    r.sign_all()
    assert "Tåg 1 och 2 möts i Carlsro i stället för i Björke.\nSom förut: Tåg 3" in notice(r)["text"]
    ok(r.order("S5", action="cancel", train="3"))
    assert "Tåg 3 Björke–Carlsro 12:16–12:31 är inställt." in notice(r)["text"]


@pytest.mark.parametrize("book", ["sao-1968", "saf-1915", "sao-early", "toj-1950", "signals-1800s"])
@pytest.mark.clause("sao-1968 34:6/extra")
def test_an_extra_that_the_keeper_has_not_signed_for_is_held_for_its_s10(kept, book):
    r = kept(THREE, rulebook=book)
    ok(r.order("S4", train=EXTRA))
    r.sign_all(not_the_keeper)
    clearance = ok(r.grant("901", "A", "B"))
    [caution] = r.orders("S10")
    assert "Byvägen (km 10)" in caution["text"]
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign(caution["id"])
    ok(r.step(ok(r.step(clearance, "out")), "in"))
    r.run("901", "BC")
    assert cautions(r) == [("901", "complete")]


@pytest.mark.clause("sao-1968 34:6/extra")
def test_the_s10_falls_away_when_a_station_reaches_the_keeper(kept):
    r = kept(THREE)
    ok(r.order("S4", train=EXTRA))
    r.sign_all(not_the_keeper)
    clearance = ok(r.grant("901", "A", "B"))
    assert "Vakten vid Byvägen är inte nådd" in r.page(r.at["B"], "terminal/").text
    assert "notice" in [item["kind"] for item in r.tl.all("stations/C/open/")]
    path = f"receipts/{notice(r)['receipts'][0]['id']}/telephone/"
    ok(r.at["B"].post(path, {"received_by": "Vakten", "read_back": True}))
    assert cautions(r) == [("901", "withdrawn")]
    ok(r.step(clearance, "out"))


@pytest.mark.clause("sao-1968 34:6/close-by")
def test_a_keeper_without_an_account_is_never_reached_and_a_train_close_by_is_told_too(kept):
    r = kept(train("7", "B 10:12, C 10:22"), THREE, hired=False)
    ok(r.order("S4", train=EXTRA))
    r.sign_all()
    ok(r.grant("7", "B", "C"))
    ok(r.grant("901", "A", "B"))
    assert cautions(r) == [("7", "issued"), ("901", "issued")] and not r.orders("notice")


@pytest.mark.parametrize("signed", [True, False])
@pytest.mark.clause("sao-1968 34:6/lessened-delay")
def test_a_lessened_delay_needs_the_keeper_or_an_order(kept, signed):
    r = kept(THREE)
    delay(r, 40)
    if signed:
        r.sign_all()
    r.clock("12:20")
    r.run("3", "AB")
    clearance = ok(r.grant("3", "B", "C"))
    assert refused(r.step(clearance, "out"), "keeper_not_told")["rule"] == "Säo 1968 § 34:6"
    delay(r, 4)
    assert "Gäller inte längre: Tåg 3" in notice(r)["text"]
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all(not_the_keeper)
    ok(r.step(clearance, "out"))


def test_a_train_that_runs_after_all_is_news_like_an_extra(kept):
    r = kept(THREE)
    ok(r.order("S5", action="cancel", train="3"))
    r.sign_all()
    ok(r.order("S5", action="run", train="3"))
    r.sign_all(not_the_keeper)
    ok(r.grant("3", "A", "B"))
    assert cautions(r) == [("3", "issued")]


@pytest.mark.clause("sao-1968 34:3/notices", "sao-1968 34:6/single-line")
def test_single_line_working_and_its_end_reach_the_keeper_or_the_train(kept):
    trains = train("7", "B 09:00, C 09:15"), train("8", "C 09:30, B 09:45"), train("9", "B 10:00, C 10:15")
    r = kept(*trains, double="BC")
    working = ok(r.tl.post("single-lines/", {"from": "B", "to": "C", "cause": "Rälsbrott"}))
    assert "Enkelspårsdrift" in notice(r)["text"]
    for number, way in (("7", "BC"), ("8", "CB")):
        r.sign_all(not_the_keeper)
        clearance = ok(r.grant(number, *way))
        r.sign_all(not_the_keeper)
        ok(r.step(ok(r.step(clearance, "out")), "in"))
    assert cautions(r) == [("7", "complete")]
    r.sign_all()
    ok(r.tl.post(f"single-lines/{working['id']}/end/"))
    r.sign_all(not_the_keeper)
    assert "Gäller inte längre: Enkelspårsdrift" in notice(r)["text"]
    ok(r.grant("9", "B", "C"))
    assert cautions(r)[1:] == [("9", "issued")]


@pytest.mark.parametrize(
    ("book", "kind", "close_at", "rule"),
    [
        ("saf-1915", "keeper", "12:15", "Säf 1915 § 16"),
        ("sao-1968", "bridge", "12:05", "Äldre säo § 15:5"),
        ("sao-early", "keeper", "12:12", "Äldre säo § 16:4"),
    ],
)
@pytest.mark.clause("saf-1915 16/closing", "sao-early 16:4/closing")
def test_when_to_close(kept, book, kind, close_at, rule):
    r = kept(train("3", "A 12:00, B 12:15-12:16, C 12:32", category="goods"), kind=kind, rulebook=book)
    [row] = r.keeper.all(f"keepers/{r.keeper.name}/trains/")
    assert (row["passes_at"][11:16], row["close_at"][11:16], row["rule"]) == ("12:20", close_at, rule)
    assert r.page(r.keeper).url.endswith("/keeper/")
    assert close_at in r.page(r.keeper, "keeper/").text


def test_the_time_to_close_follows_the_train(kept):
    r = kept(ONE, TWO)

    def times():
        return {row["train"]: row["passes_at"][11:16] for row in r.keeper.all(f"keepers/{r.keeper.name}/trains/")}

    assert times() == {"2": "09:12", "1": "09:23"}
    r.run("2", "DC")
    r.clock("09:08")
    clearance = r.send("2", "C", "B")
    assert times()["2"] == "09:19"
    ok(r.step(clearance, "in"))
    assert list(times()) == ["1"]
