"""A train's stated delay."""

import datetime as dt

from bilingual import Text
from dispatch.models.timetables import Delay
from dispatch.rules import phrases
from dispatch.rules.citations import Citation
from dispatch.rules.situation import Caution
from dispatch.services.command import Command
from dispatch.services.lookups import not_on_its_way


def report_delay(
    cmd: Command, *, train: str, station: str, minutes: int, date: dt.date | None = None, cause: str = ""
) -> Delay:
    """The train is that many minutes late from the station on; 0 takes a stated delay back."""
    code = cmd.station(station)
    if not cmd.person.dispatcher and cmd.run_key(train, date) not in cmd.person.runs:
        cmd.require_duty(code)
    run = cmd.run(train, date)
    record = cmd.run_record(run)
    # The next visit to the station or, if there is none, the first.
    at = run.find(code, record.position if code in run.route(record.position) else 0)
    if at is None:
        raise not_on_its_way(train)
    if cmd.railway.book.delay_needs_cause and minutes > record.delay_minutes and not cause:
        detail = Text(
            "Orsaken till förseningen ska meddelas. Anmäl den när den är känd.",
            "The cause of a delay is to be given. Report it once it is known.",
        )
        cmd.refuse_if([Caution("cause_missing", detail, Citation("toj-1950", "75"))])
    record.delay_minutes, record.delay_from = minutes, at
    record.save(update_fields=["delay_minutes", "delay_from"])
    delay = cmd.railway.delays.create(
        train=train, date=run.key.date, station=code, minutes=minutes, cause=cause, reported_at=cmd.now
    )
    text = phrases.late(train, minutes) + Text(" från ", " from ") + cmd.network.name(code)
    cmd.record(
        "delay_reported",
        phrases.because(text, cause),
        stations=run.route(at),
        trains=[train],
        minutes=minutes,
        date=str(run.key.date),
    )
    return delay
