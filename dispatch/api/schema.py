"""Each endpoint's place in the OpenAPI schema."""

import inspect
import re
import threading
from collections.abc import Sequence
from functools import cache
from typing import Any

from django.http import HttpResponse
from django.utils import translation
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, PolymorphicProxySerializer, extend_schema
from drf_spectacular.views import SpectacularAPIView
from rest_framework import serializers
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

import bilingual
from dispatch.api.endpoints import Download, Get, Post
from dispatch.api.fields import Shape
from dispatch.api.problems import PROBLEM, Ground, Problem
from dispatch.api.subjects.orders import OrderAnswer
from dispatch.api.views import Paging, Trial

IDEMPOTENCY_KEY = OpenApiParameter(
    "Idempotency-Key",
    str,
    OpenApiParameter.HEADER,
    description="A repeat with the same key gets the first answer again.",
)

_making = threading.Lock()


class SchemaView(SpectacularAPIView):
    """Anyone may ask for it, and it takes seconds to make, so it is made once."""

    content_negotiation_class = DefaultContentNegotiation

    @extend_schema(exclude=True)
    def get(self, request: Request, *args: Any, **kwargs: Any) -> HttpResponse:
        renderer: Any = type(request.accepted_renderer)
        with _making:
            return HttpResponse(_rendered(renderer), content_type=renderer.media_type)


@cache
def _rendered(renderer: type[BaseRenderer]) -> Any:
    with bilingual.speaking("en"), translation.override("en"):
        generator: Any = SchemaGenerator
        return renderer().render(generator().get_schema(public=True), renderer_context={})


def problems(*statuses: int) -> dict[Any, Any]:
    return {(status, PROBLEM): Problem for status in (400, 401, 403, 429, 503, *statuses)}


@cache
def page_of(answer: type[Shape]) -> type[Shape]:
    fields = {"results": answer(many=True), "next": serializers.CharField(allow_null=True)}
    return type(f"{answer.__name__}Page", (Shape,), fields)


@cache
def _outcome_of(answer: type[Shape]) -> type[Shape]:
    fields = {
        "warnings": Ground(many=True),
        "orders": OrderAnswer(many=True, required=False, help_text="With `preview`."),
    }
    return type(f"{answer.__name__}Outcome", (answer,), fields)


def _operation_id(method: str, path: str) -> str:
    steps = [re.sub(r"<.*>", "one", step) for step in path.strip("/").split("/") if step] or ["railway"]
    return re.sub(r"\W", "_", "_".join([method, *steps]))


def describe_read(endpoint: Get | Download) -> Any:
    parameters: list[Any] = [endpoint.query] if endpoint.query else []
    if isinstance(endpoint, Download):
        answers: dict[Any, Any] = {(200, media): OpenApiTypes.BINARY for media in endpoint.media_types}
    else:
        answers = {200: page_of(endpoint.answer) if endpoint.many else endpoint.answer}
        parameters += [Paging] if endpoint.many else []
    responses = {**answers, **(problems(404, 409) if isinstance(endpoint, Download) else problems(404))}
    return extend_schema(
        operation_id=_operation_id("get", endpoint.path),
        summary=endpoint.summary,
        parameters=parameters,
        responses=responses,
    )


def describe_posts(posts: Sequence[Post]) -> Any:
    """The commands that share a route are one operation."""
    first, bodies = posts[0], list(dict.fromkeys(post.body for post in posts if post.body))
    body: Any = bodies[0] if bodies else None
    if len(bodies) > 1:
        words = re.findall(r"[a-z]+", re.sub(r"<.*?>", "", first.path))
        name = "".join(word.title() for word in words) + "Command"
        body = PolymorphicProxySerializer(name, [*bodies], resource_type_field_name=None)
    outcome = _outcome_of(first.answer)
    answers = {200: OpenApiResponse(outcome, "With `preview`: what would be made." if first.creates else "Done.")}
    if first.creates:
        answers[201] = OpenApiResponse(outcome, "Made.")
    return extend_schema(
        operation_id=_operation_id("post", first.path),
        summary=_summary(posts),
        description=_doc(first) if len(posts) == 1 else "\n".join(map(_variant, posts)),
        request=body,
        parameters=[Trial, IDEMPOTENCY_KEY],
        responses={**answers, **problems(404, 409, 413, 415, 422)},
    )


def _summary(posts: Sequence[Post]) -> str:
    if usual := next((post for post in posts if not post.when), None):
        return usual.title.en
    return f"{posts[0].title.en}, and {len(posts) - 1} more by {next(iter(posts[0].when))}"


def _variant(post: Post) -> str:
    chosen_by = ", ".join(f"`{name}: {value}`" for name, value in post.when.items()) or "Otherwise"
    return f"* {chosen_by}: **{post.title.en}**. {' '.join(_doc(post).split())}".rstrip()


def _doc(post: Post) -> str:
    return (inspect.getdoc(post.service) or "") if inspect.isfunction(post.service) else ""
