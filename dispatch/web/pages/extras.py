"""The panels for a new extra (S4) and for the planned ones (S5)."""

from django.http import HttpRequest, HttpResponse

from bilingual import Text
from dispatch.planning.extras import free_number
from dispatch.planning.runs import call_time
from dispatch.selectors.extras import soonest
from dispatch.selectors.people import Person
from dispatch.selectors.screens.view import Action
from dispatch.web.railway_pages import asked_date, page, show, view_from


def extra(request: HttpRequest, person: Person) -> HttpResponse:
    """`?copy=` names a train to start from; `?timetable=` is a ready one as JSON. static/js/extra.js fills it in."""
    date = asked_date(request, person)
    view = view_from(request, person, date)
    day = view.live.traffic.day(date)
    runs = sorted([*day.runs.values(), *day.idle.values()], key=lambda run: run.stops[0].departure)
    return show(
        request,
        person,
        "panels/extra.html",
        date=date,
        number=free_number(view.live.traffic, date),
        departure=call_time(soonest(view.live, date)),
        stations=view.network.stations.values(),
        runs=[(run, view.network.span(run.route()), run.stops[-1].station) for run in runs if run.last],
        planned=len(day.idle),
        copy=request.GET.get("copy", ""),
        timetable=request.GET.get("timetable", ""),
    )


def planned(request: HttpRequest, person: Person) -> HttpResponse:
    date = asked_date(request, person)
    view = view_from(request, person, date)
    idle = sorted(view.live.traffic.day(date).idle.values(), key=lambda run: run.stops[0].departure)
    rows = [
        (
            run,
            view.network.span(run.route()),
            view.live.progress(run.key).cancelled_from == 0,
            Action(
                Text(f"Anordna {run.number}", f"Order {run.number}"),
                "orders/",
                {"form": "S5", "action": "run", "train": run.number, "date": str(date)},
                form=True,
            ),
        )
        for run in idle
    ]
    return show(request, person, "panels/planned.html", date=date, rows=rows)


urlpatterns = [page("panel/extra/", extra, "extra"), page("panel/planned/", planned, "planned")]
