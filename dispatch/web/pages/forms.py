"""The form for any command, as a panel."""

import json
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.urls import Resolver404, resolve

from bilingual import Text
from dispatch.api.endpoints import Post, choose
from dispatch.selectors.people import Person
from dispatch.selectors.screens import loops
from dispatch.services import receipts
from dispatch.services.loops import open_for_meet
from dispatch.web.forms import form_for
from dispatch.web.railway_pages import page, show, view_from


def form(request: HttpRequest, person: Person) -> HttpResponse:
    address = request.GET.get("path", "")
    try:
        values: Any = json.loads(request.GET.get("values", "{}"))
        match = resolve(f"/api/v1/railways/{person.railway.slug}/{address}")
    except (ValueError, RecursionError, Resolver404):
        raise Http404 from None
    route = getattr(getattr(match.func, "cls", None), "route", None)
    post = choose(route, values) if route is not None and isinstance(values, dict) else None
    if post is None:
        raise Http404
    view, quote = view_from(request, person), _quote(person, post, match.kwargs)
    opens = post.service is open_for_meet and str(values.get("station")) in view.network.stations
    if opens:
        briefing, known = loops.briefing(view, str(values["station"]))
        quote, values = str(briefing), values | known
    made = form_for(post.body, values, view)
    for each in made.inputs if opens and "station_master" not in person.roles else ():
        each.field.required |= each.name == "by_telephone"
    return show(
        request,
        person,
        "panels/form.html",
        post=post,
        path=address,
        form=made,
        quote=quote,
    )


def _quote(person: Person, post: Post, parts: dict[str, Any]) -> str | None:
    """Whoever takes a receipt must have the order's text before them, and know whose receipt it is."""
    if post.service not in (receipts.sign, receipts.sign_by_telephone):
        return None
    receipt = person.railway.receipts.filter(pk=parts["pk"]).select_related("order").first()
    return f"{Text('Till', 'To')} {receipt.addressee}\n{receipt.order.quote}" if receipt else None


urlpatterns = [page("form/", form, "form")]
