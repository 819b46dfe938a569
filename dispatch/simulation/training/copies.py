"""Making the copy: the whole railway for free practice, or three of its stations for an exercise."""

import datetime as dt
import secrets
from copy import copy
from itertools import pairwise
from typing import Any

from django.db import transaction

from accounts.models import User
from bilingual import Text
from dispatch.formats.document import Document
from dispatch.formats.validation import parse_document
from dispatch.models.practice import Practice
from dispatch.models.railways import Railway
from dispatch.planning.network import Network
from dispatch.planning.runs import instant
from dispatch.selectors.documents import current_plan, sound_document
from dispatch.selectors.people import Person
from dispatch.services import clock, staff, stand_ins
from dispatch.services.command import Command, execute
from dispatch.services.errors import Refused
from dispatch.services.railways import create_railway
from dispatch.simulation.days import first_traffic_day
from dispatch.simulation.shift import MINUTE, Shift
from dispatch.simulation.training import clearing, course
from dispatch.simulation.training.exercises import EXERCISES
from dispatch.simulation.training.scene import PLACES, START, Exercise, Scene

FREE = Text(
    "Det här är en kopia, så inget du gör når den riktiga banan. Du är tågledare och kan ta vilken station som helst; "
    "simulatorn sköter resten. Klockan ställer du under Mer.",
    "This is a copy, so nothing you do reaches the real railway. You are the dispatcher and may take any station; "
    "the simulator works the rest. The clock is set under More.",
)
EVERY_ROLE = ["dispatcher", "station_master", "supervisor", "crew"]
# For a railway that is too small for an exercise.
SPARE_STATIONS = {"Skl": "Sköllersta", "Pb": "Pålsboda", "Hjk": "Hjortkvarn"}


@transaction.atomic
def start(person: Person, *, exercise: str = "") -> Practice:
    """Ends the trainee's earlier practice, so that each person keeps the simulator busy with one copy at most."""
    copied = Practice.objects.filter(railway=person.railway).first()
    source, trainee, chosen = copied.source if copied else person.railway, person.user, EXERCISES.get(exercise)
    for earlier in Railway.objects.filter(practice__trainee=trainee, practice__ended_at=None):
        execute(earlier, None, course.close, completed=False)
    clearing.clear_away(trainee)
    document = _document(source, chosen)
    # The trainee owns the copy for as long as it takes to set it up. This account is never saved.
    owner = copy(trainee)
    owner.is_superuser = True
    railway = execute(create_railway(owner, document), owner, _enrol, chosen).railway
    scene = Scene(Shift(railway))
    scene.by("dispatcher", clock.set_clock, time=_opening(scene.shift, source, document, chosen), rate=0)
    scene.by("dispatcher", _staff, exercise=chosen)
    if chosen and chosen.set_up:
        chosen.set_up(scene)
        scene.at(0)
    # Whoever the trainee is, no simulated dispatcher is to do their work for them.
    scene.by("dispatcher", stand_ins.take_back, post="dispatcher")
    if chosen and chosen.post in scene.codes:
        take_station(scene.shift, trainee, scene.codes[chosen.post])
    guidance = scene.worded(chosen.introduction) if chosen else FREE
    return Practice.objects.create(
        railway=scene.shift.railway,
        source=source,
        trainee=trainee,
        exercise=exercise,
        first_seq=scene.shift.railway.seq,
        guidance_sv=guidance.sv,
        guidance_en=guidance.en,
    )


def take_station(shift: Shift, user: User, code: str) -> None:
    """Accepts whatever is open, for someone who will see it on the terminal next."""
    try:
        shift.command(user, stand_ins.take_back, post="station", station=code)
    except Refused as refusal:
        shift.command(user, stand_ins.take_back, post="station", station=code, accept=refusal.extra["seq"])


def _enrol(cmd: Command, exercise: Exercise | None) -> None:
    roles = ["dispatcher" if exercise.post == "dispatcher" else "station_master"] if exercise else EVERY_ROLE
    staff.enrol(cmd, cmd.person.user, roles)
    stand_ins.leave(cmd, post="dispatcher")


def _staff(cmd: Command, *, exercise: Exercise | None) -> None:
    stand_ins.leave_vacant(cmd)
    if exercise:
        stand_ins.account(cmd, "supervisor")
        if not exercise.crews_sign:
            stand_ins.take_back(cmd, post="crew")


def _opening(shift: Shift, source: Railway, document: Document, exercise: Exercise | None) -> dt.datetime:
    if exercise:
        return instant(source.today(), START, source.zone)
    runs = shift.live.traffic.day(first_traffic_day(document, source.today())).runs.values()
    return min((run.stops[0].departure - 5 * MINUTE for run in runs), default=source.now())


def _document(source: Railway, exercise: Exercise | None) -> Document:
    document = sound_document(source, None if exercise else current_plan(source))
    mark = Text("Övning", "Practice").spoken(source.language)
    document |= {"slug": f"ovning-{secrets.token_hex(5)}", "name": f"{mark}: {source.name}"[:200], "clock": "own"}
    # These name people who are not on the copy.
    document.pop("standing_possessions", None)
    for crossing in (crossing for section in document["sections"] for crossing in section.get("crossings", ())):
        crossing.pop("keeper", None)
    if exercise:
        names = _three_stations(document) or SPARE_STATIONS
        codes = dict(zip(PLACES, names, strict=True))
        for name in ("figures", "own_rules", "formation_required", "valid_from", "valid_to"):
            document.pop(name, None)
        document |= {
            "discipline": "strict",
            "stations": [{"code": code, "name": name, "tracks": ["1", "2"]} for code, name in names.items()],
            "sections": [{"from": a, "to": b} for a, b in pairwise(codes.values())],
            "trains": [train.spec(codes).as_json() for train in exercise.trains],
        }
    return parse_document(document)


def _three_stations(document: dict[str, Any]) -> dict[str, str]:
    """The codes and names of three staffed stations in a row, or of none."""
    network = Network.from_document(document)
    for b in (code for code in network.stations if network.staffed(code)):
        around = {way[-1] for way in network.stretches(b)}
        ends = [code for code in network.stations if code in around and network.staffed(code)]
        if len(ends) > 1:
            return {code: network.name(code) for code in (ends[0], b, ends[1])}
    return {}
