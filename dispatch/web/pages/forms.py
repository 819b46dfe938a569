"""The form for any command, as a panel."""

import json
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.urls import Resolver404, resolve

from bilingual import Text
from dispatch.api.endpoints import Post, choose
from dispatch.selectors.people import Person
from dispatch.services import receipts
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
    made = form_for(post.body, values, view_from(request, person))
    return show(
        request,
        person,
        "panels/form.html",
        post=post,
        path=address,
        form=made,
        quote=_quote(person, post, match.kwargs),
    )


def _quote(person: Person, post: Post, parts: dict[str, Any]) -> str | None:
    """Whoever takes a receipt must have the order's text before them, and know whose receipt it is."""
    if post.service not in (receipts.sign, receipts.sign_by_telephone):
        return None
    receipt = person.railway.receipts.filter(pk=parts["pk"]).select_related("order").first()
    return f"{Text('Till', 'To')} {receipt.addressee}\n{receipt.order.quote}" if receipt else None


urlpatterns = [page("form/", form, "form")]
