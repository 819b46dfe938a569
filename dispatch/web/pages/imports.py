"""A new railway, and the review of a timetable file before it becomes one, or a plan of one."""

from typing import Any, cast

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_safe

from accounts.models import User
from dispatch.formats.errors import Remark
from dispatch.selectors import imports
from dispatch.web.office import ways_of_working

MOST_TRAINS = 2000


@require_safe
@login_required
def new_railway(request: HttpRequest) -> HttpResponse:
    if not cast("User", request.user).is_superuser:
        raise Http404
    return render(request, "office/new.html")


@require_safe
@login_required
def review(request: HttpRequest, pk: int) -> HttpResponse:
    row = imports.own_import(cast("User", request.user), pk)
    if row is None:
        raise Http404
    shown = imports.review(row)
    context: dict[str, Any] = {"import": shown, "into": row.railway, "has_sheets": imports.has_sheets(row)}
    if shown["state"] == "ready":
        trains = imports.trains(row)
        context |= {
            "remarks": _alike(shown["remarks"]),
            "trains": trains[:MOST_TRAINS],
            "unlisted": len(trains[MOST_TRAINS:]),
            "places": row.document["stations"],
            "footnotes": list(shown["footnotes"].items()),
            **ways_of_working(shown["time_zone"]),
        }
    return render(request, "office/review.html", context)


def _alike(remarks: list[Remark]) -> list[list[Remark]]:
    """Those that differ only in names and figures go together, and the rarest come first."""
    groups: dict[tuple[str, ...], list[Remark]] = {}
    for remark in remarks:
        words = (word.strip(".,:;") for word in remark.text.en.split())
        groups.setdefault(tuple(word for word in words if word.isalpha() and word.islower()), []).append(remark)
    return sorted(groups.values(), key=len)


urlpatterns = [path("imports/", new_railway, name="new_railway"), path("imports/<int:pk>/", review, name="import")]
