"""Where each person starts, the terminal and the supervisor's phone."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from bilingual import Text
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.selectors.screens import terminal as terminals
from dispatch.selectors.screens.obstruction import staffed_stretches
from dispatch.selectors.screens.view import Link, View
from dispatch.web.railway_pages import Tab, page, show_post, tabs


def start(request: HttpRequest, person: Person) -> HttpResponse:
    return redirect(tabs(person)[0].name, person.railway.slug)


def terminal(request: HttpRequest, person: Person) -> HttpResponse:
    view = View(Live(person.railway), person, "terminal")
    codes = [code for code in view.network.stations if code in person.duties]
    return show_post(
        request,
        view,
        "terminal.html",
        boards=[terminals.board(view, code, everything="all" in request.GET) for code in codes],
        choices=[] if codes else terminals.station_choices(view),
        # The stations whose news changes this screen at once.
        follows=codes,
        recent=terminals.recent_entries(view),
    )


def field(request: HttpRequest, person: Person) -> HttpResponse:
    view = View(Live(person.railway), person, "field")
    stretches = [
        Link(Text.verbatim(view.network.span(way)), "section", {"from": way[0], "to": way[-1]}, panel=True)
        for way in staffed_stretches(view.network)
    ]
    return show_post(request, view, "field.html", stretches=stretches)


urlpatterns = [
    page("", start, "railway"),
    page("terminal/", terminal, "terminal"),
    page("field/", field, "field"),
]
TABS = [
    Tab(10, "desk", Text("Tågledning", "Desk"), lambda person: person.office or "viewer" in person.roles),
    Tab(20, "terminal", Text("Station", "Station"), lambda person: "station_master" in person.roles),
    Tab(30, "field", Text("⟨Bandisposition⟩", "Possessions"), lambda person: "supervisor" in person.roles),
]
