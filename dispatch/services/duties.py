"""Who answers for a station or works a train, and whether a station is staffed at all."""

import datetime as dt

from bilingual import NOTHING, Text
from dispatch.models.people import CrewDuty, Duty
from dispatch.models.railways import Station
from dispatch.rules import phrases
from dispatch.rules.citations import Refusal, own
from dispatch.rules.receipts import POSTS
from dispatch.rules.vocabulary.kinds import CrewPost
from dispatch.selectors import handover
from dispatch.services.command import Command
from dispatch.services.errors import Refused, Unknown


def take_duty(cmd: Command, *, station: str, accept: int | None = None) -> Duty:
    """Whoever takes over first sees all that is open, and accepts it by the `seq` of the refusal that showed it."""
    cmd.require_role("station_master")
    code, holder = cmd.station(station), cmd.live.duties.get(station)
    cmd.about(stations=[code])
    if holder and holder.user == cmd.user:
        return holder
    items, name = handover.open_items(cmd.live, code), cmd.network.name(code)
    if holder or (items and cmd.railway.duties.filter(station=code).exists()):
        shown = cmd.railway.entries.filter(seq=accept or 0).values_list("data", flat=True).first() or {}
        if shown.get("open") != (seen := f"{code}:{handover.digest(items)}"):
            detail = Text(
                f"Läs igenom det som är öppet i {name} och ta sedan över det.",
                f"Read what is open at {name}, then accept it.",
            )
            listed = [{"kind": item.kind, "id": item.id, "text": str(item.text)} for item in items]
            raise Refused(
                [Refusal("handover_needed", detail, own("handover"))], extra={"open": listed}, data={"open": seen}
            )
    text = Text(f"{cmd.signature} är ⟨tågklarerare⟩ i {name}", f"{cmd.signature} is on duty at {name}")
    if holder:
        holder.ended_at = cmd.now
        holder.save(update_fields=["ended_at"])
        text += Text(f" efter {holder.user.name}", f" after {holder.user.name}")
    duty = cmd.railway.duties.create(station=code, user=cmd.person.user, started_at=cmd.now)
    cmd.record("duty_taken", text + _accepted(items), stations=[code], duty=duty.pk)
    return duty


def leave_duty(cmd: Command, *, pk: int) -> Duty:
    duty = cmd.get(Duty, pk)
    cmd.require(duty.user == cmd.user or cmd.person.office, Text("den som har tjänsten", "whoever holds the duty"))
    cmd.require_state(
        duty.ended_at is None,
        detail=Text("Tjänsten är redan avslutad.", "The duty has already ended."),
    )
    end_duty(cmd, duty)
    return duty


def end_duty(cmd: Command, duty: Duty) -> None:
    duty.ended_at = cmd.now
    duty.save(update_fields=["ended_at"])
    who, name = duty.user.name, cmd.network.name(duty.station)
    cmd.record("duty_left", Text(f"{who} lämnar {name}", f"{who} leaves {name}"), stations=[duty.station], duty=duty.pk)


def set_staffing(cmd: Command, *, code: str, staffed: bool) -> Station:
    """A station that closes passes what is open to the next staffed ones. One that opens signs the standing orders."""
    station = cmd.railway.stations.filter(code=code).first()
    if station is None:
        raise Unknown
    cmd.require_duty(code)
    cmd.about(stations=[code])
    if station.staffed == staffed:
        return station
    items = handover.open_items(cmd.live, code)
    with cmd.revising(network=True):
        station.staffed = staffed
        station.save(update_fields=["staffed"])
    record_staffing(cmd, station, _accepted(items) if staffed else _passed_on(cmd, code, items))
    return station


def record_staffing(cmd: Command, station: Station, words: Text = NOTHING) -> None:
    code, text = station.code, phrases.staffing(station.name, station.staffed) + words
    around = [way[-1] for way in cmd.network.stretches(code)]
    cmd.record("staffing_changed", text, stations=[code, *around], station=code, staffed=station.staffed)


def reopen(cmd: Command, *, code: str, seen: str) -> Station:
    """Signs for the train situation. `seen` is the digest of what was shown of it."""
    if code in cmd.person.stations and seen != handover.digest(handover.open_items(cmd.live, code)):
        cmd.about(stations=[code])
        detail = Text("Tågläget har ändrats. Läs det igen.", "The train situation has changed. Read it again.")
        cmd.refuse(Refusal("situation_changed", detail, own("unstaffed")))
    return set_staffing(cmd, code=code, staffed=True)


def join_crew(
    cmd: Command,
    *,
    train: str,
    date: dt.date | None = None,
    person: str = "",
    telephone: str = "",
    post: CrewPost = CrewPost.ANY,
) -> CrewDuty:
    """Crew take a train themselves; the dispatcher can put someone on one."""
    cmd.require_role(*(["dispatcher"] if person and person != cmd.person.user.username else ["crew"]))
    user, run = cmd.member(person, "person") if person else cmd.person.user, cmd.run(train, date)
    defaults = {"telephone": telephone or user.telephone, "post": post}
    duty, _ = cmd.railway.crew_duties.update_or_create(train=train, date=run.key.date, user=user, defaults=defaults)
    text = Text(f"{user.name} tjänstgör på tåg {train}", f"{user.name} works train {train}")
    cmd.record("crew_joined", text + " (" + POSTS[post] + ")" if post else text, stations=run.route(), trains=[train])
    return duty


def leave_crew(cmd: Command, *, pk: int) -> CrewDuty:
    duty = cmd.get(CrewDuty, pk)
    cmd.require(duty.user == cmd.user or cmd.person.dispatcher, Text("den som har tjänsten", "whoever holds the duty"))
    CrewDuty.objects.filter(pk=pk).delete()
    text = Text(f"{duty.user.name} lämnar tåg {duty.train}", f"{duty.user.name} leaves train {duty.train}")
    cmd.record("crew_left", text, trains=[duty.train])
    return duty


def _accepted(items: list[handover.OpenItem]) -> Text:
    listed = Text.join("; ", [item.text for item in items])
    return Text(". Tar över: ", ". Accepts: ") + listed if listed else listed


def _passed_on(cmd: Command, code: str, items: list[handover.OpenItem]) -> Text:
    listed = Text.join("; ", [item.text for item in items if item.kind != "clearance"])
    heirs = ", ".join(cmd.network.name(heir) for heir in cmd.network.answering(code))
    return Text(f". Går över till {heirs}: ", f". Passes to {heirs}: ") + listed if listed and heirs else NOTHING
