"""Where a train stands, and the reports that it is in clear or stabled."""

import datetime as dt
from collections.abc import Sequence

from bilingual import Text
from dispatch.models.statements import store
from dispatch.models.timetables import RunRecord
from dispatch.planning.runs import Run
from dispatch.rules import phrases
from dispatch.rules import places as rules
from dispatch.rules.facts import Stance
from dispatch.rules.reporting import not_running
from dispatch.selectors import open_rows
from dispatch.services.command import Command


def report_in_clear(cmd: Command, *, train: str, date: dt.date | None = None) -> RunRecord:
    """The train stands clear of the through line at an unstaffed station, so that others may come there."""
    run, code = _reported(cmd, train, date)
    cmd.refuse_if(rules.check_in_clear(cmd.situation, run.key))
    text = phrases.in_clear(run.number, cmd.network.name(code))
    cmd.record(
        "train_in_clear",
        text,
        stations=_concerned(cmd, code),
        trains=[run.number],
        date=str(run.key.date),
        station=code,
    )
    return set_stance(cmd.run_record(run), Stance.IN_CLEAR, code)


def report_stabled(cmd: Command, *, train: str, date: dt.date | None = None) -> RunRecord:
    """The train is put away, and holds no place until it is asked for again."""
    run, code = _reported(cmd, train, date)
    cmd.refuse_if(rules.check_stabled(cmd.situation, run.key))
    text = phrases.stabled(run.number, cmd.network.name(code))
    cmd.record(
        "train_stabled", text, stations=_concerned(cmd, code), trains=[run.number], date=str(run.key.date), station=code
    )
    return set_stance(cmd.run_record(run), Stance.STABLED, code)


def known_run(cmd: Command, train: str, date: dt.date | None) -> Run:
    """The run, whether it is to run or not: a train is where it is."""
    key = cmd.run_key(train, date)
    cmd.about(trains=[train])
    return cmd.live.traffic.timetable(key) or cmd.refuse(not_running(cmd.situation, key))


def set_stance(record: RunRecord, stance: Stance, station: str = "") -> RunRecord:
    record.stance, record.station = stance, station
    store(record, "stance", "station")
    return record


def ask_for(cmd: Command, run: Run, at: int) -> None:
    """A train that is asked for from where it is holds that place, though it has not begun or has been put away."""
    record = cmd.run_record(run)
    put_away_there = record.stance == Stance.STABLED and record.station == run.station(at)
    unheard_of = record.stance == Stance.UNBEGUN and not rules.stands_for(cmd.situation, run)
    if record.position == at and (unheard_of or put_away_there):
        set_stance(record, Stance.STANDING, run.stops[at].station)


def keep_when_cancelled(cmd: Command, run: Run) -> None:
    """A train that stood ready where no master can see it is there still."""
    if stay := rules.stay_of(cmd.situation, run.key):
        station = cmd.network.stations.get(stay.station)
        if not (station and station.manned):
            ask_for(cmd, run, 0)


def leave(cmd: Command, run: Run, record: RunRecord) -> None:
    """The train is on the line."""
    begin(cmd, run, record)
    set_stance(record, Stance.OUT)


def begin(cmd: Command, run: Run, record: RunRecord) -> None:
    """A run that is leaving its origin takes along the train that has ended there to go on as it."""
    at_its_origin = record.position == 0 and record.stance != Stance.OUT and not record.came_by
    if at_its_origin and (key := rules.taken_over(cmd.situation, run)):
        for ended in open_rows.run_record(cmd.railway, key.date, key.number):
            set_stance(ended, Stance.STABLED, ended.station)


def arrive(cmd: Command, run: Run, record: RunRecord, position: int, code: str, came_by: Sequence[str]) -> None:
    """A train that ends as booked at a staffed station is its master's to put away, and needs no further report."""
    as_booked = position == run.last and run.station(position) == code and record.cancelled_from is None
    record.stance = (
        Stance.STABLED
        if as_booked and cmd.network.staffed(code) and not cmd.network.crew_worked(code)
        else Stance.STANDING
    )
    record.position, record.station, record.came_by = position, code, list(came_by)
    store(record, "position", "stance", "station", "came_by")
    # A run that was asked for before its vehicles came has no place of its own now.
    for heir in rules.heirs(cmd.situation, run.key) if as_booked and record.stance == Stance.STANDING else ():
        asked_for = cmd.railway.run_records.filter(train=heir.number, date=heir.date, position=0, cancelled_from=None)
        asked_for.filter(stance=Stance.STANDING, station=code).update(stance=Stance.UNBEGUN, station="")


def _reported(cmd: Command, train: str, date: dt.date | None) -> tuple[Run, str]:
    """The run and its station, provided that this person can know how it stands there."""
    standing = [stay.run.date for stay in cmd.situation.stays if stay.run.number == train]
    run = known_run(cmd, train, date or max(standing, default=None))
    progress = cmd.situation.progress(run.key)
    code = progress.station or run.stops[min(progress.position, run.last)].station
    who = Text("tågledaren, tågets personal eller stationen", "the dispatcher, the train's crew or the station")
    cmd.require(cmd.person.answers_for_train(cmd.situation, run.key, code), who)
    before = rules.stands_for(cmd.situation, run) if progress.stance == Stance.UNBEGUN else None
    return known_run(cmd, *before) if before else run, code


def _concerned(cmd: Command, code: str) -> list[str]:
    return [code, *cmd.network.answering(code)]
