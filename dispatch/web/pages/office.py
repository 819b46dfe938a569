"""The office's own pages: the railway's settings, its line, its people, and files in and out."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.http.request import split_domain_port
from django.shortcuts import redirect

from bilingual import Text
from dispatch.config import network as addresses
from dispatch.models.people import ROLES
from dispatch.models.railways import CROSSINGS, GAUGES, Section, Station
from dispatch.rules.books import BOOKS, FIGURES
from dispatch.rules.own_rules import PHRASES, STRICTER
from dispatch.selectors import people
from dispatch.selectors.documents import current_plan, section_document, station_document
from dispatch.selectors.people import Person
from dispatch.selectors.tokens import tokens_seen_by
from dispatch.services.settings import is_worked
from dispatch.web.office import office_page, office_tabs, show_office, ways_of_working
from dispatch.web.railway_pages import Tab

LOOPBACK = ("localhost", "127.0.0.1", "[::1]")


def office(request: HttpRequest, person: Person) -> HttpResponse:
    return redirect(office_tabs(person)[0].name, person.railway.slug)


def railway_settings(request: HttpRequest, person: Person) -> HttpResponse:
    railway = person.railway
    book, own = BOOKS[railway.rulebook], railway.book.own
    figures = [
        (name, label, book.figures[name], way == "raise", railway.figures.get(name))
        for name, (label, way) in FIGURES.items()
    ]
    return show_office(
        request,
        person,
        "office/settings.html",
        "office_settings",
        figures=figures,
        own=own,
        stricter=[
            (name, label, name in own.stricter)
            for name, (label, flag, to) in STRICTER.items()
            if getattr(book, flag) != to
        ],
        phrases=[(name, usual.spoken(railway.language), own.phrases.get(name, "")) for name, usual in PHRASES.items()],
        gauges=GAUGES,
        zone_is_fixed=is_worked(railway),
        unworked=not railway.clearances.exists(),
        has_trains=railway.timetables.exclude(plan__published_at=None).exists(),
        **ways_of_working(railway.time_zone),
    )


def line(request: HttpRequest, person: Person) -> HttpResponse:
    stations = list(person.railway.stations.all())
    names, places = {s.code: s.name for s in stations}, {s.code: at for at, s in enumerate(stations)}
    sections = sorted(
        person.railway.sections.all(), key=lambda s: sorted((places[s.from_station], places[s.to_station]))
    )
    return show_office(
        request,
        person,
        "office/line.html",
        "office_line",
        stations=[(station, _station_form(station)) for station in stations],
        sections=[_section_row(section, names) for section in sections],
        new_station={"staffed": True, "may_be_unstaffed": True, "after": stations[-1].code if stations else ""},
    )


def _station_form(station: Station) -> dict[str, Any]:
    lengths = [f"{track}={metres:g}" for track, metres in station.track_lengths.items()]
    return {name: value for name, value in station_document(station).items() if name != "code"} | {
        "track_lengths": lengths,
        "staffed_hours": "; ".join(f"{each['days']} {each['from']}–{each['to']}" for each in station.staffed_hours),
    }


def _section_row(section: Section, names: dict[str, str]) -> dict[str, Any]:
    ends = {"from": section.from_station, "to": section.to_station}
    return {
        "section": section,
        "name": f"{names[section.from_station]}–{names[section.to_station]}",
        "ends": ends,
        "form": {name: value for name, value in section_document(section).items() if name != "crossings"},
        "crossings": [(ends | c, CROSSINGS[c["kind"]], ends | {"name": c["name"]}) for c in section.crossings],
    }


def staff(request: HttpRequest, person: Person) -> HttpResponse:
    members = [
        (
            member.user,
            [ROLES[role] for role in member.roles],
            {
                "username": member.user.username,
                "name": member.user.display_name,
                "telephone": member.user.telephone,
                "roles": member.roles,
            },
        )
        for member in people.staff(person.railway).filter(user__simulated=False)
    ]
    return show_office(
        request,
        person,
        "office/people.html",
        "office_people",
        members=members,
        tokens=tokens_seen_by(person),
        origins=_origins(request),
    )


def _origins(request: HttpRequest) -> list[str]:
    """How another device can reach this server. `localhost` in a QR code would lead a tablet to itself."""
    host, port = split_domain_port(request.get_host())
    if host not in LOOPBACK:
        return [f"{request.scheme}://{request.get_host()}"]
    own = addresses.addresses(addresses.EVERYWHERE[0], int(port or 80))
    hosts = {address.removesuffix("/"): split_domain_port(address.split("/")[2])[0] for address in own}
    return [origin for origin, name in hosts.items() if name not in LOOPBACK and name in settings.ALLOWED_HOSTS]


def files(request: HttpRequest, person: Person) -> HttpResponse:
    railway = person.railway
    plans = railway.plans.order_by("-id").only("railway", "name", "published_at")
    return show_office(request, person, "office/files.html", "office_files", plans=plans, current=current_plan(railway))


urlpatterns = [
    office_page("", office, "office"),
    office_page("settings/", railway_settings, "office_settings"),
    office_page("line/", line, "office_line"),
    office_page("people/", staff, "office_people"),
    office_page("files/", files, "office_files"),
]
TABS = [Tab(60, "office", Text("Kontor", "Office"), lambda person: person.office)]
OFFICE_TABS = [
    Tab(10, "office_settings", Text("Banan", "Railway")),
    Tab(15, "office_line", Text("Linjen", "Line")),
    Tab(30, "office_people", Text("Personal", "People")),
    Tab(60, "office_files", Text("Import och export", "Import and export")),
]
