"""The demo's railway and accounts, made through the ordinary commands."""

import datetime as dt
import hashlib
from pathlib import Path

from django.db import transaction
from django.utils.text import slugify

from accounts.models import User
from dispatch.demo import railway as demo_railway
from dispatch.formats.document import Document
from dispatch.formats.reading import read_timetable
from dispatch.models.railways import Railway
from dispatch.selectors.traffic import traffic_of
from dispatch.services import clock, duties, staff
from dispatch.services.command import execute
from dispatch.services.railways import create_railway

ADMINISTRATOR, DISPATCHER = "trafikchef", "tagledare"
POSTS = {
    DISPATCHER: ("Tågledaren", "dispatcher"),
    "tillsyningsman": ("Tillsyningsmannen", "supervisor"),
    "tagpersonal": ("Tågpersonalen", "crew"),
    demo_railway.KEEPER: ("Vägvakten", "keeper"),
}
BEFORE_FIRST_TRAIN = dt.timedelta(minutes=5)


@transaction.atomic
def prepare(timetable: Path | None) -> None:
    """A railway that is already there is left as it stands."""
    document = _own(timetable) if timetable else demo_railway.document()
    railway = Railway.objects.filter(slug=document.slug).first() or _create(document)
    # The start page shows the railway whose clock was set last.
    execute(railway, User.objects.get(username=DISPATCHER), clock.set_clock)


def _own(timetable: Path) -> Document:
    document = read_timetable(timetable, filename=timetable.name).document
    digest = hashlib.sha256(document.model_dump_json().encode()).hexdigest()[:6]
    return document.model_copy(update={"slug": f"{document.slug[:50]}-{digest}", "clock": "own"})


def _create(document: Document) -> Railway:
    administrator = _account(ADMINISTRATOR, "Trafikchefen", is_superuser=True)
    railway = create_railway(administrator, document)
    for username, (name, role) in POSTS.items():
        execute(railway, administrator, staff.enrol, _account(username, name), [role])
    dispatcher = User.objects.get(username=DISPATCHER)
    execute(railway, dispatcher, clock.set_clock, time=_morning(railway), rate=1)
    for index, station in enumerate(document.stations):
        if station.staffed:
            master = _account(f"tkl-{slugify(station.name)[:40]}-{index}", f"Tkl {station.name}"[:150])
            execute(railway, administrator, staff.enrol, master, ["station_master"])
            execute(railway, master, duties.take_duty, station=station.code)
    return railway


def _account(username: str, name: str, *, is_superuser: bool = False) -> User:
    defaults = {"display_name": name, "is_superuser": is_superuser, "password": "!"}
    return User.objects.get_or_create(username=username, defaults=defaults)[0]


def _morning(railway: Railway) -> dt.datetime:
    """Just before the first train of the next day that has any."""
    traffic, today = traffic_of(railway), railway.today()
    days = (traffic.day(today + dt.timedelta(days=n)).runs.values() for n in range(366))
    first = next((run for runs in days for run in runs), None)
    return first.stops[0].departure - BEFORE_FIRST_TRAIN if first else railway.now()
