from collections.abc import Iterable

from django.conf import settings
from django.http import HttpRequest
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request


class AlwaysJson(DefaultContentNegotiation):
    """Each address has one form of answer, so an Accept header is never a reason to refuse."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type


def states_language(request: HttpRequest) -> bool:
    return request.META.get("HTTP_ACCEPT_LANGUAGE", "*") != "*" or settings.LANGUAGE_COOKIE_NAME in request.COOKIES
