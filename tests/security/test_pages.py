"""Every page and panel that Django knows: who gets it, what it does with nonsense, and that text stays text."""

import json
from unittest.mock import patch

import pytest
from django.http import QueryDict
from django.test import Client
from django.test.client import MULTIPART_CONTENT
from django.utils.html import escape

from accounts.models import User
from dispatch.api.endpoints import Post, by_path
from tests.security.world import MARK, RAILWAY, routes, undone
from tests.support.railway import DAY

pytestmark = pytest.mark.django_db

PAGES = [route for route, _ in routes() if not route.startswith("api/v1/")]
PUBLIC = {"", "api/", "health/", "setup/", "language/", "handbook/", "handbook/rule/"}
PUBLIC |= {"accounts/sign-in/", "accounts/code/<slug:code>/"}
# Who gets the page, where that is not all the staff.
ONLY = {
    "r/<str:slug>/office/": {"admin", "dispatcher"},
    "r/<str:slug>/step-in/": set(),  # The demo's.
    "imports/<int:pk>/": {"dispatcher"},  # Who sent the file.
    "imports/": {"admin"},
}
NONSENSE = ["", f"{MARK} ²\U0001f682", "9" * 30, "0001-01-01", "\0"]


def browser_of(person, **options):
    client = Client(raise_request_exception=False, **options)
    if person:
        client.force_login(User.objects.get(username=person.name), "django.contrib.auth.backends.ModelBackend")
    return client


def query(world, route):
    values = {"date": DAY, "train": "1", "other": "2", "code": "A", "station": "A", "from": "A", "to": "B", "km": 4}
    values |= {"path": "journal/", "cite": "Säo 1968 § 37:1", "key": f"possession:{world.ids['possessions']}"}
    return values | {"id": world.ids["timetable" if "plans" in route else "orders"]}


def stays_text(page):
    return "<zz>" not in page.text


@pytest.mark.parametrize("route", PAGES)
def test_who_gets(world, browsers, route):
    address, values = world.address(route), query(world, route)
    pages = {name: browser.get(address, values) for name, browser in browsers.items()}
    for page in pages.values():
        assert page.status_code in (200, 302, 404) or route == "health/"
        assert stays_text(page)
        assert "default-src 'self'" in page["Content-Security-Policy"]
        assert "script-src" not in page["Content-Security-Policy"], "it would take the place of default-src"
    nobody, stranger = pages.pop("nobody"), pages.pop("stranger")
    assert "Banan&quot;" not in nobody.text + stranger.text
    if route not in PUBLIC:
        assert nobody.get("Location", "").startswith("/accounts/sign-in/")
        assert stranger.status_code == 404 or route.startswith("accounts/")
        allowed = next((names for prefix, names in ONLY.items() if route.startswith(prefix)), set(pages))
        assert {name for name, page in pages.items() if page.status_code != 404} == allowed


@pytest.fixture(scope="module")
def browsers(world):
    people = {**world.staff, "stranger": world.other.tl, "nobody": None}
    return {name: browser_of(person) for name, person in people.items()}


def test_the_markup_is_there_to_be_escaped(world, browsers):
    for route in ("desk/", "journal/", "orders/", "office/line/", "office/people/"):
        assert escape(MARK) in browsers["dispatcher"].get(f"/r/{world.railway.slug}/{route}").text


@pytest.mark.parametrize("route", [route for route in PAGES if route != "health/"])
def test_missing_and_nonsense_values_are_no_fault(world, browsers, route):
    browser, address, values = browsers["dispatcher"], world.address(route), query(world, route)
    with patch.object(QueryDict, "__getitem__", autospec=True, side_effect=QueryDict.__getitem__) as reading:
        browser.get(address, values)
    names = sorted({call.args[1] for call in reading.call_args_list})
    for asked in [{}, *(values | {name: nonsense} for name in names for nonsense in NONSENSE)]:
        page = browser.get(address, asked)
        assert page.status_code < 500 and stays_text(page), asked


@pytest.mark.parametrize("value", [MARK, [{"a": 1e308}]], ids=["markup", "nonsense"])
def test_every_commands_form_opens_with(world, browsers, value):
    for post in (post for posts in by_path().values() for post in posts if isinstance(post, Post)):
        path = world.address(RAILWAY + post.path).removeprefix(world.railway.base)
        values = dict.fromkeys(post.body().fields if post.body else (), value) | dict(post.when)
        page = browsers["dispatcher"].get(
            f"/r/{world.railway.slug}/form/", {"path": path, "values": json.dumps(values)}
        )
        assert page.status_code == 200 and stays_text(page), path


def test_no_other_site_can_post_with_someones_cookie(world):
    browser = browser_of(world.railway.admin, enforce_csrf_checks=True)
    browser.get("/accounts/password/")
    token = {"X-CSRFToken": browser.cookies["csrftoken"].value}

    for route, view in routes():
        takes_post = hasattr(getattr(view, "cls", None), "post") or not route.startswith("api/v1/")
        if takes_post and route not in ("api/v1/setup/", "api/"):
            for headers in ({}, token | {"Origin": "http://other.example"}):
                kind = MULTIPART_CONTENT if route.endswith(("imports/", "/file/")) else "application/json"
                answer = browser.post(world.address(route), {}, kind, headers=headers)
                assert answer.status_code == 403 and ("CSRF" in answer.text or "Formuläret" in answer.text), route
    with undone():
        answer = browser.post(
            world.railway.base + "keys/", {"number": "1", "station": "A"}, "application/json", headers=token
        )
    assert answer.status_code == 201
