"""Nothing in the journal is erased: a mistake is put right by a new, signed entry."""

import datetime as dt

from bilingual import Text
from dispatch.models.journal import Entry
from dispatch.models.reporting import Clearance, Hold
from dispatch.models.statements import store
from dispatch.models.timetables import RunRecord
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import phrases
from dispatch.rules.citations import Refusal, own
from dispatch.rules.facts import Stance
from dispatch.rules.places import Found, locate
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.selectors.live import tracks
from dispatch.services import bankers, holds, places, reporting, undoing
from dispatch.services.command import Command
from dispatch.services.errors import Invalid, Unknown


def correct_report(cmd: Command, *, pk: int, reason: str) -> Clearance:
    """Takes back the clearance's last report, "out" or "in". For the station that made it, or the dispatcher."""
    clearance = cmd.get(Clearance, pk)
    ends = clearance.from_station, clearance.to_station
    if not cmd.person.dispatcher:
        reporting.require_reporter(cmd, *(ends[::-1] if clearance.state == ClearanceState.IN else ends))
    cmd.about(stations=ends, trains=[clearance.train])
    detail = Text("Det finns ingen ut- eller in-anmälan att rätta.", 'There is no "out" or "in" report to correct.')
    cmd.require_state(clearance.state in (ClearanceState.OUT, ClearanceState.IN), detail=detail)
    detail = Text(
        "Tåget är funnet utanför sin tidtabell. Låt tågledaren rätta dess läge.",
        "The train was found off its timetable. Have the dispatcher correct its position.",
    )
    cmd.require_state(clearance.start < clearance.end, detail=detail)
    run, n = places.known_run(cmd, clearance.train, clearance.date), clearance.train
    if clearance.state == ClearanceState.OUT:
        clearance.state, clearance.out_at = ClearanceState.GRANTED, None
        clearance.warned = []
        clearance.save()
        text = Text(f"Rättelse: tåg {n} har inte gått ut", f"Correction: train {n} has not left")
        reporting.record(cmd, "report_corrected", clearance, phrases.because(text, reason), run, clearance.out_seq)
        places.set_stance(cmd.run_record(run), Stance.STANDING, clearance.from_station)
        has_not_passed(cmd, run, clearance.start)
        _end_leave_behind(cmd, clearance)
    else:
        progress = cmd.situation.progress(run.key)
        if (progress.position, progress.station) != (clearance.end, clearance.to_station):
            detail = Text(
                f"Tåg {n} har anmälts vidare sedan dess. Rätta den senare anmälan först.",
                f"Train {n} has been reported on since. Correct the later report first.",
            )
            cmd.refuse(Refusal("wrong_state", detail, own("corrections")))
        name = cmd.network.name(clearance.to_station)
        text = Text(f"Rättelse: tåg {n} är inte inne i {name}", f"Correction: train {n} is not in at {name}")
        reporting.record(cmd, "report_corrected", clearance, phrases.because(text, reason), run, clearance.in_seq)
        _put_on_the_line(cmd, clearance, run)
    return clearance


def correct_position(
    cmd: Command,
    *,
    train: str,
    station: str,
    reason: str,
    date: dt.date | None = None,
    on_the_line: bool = False,
    towards: str = "",
) -> RunRecord:
    """Records a train where it is found, on its route or off it: at `station`, or `on_the_line` beyond it.

    `towards` is the next station in its direction. On the line it blocks the section.
    """
    cmd.require_role("dispatcher")
    run, code = places.known_run(cmd, train, date), cmd.station(station)
    around = cmd.network.neighbours(code)
    if (towards and cmd.station(towards, "towards") not in around) or (on_the_line and not around):
        name = cmd.network.name(code)
        raise Invalid("towards", Text(f"Välj en grannstation till {name}.", f"Choose a station next to {name}."))
    found, record = locate(cmd.situation, run, code, on_the_line=on_the_line, towards=towards), cmd.run_record(run)
    stale = [clearance for clearance in cmd.live.clearances if clearance.run == run.key]
    out = _clearances(cmd, run, found, stale)
    name, spans = cmd.network.name(code), " / ".join(cmd.network.span(clearance.route) for clearance in out)
    where = Text(f"är ute på {spans}", f"is out on {spans}") if out else Text(f"står i {name}", f"is at {name}")
    if found.position or out:
        places.begin(cmd, run, record)
    cmd.record(
        "position_corrected",
        phrases.because(Text(f"Rättelse: tåg {train} ", f"Correction: train {train} ") + where, reason),
        stations=[*run.route(), code, *(each for clearance in out for each in clearance.route)],
        trains=[train],
        date=str(run.key.date),
        station=code,
        on_the_line=bool(out),
        **({"clearance": out[0].pk} if out else {}),
    )
    places.arrive(cmd, run, record, found.position, code, found.came_by)
    for clearance in out:
        _put_on_the_line(cmd, clearance, run)
    for clearance in (clearance for clearance in stale if clearance not in out):
        reporting.close_unused(cmd, clearance, Text("tågets läge är rättat", "the train's position is corrected"))
    has_not_passed(cmd, run, found.leg[1] if found.leg else found.position)
    return cmd.run_record(run)


def correct_entry(cmd: Command, *, seq: int, text: str) -> Entry:
    """Strikes an entry through, says what is right, and takes back what the entry did. Or says what to do instead."""
    entry = cmd.railway.entries.filter(seq=seq).first()
    if entry is None:
        raise Unknown
    own_entry = cmd.person.works and entry.actor == cmd.person.user.username
    cmd.require(
        own_entry or cmd.person.dispatcher,
        Text("den som skrev anteckningen eller tågledaren", "its author or the dispatcher"),
    )
    cmd.about(stations=entry.stations, trains=entry.trains)
    if entry.kind in ("train_out", "train_in") and (pk := entry.data.get("clearance")):
        clearance = cmd.get(Clearance, pk)
        if seq == {ClearanceState.OUT: clearance.out_seq, ClearanceState.IN: clearance.in_seq}.get(clearance.state):
            correct_report(cmd, pk=pk, reason=text)
            return cmd.entries[0]
    undoing.undo(cmd, entry)
    words = Text(f"Rättelse av nr {seq}: ", f"Correction of no. {seq}: ") + text
    return cmd.record("entry_corrected", words, stations=entry.stations, trains=entry.trains, corrects=seq)


def note(cmd: Command, *, text: str, station: str = "", train: str = "") -> Entry:
    cmd.require(cmd.person.works, Text("personal i tjänst", "working staff"))
    stations = [cmd.station(station)] if station else sorted(cmd.person.stations)
    return cmd.record("note", Text.verbatim(text), stations=stations, trains=[train] if train else [])


def _clearances(cmd: Command, run: Run, found: Found, open_ones: list[Clearance]) -> list[Clearance]:
    """Those under which a train is out where it was found. If it was reported out there, that one stands."""
    if same := [c for c in open_ones if c.state == ClearanceState.OUT and (c.start, c.end) == found.leg]:
        return same
    made = []
    for route in found.ways or ([()] if found.leg else ()):
        clearance = Clearance(
            railway=cmd.railway, train=run.number, date=run.key.date, state=ClearanceState.OUT, out_at=cmd.happened
        )
        if found.leg:
            reporting.place(cmd, clearance, Passage(run, *found.leg))
        else:
            # Nobody knows which track of a double line it has taken.
            clearance.start = clearance.end = found.position
            clearance.route, clearance.tracks = list(route), sorted(cmd.network.all_tracks(cmd.network.joined(route)))
        store(clearance)
        made.append(clearance)
    if found.leg:
        _carry_over(cmd, made[0])
    return made


def _carry_over(cmd: Command, clearance: Clearance) -> None:
    """It may be on the track that it was given for that leg, and a mishap that it had there is still its own."""
    of_the_run = cmd.railway.clearances.filter(train=clearance.train, date=clearance.date)
    given = of_the_run.filter(state__in=[ClearanceState.GRANTED, ClearanceState.OUT, ClearanceState.IN])
    earlier = list(given.filter(start__lt=clearance.end, end__gt=clearance.start))
    line = cmd.network.all_tracks(cmd.network.joined(tuple(clearance.route)))
    clearance.tracks = sorted(line & tracks(track for each in earlier for track in each.tracks))
    for block in cmd.live.blocks:
        if block.run == clearance.run and any(each.pk in block.excepts for each in earlier):
            block.excepts.append(clearance.pk)
            block.save(update_fields=["excepts"])


def _put_on_the_line(cmd: Command, clearance: Clearance, run: Run) -> None:
    """A train is recorded as it is, even where another has been let in since."""
    clearance.state, clearance.in_at = ClearanceState.OUT, None
    clearance.save()
    record = cmd.run_record(run)
    record.position, record.stance, record.station = clearance.start, Stance.OUT, ""
    store(record, "position", "stance", "station")
    conditional = cmd.railway.clearances.filter(after_clearance=clearance, state=ClearanceState.GRANTED)
    Hold.objects.filter(clearance__in=conditional).delete()
    conditional.update(waiting=True)
    bankers.push_again(cmd, clearance)
    cmd.changed()
    holds.take_what_is_free(cmd, clearance)


def has_not_passed(cmd: Command, run: Run, at: int) -> None:
    """A train that has yet to leave its stop `at` must be seen to pass again by those who wait beyond it."""
    behind = cmd.railway.possessions.filter(behind_train=run.number, behind_date=run.key.date, ended_at=None)
    behind.filter(behind_at__gte=at).update(passed_at=None)


def _end_leave_behind(cmd: Command, clearance: Clearance) -> None:
    """Nothing has gone out behind a train that never left."""
    for block in (block for block in cmd.live.blocks if clearance.pk in block.excepts):
        block.excepts.remove(clearance.pk)
        block.save(update_fields=["excepts"])
