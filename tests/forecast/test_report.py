from tests.forecast.helpers import delay
from tests.support.railway import ok


def test_the_days_report(railway):
    r = railway()
    delay(r, "2", "D", 20, cause="=Lokfel <b>")
    delay(r, "2", "D", 10)
    delay(r, "2", "C", 14, cause="Resande")
    for time, number, a, b, arrives in (
        ("08:55", "2", "D", "C", "09:00"),
        ("09:00", "1", "A", "B", "09:15"),
        ("09:15", "2", "C", "B", "09:30"),
        ("09:31", "2", "B", "A", "09:46"),
    ):
        r.clock(time)
        out = r.send(number, a, b)
        r.clock(arrives)
        ok(r.step(out, "in"))
    ok(r.order("S5", action="cancel", train="3"))
    r.sign_all()
    possession = r.started("work", "A", "B", "10:00", "10:30")
    r.clock("10:42")
    ok(r.possession(possession, "clear"))

    report = ok(r.tl.get("report/", date=r.date))
    assert (report["arrived"], report["punctual"], report["cancelled"]) == (1, 0, 1)
    assert [tuple(row.values()) for row in report["trains"]] == [
        ("2", "finished", 10, 10, 14),
        ("1", "standing", 0, None, 0),
        ("3", "cancelled", None, None, None),
    ]
    assert report["stations"][1] == {"station": "B", "reports": 2, "punctual": 1, "mean_delay": 5, "worst_delay": 10}
    assert [(row["cause"], row["minutes"]) for row in report["causes"]] == [("=Lokfel <b>", 10), ("Resande", 4)]
    assert report["possessions"][0]["overrun"] == 12

    assert r.tl.get("report/csv/", table="causes").content.decode("utf-8-sig").splitlines() == [
        "Date,Cause,Trains,Minutes",
        "2027-06-05,'=Lokfel <b>,2,10",
        "2027-06-05,Resande,2,4",
    ]
    assert r.tl.get("report/csv/", table="staff").status_code == 400
    page = r.page(r.tl, "report/").text
    assert page.count('<dl class="chart"') == 4
    assert "Lokfel &lt;b&gt;" in page
    assert "Lokfel <b>" not in page
    assert "chart" not in r.page(r.tl, "report/", date="2027-01-01").text
