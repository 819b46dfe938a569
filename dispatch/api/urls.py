from collections.abc import Sequence
from typing import Any

from django.http import HttpResponse
from django.urls import URLPattern, path, re_path
from rest_framework.parsers import JSONParser, MultiPartParser
from rest_framework.request import Request

from dispatch.api import schema
from dispatch.api.endpoints import Endpoint, Post, by_path
from dispatch.api.problems import no_such_address
from dispatch.api.views import RailwayView
from dispatch.discovery import modules


def _route(route: str, endpoints: Sequence[Endpoint]) -> URLPattern:
    def get(self: RailwayView, request: Request, **parts: Any) -> HttpResponse:
        return self.read(request, **parts)

    def post(self: RailwayView, request: Request, **parts: Any) -> HttpResponse:
        return self.command(request, **parts)

    members: dict[str, Any] = {"route": route}
    if reads := [endpoint for endpoint in endpoints if not isinstance(endpoint, Post)]:
        members["get"] = schema.describe_read(reads[0])(get)
    if posts := [endpoint for endpoint in endpoints if isinstance(endpoint, Post)]:
        members["post"] = schema.describe_posts(posts)(post)
        members["parser_classes"] = [JSONParser, MultiPartParser] if posts[0].upload else [JSONParser]
    view: type[RailwayView] = type("EndpointView", (RailwayView,), members)
    return path(f"railways/<str:slug>/{route}", view.as_view())


urlpatterns = [
    path("schema/", schema.SchemaView.as_view(), name="schema"),
    # What belongs to no one railway has views of its own.
    *(pattern for module in modules("dispatch.api.installation") for pattern in module.urlpatterns),
    # A part that may hold a slash would swallow the longer routes, so those are tried first.
    *(_route(route, by_path()[route]) for route in sorted(by_path(), key=lambda r: ("<path:" in r, -len(r)))),
    re_path("", no_such_address),
]
