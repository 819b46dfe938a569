"""A new railway, and the review of a timetable file before it becomes one, or a plan of one."""

from typing import cast

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.models import User
from dispatch.selectors import imports
from dispatch.web.office import ways_of_working


@never_cache
@require_safe
@login_required
def new_railway(request: HttpRequest) -> HttpResponse:
    if not cast("User", request.user).is_superuser:
        raise Http404
    return render(request, "office/new.html")


@never_cache
@require_safe
@login_required
def review(request: HttpRequest, pk: int) -> HttpResponse:
    row = imports.own_import(cast("User", request.user), pk)
    if row is None:
        raise Http404
    return render(
        request, "office/review.html", {"import": imports.review(row), "into": row.railway, **ways_of_working()}
    )


urlpatterns = [path("imports/", new_railway, name="new_railway"), path("imports/<int:pk>/", review, name="import")]
