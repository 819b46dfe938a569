"""No page or command asks the database more as the trains and the journal grow."""

from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.support.railway import ok, train


def shuttles(count):
    times = [f"{6 + minute // 60:02}:{minute % 60:02}" for minute in range(0, 18 * 60, 5)]
    return [
        train(str(n), f"{'AC'[n % 2]} {times[3 * n]}, B {times[3 * n + 1]}, {'CA'[n % 2]} {times[3 * n + 2]}")
        for n in range(count)
    ]


def costs(railway, trains, worked):
    r = railway(*shuttles(trains), sections="AB BC", start="06:00")
    for n in range(worked):
        r.run(str(n), "ABC" if n % 2 == 0 else "CBA")
    for n in range(worked + 1, trains, 3):
        ok(r.order("S10", train=str(n), text="Varsamhet"))
    r.clock(shuttles(trains)[worked]["calls"][0]["departure"])
    reads = {
        path: lambda path=path: r.tl.get(path)
        for path in ("state/", "runs/", "meets/", "graph/", "orders/", "journal/")
    }
    pages = {
        path: lambda path=path, who=who: r.page(who, path)
        for path, who in (
            ("desk/", r.tl),
            ("terminal/", r.at["B"]),
            ("field/", r.tsm),
            ("orders/", r.tl),
            ("journal/", r.tl),
        )
    }
    found = {}
    for name, act in (*reads.items(), *((f"page {path}", act) for path, act in pages.items())):
        assert act().status_code == 200
        with CaptureQueriesContext(connection) as queries:
            act()
        found[name] = len(queries)
    with CaptureQueriesContext(connection) as queries:
        r.run(str(worked), "AB")
    return found | {"grant, out and in": len(queries)}


def test_query_counts_do_not_grow(railway):
    few, many = costs(railway, trains=10, worked=6), costs(railway, trains=40, worked=12)
    assert {name: count for name, count in many.items() if count > few[name]} == {}
