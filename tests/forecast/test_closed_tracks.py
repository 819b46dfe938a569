from tests.forecast.helpers import expected, findings
from tests.support.railway import ok


def test_a_closed_loop_keeps_the_second_train_outside_and_a_closed_station_holds_both(railway):
    r = railway()
    ok(r.at["B"].post("station-works/", {"station": "B", "kind": "impassable", "track": "2", "minutes": 70}))
    assert expected(r, "2").endswith("B 09:40-09:41, A 09:56")
    assert ("track_closed", "B", "2") in findings(r)
    ok(r.at["B"].post("station-works/", {"station": "B", "kind": "impassable", "minutes": 50}))
    assert expected(r, "1").startswith("A 09:20")
