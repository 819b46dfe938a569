import pytest

from tests.support.railway import ONE, THREE, line, ok, refused, train, warned

BOOKS = ["sao-1968", "saf-1915", "sao-early", "toj-1950", "signals-1800s"]


def text_of(r, possession):
    return ok(r.tl.get(f"orders/{possession['order']}/"))["text"]


def asking(r, who, **more):
    body = {"kind": "work", "from": "A", "to": "B", "start": r.instant("10:00"), "end": r.instant("11:00"), **more}
    return who.post("possessions/", body)


def extra(r, times):
    return r.order("S4", train=train("91", times))


@pytest.mark.parametrize(
    ("rulebook", "margins"),
    [
        ("sao-1968", dict.fromkeys(("work", "vehicles", "trolley"), (5, "Säo 1968 § 29:2"))),
        ("toj-1950", {"work": (5, "Säo 1968 § 29:2")}),
        ("signals-1800s", {"vehicles": (5, "Säo 1968 § 29:2")}),
        ("sao-early", {"work": (5, "Äldre säo § 18:10")}),
        (
            "saf-1915",
            {
                "work": (10, "Säf 1915 § 22:3"),
                "vehicles": (15, "Säf 1915 § 29:1"),
                "trolley": (15, "Tågledare: a trolley with a possession"),
            },
        ),
    ],
)
@pytest.mark.clause(
    "sao-1968 29:2/margin",
    "sao-1968 29:2/extras",
    "saf-1915 22:3/margin",
    "saf-1915 29:1/margin",
    "sao-early 18:10/margin",
)
def test_each_books_margin_on_both_sides_and_both_ways(railway, rulebook, margins):
    r = railway(THREE, rulebook=rulebook)
    for kind, (minutes, rule) in margins.items():
        late = r.request(kind, "A", "B", "11:00", f"11:{61 - minutes}")
        assert refused(r.possession(late, "grant"), "margin_too_short")["rule"] == rule
        ok(r.possession(r.granted(kind, "A", "B", "11:00", f"11:{60 - minutes}"), "withdraw"))
    r.granted(kind, "A", "B", "14:00", "15:00")
    refused(extra(r, f"B 15:{minutes - 1:02}, A 15:40"), "possession_in_the_way")
    ok(extra(r, f"B 15:{minutes:02}, A 15:40"))


@pytest.mark.clause("sao-early 15:5/early-running")
def test_a_goods_train_may_run_early_under_the_early_book(railway):
    r = railway(train("5", "A 12:00, B 12:15", category="goods"), rulebook="sao-early")
    refused(r.possession(r.request("work", "A", "B", "11:00", "11:53"), "grant"), "margin_too_short")
    r.granted("work", "A", "B", "11:00", "11:52")


def test_a_railways_own_figures_count_everywhere(railway):
    r = railway(THREE, figures={"margin_work": 20, "train_overdue": 10})
    reason = refused(r.possession(r.request("work", "A", "B", "11:00", "11:41"), "grant"), "margin_too_short")
    assert reason["rule"].startswith("Tågledare")
    assert r.tl.all("gaps/", **{"from": "A", "to": "B"})[0]["end"][11:16] == "11:40"
    r.granted("work", "A", "B", "14:00", "15:00")
    refused(extra(r, "B 15:19, A 15:40"), "possession_in_the_way")
    r.clock("12:00")
    r.send("3", "A", "B")
    r.clock("12:24")
    assert "train_overdue" not in r.alarms()
    r.clock("12:25")
    assert "train_overdue" in r.alarms()


def test_an_unstaffed_station_joins_the_sections(railway):
    r = railway(THREE, unstaffed="B", start="11:00")
    # The train is booked off C at 12:32, but holds B–C from the moment it leaves A.
    refused(r.possession(r.request("work", "B", "C", "11:00", "11:58"), "grant"), "margin_too_short")
    work = r.granted("work", "B", "C", "11:00", "11:55")
    assert {x.get("station") for x in r.orders("S1")[0]["receipts"]} == {"A", "C", None}
    r.sign_all()
    ok(r.possession(work, "start", r.at["A"]))
    refused(r.grant("3", "A", "C"), "section_blocked")


def test_midnight(railway):
    r = railway(train("7", "A 24:10, B 24:25"), train("8", "B 00:50, A 01:05"), start="23:00")
    refused(r.possession(r.request("work", "A", "B", "23:00", "2027-06-06T00:06"), "grant"), "margin_too_short")
    refused(
        r.possession(r.request("work", "A", "B", "2027-06-06T00:30", "2027-06-06T01:00"), "grant"), "train_in_the_way"
    )
    r.started("work", "A", "B", "23:00", "2027-06-06T00:05")
    r.clock("2027-06-06T00:06")
    assert "clear_report_overdue" in r.alarms()
    refused(r.grant("7", "A", "B"), "section_blocked")


def test_one_track_of_two(railway):
    r = railway(train("1", "A 12:00, B 12:15"), train("2", "B 10:20, A 10:35"), double="AB", start="10:00")
    refused(r.possession(r.request("work", "A", "B", "10:00", "11:00"), "grant"), "train_in_the_way")
    work = ok(r.possession(r.request("work", "A", "B", "10:00", "11:00", one_track=True), "grant"))
    r.sign_all()
    ok(r.possession(work, "start"))
    r.run("2", "BA")
    refused(r.grant("1", "A", "B"), "section_blocked")


@pytest.mark.parametrize("rulebook", BOOKS)
@pytest.mark.clause("sao-1968 29:7/all-ended")
def test_hok_no_start_against_a_train_and_challow_no_train_until_all_are_clear(railway, rulebook):
    r = railway(train("1", "A 09:00, B 09:15"), train("3", "A 12:00, B 12:15"), sections="AB", rulebook=rulebook)
    movement = r.granted("vehicles", "B", "A", "09:30", "10:30")
    r.sign_all()
    r.clock("09:30")
    late = r.send("1", "A", "B")
    refused(r.possession(movement, "start"), "section_occupied")
    ok(r.step(late, "in"))
    ok(r.possession(movement, "start"))
    trolley = r.started("trolley", "A", "B", "09:30", "10:30", head_supervisor=r.tsm.name)
    ok(r.possession(movement, "clear"))
    ok(r.possession(movement, "end"))
    assert "fortfarande avstängd" in r.journal("possession_ended")[0]["text"]
    refused(r.grant("3", "A", "B"), "section_blocked")
    ok(r.possession(trolley, "clear"))
    ok(r.possession(trolley, "end"))
    ok(r.grant("3", "A", "B"))


@pytest.mark.clause("sao-1968 29:1/behind", "sao-1968 29:5/passed")
def test_behind_a_train_needs_its_order_its_departure_and_the_supervisors_word(railway):
    r = railway(THREE, start="11:50")
    work = ok(r.possession(r.request("work", "A", "B", "12:05", "13:00", behind="3"), "grant"))
    assert r.crew_orders("S10") == {"3"}
    r.sign_all()
    refused(r.possession(work, "passed", r.tsm), "wrong_state")
    refused(r.possession(work, "start"), "section_occupied")
    out = r.send("3", "A", "B")
    assert "29:5" in refused(r.possession(work, "start"), "section_occupied")["rule"]
    assert "Hela tåg 3 har passerat" in r.page(r.tsm, "field/").text
    ok(r.possession(work, "passed", r.tsm))
    ok(r.possession(work, "start"))
    ok(r.step(out, "in"))
    assert "train_endangered" not in r.alarms()


def test_hok_behind_a_train_is_never_against_it(railway):
    r = railway(train("1", "A 09:00, B 09:15-11:00, A 11:15"), sections="AB", start="09:00")
    against = asking(r, r.tsm, kind="vehicles", behind="1", start=r.instant("09:05"), **{"from": "B", "to": "A"})
    assert against.status_code == 400
    movement = ok(r.possession(r.request("vehicles", "A", "B", "09:05", "10:00", behind="1"), "grant"))
    r.sign_all()
    r.run("1", "AB")
    ok(r.possession(movement, "passed", r.tsm))
    r.send("1", "B", "A")
    refused(r.possession(movement, "start"), "section_occupied")


@pytest.mark.clause("sao-1968 29:4/train-ahead")
def test_behind_a_train_that_is_out_waits_for_the_crew_to_be_rung(railway):
    r = railway(THREE, start="12:00", discipline="relaxed")
    r.send("3", "A", "B")
    work = ok(r.possession(r.request("work", "A", "B", "12:05", "13:00", behind="3"), "grant"))
    r.sign(work["order"])
    ok(r.possession(work, "passed", r.tsm))
    refused(r.possession(work, "start"), "receipt_missing")
    r.sign_all()
    ok(r.possession(work, "start"))


@pytest.mark.clause("sao-1968 29:7/head-reports")
def test_an_overrun_makes_two_share_and_the_head_reports_for_both(railway):
    r = railway(THREE, start="10:00")
    head = r.hire("chef", "supervisor")
    first, second = r.started("work", "A", "B", "10:00", "10:30"), r.granted("trolley", "A", "B", "10:30", "11:00")
    r.sign_all()
    r.clock("10:35")
    refused(r.possession(second, "start"), "head_supervisor_needed")
    ok(r.possession(second, "start", head_supervisor=head.name))
    assert r.possession(first, "clear").status_code == 403
    ok(r.possession(first, "clear", head))


@pytest.mark.clause("sao-1968 29:23/one-possession", "sao-1968 29:23/two-supervisors")
def test_a_large_gang_has_two_supervisors(railway):
    r = railway(THREE, start="10:00")
    second = r.hire("fordon", "supervisor")
    assert asking(r, r.tsm, vehicle_supervisor=r.tsm.name).status_code == 400
    gang = ok(r.possession(ok(asking(r, r.tsm, vehicle_supervisor=second.name)), "grant"))
    assert "Storlagsarbete" in text_of(r, gang) and "Huvudtillsyningsman: tsm" in text_of(r, gang)
    r.sign(gang["order"], only=lambda receipt: receipt.get("person") != second.name)
    refused(r.possession(gang, "start"), "receipt_missing")
    r.sign_all()
    ok(r.possession(gang, "start"))


@pytest.mark.clause("sao-1968 29:6/key")
def test_not_clear_while_a_key_is_out(railway):
    r = railway(THREE, start="10:00")
    work = r.started("vehicles", "A", "B", "10:00", "11:00")
    key = ok(r.tl.post("keys/", {"number": "K16-2", "station": "A"}))
    ok(r.at["A"].post(f"keys/{key['id']}/issue/", {"holder": "tsm", "possession": work["id"]}))
    assert "K16-2" in refused(r.possession(work, "clear"), "key_out")["detail"]
    ok(r.at["A"].post(f"keys/{key['id']}/return/"))
    ok(r.possession(work, "clear"))


def test_extension_is_asked_for_and_early_end_frees_the_time(railway):
    r = railway(THREE, start="10:00")
    work = r.started("work", "A", "B", "10:00", "11:00")
    ok(r.possession(work, "ask-extension", r.tsm, end=r.instant("11:58")))
    assert "Bevilja ny sluttid" in r.page(r.tl, "desk/").text
    r.clock("11:01")
    assert "clear_report_overdue" in r.alarms()
    refused(r.possession(work, "extend", end=r.instant("11:58")), "margin_too_short")
    assert ok(r.possession(work, "refuse"))["state"] == "started"
    ok(r.possession(work, "extend", end=r.instant("11:50")))
    assert "clear_report_overdue" not in r.alarms()
    refused(extra(r, "B 11:20, A 11:35"), "possession_in_the_way")
    ok(r.possession(work, "clear"))
    ok(r.possession(work, "end"))
    ok(extra(r, "B 11:20, A 11:35"))
    assert "issued" not in {order["state"] for order in r.orders("S1")}


@pytest.mark.clause("saf-1915 29:1/brakes")
def test_a_vehicle_movements_conditions(railway):
    r = railway(THREE, rulebook="saf-1915", gauge="narrow", start="10:00")
    refused(r.possession(ok(asking(r, r.tsm, kind="vehicles", passengers=True)), "grant"), "no_passengers")
    refused(r.possession(ok(asking(r, r.tsm, kind="vehicles", axles=10, braked_axles=3)), "grant"), "too_few_brakes")
    movement = ok(r.possession(ok(asking(r, r.tsm, kind="vehicles", axles=12, braked_axles=4)), "grant"))
    assert all(words in text_of(r, movement) for words in ("Sth 30", "Inga resande", "1/3", "Infart"))
    r.sign_all()
    ok(r.possession(movement, "start"))
    assert r.possession(movement, "admit", r.at["C"], station="C").status_code == 400
    assert ok(r.possession(movement, "admit", r.at["B"], station="B"))["admitted_to"] == "B"


@pytest.mark.clause("sao-1968 29:3/locomotive")
def test_no_possession_past_a_crewed_locomotive(railway):
    r = railway(train("9", "E 10:00, B 10:15-10:30, E 10:45"), sections="AB BC BE", start="09:00")
    refused(r.possession(r.request("vehicles", "A", "C", "10:00", "11:00"), "grant"), "locomotive_in_the_way")
    r.started("vehicles", "A", "C", "09:00", "09:50")
    assert "29:3" in refused(r.grant("9", "E", "B"), "section_blocked")["rule"]


def test_no_start_through_a_junction_that_a_train_is_bound_for(railway):
    r = railway(train("9", "E 10:00, B 10:15"), sections="AB BC BE", start="10:00")
    movement = r.granted("vehicles", "A", "C", "10:20", "11:00")
    r.sign_all()
    late = r.send("9", "E", "B")
    r.clock("10:20")
    assert "29:3" in refused(r.possession(movement, "start"), "section_occupied")["rule"]
    ok(r.step(late, "in"))
    ok(r.possession(movement, "start"))


def test_missing_receipts_are_named_in_one_sentence(railway):
    r = railway(THREE, start="10:00")
    [reason] = r.possession(r.granted("work", "A", "B", "10:00", "11:00"), "start").json()["reasons"]
    assert "by Alvik, Björke, tsm." in reason["detail"]


def test_vehicles_wait_for_their_order_about_a_restriction(railway):
    r = railway(THREE, start="10:00")
    movement = r.granted("vehicles", "A", "B", "10:00", "11:00")
    r.sign_all()
    ok(r.tl.post("restrictions/", {"from": "A", "to": "B", "speed": 10, "cause": "Solkurva"}))
    assert "S10" in refused(r.possession(movement, "start"), "receipt_missing")["detail"]
    r.sign_all()
    ok(r.possession(movement, "start"))


def test_the_supervisor_sees_what_was_refused_and_why(railway):
    r = railway(THREE, start="10:00")
    ok(r.possession(r.request("work", "C", "D", "10:00", "10:30"), "refuse", reason="Växling pågår"))
    work = r.started("work", "A", "B", "10:00", "11:00")
    ok(r.possession(work, "ask-extension", r.tsm, end=r.instant("11:30")))
    ok(r.possession(work, "refuse"))
    page = r.page(r.tsm, "field/").text
    assert "avslagen: Växling pågår" in page and "Ny sluttid avslagen" in page
    r.clock("10:31")
    assert "Växling pågår" not in r.page(r.tsm, "field/").text


def test_a_request_that_does_not_fit_still_asks_the_desk_for_an_answer(railway):
    r = railway()
    work = r.request("work", "A", "B", "08:40", "13:00")
    page = r.page(r.tl, "desk/").text
    assert f'data-key="possession-{work["id"]}" data-sounds="ask"' in page
    assert "Sluta senast 08:55" in page and "Sluta senast 11:55" not in page
    assert all(f"Tåg {number} har " in page for number in "123")


def test_under_saf_an_extra_that_becomes_the_next_train_gets_the_s1(railway):
    r = railway(THREE, rulebook="saf-1915", start="10:00")
    r.granted("work", "A", "B", "10:00", "11:00")
    assert r.crew_orders("S1") == {"3"}
    ok(extra(r, "A 11:20, B 11:35"))
    assert r.crew_orders("S1") == {"3", "91"}


@pytest.mark.parametrize(("answers", "ordered"), [(False, 1), (True, 0)])
def test_toj_supervisor_is_ordered_where_a_keeper_was_not_told(railway, answers, ordered):
    document = line(ONE, THREE, rulebook="toj-1950")
    document["sections"][0]["crossings"] = [
        {"name": "Kvarnvägen", "kind": "keeper", "keeper": f"{document['slug']}-vakt"}
    ]
    r = railway(document=document, start="10:00")
    keeper = r.hire("vakt", "keeper")
    movement = ok(r.possession(ok(asking(r, r.tsm, kind="vehicles", answers_for_crossings=answers)), "grant"))
    assert ("ansvarar för vägkorsningarna" in text_of(r, movement)) == answers
    r.sign(movement["order"], only=lambda receipt: receipt.get("person") != keeper.name)
    for s10 in r.orders("S10"):
        r.sign(s10["id"])
    ok(r.possession(movement, "start"))
    assert sum("Kvarnvägen" in order["text"] for order in r.orders("S10")) == ordered


def test_viewers_and_strangers(railway):
    r, other = railway(THREE), railway(THREE)
    viewer = r.hire("gäst", "viewer")
    assert asking(r, viewer).status_code == 403
    assert asking(r, r.tl, supervisor=viewer.name).status_code == 400
    assert asking(r, r.tl, supervisor=other.tsm.name).status_code == 400
    work = ok(asking(r, r.tsm))
    assert r.possession(work, "grant", head_supervisor=viewer.name).status_code == 400
    for step in ("grant", "refuse", "withdraw", "start", "clear", "end", "passed", "current-on"):
        assert r.possession(work, step, viewer).status_code == 403
        assert other.possession(work, step, other.tl).status_code == 404


def test_a_late_train_is_mentioned_and_kept_out_of_the_gaps(railway):
    r = railway(THREE, start="12:20")
    ok(r.tl.post("delays/", {"train": "3", "station": "A", "minutes": 40}))
    assert r.tl.all("gaps/", **{"from": "A", "to": "B"})[0]["start"][11:16] == "12:55"
    assert "late_train" in warned(r.granted("work", "A", "B", "12:20", "13:00"))


@pytest.mark.clause("sao-1968 29:2/standing")
def test_standing_possessions(railway):
    document = line(THREE)
    every_sunday = {"from": "A", "to": "B", "days": "S", "supervisor": f"{document['slug']}-tsm"}
    document["standing_possessions"] = [
        {**every_sunday, "start": "10:00", "end": "11:00"},
        {**every_sunday, "start": "11:30", "end": "12:30"},
        {"from": "C", "to": "D", "start": "14:00", "end": "15:00"},
    ]
    r = railway(document=document)
    refused(
        r.tl.post("orders/", {"form": "S4", "date": "2027-06-06", "train": train("91", "A 10:30, B 10:45")}),
        "possession_in_the_way",
    )
    [unnamed] = r.tl.all("standing-possessions/")
    assert "Utse tillsyningsman" in r.page(r.tsm, "field/").text
    assert ok(r.tsm.post("standing-possessions/", {"key": unnamed["key"]}))["state"] == "granted"
    assert r.tsm.post("standing-possessions/", {"key": unnamed["key"]}).status_code == 400
    for time in ("2027-06-06T06:00", "08:30", "2027-06-06T06:00"):
        r.clock(time)
    assert [p["state"] for p in r.tl.all("possessions/", date="2027-06-06")] == ["granted", "requested"]


def test_an_early_start_names_the_trains_that_it_holds_up(railway):
    (warning,) = railway().started("work", "A", "B", "11:00", "11:50")["warnings"]
    assert "11:00–11:50" in warning["detail"] and "1, 2" in warning["detail"]
