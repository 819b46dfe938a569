"""Putting the time of a report right. What was reported stands, and so does all that followed from it."""

import datetime as dt

from django.db.models import Max, Min

from bilingual import Text
from dispatch.models.journal import Entry
from dispatch.models.orders import Receipt
from dispatch.models.possessions import Possession
from dispatch.models.reporting import Clearance
from dispatch.rules.corrections import TIMED
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.services.command import Command
from dispatch.services.errors import Invalid, Unknown

Row = Clearance | Possession | Receipt
MODELS: dict[str, type[Row]] = {"clearance": Clearance, "possession": Possession, "receipt": Receipt}


def correct_time(cmd: Command, *, seq: int, at: dt.datetime) -> Entry:
    entry = cmd.railway.entries.filter(seq=seq).first()
    if entry is None:
        raise Unknown
    own_entry = cmd.person.works and entry.actor == cmd.person.user.username
    cmd.require(
        own_entry or cmd.person.dispatcher,
        Text("den som skrev anteckningen eller tågledaren", "its author or the dispatcher"),
    )
    cmd.about(stations=entry.stations, trains=entry.trains)
    what, field = TIMED.get(entry.kind, ("", ""))
    row: Row | None = cmd.get(MODELS[what], entry.data[what]) if what else None
    was = getattr(row, field) if row else None
    detail = Text(
        "Den anteckningen har ingen tid att rätta, eller gäller inte längre. Skriv en anteckning.",
        "That entry has no time to correct, or no longer stands. Write a note.",
    )
    cmd.require_state(was is not None and not cmd.railway.entries.filter(corrects=seq).exists(), detail=detail)
    assert row and was

    earliest, latest = _bounds(cmd, row, field)
    # People give whole minutes.
    if not (earliest or at).replace(second=0, microsecond=0) <= at <= latest:
        low, high = cmd.when(earliest) if earliest else "", cmd.when(latest)
        between = (
            Text(f"mellan {low} och {high}", f"between {low} and {high}")
            if low
            else Text(f"senast {high}", f"by {high}")
        )
        advice = Text(
            ". Rätta annars steget före eller efter först.", ". Otherwise correct the step before or after first."
        )
        raise Invalid("at", Text("Det måste ha hänt ", "It must have happened ") + between + advice)
    setattr(row, field, max(at, earliest or at))
    row.save(update_fields=[field])
    new, old = cmd.when(at), cmd.when(was)
    text = Text(f"Rättad tid för nr {seq}: kl. {new}, inte {old}", f"Time of no. {seq} corrected: {new}, not {old}")
    cmd.reports_a_fact = True
    return cmd.record(
        "time_corrected",
        text,
        stations=entry.stations,
        trains=entry.trains,
        of=seq,
        step=entry.kind,
        happened_at=at.astimezone(cmd.railway.zone).isoformat(),
        **{what: row.pk},
    )


def _bounds(cmd: Command, row: Row, field: str) -> tuple[dt.datetime | None, dt.datetime]:
    """The times of the steps before and after it."""
    fields = [name for what, name in TIMED.values() if isinstance(row, MODELS[what])]
    place = fields.index(field)
    before, after = (
        [getattr(row, name) for name in fields[:place]],
        [getattr(row, name) for name in fields[place + 1 :]],
    )
    if isinstance(row, Receipt):
        before.append(row.order.issued_at)
    if isinstance(row, Clearance):
        legs = cmd.railway.clearances.filter(
            train=row.train, date=row.date, state__in=[ClearanceState.OUT, ClearanceState.IN]
        )
        if field == "out_at":
            before.append(legs.filter(end__lte=row.start).exclude(pk=row.pk).aggregate(at=Max("in_at"))["at"])
        if field == "in_at":
            after.append(legs.filter(start__gte=row.end).exclude(pk=row.pk).aggregate(at=Min("out_at"))["at"])
    return max(filter(None, before), default=None), min(filter(None, [*after, cmd.now]))
