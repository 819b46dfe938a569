"""An endpoint is declared once: its route, its place in the OpenAPI schema and its form in the browser follow."""

import datetime as dt
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any, TypeVar

from django.db.models import Manager, Model, QuerySet
from django.http import HttpResponse

from bilingual import Text
from dispatch.api.fields import Shape
from dispatch.api.real_times import REPORTS, timed, timed_body
from dispatch.discovery import modules
from dispatch.models.railways import Railway
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.services.errors import Unknown

T = TypeVar("T")
M = TypeVar("M", bound=Model)


@dataclass(frozen=True)
class Reader:
    """Who is reading, and what."""

    person: Person

    @property
    def railway(self) -> Railway:
        return self.person.railway

    @cached_property
    def live(self) -> Live:
        return Live(self.railway)

    def on(self, date: dt.date | None) -> tuple[Live, dt.date]:
        """For a query whose `date` may be left out."""
        return Live(self.railway, date=date), date or self.railway.today()


@dataclass(frozen=True)
class Post:
    """Runs `service` as a command, with the path's parts and the validated body as its keyword arguments."""

    path: str
    service: Callable[..., Any]
    title: Text
    answer: type[Shape]
    body: type[Shape] | None = None
    creates: bool = False
    # Several commands can share a path; this one is meant when the body has these values.
    when: Mapping[str, str | bool] = field(default_factory=dict)
    # The browser shows the orders that it would issue before it is sent.
    previewed: bool = False
    # The body may be multipart/form-data.
    upload: bool = False
    # `prepare(reader, **path)` works out and caches, before the railway is locked, what the service will ask for.
    prepare: Callable[..., object] | None = None


@dataclass(frozen=True)
class Get:
    """`read(reader, **path, **query)` gives one object, or with `many` a list or a queryset, which is paged."""

    path: str
    read: Callable[..., Any]
    summary: str
    answer: type[Shape]
    query: type[Shape] | None = None
    many: bool = False
    # The column by which a queryset is paged.
    cursor: str = "id"


@dataclass(frozen=True)
class Download:
    """`read(reader, **path, **query)` gives the response itself: a PDF, a spreadsheet or the like."""

    path: str
    read: Callable[..., HttpResponse]
    summary: str
    media_types: Sequence[str]
    query: type[Shape] | None = None
    # It frames orders, which are in the railway's language. So is the frame, unless another is asked for.
    frames_orders: bool = False


Endpoint = Post | Get | Download


def collection(
    name: str, rows: Callable[..., QuerySet[Any]], answer: type[Shape], query: type[Shape] | None = None
) -> list[Endpoint]:
    """The list of a subject's rows, and each row at its own address."""

    def one(reader: Reader, pk: int) -> object:
        return found(rows(reader).filter(pk=pk).first())

    what = name.replace("-", " ")
    return [
        Get(f"{name}/", rows, f"List {what}", answer, query, many=True),
        Get(f"{name}/<int:pk>/", one, f"One of the {what}", answer),
    ]


def dated(rows: Manager[M], date: dt.date | None) -> QuerySet[M]:
    """The rows of that date, or all of them if the query names none."""
    return rows.filter(date=date) if date else rows.all()


def found(row: T | None) -> T:
    if row is None:
        raise Unknown
    return row


@cache
def by_path() -> dict[str, list[Endpoint]]:
    """Those of every module in `dispatch.api.subjects`, under /api/v1/railways/{slug}/."""
    grouped: dict[str, list[Endpoint]] = {}
    listed = [each for module in modules("dispatch.api.subjects") for each in getattr(module, "ENDPOINTS", ())]
    untimed = {each.body for each in listed if isinstance(each, Post) and not REPORTS.fullmatch(each.path)}
    for endpoint in listed:
        if isinstance(endpoint, Post) and REPORTS.fullmatch(endpoint.path):
            body = timed_body(endpoint.body, shared=endpoint.body in untimed)
            endpoint = replace(endpoint, service=timed(endpoint.service), body=body)
        grouped.setdefault(endpoint.path, []).append(endpoint)
    return grouped


def choose(path: str, body: Mapping[str, Any]) -> Post | None:
    posts = (endpoint for endpoint in by_path()[path] if isinstance(endpoint, Post))
    return next((post for post in posts if all(body.get(name) == value for name, value in post.when.items())), None)
