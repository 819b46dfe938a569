"""Nothing in the journal is erased: a mistake is put right by a new, signed entry."""

import datetime as dt

from bilingual import Text
from dispatch.models.journal import Entry
from dispatch.models.reporting import Clearance, Hold
from dispatch.models.timetables import RunRecord
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import phrases
from dispatch.rules.citations import Refusal, own
from dispatch.services import alarms, blocks, holds, reporting, restrictions, train_moves
from dispatch.services.command import Command
from dispatch.services.errors import Unknown
from dispatch.services.lookups import not_on_its_way


def correct_report(cmd: Command, *, pk: int, reason: str) -> Clearance:
    """Takes back the clearance's last report, "out" or "in". For the station that made it, or the dispatcher."""
    clearance = cmd.get(Clearance, pk)
    ends = clearance.from_station, clearance.to_station
    if not cmd.person.dispatcher:
        reporting.require_reporter(cmd, *(ends[::-1] if clearance.state == "in" else ends))
    cmd.about(stations=ends, trains=[clearance.train])
    detail = Text("Det finns ingen ut- eller in-anmälan att rätta.", 'There is no "out" or "in" report to correct.')
    cmd.require_state(clearance.state in ("out", "in"), detail=detail)
    run, n = cmd.run(clearance.train, clearance.date), clearance.train
    if clearance.state == "out":
        clearance.state, clearance.out_at = "granted", None
        clearance.save()
        text = Text(f"Rättelse: tåg {n} har inte gått ut", f"Correction: train {n} has not left")
        reporting.record(cmd, "report_corrected", clearance, phrases.because(text, reason), run, clearance.out_seq)
        alarms.clear_deadlines(cmd, clearance)
    else:
        if cmd.situation.has_left(run.key, clearance.end) or cmd.situation.progress(run.key).position != clearance.end:
            detail = Text(
                f"Tåg {n} har anmälts vidare sedan dess. Rätta den senare anmälan först.",
                f"Train {n} has been reported on since. Correct the later report first.",
            )
            cmd.refuse(Refusal("wrong_state", detail, own("corrections")))
        name = cmd.network.name(clearance.to_station)
        text = Text(f"Rättelse: tåg {n} är inte inne i {name}", f"Correction: train {n} is not in at {name}")
        reporting.record(cmd, "report_corrected", clearance, phrases.because(text, reason), run, clearance.in_seq)
        _put_on_the_line(cmd, clearance, run)
    train_moves.train_moved(cmd, run.key)
    blocks.review_dangers(cmd)
    return clearance


def correct_position(
    cmd: Command, *, train: str, station: str, reason: str, date: dt.date | None = None, on_the_line: bool = False
) -> RunRecord:
    """Records a train where it is found: at `station`, or `on_the_line` beyond it, where it blocks the section."""
    cmd.require_role("dispatcher")
    run, code = cmd.run(train, date), cmd.station(station)
    record = cmd.run_record(run)
    visits = [i for i, stop in enumerate(run.stops) if stop.station == code and not (on_the_line and i == run.last)]
    if not visits:
        raise not_on_its_way(train)
    at = min(visits, key=lambda index: abs(index - record.position))
    start, end = next((leg for leg in run.legs(cmd.network) if at < leg[1]), (at, at))
    # At an unstaffed station on its way a train is still in the joined section.
    out = on_the_line or start < at < end
    name, span = cmd.network.name(code), cmd.network.span(run.route(start, end))
    where = Text(f"är ute på {span}", f"is out on {span}") if out else Text(f"står i {name}", f"is at {name}")
    text = phrases.because(Text(f"Rättelse: tåg {train} ", f"Correction: train {train} ") + where, reason)
    cmd.record("position_corrected", text, stations=run.route(), trains=[train], date=str(run.key.date))
    stale = [clearance for clearance in cmd.live.clearances if clearance.run == run.key]
    record.position = start if out else at
    record.save(update_fields=["position"])
    if out:
        found = Clearance(railway=cmd.railway, train=train, date=run.key.date, out_at=cmd.now)
        reporting.place(cmd, found, Passage(run, start, end))
        _put_on_the_line(cmd, found, run)
    for clearance in stale:
        reporting.close_unused(cmd, clearance, Text("tågets läge är rättat", "the train's position is corrected"))
        alarms.clear_deadlines(cmd, clearance)
    train_moves.train_moved(cmd, run.key)
    blocks.review_dangers(cmd)
    return record


def correct_entry(cmd: Command, *, seq: int, text: str) -> Entry:
    """Strikes an entry through and says what is right. If it is a clearance's last report, that is taken back."""
    entry = cmd.railway.entries.filter(seq=seq).first()
    if entry is None:
        raise Unknown
    own_entry = cmd.person.works and entry.actor == cmd.person.user.username
    cmd.require(
        own_entry or cmd.person.dispatcher,
        Text("den som skrev anteckningen eller tågledaren", "its author or the dispatcher"),
    )
    if entry.kind in ("train_out", "train_in") and (pk := entry.data.get("clearance")):
        clearance = cmd.get(Clearance, pk)
        if seq == {"out": clearance.out_seq, "in": clearance.in_seq}.get(clearance.state):
            correct_report(cmd, pk=pk, reason=text)
            return cmd.entries[0]
    words = Text(f"Rättelse av nr {seq}: ", f"Correction of no. {seq}: ") + text
    return cmd.record("entry_corrected", words, stations=entry.stations, trains=entry.trains, corrects=seq)


def note(cmd: Command, *, text: str, station: str = "", train: str = "") -> Entry:
    cmd.require(cmd.person.works, Text("personal i tjänst", "working staff"))
    stations = [cmd.station(station)] if station else sorted(cmd.person.stations)
    return cmd.record("note", Text.verbatim(text), stations=stations, trains=[train] if train else [])


def _put_on_the_line(cmd: Command, clearance: Clearance, run: Run) -> None:
    """A train is recorded as it is, even where another has been let in since."""
    clearance.state, clearance.in_at = "out", None
    clearance.save()
    cmd.railway.run_records.filter(date=clearance.date, train=clearance.train).update(position=clearance.start)
    conditional = cmd.railway.clearances.filter(after_clearance=clearance, state="granted")
    Hold.objects.filter(clearance__in=conditional).delete()
    conditional.update(waiting=True)
    cmd.changed()
    holds.take_what_is_free(cmd, clearance)
    reporting.watch(cmd, clearance, run)
    restrictions.warn_trains_out(cmd, only=clearance)
