"""Who answers for a station or works a train, and whether a station is staffed at all."""

import datetime as dt
from collections.abc import Sequence

from bilingual import NOTHING, Text
from dispatch.models.people import CrewDuty, Duty
from dispatch.models.railways import Station
from dispatch.rules import phrases
from dispatch.rules.citations import Refusal, own
from dispatch.rules.receipts import POSTS
from dispatch.rules.vocabulary.kinds import CrewPost
from dispatch.selectors import handover
from dispatch.services.command import Command
from dispatch.services.errors import Invalid, Refused, Unknown


def take_duty(
    cmd: Command,
    *,
    station: str,
    accept: int | None = None,
    by_telephone: str = "",
    telephone: str = "",
    staffed: bool = False,
) -> Duty:
    """Whoever takes over first sees all that is open, and accepts it by the `seq` of the refusal that showed it.

    With `by_telephone` that person answers for the station, and the caller enters its steps. `staffed` also opens it.
    """
    cmd.require_role(*(["dispatcher"] if by_telephone else []), "station_master")
    code, holder = cmd.station(station), cmd.live.duties.get(station)
    cmd.about(stations=[code])
    if not (holder and (holder.user, holder.by_telephone) == (cmd.user, by_telephone)):
        items, name = handover.open_items(cmd.live, code), cmd.network.name(code)
        if holder or (items and cmd.railway.duties.filter(station=code).exists()):
            detail = Text(
                f"Läs igenom det som är öppet i {name} och ta sedan över det.",
                f"Read what is open at {name}, then accept it.",
            )
            if by_telephone:
                detail = Text(
                    f"Läs upp det som är öppet i {name} för {by_telephone}, som sedan tar över det.",
                    f"Read what is open at {name} to {by_telephone}, who then accepts it.",
                )
            require_accepted(cmd, code, items, accept, Refusal("handover_needed", detail, own("handover")))
        holder = begin_duty(cmd, code, items, by_telephone, telephone)
    if staffed:
        set_staffing(cmd, code=code, staffed=True)
    return holder


def begin_duty(
    cmd: Command, code: str, items: list[handover.OpenItem], by_telephone: str = "", telephone: str = ""
) -> Duty:
    """`items` are what is open there, which the new holder has been shown."""
    who, name = by_telephone or cmd.signature, cmd.network.name(code)
    text = Text(f"{who} är ⟨tågklarerare⟩ i {name}", f"{who} is on duty at {name}")
    if by_telephone:
        text += Text(f", per telefon till {cmd.signature}", f", by telephone to {cmd.signature}")
    if holder := cmd.live.duties.get(code):
        holder.ended_at = cmd.now
        holder.save(update_fields=["ended_at"])
        text += Text(f" efter {holder.name}", f" after {holder.name}")
    duty = cmd.railway.duties.create(
        station=code, user=cmd.person.user, started_at=cmd.now, by_telephone=by_telephone, telephone=telephone
    )
    cmd.record("duty_taken", text + accepted(items), stations=[code], duty=duty.pk)
    cmd.posts_changed()
    return duty


def require_accepted(
    cmd: Command, what: str, items: list[handover.OpenItem], accept: int | None, *grounds: Refusal
) -> None:
    """Refuses, and lists what is open, unless `accept` is the `seq` of a refusal that showed just that."""
    shown = cmd.railway.entries.filter(seq=accept or 0).values_list("data", flat=True).first() or {}
    if shown.get("open") != (seen := f"{what}:{handover.digest(items)}") or grounds[1:]:
        listed = [{"kind": item.kind, "id": item.id, "text": str(item.text)} for item in items]
        raise Refused(grounds, extra={"open": listed}, data={"open": seen})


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
    who, name = duty.name, cmd.network.name(duty.station)
    cmd.record("duty_left", Text(f"{who} lämnar {name}", f"{who} leaves {name}"), stations=[duty.station], duty=duty.pk)


def set_staffing(cmd: Command, *, code: str, staffed: bool) -> Station:
    """A station that closes passes what is open to the next staffed ones. One that opens signs the standing orders."""
    station = cmd.railway.stations.filter(code=code).first()
    if station is None:
        raise Unknown
    cmd.require_duty(code, in_person=True)
    cmd.about(stations=[code])
    if station.staffed == staffed:
        return station
    if staffed and station.halt:
        detail = Text(
            f"{station.name} är en hållplats. Gör den först till station på kontoret.",
            f"{station.name} is a halt. Make it a station in the office first.",
        )
        cmd.refuse(Refusal("wrong_state", detail, own("unstaffed")))
    items = handover.open_items(cmd.live, code)
    with cmd.revising(network=True):
        station.staffed = staffed
        station.save(update_fields=["staffed"])
    cmd.posts_changed()
    record_staffing(cmd, station, accepted(items) if staffed else _passed_on(cmd, code, items))
    return station


def record_staffing(cmd: Command, station: Station, words: Text = NOTHING) -> None:
    code, text = station.code, phrases.staffing(station.name, station.staffed, station.crew_reports) + words
    around = [way[-1] for way in cmd.network.stretches(code)]
    cmd.record("staffing_changed", text, stations=[code, *around], station=code, staffed=station.staffed)


def reopen(cmd: Command, *, code: str, seen: str) -> Station:
    """Signs for the train situation. `seen` is the digest of what was shown of it."""
    if code in cmd.person.duties and seen != handover.digest(handover.open_items(cmd.live, code)):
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
    name: str = "",
    more_trains: Sequence[str] = (),
) -> CrewDuty:
    """Crew take a train themselves. The dispatcher can put someone on one, also by `name` without an account."""
    someone_else = name or (person and person != cmd.person.user.username)
    cmd.require_role("dispatcher" if someone_else else "crew")
    if name and person:
        raise Invalid("name", Text("Ange antingen ett konto eller ett namn.", "Give either an account or a name."))
    user = None if name else cmd.member(person, "person") if person else cmd.person.user
    defaults, made = {"telephone": telephone or (user.telephone if user else ""), "post": post}, []
    first = cmd.run(train, date)
    for run in dict.fromkeys([first, *(cmd.run(number, first.key.date) for number in more_trains)]):
        n = run.number
        duty, _ = cmd.railway.crew_duties.update_or_create(
            train=n, date=run.key.date, user=user, given_name=name, defaults=defaults
        )
        text = Text(f"{duty.name} tjänstgör på tåg {n}", f"{duty.name} works train {n}")
        cmd.record("crew_joined", text + " (" + POSTS[post] + ")" if post else text, stations=run.route(), trains=[n])
        made.append(duty)
    return made[0]


def leave_crew(cmd: Command, *, pk: int) -> CrewDuty:
    duty = cmd.get(CrewDuty, pk)
    cmd.require(duty.user == cmd.user or cmd.person.dispatcher, Text("den som har tjänsten", "whoever holds the duty"))
    CrewDuty.objects.filter(pk=pk).delete()
    text = Text(f"{duty.name} lämnar tåg {duty.train}", f"{duty.name} leaves train {duty.train}")
    cmd.record("crew_left", text, trains=[duty.train])
    return duty


def accepted(items: list[handover.OpenItem]) -> Text:
    listed = Text.join("; ", [item.text for item in items])
    return Text(". Tar över: ", ". Accepts: ") + listed if listed else listed


def _passed_on(cmd: Command, code: str, items: list[handover.OpenItem]) -> Text:
    listed = Text.join("; ", [item.text for item in items if item.kind != "clearance"])
    heirs = ", ".join(cmd.network.name(heir) for heir in cmd.network.answering(code))
    return Text(f". Går över till {heirs}: ", f". Passes to {heirs}: ") + listed if listed and heirs else NOTHING
