"""The demo's railway and accounts, made through the ordinary commands."""

import datetime as dt
import hashlib
from pathlib import Path

from django.db import transaction
from django.utils.text import slugify

from accounts.models import User
from dispatch.demo import railway as demo_railway
from dispatch.demo.stock import register
from dispatch.formats.document import Document
from dispatch.formats.reading import read_timetable
from dispatch.models.railways import Railway
from dispatch.selectors.people import railway_at
from dispatch.selectors.traffic import traffic_of
from dispatch.services import clock, staff, stand_ins, vehicles
from dispatch.services.command import Command, execute
from dispatch.services.railways import create_railway
from dispatch.simulation.days import first_traffic_day

ADMINISTRATOR, DISPATCHER, SUPERVISOR, CREW = "trafikchef", "tagledare", "tillsyningsman", "tagpersonal"
POSTS = {
    DISPATCHER: ("Tågledaren", "dispatcher"),
    SUPERVISOR: ("Tillsyningsmannen", "supervisor"),
    CREW: ("Tågpersonalen", "crew"),
    demo_railway.KEEPER: ("Vägvakten", "keeper"),
}
BEFORE_FIRST_TRAIN = dt.timedelta(minutes=5)


@transaction.atomic
def prepare(timetable: Path | None) -> Railway:
    """A railway that is already there is left as it stands."""
    document = _own(timetable) if timetable else demo_railway.document()
    railway = railway_at(document.slug) or _create(document)
    # The start page shows the railway whose clock was set last.
    return execute(railway, User.objects.get(username=DISPATCHER), clock.set_clock).railway


def _own(timetable: Path) -> Document:
    document = read_timetable(timetable, filename=timetable.name).document
    digest = hashlib.sha256(document.model_dump_json().encode()).hexdigest()[:6]
    return document.model_copy(
        update={"slug": f"{document.slug[:50]}-{digest}", "clock": "own", "formation_required": None}
    )


def master_name(name: str, index: int) -> str:
    """The account of the station at that place in the railway's list."""
    return f"tkl-{slugify(name)[:40]}-{index}"


def _create(document: Document) -> Railway:
    """With every post simulated, and the clock stopped before the first train."""
    administrator = _account(ADMINISTRATOR, "Trafikchefen", is_superuser=True)
    railway = create_railway(administrator, document)
    dispatcher = _account(DISPATCHER, POSTS[DISPATCHER][0])
    execute(railway, administrator, staff.enrol, dispatcher, ["dispatcher"])
    execute(railway, dispatcher, clock.set_clock, time=_morning(railway, document), rate=0)
    return execute(railway, administrator, _staff, document).railway


def _staff(cmd: Command, document: Document) -> None:
    for username, (name, role) in POSTS.items():
        if username != DISPATCHER:
            staff.enrol(cmd, _account(username, name), [role])
            stand_ins.leave(cmd, post="person", person=username)
    for index, station in enumerate(document.stations):
        if station.staffed:
            name = cmd.network.name(station.code)
            staff.enrol(cmd, _account(master_name(name, index), f"Tkl {name}"[:150]), ["station_master"])
    stand_ins.leave_vacant(cmd)
    for particulars in register() if document.slug == "demo" else ():
        vehicles.register(cmd, **particulars)
    stand_ins.leave(cmd, post="dispatcher")


def _account(username: str, name: str, *, is_superuser: bool = False) -> User:
    defaults = {"display_name": name, "is_superuser": is_superuser, "password": "!"}
    return User.objects.get_or_create(username=username, defaults=defaults)[0]


def _morning(railway: Railway, document: Document) -> dt.datetime:
    """Just before the first train of the next day that has any."""
    runs = traffic_of(railway).day(first_traffic_day(document, railway.today())).runs.values()
    return min(run.stops[0].departure for run in runs) - BEFORE_FIRST_TRAIN if runs else railway.now()
