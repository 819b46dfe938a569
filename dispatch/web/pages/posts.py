"""Where each person starts, the terminal and the supervisor's phone."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from bilingual import Text
from dispatch.selectors import handover, journal
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.selectors.screens import slots
from dispatch.selectors.screens import terminal as terminals
from dispatch.selectors.screens.obstruction import staffed_stretches
from dispatch.selectors.screens.view import Action, Link, View, folded
from dispatch.web.railway_pages import Tab, page, show_post, tabs

RECENT_ENTRIES = 6
# How far back the latest entries are looked for, so that a long journal costs nothing.
RECENT_WINDOW = 400


def start(request: HttpRequest, person: Person) -> HttpResponse:
    return redirect(tabs(person)[0].name, person.railway.slug)


def terminal(request: HttpRequest, person: Person) -> HttpResponse:
    view = View(Live(person.railway), person, "terminal")
    network, codes = view.network, [code for code in view.network.stations if code in person.stations]
    boards = [terminals.board(view, code, everything="all" in request.GET) for code in codes]
    closed = {
        code: (
            handover.open_items(view.live, code),
            folded(sorted(slots.station_actions(view, code), key=lambda a: not a.primary)),
        )
        for code in codes
        if not network.staffed(code)
    }
    free = [
        (Action(Text.verbatim(station.name), "duties/", {"station": code}), view.live.duties.get(code))
        for code, station in (network.stations.items() if not codes and "station_master" in person.roles else ())
        if station.staffed
    ]
    lately = journal.entries(person.railway).filter(seq__gt=person.railway.seq - RECENT_WINDOW, stations__overlap=codes)
    return show_post(
        request,
        view,
        "terminal.html",
        boards=[(board, closed.get(board.station.code)) for board in boards],
        free=free,
        # The stations whose news changes this screen at once.
        follows=codes,
        recent=lately.exclude(kind__in=["refused", "alarm_acknowledged"]).order_by("-seq")[:RECENT_ENTRIES],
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
    Tab(30, "field", Text("Bandisposition", "Possessions"), lambda person: "supervisor" in person.roles),
]
