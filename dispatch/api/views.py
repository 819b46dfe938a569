"""The views behind every declared endpoint."""

from collections.abc import Mapping
from typing import Any, ClassVar, cast

from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpResponse
from rest_framework import serializers
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from accounts.models import User
from bilingual import Text, language, speaking
from dispatch.api import idempotency
from dispatch.api.endpoints import Download, Get, Post, Reader, by_path, choose, found
from dispatch.api.fields import Shape
from dispatch.api.negotiation import states_language
from dispatch.api.problems import Ground
from dispatch.api.subjects.orders import OrderAnswer
from dispatch.rules.books import adopt
from dispatch.selectors.people import Person, find_person
from dispatch.services.command import execute
from dispatch.services.errors import Invalid, Unknown

PAGE = 500


class Paging(Shape):
    after = serializers.IntegerField(
        required=False, min_value=0, max_value=2**62, help_text="Only rows with a higher `id`; in the journal, `seq`."
    )


class Trial(Shape):
    preview = serializers.BooleanField(
        required=False, help_text="Changes nothing, and lists as `orders` what the command would issue."
    )


def respond(data: object, status: int = 200) -> HttpResponse:
    return HttpResponse(JSONRenderer().render(data), status=status, content_type="application/json")


def validated(shape: type[Shape] | None, data: object, context: Mapping[str, Any]) -> dict[str, Any]:
    if shape is None:
        return {}
    serializer = shape(data=data, context=dict(context))
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)


class RailwayView(APIView):
    route: ClassVar[str]

    def person(self, request: Request, slug: str, parts: Mapping[str, object]) -> Person:
        if any("\0" in str(part) for part in parts.values()):
            raise Unknown
        person = found(find_person(cast("User", request.user), slug))
        adopt(person.railway.book)
        return person

    def read(self, request: Request, slug: str, **parts: Any) -> HttpResponse:
        endpoint = next(e for e in by_path()[self.route] if isinstance(e, Get | Download))
        reader = Reader(self.person(request, slug, parts))
        context = {"railway": reader.railway, "reader": reader}
        query = request.query_params.dict()
        arguments = parts | validated(endpoint.query, query, context)
        if isinstance(endpoint, Download):
            own = endpoint.frames_orders and not states_language(request)
            with speaking(reader.railway.language if own else language()):
                return endpoint.read(reader, **arguments)
        result = endpoint.read(reader, **arguments)
        if not endpoint.many:
            return respond(endpoint.answer(result, context=context).data)
        following = None
        if isinstance(result, QuerySet):
            after = validated(Paging, query, context).get("after", 0)
            result = list(result.filter(**{f"{endpoint.cursor}__gt": after}).order_by(endpoint.cursor)[: PAGE + 1])
            if len(result) > PAGE:
                result.pop()
                following = replace_query_param(
                    request.build_absolute_uri(), "after", getattr(result[-1], endpoint.cursor)
                )
        return respond({"results": endpoint.answer(result, many=True, context=context).data, "next": following})

    def command(self, request: Request, slug: str, **parts: Any) -> HttpResponse:
        person = self.person(request, slug, parts)
        if "preview" in request.query_params and validated(Trial, request.query_params.dict(), {}).get("preview"):
            with transaction.atomic():
                try:
                    return self._run(request, person, parts, preview=True)
                finally:
                    transaction.set_rollback(True)
        return idempotency.once(request, lambda: self._run(request, person, parts))

    def _run(self, request: Request, person: Person, parts: dict[str, Any], *, preview: bool = False) -> HttpResponse:
        post = self._post(request.data)
        arguments = validated(post.body, request.data, {"railway": person.railway})
        for name in post.when:
            arguments.pop(name, None)
        if post.prepare:
            post.prepare(Reader(person), **parts)
        outcome = execute(person.railway, person.user, post.service, **parts, **arguments)
        context = {"railway": outcome.railway, "reader": Reader(Person(person.user, outcome.railway))}
        answer = {
            **post.answer(outcome.value, context=context).data,
            "warnings": Ground(outcome.warnings, many=True).data,
        }
        if preview:
            answer["orders"] = OrderAnswer(outcome.orders, many=True, context=context).data
        return respond(answer, 201 if post.creates and not preview else 200)

    def _post(self, body: object) -> Post:
        if not isinstance(body, Mapping):
            raise Invalid("", Text("Innehållet ska vara ett JSON-objekt.", "The body must be a JSON object."))
        if post := choose(self.route, body):
            return post
        whens = [endpoint.when for endpoint in by_path()[self.route] if isinstance(endpoint, Post)]
        options = "; ".join(", ".join(f"{name}: {value}" for name, value in when.items()) for when in whens)
        raise Invalid(next(iter(whens[0])), Text(f"Välj ett av: {options}.", f"Choose one of: {options}."))
