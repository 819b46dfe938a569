"""Making up and checking a train, and the vehicle register."""

from typing import Any, get_args

from django.http import Http404, HttpRequest, HttpResponse

from bilingual import Text
from dispatch.api.formation_fields import OPTIONS, Conditions, VehicleInTrain
from dispatch.models.formations import RegisteredVehicle
from dispatch.planning.runs import RunKey
from dispatch.rules.formation import Kind
from dispatch.selectors import formations
from dispatch.selectors.people import Person
from dispatch.selectors.screens.view import Action, Link
from dispatch.web.forms import form_for
from dispatch.web.office import office_page, show_office
from dispatch.web.railway_pages import Tab, asked_date, page, show, view_from


def _by_kind(person: Person) -> list[tuple[Text, list[RegisteredVehicle]]]:
    vehicles = sorted(person.railway.vehicles.all(), key=lambda vehicle: (len(vehicle.number), vehicle.number))
    groups = [(OPTIONS[kind], [v for v in vehicles if v.particulars["kind"] == kind]) for kind in get_args(Kind)]
    return [group for group in groups if group[1]]


def formation(request: HttpRequest, person: Person) -> HttpResponse:
    date = asked_date(request, person)
    view = view_from(request, person, date)
    if "train" not in request.GET:
        runs = [run for run in view.live.traffic.day(date).runs.values() if formations.may_check(person, run)]
        links = [
            Link(
                Text.verbatim(f"{run.number} · {view.situation.clock(run.stops[0].departure)}"),
                "formation",
                {"train": run.number, "date": date},
            )
            for run in runs
            if view.live.progress(run.key).position < run.last
        ]
        return show(request, person, "formation/choose.html", links=links)
    run = view.live.traffic.run(RunKey(request.GET["train"], date))
    if run is None:
        raise Http404
    consist = formations.latest(person.railway, [date]).get(run.key)
    # A train is mostly made up as it was the last time.
    last_time = consist or person.railway.consists.filter(train=run.number).order_by("id").last()
    values: dict[str, Any] = consist.formation if consist else formations.conditions(view.live, run)
    return show(
        request,
        person,
        "formation/train.html",
        run=run,
        span=view.network.span(run.route()),
        may_check=formations.may_check(person, run),
        consist=consist,
        verdict=formations.verdict_of(consist) if consist else None,
        issued=consist.orders.all() if consist else (),
        ready=view.live.progress(run.key).made_ready,
        vehicles=last_time.formation["vehicles"] if last_time else [],
        register=_by_kind(person),
        conditions=form_for(Conditions, values, view),
        vehicle_form=form_for(VehicleInTrain, {}, view, prefix="vehicle"),
    )


def register(request: HttpRequest, person: Person) -> HttpResponse:
    groups = [
        (
            kind,
            [
                (
                    vehicle,
                    Action(
                        Text("Ändra", "Change"),
                        "vehicles/",
                        {"number": vehicle.number, **vehicle.particulars},
                        form=True,
                    ),
                )
                for vehicle in vehicles
            ],
        )
        for kind, vehicles in _by_kind(person)
    ]
    return show_office(request, person, "formation/register.html", "vehicles", groups=groups)


urlpatterns = [page("formation/", formation, "formation"), office_page("vehicles/", register, "vehicles")]
OFFICE_TABS = [Tab(50, "vehicles", Text("Fordon", "Vehicles"))]
