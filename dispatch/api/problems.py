"""Every error as application/problem+json, with a stable `code`."""

import logging
from collections.abc import Iterator, Mapping
from http import HTTPStatus
from typing import Any, get_args

from django.core.exceptions import PermissionDenied, RequestDataTooBig
from django.db import InterfaceError, OperationalError
from django.http import Http404, HttpRequest, JsonResponse
from django.urls import resolve
from django.views.decorators.csrf import csrf_exempt
from rest_framework import exceptions, serializers

from bilingual import Text
from dispatch.api.fields import Shape, Worded, listed
from dispatch.formats.errors import FormatError
from dispatch.formats.validation import DocumentError
from dispatch.rules.formation import InvalidFormation
from dispatch.rules.vocabulary.codes import ProblemCode, RefusalCode
from dispatch.services.errors import Forbidden, Invalid, Refused, Unknown

PROBLEM = "application/problem+json"
DOUBT = Text("Kontrollera läget innan du försöker igen.", "Check the situation before you try again.")
BY_STATUS: dict[int, tuple[ProblemCode, Text]] = {
    403: ("forbidden", Text("Det här får du inte göra.", "You may not do this.")),
    404: ("not_found", Unknown().detail),
    500: ("server_error", Text("Fel i Tågledare. ", "A fault in Tågledare. ") + DOUBT),
    503: ("unavailable", Text("Databasen svarar inte. ", "The database does not answer. ") + DOUBT),
}
MALFORMED: tuple[ProblemCode, Text] = (
    "bad_request",
    Text("Anropet går inte att tolka.", "The request cannot be understood."),
)

log = logging.getLogger(__name__)


class Ground(Shape):
    code = serializers.CharField(help_text=listed(get_args(RefusalCode)))
    detail = Worded()
    rule = Worded()


class FieldError(Shape):
    field = serializers.CharField()
    detail = serializers.CharField()


class Problem(Shape):
    status = serializers.IntegerField()
    title = serializers.CharField()
    code = serializers.CharField(
        help_text=f"With 409, that of the first reason. Otherwise: {listed(get_args(ProblemCode))}"
    )
    detail = serializers.CharField()
    reasons = Ground(many=True, required=False, help_text="With 409: every ground for the refusal.")
    errors = FieldError(many=True, required=False, help_text="With 400: what is wrong with each field.")  # type: ignore[assignment]
    seq = serializers.IntegerField(required=False, help_text="With 409: the refusal's entry in the journal.")


def problem(status: int, code: ProblemCode | RefusalCode, detail: object, **more: Any) -> JsonResponse:
    body = {"status": status, "title": HTTPStatus(status).phrase, "code": code, "detail": str(detail), **more}
    return JsonResponse(body, status=status, content_type=PROBLEM)


def of_status(status: int) -> JsonResponse:
    """For when no more is known, or no more should be told."""
    response = problem(status, *BY_STATUS.get(status, MALFORMED))
    if status == HTTPStatus.SERVICE_UNAVAILABLE:
        response["Retry-After"] = "2"
    return response


def handle(error: Exception, context: Mapping[str, Any]) -> JsonResponse | None:
    """None leaves a fault of the product's own to become a 500."""
    match error:
        case Refused():
            return problem(
                409, error.codes[0], error.detail, reasons=Ground(error.reasons, many=True).data, **error.extra
            )
        case Invalid() | InvalidFormation():
            return _invalid([(error.field, str(error.detail))])
        case DocumentError():
            return _invalid([(path, str(text)) for path, text in error.problems[:100]])
        case FormatError():
            return problem(400, "invalid", error.detail, errors=[])
        case exceptions.ValidationError():
            return _invalid(list(_flatten(error.detail, "")))
        case RecursionError():
            return problem(400, "parse_error", Text("För djupt nästlat.", "Nested too deeply."))
        case RequestDataTooBig():
            return problem(413, "too_large", Text("Innehållet är för stort.", "The body is too large."))
        case Forbidden() | PermissionDenied():
            return problem(403, "forbidden", error.detail if isinstance(error, Forbidden) else error)
        case Unknown() | Http404():
            return of_status(404)
        case OperationalError() | InterfaceError():
            log.error("The database does not answer.", exc_info=error)
            return of_status(503)
        case exceptions.UnsupportedMediaType():
            wanted = ", ".join(parser.media_type for parser in context["view"].parser_classes)
            detail = Text(f"Skicka Content-Type: {wanted}.", f"Send Content-Type: {wanted}.")
            return problem(415, "unsupported_media_type", detail)
        case exceptions.APIException():
            return _framework_problem(error)
    return None


@csrf_exempt
def no_such_address(request: HttpRequest) -> JsonResponse:
    if resolve(request.path_info + "/").func is not no_such_address:
        detail = Text("Adressen ska sluta med ett snedstreck.", "The address must end with a slash.")
        return problem(404, "not_found", detail)
    return of_status(404)


def _framework_problem(error: exceptions.APIException) -> JsonResponse:
    code: Any = getattr(error.detail, "code", None) or error.default_code
    response = problem(error.status_code, "forbidden" if code == "permission_denied" else code, error.detail)
    if challenge := getattr(error, "auth_header", None):
        response["WWW-Authenticate"] = challenge
    if wait := getattr(error, "wait", None):
        response["Retry-After"] = str(wait)
    return response


def _invalid(errors: list[tuple[str, str]]) -> JsonResponse:
    detail = " ".join(f"{field}: {text}" if field else text for field, text in errors[:5])
    return problem(400, "invalid", detail, errors=[{"field": field, "detail": text} for field, text in errors])


def _flatten(detail: Any, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            step = "" if name == "non_field_errors" else f"[{name}]" if isinstance(name, int) else f".{name}"
            yield from _flatten(inner, (path + step).removeprefix("."))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flatten(inner, path if isinstance(inner, str) else f"{path}[{index}]")
    else:
        yield path, str(detail)
