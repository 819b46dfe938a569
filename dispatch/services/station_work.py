"""A station's own tracks: work on them, which one a train takes, a faulty train, and inspections."""

import datetime as dt

from bilingual import NOTHING, Text
from dispatch.models.orders import Order
from dispatch.models.possessions import Possession
from dispatch.models.stations import Inspection, StationWork, TrackChange
from dispatch.rules import phrases, subjects
from dispatch.rules import stations as rules
from dispatch.rules.citations import out_of_sequence
from dispatch.rules.ground import ground_rules
from dispatch.rules.lineside import describe
from dispatch.rules.situation import Caution
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.rules.vocabulary.kinds import CrewPost, OrderForm, StationWorkKind
from dispatch.rules.vocabulary.states import StationWorkState
from dispatch.selectors.live import work
from dispatch.services import blocks, orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid
from dispatch.services.lookups import not_ahead


def open_work(
    cmd: Command, *, station: str, kind: StationWorkKind, track: str = "", purpose: str = "", minutes: int | None = None
) -> StationWork:
    """An impassable track is never refused. Work waits for the dispatcher's consent where the rule book asks for it."""
    code = cmd.station(station)
    cmd.about(stations=[code])
    if kind != StationWorkKind.IMPASSABLE or not cmd.person.dispatcher:
        _require_answering(cmd, code, staffed=kind != StationWorkKind.IMPASSABLE)
    check_track_exists(cmd, code, track)
    until = cmd.now + dt.timedelta(minutes=minutes) if minutes else None
    row = StationWork(
        railway=cmd.railway, kind=kind, station=code, track=track, purpose=purpose, placed_at=cmd.now, until=until
    )
    if kind != StationWorkKind.WORK or cmd.person.dispatcher:
        return _begin(cmd, row, NOTHING)
    needed = ground_rules(cmd.situation.book).work_consent
    if needed == "never" or (
        needed == "if_hindering" and not list(rules.check_hindrance(cmd.situation, work(row), row.lasts))
    ):
        return _begin(cmd, row, NOTHING)
    row.state = StationWorkState.REQUESTED
    row.save()
    _record(cmd, "station_work_requested", row, Text("Begär medgivande: ", "Consent asked: "), NOTHING)
    return row


def consent(cmd: Command, *, pk: int) -> StationWork:
    """The work begins at once, and its minutes count from now."""
    row = _requested(cmd, pk)
    row.until = row.until and cmd.now + (row.until - row.placed_at)
    row.placed_at = cmd.now
    return _begin(cmd, row, Text(" Medgivet av tågledaren.", " With the dispatcher's consent."))


def refuse(cmd: Command, *, pk: int, reason: str = "") -> StationWork:
    row = _requested(cmd, pk)
    row.state, row.ended_at = StationWorkState.REFUSED, cmd.now
    row.save()
    _record(cmd, "station_work_refused", row, Text("Avslaget: ", "Refused: "), Text.verbatim(f" {reason}".rstrip()))
    return row


def end_work(cmd: Command, *, pk: int) -> StationWork:
    """Only those on the spot can say that a track is clear. They can also call off work that waits for consent."""
    row = cmd.get(StationWork, pk)
    _require_answering(cmd, row.station, staffed=False)
    cmd.about(stations=[row.station])
    cmd.require_state(row.ended_at is None, detail=Text("Det är redan avslutat.", "It has already ended."))
    detail = Text(
        "Arbetet har en ⟨bandisposition⟩. Ta emot ⟨anmälan om avslutad⟩ på den.",
        "The work has a possession. Take the clear report on that.",
    )
    cmd.require_state(row.possession_id is None, detail=detail)
    return finish(cmd, row)


def begin_planned(cmd: Command, possession: Possession) -> None:
    """The claim of a possession inside a station. Its hindrance was weighed at the grant."""
    row = StationWork(
        railway=cmd.railway,
        kind=StationWorkKind.WORK,
        state=StationWorkState.STANDING,
        station=possession.route[0],
        track=possession.track,
        purpose=", ".join(filter(None, [possession.purpose, possession.supervisor.name])),
        placed_at=cmd.now,
        possession=possession,
    )
    row.save()
    _record(cmd, "station_work_begun", row, NOTHING, NOTHING)


def finish(cmd: Command, row: StationWork) -> StationWork:
    lead = (
        Text("Avslutat: ", "Ended: ")
        if row.state == StationWorkState.STANDING
        else Text("Blir inte av: ", "Called off: ")
    )
    row.state, row.ended_at = StationWorkState.ENDED, cmd.now
    row.save()
    _record(cmd, "station_work_ended", row, lead, NOTHING)
    return row


def change_track(cmd: Command, *, train: str, station: str, track: str, date: dt.date | None = None) -> TrackChange:
    code = cmd.station(station)
    cmd.about(stations=[code])
    by_guard = "crew" in cmd.person.roles and cmd.person.changes_tracks(cmd.situation, cmd.run_key(train, date))
    if not by_guard:
        _require_answering(cmd, code, staffed=False)
    check_track_exists(cmd, code, track)
    run, situation = cmd.run(train, date), cmd.situation
    at = next(
        (i for i, stop in enumerate(run.stops) if stop.station == code and not situation.has_left(run.key, i)), None
    )
    if at is None:
        raise not_ahead(train)
    # Round a ring, one leg both leaves the station and comes back to it.
    back = next((end for start, end in situation.legs_left(run) if start == at and run.station(end) == code), None)
    if back and situation.track_at(run, at) == track:
        at = back
    name, rule = cmd.network.name(code), ground_rules(situation.book).track_closed
    found = list(rules.check_track_change(situation, run, at, track))
    by_order = ground_rules(situation.book).track_change_by_order and situation.progress(run.key).position < at
    if by_order and (out := situation.out(run.key)) and out.end >= at:
        detail = Text(
            f"Tåg {train} är redan på väg. Stoppa det utanför stationen och underrätta föraren.",
            f"Train {train} is already on its way. Stop it outside the station and tell the driver.",
        )
        found.append(Caution("train_under_way", detail, rule))
        by_order = False
    cmd.refuse_if(found)
    defaults = {"station": code, "track": track}
    change, _ = cmd.railway.track_changes.update_or_create(date=run.key.date, train=train, stop=at, defaults=defaults)
    text = Text(f"Tåg {train} går på spår {track} i {name}", f"Train {train} takes track {track} at {name}")
    cmd.record("track_changed", text, stations=[code], trains=[train], date=str(run.key.date), track=track, stop=at)
    if by_order:
        crew, subject = orders.Crew(run, at - 1), subjects.track(run.key, at)
        orders.issue(cmd, OrderForm.S11, text + ".", [crew], date=run.key.date, subject=subject)
    elif by_guard:
        # Säf 1915 § 57a. They are on the same train, so the driver has it at once; and the station sets the points.
        to: list[orders.Addressee] = [orders.Crew(run, posts=(CrewPost.DRIVER,)), *cmd.network.answering(code)]
        due = run.stops[at].arrival
        orders.issue(
            cmd, OrderForm.S11, text + ".", to, date=run.key.date, due_at=due, subject=subjects.track(run.key, at)
        )
    return change


def report_fault(cmd: Command, *, train: str, station: str, fault: str, date: dt.date | None = None) -> Order:
    """A passing train that could not be stopped: the next station is warned and holds it (TÖJ § 46:5)."""
    cmd.require_duty(cmd.station(station))
    run = cmd.run(train, date)
    out = cmd.situation.out(run.key)
    if out is None or station not in out.route:
        detail = Text(
            f"Tåg {train} är inte ute från stationen. Håll kvar det och undersök det.",
            f"Train {train} is not out from the station. Keep it and examine it.",
        )
        cmd.refuse(out_of_sequence(detail))
    name = cmd.network.name(out.route[-1])
    text = Text(
        f"Fel på tåg {train}: {fault}. Stoppa det utanför {name} och undersök det innan det går vidare.",
        f"Fault on train {train}: {fault}. Stop it outside {name} and examine it before it goes on.",
    )
    crew = [orders.Crew(run)] if orders.under_way_or_to_come(cmd, run) else []
    to: list[orders.Addressee] = [*cmd.network.answering(out.route[-1]), *crew]
    return orders.issue(cmd, OrderForm.S11, text, to, date=run.key.date, due_at=cmd.now, tell=[station], trains=[train])


def inspect(cmd: Command, *, station: str, to_station: str = "", remarks: str = "", made_by: str = "") -> Inspection:
    """Of the station or, with `to`, of the line from it."""
    route = cmd.route(station, to_station) if to_station else (cmd.station(station),)
    if cmd.person.roles.isdisjoint(("supervisor", "keeper")):
        cmd.require_end(route, or_dispatcher=True)
    row = cmd.railway.inspections.create(
        date=cmd.today, route=list(route), made_at=cmd.now, made_by=made_by or cmd.signature, remarks=remarks
    )
    place = cmd.network.span(route)
    text = Text(f"{place} besiktigad av {row.made_by}", f"{place} inspected by {row.made_by}")
    text = phrases.because(text, remarks) if remarks else text + Text(", utan anmärkning", ", nothing to remark")
    cmd.record("inspected", text, stations=blocks.concerned(cmd, route), inspection=row.pk)
    return row


def _requested(cmd: Command, pk: int) -> StationWork:
    cmd.require_role("dispatcher")
    row = cmd.get(StationWork, pk)
    cmd.about(stations=[row.station])
    detail = Text("Arbetet väntar inte på medgivande.", "The work is not waiting for consent.")
    cmd.require_state(row.state == StationWorkState.REQUESTED, detail=detail)
    return row


def _begin(cmd: Command, row: StationWork, note: Text) -> StationWork:
    found = list(rules.check_work(cmd.situation, work(row), row.lasts))
    cmd.refuse_if(found)
    note += Text.join("", [Text.verbatim(" ") + each.detail for each in found if each.code == "train_hindered"])
    cmd.reports_a_fact |= row.kind == StationWorkKind.IMPASSABLE
    row.state = StationWorkState.STANDING
    row.save()
    _record(cmd, "station_work_begun", row, NOTHING, note)
    return row


def _require_answering(cmd: Command, code: str, *, staffed: bool) -> None:
    """With `staffed` only the station itself will do; otherwise an unstaffed one's part passes to its neighbours."""
    if code not in cmd.person.stations and (staffed or not cmd.person.guards(cmd.situation, (code,))):
        cmd.require_duty(code)
    if staffed:
        cmd.require_staffed(code)


def check_track_exists(cmd: Command, code: str, track: str) -> None:
    tracks = cmd.network.stations[code].tracks
    if track and tracks and track not in tracks:
        listed = ", ".join(tracks)
        raise Invalid("track", Text(f"Välj ett av spåren {listed}.", f"Choose one of the tracks {listed}."))


def _record(cmd: Command, kind: EntryKind, row: StationWork, lead: Text, tail: Text) -> None:
    text = lead + f"{cmd.network.name(row.station)}: " + describe(work(row)) + "." + tail
    around = [way[-1] for way in cmd.network.stretches(row.station)]
    cmd.record(kind, text, stations=[row.station, *around], station_work=row.pk)
