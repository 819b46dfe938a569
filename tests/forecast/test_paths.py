from tests.forecast.helpers import delay, expected, findings
from tests.support.railway import ONE, TWO, line, ok, train


def paths(r, a, b, earliest, like="1", **more):
    return r.tl.all("paths/", **{"from": a, "to": b, "earliest": r.instant(earliest), "like": like, **more})


def told(path):
    return ", ".join(
        f"{call['station']} " + "-".join(dict.fromkeys(call[t] for t in ("arrival", "departure") if t in call))
        for call in path["train"]["calls"]
    )


def test_each_path_can_be_ordered_and_disturbs_nobody(railway):
    r = railway()
    found = paths(r, "D", "A", "09:00", stops="B")
    assert told(found[0]) == "D 09:21, C 09:35-09:36, B 09:51-09:52, A 10:07"
    assert len(found) == 3
    for path in found:
        assert ok(r.tl.post("orders/?preview=true", {"form": "S4", **path}))["warnings"] == []
    ok(r.order("S4", train=found[0]["train"]))
    assert findings(r) == []
    assert expected(r, "1").endswith("D 09:50")
    assert paths(r, "D", "A", "09:00")[0]["train"]["number"] == "1002"


def test_it_meets_only_where_there_is_a_staffed_loop(railway):
    no_loop = line(ONE, TWO)
    no_loop["stations"][2]["tracks"] = ["1"]
    for document in (no_loop, line(ONE, TWO, unstaffed="C")):
        assert told(paths(railway(document=document), "D", "A", "09:00")[0]).startswith("D 09:51")


def test_it_keeps_clear_of_late_trains_and_of_possessions_with_their_margin(railway):
    r = railway()
    delay(r, "3", "A", 30)
    assert told(paths(r, "B", "A", "12:20")[0]) == "B 12:46, A 13:01"
    r.granted("work", "A", "B", "14:00", "15:00")
    assert told(paths(r, "A", "B", "13:50")[0]) == "A 15:05, B 15:20"


def test_running_times_off_the_model_trains_route_and_past_midnight(railway):
    r = railway(train("1", "A 09:00, B 09:10"))
    assert told(paths(r, "B", "D", "23:55")[0]) == "B 23:55, C 24:05, D 24:15"


def test_a_wish_that_makes_no_sense_names_its_field(railway):
    r, good = railway(), {"from": "A", "to": "C", "like": "1"}
    for field, value in (
        ("from", "X"),
        ("to", "A"),
        ("like", "77"),
        ("stops", "D"),
        ("number", "2"),
        ("earliest", "x"),
    ):
        answer = r.tl.get("paths/", **good | {field: value})
        assert (answer.status_code, answer.json()["errors"][0]["field"]) == (400, field)
        page = r.page(r.tl, "panel/paths/", **good | {field.replace("earliest", "time"): value}).text
        assert ('class="error"' in page) == (field != "stops")


def test_a_path_keeps_clear_of_a_small_vehicle_whose_driver_does_not_expect_it(railway):
    r = railway(start="10:30")
    trip = ok(r.tsm.post("parties/", {"kind": "b_vehicle", "from": "A", "to": "B", "minutes": 30}))
    r.sign_all()
    ok(r.tsm.post(f"parties/{trip['id']}/tell/"))
    path = r.tl.all("paths/", like="3", **{"from": "A", "to": "B"})[0]
    assert path["departure"][11:16] > "11:00"
    ok(r.order("S4", train=path["train"]))
