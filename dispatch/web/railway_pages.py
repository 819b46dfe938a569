"""What every page of a railway shares: who may see it, its tabs, and its address."""

import datetime as dt
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, cast, get_args

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import URLPattern, get_script_prefix, path
from django.views.decorators.http import require_safe

from accounts.models import User
from bilingual import Text
from dispatch.api.fields import YEARS
from dispatch.discovery import modules
from dispatch.rules.books import adopt
from dispatch.selectors.forecast import tolerating
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person, find_person
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Post, View, grouped

# In seconds, by how a live page asks (static/js/live.js). It asks again at least 1.5 s after any news, so a forecast
# younger than that has taken the news in.
FORECAST_AGES = {"urgent": math.inf, "routine": 1.4}

PageView = Callable[..., HttpResponse]


@dataclass(frozen=True)
class Tab:
    """A page in the header. The first that someone is `shown` is where they start."""

    order: int
    name: str
    label: Text
    shown: Callable[[Person], bool] = lambda person: True


@cache
def _tabs(listed_in: str) -> list[Tab]:
    found = (tab for module in modules("dispatch.web.pages") for tab in getattr(module, listed_in, ()))
    return sorted(found, key=lambda tab: tab.order)


def tabs(person: Person, listed_in: str = "TABS") -> list[Tab]:
    return [tab for tab in _tabs(listed_in) if tab.shown(person)]


def page(route: str, view: PageView, name: str) -> URLPattern:
    """`view(request, person, **parts)` at /r/{slug}/{route}, for the railway's staff only."""

    @require_safe
    @login_required
    def staff_only(request: HttpRequest, slug: str, **parts: Any) -> HttpResponse:
        person = find_person(cast("User", request.user), slug)
        if person is None or "%00" in request.get_full_path():
            raise Http404
        if slug != person.railway.slug:
            # Not for good, since the railway may go back to that slug.
            return redirect(request.get_full_path().replace(f"/r/{slug}/", f"/r/{person.railway.slug}/", 1))
        adopt(person.railway.book)
        with tolerating(FORECAST_AGES.get(request.headers.get("X-Live", ""), 0)):
            return view(request, person, **parts)

    return path(f"r/<str:slug>/{route}", staff_only, name=name)


def show(request: HttpRequest, person: Person, template: str, **context: Any) -> HttpResponse:
    railway, prefix = person.railway, get_script_prefix()
    shared = {
        "person": person,
        "railway": railway,
        "now": railway.now(),
        "tabs": lambda: tabs(person),
        "railway_root": f"{prefix}r/{railway.slug}/",
        "api_root": f"{prefix}api/v1/railways/{railway.slug}/",
        "socket_path": f"{prefix}ws/v1/railways/{railway.slug}/",
    }
    return render(request, template, shared | context)


def show_post(request: HttpRequest, view: View, template: str, **context: Any) -> HttpResponse:
    """A post's screen, with its menu and, unless `items` is given, the usual list of what needs attention."""
    if "items" not in context:
        context["items"] = slots.attention(view)
    return show(request, view.person, template, view=view, menu=lambda: grouped(slots.menu(view)), **context)


def view_from(request: HttpRequest, person: Person, date: dt.date | None = None) -> View:
    """For a panel, which is opened from the post that `?post=` names."""
    post = request.GET.get("post")
    return View(Live(person.railway, date=date), person, cast("Post", post if post in get_args(Post) else "field"))


def asked_date(request: HttpRequest, person: Person) -> dt.date:
    """`?date=`, or the railway's today if it is missing or makes no sense."""
    try:
        date = dt.date.fromisoformat(request.GET.get("date", ""))
    except ValueError:
        return person.railway.today()
    return date if date.year in YEARS else person.railway.today()


def asked_number(request: HttpRequest, name: str) -> int:
    text = request.GET.get(name, "")
    return int(text) if text.isascii() and text.isdigit() and len(text) < 18 else 0
