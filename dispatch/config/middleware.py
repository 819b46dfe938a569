import logging
from collections.abc import Callable

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.template.loader import render_to_string
from django.utils import translation

import bilingual
from dispatch.api import problems
from dispatch.api.negotiation import states_language
from dispatch.rules.books import SAO_1968, worded_by

Handler = Callable[[HttpRequest], HttpResponseBase]

log = logging.getLogger(__name__)


def never_stored(get_response: Handler) -> Handler:
    """No page, answer or download may come out of a cache, showing the line as it once was. Static files may."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        response["Cache-Control"] = "no-store"
        return response

    return middleware


def speak_language(get_response: Handler) -> Handler:
    """Words every `Text` in the language that Django chose. A program that states none gets English."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if not states_language(request) and request.path_info.startswith("/api/"):
            translation.activate("en")
            request.LANGUAGE_CODE = "en"
        # A view that finds its railway adopts that one's book, for the rest of the request.
        with bilingual.speaking(request.LANGUAGE_CODE), worded_by(SAO_1968):
            return get_response(request)

    return middleware


class Failures:
    """What no view has answered for: under /api/ a problem document, and elsewhere a page for a lost database."""

    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        response = self.get_response(request)
        failed = response.status_code >= 400 and request.path_info.startswith("/api/")
        if not failed or response.get("Content-Type") == problems.PROBLEM:
            return response
        answer = problems.of_status(response.status_code)
        vars(answer)["_has_been_logged"] = True  # Django has logged the cause, with its traceback.
        return answer

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, OperationalError | InterfaceError):
            return None
        log.error("The database does not answer.", exc_info=error)
        return HttpResponse(render_to_string("500.html", {"database": True}), status=503, headers={"Retry-After": "2"})
