"""A drawing of where the protecting signals go."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from django.http import Http404, HttpRequest, HttpResponse

from dispatch.api.subjects.protection import ProtectionQuery, site_of
from dispatch.rules.protection import CONDITIONS, LAYOUTS, Placement, Site, protect
from dispatch.selectors.people import Person
from dispatch.selectors.protection import kilometres
from dispatch.selectors.screens.view import WITHOUT, View
from dispatch.services.errors import Invalid
from dispatch.web.forms import Form, form_for
from dispatch.web.railway_pages import page, show, view_from


class Spot(NamedTuple):
    """One row of the drawing, which runs down the page and is not to scale."""

    km: float
    placements: list[Placement]
    inside: bool


def _spots(site: Site) -> list[Spot]:
    rows: dict[Decimal, list[Placement]] = {site.low: [], site.high: []}
    for placement in protect(site):
        rows.setdefault(placement.km, []).append(placement)
    return [Spot(float(km), rows[km], site.low <= km <= site.high) for km in sorted(rows)]


def _form(view: View, values: Mapping[str, Any]) -> Form:
    """It asks only what the railway's rule book has a use for."""
    layout = LAYOUTS.get((view.live.railway.rulebook, values.get("aspect", "stop")))
    without = CONDITIONS.difference(layout.conditions if layout else ())
    return form_for(ProtectionQuery, {**values, WITHOUT: list(without)}, view)


def protection(request: HttpRequest, person: Person) -> HttpResponse:
    view, given = view_from(request, person), {name: value for name, value in request.GET.dict().items() if value}
    route = view.network.route(given.get("from", ""), given.get("to", ""))
    if not route:
        raise Http404
    query = ProtectionQuery(data=given)
    try:
        site = site_of(view.live, **query.validated_data) if query.is_valid() else None
        faults = [f"{query.fields[name].label}: {said[0]}" for name, said in query.errors.items()]
    except Invalid as error:
        site, faults = None, [str(error.detail)]
    if site is None:
        return show(request, person, "panels/protection.html", faults=faults, form=_form(view, given), ends=given)
    form = _form(view, {**query.validated_data, "km": site.km_from, "km_to": site.km_to})
    first, last = kilometres(view.live, route)
    names = [view.network.name(code) for code in (route[0], route[-1])][:: 1 if first <= last else -1]
    return show(request, person, "panels/protection.html", spots=_spots(site), form=form, names=names, ends=given)


urlpatterns = [page("panel/protection/", protection, "protection")]
