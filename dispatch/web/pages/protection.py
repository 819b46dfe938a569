"""A drawing of where the protecting signals go."""

from typing import NamedTuple

from django.http import Http404, HttpRequest, HttpResponse

from dispatch.api.subjects.protection import ProtectionQuery, site_of
from dispatch.rules.protection import Placement, protect
from dispatch.selectors.people import Person
from dispatch.services.errors import Invalid
from dispatch.web.forms import form_for
from dispatch.web.railway_pages import page, show, view_from


class Spot(NamedTuple):
    """One row of the drawing, which runs down the page and is not to scale."""

    km: float
    placements: list[Placement]
    inside: bool


def protection(request: HttpRequest, person: Person) -> HttpResponse:
    view, given = view_from(request, person), {name: value for name, value in request.GET.dict().items() if value}
    query = ProtectionQuery(data=given)
    if not view.network.route(given.get("from", ""), given.get("to", "")):
        raise Http404
    try:
        site = site_of(view.live, **query.validated_data) if query.is_valid() else None
        faults = [f"{query.fields[name].label}: {said[0]}" for name, said in query.errors.items()]
    except Invalid as error:
        site, faults = None, [str(error.detail)]
    if site is None:
        form = form_for(ProtectionQuery, given, view)
        return show(request, person, "panels/protection.html", faults=faults, form=form, ends=given)
    placements = protect(site)
    kilometres = sorted({site.low, site.high, *(placement.km for placement in placements)})
    spots = [Spot(float(km), [p for p in placements if p.km == km], site.low <= km <= site.high) for km in kilometres]
    values = {
        **query.validated_data,
        "km": float(site.km_from),
        "km_to": None if site.km_to is None else float(site.km_to),
    }
    form = form_for(ProtectionQuery, values, view)
    ends = sorted((given["from"], given["to"]), key=lambda code: view.network.stations[code].km or 0)
    names = [view.network.name(code) for code in ends]
    return show(request, person, "panels/protection.html", spots=spots, form=form, names=names, ends=given)


urlpatterns = [page("panel/protection/", protection, "protection")]
