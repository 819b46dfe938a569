"""The page on which to read the API's schema and try its operations."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import get_script_prefix, path
from django.views.decorators.http import require_safe

from accounts.models import User
from dispatch.selectors.people import railways_of


@require_safe
def api(request: HttpRequest) -> HttpResponse:
    user = request.user
    first = railways_of(user).order_by("pk").first() if isinstance(user, User) else None
    return render(request, "api.html", {"slug": first.slug if first else "", "prefix": get_script_prefix()})


urlpatterns = [path("api/", api, name="api")]
