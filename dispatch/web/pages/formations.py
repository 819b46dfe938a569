"""Making up and checking a train, and the vehicle register."""

import datetime as dt
from collections.abc import Iterator
from typing import get_args

from django.http import Http404, HttpRequest, HttpResponse

from bilingual import Text
from dispatch.api.formation_fields import OPTIONS, Conditions, VehicleInTrain
from dispatch.models.formations import RegisteredVehicle
from dispatch.planning.runs import RunKey
from dispatch.rules.formation import Kind, ignored_by
from dispatch.selectors import formations
from dispatch.selectors.people import Person
from dispatch.selectors.screens.view import WITHOUT, Action, Link, View
from dispatch.web.forms import form_for
from dispatch.web.office import office_page, show_office
from dispatch.web.railway_pages import Tab, asked_date, page, show, view_from


def _by_kind(person: Person) -> list[tuple[Text, list[RegisteredVehicle]]]:
    vehicles = sorted(person.railway.vehicles.all(), key=lambda vehicle: (len(vehicle.number), vehicle.number))
    groups = [(OPTIONS[kind], [v for v in vehicles if v.particulars["kind"] == kind]) for kind in get_args(Kind)]
    return [group for group in groups if group[1]]


def _trains_to_check(view: View, date: dt.date) -> Iterator[Link]:
    """Those that have yet to leave come first."""
    runs = [run for run in view.live.traffic.day(date).runs.values() if formations.may_check(view.person, run)]
    for run in sorted(runs, key=lambda run: view.live.progress(run.key).position > 0):
        if view.live.progress(run.key).position < run.last:
            origin = run.stops[0]
            label = f"{run.number} · {origin.station}\N{NO-BREAK SPACE}{view.situation.clock(origin.departure)}"
            yield Link(Text.verbatim(label), "formation", {"train": run.number, "date": date})


def formation(request: HttpRequest, person: Person) -> HttpResponse:
    date = asked_date(request, person)
    view = view_from(request, person, date)
    if "train" not in request.GET:
        return show(request, person, "formation/choose.html", links=list(_trains_to_check(view, date)))
    run = view.live.traffic.run(RunKey(request.GET["train"], date))
    if run is None:
        raise Http404
    consist = formations.latest(person.railway, [date]).get(run.key)
    values = consist.formation if consist else formations.conditions(view.live, run)
    # The brake test has a button of its own here.
    without = ["brake_tested", *ignored_by(person.railway.rulebook)]
    return show(
        request,
        person,
        "formation/train.html",
        run=run,
        span=view.network.span(run.route()),
        may_check=formations.may_check(person, run),
        consist=consist,
        verdict=formations.verdict_of(consist) if consist else None,
        issued=formations.standing_orders(consist) if consist else (),
        due=formations.forms_due(consist) if consist else (),
        ready=view.live.progress(run.key).made_ready,
        vehicles=consist.formation["vehicles"] if consist else formations.as_last_time(person.railway, run.number),
        register=_by_kind(person),
        conditions=form_for(Conditions, {**values, WITHOUT: without}, view),
        vehicle_form=form_for(VehicleInTrain, {}, view, prefix="vehicle"),
    )


def _change(vehicle: RegisteredVehicle) -> Action:
    return Action(Text("Ändra", "Change"), "vehicles/", {"number": vehicle.number, **vehicle.particulars}, form=True)


def register(request: HttpRequest, person: Person) -> HttpResponse:
    groups = [(kind, [(vehicle, _change(vehicle)) for vehicle in vehicles]) for kind, vehicles in _by_kind(person)]
    return show_office(request, person, "formation/register.html", "vehicles", groups=groups)


urlpatterns = [page("formation/", formation, "formation"), office_page("vehicles/", register, "vehicles")]
OFFICE_TABS = [Tab(50, "vehicles", Text("Fordon", "Vehicles"))]
