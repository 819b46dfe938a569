"""The way in: your railways, or in the demo every post."""

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from drf_spectacular.views import SpectacularSwaggerSplitView

from dispatch.demo.posts import posts
from dispatch.selectors.people import railways_of


def home(request: HttpRequest) -> HttpResponse:
    if settings.DEMO and not request.user.is_authenticated:
        return render(request, "demo.html", posts())
    if not request.user.is_authenticated:
        return redirect_to_login(request.get_full_path())
    user = request.user
    railways = list(railways_of(user).order_by("name"))
    if len(railways) == 1 and not user.is_superuser:
        return redirect("railway", railways[0].slug)
    return render(request, "home.html", {"railways": railways})


urlpatterns = [
    path("", home, name="home"),
    path("api/", SpectacularSwaggerSplitView.as_view(url_name="schema", template_name="api.html"), name="api"),
]
