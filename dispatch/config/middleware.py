from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.utils import translation

import bilingual

Handler = Callable[[HttpRequest], HttpResponseBase]


def speak_language(get_response: Handler) -> Handler:
    """Words every `Text` in the language that Django chose. A program that states none gets English."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        stated = (
            request.META.get("HTTP_ACCEPT_LANGUAGE", "*") != "*" or settings.LANGUAGE_COOKIE_NAME in request.COOKIES
        )
        if not stated and request.path_info.startswith("/api/"):
            translation.activate("en")
            request.LANGUAGE_CODE = "en"
        with bilingual.speaking(request.LANGUAGE_CODE):
            return get_response(request)

    return middleware
