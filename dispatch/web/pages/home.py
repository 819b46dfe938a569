"""The way in: your railways, or in the demo every post."""

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_safe

from dispatch.demo.posts import posts
from dispatch.selectors.people import railways_of
from dispatch.services import setup


def home(request: HttpRequest) -> HttpResponse:
    if settings.DEMO and not request.user.is_authenticated:
        return render(request, "demo.html", posts())
    if not request.user.is_authenticated:
        return redirect("setup") if setup.is_needed() else redirect_to_login(request.get_full_path())
    user = request.user
    railways = list(railways_of(user).order_by("name"))
    archived = list(railways_of(user, archived=True).order_by("name")) if user.is_superuser else []
    if not (railways or archived) and user.is_superuser:
        return redirect("new_railway")
    if len(railways) == 1 and not user.is_superuser:
        return redirect("railway", railways[0].slug)
    return render(request, "home.html", {"railways": railways, "archived": archived})


@require_safe
def first_start(request: HttpRequest) -> HttpResponse:
    if not setup.is_needed():
        return redirect("home")
    return render(request, "office/setup.html", {"local": setup.at_the_server(request)})


urlpatterns = [
    path("setup/", first_start, name="setup"),
    path("", home, name="home"),
]
