from dispatch.models.railways import Railway
from dispatch.rules.replanning.proposals import Question, change_of, propose
from dispatch.selectors.forecast import facts_of
from dispatch.selectors.live import Live
from dispatch.services.proposals import work_out
from tests.support.railway import ok


def delay(r, number, station, minutes, **more):
    ok(r.tl.post("delays/", {"train": number, "date": r.date, "station": station, "minutes": minutes, **more}))


def expected(r, number):
    """As "B 09:15-09:51, C 10:06"."""
    [run] = [run for run in ok(r.tl.get("forecast/"))["runs"] if run["train"] == number]
    return ", ".join(
        f"{call['station']} " + "-".join(time[11:16] for time in (call["arrival"], call["departure"]) if time)
        for call in run["calls"]
    )


def findings(r):
    return [(f["kind"], f["station"], *f["trains"]) for f in ok(r.tl.get("forecast/"))["findings"]]


def facts(r):
    return facts_of(Live(Railway.objects.get(slug=r.slug)))


def changes(r, **more):
    """Worked out in this process, as (held, advancing, station)."""
    return [change_of(move)[1:] for move in propose(Question(facts(r), **more)).moves]


def proposal(r, **body):
    """Through the API and the solver's process, with this test standing in for the worker."""
    asked = ok(r.tl.post("proposals/", {"date": r.date, **body}))
    work_out(asked["id"])
    return ok(r.tl.get(f"proposals/{asked['id']}/"))
