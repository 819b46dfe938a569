"""The office: one tab in the header, with a row of its own that each page module adds to through `OFFICE_TABS`."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.urls import URLPattern

from dispatch.formats.validation import time_zones
from dispatch.models.railways import CLOCKS, DISCIPLINES, ORDER_LANGUAGES
from dispatch.rules.books import BOOKS
from dispatch.rules.handbook import about, book_name
from dispatch.selectors.people import Person
from dispatch.web.railway_pages import PageView, Tab, page, show, tabs

CONTINENTS = ("Africa/", "America/", "Asia/", "Atlantic/", "Australia/", "Europe/", "Indian/", "Pacific/")


def office_tabs(person: Person) -> list[Tab]:
    return tabs(person, "OFFICE_TABS")


def office_page(route: str, view: PageView, name: str) -> URLPattern:
    """`view(request, person, **parts)` at /r/{slug}/office/{route}, for administrators and dispatchers only."""

    def office_only(request: HttpRequest, person: Person, **parts: Any) -> HttpResponse:
        if not person.office:
            raise Http404
        return view(request, person, **parts)

    return page(f"office/{route}", office_only, name)


def show_office(request: HttpRequest, person: Person, template: str, tab: str, **context: Any) -> HttpResponse:
    """`template` extends office/layout.html, and `tab` is the name of the office tab to mark."""
    shared = {"current_tab": "office", "office_tabs": office_tabs(person) if person.office else [], "office_tab": tab}
    return show(request, person, template, **shared, **context)


def ways_of_working(time_zone: str) -> dict[str, Any]:
    """For office/_working.html. Of the zones that are not named for a place, only the one in use is offered."""
    zones = {zone for zone in time_zones() if zone.startswith(CONTINENTS)} | {"UTC", time_zone}
    books = [(slug, book_name(slug), about(slug)) for slug in BOOKS]
    choices = {"disciplines": DISCIPLINES, "clocks": CLOCKS, "languages": ORDER_LANGUAGES}
    return {"books": books, "time_zones": sorted(zones), **choices}
