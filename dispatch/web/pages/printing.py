"""Everything that can be printed, for a day or for a plan."""

from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse

from bilingual import Text
from dispatch.planning.lines import lines
from dispatch.printing.editions import DayEdition, PlanEdition
from dispatch.printing.timetables import volumes_of
from dispatch.rules.keepers import posts
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.selectors.plans import plans_for
from dispatch.web.office import show_office
from dispatch.web.railway_pages import Tab, asked_date, asked_number, page


def printing(request: HttpRequest, person: Person) -> HttpResponse:
    railway, date = person.railway, asked_date(request, person)
    plans = list(plans_for(person).order_by("-id"))
    plan = next((each for each in plans if each.pk == asked_number(request, "plan")), None)
    edition = PlanEdition(railway, plan) if plan else DayEdition(Live(railway, date=date), date)
    day_types, day_type = [], ""
    if isinstance(edition, PlanEdition):
        day_types = edition.types
        # The choice may be left from another plan.
        if day_type := next((each.code for each in day_types if each.code == request.GET.get("day_type")), ""):
            edition = edition.of_type(day_type)
    network, volumes = edition.network, volumes_of(edition)
    not_ordered = () if plan else edition.traffic.day(date).idle
    numbers = dict.fromkeys([*(run.number for runs in volumes for run in runs), *not_ordered])
    name, value = ("plan", str(plan.pk)) if plan else ("date", str(date))
    return show_office(
        request,
        person,
        "printing.html",
        "printing",
        date=date,
        plans=plans,
        plan=plan,
        chosen={"name": name, "value": value},
        day_types=day_types,
        day_type=day_type,
        query=urlencode({name: value} | ({"day_type": day_type} if day_type else {})),
        has_orders=railway.orders.filter(date__lte=date, last_date__gte=date).exists(),
        trains=list(numbers),
        volumes=[(runs[0].number, runs[-1].number) for runs in volumes],
        stations=sorted(network.stations.values(), key=lambda station: station.code not in person.stations),
        lines=[network.span(line) for line in lines(network)],
        keepers={keeper: ", ".join(c.name for c in crossings) for keeper, crossings in posts(network).items()},
    )


urlpatterns = [page("print/", printing, "printing")]
OFFICE_TABS = [Tab(70, "printing", Text("Skriv ut", "Print"))]
