"""The railway's own clock, which can run fast or stop, and which stands still while the server is down."""

import datetime as dt

from django.db import transaction
from django.utils import timezone

from bilingual import Text
from dispatch.models.railways import Pulse, Railway
from dispatch.services import standing_possessions
from dispatch.services.command import Command

# A longer silence from every process means that the server was down, or the laptop asleep.
OUTAGE = dt.timedelta(seconds=10)


def set_clock(cmd: Command, *, time: dt.datetime | None = None, rate: float | None = None) -> Railway:
    """Only on a railway with its own clock. Every rule and alarm follows it."""
    cmd.require_role("dispatcher")
    railway = cmd.railway
    detail = Text(
        "Banan går efter vanlig tid, som inte kan ställas.", "This railway runs on the wall clock, which cannot be set."
    )
    cmd.require_state(railway.clock == "own", detail=detail)
    railway.clock_time, railway.clock_set_at = time or cmd.now, cmd.real_now
    railway.clock_rate = railway.clock_rate if rate is None else rate
    railway.save(update_fields=["clock_time", "clock_set_at", "clock_rate"])
    cmd.now = railway.clock_time
    shown, pace = f"{cmd.now.astimezone(railway.zone):%Y-%m-%d %H:%M}", f"{railway.clock_rate:g}"
    how = (
        Text(f" och går i {pace.replace('.', ',')}× fart", f" and runs at {pace}×")
        if railway.clock_rate
        else Text(" och står", " and is stopped")
    )
    cmd.record("clock_set", Text(f"Klockan är {shown}", f"The clock shows {shown}") + how)
    catch_up(cmd)
    return railway


def catch_up(cmd: Command) -> None:
    """Begins a new day if one has come. The orders and alarms that time calls for follow as after any command."""
    cmd.changed()
    if cmd.railway.prepared_date != cmd.today:
        cmd.railway.prepared_date = cmd.today
        cmd.railway.save(update_fields=["prepared_date"])
        standing_possessions.lay_down(cmd)


def pulse() -> None:
    """A sign of life, given every second by each process."""
    now = timezone.now()
    if not Pulse.objects.filter(name="server", at__gte=now - OUTAGE).update(at=now):
        resume_clocks(OUTAGE)


@transaction.atomic
def resume_clocks(outage: dt.timedelta = dt.timedelta()) -> None:
    """Lets every own clock go on from where it stood at the last sign of life."""
    now = timezone.now()
    last, _ = Pulse.objects.select_for_update().get_or_create(name="server", defaults={"at": now})
    if now - last.at > outage:
        for railway in (
            Railway.objects.select_for_update(no_key=True).filter(clock="own", clock_rate__gt=0).order_by("pk")
        ):
            recorded = railway.entries.filter(seq=railway.seq).values_list("real_at", flat=True).first() or last.at
            railway.clock_time, railway.clock_set_at = railway.time_at(max(last.at, recorded)), now
            railway.save(update_fields=["clock_time", "clock_set_at"])
    last.at = now
    last.save()
