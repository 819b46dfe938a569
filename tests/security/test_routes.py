"""Every route of the API, on real objects, as each role, as another railway's staff and as nobody."""

import json
import tomllib
from fnmatch import fnmatchcase
from pathlib import Path

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from dispatch.api.endpoints import Post, by_path
from tests.security.conformance import conforms, operation_of
from tests.security.world import ENGINE, RAILWAY, TABLE, routes, undone, upload
from tests.support.railway import Person, line

pytestmark = pytest.mark.django_db

COMMANDS = tomllib.loads(Path(__file__).with_name("access.toml").read_text())
# What not all the staff may read: another's token, a draft, and what only a practice copy has.
READS = {"tokens/?*": "admin supervisor", "plans/?*": "admin dispatcher", "practice/": ""}
# What these need besides the fields that their schema requires.
MORE = {"simulated-posts/*": {"station": "A"}, "extra-draft/": {"from": "A", "to": "B"}, "vehicles/": ENGINE}
STAFF = "admin dispatcher master neighbour distant supervisor crew keeper viewer"
ANYONE = f"{STAFF} stranger"
# The routes that are not declared as endpoints: who is let in, and with what body.
OWN_VIEWS = {
    ("get", "railways/"): (ANYONE, None),
    ("post", "railways/"): ("admin", line()),
    ("post", "railways/<str:slug>/practices/"): (STAFF, {"exercise": "no such"}),  # A real copy takes a second.
    ("post", "formation-checks/"): (ANYONE, {"rulebook": "saf-1915", "speed": 30, "gradient": 5, "vehicles": [ENGINE]}),
    ("post", "imports/"): ("admin dispatcher", None),
    ("get", "imports/template.<str:kind>"): (ANYONE, None),
    ("get", "imports/<int:pk>/"): ("dispatcher", None),
    ("get", "imports/<int:pk>/graph/"): ("dispatcher", None),
    ("get", "imports/<int:pk>/sheets/"): ("dispatcher", None),
    ("get", "imports/<int:pk>/trains/"): ("dispatcher", None),
    ("post", "imports/<int:pk>/hints/"): ("dispatcher", {"hints": []}),
    ("post", "imports/<int:pk>/file/"): ("dispatcher", None),
    ("post", "imports/<int:pk>/settle/"): ("dispatcher", {}),
    ("post", "imports/<int:pk>/confirm/"): ("dispatcher", {}),
    ("post", "imports/<int:pk>/discard/"): ("dispatcher", {}),
    ("post", "setup/"): ("", {"username": "ny", "password": "semafor och slutsignal"}),
}
ENDPOINTS = [endpoint for endpoints in by_path().values() for endpoint in endpoints]


def method_of(endpoint):
    return "post" if isinstance(endpoint, Post) else "get"


def listed(table, path, otherwise=None):
    return next((value for pattern, value in table.items() if fnmatchcase(path, pattern)), otherwise)


@pytest.fixture(scope="module")
def visitors(world):
    r = world.railway
    return {
        **world.staff,
        "stranger": world.other.tl,
        "nobody": Person(r.http, r.base, "", ""),
        "read-only": world.visitor(r.tl, read_only=True),
    }


def ask(person, method, address, values):
    """The answer, and whether anything was written. Whatever it was is undone."""
    headers = person.headers if person.token else {}
    with undone(), CaptureQueriesContext(connection) as queries:
        if method == "post" and "file" not in values:
            answer = person.http.post(address, json.dumps(values), "application/json", headers=headers)
        else:
            answer = getattr(person.http, method)(address, values, headers=headers)
        answer.wrote = any(query["sql"].startswith(("INSERT", "UPDATE", "DELETE")) for query in queries)
    return answer


def walk(world, visitors, method, route, values):
    """Asserts what holds for every route, and returns each visitor's status."""
    address, operation = world.address(route), operation_of(method, route)
    answers = {name: ask(person, method, address, values()) for name, person in visitors.items()}
    for answer in {answer.status_code: answer for answer in answers.values()}.values():
        conforms(operation, answer)
    statuses = {name: answer.status_code for name, answer in answers.items()}
    assert [name for name, answer in answers.items() if answer.wrote and (method == "get" or name == "viewer")] == []
    assert statuses.pop("nobody") == (403 if route == "api/v1/setup/" else 401)
    assert statuses.pop("read-only") == (403 if method == "post" else statuses["dispatcher"])
    return statuses


def let_in(statuses):
    return {name for name, status in statuses.items() if status not in (403, 404)}


@pytest.mark.parametrize(
    "endpoint", ENDPOINTS, ids=lambda e: " ".join([method_of(e), e.path, *map(str, getattr(e, "when", {}).values())])
)
def test_who_is_let_in(world, visitors, endpoint):
    method, route = method_of(endpoint), RAILWAY + endpoint.path

    def values():
        sound = world.values(endpoint.body) | dict(endpoint.when) if method == "post" else world.values(endpoint.query)
        return sound | listed(MORE, endpoint.path, {})

    statuses = walk(world, visitors, method, route, values)
    assert statuses["stranger"] == 404
    if method == "get":
        assert {name for name in statuses if statuses[name] == 200} == set(listed(READS, endpoint.path, STAFF).split())
    else:
        allowed = listed(COMMANDS, endpoint.path + endpoint.when.get("form", ""))
        assert allowed is not None, "Say in access.toml who may do this."
        assert let_in(statuses) == set(allowed.split())

    if "<int:pk>" in route or "<str:username>" in route:
        # Under their own railway's address, where they are staff, our objects are still not theirs.
        for theirs in (world.other.tl, world.other.at["A"], world.other.admin):
            answer = ask(theirs, method, world.address(route, world.other.slug), values())
            assert answer.status_code in ((403, 404) if method == "post" else (404,)), theirs.name


@pytest.mark.parametrize(("method", "path"), OWN_VIEWS)
def test_who_is_let_in_to_the_installations_own(world, visitors, method, path):
    allowed, body = OWN_VIEWS[method, path]

    def values():
        uploads = path in ("imports/", "imports/<int:pk>/file/")
        return {"file": upload(TABLE), "railway": world.railway.slug} if uploads else body or {}

    assert let_in(walk(world, visitors, method, f"api/v1/{path}", values)) == set(allowed.split())


def test_an_answer_that_departs_from_the_schema_is_noticed(world):
    answer = ask(world.railway.tl, "post", world.railway.base + "keys/", {"number": "1", "station": "A"})
    answer.content = json.dumps(answer.json() | {"holder": 1})
    with pytest.raises(AssertionError, match="201"):
        conforms(operation_of("post", RAILWAY + "keys/"), answer)


def test_every_row_of_the_table_is_used():
    patterns = {pattern: pattern for pattern in COMMANDS}
    assert {listed(patterns, e.path + e.when.get("form", "")) for e in ENDPOINTS if isinstance(e, Post)} == set(
        COMMANDS
    )


def test_no_route_escapes_the_walk():
    known = {(method, f"api/v1/{path}") for method, path in OWN_VIEWS} | {("get", "api/v1/schema/")}
    known |= {(method_of(endpoint), RAILWAY + endpoint.path) for endpoint in ENDPOINTS}
    served = {
        (method, route)
        for route, view in routes()
        for method in ("get", "post", "put", "patch", "delete")
        if route.startswith("api/v1/") and hasattr(getattr(view, "cls", None), method)
    }
    assert served == known
